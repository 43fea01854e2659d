"""Finding the columns, undoing what Excel did, and the reports."""

import json
import re
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from tests.marking.sheets import HEAD, PAPERS, RIGHT, ROW, as_csv, as_xlsx
from tests.support import converted

NUMBERED = [f"第{k}题" for k in range(1, 6)]
FORMS = [
    (
        [
            "序号",
            "提交答卷时间",
            "来源",
            "1、你的姓名",
            "2、学号",
            "3、卷号",
            *(f"{k + 4}、{one}" for k, one in enumerate(NUMBERED)),
        ],
        ["1", "2030/1/1", "微信", "甲", "007", "第 1 卷", "011223", "10", "3/4", "A┋C", "错"],
    ),
    (
        [
            "编号",
            "开始答题时间",
            "答题时长",
            "1.学号",
            "2.姓名",
            "3.试卷",
            "4.求 next",
            "5.次数",
            "6.密度",
            "7.多选",
            "8.判断",
            "",
        ],
        ["1", "x", "9", "\t007", "甲", "B.第1卷", "\t011223", "10", "3/4", "A.a,C.abc", "B.错", ""],
    ),
    (
        [
            "提交者（自动）",
            "第5题（必填）",
            "第一题（必填）",
            "姓名（必填）",
            "第2题",
            "第3题",
            "第4题",
            "学号（必填）",
            "卷号",
            "提交时间（自动）",
        ],
        ["x", "×", "０１１２２３", "甲", "10次", "75%", "C, A", '="007"', "01", "x"],
    ),
    (
        [
            "Timestamp",
            "Total score",
            "Student number",
            "Student number [Score]",
            "Name",
            "Paper",
            *(f"Q{k}{part}" for k in range(1, 6) for part in ("", " [Score]", " [Feedback]")),
        ],
        [
            "x",
            "0",
            "007",
            "0",
            "甲",
            "Paper A",
            *(cell for one in ["0 1 1 2 2 3", "10", "0.75", "a, abc", "FALSE"] for cell in (one, "0 / 1", "")),
        ],
    ),
    (
        [
            "ID",
            "Start time",
            "Completion time",
            "Email",
            "Name",
            "Your name",
            "Student ID",
            "Paper",
            *(f"{part}Question {k}" for k in range(1, 6) for part in ("", "Points - ", "Feedback - ")),
        ],
        [
            "1",
            "x",
            "x",
            "anonymous",
            "",
            "甲",
            "007",
            "a",
            *(cell for one in ["011223", "10", "3/4", "A;C;", "F"] for cell in (one, "", "")),
        ],
    ),
]


@pytest.mark.parametrize(("head", "row"), FORMS)
@pytest.mark.parametrize("saved", [{}, {"encoding": "gbk"}, {"encoding": "utf-16", "between": "\t"}, None])
def test_a_form_s_export_is_read_as_it_comes(marked, head, row, saved):
    result = marked(as_xlsx(["第四章"], [], head, row) if saved is None else as_csv(head, row, **saved))
    (student,) = result["students"]
    assert (student["id"], student["name"], student["paper"], student["score"]) == ("007", "甲", "1", 14)
    assert student["row"] == (4 if saved is None else 2) and not result["check"]


@pytest.mark.parametrize(
    ("k", "cell", "verdict"),
    [
        (0, 11223, "correct"),
        (0, 11222, "partial"),
        (0, 3, "unreadable"),
        (0, "11223", "unreadable"),
        (0, "1.12E+11", "unreadable"),
        (0, 1.1223e17, "unreadable"),
        (0, "(跳过)", "wrong"),
        (1, "大概十次", "unreadable"),
        (1, date(2030, 1, 10), "unreadable"),
        (2, date(2030, 3, 4), "correct"),
        (2, "3月4日", "correct"),
        (2, "4-Mar", "correct"),
        (2, date(2030, 2, 3), "wrong"),
        (2, date(2030, 4, 3), "unreadable"),
        (3, "A.a", "partial"),
        (3, "C.b", "unreadable"),
        (3, "b", "wrong"),
        (3, "abc", "unreadable"),
        (3, "A、a┋C、abc", "correct"),
        (3, "(A) a;(C) abc", "correct"),
        (3, "A、C", "correct"),
        (3, "A or C", "unreadable"),
        (3, "A.C.D", "unreadable"),
        (3, "'abc'", "partial"),
        (4, "B、错误", "correct"),
        (2, "03/04/26", "correct"),
        (2, "March 4, 2026", "correct"),
        (2, 45720, "correct"),
        (4, False, "correct"),
    ],
)
def test_what_excel_did_is_undone_or_listed(marked, k, cell, verdict):
    result = marked(as_xlsx(HEAD, [*ROW[: 3 + k], cell, *ROW[4 + k :]]))
    assert result["students"][0]["answers"][k]["verdict"] == verdict
    assert [(one["row"], one["column"]) for one in result["check"]] == [(2, "DEFGH"[k])] * (verdict == "unreadable")


