"""Marking a typed answer, and saying what went wrong."""

from typing import Literal, NamedTuple, cast

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.questions import typed, words
from quizzer.questions.blocks import Block, Para, clipped
from quizzer.questions.mistakes import Mistake
from quizzer.questions.model import Integers, Value
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Choice
from quizzer.wording import Msg, Wording


class Grade(NamedTuple):
    verdict: Literal["correct", "partial", "wrong", "unreadable"]
    score: float = 0.0
    given: Value | None = None
    """What was read, in terms of the problem's shape."""
    mistakes: tuple[Mistake, ...] = ()
    trouble: Msg | None = None
    """Why it could not be read."""

    @property
    def likeliest(self) -> str:
        """The name of the mistake that best explains it, or nothing."""
        return self.mistakes[0].rule.name if self.mistakes else ""


UNANSWERED = Grade("wrong")


def mark(problem: Problem, text: str) -> Grade:
    try:
        if len(text) > 10 * limits.TEXT:
            raise QuizzerError(words.TOO_LONG)
        if not typed.visible(text).strip():
            raise QuizzerError(words.NOTHING)
        readings = problem.shape.read(text)
    except QuizzerError as error:
        return Grade("unreadable", trouble=error.message)
    grades = [judge(problem, reading) for reading in readings]
    return next((grade for grade in grades if grade.verdict == "correct"), grades[0])


def judge(problem: Problem, given: Value) -> Grade:
    score = problem.shape.credit(given, problem.key) if problem.question.options else problem.credit(given)
    if score == 1:
        return Grade("correct", 1.0, given)
    return Grade("partial" if score else "wrong", score, given, diagnose(problem, _value(problem, given)))


def diagnose(problem: Problem, value: Value) -> tuple[Mistake, ...]:
    """The rules that give this wrong value, once each: first those that give all of it."""
    mistakes = problem.mistakes
    exact = [mistake for mistake in mistakes if mistake.value == value]
    if isinstance(value, str) and not exact:  # perhaps a rounded decimal
        exact = [mistake for mistake in mistakes if problem.value_shape.credit(value, mistake.value) == 1]
    found: dict[str, Mistake] = {}
    for mistake in exact or [mistake for mistake in mistakes if mistake.fits and mistake.fits(value)]:
        found.setdefault(mistake.rule.name, mistake)
    return tuple(found.values())


def _value(problem: Problem, given: Value) -> Value:
    """For an option, the value that it stands for."""
    return problem.question.options[cast(Integers, given)[0]] if problem.question.options else given


def verdict_line(problem: Problem, grade: Grade, t: Wording) -> Para:
    """The verdict in words, since colour may be off."""
    shape = problem.shape
    if grade.trouble and grade.trouble.phrase == words.NOTHING:
        return Para(t.sentences([t.say(grade.trouble), t.say(shape.how)]), "bad")
    if grade.trouble:
        return Para(t(words.UNREADABLE, trouble=grade.trouble, how=shape.how), "bad")
    if grade.verdict == "correct":
        return Para(t(words.CORRECT), "good")
    if grade.given is None:
        return Para(t(words.SHOWN, key=problem.key_text(t, 150)), "bad")
    if isinstance(shape, Cells) and shape.count > 2:
        total = shape.count * len(shape.labels)
        phrase = words.PARTIAL_CELLS if grade.score else words.WRONG_CELLS
        return Para(t(phrase, right=round(grade.score * total), total=total), "bad")
    key = shape.show(problem.key, t) if isinstance(shape, Choice) else problem.key_text(t, 150)
    phrase = words.PARTIAL if grade.score else words.WRONG
    return Para(t(phrase, given=clipped(shape.show(grade.given, t)), key=key), "bad")


def diagnosis(problem: Problem, grade: Grade, t: Wording) -> list[Block]:
    """The mistake, if a rule explains the answer, and the place where it parts from the right one."""
    if grade.verdict == "correct" or grade.given is None:
        return []
    blocks: list[Block] = []
    if grade.mistakes:
        first, *others = grade.mistakes
        also = t(words.ALSO, rules=t.listed(t(other.rule.label) for other in others)) if others else ""
        blocks.append(Para(t.sentences([t.say(first.why), also])))
    return blocks + problem.first_slip(_value(problem, grade.given), t)


def review(problem: Problem, grade: Grade, t: Wording, method: int = 0) -> list[Block]:
    """All that follows a question once it is marked."""
    return [
        *problem.shape.marked(grade.given, problem.key, t),
        verdict_line(problem, grade, t),
        *diagnosis(problem, grade, t),
        Para(t(words.SOLUTION), "heading"),
        *problem.explanation(t, method),
    ]


def option_feedback(problem: Problem, index: int, t: Wording) -> str:
    """The sentence for a student who picks this option elsewhere, as in Moodle; empty if no rule gives it."""
    mistakes = () if index in problem.key else diagnose(problem, problem.question.options[index])
    return t.say(mistakes[0].why) if mistakes else ""
