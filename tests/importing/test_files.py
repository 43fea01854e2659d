import io
import zipfile
from datetime import date
from pathlib import Path

import docx
import pytest
import xlsxwriter
from docx.oxml import parse_xml
from hypothesis import given, settings
from hypothesis import strategies as st

from quizzer import limits
from quizzer.errors import QuizzerError
from tests.importing.test_layouts import LEFT_OUT, READ

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def word_file():
    document = docx.Document()
    levels = "".join(
        f'<w:lvl w:ilvl="{k}"><w:start w:val="1"/><w:numFmt w:val="{form}"/><w:lvlText w:val="%{k + 1}．"/></w:lvl>'
        for k, form in enumerate(("decimal", "upperLetter"))
    )
    numbering = document.part.numbering_part.element
    numbering.insert(0, parse_xml(f'<w:abstractNum {W} w:abstractNumId="90">{levels}</w:abstractNum>'))
    numbering.append(parse_xml(f'<w:num {W} w:numId="90"><w:abstractNumId w:val="90"/></w:num>'))

    def item(text, level=0):
        paragraph = document.add_paragraph(text)
        numbers = f'<w:numPr {W}><w:ilvl w:val="{level}"/><w:numId w:val="90"/></w:numPr>'
        paragraph._p.get_or_add_pPr().append(parse_xml(numbers))
        return paragraph

    def table(*rows):
        grid = document.add_table(len(rows), len(rows[0]))
        for row, texts in zip(grid.rows, rows, strict=True):
            for cell, text in zip(row.cells, texts, strict=True):
                cell.text = text

    item("哪个是红的（ ）")
    item("甲", 1)
    item("乙", 1)
    item("哪个是粗的（ ）\nA. 甲\t").add_run("B. O(2")
    document.paragraphs[-1].add_run("n").font.superscript = True
    document.paragraphs[-1].add_run(")")
    item("不含字符的串叫").add_run("    ").underline = True
    item("选项在表格里（ ）")
    table(["A. 甲", "B. 乙"], ["C. 丙", "D. 丁"])
    item("答案在表格里（ ）A. 甲 B. 乙")
    item("有公式的题（A）A. 甲 B. 乙")._p.append(
        parse_xml('<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"/>')
    )
    item("有图的题（A）A. 甲 B. 乙").add_run()._r.append(parse_xml(f"<w:drawing {W}/>"))
    document.add_paragraph("参考答案")
    table(["题号", *"1234567"], ["答案", "B", "B", "空串", *"DAAA"])
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def excel_file(far=False):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        book.add_worksheet("说明").write(0, 0, "请按模板填写")
        sheet = book.add_worksheet("题库")
        for k, row in enumerate(
            [
                ["第四章"],
                ["题干", "选项 A", "选项 B", "答案", "分值"],
                ["长度是", 3, 4.5, "B", 5],
                [],
                ["密度是", 1, 2, "A"],
                ["个数是", "2n", "", "B"],
            ]
        ):
            sheet.write_row(k, 0, row)
        sheet.write_datetime(4, 1, date(2030, 3, 4), book.add_format({"num_format": "m/d"}))
        sheet.write_rich_string(5, 2, "2", book.add_format({"font_script": 1}), "n")
        if far:
            sheet.write(1_000_000, 16_000, "x")
    return stream.getvalue()


def test_word(imported):
    result = imported(word_file(), ending=".docx")
    assert result.keys == ["2:B", "2:B", "空串", "4:D", "2:A"], result.imported.text
    assert result.questions[1].options[1][0] == "O(2^n)" and result.prompts[2] == "不含字符的串叫____"
    assert "6． 有公式的题" in result.doubts[0] and "formula" in result.doubts[0] and "picture" in result.doubts[1]


def test_excel(imported):
    result = imported(excel_file(), ending=".xlsx")
    assert [[text for text, _ in one.options] for one in result.questions] == [["3", "4.5"], ["2n", "2^n"]]
    assert result.questions[0].points == 5
    assert "sheet 题库, row 5" in result.doubts[0] and "date" in result.doubts[0] and "请按模板" in result.imported.text


def test_the_command_reports_and_replaces_nothing_unasked(cli):
    Path("q.txt").write_text("1. 甲是____\n答案：x\n2. 乙是____\n", "utf-8")
    done = cli("bank", "import", "q.txt", "-o", "b.yaml")
    assert done.code == 1 and "line 3: 2. 乙是" in done.out and "1 question came in" in done.out
    assert cli("bank", "check", "b.yaml").code == 0
    assert cli("bank", "import", "q.txt", "-o", "b.yaml").code == 2
    assert "being read" in cli("bank", "import", "q.txt", "-o", "q.txt", "--force").err


