"""A mark is a key only where it is the file's habit. In a file's text, ~ stands for a line break."""

import pytest

from tests.importing.test_layouts import FOUR, text

RED, BLUE = "<font color=red>{}</font>", "<font color=blue>{}</font>"
ON_OPTIONS = [RED, BLUE, "**{}**", "<u>{}</u>", "{} √"]
IN_GAPS = ["<u>{}</u>", "___{}___", RED, "（{}）", "（ {} ）", "【{}】", f"___{RED}___"]


def choices(mark, marked, keyed=()):
    """`marked` has a letter or a space for each question."""
    lines = []
    for k, own in enumerate(marked, 1):
        options = (
            f"{letter}. {mark.format(word) if letter == own else word}"
            for letter, word in zip("ABC", "甲乙丙", strict=True)
        )
        lines += [f"{k}. 第 {k} 种串是（ ）", *options, *["答案：C"] * (k in keyed)]
    return text("~".join(lines))


def blanks(*stems):
    return text("~".join(["一、填空题", *(f"{k}. 第 {k} 种串的长度是{stem}。" for k, stem in enumerate(stems, 1))]))


@pytest.mark.parametrize("mark", ON_OPTIONS)
def test_on_options(imported, mark):
    def keys(*arguments):
        return imported(choices(mark, *arguments), ending=".md").keys

    assert keys("BA B") == ["3:B", "3:A", "3:B"]
    assert keys("B") == keys("BA   ") == keys("AAAAAA") == []
    assert keys("B    ", range(1, 6)) == ["3:C"] * 5
    assert keys("BAC", [1, 3]) == ["3:A", "3:C"]


@pytest.mark.parametrize("mark", IN_GAPS)
def test_in_gaps(imported, mark):
    habit = imported(blanks(mark.format(120), mark.format("n")), ending=".md")
    assert (habit.keys, habit.prompts[0]) == (["120", "n"], "第 1 种串的长度是____。")
    alone = imported(blanks(mark.format(120), "____", "____"), ending=".md")
    assert alone.keys == [] and "does not mark its keys so" in alone.doubts[0]


@pytest.mark.parametrize("labels", [["(1)", "(2)"], ["①", "②"], ["1", "2"], ["A", "B"], ["【1】", "【2】"]])
@pytest.mark.parametrize("together", [True, False])
def test_the_labels_of_gaps_are_no_keys(imported, labels, together):
    gaps = [f"<u> {label} </u>" for label in labels]
    stems = ["和".join(gaps)] * 3 if together else gaps
    assert imported(blanks(*stems)).keys == []
    listed = "参考答案\n" + "".join(f"{k}. {'甲；乙' if together else '甲'}\n" for k in range(1, len(stems) + 1))
    assert set(imported(blanks(*stems) + listed).keys) == {"甲；乙" if together else "甲"}


def test_labels_in_one_question_of_a_file_that_underlines_its_keys(imported):
    assert imported(blanks("<u>7</u>", "<u>n</u>", "<u>1</u>、<u>2</u>和<u>3</u>", "<u>9</u>")).keys == ["7", "n", "9"]


def test_gaps_that_are_filled_in_two_ways(imported):
    assert imported(blanks("___甲___", "___乙___", "<u>丙</u>或___丁___")).keys == ["甲", "乙"]


def test_one_underline_through_two_gaps(imported):
    assert imported(blanks("<u>__2__、__5__</u>", "<u>  9  、  4  </u>")).keys == ["2；5", "9；4"]


def test_a_link_and_a_remark_in_code_are_no_keys(imported):
    code = f"如下~int n = 0; // {RED.format('计数')}~return n;"
    assert imported(blanks(RED.format(7), RED.format("n"), code), ending=".md").keys == ["7", "n"]
    assert imported(choices("[{}](https://example.org)", "BAB"), ending=".md").keys == []


def test_words_between_rules(imported):
    assert imported(blanks("____空串____", "_N__")).keys == ["空串", "N"]
    assert imported(blanks("____和____", "____称为____")).keys == []


def test_a_key_after_the_stem(imported):
    assert imported(text(f"1. 串的特点是：B~{FOUR}~2. 栈的特点是 C~{FOUR}")).keys == ["4:B", "4:C"]
    one = imported(text(f"1. 入栈的元素是：B~{FOUR}~答案：A~2. 栈是~{FOUR}~答案：C"))
    assert (one.keys, one.prompts[0]) == (["4:A", "4:C"], "入栈的元素是：B")
