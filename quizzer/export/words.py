"""Exported papers, and what an export has to say."""

from quizzer.language import Phrase
from quizzer.questions import words as question_words

TITLE = Phrase("数据结构：串", "Data Structures: Strings")
FACTS = Phrase("共 {count} 题，满分 {points} 分", "{count:question|questions}, {points} points")
FIELDS = Phrase(
    "姓名：______________\u2003学号：______________\u2003班级：__________\u2003得分：________",
    "Name: __________________\u2003Student number: ______________\u2003Score: ________",
)
NUMBER = Phrase("{number}.（{points} 分）", "{number}. ({points:point|points}) ")
KEY_TITLE = Phrase("{title}（参考答案）", "{title}: answer key")
SOLUTIONS_TITLE = Phrase("{title}（答案与解析）", "{title}: solutions")
KEY_HEAD = Phrase("题号,答案", "No.,answer")
SEED = Phrase("随机种子 {seed}", "Seed {seed}")
UNFOLD = Phrase("展开答案", "Show the answers")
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
AS_CHOICE = Phrase(
    "此格式无法准确评判下列各题的填空答案，已改为选择题：第 {numbers} 题。",
    "This format cannot grade these fairly when typed, so they are in choice form: question {numbers}.",
)
BY_HAND = Phrase(
    "此格式无法自动评判下列各题，需人工批改：第 {numbers} 题。",
    "This format cannot grade these, so they must be marked by hand: question {numbers}.",
)
NEEDS_ANSWERS = Phrase(
    "{format} 格式必须带答案，--answers none 未生效。",
    "The {format} format always carries the answers; --answers none has no effect.",
)
UNKNOWN_ENDING = Phrase(
    "无法从文件名 {path} 判断格式。请用 --format 指定：{formats}。",
    "Cannot tell the format from the name {path}. Give --format, one of: {formats}.",
)
TOO_BIG_FOR_BANK = Phrase(
    "一个题库的上限是 {questions:,} 道题、{megabytes} MB，超出后将无法加载。请减少题数，或改用 json。",
    "A bank's limit is {questions:,} questions and {megabytes} MB, so this file would not load back. Export fewer, or use json.",
)
NO_TYPST = Phrase(
    '导出 PDF 需要可选组件 pdf（typst）。请运行："{python}" -m pip install "typst>=0.15" pypdf（或在项目目录中 pip install ".[pdf]"）',
    'PDF needs the extra "pdf" (typst). Run: "{python}" -m pip install "typst>=0.15" pypdf (or, in the checkout, pip install ".[pdf]")',
)
NO_CHINESE_FONT = Phrase(
    "没有找到能显示“{text}”的中文字体。Debian/Ubuntu：sudo apt install fonts-noto-cjk；Fedora：sudo dnf install google-noto-serif-cjk-fonts；Windows：在“设置 > 可选功能”中添加“简体中文补充字体”；macOS：在“字体册”中下载“宋体-简”。",
    'No Chinese font was found for "{text}". Debian or Ubuntu: sudo apt install fonts-noto-cjk. Fedora: sudo dnf install google-noto-serif-cjk-fonts. Windows: add "Chinese (Simplified) Supplemental Fonts" under Settings > Optional features. macOS: download Songti SC in Font Book.',
)
NO_FONT = Phrase(
    "没有字体能显示“{text}”。请安装含有该字符的字体，或把它从题目中删去。",
    'No installed font has "{text}". Install one that does, or take the character out of the question.',
)
TYPST_FAILED = Phrase("无法生成 PDF：{reason}", "The PDF could not be made: {reason}")
COMPARE_YOURSELF = Phrase(
    "这里不能运行程序。请写在纸上，再与参考答案对照。",
    "Code cannot be run here. Write yours on paper, and compare it with the model answer.",
)
SELF_MARKS = Phrase("我的程序与参考答案功能相同,有出入", "Mine does the same,Mine does not")
ANY_RIGHT_CODE = Phrase("其他正确的写法同样给分。", "Any other right routine earns the same.")
TYPE_BLANKS = Phrase("依次输入各空，用“；”隔开。", "Type the blanks in order, with a semicolon and a space between.")

