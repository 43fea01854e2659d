"""Refusing what is too big before the slow work on it begins."""

import re
from collections.abc import Iterable
from itertools import islice

from quizzer import limits
from quizzer.documents.lines import Line
from quizzer.errors import QuizzerError
from quizzer.importing import forms, words

_FILLED_LINE = re.compile(r"\S[^\n]*")


def check_questions(count: int) -> None:
    if count > limits.BANK_QUESTIONS:
        raise QuizzerError(words.TOO_MANY, limit=limits.BANK_QUESTIONS)


def check_lines(count: int) -> None:
    if count > limits.LINES:
        raise QuizzerError(words.TOO_MANY_LINES, limit=limits.LINES)


def check_text(text: str) -> None:
    lines = islice(_FILLED_LINE.finditer(text), limits.LINES + 1)
    check_lines(sum(1 for _ in lines))


def checked(lines: Iterable[Line]) -> list[Line]:
    """Reading stops once there are too many lines, or too many keys, of which a question has one."""
    kept: list[Line] = []
    filled = keys = 0
    for line in lines:
        is_blank = not line.text or line.text.isspace()
        if not is_blank or (kept and kept[-1].text.strip()):
            kept.append(line)
        filled += not is_blank
        keys += bool(forms.KEY_LINE.match(line.text))
        check_lines(filled)
        check_questions(keys)
    return kept
