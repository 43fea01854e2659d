"""Spreadsheets and separated text: one reader a format, each with `read(source)`."""

import re
from collections.abc import Iterator
from datetime import date, time, timedelta
from itertools import islice

from quizzer import limits
from quizzer.documents import words
from quizzer.documents.lines import DATE, ERROR, HIDDEN, PICTURE, Line, Place, cleaned
from quizzer.documents.sheets import ods, separated, xls, xlsx
from quizzer.documents.sheets.cells import ERROR_TEXT, At, Sheet, cell_text
from quizzer.documents.source import Source

_READERS = {"xlsx": xlsx.read, "xls": xls.read, "ods": ods.read}


def read_sheets(source: Source) -> list[Sheet]:
    return _READERS.get(source.type, separated.read)(source)


def sheet_lines(sheet: Sheet, file: str, is_named: bool) -> Iterator[Line]:
    """Its rows as they are shown. A cell that is merged downwards stands in each of its rows."""
    width = max(map(len, sheet.rows), default=0)
    covered = (
        ((row, first[1]), first)
        for first, last in sheet.merged
        for row in range(first[0] + 1, min(last[0] + 1, len(sheet.rows)))
    )
    origins = dict(islice(covered, limits.LINES))
    for k, row in enumerate(sheet.rows):
        if any(cell != "" for cell in row):
            texts = [
                _shown(sheet, origins.get((k, column), (k, column))) for column in range(width if origins else len(row))
            ]
            signs = (PICTURE if k in sheet.pictured else "") + (HIDDEN if k in sheet.hidden else "")
            texts[next((at for at, text in enumerate(texts) if text), 0)] += signs
            place = Place(file, k + 1, words.ROW, cleaned(sheet.name) if is_named else "")
            yield Line.row((Line.of([(text, 0)], place).split() if text else () for text in texts), place)


def _shown(sheet: Sheet, at: At) -> str:
    row = sheet.rows[at[0]]
    cell = row[at[1]] if at[1] < len(row) else ""
    if isinstance(cell, date | time | timedelta):
        return cell_text(cell) + DATE
    text = sheet.shown.get(at, cell_text(cell))
    return text + ERROR if len(text) > 3 and re.fullmatch(ERROR_TEXT, text) else text
