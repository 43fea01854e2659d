"""Headings: the section that a line opens, with its type and its points."""

import re

from quizzer.documents.lines import Line
from quizzer.importing import forms
from quizzer.importing.drafts import Section

_LONGEST_TITLE = 40


def heading_of(line: Line) -> tuple[Section, str] | None:
    """The section that a line opens, and what follows its name."""
    text = line.flat.strip()
    ruled = forms.RULED_TITLE.fullmatch(text)
    text = ruled["title"].strip() if ruled else text
    is_set_off = ruled or line.style == "heading"
    head = forms.SECTION.match(text)
    if not head or line.style == "code":
        return None
    if forms.INSTRUCTIONS.fullmatch(text):
        return Section(is_preamble=True), ""
    rest, typed, ordinal = text[head.end() :].strip(), head["typed"], head["ordinal"] or ""
    name = rest.split("(")[0].strip()
    if typed:
        if not ordinal and not forms.AFTER_TYPE.fullmatch(rest):
            return None
        title = forms.ROUND_TYPE.sub("", typed)
    elif ordinal and len(rest) < _LONGEST_TITLE and not forms.IN_SENTENCE.search(name):
        if forms.ROMAN.match(text) and not is_set_off:
            return None  # one of a stem's statements
        title = name
    else:
        return (Section(text), "") if is_set_off and _is_title(text) else None
    section = Section(
        title, re.sub(r"\W", "", ordinal), forms.type_of(typed or (title if title.endswith("题") else ""))
    )
    if chapter := forms.CHAPTER.match(text):
        section.chapter = _value(chapter["number"])
    if each := forms.EACH.search(text):
        section.points, section.per_gap = float(each["points"] or each["each"]), each["unit"] == "空"
    return section, rest


def _is_title(text: str) -> bool:
    """Markdown's and Word's headings are also used for questions and for labels."""
    return not (forms.number_of(text) or forms.ASKS.search(text) or "?" in text or forms.LABEL.match(f"{text}:"))


def _value(number: str) -> int:
    """Of 12 or 十二."""
    if number.isdecimal():
        return int(number)
    tens, ten, ones = number.rpartition("十")
    digits = {digit: k for k, digit in enumerate("一二三四五六七八九", 1)}
    return (10 * digits.get(tens, 1) if ten else 0) + digits.get(ones, 0)
