"""LibreOffice's ods. A cell, a row or a space there may say "repeat me", so each is counted before it is laid out."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, iterparse

from quizzer import limits
from quizzer.documents import words
from quizzer.documents.elements import attribute, name_of
from quizzer.documents.sheets.cells import Cell, Sheet, check_span
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

_SIGNS = {"tab": "\t", "line-break": "\n"}
_MOST_SPACES = 200


def read(source: Source) -> list[Sheet]:
    with source.archive() as archive:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise QuizzerError(words.LOCKED, path=source.path)
        reader = _Reader(source)
        with archive.open("content.xml") as stream:
            for _, element in iterparse(stream):
                if name_of(element) == "table-row":
                    reader.add_row(element)
                    element.clear()
                elif name_of(element) == "table":
                    reader.end_sheet(attribute(element, "name"))
        return reader.sheets


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.sheets = source, list[Sheet]()
        self.rows: list[list[Cell]] = []
        self.empty_rows = self.width = self.earlier_cells = self.characters = 0

    def add_row(self, element: Element) -> None:
        """Empty cells and rows are laid out only if something follows them: a sheet ends in a million."""
        times, row, column = _times(element, "number-rows-repeated"), list[Cell](), 0
        height = len(self.rows) + self.empty_rows + times
        for cell in element:
            repeats = _times(cell, "number-columns-repeated")
            if (value := _value(cell)) != "":
                self.width = max(self.width, column + repeats)
                self.characters += len(str(value)) * repeats * times
                self._check(height)
                row += [""] * (column - len(row)) + [value] * repeats
            column += repeats
        if row:
            self.rows += [[]] * self.empty_rows + [row] * times
        self.empty_rows = 0 if row else self.empty_rows + times

    def _check(self, height: int) -> None:
        check_span(self.earlier_cells + height * self.width, self.source)
        if self.characters > limits.UNZIPPED_MEGABYTES * 2**20:
            raise QuizzerError(words.TOO_BIG_UNZIPPED, path=self.source.path, limit=limits.UNZIPPED_MEGABYTES)

    def end_sheet(self, name: str) -> None:
        self.sheets.append(Sheet(name, self.rows))
        self.earlier_cells += len(self.rows) * self.width
        self.rows, self.empty_rows, self.width = [], 0, 0


def _times(element: Element, name: str) -> int:
    return max(int(attribute(element, name) or 1), 1)


def _value(cell: Element) -> Cell:
    match attribute(cell, "value-type"):
        case "float" | "percentage" | "currency":
            return float(attribute(cell, "value"))
        case "boolean":
            return attribute(cell, "boolean-value") == "true"
        case "date":
            stated = attribute(cell, "date-value")
            return datetime.fromisoformat(stated) if "T" in stated else datetime.fromisoformat(stated).date()
        case "time":  # nothing that is read asks which
            return timedelta()
    return "\n".join("".join(_text(paragraph)) for paragraph in cell.iterfind("{*}p"))


def _text(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if name_of(child) == "s":
            yield " " * min(_times(child, "c"), _MOST_SPACES)
        else:
            yield from _SIGNS.get(name_of(child)) or _text(child)
        yield child.tail or ""
