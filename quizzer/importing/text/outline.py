"""What each line of running text looks like, and what the lines after it say about it."""

from collections import Counter
from functools import cache

from quizzer.documents.lines import Line
from quizzer.importing import forms
from quizzer.importing.text.headings import heading_of
from quizzer.importing.text.numbering import numbers_of
from quizzer.importing.text.options import leading_letter, split_options
from quizzer.importing.text.question import labelled, unbulleted

LONGEST = 3000
"""A longer line is no part of a question; the patterns would take too long over it."""
REACH = 30
"""How many lines are looked ahead."""


class Outline:
    """Lines are known by their index, k. Empty lines and running heads have none."""

    def __init__(self, lines: list[Line]) -> None:
        self.running_heads = _running_heads(lines)
        self.lines: list[Line] = []
        self.after_blank: list[bool] = []
        was_blank = False
        for line in lines:
            text = line.text.strip()
            if text and text not in self.running_heads:
                self.lines.append(line)
                self.after_blank.append(was_blank)
            was_blank = not text
        self.texts = [unbulleted(line[:LONGEST]).flat if line.style != "code" else "" for line in self.lines]
        self.numbers = numbers_of(self.texts)
        self.headings = [heading_of(line[:LONGEST]) for line in self.lines]
        self._is_part = [bool(leading_letter(text) or forms.LABEL.match(text)) for text in self.texts]
        self._answers = cache(self._has_key_or_options)

    def following(self, k: int) -> str:
        return self.texts[k + 1] if k + 1 < len(self.texts) else ""

    def ahead(self, k: int, count: int = 5) -> list[str]:
        return self.texts[k + 1 : k + 1 + count]

    def asks(self, k: int) -> bool:
        return bool(forms.ASKS.search(self.texts[k]))

    def is_part(self, k: int) -> bool:
        """Whether it starts with an option's letter or a label."""
        return self._is_part[k]

    def is_question(self, k: int) -> bool:
        return self.asks(k) or self.is_answered(k)

    def is_answered(self, k: int) -> bool:
        """Whether options or a key come before the next number or heading."""
        if self._answers(k, True):
            return True
        own = self.numbers[k]
        for at in range(k + 1, min(k + REACH, len(self.texts))):
            number = self.numbers[at]
            is_sibling = number and (not own or number.style == own.style)
            is_new_paragraph = not own and self.after_blank[at] and not self._is_part[at]
            if is_sibling or is_new_paragraph or self.headings[at]:
                return False
            if self._answers(at, False):
                return True
        return False

    def _has_key_or_options(self, k: int, after_stem: bool) -> bool:
        text = self.texts[k]
        if not text:
            return False
        line = unbulleted(self.lines[k][:LONGEST])
        names = [name for name, _ in labelled(line)]
        if "key" in (names[1:] if after_stem else names) or forms.TICK.search(text):
            return True
        lead, options = split_options(line, (), self.ahead(k))
        return bool(options and (lead.text or not after_stem))

    def is_stem(self, k: int, at_once: bool = False, keyed: bool = False) -> bool:
        """Whether a line without a number starts a question.

        An explanation may go through the options too. So in one, options or a label must follow `at_once`; and among
        numbered questions it must be `keyed` before the next number.
        """
        if self.asks(k):
            return True
        following = self.following(k)
        is_title = (forms.ASKS.search(following) or forms.NAME_LINE.match(following)) and not leading_letter(following)
        if is_title or (at_once and not (leading_letter(following) == "A" or forms.LABEL.match(following))):
            return False
        return self.is_answered(k) and (not keyed or self._is_keyed(k))

    def _is_keyed(self, k: int) -> bool:
        for at, text in enumerate(self.ahead(k, 11), k + 1):
            if self.numbers[at]:
                return False
            if forms.starts_with_key(text):
                return True
        return False

    def is_before_section(self, k: int) -> bool:
        return any(heading and heading[0].type for heading in self.headings[k : k + REACH])


def _running_heads(lines: list[Line]) -> dict[str, Line]:
    """Text copied from a PDF has the document's name at the top of every page, in the middle of any question."""
    counts = Counter(line.text.strip() for line in lines if not line.style and len(line.text) < 100)
    heads: dict[str, Line] = {}
    for line in lines:
        text = line.text.strip()
        if counts.pop(text, 0) > 2 and forms.RUNNING_HEAD.fullmatch(line.flat.strip()) and not heading_of(line):
            is_part = leading_letter(line.flat.strip()) or forms.LABEL.search(line.flat)
            if not (is_part or forms.ASKS.search(line.flat)):
                heads[text] = line
    return heads
