"""Sentences about importing."""

from quizzer.documents import lines
from quizzer.wording import Phrase

# Why a question is left out.
NO_KEY = Phrase("没有找到答案。", "It has no key.")
TWO_KEYS = Phrase("答案不一致：{keys}。", "Its keys disagree: {keys}.")
UNCLEAR_KEY = Phrase("无法确定答案“{key}”指的是什么。", 'It is not clear what the key "{key}" means.')
COPIES_DIFFER = Phrase("此题重复出现，且答案不一致。", "It comes more than once, with different keys.")
RANGE_MISCOUNTS = Phrase(
    "答案表中有 {numbers} 个题号，却有 {keys} 个答案。", "The list of keys gives {keys:key|keys} for {numbers} numbers."
)
UNPLACED = Phrase("无法确定这个答案属于哪一题。", "It is not clear which question this key is for.")
NOT_READ = Phrase(
    "此处疑似试题或答案，但未能识别。请加上题号；表格应有“题目”和“答案”两列。",
    "This looks like a question or a key, but was not read. Number it; a sheet needs the columns Question and Answer.",
)
SEVERAL_BRACKETS = Phrase("一道题中有多个选择空。请拆成几道题。", "It asks for several choices. Split it.")
GAPS_DIFFER = Phrase(
    "题中有 {gaps} 个空，与答案“{key}”的个数不符。请用分号隔开各空。",
    'The key "{key}" does not fit its {gaps:gap|gaps}. Put a semicolon between gaps.',
)
ODD_OPTIONS = Phrase("选项有缺漏、重复，或连在一起无法区分。", "Its options are missing, repeated or run together.")
SAME_OPTIONS = Phrase("有两个选项相同。", "Two of its options are the same.")
NO_OPTIONS = Phrase("没有找到选项。", "Its options were not found.")
NO_STEM = Phrase("没有找到题干。", "It has no stem.")
IS_ESSAY = Phrase("主观题无法自动判分。", "An essay question cannot be marked by a program.")
UNREAD = {
    lines.FORMULA: Phrase(
        "题中有公式对象。请改用普通文字输入，如 n^2。", "It has a formula object. Type it as text, such as n^2."
    ),
    lines.PICTURE: Phrase("题中有图片或文本框。", "It has a picture or a text box."),
    lines.DATE: Phrase(
        "选项或答案被 Excel 转成了日期。请把单元格设为文本后重新输入。",
        "Excel has turned an option or the key into a date. Format the cell as text and type it again.",
    ),
    lines.ERROR: Phrase(
        "有单元格被 Excel 当成了公式，未能正常显示。请把它设为文本后重新输入。",
        "Excel took a cell for a formula, and does not show it. Format the cell as text and type it again.",
    ),
    lines.HIDDEN: Phrase("题中有隐藏的文字或行。", "Some of it is hidden."),
    lines.STRUCK: Phrase("题中有带删除线的文字。", "Some of it is struck out."),
    lines.UNKNOWN: Phrase(
        "题中有无法识别的域、符号、批注、控件或数字格式。",
        "It has a field, a symbol, a note, a control or a number format that is not known.",
    ),
}
SHIFTED = Phrase(
    "此行比表头多出几列，可能有逗号未加引号。", "The row has more cells than the header; a comma may lack its quotes."
)
TOO_LONG = Phrase("此行超过 {limit} 个字符。", "The line is longer than {limit} characters.")
STEM_TOO_LONG = Phrase("题干太长，可能混入了别的内容。", "Its stem is too long; other text may have run into it.")
MISPRINT = Phrase(
    "无论按哪种约定，答案 {key} 都不正确；{pattern} 的正确结果是 {right}。",
    "The key {key} is right under no convention: for {pattern} the row is {right}.",
)

# The report, and the bank's comments.
DOUBT = Phrase("{file} {place}（{start}）：{why}", "{file}, {place} ({start}): {why}")
LEFT_OUT = Phrase("未导入（{file} {place}）：{why}", "Left out ({file}, {place}): {why}")
STRAYS_HEAD = Phrase("以下内容不属于任何一题：", "These belong to no question:")
STRAYS = Phrase(
    "另有 {count} 行（标题、说明等）不属于任何一题，已作为注释附在题库末尾。",
    "Titles and other text outside any question ({count:line|lines}) are in a comment at the end of the bank.",
)
REPEATS = Phrase("有 {count} 题重复出现，只保留了一次。", "Repeats were kept once ({count:question|questions}).")
ORDERED = Phrase(
    "有 {count} 道多空题按各空的先后判分；不分先后的，请加上 any-order: true。",
    "Several blanks are marked in order ({count:question|questions}); add any-order: true where the order is free.",
)
NOTHING_FOUND = Phrase(
    "在 {path} 中没有找到试题。每题应有题号或选项；表格应有“题目”和“答案”两列。",
    "No questions were found in {path}. A question needs a number or options; a sheet needs the columns Question and Answer.",
)
TOO_MANY = Phrase(
    "题数超过了上限 {limit}。请分几次导入。",
    "There are more questions than the limit of {limit}. Import them in parts.",
)
TOO_MANY_LINES = Phrase(
    "行数超过了上限 {limit}。请分几次导入。",
    "There are more lines than the limit of {limit}. Import them in parts.",
)
TOO_BIG = Phrase(
    "生成的题库将超过上限 {limit} MB。请分几次导入。",
    "The bank would be larger than the limit of {limit} MB. Import in parts.",
)
