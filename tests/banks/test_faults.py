import pytest

from tests.support import EN, ZH, bank_of

NEXT = "- kind: next\n  pattern: abaabc\n"
COUNT = "- kind: kmp-count\n  text: aabaaaba\n  pattern: aaab\n"
CHOICE = "- kind: choice\n  prompt: p\n"


@pytest.mark.parametrize(
    ("text", "line", "mend"),
    [
        (NEXT + "  answer: -100112", 3, "add `base: 0`"),
        (NEXT + "  answer: 010213", 3, "`kind: nextval`"),
        (NEXT + "  answer: 011213", 3, "a one-letter border missed"),
        (NEXT + "  answer: 0112", 3, "0 1 1 2 2 3"),
        (COUNT + "  answer: 10", 4, "`counting: steps`"),
        (COUNT + "  options: [7, 8]", 4, "the answer is 9"),
        (COUNT + "  options: [9, 9次, 8]", 4, "A, B are all right"),
        (COUNT + "  options: [9, 8, 8]", 4, "B and C are the same"),
        (COUNT + "  options: [9, 8]\n  answer: B", 5, "A. 9"),
        (COUNT + "  options: [9, 8]\n  answer: 8", 5, "A. 9"),
        (COUNT + "  pos: 9", 4, "between 1 and 8"),
        (CHOICE + "  options: [b, a, c]\n  answer: a", 4, "{letter: a}"),
        (CHOICE + "  options: [x, y]\n  answer: C", 4, "A to B"),
        (CHOICE + "  options: [x, y，z]\n  answer: A", 3, "full-width comma"),
        (CHOICE + "  options: [next[j], j]\n  answer: A", 3, "quotes"),
        (CHOICE + "  options: [x, y]", 1, "no answer"),
        (NEXT + "  pattern: ab", 3, "line 2"),
        (NEXT + "  id: a\n" + NEXT + "  id: a", 6, "line 3"),
        ("- kind: nxet\n  pattern: ab", 1, "Did you mean next?"),
        ("- kind: next\n  patern: ab", 2, "Did you mean pattern?"),
        ("- kind: next\n  pattern: ab #ab", 2, "'ab #ab'"),
        ("- kind: next\n  pattern: ab # a", 2, "'ab # a'"),
        ("- kind: next\n  pattern: #ab", 2, "quotes"),
        ("- kind: next\n  pattern: *ab", 2, "quotes"),
        ("- kind: next\n  pattern: &a b", 2, "quotes"),
        ("- kind: next\n  pattern: 'ab", 2, "never closed"),
        ("- kind: next\n\tpattern: ab", 2, "tab"),
        ("- kind: next\n\u3000pattern: ab", 2, "full-width space"),
        (NEXT + "    answer：011223", 3, "indented too far"),
        (NEXT + "  prompt: pad with # signs", 3, "quotes"),
        (NEXT + '  prompt: "ends in \\0"', 3, "single quotes"),
        (NEXT + "  generate: 2", 2, "Remove one"),
        (NEXT + "  length: 5", 3, "add generate"),
        ("- {kind: next, generate: 50, length: 3, alphabet: ab}", 1, "runs out after 4"),
        ("- kind: next\n  pattern: !!python/object/apply:os.mkdir ran", 2, "special meaning"),
        ("version: 2\nfuture: 1\nquestions:\n" + NEXT, 1, "Upgrade"),
        (NEXT + "---\n" + NEXT, 4, "second document"),
        ("", 1, "No questions"),
        (CHOICE + "  options:\n    - x\n      y\n    - z\n  answer: B", 4, "several lines"),
        (CHOICE + "  options: [O(n), O(m,n), O(1)]\n  answer: C", 3, "split an option"),
        (CHOICE + "  options: [i=1,j=0, i=5,j=2]\n  answer: B", 3, "split an option"),
        ("- kind: blank\n  prompt: ____\n  answer: [0,1,1,2]", 3, "answer: 0 1 1 2"),
        ("- kind: blank\n  prompt: ____ and ____\n  answer: [x, y]", 3, "blanks: [x, y]"),
        ("- kind: next\n  pattern: abaab\u3000# 注释", 2, "stray"),
        ("- kind: next\n  pattern: “abab", 2, "stray"),
        ("- kind: next\n  pattern: abab，", 2, "stray"),
        (NEXT + '  prompt: "open\n' + NEXT + '  prompt: shut"', 3, "never closed"),
        (NEXT + "  code: a;\n    b;", 3, "code: |"),
        (NEXT + "  答案：011223", 3, "Did you mean answer?"),
        ("questions:\n  - kind: next\n    pattern: a\n  kind: next\n    pattern: b", 4, "dash"),
        (NEXT + "answer: 011223", 3, "not indented far enough"),
        ("- {kind: next, generate: 1, alphabet: 3}", 1, "not their number"),
    ],
)
def test_a_fault_has_its_line_and_its_mend(text, line, mend):
    bank = bank_of(text)
    (error,) = bank.report(EN)
    assert error.startswith(f"bank.yaml:{line}: ") and mend in error
    assert bank.report(ZH) != [error] and bank.entries == []


def test_one_syntax_error_hides_no_other():
    text = "questions:\n- kind: next\n  pattern: [ab\n- kind: nxt\n  pattern: ab\n- kind: next\n  pattern: 'a' b\n"
    assert [fault.line for fault in bank_of(text + NEXT + "  answer: 000000\n  base: 2").faults] == [3, 4, 7, 10, 11]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{k}: &a{k} [{', '.join([f'*a{k - 1}'] * 9)}]\n" for k in range(1, 12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{k}: &a{k} [*a{k - 1}]\n" for k in range(1, 99))


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("#" * (20 * 2**20 + 1), "20 MB"),
        ("questions: " + "[" * 100_000, "50 levels"),
        (CHAIN, "50 levels"),
        (BOMB, "4,000,000"),
        ("- {kind: next, generate: 50001}", "50,000"),
        ("- &a {kind: next, pattern: a}\n" + "- *a\n" * 50_000, "50,000"),
    ],
    ids=["size", "nesting", "nested-aliases", "aliases", "generate", "questions"],
)
def test_limits_are_named(text, limit):
    assert limit in bank_of(text).report(EN)[-1]
