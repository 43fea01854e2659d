"""Each spreadsheet format's reader, on files written byte by byte or by another library."""

import re
from datetime import date
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
import xlsxwriter
import xlwt

from quizzer.documents.lines import DATE, ERROR, HIDDEN, STRUCK, UNKNOWN
from quizzer.documents.sheets import formats, read_sheets, sheet_lines
from quizzer.documents.source import Source
from tests.support import ROOT, converted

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


def far_cells_without_names():
    def edit(sheet):
        return re.sub('<c r="\\w+"', "<c", sheet).replace('<row r="2"', '<row r="1000000"')

    return xlsx([1] * 50, [1], edit=edit)


REFUSED = {
    "a repeated cell": (lambda: ods(ods_row(("x", 16_000), times=1_000_000)), "limit of 20000000"),
    "a far cell": (lambda: ods(ods_row(("", 1), times=10**9) + ods_row(("", 10**9), ("x", 1))), "limit of 20000000"),
    "cells that do not say where they are": (far_cells_without_names, "limit of 20000000"),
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


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (1 / 3, "# ?/?", "1/3"),
        (7.5, "# ??/??", "7 1/2"),
        (7.5, "?/?", "15/2"),
        (0.5, r"#\ ?/4", "2/4"),
        (112, "0000", "0112"),
        (0.625, "0.00_ ", "0.63"),
        (-2, "0_);[Red](0)", "-2"),
        (0.75, "0%", "75%"),
        (1024, "#,##0", "1,024"),
        (0.5, "General", "0.5"),
        (1 / 3, "General", f"0.333333333333333{UNKNOWN}"),
        (3, '0"个"', f"3{UNKNOWN}"),
        (3, ";;;", f"3{UNKNOWN}"),
    ],
)
def test_a_number_as_its_format_shows_it(value, code, text):
    assert formats.shown(value, code) == text


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_cells_are_read_as_shown_or_bear_a_sign(ending):
    with xlsxwriter.Workbook("s.xlsx") as book:
        sheet, look = book.add_worksheet(), book.add_format
        sheet.write(0, 0, 1 / 3, look({"num_format": "# ?/?"}))
        sheet.write(0, 1, 112, look({"num_format": "0000"}))
        sheet.write(0, 2, date(2030, 3, 4), look({"num_format": "m/d"}))
        sheet.write_formula(0, 3, "=1/0", None, "#DIV/0!")
        sheet.write(1, 0, "old", look({"font_strikeout": True}))
        sheet.write_rich_string(1, 1, look({"font_strikeout": True}), "A", "B")
        sheet.write_rich_string(1, 2, "2", look({"font_script": 1}), "n")
        sheet.merge_range(2, 0, 3, 0, "both")
        sheet.write(3, 1, "x")
        sheet.write(4, 0, "old")
        sheet.set_row(4, options={"hidden": True})
        hidden = book.add_worksheet()
        hidden.write(0, 0, "spare")
        hidden.hide()
    sheets = read_sheets(Source.read(Path("s.xlsx") if ending == "xlsx" else converted("s.xlsx", ending)))
    assert [list(filter(None, line.cell_texts)) for sheet in sheets for line in sheet_lines(sheet, "", False)] == [
        ["1/3", "0112", f"2030-03-04{DATE}", f"#DIV/0!{ERROR}"],
        [STRUCK, f"{STRUCK}B", "2^n"],
        ["both"],
        ["both", "x"],
        [f"old{HIDDEN}"],
        [f"spare{HIDDEN}"],
    ]


def test_a_formula_that_was_never_worked_out():
    path = xlsx(["=i-j+2"], edit=lambda sheet: sheet.replace("<v>0</v>", ""))
    (line,) = sheet_lines(read_sheets(Source.read(Path(path)))[0], "", False)
    assert line.text == f"=i-j+2{ERROR}"