# What was written.
WROTE = Phrase("已写入 {path}（{format}）：{held}。随机种子 {seed}。", "Wrote {path} ({format}): {held}. Seed {seed}.")
SO_MANY = Phrase("{count} 道题", "{count:question|questions}")
ON_PAPERS = Phrase("{papers} 份试卷，每份 {questions}", "{papers} papers of {questions}")
IN_VARIANTS = Phrase("{questions}，每题最多 {papers} 个变式", "{questions}, each in up to {papers} variants")
HELD = {
    "key": Phrase("{questions}，附答案", "{questions}, with answers"),
    "none": Phrase("{questions}，不附答案", "{questions}, without answers"),
    "solutions": Phrase("{questions}，附答案与解析", "{questions}, with solutions"),
    "only": Phrase("{questions}，只有答案", "only the answers to {questions}"),
}
EMPTY_SHEET = Phrase("空白答题表，供录入全班 {questions}的答案", "an empty sheet for a class's answers to {questions}")
SHEET_ALONE = Phrase(
    "答题表中没有题目。要题目请导出为 .docx 或 .html；判分还需要同一条命令导出的 .json。",
    "The sheet holds no questions. For those, export .docx or .html; marking also needs a .json from the same command.",
)
ONLY_IN_PRINT = Phrase(
    "{option} 只对 html、docx、pdf、markdown 有效，本次未生效。",
    "{option} is for html, docx, pdf and markdown, and had no effect.",
)

# The exam layout.
TITLE_OF_PAPER = Phrase("{title}（{name}）", "{title} ({name})")
TIME = Phrase("考试时间：{minutes} 分钟", "Time allowed: {minutes} minutes")
FULL_MARKS = Phrase("满分：{points} 分", "Total: {points} points")
EXAM_FIELDS = Phrase(
    "姓名：______________ 学号：________________ 班级：______________",
    "Name: __________________ Student number: ______________ Class: __________",
)
SCORE_HEAD = Phrase("题号,分值,得分,总分", "Section,Out of,Score,Total")
NUMERALS = Phrase("一,二,三,四,五,六", "I,II,III,IV,V,VI")
SECTION_ALIKE = Phrase(
    "{numeral}、{name}（每小题 {each} 分，共 {points} 分）",
    "{numeral}. {name} ({each:point|points} each, {points} in all)",
)
SECTION = Phrase("{numeral}、{name}（共 {points} 分）", "{numeral}. {name} ({points} points)")
HOW_TO_JUDGE = Phrase("正确的在括号内打“√”，错误的打“×”。", "Write T or F in the brackets.")
HOW_TO_WORK = Phrase("请写出必要的求解过程。", "Show your working.")
BARE_NUMBER = Phrase("{number}. ", "{number}. ")
BRACKETS = Phrase("（　　）", "(  )")
PAGE = Phrase("第 {number} 页　共 {count} 页", "Page {number} of {count}")
KEY = Phrase("参考答案", "Answers")
SOLUTIONS = Phrase("解析", "Solutions")
ITS_ANSWER = Phrase("答案：{key}", "Answer: {key}")
MARKS_HEAD = Phrase("评分要点,分值", "Step,Points")
CELL_MARKS = Phrase("分值", "points")
ROW_FOLLOWS = Phrase(
    "{first} 有错，但整行 {second} 是据此正确推出的，{second} 不再扣分。",
    "A whole {second} row that follows from the student's own wrong {first} row loses nothing.",
)
BLANK_PAGE = Phrase("（此页空白）", "(This page is blank.)")
HTML_DUPLEX = Phrase(
    "浏览器无法保证每份试卷都从新的一张纸印起；需要双面打印时，请导出为 pdf 或 docx。",
    "A browser cannot promise to start each paper on a fresh sheet. For duplex printing, export pdf or docx.",
)
TOO_BIG_FOR_PDF = Phrase(
    "一个 PDF 最多 {limit:,} 题，现有 {count:,} 题。请分几次导出，或改用 docx。",
    "A PDF's limit is {limit:,} questions, and this has {count:,}. Export it in parts, or as docx.",
)
ANSWER_LINE = Phrase("答：{blanks}", "Answer: {blanks}")

