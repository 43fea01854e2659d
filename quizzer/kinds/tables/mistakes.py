"""Faulty solvers for the tables."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from quizzer.kinds import mistakes as common
from quizzer.kinds.tables.conventions import DEFINITIONS, from_borders, plus_one, rebased
from quizzer.language import Msg, Phrase
from quizzer.questions.mistakes import Mistake, Rule
from quizzer.strings.tables import Table, borders

IN_BASE_0 = common.OTHER_BASE.worded(
    Phrase(
        "这是位置从 0 开始编号时的 {name}。本题从 1 开始编号，每个值都要加 1。",
        "That is {name} for base 0. Here positions start at 1, so every value is one more.",
    )
)
IN_BASE_1 = common.OTHER_BASE.worded(
    Phrase(
        "这是位置从 1 开始编号时的 {name}。本题从 0 开始编号，每个值都要减 1。",
        "That is {name} for base 1. Here positions start at 0, so every value is one less.",
    )
)
ZERO_FIRST = Rule(
    "zero-first",
    Phrase("把首项的 -1 写成 0", "0 in place of -1"),
    Phrase(
        "从 0 开始编号时 {name}[0] = -1，表示 i 要后移；若写成 0，就会反复比较同一对字符。",
        "In base 0, {name}[0] = -1 tells i to move on; with 0 the same two characters would be compared for ever.",
    ),
)
ZERO_THEN_BASE_0 = ZERO_FIRST.worded(
    Phrase(
        "第一项的 0 符合从 1 编号的约定，其余各项却是从 0 编号时的值。本题从 1 开始编号，相等前后缀的长度还要加 1。",
        "The first cell is 0, as in base 1, but the rest are base 0 values. Here positions start at 1, so add 1 to each border's length.",
    )
)
NEXTVAL_FOR_NEXT = common.NEXTVAL_FOR_NEXT.worded(
    Phrase(
        "next[j] 只取决于 T[j] 之前的字符，不必因 T[j] = T[next[j]] 而修正。",
        "next[j] depends only on what stands before T[j], and is kept even if T[j] = T[next[j]].",
    )
)
NEXT_FOR_NEXTVAL = common.NEXT_FOR_NEXTVAL.worded(
    Phrase("求出 next 之后还要逐项修正。{asked}", "Once next is written, it must still be improved. {asked}")
)
NOT_IMPROVED = common.NEXT_FOR_NEXTVAL.worded(Phrase("不能照抄 next[j]。", "next[j] cannot be kept here."))
PARTIAL_MATCH = Rule(
    "partial-match",
    Phrase("写成了部分匹配值", "the partial-match table instead"),
    Phrase(
        "部分匹配值是各前缀的最长相等前后缀长度本身，而本题中：{asked}",
        "It holds the border lengths themselves. But here: {asked}",
    ),
)
FAILURE = Rule(
    "failure",
    Phrase("写成了失效函数", "the failure function instead"),
    Phrase(
        "失效函数等于部分匹配值减 1，而本题中：{asked}",
        "It holds each border length minus 1. But here: {asked}",
    ),
)
NEXT_TABLE = Rule(
    "next-table",
    Phrase("写成了 next 数组", "the next array instead"),
    Phrase(
        "next[j] 只看位置 j 之前的字符，各项因此向右错开了一位。{asked}",
        "next[j] looks only before j, and so stands one cell to the right. {asked}",
    ),
)
UNSHIFTED = Rule(
    "unshifted",
    Phrase("部分匹配值没有右移", "the row not shifted"),
    Phrase(
        "部分匹配值除了加 1，还要右移一位：next[j] 只看位置 j 之前的字符，不含 T[j]。",
        "The partial-match row must be shifted as well as raised by 1: next[j] looks only before j, and leaves T[j] out.",
    ),
)
ROWS_SWAPPED = Rule(
    "rows-swapped",
    Phrase("两行写反", "the rows swapped"),
    Phrase("第一行是 next，第二行才是 nextval。", "next comes first, then nextval."),
)
ONE_HOP = Rule(
    "one-hop",
    Phrase("求 nextval 只回退一次", "one hop only in nextval"),
    Phrase(
        "next[next[j]] 处的字符可能仍与 T[j] 相同，所以应取已经修正过的 nextval[next[j]]。",
        "The character at next[next[j]] may equal T[j] too, so take nextval[next[j]], which is already improved.",
    ),
)
VALUES_COMPARED = Rule(
    "values-compared",
    Phrase("比较了数值而不是字符", "values compared, not characters"),
    Phrase(
        "要比较的是字符 T[j] 与 T[next[j]]，而不是表中的数值。",
        "Compare the characters T[j] and T[next[j]], not the values in the table.",
    ),
)
ONE_LETTER_BORDER = Rule(
    "one-letter-border",
    Phrase("漏掉长度为 1 的相等前后缀", "a one-letter border missed"),
    Phrase(
        "子串的首尾字符相同时，相等前后缀的长度至少是 1。",
        "When a string's first and last characters are the same, its border is at least 1 long.",
    ),
)
NO_OVERLAP = Rule(
    "no-overlap",
    Phrase("误以为前后缀不能重叠", "prefix and suffix not overlapped"),
    Phrase(
        "前缀与后缀可以重叠，只要不是串本身即可，如 'ababa' 的最长相等前后缀是 'aba'。",
        "Prefix and suffix may overlap, as long as they are not the whole string: the border of 'ababa' is 'aba'.",
    ),
)
START_OVER = Rule(
    "start-over",
    Phrase("不能延长时直接从头开始", "starting over, not falling back"),
    Phrase(
        "最长的相等前后缀不能延长时，应先试次长的（即令 k = next[k]），它仍有可能延长。",
        "When the longest border cannot be extended, try the next shorter one (k = next[k]): it may still extend.",
    ),
)
SHORTER_BORDER = Rule(
    "shorter-border",
    Phrase("取的不是最长的相等前后缀", "a border that is not the longest"),
    Phrase(
        "相等前后缀可能不止一对，要取最长的；取短了，模式串会滑得太远而漏掉匹配。",
        "A string may have several borders, and the longest counts: a shorter one slides the pattern too far and can miss a match.",
    ),
)
COUNTING_UP = Rule(
    "counting-up",
    Phrase("不看字符，逐项加 1", "counting up whatever the characters"),
    Phrase(
        "只有当新增的字符与前缀的下一个字符相同时，相等前后缀才延长一位；否则就要回退。",
        "A border grows only if the new character equals the one that follows the prefix. Otherwise it falls back.",
    ),
)
PREVIOUS_PLUS_ONE = Rule(
    "previous-plus-one",
    Phrase("回退后仍取前一项加 1", "the previous cell plus one after falling back"),
    Phrase(
        "回退之后，延长的是那个较短的前后缀，应在它的长度上加 1，而不是在前一项上加 1。",
        "After a fallback it is the shorter border that grows. Add 1 to its length, not to the previous cell.",
    ),
)
ONE_FALLBACK = Rule(
    "one-fallback",
    Phrase("只回退一次", "falling back once only"),
    Phrase(
        "回退一次后若字符仍不相同，还要继续回退，直到字符相同或无处可退（代码中是 while，不是 if）。",
        "If the characters still differ after one fallback, fall back again, until they agree or no border is left: while, not if.",
    ),
)
SHIFTED = Rule(
    "shifted",
    Phrase("整行错开了一位", "the row shifted by a cell"),
    Phrase("每个值都要写在它自己的 j 下面。{asked}", "Each value belongs under its own j. {asked}"),
)

_CONFUSIONS: dict[str, list[tuple[Rule, str, int | None]]] = {
    "next": [(NEXTVAL_FOR_NEXT, "nextval", None), (PARTIAL_MATCH, "partial-match", 1), (FAILURE, "failure", 1)],
    "nextval": [(NEXT_FOR_NEXTVAL, "next", None), (PARTIAL_MATCH, "partial-match", 1), (FAILURE, "failure", 1)],
    "partial-match": [(NEXT_TABLE, "next", 1), (NEXT_TABLE, "next", 0), (FAILURE, "failure", 1)],
    "failure": [(PARTIAL_MATCH, "partial-match", 1), (NEXT_TABLE, "next", 0), (NEXT_TABLE, "next", 1)],
}
"""For each table: a rule, the table given instead, and its base if not the question's."""


