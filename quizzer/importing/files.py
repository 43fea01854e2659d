"""Step 1: what a file is, and which reader it goes to. What is too big is refused before the slow work begins."""

import re
from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from quizzer import limits
from quizzer.documents import words as document_words
from quizzer.documents.file_types import SPREADSHEETS, UNREAD
from quizzer.documents.lines import Line
from quizzer.documents.sheets import read_sheets, sheet_lines
from quizzer.documents.source import Source
from quizzer.documents.text import read_text
from quizzer.documents.word import read_word
from quizzer.errors import QuizzerError
from quizzer.importing import forms, words
from quizzer.importing.drafts import Found, check_questions
from quizzer.importing.sheets.rows import COLUMNS, read_table
from quizzer.importing.text.reader import read_lines
from quizzer.language import Msg

_DATA_ENDINGS = (".json", ".jsonl", ".yaml", ".yml", ".js", ".toml")
_DATA_LINE = re.compile(r"""\s*(?:- )?[\[{ ]*(?:["'][^"']{1,40}["']|[a-z_]\w{1,40}) ?:|[\s,]*[\[\]{}][\s,\[\]{}]*$""")


def read_file(path: Path, found: Found) -> None:
    source = Source.read(path)
    if source.type in UNREAD:
        raise QuizzerError(document_words.ABOUT_FILE, path=path, what=Msg(UNREAD[source.type]))
    text = source.text() if source.type in ("text", "csv") else ""
    _check_lines(sum(1 for _ in islice(re.finditer(r"\S[^\n]*", text), limits.LINES + 1)))
    if _is_data(text, path):
        raise QuizzerError(words.IS_DATA, path=path)
    has_header = re.search(rf"(?im)^(?:.{{0,200}}\t)?(?:{COLUMNS['stem']})\t(?![0-9])", text[:2000])
    if source.type in ("csv", *SPREADSHEETS) or has_header:
        _read_sheets(source, found)
        return
    lines = _within_limits(read_word(source) if source.type == "docx" else read_text(source))
    found.unread([line for line in lines if line.style == "aside"], why=words.IN_TEXT_BOX)
    read_lines([line for line in lines if line.style != "aside"], found)


def _is_data(text: str, path: Path) -> bool:
    """JSON or YAML, under any name."""
    lines = [line[:200] for line in text[:20_000].split("\n") if line.strip()]
    opens_as_json = re.match(r'\s*[\[{][\s\[{]*"', text[:200])
    is_mostly_fields = 2 * sum(bool(_DATA_LINE.match(line)) for line in lines) > len(lines) > 2
    return bool(lines and (path.suffix.lower() in _DATA_ENDINGS or opens_as_json or is_mostly_fields))


def _read_sheets(source: Source, found: Found) -> None:
    sheets = [sheet for sheet in read_sheets(source) if sheet.rows]
    _check_lines(sum(any(cell != "" for cell in row) for sheet in sheets for row in sheet.rows))
    tables = [list(sheet_lines(sheet, source.path.name, len(sheets) > 1)) for sheet in sheets]
    headless = [rows for rows in tables if not read_table(rows, found)]
    for rows in filter(None, headless):
        if len(headless) == len(tables) or "答案" in rows[0].place.sheet:
            read_lines(rows, found)
        elif all(sum(map(bool, row.cells)) == 1 and not forms.LIKE_QUESTION.search(row[:500].flat) for row in rows):
            found.furniture += rows  # a template's instructions
        else:
            found.unread(rows)


def _check_lines(count: int) -> None:
    if count > limits.LINES:
        raise QuizzerError(words.TOO_MANY_LINES, limit=limits.LINES)


def _within_limits(lines: Iterable[Line]) -> list[Line]:
    """Reading stops once there are too many lines, or too many keys, of which a question has one."""
    kept, keys = list[Line](), 0
    for line in lines:
        if line.text.strip() or (kept and kept[-1].text.strip()):
            kept.append(line)
        keys += line.text.lstrip().startswith(("答案：", "答案:", "正确答案", "【答案】", "ANSWER:"))
        _check_lines(len(kept) // 2)
        check_questions(keys)
    return kept
