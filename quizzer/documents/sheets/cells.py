"""A sheet as rows of cells that keep what the spreadsheet took them for."""

from datetime import date, time, timedelta
from typing import NamedTuple

from quizzer import limits
from quizzer.documents import words
from quizzer.documents.lines import cleaned
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

Cell = str | int | float | bool | date | time | timedelta


class Sheet(NamedTuple):
    name: str
    rows: list[list[Cell]]
    """From row 1 and column A, so that an index gives the place that a spreadsheet shows."""
    pictured: frozenset[int] = frozenset()
    """The indexes of the rows on which a picture starts."""


def cell_text(cell: Cell) -> str:
    if isinstance(cell, float):
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e15 else f"{cell:.15g}"
    return cleaned(str(cell)).strip()


def column_name(index: int) -> str:
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(name: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(name[::-1])) - 1


def check_span(cells: int, source: Source) -> None:
    """A small file can name a far cell, or repeat one without end."""
    if cells > limits.CELLS:
        raise QuizzerError(words.TOO_MANY_CELLS, path=source.path, limit=limits.CELLS)
