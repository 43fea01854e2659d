"""Excel's xlsx."""

import posixpath
import re
from collections.abc import Iterator
from io import BytesIO
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from quizzer.documents import words
from quizzer.documents.lines import raised
from quizzer.documents.sheets.cells import Sheet, check_span, column_index
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError

_SUPERSCRIPT = r'(<vertAlign val="superscript"/>(?:<[^<>]{1,80}/>){0,12}</rPr><t[^<>]{0,40}>)([^<]{1,40})'


def read(source: Source) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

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
                check_span(cells := cells + rows * columns, source)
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
