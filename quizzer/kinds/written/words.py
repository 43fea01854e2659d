"""Sentences about written questions."""

from quizzer.language import Phrase

CHOICE_SEVERAL = Phrase("本题有多个正确选项。", "More than one option is right.")
CHOICE_HINT = Phrase("可以排除 {letter} 项。", "You can rule out {letter}.")
TRUE_FALSE_RULE = Phrase("判断上述说法的对错。", "True or false?")
TRUE_FALSE_HINT = Phrase(
    "回到定义，再用空串、单个字符这类最简单的例子试一试。",
    "Go back to the definition, and try the smallest cases: an empty string, a single character.",
)
BLANK_HINT = Phrase("答案有 {length} 个字符。", "The answer has {length:character|characters}.")
BLANKS_HINT = Phrase("各空依次有 {lengths} 个字符。", "The blanks have {lengths} characters.")
ANY_ORDER = Phrase("各空不分先后。", "The blanks may come in any order.")
NOT_THE_SOLVERS = Phrase(
    "答案与程序算出的不同：base 为 {base} 时应为 {right}。请更正答案或 base；若题目问的不是这张表，请删去 solver 和 pattern。",
    "The key is not the solver's, which in base {base} is {right}. Mend it or the base; if the question asks something else, delete solver and pattern.",
)
