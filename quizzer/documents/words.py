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

NO_FILE = Phrase("找不到文件 {path}。", "There is no file {path}.")
CANNOT_READ = Phrase("无法读取 {path}：{reason}", "Cannot read {path}: {reason}")
ENCODING = Phrase(
    "文件编码不是 UTF-8、UTF-16 或 GBK（像是 {name}）。请另存为 UTF-8 编码。",
    "The file's encoding is not UTF-8, UTF-16 or GBK (it looks like {name}). Save it as UTF-8.",
)
DAMAGED_ENCODING = Phrase(
    "文件编码是 {name}，但这一行含有不符合该编码的字节。请重新输入这一行，并保存为 UTF-8。",
    "The file's encoding is {name}, but this line has bytes that are not. Retype the line and save as UTF-8.",
)
IS_DOC = Phrase(
    "这是 doc、rtf、wps 或 odt 格式的文档。请用 Word 或 WPS 另存为 .docx，再用 quizzer bank import 导入。",
    "This is a doc, rtf, wps or odt document. Save it as .docx from Word or WPS, then use quizzer bank import.",
)
IS_PDF = Phrase(
    "这是 PDF 文件。请把其中的文字复制到 .txt 文件（或用 Word 另存为 .docx），再用 quizzer bank import 导入。",
    "This is a PDF. Copy its text into a .txt file, or save it as .docx from Word, then use quizzer bank import.",
)
IS_PICTURE = Phrase(
    "这是图片。请先把题目转成文字，再用 quizzer bank import 导入。",
    "This is a picture. Turn its questions into text, then use quizzer bank import.",
)
IS_ARCHIVE = Phrase(
    "这是压缩包，或已损坏的 Word、Excel 文件。请先解压或重新保存，再用 quizzer bank import 导入。",
    "This is an archive, or a damaged Word or Excel file. Unpack it or save it again, then use quizzer bank import.",
)
IS_LOCKED = Phrase("此文件设有密码。请另存一份不带密码的。", "This file has a password. Save a copy without one.")
IS_MOODLE = Phrase(
    "这是 Moodle XML 文件。请在 Moodle 中改用 Aiken 格式导出，再用 quizzer bank import 导入。",
    "This is Moodle XML. Export from Moodle in Aiken format instead, then use quizzer bank import.",
)
IS_GIFT = Phrase(
    "这是 GIFT 文件。请导入 Moodle 后以 Aiken 格式导出，再用 quizzer bank import 导入。",
    "This is GIFT. Load it into Moodle and export it in Aiken format, then use quizzer bank import.",
)
IS_PAGE = Phrase(
    "这是网页（HTML）或 XML 文件。请用 Word 或 Excel 另存为 .docx 或 .xlsx，再用 quizzer bank import 导入。",
    "This is an HTML or XML page. Save it as .docx or .xlsx from Word or Excel, then use quizzer bank import.",
)
