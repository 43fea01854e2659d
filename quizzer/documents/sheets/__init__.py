"""Spreadsheets and separated text: one reader a format, each with `read(source)`."""

from quizzer.documents.sheets import ods, separated, xls, xlsx
from quizzer.documents.sheets.cells import Sheet
from quizzer.documents.source import Source

_READERS = {"xlsx": xlsx.read, "xls": xls.read, "ods": ods.read}


def read_sheets(source: Source) -> list[Sheet]:
    return _READERS.get(source.sort, separated.read)(source)
