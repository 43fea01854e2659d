"""The layout of running text: where sections, questions and lists of keys begin."""

import re
from collections.abc import Iterator
from itertools import groupby

from quizzer.documents.lines import Line
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, Found, KeyList, Section
from quizzer.importing.key_lists import KeyReader, is_key_line
from quizzer.importing.options import leading_letter, split_options
from quizzer.importing.parts import Parts, labelled, unbulleted
from quizzer.importing.rows import read_table
from quizzer.wording import Msg

LONGEST = 3000
"""A longer line is no part of a question; the patterns would take too long over it."""
_REACH = 30
"""How many lines are looked ahead."""


def read_pages(lines: list[Line], found: Found) -> None:
    _Pages(list(_unframed(lines, found)), found).read()


def _unframed(lines: list[Line], found: Found) -> Iterator[Line]:
    """A table of questions is read as rows. One that only frames the page gives up its lines."""
    for is_table, group in groupby(lines, key=lambda line: bool(line.cells)):
        rows = list(group)
        if not (is_table and read_table(rows, found)):
            for row in rows:
                inner = [line for cell in row.cells for line in cell]
                is_frame = len(row.cells) == 1 or any(cell[1:] for cell in row.cells)
                yield from inner if is_frame else [row]


def heading_of(line: Line) -> tuple[Section, str] | None:
    """The section that a line opens, and what follows its name."""
    text = line.flat.strip()
    if forms.INSTRUCTIONS.fullmatch(text):
        return Section(is_preamble=True), ""
    head = forms.SECTION.match(text)
    if not head or line.style == "code":
        return None
    rest, typed = text[head.end() :].strip(), head["typed"]
    if typed and not head["ordinal"] and not re.fullmatch(r"|:.{0,60}|\([^()]*[0-9分][^()]*\):?|[0-9].*", rest):
        return None
    if not typed and not (
        head["ordinal"] and len(rest) < 40 and not re.search(r"[。;,?]|\(\s*\)|__", rest.split("(")[0])
    ):
        is_title = line.style == "heading" and not (forms.number_of(text) or forms.ASKS.search(text) or "?" in text)
        return (Section(text), "") if is_title and not forms.LABEL.match(f"{text}:") else None
    if not typed and text[0].isascii() and text[0] in "IVX" and line.style != "heading":
        return None  # one of a stem's statements
    title = re.sub(r"^[0-9.、 ]+|[\[\]]", "", typed) if typed else rest.split("(")[0].strip()
    each = forms.EACH.search(text)
    points = float(each["points"] or each["each"]) if each else None
    ordinal = re.sub(r"\W", "", head["ordinal"] or "")
    type_ = forms.type_of(typed or (title if title.endswith("题") else ""))
    return Section(title, ordinal, type_, points, bool(each and each["unit"] == "空")), rest


