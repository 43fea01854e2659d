"""Answers as students type them (model-labelled)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import quizzer
from quizzer.kinds import GENERATED
from quizzer.questions.grading import diagnosis, mark, verdict_line
from tests.support import EN, ZH, problems

FORMS = [
    (
        ("next", {"pattern": "abaabc"}),
        [
            "011223",
            "0 1 1 2 2 3",
            "0，1、1,2 2;3",
            "【0，1，1，2，2，3】",
            "(011223)",
            "０　１　１　２　２　３",
            "011 223",
        ],
        [
            "next[] = {0,1,1,2,2,3};",
            "next：011223。",
            "next数组为011223",
            "\ufeff011\u200b223\n",
            "next[1..6]=011223",
            "'011223'",
        ],
        [
            "",
            "  ",
            "11223",
            "0112230",
            "0 1 1 2 2",
            "abc",
            "0 1 1 2 2 x",
            "0 1 1 ² 2 3",
            "①11223",
            "0-1-1-2-2-3",
            "9" * 5000,
        ],
    ),
    (
        ("nextval", {"pattern": "aaaab", "base": 0}),
        ["-1-1-1-13", "−1、–1、—1、－1、3", "——1 -1 -1 -1 3", "- 1 - 1 - 1 - 1 3"],
        ["[-1, -1, -1, -1, 3]"],
        ["-1 -1 -1 3"],
    ),
    (("next", {"pattern": "a" * 12}), ["0 1 2 3 4 5 6 7 8 9 10 11"], [], ["01234567891011", "0 1 2 3 4 5 6 7 8 9 10"]),
    (
        ("next-nextval", {"pattern": "abaabc"}),
        ["011223;010213", "011223/010213", "0 1 1 2 2 3\r\n0 1 0 2 1 3", "011223 010213", "011223；010213；"],
        ["nextval=010213; next=011223", "next[]：011223 nextval[]：010213", "[[0,1,1,2,2,3],[0,1,0,2,1,3]]"],
        ["011223", "011223;01021"],
    ),
    (
        ("kmp-count", {"text": "abaabaabcabaabc", "pattern": "abaabc"}),
        ["10", "10次", "１０", "共 10 次。", "10 comparisons"],
        ["10.0", "+10", "(10)", "比较次数：10", "6+4=10"],
        ["ten", "10 11", "not 10", "2.5", "1/0", "⑩"],
    ),
    (
        ("mismatch", {"text": "abaabaab", "pattern": "abaabc", "base": 0}),
        ["5 2", "(5,2)", "i=5，j=2", "j=2, i=5", "52"],
        ["Ｉ＝５　Ｊ＝２", "(i,j)=(5,2)", "i=5j=2"],
        ["5", "i=5", "5 2 1", "i=5 j=2 j=3"],
    ),
    (("matches", {"text": "aaaaa", "pattern": "aa"}), ["1,2,3,4", "4 3 2 1", "1234"], ["{1，2，3，4}"], ["many"]),
    (("matches", {"text": "b" * 11 + "a", "pattern": "a"}), ["12"], ["[12]"], ["1.2"]),
    (("matches", {"text": "bbbbbbbbabbba", "pattern": "a"}), ["9 13"], ["913"], []),
    (("matches", {"text": "abc", "pattern": "x"}), ["none", "无", "[]"], ["0", "None."], [""]),
    (("index", {"text": "abc", "pattern": "x", "base": 0}), ["-1", "none", "无"], ["−1"], ["x"]),
    (
        ("density", {"chunk": 6, "pointer": 2}),
        ["3/4", "6/8", "0.75", "75%"],
        [".75", "７５％", "0。75", "3 / 4"],
        ["3/"],
    ),
    (
        ("density", {"chunk": 4, "pointer": 2}),
        ["2/3", "0.67", "0.667", "0." + "6" * 16, "0." + "6" * 31 + "7"],
        ["66.7%", "67%"],
        ["%"],
    ),
    (("bf-bound", {"n": 10, "m": 5, "case": "mean-best"}), ["15/2", "7.5"], ["7.5次"], ["n/2"]),
    (("virus", {"text": "aab", "pattern": "baa"}), ["y", "YES", "true", "对", "是", "√"], ["Ｙ", "正确。"], ["maybe"]),
    (("virus", {"text": "aab", "pattern": "bb"}), ["n", "No", "false", "错", "否", "×"], ["不是"], ["yn"]),
    (
        ("expression", {"expression": "'A B'"}),
        ["A B", "'A B'", "‘A B’", "“A B”", " A B "],
        ["T='A B'", "s = A B", "A B。", "Ａ　Ｂ", "A B\u200b"],
        [" "],
    ),
    (("expression", {"expression": "' A'"}), [" A", "' A'"], [], []),
    (("expression", {"expression": "\"'a'\""}), ["'a'", "\"'a'\""], [], []),
    (("expression", {"expression": "''"}), ["''", "空串"], ["“”"], [""]),
    (("invent", {"table": "0 1 1 2 3"}), ["ababa", "xyxyz", "01011"], ["T=ababa", "a b a b c", "串匹串匹配"], [""]),
]


@pytest.mark.parametrize(("problem", "usual", "rarer", "unreadable"), FORMS)
def test_form_never_costs_a_mark(problem, usual, rarer, unreadable):
    question = quizzer.solve(problem[0], **problem[1])
    expected = dict.fromkeys(usual + rarer, "correct") | dict.fromkeys(unreadable, "unreadable")
    assert {typed: quizzer.grade(question, typed)["verdict"] for typed in expected} == expected


@pytest.mark.parametrize(
    ("kind", "inputs", "typed", "score"),
    [
        ("next", {"pattern": "abaabc"}, "011213", 5 / 6),
        ("expression", {"expression": "'A B'"}, "a b", 0),
        ("expression", {"expression": "'A B'"}, "AB", 0),
        ("expression", {"expression": "'A B'"}, "'A B '", 0),
        ("density", {"chunk": 6, "pointer": 2}, "0.8", 0),
        ("density", {"chunk": 4, "pointer": 2}, "0.66", 0),
        ("matches", {"text": "aaaaa", "pattern": "aa"}, "1 3", 0.5),
        ("matches", {"text": "aaaaa", "pattern": "aa"}, "none", 0),
        ("invent", {"table": "0 1 1 2 3"}, "abab ", 0),
        ("invent", {"table": "0 1 1 1 1"}, "'abc'", 0),
    ],
)
def test_substance_does(kind, inputs, typed, score):
    assert quizzer.grade(quizzer.solve(kind, **inputs), typed)["score"] == pytest.approx(score)


def test_options_by_letter_or_by_value():
    question = quizzer.solve("kmp-count", text="abaabaabcabaabc", pattern="abaabc") | {"options": [9, 10, 12, 15]}
    expected = dict.fromkeys(["b", "Ｂ", "(B)", "B.", "选B", "10"], "correct") | {"d": "wrong"}
    expected |= dict.fromkeys(["e", "ab", "11"], "unreadable")
    assert {typed: quizzer.grade(question, typed)["verdict"] for typed in expected} == expected
    assert quizzer.grade(question, "d")["mistakes"] == ["bf-for-kmp"]


SAMPLES = [
    *problems(*GENERATED, count=40),
    *problems(count=12, form="choice"),
    *problems("blank", "true-false", count=4),
]
NEARLY = st.text("0123456789 -,;/.%=[]()ijnextval，。－次无²'\n", max_size=24)


@given(st.text() | NEARLY | st.lists(st.integers(-3, 30), max_size=12).map(str))
def test_any_text_gets_a_verdict(text):
    for problem in SAMPLES:
        grade = mark(problem, text)
        assert 0 <= grade.score <= 1
        assert (grade.verdict == "correct") == (grade.score == 1)
        assert verdict_line(problem, grade, ZH).text
        assert all(diagnosis(problem, grade, EN))