@pytest.mark.parametrize(
    ("name", "data", "says"),
    [
        ("a.doc", b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), ".docx"),
        ("a.docx", b"{\\rtf1 x}", ".docx"),
        ("a.pdf", b"%PDF-1.7\n\xe2\xe3", "PDF"),
        ("a.xml", b'<?xml version="1.0"?>\n<quiz></quiz>', "Moodle XML"),
        ("a.txt", b"::Q1:: Which? {=a ~b}\n", "GIFT"),
    ],
)
def test_other_files_are_named_by_every_command(cli, name, data, says):
    Path(name).write_bytes(data)
    for words in ("bank", "import", name, "-o", "b.yaml"), ("bank", "check", name), ("practice", "--bank", name):
        done = cli(*words)
        assert done.code and says in done.out + done.err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.json", '[{"stem": "1. 串是( )", "answer": "A"}]'),
        ("a.txt", '{"stem": "1. 串是( )"}\n{"stem": "2. 栈是( )"}'),
        ("a.txt", "- stem: 1. 串是（ ）\n  options: [甲, 乙]\n  answer: A"),
        ("a.yaml", "- 1. 串是（A）"),
    ],
)
def test_a_program_s_data_is_named(cli, name, text):
    Path(name).write_text(text, "utf-8")
    done = cli("bank", "import", name, "-o", "b.yaml")
    assert done.code == 2 and "JSON or YAML" in done.err


def test_a_file_for_importing_is_sent_there_and_errors_stop_after_a_screenful(cli):
    Path("a.docx").write_bytes(word_file())
    Path("a.txt").write_text("1. 串是（ ）\nA. 甲: 乙\n答案：A\n" * 300, "utf-8")
    for name in "a.docx", "a.txt":
        out = cli("bank", "check", name).out
        assert "quizzer bank import" in out and out.count("\n") == 2
    Path("a.yaml").write_text("- kind: next\n" * 300, "utf-8")
    out = cli("bank", "check", "a.yaml").out
    assert out.count("\n") < 24 and "280 more" in out


def test_limits_are_named(imported, monkeypatch):
    with zipfile.ZipFile(bomb := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", bytes(2**21))
    monkeypatch.setattr(limits, "UNZIPPED_MEGABYTES", 1)
    monkeypatch.setattr(limits, "BANK_QUESTIONS", 2)
    for data, says in [
        (b"x" * (20 * 2**20 + 1), "limit of 20 MB"),
        (bomb.getvalue(), "limit of 1 MB"),
        (excel_file(far=True), "limit of 20000000"),
        ("1. a____\n2. b____\n3. c____", "limit of 2"),
    ]:
        with pytest.raises(QuizzerError, match=says):
            imported(data)


LINES = sorted({line for file, _ in READ + LEFT_OUT for line in file.split("~")})
SOUP = st.lists(
    st.sampled_from(LINES) | st.text(max_size=12) | st.text('1.AB（）_ #*`|,"\t答案：-', max_size=12), max_size=25
)


def bank_or_error(imported, data, ending):
    try:
        result = imported(data, ending=ending)
    except QuizzerError as error:
        assert "file0" in str(error)
    else:
        assert len(result.questions) == result.imported.size and (result.questions or result.doubts)


@settings(max_examples=400)
@given(SOUP, st.sampled_from(["\n", "\n", " ", ",", ""]), st.sampled_from([".txt", ".md", ".csv"]))
def test_any_text_gives_a_bank_or_a_clear_error(imported, lines, between, ending):
    header = "题目,A,B,答案\n" * (ending == ".csv")
    bank_or_error(imported, header + "\n".join(map(between.join, zip(lines[::2], lines[1::2], strict=False))), ending)


@given(
    st.binary(max_size=200),
    st.sampled_from([b"", b"PK\x03\x04word/document", b"\xd0\xcf\x11\xe0W\0o\0r\0k\0b\0o\0o\0k\0"]),
)
def test_any_bytes_give_a_bank_or_a_clear_error(imported, data, start):
    bank_or_error(imported, start + data, ".txt")


@pytest.mark.parametrize("make", [word_file, excel_file])
def test_a_damaged_part_gives_a_bank_or_a_clear_error(imported, make):
    with zipfile.ZipFile(io.BytesIO(make())) as archive:
        parts = {name: archive.read(name) for name in archive.namelist() if "tyles" not in name or "xl" in name}

    @settings(max_examples=60)
    @given(
        st.sampled_from(sorted(parts)),
        st.integers(0, 9999),
        st.integers(0, 60),
        st.sampled_from([b"", b"9", b"x", b"<"]),
    )
    def damage(name, at, length, new):
        at %= len(parts[name])
        with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
            for one, part in parts.items():
                copy.writestr(one, part[:at] + new + part[at + length :] if one == name else part)
        bank_or_error(imported, stream.getvalue(), ".bin")

    damage()
