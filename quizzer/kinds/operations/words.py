"""Sentences about operations and substrings."""

from quizzer.wording import Phrase

TASK = Phrase("求下式的值。", "What is the value of this expression?")
TASK_WITH = Phrase("设 {given}，求下式的值。", "Let {given}. What is the value of this expression?")
RULE = Phrase(
    "位置从 {base} 开始编号，空格也是字符；各运算只返回结果，不改变变量。",
    "Positions start at {base}, spaces count, and no operation changes a variable.",
)
RULE_SUBSTRING = Phrase(
    "SubString(S,pos,len) 从 pos 起取 len 个字符。", "SubString(S,pos,len) takes len characters from pos."
)
RULE_INDEX = Phrase(
    "Index(S,T,pos) 从 pos（含）起查找，省略 pos 则从头查找，找不到时返回 {absent}。",
    "Index(S,T,pos) searches from pos inclusive (without pos, from the start), and is {absent} if T is absent.",
)
RULE_REPLACE = Phrase(
    "Replace(S,T,V) 从左向右用 V 替换 S 中所有不重叠的 T，换入的字符不再参与匹配。",
    "Replace(S,T,V) turns every T into V, from the left, without overlap or rescanning.",
)
RULE_STRINSERT = Phrase("StrInsert(S,pos,T) 在位置 pos 之前插入 T。", "StrInsert(S,pos,T) inserts T before pos.")
RULE_STRDELETE = Phrase(
    "StrDelete(S,pos,len) 从 pos 起删去 len 个字符。", "StrDelete(S,pos,len) removes len characters from pos."
)
RULE_STRCOMPARE = Phrase(
    "StrCompare 按字符编码比较，结果取 -1、0 或 1。", "StrCompare goes by character code and gives -1, 0 or 1."
)
RULE_CLIP = Phrase("子串超出串尾时，取到串尾为止。", "A substring that runs past the end stops there.")
HINT = Phrase(
    "从最内层的运算算起，每算一步就把结果写下来，并重新标出位置。",
    "Start with the innermost operation. Write each result down, and number its positions afresh.",
)
ORDER = Phrase("由内向外、从左到右逐步求值：", "Work from the inside out, and from left to right:")
TOGETHER = Phrase("完整的求值过程：", "Put together:")
PARTS = Phrase("{why}{call} 应为 {ours}，而不是 {theirs}。", "{why} {call} is {ours}, not {theirs}.")
BAD = Phrase("表达式有误：{trouble}", "The expression has no value: {trouble}")

SUBSTRINGS_TASK = Phrase("串 S = {text} 有多少个子串？", "How many substrings does S = {text} have?")
SUBSTRINGS_DISTINCT = Phrase("值相同的子串只算一个。", "Equal substrings count once.")
SUBSTRINGS_BY_POSITION = Phrase(
    "值相同而位置不同的子串分别计数。", "Count by position: equal substrings in different places each count."
)
SUBSTRINGS_EMPTY = Phrase("空串计为一个子串。", "The empty string counts, once.")
SUBSTRINGS_NO_EMPTY = Phrase("不包括空串。", "The empty string does not count.")
SUBSTRINGS_WHOLE = Phrase("包括 S 本身。", "S itself counts.")
SUBSTRINGS_NO_WHOLE = Phrase("不包括 S 本身。", "S itself does not count.")
SUBSTRINGS_HINT = Phrase(
    "按长度分类：长度为 n 的串中，长度为 k 的子串有 n - k + 1 个。",
    "Go by length: a string of length n has n - k + 1 substrings of length k.",
)
SUBSTRINGS_HINT_DISTINCT = Phrase(
    "按长度分类列出子串，重复的只保留一个。", "List the substrings of each length, keeping one of each value."
)
SUBSTRINGS_HEAD = Phrase("长度,子串,个数", "length,substrings,count")
SUBSTRINGS_SUM = Phrase("非空子串（含 S 本身）共 {sum} 个。", "Non-empty ones, with S itself: {sum}.")
SUBSTRINGS_ADD_EMPTY = Phrase("加上空串，得 {total} 个。", "With the empty string: {total}.")
SUBSTRINGS_DROP_WHOLE = Phrase("去掉 S 本身，得 {total} 个。", "Without S itself: {total}.")
BOTH = Phrase("{a}{b}", "{a} {b}")