def table_mistakes(name: str, pattern: str, base: int, extended: bool, right: Table) -> Iterator[Mistake[Table]]:
    b, definition = borders(pattern), Msg(DEFINITIONS[name], plus=plus_one(base))
    table = partial(from_borders, name, pattern, base=base, extended=extended)
    if name in ("next", "nextval"):
        other = table(b, base=1 - base)
        yield (IN_BASE_0 if base else IN_BASE_1).gives(other, name=name)
        zero_based = other if base else right
        for value in (0, *zero_based[1:]), tuple([max(cell, 0) for cell in zero_based]):
            yield (ZERO_THEN_BASE_0 if base else ZERO_FIRST).gives(value, name=name)
    for rule, other_name, other_base in _CONFUSIONS[name]:
        value = from_borders(other_name, pattern, b, base if other_base is None else other_base, extended)
        if len(value) == len(right):
            yield rule.gives(value, asked=definition)
    if name == "next" and base and not extended:
        yield UNSHIFTED.gives(tuple([length + 1 for length in b]))
    yield SHIFTED.gives((right[0], *right[:-1]), asked=definition)
    if name == "nextval":
        next_ = from_borders("next", pattern, b, 1, extended)
        hopped = rebased(one_hop(pattern, next_), base)
        yield _slip(ONE_HOP, hopped, lambda: hopped, right)
        # A cell never equals the cell that it points to, so comparing values changes nothing.
        yield VALUES_COMPARED.gives(rebased(next_, base))
    for rule, throughout, at_each in faulty_borders(pattern):
        yield _slip(rule, table(throughout), partial(table, at_each), right)


