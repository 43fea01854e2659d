"""Each spreadsheet format's reader, on files written byte by byte or by another library."""

from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter
import xlwt

from quizzer.documents.sheets import read_sheets
from quizzer.documents.source import Source
from tests.support import ROOT

COMMANDS = [["mark", ROOT / "tests/marking/papers.json"], ["bank", "import", "-o", "b.yaml"]]


def rows_of(path):
    return read_sheets(Source.read(Path(path)))[0].rows


def ods(rows, manifest=""):
    spaces = " ".join(f'xmlns:{name}="{name}"' for name in ("office", "table", "text"))
    with ZipFile("s.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
        content = f'<office:document {spaces}><table:table table:name="s">{rows}</table:table></office:document>'
        archive.writestr("content.xml", content, ZIP_DEFLATED)
    return "s.ods"


def ods_row(*cells, times=1):
    """Each cell is its text and how often it stands."""
    tags = (
        f'<table:table-cell table:number-columns-repeated="{n}"><text:p>{text}</text:p></table:table-cell>'
        for text, n in cells
    )
    return f'<table:table-row table:number-rows-repeated="{times}">{"".join(tags)}</table:table-row>'


def xlsx(*rows, edit=lambda sheet: sheet):
    """`edit` is given the sheet's XML."""
    with xlsxwriter.Workbook("made.xlsx") as book:
        sheet = book.add_worksheet()
        for k, row in enumerate(rows):
            sheet.write_row(k, 0, row)
    with ZipFile("made.xlsx") as made, ZipFile("s.xlsx", "w") as archive:
        for name in made.namelist():
            text = made.read(name).decode()
            archive.writestr(name, edit(text) if "worksheets/sheet" in name else text)
    return "s.xlsx"


def xls(*cells, sheets=1):
    book = xlwt.Workbook()
    for number in range(sheets):
        sheet = book.add_sheet(f"s{number}")
        for cell in cells:
            sheet.write(*cell)
    book.save("s.xls")
    return "s.xls"


def locked_xls():
    """The record that says "encrypted" takes the place of the one after the header."""
    path = Path(xls((0, 0, "x")))
    path.write_bytes(path.read_bytes().replace(b"\xe1\x00\x02\x00", b"\x2f\x00\x02\x00", 1))
    return path


def test_an_ods_that_ends_in_a_million_empty_rows_is_small():
    rows = ods_row(("a", 2), ("", 1), ('b<text:s text:c="2"/>c', 1), ("", 16_000)) + ods_row(("", 9), times=2)
    path = ods(rows + ods_row(("d", 1)) + ods_row(("", 16_384), times=1_048_000))
    assert rows_of(path) == [["a", "a", "", "b  c"], [], [], ["d"]]


def test_an_empty_cell_of_the_text_type_stays_empty():
    """Before 0.7, python-calamine gave it the workbook's first string."""
    path = xlsx(["first", "gone", "last"], edit=lambda sheet: sheet.replace("<v>1</v>", "<v></v>"))
    assert rows_of(path) == [["first", "", "last"]]


REFUSED = {
    "a repeated cell": (lambda: ods(ods_row(("x", 16_000), times=1_000_000)), "limit of 20000000"),
    "a far cell": (lambda: ods(ods_row(("", 1), times=10**9) + ods_row(("", 10**9), ("x", 1))), "limit of 20000000"),
    "a long repeated text": (lambda: ods(ods_row(("x" * 9000, 1000), times=1000)), "limit of 200 MB"),
    "far cells on several sheets": (lambda: xls((65_535, 255, "x"), sheets=2), "limit of 20000000"),
    "an ods with a password": (lambda: ods("", "<encryption-data/>"), "has a password"),
    "an xls with a password": (locked_xls, "has a password"),
    "a broken ods": (lambda: ods("<table:table-row>"), "damaged"),
}


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_its_cause(cli, case, command):
    make, cause = REFUSED[case]
    done = cli(*command, make())
    assert done.code == 2 and cause in done.err