# Moodle.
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

# The sheet for a class's answers.
ANSWER_SHEET = Phrase("答题记录", "Answers")
TOO_WIDE = Phrase("答题表每题一列，最多 {limit:,} 题。", "A sheet has a column a question, and its limit is {limit:,}.")

# The practice page. Its script fills the fields of WEB_SAYS.
WEB_CHECK = Phrase("提交", "Check")
WEB_HINT = Phrase("提示", "Hint")
WEB_SOLUTION = Phrase("答案与解析", "Answer and solution")
WEB_ANSWER = Phrase("你的答案", "Your answer")
WEB_BUTTONS = {
    "back": Phrase("上一题", "Back"),
    "another": Phrase("再来一道", "Another like it"),
    "finish": Phrase("小结", "Summary"),
    "next": Phrase("下一题", "Next"),
    "redo": Phrase("重做错题", "Redo the ones I missed"),
    "restart": Phrase("清除记录，重新开始", "Clear and start again"),
}
WEB_SAYS = {
    "correct": Phrase("回答正确。", "Correct."),
    "partial": Phrase("部分正确，得分率 {percent}%。", "Partly right: {percent}% of the marks."),
    "wrong": Phrase("回答错误。", "Not right."),
    "shown": Phrase("已查看答案，本题不计分。", "You saw the answer, so it does not score."),
    "open": Phrase("未作答", "Unanswered"),
    "unreadable": Phrase("无法识别，请重新输入。", "That could not be read; try again."),
    "cells": Phrase("请在每格中填一个整数。", "Put a whole number in each box."),
    "choice": Phrase("请先选择答案。", "Pick an answer first."),
    "right": Phrase("正确答案", "right"),
    "work": Phrase("分步作答", "Work it step by step"),
    "tryWork": Phrase("分步做一遍，可以找出错因，不影响得分。", "Work it to find the cause. The score stays."),
    "worked": Phrase("分步作答，做对了 {percent}% 的步骤。", "Worked, with {percent}% of the steps right."),
    "showStep": Phrase("看这一步", "Show this step"),
    "leave": Phrase("回到题目", "Back to the question"),
    "stepsRight": Phrase("共 {count} 步，做对 {right} 步。", "Steps right: {right} of {count}. "),
    "firstWrong": question_words.FIRST_WRONG_WAS,
    "fromFirstWrong": question_words.FROM_FIRST_WRONG,
    "step": question_words.STEP_OF,
    "stepRight": question_words.STEP_RIGHT,
    "stepWrong": question_words.STEP_WRONG,
    "yes": Phrase("是", "yes"),
    "no": Phrase("否", "no"),
    "summary": Phrase(
        "共 {count} 题，答对 {right} 题，得分率 {percent}%。", "{right} of {count} right, {percent}% of the marks."
    ),
}

# Reprinting.
LAYOUT_GUESSED = Phrase(
    "该文件由旧版本导出，没有记录版式、考试时间等设置，本次按 --layout {layout} 处理。如有不同，请重新指定。",
    "That export is from a release that did not record its layout or time, so --layout {layout} was taken. Give them again if they differ.",
)
OTHER_PAPERS = Phrase(
    "该文件中有 {count} 份试卷，重印时不能用 --papers 更改。",
    "That export has {count:paper|papers}; a reprint cannot take other --papers.",
)
RENUMBERED = Phrase(
    "各题已按题型重新排列，题号与原卷不同。", "The questions were put into sections, so their numbers have changed."
)
NO_SUCH_QUESTION = Phrase(
    "没有第 {number} 题，每卷共 {count} 题。", "There is no question {number}: a paper has {count}."
)
NO_REPLACEMENT = Phrase(
    "没有别的同类题目可以替换第 {number} 题。请用 --bank 或 --kind 另选范围，如 --bank builtin。",
    "There is no other question of its type to replace question {number}. Say where to draw it from with --bank or --kind, such as --bank builtin.",
)
REPLACED = Phrase("第 {number} 题已换为：{asked}", "Question {number} is now: {asked}")
