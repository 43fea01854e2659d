"""Writing a workbook in which text stays text: =1+1 is never a formula, nor 0112 a number."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from io import BytesIO
from typing import IO, NamedTuple

import xlsxwriter

_A4 = 9
_TEXT = 49
"""Excel's built-in format for text."""


class Doubtful(NamedTuple):
    """A cell for the teacher to look at."""

    value: str | float


Value = str | float | Doubtful | None
Rows = Iterable[Sequence[Value]]


class Workbook:
    def __init__(self, book: xlsxwriter.Workbook) -> None:
        self._book = book
        self._text = book.add_format({"num_format": _TEXT})
        self._head = book.add_format({"num_format": _TEXT, "bold": True, "bg_color": "#EEEEEE", "bottom": 1})
        self._doubt = book.add_format({"bg_color": "#FFF2C2", "align": "right"})

    def sheet(self, name: str, head: Sequence[str], widths: Sequence[int], rows: Rows | None) -> None:
        """The last width serves for all further columns. Without rows, every cell is formatted as text."""
        sheet = self._book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, title in enumerate(head):
            sheet.set_column(column, column, widths[min(column, len(widths) - 1)], self._text if rows is None else None)
            sheet.write_string(0, column, title, self._head)
        for number, row in enumerate(rows or (), 1):
            for column, cell in enumerate(row):
                value, look = (cell.value, self._doubt) if isinstance(cell, Doubtful) else (cell, None)
                if isinstance(value, str):
                    sheet.write_string(number, column, value[:32_000], look or self._text)
                elif value is not None:
                    sheet.write_number(number, column, round(value, 2), look)


@contextmanager
def workbook(stream: IO[bytes]) -> Iterator[Workbook]:
    """Built in memory, or the library would leave students' marks in the temporary folder."""
    with xlsxwriter.Workbook(made := BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1, tzinfo=UTC)})
        yield Workbook(book)
    stream.write(made.getvalue())