@pytest.mark.parametrize(
    ("entry", "cell", "verdict"),
    [
        ("{kind: matches, text: aaaa, pattern: aa, base: 0}", 12, "unreadable"),
        ("{kind: matches, text: aaaa, pattern: aa, base: 0}", "012", "correct"),
        ("{kind: matches, text: aaaa, pattern: aa}", 12, "partial"),
        ("{kind: matches, text: aaaa, pattern: aa}", 123, "correct"),
        ("{kind: next, pattern: aaaaaaaaaaa}", 12345678910, "unreadable"),
        ("{kind: choice, prompt: x, options: [1/2, 5/12], answer: B}", date(2030, 5, 12), "correct"),
        ("{kind: choice, prompt: x, options: [1/2, 5/12], answer: B}", date(2030, 1, 2), "wrong"),
        ("{kind: choice, prompt: x, options: [b, a], answer: B}", "a", "unreadable"),
    ],
)
def test_what_could_be_either_of_two_answers_is_listed(cli, entry, cell, verdict):
    Path("b.yaml").write_text(f"- {entry}", "utf-8")
    cli("export", "--bank=b.yaml", "-o", "p.json")
    done = cli("mark", "p.json", as_xlsx(["学号", "1"], ["7", cell]), "--json")
    assert json.loads(done.out)["students"][0]["answers"][0]["verdict"] == verdict


def test_a_zero_is_not_put_back_where_excel_has_not_been(marked):
    students = marked(as_csv(HEAD, ROW, ["8", "乙", "1", "11223"]))["students"]
    assert students[1]["answers"][0]["verdict"] == "unreadable"


STEMS = [one["prompt"].split("\n")[0] for one in json.loads(PAPERS.read_text("utf-8"))["questions"][:5]]
TOPICS = ["next", "次数", "密度", "前缀", "判断"]


@pytest.mark.parametrize(
    "titles",
    [
        STEMS,
        "①②③④⑤",
        "一二三四五",
        *([form.format(k) for k in range(1, 6)] for form in ("Q.{}", "Answer to question {}", "#{}", "{}（4分）")),
    ],
)
def test_answers_are_placed_by_their_titles(marked, titles):
    assert marked(as_csv([*HEAD[:3], *titles[::-1]], [*ROW[:3], *RIGHT[::-1]]))["students"][0]["score"] == 14


@pytest.mark.parametrize(
    "rows",
    [
        [["Your ID", "真实姓名（与学号对应）", "你做的是哪套题", *NUMBERED], ["００７", "甲", "①", *RIGHT]],
        [["性别", "你的班级：", "教师姓名", *HEAD[:3], *TOPICS, "总成绩"], ["男", "1", "王", *ROW, "9"]],
        [[*HEAD[:3], *NUMBERED, "第1题得分"], ROW],
        [[*HEAD[:3], "填空第1题", "填空第2题", "填空第3题", "选择第1题", "判断第1题"], ROW],
        [["开始时间", "完成时间", "姓名", "学号", "姓名2", *HEAD[2:]], ["x", "x", "", *ROW]],
        [[*HEAD[:3], "答案"], ["", "", "", 1, 2, 3, 4, 5], ROW],
        [HEAD, ["参考答案", "", "1", *RIGHT], ROW, ["", "平均分", "", 3, 2], ["任课教师：王老师"]],
    ],
)
def test_a_sheet_in_the_teacher_s_own_words(marked, rows):
    result = marked(as_xlsx(*rows))
    assert [(one["id"], one["name"], one["score"]) for one in result["students"]] == [("007", "甲", 14)]
    assert not result["check"]


def test_totals_and_absentees_are_named_and_not_counted(cli):
    out = cli("mark", PAPERS, as_csv(HEAD, ROW, ["8", "乙", "1", "缺考"], ["9", "丙", "", *RIGHT], ["Total"])).out
    out = " ".join(out.split())
    assert "1 student," in out and "no student's: row 5" in out and "not counted" in out and "paper is missing" in out


