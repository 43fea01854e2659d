"""What goes with questions into another system."""

from quizzer.language import Phrase

TYPE_LETTERS = Phrase(
    "按顺序输入所选的大写字母，不加空格。", "Type the letter (or letters, in order) in capitals, with no spaces."
)
TYPE_CELLS = Phrase(
    "逐行输入各项的值，相邻两数之间用一个空格隔开。", "Type the cells row by row, with one space between numbers."
)
TYPE_LIST = Phrase(
    "依次输入各数，用一个空格隔开；没有则输入 none。", "Type the numbers in order with one space between, or none."
)
TYPE_FRACTION = Phrase(
    "输入整数或最简分数，如 5/8。", "Type a whole number, or a fraction in lowest terms such as 5/8."
)
TYPE_TEXT = Phrase(
    "直接输入答案；只有空串或首尾有空格的串才加单引号。",
    "Type the answer bare; use single quotes only if it is empty or has an outer space.",
)
TYPE_BLANKS = Phrase("依次输入各空，用“；”隔开。", "Type the blanks in order, with a semicolon and a space between.")
EXPORT_CATEGORY = Phrase(
    "种子 {seed}，{difficulty}，位置从 {base} 起（{digest}）", "Seed {seed}, {difficulty}, base {base} ({digest})"
)
MOODLE_TABLES = Phrase(
    "Moodle 按空的个数给多空题计分。组卷后请手动设置这些题的最高分：{marks}。",
    "Moodle weighs a table by its cells. In the quiz, set these maximum marks by hand: {marks}.",
)
MOODLE_SLOTS = Phrase(
    "请从每个类别中各添加一道随机题。Moodle 的随机题一律记 1 分，请手动设置最高分：{marks}。",
    "Add one random question from each category. Moodle gives each 1, so set these maximum marks by hand: {marks}.",
)
MARK_OF = Phrase("第 {numbers} 题 {points} 分", "{points} for question {numbers}")
ROW_IS = Phrase("{name} 依次为 {cells}。", "{name} is {cells}.")
RESULT_IS = Phrase("结果为 {value}。", "The result is {value}.")