class _Pages:
    def __init__(self, lines: list[Line], found: Found) -> None:
        self.found = found
        pairs = zip([None, *lines], lines, strict=False)
        kept = [(line, bool(before and not before.text.strip())) for before, line in pairs if line.text.strip()]
        self.lines, self.after_blank = [line for line, _ in kept], [blank for _, blank in kept]
        self.texts = [unbulleted(line[:LONGEST]).flat if line.style != "code" else "" for line in self.lines]
        self.section = Section()
        self.parts: Parts | None = None
        self.inner: tuple[str, int] = "", 0
        """The last number of a list inside the current question."""
        self.keys: KeyReader | None = None
        self.unlisted: list[Draft] = []
        """The questions since the last list of keys."""

    def read(self) -> None:
        for k, line in enumerate(self.lines):
            if len(line.text) > LONGEST:
                self._start(line).draft.trouble = Msg(words.TOO_LONG, limit=LONGEST)
                self._take(k, line[:80])
            elif line.style == "code" or not forms.NOISE.fullmatch(self.texts[k]):
                self._line(k, line)
        self._close()

    def _line(self, k: int, line: Line) -> None:
        heading = heading_of(line)
        if heading and heading[0].is_preamble and self.parts and line.style != "heading":
            heading = None
        if self._opens_keys(k, is_heading=bool(heading)):
            self._open_keys()
        if heading:
            self._close()
            self.section = heading[0]
            if self.keys:
                self.keys.enter(self.section)
                self.keys.take(line, heading[1] if is_key_line(heading[1].lstrip(": "), sure=False) else "")
        elif self.keys and not self._resumes(k):
            if not self.keys.take(line, self.texts[k]):
                self.found.strays.append(line)
        else:
            self.keys = None
            self._question_line(k, line)

    def _opens_keys(self, k: int, is_heading: bool) -> bool:
        text, following = self.texts[k], "".join(self.texts[k + 1 : k + 2])
        label = forms.LABEL.match(text)
        if self.keys or (label and not label["key"]):
            return False
        own = text[label.end() :].strip() if label else text
        is_waiting = len(self.unlisted) > 1 and not any(draft.keys for draft in self.unlisted[-3:])
        if is_key_line(own, following=following):
            return not (label and self.parts and len(self.unlisted) == 1)
        if re.fullmatch("[A-J]+", run := own or following) and is_waiting:  # no one question's key is BCA
            return len(run) == len(self.unlisted) and list(run) != sorted(set(run))
        asks = forms.ASKS.search(text) or "A" in map(leading_letter, (text, following))
        if not forms.KEY_HEADING.fullmatch(text) or asks:
            return False
        if not self.parts or is_heading:
            return True
        number = forms.number_of(following)
        is_list = is_key_line(following) or (following and heading_of(self.lines[k + 1][:200]))
        if label:  # 答案： alone may be this question's
            first = self.unlisted[0]
            return is_waiting and bool(is_list or (number and number[:2] == (first.style, first.number)))
        return not forms.number_of(text) and bool(number or is_list or is_waiting)

    def _open_keys(self) -> None:
        self._close()
        self.keys = KeyReader()
        self.found.lists.append(KeyList(self.keys.keys, self.unlisted))
        self.unlisted = []

    def _resumes(self, k: int) -> bool:
        """Whether a question follows the keys."""
        text = self.texts[k]
        number = forms.number_of(text)
        rest = text[number[2] :] if number else text
        if (
            is_key_line(text)
            or len(rest) < 4
            or forms.LABEL.match(rest)
            or re.match(rf"{forms.LETTERS}(?:[。.]|$)", rest)
        ):
            return False
        has_gap = forms.ASKS.search(rest) and not re.fullmatch(r"\(.*\)", rest) and not forms.LABEL.search(rest)
        has_options = leading_letter("".join(self.texts[k + 1 : k + 2])) == "A" and not forms.LABEL.search(rest)
        is_first = self.keys is not None and not self.keys.keys
        return bool((number and (has_gap or has_options)) or (is_first and len(rest) > 9 and self._is_question(k)))

    def _is_question(self, k: int, by_look: bool = True) -> bool:
        """Whether the line asks something, or options or a key come before the next number or heading."""
        if by_look and forms.ASKS.search(self.texts[k]):
            return True
        style = (forms.number_of(self.texts[k]) or [""])[0]
        for at in range(k, min(k + _REACH, len(self.texts))):
            text, number = self.texts[at], forms.number_of(self.texts[at])
            if at > k and ((number and style in ("", number[0])) or heading_of(self.lines[at][:200])):
                return False
            if (
                at > k
                and not style
                and self.after_blank[at]
                and not leading_letter(text)
                and not forms.LABEL.match(text)
            ):
                return False
            line = unbulleted(self.lines[at][:LONGEST])
            is_keyed = any(name == "key" for name, _ in labelled(line)[at == k :]) or forms.TICK.search(text)
            lead, options = split_options(line, (), self.texts[at + 1 : at + 6])
            if text and (is_keyed or (options and (at > k or lead.text))):
                return True
        return False

    def _question_line(self, k: int, line: Line) -> None:
        text = unbulleted(line)
        early = re.match(rf"\(\s*(?:{forms.LETTERS}|{forms.TRUTH})?\s*\)\s*(?=[0-9])", text.flat)  # (√) 1. ...
        skip = early.end() if early else 0
        number = forms.number_of(text.flat[skip:]) if line.style != "code" else None
        if number and self._starts(k, number[0], number[1], text.flat[skip + number[2] :]):
            self._start(line, *number[:2])
            rest = text[skip + number[2] :]
            line = Line(
                rest.text + text.text[:skip].strip(), rest.marks + bytes(len(text.text[:skip].strip())), line.place
            )
        elif number and self.parts:
            self.inner = number[:2]
        elif line.style != "code" and self._starts_unnumbered(k):
            self._start(line)
        self._take(k, line)

    def _starts(self, k: int, style: str, number: int, rest: str) -> bool:
        if self.parts is None:
            is_item = self.section.type or (self.found.drafts and not self.section.is_preamble)
            return bool(is_item or self._is_question(k) or not self._is_instruction(k))
        draft, in_stem = self.parts.draft, self.parts.open == "stem"
        is_next = style == draft.style and number == draft.number + 1
        goes_on = self.inner == (style, number - 1)
        if is_next and not goes_on:
            return not re.match(r"[0-9]+\.[0-9]", self.texts[k]) or self._is_question(k)
        if style == draft.style or (style[0].isdigit() and draft.style[:1].isdigit()):
            if in_stem:
                return bool(forms.ASKS.search(rest)) or (number > draft.number and not goes_on)
            return self._is_question(k) or (number > draft.number and not goes_on and style != "bracket")
        if in_stem:
            return style not in ("bracket", "circled") and self._is_asked(draft) and bool(forms.ASKS.search(rest))
        has_parts = any(forms.number_of(line.flat.strip()) for line in draft.stem[1:])
        is_part = style in ("bracket", "circled") and (has_parts or not self._is_question(k, by_look=False))
        return not is_part and self._is_question(k)

    def _is_instruction(self, k: int) -> bool:
        """A numbered line that asks nothing, before the first section."""
        headings = (heading_of(line[:200]) for line in self.lines[k : k + _REACH])
        return self.section.is_preamble or any(heading and heading[0].type for heading in headings)

    @staticmethod
    def _is_asked(draft: Draft) -> bool:
        return any(forms.ASKS.search(line.flat) for line in draft.stem[:_REACH])

    def _starts_unnumbered(self, k: int) -> bool:
        text = self.texts[k]
        if forms.STEM_LABEL.match(text):
            return not self.parts or bool(self.parts.draft.stem)
        if leading_letter(text) or forms.LABEL.match(text) or forms.truth(forms.TICK.sub("", text)) is not None:
            return False
        if self.parts is None:
            return (not self.section.is_preamble and bool(forms.ASKS.search(text))) or self._is_stem(k)
        draft = self.parts.draft
        if self.parts.open == "stem":
            return not draft.style and self._is_asked(draft) and bool(forms.ASKS.search(text)) and len(text) > 8
        if (self.parts.open == "key" and not draft.keys[-1]) or split_options(
            unbulleted(self.lines[k]), draft.options, []
        )[1]:
            return False
        if not draft.keys and self.parts.open == "options":
            return leading_letter("".join(self.texts[k + 1 : k + 2])) == "A" or bool(forms.ASKS.search(text))
        if self.parts.open == "why" and not draft.keys:
            return False
        is_loose = self.parts.open == "why" and not self.after_blank[k]
        return self._is_stem(k, at_once=is_loose, keyed=bool(draft.style) and self.parts.open == "why")

    def _is_stem(self, k: int, at_once: bool = False, keyed: bool = False) -> bool:
        """Whether a line without a number starts a question. An explanation may go through the options too."""
        if forms.ASKS.search(self.texts[k]):
            return True
        following = self.texts[k + 1 : k + 12]
        if (
            following
            and (forms.ASKS.search(following[0]) or re.match("^(?:姓名|班级|学号)", following[0]))
            and not leading_letter(following[0])
        ):
            return False  # a title
        if at_once and not (following and (leading_letter(following[0]) == "A" or forms.LABEL.match(following[0]))):
            return False
        if keyed:
            own = following[: next((at for at, one in enumerate(following) if forms.number_of(one)), None)]
            return any((label := forms.LABEL.match(one)) and label["key"] for one in own) and self._is_question(k)
        return self._is_question(k)

    def _start(self, line: Line, style: str = "", number: int = 0) -> Parts:
        self._close()
        self.parts, self.inner = Parts(Draft(line.place, self.section, style, number)), ("", 0)
        self.found.drafts.append(self.parts.draft)
        self.unlisted.append(self.parts.draft)
        return self.parts

    def _take(self, k: int, line: Line) -> None:
        if self.parts is None:
            self.found.strays.append(line)
            return
        self.parts.draft.source.append(self.lines[k].text)
        if label := forms.STEM_LABEL.match(line.flat):
            line = line[label.end() :]
        if line.text.strip():
            self.parts.take(line, self.texts[k + 1 : k + 6], self.after_blank[k])

    def _close(self) -> None:
        if self.parts:
            self.found.strays += self.parts.strays
        self.parts = None