def test_a_padded_number_and_an_error_are_read_as_excel_shows_them(marked):
    with xlsxwriter.Workbook("class.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEAD)
        sheet.write_row(1, 0, ROW)
        sheet.write_number(1, 0, 7, book.add_format({"num_format": "00000"}))
        sheet.write_formula(1, 3, "=x", None, "#NAME?")
    result = marked("class.xlsx")
    assert result["students"][0]["id"] == "00007" and "#NAME?" in result["check"][0]["why"]


def test_nothing_is_a_silent_zero(marked):
    rows = ROW, ["8", "乙", "9", *RIGHT], ["9", "丙", "1"], [], ROW, ["10", "丁", "1", "0", "1", *RIGHT]
    result = marked(as_csv(HEAD, *rows))
    assert [one["score"] for one in result["students"]] == [14, None, 0, 14, None]
    assert [(one["row"], one["column"]) for one in result["check"]] == [(3, "C"), (4, "D"), (6, "A"), (7, "I")]
    assert result["questions"][0]["mean"] == 0.5


@pytest.mark.parametrize(
    ("head", "option", "value"),
    [
        (["学号", "考号", *HEAD[2:]], "--id-column", "A"),
        (["x", "y", *HEAD[2:]], "--id-column", "x"),
        (["学号", "姓名", "组", *HEAD[3:]], "--paper-column", "c"),
        (["学号", "姓名", "组", *HEAD[3:]], "--paper", "1"),
        ([*HEAD[:3], *TOPICS[:3], STEMS[0], "x"], "--answer-columns", "D:H"),
        ([*HEAD[:7], "4"], "--answer-columns", "D:H"),
        ([*HEAD[:3], *"vwxyz", "意见"], "--answer-columns", "D,E,F:H"),
        ([*HEAD[:3], *"vwxyz", "提交者（自动）"], "--answer-columns", "D:H"),
    ],
)
def test_a_doubt_names_the_option_that_settles_it(cli, marked, head, option, value):
    done = cli("mark", PAPERS, as_csv(head, ROW))
    assert done.code == 2 and option in done.err
    assert marked("class.csv", option, value)["students"][0]["score"] == 14


def test_bad_files_are_named(cli):
    assert "--sheet" in cli("mark", PAPERS, as_xlsx(HEAD, ROW, sheets=2)).err
    assert "papers come first" in cli("mark", "class.xlsx", PAPERS).err
    assert "being read" in cli("mark", PAPERS, "class.xlsx", "-o", "class.xlsx", "--force").err
    cli("export", "--kind=true-false", "--answers=none", "-o", "bare.json")
    assert "--answers none" in cli("mark", "bare.json", "class.xlsx").err


def test_the_reports(cli):
    other_base = ["<b>8", "=1+1", "1", "-1 0 0 1 1 2", "", "3/4", "A", "对"]
    done = cli("mark", PAPERS, as_csv(HEAD, ROW, other_base, ["9", "", "1", "?"]), "-o", "m.xlsx", "-o", "r.html")
    assert done.code == 1 and "student number A (学号)" in done.out and "Row 4, column D" in done.out
    command = next(line for line in done.out.splitlines() if "quizzer export" in line).split()
    assert "next" in command and cli(*command[1:]).code == 0
    book = CalamineWorkbook.from_path("m.xlsx")
    marks, questions, checks, _ = (book.get_sheet_by_name(name).to_python() for name in book.sheet_names)
    assert marks[1][:5] == ["007", "甲", "1", 2, 14] and marks[2][:2] == ["<b>8", "=1+1"] and marks[3][5] == "?"
    assert questions[2][3:5] == [0.33, 1] and checks[1][:2] == [4, "D"]
    formulas = re.findall(rb"<f>(.*?)</f>", zipfile.ZipFile("m.xlsx").read("xl/worksheets/sheet1.xml"))
    assert formulas == [b"ROUND(SUM(F%d:J%d),2)" % (row, row) for row in (2, 3, 4)]
    page = Path("r.html").read_text("utf-8")
    assert page.count("<article>") == 3 and "&lt;b&gt;8" in page and "<b>" not in page


def test_the_empty_sheet_keeps_what_is_typed_into_it_and_can_be_marked(cli):
    cli("export", "--layout=exam", "--papers=2", "-n3", "--kind=next", "-o", "p.json", "-o", "s.xlsx")
    with zipfile.ZipFile("s.xlsx") as book:
        assert b'numFmtId="49"' in book.read("xl/styles.xml") and b' style="' in book.read("xl/worksheets/sheet1.xml")
    head, *rows = CalamineWorkbook.from_path("s.xlsx").get_sheet_by_index(0).to_python()
    assert [row[2] for row in rows] == ["A", "B"]
    keys = [" ".join(map(str, one["answer"])) for one in json.loads(Path("p.json").read_text("utf-8"))["questions"]]
    (student,) = json.loads(cli("mark", "p.json", as_csv(head, ["1", "x", "B 卷", *keys[3:]]), "--json").out)[
        "students"
    ]
    assert student["paper"] == "B" and {one["verdict"] for one in student["answers"]} == {"correct"}


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_a_sheet_saved_by_libreoffice(marked, ending):
    sheet = converted(as_xlsx(HEAD, [], ["007", "甲", 1, 11223, 10, date(2030, 3, 4), "AC", "错"]), ending)
    assert [(one["row"], one["score"]) for one in marked(sheet)["students"]] == [(3, 14)]


@given(
    st.lists(st.lists(st.sampled_from([*HEAD, *ROW, "A.b", "13月0日"]) | st.text(max_size=6), max_size=9), max_size=5),
    st.booleans(),
)
def test_any_sheet_gives_marks_or_a_clear_error(cli, rows, has_header):
    done = cli("mark", PAPERS, as_csv(*[HEAD] * has_header, *rows), "--force", "-o", "r.html", "-o", "m.xlsx")
    assert done.out if done.code < 2 else done.err
