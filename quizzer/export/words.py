"""Exported papers, and what an export has to say."""

from quizzer.language import Phrase

TITLE = Phrase("数据结构：串", "Data Structures: Strings")
SEED = Phrase("随机种子 {seed}", "Seed {seed}")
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
TOO_BIG_FOR_PDF = Phrase(
    "一个 PDF 最多 {limit:,} 题，现有 {count:,} 题。请分几次导出，或改用 docx。",
    "A PDF's limit is {limit:,} questions, and this has {count:,}. Export it in parts, or as docx.",
)
TOO_LONG_FOR_PDF = Phrase(
    "PDF 格式每份试卷最多 {limit:,} 题，现有 {count:,} 题。请改用 docx，它没有这个限制。",
    "As PDF a paper's limit is {limit:,} questions, and this has {count:,}. Export it as docx, which has no such limit.",
)
NO_TYPST = Phrase(
    '导出 PDF 需要可选组件 pdf（typst）。请运行："{python}" -m pip install "typst>=0.15" pypdf（或在项目目录中 pip install ".[pdf]"）',
    'PDF needs the extra "pdf" (typst). Run: "{python}" -m pip install "typst>=0.15" pypdf (or, in the checkout, pip install ".[pdf]")',
)
COMPARE_YOURSELF = Phrase(
    "这里不能运行程序。请写在纸上，再与参考答案对照。",
    "Code cannot be run here. Write yours on paper, and compare it with the model answer.",
)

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

# The sheet for a class's answers.
ANSWER_SHEET = Phrase("答题记录", "Answers")
TOO_WIDE = Phrase("答题表每题一列，最多 {limit:,} 题。", "A sheet has a column a question, and its limit is {limit:,}.")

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
