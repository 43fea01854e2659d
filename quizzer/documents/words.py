"""Sentences about files that are read."""

from quizzer.language import Phrase

ABOUT_FILE = Phrase("{path}：{what}", "{path}: {what}")
TOO_BIG = Phrase(
    "{path} 超过了上限 {limit} MB。请拆成几个文件。", "{path} is larger than the limit of {limit} MB. Split it."
)
TOO_BIG_UNZIPPED = Phrase(
    "{path} 解压后超过了上限 {limit} MB。请拆成几个文件。",
    "Unzipped, {path} is larger than the limit of {limit} MB. Split it.",
)
TOO_MANY_CELLS = Phrase(
    "{path} 的单元格范围超过了上限 {limit} 格。请删除远处多余的行和列。",
    "The cells of {path} span more than the limit of {limit}. Delete the far rows and columns.",
)
DAMAGED = Phrase(
    "{path} 已损坏，无法读取。请重新打开并另存一份。",
    "{path} is damaged and cannot be read. Open it and save a fresh copy.",
)
LOCKED = Phrase("{path} 设有密码。请另存一份不带密码的。", "{path} has a password. Save a copy without one.")
EMBEDDED = Phrase(
    "{path} 的正文是嵌入的网页或文档，无法直接读取。请用 Word 或 WPS 打开后另存一份。",
    "The body of {path} is an embedded page or document. Open it in Word or WPS, and save a fresh copy.",
)
OPEN_QUOTE = Phrase(
    "{path} 第 {row} 行的引号没有配对，后面的内容无法分行。请删去或补上这个引号。",
    "A quote in row {row} of {path} is never closed, so the rows after it run together. Close or remove it.",
)
LINE = Phrase("第 {number} 行", "line {number}")
ROW = Phrase("第 {number} 行", "row {number}")
SHEET_ROW = Phrase("“{sheet}”第 {number} 行", "sheet {sheet}, row {number}")
