"""What a teacher reads afterwards. In a file's text, ~ stands for a line break."""

import json
import re
from pathlib import Path

import pytest

from tests.documents.test_word import paragraph, run, saved
from tests.importing.test_layouts import Q1, Q2, Q3, text
from tests.support import bank_of


def test_it_is_grouped_and_says_what_to_search_for(cli):
    stems = [f"{k}. 第 {k} 种串叫____。" for k in range(1, 301)]
    saved(
        "".join(
            paragraph(run(line))
            for line in ["试卷（二）", "一、判断题", "1. 空串长为 0。（√）", "二、填空题（共 9 分）", *stems]
        )
    )
    assert cli("bank", "import", "d.docx", "-o", "b.yaml").out.splitlines()[:5] == [
        "[300] No key was found.",
        *(f"  试卷(二) > 二、填空题: {stem}" for stem in stems[:3]),
        "  and 297 more, in the comments",
    ]
    assert stems[-1] in Path("b.yaml").read_text("utf-8")


@pytest.mark.parametrize(
    ("file", "keys"),
    [
        (f"{Q1}~{Q2}~{Q3}~参考答案~1.B 2.C 3.A 4.D", [(1,), (2,), (0,)]),
        ("1. 串是（ ）~A. 甲~B. <font color=red>乙</font>", [(1,)]),
        (f"{Q1}~答案：A~解析：故选 B。", [(0,)]),
        ("1. 模式串'ababba'的next数组为（ ）。~A. 011234  B. 011231~答案：A", [(1,)]),
    ],
)
def test_uncommenting_takes_a_doubtful_question_in_with_its_likely_key(cli, file, keys):
    Path("q.txt").write_text(text(file), "utf-8")
    done = cli("bank", "import", "q.txt", "-o", "b.yaml")
    assert done.code == 1 and "b.left-out.yaml" in done.out and not Path("b.yaml").exists()
    bank = bank_of(re.sub("(?m)^# ?", "", Path("b.left-out.yaml").read_text("utf-8")))
    assert [entry.question.key for entry in bank.entries] == keys
    Path("b.left-out.yaml").write_text("my work", "utf-8")
    assert "With --force" in cli("bank", "import", "q.txt", "-o", "b.yaml").out
    assert Path("b.left-out.yaml").read_text("utf-8") == "my work"


@pytest.mark.parametrize(
    "lost",
    [
        "二、简述串的特点",
        "二、已知串 S，求它的逆串。",
        "二、算法设计题：把串逆置",
        "~与题目无关的一行字",
        "解析：见课本。~串的长度一定大于零（ ）~其余从略",
        "参考答案~7.A 8.B 9.C",
    ],
)
def test_no_line_vanishes(imported, lost):
    result = imported(text(f"期中考试~一、选择题~{Q1}~答案：A~{lost}"))
    listed = "\n".join(line for doubt in result.imported.doubts for line in doubt.source).replace(". ", ".")
    assert result.keys == ["4:A"] and max(lost.split("~"), key=len)[-3:] in listed.replace("( )", "（ ）")


def test_a_question_in_a_text_box_is_listed(imported):
    box = f"<w:r><w:pict><w:txbxContent>{paragraph(run('2. 框里的题（√）'))}</w:txbxContent></w:pict></w:r>"
    result = imported(saved(paragraph(box) + paragraph(run("1. 空串长为 0。（√）"))))
    assert result.keys == [True] and "框里的题" in result.doubts[0]


def test_a_table_question_keeps_its_wording_and_its_id_and_gains_the_solver(imported):
    """The id is the one that release 1ed496a gave it."""
    (question,) = imported(
        text("1. 模式串“abaabc”的next数组为（ ）。~A. -1,0,0,1,1,2  B. -1,0,1,1,2,2~答案：A")
    ).questions
    assert (question.name, question.prompt[0]) == ("q1ed87916c2", "模式串“abaabc”的next数组为（ ）。")
    assert (question.inputs, question.base) == ({"solver": "next", "pattern": "abaabc"}, 0)


@pytest.mark.parametrize(
    ("asked", "answers"),
    [
        ("求下列各串的 next 数组：~（1）aaab~（2）abab", [[0, 1, 2, 3], [0, 1, 1, 2]]),
        (
            "令 s='aaab'，t='abab'，试分别求出它们的 next 函数值。~答案：-1 0 1 2；-1 0 0 1",
            [[-1, 0, 1, 2], [-1, 0, 0, 1]],
        ),
        ("写出模式串 'aaab' 的 next 和 nextval 数组。", [[[0, 1, 2, 3], [0, 0, 0, 3]]]),
        ("求下列各串的 next 数组：aaab、abab~答案：0123；0111", None),
        ("求 'aaab' 的 next 数组，并画出匹配过程。", None),
        ("主串为 'aabaaab'，模式串为 'aaab'，求 next 数组。", None),
    ],
)
def test_an_open_question_for_tables_becomes_one_of_ours_for_each_string(cli, asked, answers):
    Path("q.txt").write_text(text(f"三、应用题~1. {asked}"), "utf-8")
    assert cli("bank", "import", "q.txt", "-o", "b.yaml").code == (answers is None)
    if answers:
        questions = json.loads(cli("export", "--bank=b.yaml", "-o-").out)["questions"]
        assert [one["answer"] for one in questions] == answers and len({one["id"] for one in questions}) == len(answers)
        assert all(asked.split("~")[0] in one["prompt"] for one in questions)
