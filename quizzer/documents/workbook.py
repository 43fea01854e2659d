"""Writing a workbook in which text stays text: =1+1 is never a formula, nor 0112 a number."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from io import BytesIO
from typing import IO, Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_range

_A4 = 9
_TEXT = 49
"""Excel's built-in format for text."""


class Doubtful(NamedTuple):
    """A cell for the teacher to look at."""

    value: str


class Sum(NamedTuple):
    """A formula that adds up the cells to its right, with its value for a reader that computes nothing."""

    cells: int
    value: float | None
    is_doubtful: bool


Value = str | float | Doubtful | Sum | None
Rows = Iterable[Sequence[Value]]


class Workbook:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._text = book.add_format({"num_format": _TEXT})
        head = {"num_format": _TEXT, "bold": True, "bg_color": "#EEEEEE", "bottom": 1}
        self._heads = book.add_format(head), book.add_format(head | {"align": "right"})
        self._doubt = book.add_format({"bg_color": "#FFF2C2", "align": "right"})
        self._two_places = book.add_format({"num_format": "0.00"})

    def sheet(self, name: str, head: Sequence[str], widths: Sequence[int], rows: Rows, as_text: bool = False) -> None:
        """The last width serves for all further columns. With `as_text`, whatever is typed into it stays text."""
        sheet, numeric = self._book.add_worksheet(name), set[int]()
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    sheet.write_string(number, column, cell[:32_000], self._text)
                elif cell is not None:
                    self._write_figure(sheet, number, column, cell)
                    numeric.add(column)
        for column, title in enumerate(head):
            sheet.set_column(column, column, widths[min(column, len(widths) - 1)], self._text if as_text else None)
            sheet.write_string(0, column, title, self._heads[column in numeric])

    def _write_figure(self, sheet: Any, row: int, column: int, cell: float | Doubtful | Sum) -> None:
        if isinstance(cell, Sum):
            cells = xl_range(row, column + 1, row, column + cell.cells)
            formula = f"ROUND(SUM({cells}),2)"
            if cell.value is None:
                formula = f'IF(COUNT({cells}),{formula},"?")'
            look = self._doubt if cell.is_doubtful else None
            sheet.write_formula(row, column, f"={formula}", look, "?" if cell.value is None else cell.value)
        elif isinstance(cell, Doubtful):
            sheet.write_string(row, column, cell.value, self._doubt)
        else:  # a mark keeps all its digits, or the totals would drift
            look = None if round(cell, 6) == round(cell, 2) else self._two_places
            sheet.write_number(row, column, round(cell, 6), look)


@contextmanager
def workbook(stream: IO[bytes]) -> Iterator[Workbook]:
    """Built in memory, or the library would leave students' marks in the temporary folder."""
    with xlsxwriter.Workbook(made := BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        yield Workbook(book)
    stream.write(made.getvalue())
