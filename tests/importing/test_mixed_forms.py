"""Model-written files that mix forms. In their text, ~ stands for a line break."""

import io

import docx
import pytest
import xlsxwriter
from docx.shared import RGBColor

from quizzer import limits
from quizzer.errors import QuizzerError
from tests.importing.test_layouts import FOUR, JUDGED, Q1, Q2, Q3, text

HEAD = "数据结构第四章复习题库"
STACKS = f"1. 栈是（ ）~{FOUR}~2. 队是（ ）~{FOUR}"


def red(words):
    return f"<font color=red>{words}</font>"


def blue(words):
    return f"<font color=blue>{words}</font>"


def options(question):
    return [option for option, _ in question.options]


@pytest.mark.parametrize(
    ("file", "keys"),
    [
        *((f"{Q1}~答案：{key}", ["4:AC"]) for key in ("A|C", "A与C", "(A)(C)", "~A. 甲~C. 丙")),
        (f"{Q1}~易错答案：A~答案：B", ["4:B"]),
        (f"{Q1}~答：~```~C~```~解析：~```~见课本~```", ["4:C"]),
        (f"{Q1}~### 答案~*B*~### 解析~见课本", ["4:B"]),
        ("1. 串是（ ）~A. 甲~*B. 乙~2. 栈是（ ）~√A. 甲~B. 乙", ["2:B", "2:A"]),
        ("1. 串是（ ）~A. 对~B. 错~C. 无~D. 无~答案：B", [False]),
        (f"1. 串是<u> B </u>。~{FOUR}", ["4:B"]),
        ("判断题~1. 空串长为零 √~2. 空格串长为零 错", [True, False]),
        ("空串的长度是零。√~空格串就是空串。×", [True, False]),
        ("1. 元素是<u>        </u>。~答案：字符", ["字符"]),
        (
            f"第一章 串~一、选择题~{Q1}~{Q2}~第二章 栈~一、选择题~{STACKS}~参考答案~第2章~一、选择题~1.C 2.D~第1章~一、选择题~1.A 2.B",
            ["4:A", "4:B", "4:C", "4:D"],
        ),
        (f"一、单选题~题号 1 2~答案 B C~{Q1}~{Q2}~二、判断题~题号 1 2~答案 √ ×~{JUDGED}", ["4:B", "4:C", True, False]),
        (f"{Q1}~{Q2}~{Q3}~1 2 3~B D B", ["4:B", "4:D", "4:B"]),
        (f"1. 下面的串有几个子串（ ）~1 2 3~A B A~{FOUR}~答案：C", ["4:C"]),
    ],
)
def test_a_key_is_read(imported, file, keys):
    result = imported(text(file), ending=".md")
    assert (result.keys, result.doubts) == (keys, []), result.imported.text


@pytest.mark.parametrize(
    "file",
    [
        *(f"{Q1}~答案：{key}" for key in ("A-C", "A 不对，B 才对", "A、B 都不对", "A（应为B）", "A~C")),
        *(f"{Q1}~{label}答案：A" for label in ("错误", "易错", "原")),
        "1. 空串的长度为 0。~答案：对 错",
        "1. 哪个是乘号（ ）~A. 符号 √~B. 符号 ×~C. 符号 +",
        "1. 哪个说法不对（ ）~A. 甲 ✅~B. 乙 ❌~C. 丙 ✅",
        f"1. 串是（ ）~A. {red('甲')}~B. {red('乙')}种~C. 丙",
        f"多选题~1. 串是（ ）~A. {red('甲')}~B. {red('乙')}",
        f"1. {blue('长度为零而且不含字符的串')}叫空串。",
        "1. 串是（ ）~A 甲~B 乙~丙~丁~答案：B",
        *(f"填空题~1. 字符串（{remark}）是字符的序列。" for remark in ("简称串", "或串", "string")),
    ],
)
def test_no_key_is_guessed(imported, file):
    result = imported(text(file))
    assert result.keys == [] and result.doubts, result.imported.text


@pytest.mark.parametrize("second", [f"栈是（ ）~{FOUR}", f"1. 栈是（ ）~{FOUR}"])
def test_a_list_is_not_trusted_past_a_slip_in_the_numbers(imported, second):
    assert set(imported(text(f"{Q1}~{second}~{Q2}~参考答案~1.A 2.B 3.C")).keys) <= {"4:A"}


