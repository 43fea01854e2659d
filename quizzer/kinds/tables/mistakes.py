"""The mistakes that are made in tables. `faulty` works out what each makes of a pattern."""

from quizzer.kinds import mistakes as common
from quizzer.language import Phrase
from quizzer.questions.mistakes import Rule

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
