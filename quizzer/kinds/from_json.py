"""Questions and answers, read back from the JSON that exports and the Python API give."""

from collections.abc import Mapping
from typing import Any

from quizzer.errors import MissingKey, QuizzerError, require
from quizzer.kinds import WRITTEN, kind, pose, problem_of, words
from quizzer.language import Bilingual
from quizzer.questions import typed
from quizzer.questions import words as question_words
from quizzer.questions.grading import Grade, judge, mark
from quizzer.questions.inputs import BASE, read_inputs
from quizzer.questions.model import LETTERS, Question, freeze
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Choice, Expressions, Shape, Words


def read_question(data: Mapping[str, Any]) -> Problem:
    require("question", data, isinstance(data, Mapping), "dict")
    name, options = _field(data, "kind", str), data.get("options") or ()
    require("options", options, isinstance(options, list | tuple) and len(options) <= len(LETTERS), "list")
    if name in WRITTEN:
        return problem_of(_with_solver(_written(name, data), data))
    inputs = _field(data, "inputs", Mapping)
    if any(param.type == "source" for param in kind(name).params) and not inputs.keys() & {"routine", "code"}:
        raise MissingKey(words.NO_KEY, name="code")  # it holds the key, so it was left out with the answers
    problem = pose(name, inputs, _field(data, "base", object))
    if not options:
        return problem
    require("options", options, all(_is_value(problem.shape, option) for option in options), "list of answers")
    return problem.with_options(freeze(list(options)))


def _field(data: Mapping[str, Any], name: str, type_: Any) -> Any:
    if name not in data:
        raise MissingKey(words.NO_KEY if name in ("key", "answer") else question_words.MISSING, name=name)
    require(name, data[name], isinstance(data[name], type_), getattr(type_, "__name__", str(type_)))
    return data[name]


def _is_value(shape: Shape, value: Any) -> bool:
    try:
        return bool(shape.read(_as_typed(value)))
    except QuizzerError:
        return False


def _texts(name: str, value: Any) -> tuple[Bilingual, ...]:
    texts = value if isinstance(value, list | tuple) else [value]
    require(name, value, bool(texts) and all(isinstance(text, str) for text in texts), "list of str")
    return tuple((text, text) for text in texts)


def _written(name: str, data: Mapping[str, Any]) -> Question:
    prompt = str(data.get("prompt", ""))
    lesson = str(data.get("explanation", "")).rpartition("\n\n")[0]  # without the line that gives the answer
    question = Question(name, {}, prompt=(prompt, prompt), explanation=(lesson, lesson) if lesson else None)
    if name == "true-false":
        return question._replace(key=_field(data, "answer", bool))
    if name == "blank" and data.get("blanks"):
        blanks = tuple(_texts("blanks", spellings) for spellings in _field(data, "blanks", list | tuple))
        return question._replace(key=blanks if len(blanks) > 1 else blanks[0], any_order=bool(data.get("any-order")))
    if name == "blank":
        return question._replace(key=_texts("answer", _field(data, "answer", str | list | tuple)))
    options = _texts("options", _field(data, "options", list | tuple))
    key = typed.letters(_field(data, "key", str), len(options))
    require("key", data["key"], bool(key), "letters")
    return question._replace(options=options, key=key)


def _with_solver(question: Question, data: Mapping[str, Any]) -> Question:
    inputs = data.get("inputs")
    if not (isinstance(inputs, Mapping) and {"solver", "pattern"} <= inputs.keys()):
        return question
    checked = read_inputs(kind(question.kind).params, inputs)
    return question._replace(inputs=checked, base=int(BASE.read(data.get("base", 1))), explanation=None)


def _as_typed(value: Any) -> str:
    if isinstance(value, str):
        return f"'{value}'" if not value.strip() else value
    if isinstance(value, list | tuple):
        nested = any(isinstance(item, list | tuple) for item in value)
        return ("; " if nested else ", ").join(map(_as_typed, value)) or "[]"
    require("answer", value, isinstance(value, int | float), "str, int, float, bool or list")
    return str(value)


def mark_json(problem: Problem, answer: Any) -> Grade:
    """Mark typed text, or a value such as a question's own `answer`."""
    shape, several = problem.shape, isinstance(answer, list | tuple)
    if isinstance(shape, Choice):
        options = list(shape.options) if shape.inner else [option[0] for option in shape.options]
        if several and shape.inner is None:
            return mark(
                problem, ",".join(LETTERS[options.index(one)] if one in options else str(one) for one in answer)
            )
        # An option's exact text names it, unless that text is also the capital letter of one.
        if answer in options and answer not in ("", *LETTERS[: len(options)]):
            return judge(problem, (options.index(answer),))
    if isinstance(answer, str):
        return mark(problem, answer)
    if isinstance(shape, Blanks) and several and len(answer) == shape.count:
        return judge(problem, tuple(str(one[0] if one and isinstance(one, list | tuple) else one) for one in answer))
    if isinstance(shape, Expressions) and several:
        return mark(problem, "\n".join(map(str, answer)))
    if isinstance(shape, Words) and several and answer:  # a blank's spellings, each of which must be right
        return min((mark(problem, _as_typed(one)) for one in answer), key=lambda grade: grade.score)
    text, value = _as_typed(answer), freeze(answer)
    if several and not isinstance(shape, Choice) and _is_value(shape, answer) and value in shape.read(text):
        return judge(problem, value)  # [14] is one number, where a typed 14 may be two
    return mark(problem, text)
