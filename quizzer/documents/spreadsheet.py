"""Spreadsheets and separated text, as rows of cells that keep what Excel took them for."""

import csv
import posixpath
import re
from collections import Counter
from collections.abc import Iterator
from datetime import date, time, timedelta
from io import BytesIO, StringIO
from itertools import islice
from typing import NamedTuple
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from quizzer import limits
from quizzer.banks.sorts import SPREADSHEETS
from quizzer.documents import words
from quizzer.documents.lines import cleaned, raised
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

Cell = str | int | float | bool | date | time | timedelta
_SUPERSCRIPT = r'(<vertAlign val="superscript"/>(?:<[^<>]{1,80}/>){0,12}</rPr><t[^<>]{0,40}>)([^<]{1,40})'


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


def read_sheets(source: Source) -> list[Sheet]:
    if source.sort not in SPREADSHEETS:
        return [Sheet("", _separated(source))]
    from python_calamine import CalamineWorkbook

    data, pictured = source.data, dict[str, frozenset[int]]()
    if source.sort != "xls":
        with source.archive() as archive:
            data, pictured = _prepared(archive, source), dict(_pictured(archive))
    try:
        book = CalamineWorkbook.from_filelike(BytesIO(data))
        rows = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the Rust library is no Exception
        raise QuizzerError(words.DAMAGED, path=source.path) from None
    return [Sheet(name, list(map(list, rows[name])), pictured.get(name, frozenset())) for name in rows]


def _separated(source: Source) -> list[list[Cell]]:
    text = source.text().replace("\0", "")
    named = re.match(r"sep=(.)\n", text)
    text = text[named.end() :] if named else text
    csv.field_size_limit(limits.FILE_MEGABYTES * 2**20)

    def fit(separator: str) -> int:
        """The most rows are cut by it; then the widest. One cell full of tabs must not outweigh a row."""
        rows = list(islice(csv.reader(StringIO(text[:100_000]), delimiter=separator), 40))
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return sum(min(width, 100) * times for width, times in widths.most_common(1)) + 1000 * sum(widths.values())

    separator = named[1] if named and named[1] in "\t,;|" else max("\t,;|，", key=fit)
    rows: list[list[Cell]] = []
    try:
        for row in csv.reader(StringIO(text), delimiter=separator, strict=True):
            rows.append(list(row))
    except csv.Error:  # typed by hand, with quotes that are only text
        for number, line in enumerate(StringIO(text), 1):
            if re.search(f'(?:^|[{separator}])"[^"]*$', line):
                raise QuizzerError(words.OPEN_QUOTE, path=source.path, row=max(number, len(rows) + 1)) from None
        rows = [list(row) for row in csv.reader(StringIO(text), delimiter=separator)]
    return rows


def _prepared(archive: ZipFile, source: Source) -> bytes:
    """The library lays out the whole rectangle of cells in memory, and drops superscripts: 2ⁿ would become 2n."""
    copy, cells, padded = BytesIO(), 0, _padding_styles(archive)
    with ZipFile(copy, "w") as prepared:
        for name in dict.fromkeys(archive.namelist()):
            part = archive.read(name)
            if name.startswith("xl/worksheets/"):
                rows = columns = 0
                for found in re.finditer(
                    rb'<(?:\w+:)?c [^<>]{0,80}?\br="([A-Z]{1,9})([0-9]{1,12})"[^<>]*(?<!/)>', part
                ):
                    rows, columns = max(rows, int(found[2])), max(columns, column_index(found[1].decode()) + 1)
                if (cells := cells + rows * columns) > limits.CELLS:
                    raise QuizzerError(words.TOO_MANY_CELLS, path=source.path, limit=limits.CELLS)
                part = _as_shown(part, padded)
            if b'"superscript"' in part:
                part = re.sub(_SUPERSCRIPT, lambda run: run[1] + raised(run[2]), part.decode()).encode()
            prepared.writestr(name, part)
    return copy.getvalue()


def _padding_styles(archive: ZipFile) -> dict[bytes, int]:
    """The styles with a format such as 00000, and how many digits each shows."""
    if "xl/styles.xml" not in archive.NameToInfo:
        return {}
    styles = fromstring(archive.read("xl/styles.xml"))
    codes = {one.get("numFmtId"): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")}
    shown = (codes.get(style.get("numFmtId"), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {b"%d" % k: len(code) for k, code in enumerate(shown) if re.fullmatch("0{2,30}", code)}


def _as_shown(sheet: bytes, padded: dict[bytes, int]) -> bytes:
    """As text, what the library would take for an empty cell or a bare number: #NAME?, a formula never run, 00101."""

    def pad(cell: re.Match[bytes]) -> bytes:
        digits = padded.get(cell[2])
        return b'%s t="str"><v>%s<' % (cell[1], cell[3].zfill(digits)) if digits else cell[0]

    sheet = sheet.replace(b' t="e"', b' t="str"')
    sheet = re.sub(rb'(<c r="\w+"(?: s="\d+")?)><f>([^<]{1,500})</f><v ?(?:/>|></v>)', rb'\1 t="str"><v>=\2</v>', sheet)
    return re.sub(rb'(<c r="\w+" s="(\d+)")(?: t="n")?><v>(\d+)<', pad, sheet) if padded else sheet


def _pictured(archive: ZipFile) -> Iterator[tuple[str, frozenset[int]]]:
    def links(part: str) -> dict[str, str]:
        folder, name = posixpath.split(part)
        listed = f"{folder}/_rels/{name}.rels"
        found = fromstring(archive.read(listed)) if listed in archive.NameToInfo else ()
        targets = {one.get("Id", ""): posixpath.join(folder, one.get("Target", "")) for one in found}
        return {id: posixpath.normpath(target).lstrip("/") for id, target in targets.items()}

    parts = links("xl/workbook.xml")
    for sheet in fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet") if parts else ():
        part = next((parts[value] for key, value in sheet.items() if key.endswith("}id")), "")
        drawings = (archive.read(name) for name in links(part).values() if re.search(r"drawings/\w+\.xml", name))
        rows = (row for drawing in drawings for row in fromstring(drawing).iterfind(".//{*}from/{*}row"))
        yield sheet.get("name", ""), frozenset(int(row.text or 0) for row in rows)
