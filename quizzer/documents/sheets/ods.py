"""LibreOffice's ods. A cell, a row or a space there may say "repeat me", so each is counted before it is laid out."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import product
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from quizzer import limits
from quizzer.documents import words
from quizzer.documents.elements import attribute, name_of
from quizzer.documents.lines import ERROR
from quizzer.documents.sheets.cells import EVERY_ROW, Cell, Sheet, cell_text, check_span, styled
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

_SIGNS = {"tab": "\t", "line-break": "\n"}
_MOST_SPACES = 200
_MOST_COLUMNS = 16_384


def read(source: Source) -> list[Sheet]:
    with source.archive() as archive:
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise QuizzerError(words.LOCKED, path=source.path)
        reader = _Reader(source)
        with archive.open("content.xml") as stream:
            for _, element in iterparse(stream):
                match name_of(element):
                    case "style":
                        reader.styles[attribute(element, "name")] = _look(element)
                    case "table-column":
                        reader.add_columns(element)
                    case "table-row":
                        reader.add_row(element)
                        element.clear()
                    case "table":
                        reader.end_sheet(element)
        return reader.sheets


class _Look(NamedTuple):
    struck: bool = False
    script: str = ""
    hidden: bool = False


def _look(style: Element) -> _Look:
    text = style.find("{*}text-properties")
    position = attribute(text, "text-position").partition(" ")[0]
    script = ""
    if position not in ("", "0%"):
        script = "subscript" if position.startswith(("sub", "-")) else "superscript"
    is_hidden = attribute(style.find("{*}table-properties"), "display") == "false"
    is_struck = any(attribute(text, f"text-line-through-{name}") not in ("", "none") for name in ("style", "type"))
    return _Look(is_struck, script, is_hidden)


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source, self.sheets = source, list[Sheet]()
        self.styles: dict[str, _Look] = defaultdict(_Look)
        self.earlier_cells = self.characters = 0
        self._begin_sheet()

    def _begin_sheet(self) -> None:
        self.hidden: set[int] = set()
        self.sheet = Sheet("", [], hidden=self.hidden)
        self.column_styles: dict[int, str] = {}
        self.height = self.width = 0

    def add_columns(self, element: Element) -> None:
        first = len(self.column_styles)
        columns = range(first, min(first + _times(element, "number-columns-repeated"), _MOST_COLUMNS))
        self.column_styles |= dict.fromkeys(columns, attribute(element, "default-cell-style-name"))

    def add_row(self, element: Element) -> None:
        """Empty cells and rows are laid out only if something follows them: a sheet ends in a million."""
        rows = range(self.height, self.height + _times(element, "number-rows-repeated"))
        self.height, values, column = rows.stop, list[Cell](), 0
        for cell in element:
            columns = range(column, column := column + _times(cell, "number-columns-repeated"))
            if cell.find("{*}frame") is not None:
                self.sheet.pictured.add(rows.start)
            down, across = _times(cell, "number-rows-spanned"), _times(cell, "number-columns-spanned")
            if down * across > 1:
                last = rows.start + down - 1, columns.start + across - 1
                self.sheet.merged.append(((rows.start, columns.start), last))
            if attribute(cell, "formula") and not (attribute(cell, "value-type") or len(cell)):
                self.sheet.shown[rows.start, columns.start] = ERROR
            if (value := _value(cell)) != "":
                self.width = max(self.width, columns.stop)
                self.characters += len(str(value)) * len(columns) * len(rows)
                self._check()
                values += [""] * (columns.start - len(values)) + [value] * len(columns)
                self._note_look(cell, value, rows, columns)
        if values:
            self.sheet.rows += [[]] * (rows.start - len(self.sheet.rows)) + [values] * len(rows)
            self.hidden.update(rows if attribute(element, "visibility") in ("collapse", "filter") else ())

    def _check(self) -> None:
        check_span(self.earlier_cells + self.height * self.width, self.source)
        if self.characters > limits.UNZIPPED_MEGABYTES * 2**20:
            raise QuizzerError(words.TOO_BIG_UNZIPPED, path=self.source.path, limit=limits.UNZIPPED_MEGABYTES)

    def _note_look(self, cell: Element, value: Cell, rows: range, columns: range) -> None:
        look = self.styles[attribute(cell, "style-name") or self.column_styles.get(columns.start, "")]
        lines = (styled(_runs(paragraph, look, self.styles)) for paragraph in cell.iterfind("{*}p"))
        is_error = any(key.endswith("}value-type") and name == "error" for key, name in cell.items())
        shown = "\n".join(lines) + (ERROR if is_error else "")
        if shown not in ("", cell_text(value)):
            self.characters += 100 * len(columns) * len(rows)  # what each costs in memory
            self._check()
            self.sheet.shown |= dict.fromkeys(product(rows, columns), shown)

    def end_sheet(self, element: Element) -> None:
        self.sheet.name = attribute(element, "name")
        if self.styles[attribute(element, "style-name")].hidden:
            self.sheet.hidden = EVERY_ROW
        self.sheets.append(self.sheet)
        self.earlier_cells += len(self.sheet.rows) * self.width
        self._begin_sheet()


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
    paragraphs = (_runs(paragraph, _Look(), {}) for paragraph in cell.iterfind("{*}p"))
    return "\n".join("".join(text for text, _, _ in runs) for runs in paragraphs)


def _runs(element: Element, look: _Look, styles: dict[str, _Look]) -> Iterator[tuple[str, bool, str]]:
    yield element.text or "", look.struck, look.script
    for child in element:
        if name_of(child) == "s":
            yield " " * min(_times(child, "c"), _MOST_SPACES), False, ""
        elif name_of(child) in _SIGNS:
            yield _SIGNS[name_of(child)], False, ""
        else:
            yield from _runs(child, styles.get(attribute(child, "style-name"), look), styles)
        yield child.tail or "", look.struck, look.script
