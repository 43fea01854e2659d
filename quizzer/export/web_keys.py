"""What the practice page's script needs to mark a question: its shape, its key, and sentences for wrong answers."""

from fractions import Fraction
from typing import Any

from quizzer.questions.blocks import Para
from quizzer.questions.grading import cause, diagnosis, judge
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Cells, Choice, Number, Numbers, Spellings, Text, Words, YesNo
from quizzer.questions.shapes.text import numeric, variable
from quizzer.wording import Wording


def fair(problem: Problem) -> bool:
    """A kind with its own way of giving credit needs its algorithm, which the script does not have."""
    return type(problem).credit is Problem.credit


def key_of(problem: Problem, t: Wording) -> dict[str, Any]:
    shape, key = problem.shape, problem.key
    if isinstance(shape, Choice):
        lessons = {str(k): _said(problem, (k,), t) for k in range(len(problem.options))}
        return {"shape": "choice", "key": key, "lessons": lessons}
    if isinstance(shape, YesNo):
        return {"shape": "choice", "key": [int(not key)], "lessons": {str(int(key)): _said(problem, not key, t)}}
    if isinstance(shape, Words | Blanks):
        blanks = list(map(_accepted, problem.question.blanks or [key]))
        return {"shape": "blanks", "blanks": blanks, "anyOrder": problem.question.any_order, "lessons": {}}
    data: dict[str, Any]
    if isinstance(shape, Cells):
        data = {"shape": "cells", "key": shape.flat(key)}
    elif isinstance(shape, Number):
        ratio = Fraction(key).as_integer_ratio()
        data = {"shape": "number", "key": ratio, "fractions": shape.fractions, "absent": shape.absent}
    elif isinstance(shape, Numbers):
        data = {"shape": "list", "key": key, "absent": shape.absent, "rising": shape.rising}
        data |= {"low": shape.low, "high": shape.high}
    else:
        assert isinstance(shape, Text)
        data = {"shape": "text", "text": key}
    grades = {_written(problem, one.value): judge(problem, one.value) for one in problem.mistakes}
    return data | {"lessons": {value: cause(grade.mistakes, grade.sure, t) for value, grade in grades.items()}}


def _written(problem: Problem, value: Any) -> str:
    """As the script writes what it has read."""
    if isinstance(problem.shape, Cells):
        value = problem.shape.flat(value)
    return ",".join(map(str, value)) if isinstance(value, tuple) else str(value)


def _said(problem: Problem, given: Any, t: Wording) -> str:
    grade = judge(problem, given)
    if grade.mistakes:
        return cause(grade.mistakes, grade.sure, t)
    first = [] if problem.question.is_written else diagnosis(problem, grade, t)[:2]
    return first[0].text if len(first) == 1 and isinstance(first[0], Para) else ""


def _accepted(spellings: Spellings) -> dict[str, Any]:
    texts = Words().spellings(spellings)
    values = list(map(numeric, texts))
    return {
        "texts": texts,
        "numbers": [value.as_integer_ratio() for value in values if isinstance(value, Fraction)],
        "names": [variable(text) for text, value in zip(texts, values, strict=True) if value is not None],
        "rows": [value for value in values if isinstance(value, tuple)],
    }