def _slip(rule: Rule, throughout: Table, at_each: Callable[[], Table], right: Table) -> Mistake[Table]:
    """A rule that may have been followed in only some cells. It must explain the first from right ones before it."""

    def fits(given: Table) -> bool:
        wrong = [k for k, cell in enumerate(right) if given[k] != cell]
        alone = at_each()
        return given[wrong[0]] == alone[wrong[0]] and all(given[k] in (throughout[k], alone[k]) for k in wrong)

    return Mistake(rule, throughout, Msg(rule.why), fits)


def one_hop(pattern: str, next_: Table) -> Table:
    """nextval with next[next[j]] in place of nextval[next[j]]."""
    pairs = zip(pattern, next_, strict=False)
    return (*[next_[k - 1] if k and char == pattern[k - 1] else k for char, k in pairs], *next_[len(pattern) :])


class FaultyBorders(NamedTuple):
    rule: Rule
    throughout: Table
    """Each length built on the faulty one before it."""
    at_each: Table
    """Each length built on the right one before it."""


@lru_cache(maxsize=4)
def faulty_borders(pattern: str) -> tuple[FaultyBorders, ...]:
    b = borders(pattern)

    def without_overlap(k: int) -> int:
        length = b[k]
        while 2 * length > k + 1:
            length = b[length - 1]
        return length

    def shortest(length: int) -> int:
        while length and b[length - 1]:
            length = b[length - 1]
        return length

    def by_cell(rule: Rule, lengths: list[int]) -> FaultyBorders:
        return FaultyBorders(rule, tuple(lengths), tuple(lengths))

    def by_recurrence(rule: Rule, then: Callable[[int, int], int]) -> FaultyBorders:
        """`then(k, before)` is the length at index k, given the one before it."""
        throughout = [0]
        for k in range(1, len(pattern)):
            throughout.append(then(k, throughout[-1]))
        return FaultyBorders(rule, tuple(throughout), (0, *[then(k, b[k - 1]) for k in range(1, len(pattern))]))

    def extend(k: int, length: int, otherwise: int) -> int:
        return length + 1 if pattern[k] == pattern[length] else otherwise

    def fall_once(k: int, before: int) -> int:
        return extend(k, before, extend(k, b[before - 1], 0) if before else 0)

    in_a_program = _if_for_while(pattern)
    found = (
        by_cell(ONE_LETTER_BORDER, [length if length > 1 else 0 for length in b]),
        by_cell(NO_OVERLAP, [without_overlap(k) for k in range(len(b))]),
        by_recurrence(START_OVER, lambda k, before: extend(k, before, extend(k, 0, 0))),
        by_recurrence(START_OVER, lambda k, before: extend(k, before, 0)),
        by_cell(SHORTER_BORDER, [shortest(length) for length in b]),
        by_cell(SHORTER_BORDER, [length and (b[length - 1] or length) for length in b]),
        by_recurrence(PREVIOUS_PLUS_ONE, lambda k, before: before + 1 if b[k] else 0),
        by_recurrence(COUNTING_UP, lambda k, before: before + 1),
        by_recurrence(ONE_FALLBACK, fall_once),
        *(FaultyBorders(ONE_FALLBACK, lengths, _first_change(lengths, b)) for lengths in in_a_program),
    )
    return tuple([one for one in found if one.throughout != b])


def _if_for_while(pattern: str) -> tuple[Table, Table]:
    """The usual program with `if` for `while`: as it records only matches, and as it records every k."""
    matches, every, k = [0], [0], 0
    for char in pattern[1:]:
        if k and char != pattern[k]:
            k = every[k - 1]
        agrees = char == pattern[k]
        if agrees:
            k += 1
        matches.append(k if agrees else 0)
        every.append(k)
    return tuple(matches), tuple(every)


def _first_change(lengths: Table, b: Table) -> Table:
    k = next((k for k, length in enumerate(lengths) if length != b[k]), 0)
    return (*lengths[: k + 1], *b[k + 1 :])
