"""Faulty solvers for the tables."""

from collections.abc import Callable, Iterator
from functools import partial

from quizzer.kinds import mistakes as common
from quizzer.kinds.tables.conventions import DEFINITIONS, from_borders, plus_one, rebased
from quizzer.questions.mistakes import Mistake, Rule
from quizzer.strings.tables import Table, borders
from quizzer.wording import Msg, Phrase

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
        "你把 -1 写成了 0。从 0 开始编号时 {name}[0] = -1，表示 i 要后移；若写成 0，就会反复比较同一对字符。",
        "You wrote 0 for -1. In base 0, {name}[0] = -1 tells i to move on; with 0 the same two characters would be compared for ever.",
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
        "这是 nextval 的值。next[j] 只取决于 T[j] 之前的字符，不必因 T[j] = T[next[j]] 而修正。",
        "That is nextval. next[j] depends only on what stands before T[j], and is kept even if T[j] = T[next[j]].",
    )
)
NEXT_FOR_NEXTVAL = common.NEXT_FOR_NEXTVAL.worded(
    Phrase("这是 next 的值，还没有修正。{asked}", "That is next, not yet improved. {asked}")
)
PARTIAL_MATCH = Rule(
    "partial-match",
    Phrase("写成了部分匹配值", "the partial-match table instead"),
    Phrase(
        "这是部分匹配值，即各前缀的最长相等前后缀长度。{asked}",
        "That is the partial-match table: the border lengths themselves. {asked}",
    ),
)
FAILURE = Rule(
    "failure",
    Phrase("写成了失效函数", "the failure function instead"),
    Phrase(
        "这是失效函数，即部分匹配值减 1。{asked}",
        "That is the failure function: the partial-match table minus 1. {asked}",
    ),
)
NEXT_TABLE = Rule(
    "next-table",
    Phrase("写成了 next 数组", "the next array instead"),
    Phrase(
        "这是 next 数组：next[j] 只看位置 j 之前的字符，各项因此向右错开了一位。{asked}",
        "That is the next array, which looks only before j and so stands one cell to the right. {asked}",
    ),
)
UNSHIFTED = Rule(
    "unshifted",
    Phrase("部分匹配值没有右移", "the row not shifted"),
    Phrase(
        "你把部分匹配值加了 1，却没有右移。next[j] 只看位置 j 之前的字符，不含 T[j]。",
        "You added 1 to the partial-match row without shifting it. next[j] looks only before j, and leaves T[j] out.",
    ),
)
ROWS_SWAPPED = Rule(
    "rows-swapped",
    Phrase("两行写反", "the rows swapped"),
    Phrase(
        "两行写反了：先写 next，再写 nextval。", "The rows are the wrong way round: next comes first, then nextval."
    ),
)
ONE_HOP = Rule(
    "one-hop",
    Phrase("求 nextval 只回退一次", "one hop only in nextval"),
    Phrase(
        "你只回退了一次，取了 next[next[j]]。那里的字符可能仍与 T[j] 相同，应取已经修正过的 nextval[next[j]]。",
        "You hopped once, to next[next[j]]. The character there may equal T[j] too, so take nextval[next[j]], which is already improved.",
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
        "你漏掉了长度为 1 的相等前后缀：子串的首尾字符相同时，长度至少是 1。",
        "You missed a one-letter border: when a string's first and last characters are the same, its border is at least 1 long.",
    ),
)
NO_OVERLAP = Rule(
    "no-overlap",
    Phrase("误以为前后缀不能重叠", "prefix and suffix not overlapped"),
    Phrase(
        "你漏掉了前缀与后缀重叠的情形。二者可以重叠，只要不是串本身即可，如 'ababa' 的最长相等前后缀是 'aba'。",
        "You did not let prefix and suffix overlap. They may, as long as they are not the whole string: the border of 'ababa' is 'aba'.",
    ),
)
START_OVER = Rule(
    "start-over",
    Phrase("不能延长时直接从头开始", "starting over, not falling back"),
    Phrase(
        "最长的相等前后缀不能延长时，你就从头开始了。应先试次长的（求 next 时即令 j = next[j]），它仍有可能延长。",
        "When the longest border could not be extended, you started over. Try the next shorter border first (j = next[j]): it may still extend.",
    ),
)
SHORTER_BORDER = Rule(
    "shorter-border",
    Phrase("取的不是最长的相等前后缀", "a border that is not the longest"),
    Phrase(
        "你找到的前后缀确实相等，但不是最长的。应从长到短依次尝试；取短了，模式串会滑得太远而漏掉匹配。",
        "You found a border, but not the longest. Try the long ones first: a shorter one slides the pattern too far and can miss a match.",
    ),
)

