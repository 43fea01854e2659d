"""What one answer earns: by the grader, by the key's marks for its cells, or by the teacher's word."""

import re
from collections.abc import Sequence
from operator import eq
from typing import Any, Literal, NamedTuple

from quizzer.errors import QuizzerError
from quizzer.marking import words
from quizzer.questions import typed
from quizzer.questions.grading import UNANSWERED, Grade, mark
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Choice, YesNo
from quizzer.sets.points import cell_marks

_TICKS, _CROSSES = "√✓✔", "×✗✘✕"
_POINTS = r"([0-9]{1,4}(?:\.[0-9]{1,9})?) ?(分|pts?|points?|marks?)?"
_REMARK = rf"[全半]?[对错]|[满半]分|扣 ?[0-9.]+ ?分?|[{_TICKS}{_CROSSES}乄] ?[0-9.]+ ?分?|[0-9.]+ ?/ ?[0-9]+ ?分"
_GAP = -99
"""Stands for a cell that is not filled in."""


class Answer(NamedTuple):
    problem: Problem
    typed: str
    grade: Grade
    by: Literal["", "teacher", "void", "accepted"] = ""
    """What settled it, if the grader did not."""

    @property
    def points(self) -> float:
        return self.grade.score * self.problem.points


def scoring(share: float, grade: Grade = UNANSWERED) -> Grade:
    """With what the grader made of the answer, unless it now counts as right."""
    if share == 1:
        return Grade("correct", 1.0, grade.given)
    return grade._replace(verdict="partial" if share else "wrong", score=share, trouble=None)


def bare_points(text: str, problem: Problem) -> bool:
    """Whether it is a number that could be this question's mark."""
    found = re.fullmatch(_POINTS, typed.fold(text))
    return bool(found and not found[2] and not re.match("0[0-9]", found[1]) and float(found[1]) <= problem.points)


def is_written_as_a_mark(text: str) -> bool:
    found = re.fullmatch(_POINTS, typed.fold(text))
    return bool(found[2]) if found else len(text) == 1 and text in _TICKS + _CROSSES


def teachers_share(text: str, problem: Problem, is_mark: bool) -> float | None:
    """Of the points, if the text is a mark. Unless the cell `is_mark`, a number needs its unit."""
    sign, shape = typed.fold(text), problem.shape
    is_students = isinstance(shape, YesNo) or (isinstance(shape, Choice) and shape.by_text(text))
    if len(sign) == 1 and sign in _TICKS + _CROSSES and (is_mark or not is_students):
        return float(sign in _TICKS)
    found = re.fullmatch(_POINTS, sign)
    if not found or not (is_mark or found[2]):
        return None
    if float(found[1]) > problem.points:
        raise QuizzerError(words.TOO_MANY_POINTS, points=f"{problem.points:g}")
    return float(found[1]) / problem.points


def graded(problem: Problem, text: str) -> Grade:
    """As the grader has it, but a table earns the key's mark for each right cell, finished or not."""
    grade, shape = mark(problem, text) if text else UNANSWERED, problem.shape
    if not isinstance(shape, Cells) or not text or grade.verdict == "correct":
        return grade
    given = grade.given or _unfinished(text, shape, problem.key)
    if given is None:
        return grade
    right = problem.cells_right(given) if grade.given else map(eq, shape.flat(given), shape.flat(problem.key))
    earned = sum(one for one, is_right in zip(cell_marks(problem), right, strict=True) if is_right)
    return scoring(round(earned / problem.points, 9), grade)


def _unfinished(text: str, shape: Cells, key: Any) -> Any:
    """The table with its gaps; None unless each cell's place is sure."""
    parts = re.split(r"[;/|\n]", typed.fold(text).removesuffix(";"))
    labels = [re.match(r"\s*([a-z]*)", part)[1] for part in parts]  # type: ignore[index]
    if len(parts) > len(shape.labels) or any(
        one not in ("", own.lower()) for one, own in zip(labels, shape.labels, strict=False)
    ):
        return None
    rows = [_cells(part, own[0]) for part, own in zip([*parts, ""], shape.rows(key), strict=False)]
    filled = [row for row in rows if row is not None and len(row) <= shape.count]
    if len(filled) < len(rows) or sum(map(len, filled)) < 2 or all(cell == _GAP for row in filled for cell in row):
        return None
    return shape.from_rows([(*row, *[_GAP] * (shape.count - len(row))) for row in filled])


def _cells(text: str, first: int) -> Sequence[int] | None:
    """A row must start as the key does: Excel, or the student, may have left out the first cell of any other."""
    text = re.sub(r",\s?(?=,)", ",_", re.sub(r"^\s*[a-z]+(?:\[\])? ?[=:]?", "", text))
    tokens = re.findall(r"[^\s,\[\](){}]+", text)
    if len(tokens) == 1 or any(re.fullmatch(r"-?0[0-9_?]+|-?[_?]*[0-9][-0-9_?]{2,}", one) for one in tokens):
        tokens = re.findall("-1|.", "".join(tokens))
        if "-" in tokens or (first == 0 and "-1" in tokens):  # as in 0-1-1-2
            return None
    if not all(re.fullmatch(r"-?[0-9]{1,3}|[_?-]{1,9}", one) for one in tokens):
        return None
    cells = [int(one) if one[-1].isdecimal() else _GAP for one in tokens]
    return cells if not cells or cells[0] in (first, _GAP) else None


def may_be_a_mark(text: str, problem: Problem) -> bool:
    """A wrong answer that a teacher is likelier to have written."""
    is_letters = isinstance(problem.key, str) and problem.key.isalpha()
    return bool(re.fullmatch(_REMARK, typed.fold(text))) or (is_letters and bare_points(text, problem))
