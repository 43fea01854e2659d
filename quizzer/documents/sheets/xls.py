"""Excel 97's xls, a sheet at a time, so that the cell limit is met before memory runs out."""

from io import StringIO
from typing import TYPE_CHECKING

from quizzer.documents import words
from quizzer.documents.sheets.cells import Cell, Sheet, check_span
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

if TYPE_CHECKING:
    import xlrd


def read(source: Source) -> list[Sheet]:
    import xlrd

    sheets, cells = [], 0
    try:
        book = xlrd.open_workbook(
            file_contents=source.data,
            logfile=StringIO(),
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # which form services' own writers cause, harmlessly
        )
        for number in range(book.nsheets):
            sheet = book.sheet_by_index(number)
            check_span(cells := cells + sheet.nrows * sheet.ncols, source)
            sheets.append(Sheet(sheet.name, [[_value(cell, book) for cell in row] for row in sheet.get_rows()]))
    except QuizzerError:
        raise
    except Exception as error:  # the library meets damage with whatever Python raises
        raise QuizzerError(words.LOCKED if "encrypted" in str(error) else words.DAMAGED, path=source.path) from None
    return sheets


def _value(cell: "xlrd.sheet.Cell", book: "xlrd.Book") -> Cell:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#N/A")
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= float(cell.value) < 2_958_466:
        moment = xlrd.xldate_as_datetime(float(cell.value), book.datemode)
        return moment.time() if float(cell.value) < 1 else moment if float(cell.value) % 1 else moment.date()
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
