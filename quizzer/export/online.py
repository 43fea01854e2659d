"""What Moodle and Canvas share: which answers they can grade, and how those must be typed."""

from quizzer.export.sheets import COLUMNS
from quizzer.questions.blocks import Block, Para
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Number, Numbers, Text, Words
from quizzer.wording import Wording


def fair(problem: Problem) -> bool:
    """They compare text literally, so neither a fraction nor an invented pattern can be listed in all its forms."""
    shape = problem.shape
    if isinstance(shape, Number):
        return isinstance(problem.answer, int)
    if isinstance(problem.answer, str) and problem.answer != (problem.answer.strip() or None):
        return False  # it would need quotes, which the student is told are optional
    return not (isinstance(shape, Text) and shape.many)


def spellings(problem: Problem) -> list[str]:
    """For a list or a string."""
    shape = problem.shape
    if isinstance(shape, Text | Words):
        return shape.spellings(problem.answer)
    joined = [gap.join(map(str, problem.answer)) for gap in (" ", ",", ", ", "，", "、")]
    return list(dict.fromkeys(joined)) if problem.answer else ["none", "None", "无"]


def stem(problem: Problem, t: Wording) -> list[Block]:
    """The question with its cells to fill, or with the form in which to type its answer."""
    shape = problem.shape
    if isinstance(shape, Cells):
        return problem.stem(t) + shape.area(t)
    if isinstance(shape, Numbers | Text | Words):
        return [*problem.stem(t), Para(t.say(shape.how), "note")]
    return problem.stem(t)


def cell_values(shape: Cells, problem: Problem) -> list[int]:
    """In the order in which the blanks are drawn: a long table is folded."""
    rows = shape.rows(problem.answer)
    return [cell for start in range(0, shape.count, COLUMNS) for row in rows for cell in row[start : start + COLUMNS]]