_CONFUSIONS: dict[str, list[tuple[Rule, str, int | None]]] = {
    "next": [(NEXTVAL_FOR_NEXT, "nextval", None), (PARTIAL_MATCH, "partial-match", 1), (FAILURE, "failure", 1)],
    "nextval": [(NEXT_FOR_NEXTVAL, "next", None), (PARTIAL_MATCH, "partial-match", 1), (FAILURE, "failure", 1)],
    "partial-match": [(NEXT_TABLE, "next", 1), (NEXT_TABLE, "next", 0), (FAILURE, "failure", 1)],
    "failure": [(PARTIAL_MATCH, "partial-match", 1), (NEXT_TABLE, "next", 0), (NEXT_TABLE, "next", 1)],
}
"""For each table: a rule, the table given instead, and its base if not the question's."""


def table_mistakes(name: str, pattern: str, base: int, extended: bool, right: Table) -> Iterator[Mistake[Table]]:
    b = borders(pattern)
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
            yield rule.gives(value, asked=Msg(DEFINITIONS[name], plus=plus_one(base)))
    if name == "next" and base and not extended:
        yield UNSHIFTED.gives(tuple([length + 1 for length in b]))
    if name == "nextval":
        next_ = from_borders("next", pattern, b, 1, extended)
        yield _slip(ONE_HOP, rebased(one_hop(pattern, next_), base), right)
        # A cell never equals the cell that it points to, so comparing values changes nothing.
        yield VALUES_COMPARED.gives(rebased(next_, base))
    for rule, wrong in _faulty_borders(pattern, b):
        if wrong != b:
            yield _slip(rule, table(wrong), right)


def _slip(rule: Rule, wrong: Table, right: Table) -> Mistake[Table]:
    def fits(given: Table) -> bool:
        return all(cell in pair for cell, pair in zip(given, zip(right, wrong, strict=True), strict=True))

    return rule.gives(wrong)._replace(fits=fits)


def one_hop(pattern: str, next_: Table) -> Table:
    """nextval with next[next[j]] in place of nextval[next[j]]."""
    pairs = zip(pattern, next_, strict=False)
    return (*[next_[k - 1] if k and char == pattern[k - 1] else k for char, k in pairs], *next_[len(pattern) :])


def _faulty_borders(pattern: str, b: Table) -> Iterator[tuple[Rule, Table]]:
    def longest(keep: Callable[[int, int], bool]) -> Table:
        """For each prefix, the longest border that `keep` allows."""
        lengths = []
        for k, length in enumerate(b, 1):
            while length and not keep(k, length):
                length = b[length - 1]
            lengths.append(length)
        return tuple(lengths)

    yield ONE_LETTER_BORDER, tuple([length if length > 1 else 0 for length in b])
    yield NO_OVERLAP, longest(lambda k, length: 2 * length <= k)
    for retry in (True, False):  # after giving up, the first character is tried again, or not
        lengths = [0]
        for char in pattern[1:]:
            lengths.append(lengths[-1] + 1 if char == pattern[lengths[-1]] else int(retry and char == pattern[0]))
        yield START_OVER, tuple(lengths)
    yield SHORTER_BORDER, longest(lambda k, length: not b[length - 1])
    yield SHORTER_BORDER, tuple([length and (b[length - 1] or length) for length in b])
