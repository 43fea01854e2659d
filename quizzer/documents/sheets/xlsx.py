"""Excel's xlsx. A library gives the values; how each cell is shown, which it drops, is read from the XML first."""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from quizzer.documents import words
from quizzer.documents.elements import attribute, name_of
from quizzer.documents.lines import ERROR
from quizzer.documents.sheets import formats
from quizzer.documents.sheets.cells import EVERY_ROW, At, Sheet, cell_text, check_span, column_index, styled
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError


def read(source: Source) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

    with source.archive() as archive:
        scanned = list(_Scanner(archive, source).sheets())
    try:
        book = CalamineWorkbook.from_filelike(BytesIO(source.data))
        for sheet, _ in scanned:
            sheet.rows = list(map(list, book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the Rust library is no Exception
        raise QuizzerError(words.DAMAGED, path=source.path) from None
    for sheet, texts in scanned:
        for (row, column), text in texts.items():
            sheet.rows += [[] for _ in range(row + 1 - len(sheet.rows))]
            sheet.rows[row] += [""] * (column + 1 - len(sheet.rows[row]))
            sheet.rows[row][column] = text
    return [sheet for sheet, _ in scanned]


class _Font(NamedTuple):
    struck: bool = False
    script: str = ""

    @classmethod
    def of(cls, element: Element) -> "_Font":
        values = {name_of(child): child.get("val", "") for child in element}
        return cls(values.get("strike", "0") not in ("0", "false"), values.get("vertAlign", ""))


def _at(reference: str) -> At:
    found = re.fullmatch(r"\$?([A-Z]{1,9})\$?([0-9]{1,12})", reference.upper())
    if not found or not int(found[2]):
        raise ValueError(reference)
    return int(found[2]) - 1, column_index(found[1])


class _Scanner:
    def __init__(self, archive: ZipFile, source: Source) -> None:
        self.archive, self.source, self.cells = archive, source, 0
        styles = self._part("xl/styles.xml")
        own = {int(one.get("numFmtId", 0)): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/*")}
        codes, fonts = formats.BUILT_IN | own, dict(enumerate(map(_Font.of, styles.iterfind("{*}fonts/*"))))
        self.styles = {
            str(k): (codes.get(int(one.get("numFmtId", 0)), "?"), fonts.get(int(one.get("fontId", 0)), _Font()))
            for k, one in enumerate(styles.iterfind("{*}cellXfs/*"))
        }
        self.strings = self._part("xl/sharedStrings.xml").findall("{*}si")

    def _part(self, name: str) -> Element:
        return fromstring(self.archive.read(name)) if name in self.archive.NameToInfo else Element("")

    def _links(self, part: str) -> dict[str, str]:
        folder, name = posixpath.split(part)
        found = self._part(f"{folder}/_rels/{name}.rels")
        targets = {one.get("Id", ""): posixpath.join(folder, one.get("Target", "")) for one in found}
        return {id: posixpath.normpath(target).lstrip("/") for id, target in targets.items()}

    def sheets(self) -> Iterator[tuple[Sheet, dict[At, str]]]:
        """Each without its rows, and with the cells to put in as text: the library would give them empty, or bare."""
        parts = self._links("xl/workbook.xml")
        for listed in fromstring(self.archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
            part, sheet = parts[attribute(listed, "id")], Sheet(listed.get("name", ""), [])
            texts = self._scan(part, sheet)
            drawings = (
                self._part(name) for name in self._links(part).values() if re.search(r"drawings/\w+\.xml", name)
            )
            sheet.pictured = {int(row.text or 0) for one in drawings for row in one.iterfind(".//{*}from/{*}row")}
            if listed.get("state", "visible") != "visible":
                sheet.hidden = EVERY_ROW
            yield sheet, texts

    def _scan(self, part: str, sheet: Sheet) -> dict[At, str]:
        texts, hidden, row, height, width = dict[At, str](), set[int](), -1, 0, 0
        with self.archive.open(part) as stream:
            for _, element in iterparse(stream):
                if name_of(element) == "mergeCell":
                    first, _, last = element.get("ref", "").partition(":")
                    sheet.merged.append((_at(first), _at(last or first)))
                elif name_of(element) == "row":
                    row = int(element.get("r", row + 2)) - 1
                    if element.get("hidden") in ("1", "true"):
                        hidden.add(row)
                    at = row, -1
                    for cell in element:
                        at = _at(cell.get("r", "")) if cell.get("r") else (row, at[1] + 1)
                        if len(cell):
                            height, width = max(height, at[0] + 1), max(width, at[1] + 1)
                            self._note(cell, at, sheet, texts)
                    element.clear()
        self.cells += height * width
        check_span(self.cells, self.source)  # which the library lays out whole
        sheet.hidden = hidden
        return texts

    def _note(self, cell: Element, at: At, sheet: Sheet, texts: dict[At, str]) -> None:
        code, font = self.styles.get(cell.get("s", "0"), ("General", _Font()))
        type_, value, formula = cell.get("t", "n"), cell.findtext("{*}v"), cell.findtext("{*}f")
        string = self.strings[int(value)] if type_ == "s" and value else cell.find("{*}is")
        if type_ == "e" or (formula is not None and not value and type_ != "str"):
            texts[at] = value or f"={formula}"
            sheet.shown[at] = texts[at] + ERROR
        elif string is not None:
            runs = [(run.findtext("{*}t") or "", run.find("{*}rPr")) for run in [string, *string.iterfind("{*}r")]]
            fonts = [font if own is None else _Font.of(own) for _, own in runs]
            if any(map(any, fonts)):
                sheet.shown[at] = styled((text, *font) for (text, _), font in zip(runs, fonts, strict=True))
        elif value:
            plain = cell_text(float(value)) if type_ == "n" else value
            text = styled([(formats.shown(float(value), code) if type_ == "n" else value, *font)])
            if text != plain:
                sheet.shown[at] = text
            if re.fullmatch("0{2,30}", code) and text.isdecimal():
                texts[at] = text
