"""Model-written files in which what stands round a question changes its meaning. ~ stands for a line break."""

import pytest

from tests.importing.test_layouts import FOUR, Q1, Q2, text
from tests.importing.test_mixed_forms import blue, red

STACK, QUEUE = f"栈是（ ）~{FOUR}", f"队是（ ）~{FOUR}"


def marked(number, first, second="B. 乙"):
    return f"{number}. 第{'一二三'[number - 1]}种串是（ ）~{first}~{second}~C. 丙"


@pytest.mark.parametrize(
    ("files", "keys"),
    [
        ([f"【例1】{STACK}~解：选B。~【例2】{QUEUE}~【答案】A"], ["4:B", "4:A"]),
        ([f"例4.1 {STACK}~解：B~例4.2 {QUEUE}~解：C"], ["4:B", "4:C"]),
        ([f"{Q1}~{Q2}~4.2.5 答案与解析~01．A~见定义。~02．B"], ["4:A", "4:B"]),
        (
            [
                f"4.1 串的定义~{Q1}~{Q2}~4.2 栈和队列~1. {STACK}~2. {QUEUE}~答案~4.2 栈和队列~1.C 2.D~4.1 串的定义~1.A 2.B"
            ],
            ["4:A", "4:B", "4:C", "4:D"],
        ),
        (['1. 设S="ab$"，T="cd$"，连接后是____。~答案：ab$cd$'], ["ab$cd$"]),
        (["1. 判断相等的函数返回____。~答案：TRUE"], ["TRUE"]),
        ([f"2023年期末试题~{Q1}~{Q2}", "2023年期末试题答案~1.D 2.B"], ["4:D", "4:B"]),
    ],
)
def test_it_comes_in(imported, files, keys):
    result = imported(*map(text, files), ending=".md")
    assert (result.keys, result.doubts) == (keys, []), result.imported.text


@pytest.mark.parametrize(
    "files",
    [
        [f"{Q1}~解析：串是线性表。~2 {STACK}~答案：A"],
        ["判断题~1. 空串长度为0。 对  错~2. 串是线性表。 对  错"],
        ["1. BF最多匹配____趟。~答案：|S|-|T|+1"],
        *([f"1. 串的元素是____。~答案：{key}"] for key in ("同上", "字符 P70", "b|a", "0.5  1. 0.5")),
        [f"答案：A~{Q1}~答案：B~{Q2}"],
        [f"上次作业答案~1.B 2.A~本次作业~{Q1}~{Q2}"],
        [f"2023年期末试题~{Q1}~{Q2}", "2022年期末试题答案~1.D 2.B"],
        ['1. 模式串"abab"的next数组是____。~答案：112'],
        ['1. 模式串"abaa"的next数组是____（next[0]=-1）。~答案：0 1 1 2'],
        ["1. A blank string is~A. empty~B. null~C. spaces~Answer: A string of spaces"],
        [f"{Q1}~答案：A~更正：B"],
        [f"{Q1}~答案：A~勘误：第1题答案应为D"],
        [f"{Q1}~答案：B（丙）"],
        [f"{Q1}~【解答】B. 乙是栈的特点。"],
        [f"说明：红色为常见的错选。~{marked(1, red('A. 甲'))}~{marked(2, 'A. 甲', red('B. 乙'))}"],
        [f'已知主串S="ababc"，模式串T="abc"。~1. 首次匹配位置是（ ）~{FOUR}~答案：B'],
        [f"1. 则S的长度是（ ）~{FOUR}~答案：B"],
        ['1. 串"ab<u>cd</u>e"中画线子串的位置是____。~答案：3'],
        ["1. 串长是（ ）~A.3 B.4 C，5 D，6~答案：A"],
    ],
)
def test_it_is_left_out_and_said(imported, files):
    result = imported(*map(text, files), ending=".md")
    assert not result.keys and result.doubts, result.imported.text


def test_a_second_colour_may_be_a_second_right_option(imported):
    questions = [marked(1, red("A. 甲"), blue("B. 乙")), *(marked(k, red("A. 甲"), red("B. 乙")) for k in (2, 3))]
    assert imported(text("~".join(["一、多选题", *questions])), ending=".md").keys == ["3:AB", "3:AB"]


def test_a_sheet_gives_its_passage_and_its_revised_key(imported):
    result = imported("材料,题目,A,B,答案,修订后答案\nS=abc,S的长度是,3,4,A,\n,空串的长度是,0,1,B,A\n", ending=".csv")
    assert result.prompts == ["S=abc\nS的长度是"] and "keys disagree" in result.doubts[0]


def test_an_empty_cell_keeps_its_column(imported):
    table = "| j | 1 | 2 | 3 |~| next | 0 | | ? |"
    (question,) = imported(text(f"1. 问号处是（ ）~{table}~{FOUR}~答案：B"), ending=".md").questions
    assert question.code[0].split("\n")[1] == "next    0       ?"