@pytest.mark.parametrize(
    ("file", "prompts"),
    [
        (f"1\t串是~{FOUR}~答案：A~2 64位的指针是~{FOUR}~答案：A", ["串是", "64位的指针是"]),
        (f"2 + 2 是~{FOUR}~答案：A~3.5 是~{FOUR}~答案：A", ["2 + 2 是", "3.5 是"]),
        (f"1. 串是~{FOUR}~答案：A~2.408 考什么~{FOUR}~答案：A", ["串是", "408 考什么"]),
        (f"一、什么是串~{FOUR}~答案：A~二、栈是（ ）~{FOUR}~答案：A", ["什么是串", "栈是（ ）"]),
        (f"1. 依次得到~## 25 84 21~## 则它是（ ）~{FOUR}~答案：A", ["依次得到\n25 84 21\n则它是（ ）"]),
        ("1. 设 S='ab'。~问题：S 有多长？~答案：2", ["设 S='ab'。\nS 有多长？"]),
        (
            "设 S='ab'，回答 1-2 题。~1. 长____~答案：2~2. 首____~答案：a~3. 空____~答案：0",
            ["设 S='ab'，回答 1-2 题。\n长____", "设 S='ab'，回答 1-2 题。\n首____", "空____"],
        ),
        (
            "1. 串是<u>字符</u>的序列。~2. 栈是<u>受限</u>的线性表。~----- 期末",
            ["串是____的序列。", "栈是____的线性表。"],
        ),
    ],
)
def test_a_prompt_is_the_whole_stem_and_no_more(imported, file, prompts):
    assert imported(text(file)).prompts == prompts


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("A. 不用~判断~B. 无须~解释~C. 都~可以", ["不用判断", "无须解释", "都可以"]),
        (f"A. 甲~{HEAD}~B. 乙~{HEAD}~C. 丙~{HEAD}", ["甲", "乙", "丙"]),
        ("A、甲，B、乙，C、丙", ["甲", "乙", "丙"]),
    ],
)
def test_an_option_is_whole_and_no_more(imported, written, read):
    (question,) = imported(text(f"1. 串是（ ）~{written}~答案：A")).questions
    assert options(question) == read


def test_an_english_heading_is_a_tag(imported):
    (question,) = imported(text(f"Part 2: Strings~{Q1}~Answer: A")).questions
    assert question.tags == ("Strings",)


@pytest.mark.parametrize("lost", ["二、简答题~简述串的特点。", "空串和空格串有何不同？"])
def test_a_question_that_is_not_read_is_listed(imported, lost):
    result = imported(text(f"{Q1}~答案：A~{lost}" + f"~{Q2}~答案：B" * lost.endswith("？")))
    assert len(result.doubts) == 1 and lost[-5:] in result.doubts[0] and result.keys[0] == "4:A"
    assert result.prompts[-1].startswith("第")


def test_keys_in_a_second_word_file_may_be_a_table_without_labels(imported):
    paper, keys = docx.Document(), docx.Document()
    for stem in "串是（ ）", "栈是（ ）":
        paper.add_paragraph(style="List Number").add_run(f"{stem}\nA.甲\tB.乙").font.color.rgb = RGBColor(0, 0, 255)
    for cell, value in zip((cell for row in keys.add_table(2, 2).rows for cell in row.cells), "12BA", strict=True):
        cell.text = value
    paper.save(first := io.BytesIO())
    keys.save(second := io.BytesIO())
    assert imported(first.getvalue(), second.getvalue(), ending=".docx").keys == ["2:B", "2:A"]


def workbook(**sheets):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for k, row in enumerate(rows.split("~")):
                sheet.write_row(k, 0, row.split(","))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("rows", "keys"),
    [
        ("题目,选项,,,答案~串是,甲,乙,丙,C", ["3:C"]),
        ("题干,A项,B项,C项目,答案,类型~串是,甲,乙,丙,A,单选题~串长叫（）,长度,,,A,填空题", ["3:A", "长度"]),
        ("题目,选项一,选项二,答案~串是,甲,乙,乙", ["2:B"]),
        ("题目,正确答案,错误答案1,错误答案2~串长是,5,4,6", ["3:B"]),
        ("题目,答案1,答案2~串有____和____,顺序,链式", ["顺序；链式"]),
        ("题型,题目,A,B,答案~填空题,串有____和____,顺序,链式,", ["顺序；链式"]),
        ("题目,A,B,答案~一、单选题~串是,甲,乙,A~二、判断题~题目,答案~栈是树,0", ["2:A", False]),
        ("题目,选项,答案~串是,A-甲|B-乙,乙", ["2:B"]),
        ("题目,A,B,答案~串是 答案：B,甲,乙,B", ["2:B"]),
    ],
)
def test_a_sheet_is_read(imported, rows, keys):
    result = imported(workbook(题库=rows), ending=".xlsx")
    assert (result.keys, result.doubts) == (keys, []) and "答案" not in "".join(result.prompts)


def test_a_sheet_may_be_named_for_its_type_and_one_without_a_header_is_listed(imported):
    result = imported(
        workbook(判断题="题目,答案~空串长为零,1", 补充="什么叫空串,甲,乙,A~什么叫子串,甲,乙,B"), ending=".xlsx"
    )
    assert result.keys == [True] and len(result.doubts) == 1 and "sheet 补充, row 1" in result.doubts[0]


@pytest.mark.parametrize("ending", [".txt", ".csv"])
def test_too_many_lines_are_refused(imported, monkeypatch, ending):
    monkeypatch.setattr(limits, "LINES", 40)
    with pytest.raises(QuizzerError, match="lines than the limit of 40"):
        imported("x,y\n" * 41, ending=ending)


def test_empty_lines_count_in_a_place_and_a_huge_line_is_only_listed(imported):
    result = imported("\n \n" * 500 + "1. " + "**a " * 50_000, ending=".md")
    assert "line 1001" in result.doubts[0] and len(result.imported.text) < 50_000


def test_an_id_is_the_same_however_an_accent_is_stored(imported):
    whole, apart = (imported(text(f"1. caf{e} 的长度是____~答案：4")).questions[0] for e in ("\xe9", "e\u0301"))
    assert whole.name == apart.name
