"""Files as teachers save and type them give what a clean one gives."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizzer.kinds import problem_of
from quizzer.questions.grading import mark
from tests.support import EN, ZH, bank_of

CLEAN = """\
title: 串的练习
questions:
  - kind: nextval
    pattern: aaaab
    answer: 00004
  - kind: matches
    text: 0101010
    pattern: 010
    answer: [1, 3, 5]
  - kind: true-false
    prompt: 空格串的长度为 0。
    answer: 错
  - kind: choice
    prompt: 求 next[j] 时要看 T[j] 吗？
    options: [yes, no, 不一定]
    answer: B
    tags: [概念, 作业]
"""


def questions(text):
    bank = bank_of(text)
    assert bank.report(EN) == []
    return [entry.question for entry in bank.entries]


def test_scalars_stay_as_typed():
    _, matches, true_false, choice = questions(CLEAN)
    assert matches.inputs == {"text": "0101010", "pattern": "010"}
    assert (true_false.key, choice.key, choice.options[1]) == (False, (1,), ("no", "no"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gbk", "gb18030"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    assert questions(CLEAN.replace("\n", ending).encode(encoding)) == questions(CLEAN)


@pytest.mark.parametrize(
    ("text", "encoding", "name"),
    [
        ("Une chaîne vide est égale à elle-même.", "cp1252", "Windows-1252"),
        ("Größe prüfen", "cp1252", "Windows-1252"),
        ("空字串的長度是零，這是一個定義。", "big5", "Big5"),
        ("空の文字列の長さはゼロです。", "shift_jis", "Shift-JIS"),
        ("空の文字列の長さはゼロです。", "euc_jp", "EUC-JP"),
        ("빈 문자열의 길이는 영입니다", "euc_kr", "EUC-KR"),
        ("Пустая строка", "cp1251", "encoding"),
    ],
)
def test_another_encoding_is_refused_by_name(text, encoding, name):
    (error,) = bank_of(f"questions:\n- kind: true-false\n  prompt: {text}\n  answer: y\n".encode(encoding)).report(EN)
    assert error.startswith("bank.yaml:3:") and name in error


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("- kind: nextval", "- KIND: NextVal"),
        ("- kind: nextval", "- kind：nextval"),
        ("kind: true-false", "kind: True_False"),
        ("pattern: aaaab", "pattern:aaaab"),
        ("pattern: aaaab", "pattern： “aaaab”"),
        ("pattern: aaaab", "pattern: aaaab\u3000"),
        ("pattern: aaaab", "pattern: aaaab  # from the book"),
        ("pattern: aaaab", "pattern: aaaab #教材例题"),
        ("questions:", "Questions："),
        ("00004", "[0，0，0，0，4]"),
        ("00004", "0 0 0 0 4"),
        ("00004", "nextval[] = 【0、0、0、0、4】"),
        ("[1, 3, 5]", "1，3，5"),
        ("answer: 错", "answer: No"),
        ("answer: 错", "answer: ×"),
        ("[yes, no, 不一定]", "[yes，no，不一定]"),
        ("[yes, no, 不一定]", "【yes，no，不一定】"),
        ("[yes, no, 不一定]", "[A. yes, B. no, C. 不一定]"),
        ("[yes, no, 不一定]", "{A: yes, B: no, C: 不一定}"),
        ("answer: B", "answer: ｂ"),
        ("answer: B", "answer: no"),
        ("answer: B", "answer: B. no"),
        ("[概念, 作业]", "概念，作业"),
    ],
)
def test_slips_with_one_meaning_are_read_as_meant(clean, typed):
    assert questions(CLEAN.replace(clean, typed)) == questions(CLEAN)


def test_a_colon_in_a_prompt_and_the_text_of_a_block_are_kept():
    (question,) = questions(
        "- kind: blank\n  prompt: Note: it's ____\n  code: |\n    answer：x\n    \tj++; # y\n  answer: 1\n"
    )
    assert (question.prompt[0], question.code[0]) == ("Note: it's ____", "answer：x\n\tj++; # y")


def test_quotes_in_a_prompt_and_code_without_its_bar():
    (question,) = questions(
        "- kind: blank\n  prompt: 'ab'是'abc'的____\n  code:\n    #define N 9\n    int a;\n  answer: 【子串，前缀】\n"
    )
    assert (question.prompt[0], question.code[0]) == ("'ab'是'abc'的____", "#define N 9\nint a;")
    assert [zh for zh, _ in question.key] == ["子串", "前缀"]


def test_gbk_that_is_also_valid_utf8():
    assert questions("- {kind: blank, prompt: p, answer: 模式}".encode("gbk"))[0].key == (("模式", "模式"),)


def test_a_teachers_prompt_hides_nothing_that_the_key_depends_on():
    (question,) = questions("- {kind: slide, pattern: aabaab, algorithm: nextval, j: 5, prompt: How far?}")
    assert "nextval, how far does it slide right after a mismatch at j = 5" in problem_of(question).stem(EN)[1].text


def test_aliases_merges_and_the_files_base():
    first, second = questions("base: 0\nquestions:\n- &a {kind: next, pattern: ab}\n- {<<: *a, base: 1}\n")
    assert (first.base, second.base, second.inputs) == (0, 1, {"pattern": "ab"})


def test_json_is_a_bank_too():
    assert questions(json.dumps({"questions": [{"kind": "next", "pattern": "ab"}]}, indent=2))[0].kind == "next"


def test_written_questions_are_marked():
    several, blank, number = map(
        problem_of,
        questions(
            "- {kind: choice, prompt: p, options: [w, x, y, z], answer: [A, y]}\n"
            "- {kind: blank, prompt: p, answer: [模式匹配, {zh: 串匹配, en: matching}]}\n"
            "- {kind: blank, prompt: p, answer: 3/4}\n"
        ),
    )
    assert [mark(several, typed).score for typed in ("AC", "c,a", "a", "ab")] == [1, 1, 0.5, 0]
    assert [mark(blank, typed).score for typed in ("“串匹配”", "matching", "匹配")] == [1, 1, 0]
    assert [mark(number, typed).score for typed in ("75%", "0.7")] == [1, 0]


RICH = (
    CLEAN
    + """\
  - kind: expression
    expression: Concat(s,'x')
    let: {s: ab}
    options: [abx, ab]
    answer: {letter: A}
  - {kind: mismatch, generate: 2, length: 4, alphabet: ab, id: r, points: 2}
  - kind: blank
    prompt: {zh: 甲, en: "b"}
    answer: [1]
"""
)
DAMAGE = st.text(max_size=3) | st.sampled_from(
    [
        *"\n\t:：-#[]{}'\"&*!|>，　?,\\%@",
        "\n- ",
        "\n    ",
        "&a ",
        "*a",
        "<<: ",
        "[]",
        "{}",
        "---\n",
        "!!binary ",
        "\n    base: 0",
    ]
)


@settings(max_examples=600)
@given(st.lists(st.tuples(st.integers(0, len(RICH)), st.integers(0, 12), DAMAGE), min_size=1, max_size=4))
def test_a_damaged_bank_gives_only_located_errors(cuts):
    text = RICH
    for at, length, new in cuts:
        text = text[:at] + new + text[at + length :]
    bank = bank_of(text)
    assert bool(bank.entries) != bool(bank.faults)
    assert all(1 <= fault.line <= len(text.splitlines()) + 1 for fault in bank.faults)
    assert len(bank.report(ZH)) == len(bank.report(EN))
    assert all(problem_of(entry.question).explanation(EN) for entry in bank.entries if not entry.generate)


@given(st.binary(max_size=60))
def test_so_do_any_bytes(data):
    assert all(line.startswith("bank.yaml:") for line in bank_of(data).report(EN))
    assert bank_of(data).faults
