"""From a cell to what the student typed: undoing what a form and Excel did, where that is certain."""

import re
from datetime import date, time, timedelta

from quizzer.documents.lines import flat
from quizzer.documents.spreadsheet import Cell, cell_text
from quizzer.errors import QuizzerError
from quizzer.marking import words
from quizzer.questions import typed
from quizzer.questions.grading import mark
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Choice, Number, Text, Words, YesNo

_UNANSWERED = ("", "(空)", "(跳过)", "(未作答)", "(未填写)", "未作答")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = "|".join(_MONTHS)
_DATES = (
    r"(?:(?P<year>[0-9]{4})年)?(?P<month>[0-9]{1,2})月(?P<day>[0-9]{1,2})日",
    r"(?P<year>(?:19|20)[0-9]{2})[-/](?P<month>[0-9]{1,2})[-/](?P<day>[0-9]{1,2})(?: 0?0:00(?::00)?)?",
    r"(?P<month>[0-9]{1,2})/(?P<day>[0-9]{1,2})/(?P<year>(?:19|20)[0-9]{2})",
    rf"(?P<day>[0-9]{{1,2}})-(?P<month>{_MONTH})",
    rf"(?P<month>{_MONTH})-(?P<day>[0-9]{{1,2}})",
)
_ROUNDED = r"(?i)-?[0-9](?:\.[0-9]+)?e\+[0-9]+"
_ERROR = r"#(?:NAME\?|VALUE!|REF!|DIV/0!|NUM!|N/A|#+)"


def bare_text(cell: Cell) -> str:
    """Without the wrapping that keeps a CSV's zeros."""
    text = cell_text(cell)
    return text[2:-1] if re.fullmatch('="[^"]*"', text) else re.sub(r"^'(?=-?[0-9][^']*$)", "", text)


def is_rounded(cell: Cell) -> bool:
    """Excel keeps 15 digits, and saves as few as it shows."""
    return bool(re.fullmatch(_ROUNDED, cell_text(cell))) or (isinstance(cell, int | float) and abs(cell) >= 1e15)


def as_typed(cell: Cell, problem: Problem, is_number: bool, kept_zeros: bool) -> str:
    """Empty if unanswered. `is_number` says that Excel may have taken the cell for one."""
    text, shape = bare_text(cell), problem.shape
    if flat(text) in _UNANSWERED:
        return ""
    if _is_right(problem, text) and not isinstance(shape, Choice):
        return text
    if is_rounded(cell) or re.fullmatch(_ERROR, text) or isinstance(cell, time | timedelta):
        raise QuizzerError(words.DAMAGED, text=text[:30])
    if parts := _date(cell, text):
        return _fraction(*parts, problem, text)
    if isinstance(shape, Choice | YesNo):
        return _picked(text, shape)
    if is_number and re.fullmatch("0|[1-9][0-9]*", text):
        return _with_zeros(text, problem, kept_zeros)
    if is_number and re.fullmatch(r"[0-9]+\.[0-9]", text) and _is_right(problem, f"{text}0"):
        return f"{text}0"
    return text.replace("┋", ";")


def _is_right(problem: Problem, text: str) -> bool:
    return mark(problem, text).verdict == "correct"


def _date(cell: Cell, text: str) -> tuple[int, int, int] | None:
    if isinstance(cell, date):
        return cell.year, cell.month, cell.day
    for pattern in _DATES:
        if found := re.fullmatch(pattern, text, re.I):
            month = found["month"].lower()
            return (
                int(found.groupdict().get("year") or 0),
                int(month) if month.isdecimal() else _MONTHS.index(month) + 1,
                int(found["day"]),
            )
    return None


def _fraction(year: int, month: int, day: int, problem: Problem, text: str) -> str:
    """3/4 becomes 4 March and 3/32 March 1932. Where the day comes first 3/4 is 3 April, which is also what 4/3 gives."""
    shape = problem.shape
    usual = f"{month}/{year % 100}" if day == 1 and year else f"{month}/{day}"
    if _is_right(problem, usual) and isinstance(shape, Number | Words):
        return usual
    if isinstance(shape, Number) and shape.fractions and day > 1 and not _is_right(problem, f"{day}/{month}"):
        return usual
    raise QuizzerError(words.BECAME_DATE, text=text[:30])


def _with_zeros(digits: str, problem: Problem, kept_zeros: bool) -> str:
    """A row gets back as many zeros as its key starts with, and no more: a row that is simply short must not score."""
    shape = problem.shape
    if isinstance(shape, Cells) and shape.count > 2:
        key = shape.flat(problem.key)
        padded, zeros = digits.zfill(len(key)), next((k for k, cell in enumerate(key) if cell), len(key))
        is_lost = len(padded) - len(digits) <= max(zeros, 1) and not kept_zeros
        return padded if is_lost or _is_right(problem, padded) else digits
    if isinstance(shape, Words | Text):
        return next((one for k in range(1, 20) if _is_right(problem, one := "0" * k + digits)), digits)
    return digits


def _picked(text: str, shape: Choice | YesNo) -> str:
    """A form gives options as A┋B, as "D.its text", or as their texts with commas between."""
    labelled = re.findall(r"(?:^|[┋;；,，]\s*)([A-J])[.．]\s*([^┋;；]*?)(?=$|[┋;；]|[,，]\s*[A-J][.．])", text)
    if isinstance(shape, YesNo):
        return str(labelled[0][1]) if len(labelled) == 1 else text
    if labelled and text[0] == labelled[0][0] and not shape.by_text(text):
        named = [own if re.fullmatch("[A-J]", own) and not shape.by_text(own) else letter for letter, own in labelled]
        return "".join(named) if named == [letter for letter, _ in labelled] else f"{text}?"
    text = text.replace("┋", ";")
    if shape.several and not typed.letters(text, len(shape.options)) and not shape.by_text(text):
        for gap in "[;；]", "[,，、]":
            if all(found := [shape.by_text(part.strip()) for part in re.split(gap, text) if part.strip()]):
                return "".join(chr(ord("A") + k) for (k,) in found)
    return text
