"""The layout of running text: where sections, questions and lists of keys begin."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from quizzer.documents.lines import Line
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, Found, KeyList, Section
from quizzer.importing.forms import Number
from quizzer.importing.sheets.rows import read_table
from quizzer.importing.text.boundaries import starts_numbered, starts_unnumbered
from quizzer.importing.text.key_lists import KeyReader, is_key_line
from quizzer.importing.text.options import leading_letter
from quizzer.importing.text.outline import LONGEST, Outline
from quizzer.importing.text.question import Parts, unbulleted
from quizzer.questions.blocks import clipped
from quizzer.wording import Msg


def read_pages(lines: list[Line], found: Found) -> None:
    _Pages(Outline(list(_unframed(lines, found))), found).read()


def _unframed(lines: list[Line], found: Found) -> Iterator[Line]:
    """A table of questions is read as rows. One that only frames the page gives up its lines."""
    for is_table, group in groupby(lines, key=lambda line: bool(line.cells)):
        rows = list(group)
        if not (is_table and read_table(rows, found)):
            for row in rows:
                inner = [line for cell in row.cells for line in cell]
                is_frame = len(row.cells) == 1 or any(cell[1:] for cell in row.cells)
                yield from inner if is_frame else [row]


class _Pages:
    def __init__(self, outline: Outline, found: Found) -> None:
        self.outline, self.found = outline, found
        self.section = Section()
        self.parts: Parts | None = None
        self.last_number = "", 0
        self.keys: KeyReader | None = None
        self.unlisted: list[Draft] = []
        """The questions since the last list of keys."""
        self.grid: tuple[Section, KeyList] | None = None
        """Keys right under a section's heading, which are for any questions that follow there."""
        self.passage: list[Line] = []
        self.sharing = range(0)
        """The numbers of the questions that the passage is for."""

    def read(self) -> None:
        self.found.strays += self.outline.running_heads.values()
        for k, line in enumerate(self.outline.lines):
            if len(line.text) > LONGEST:
                self._start(line).draft.trouble = Msg(words.TOO_LONG, limit=LONGEST)
                self._take(k, line[:80])
            elif line.style == "code" or not forms.NOISE.fullmatch(self.outline.texts[k]):
                self._line(k, line)
        self._close()

    def _line(self, k: int, line: Line) -> None:
        heading = self._heading(k)
        if self._opens_keys(k, is_heading=bool(heading)):
            self._open_keys(k)
        if heading:
            self._enter(line, *heading)
        elif self.keys and not self._resumes(k):
            if not self.keys.take(line, self.outline.texts[k]):
                self.found.strays.append(line)
        else:
            self.keys = None
            self._question_line(k, line)

    # Sections.

    def _heading(self, k: int) -> tuple[Section, str] | None:
        """None for what only looks like one."""
        heading, following = self.outline.headings[k], self.outline.following(k)
        if not heading or self.keys:
            return heading
        section, letter = heading[0], leading_letter(following)
        if section.is_preamble:
            return None if self.parts and self.outline.lines[k].style != "heading" else heading
        has_own_key = forms.starts_with_key(following) and not is_key_line(forms.LABEL.sub("", following))
        is_wrapped = self.parts and not section.ordinal and (letter or has_own_key)  # a last word, such as 判断
        is_stem = not section.type and section.title and (letter == "A" or has_own_key)  # 二、什么是空串
        is_keys = forms.KEY_HEADING.fullmatch(self.outline.texts[k])
        return None if (is_wrapped or is_stem) and not is_keys else heading

    def _enter(self, line: Line, section: Section, rest: str) -> None:
        self._close()
        self.passage, self.sharing = [], range(0)
        if not forms.KEY_HEADING.fullmatch(line.flat.strip()):
            section.chapter = section.chapter or (self.keys.section if self.keys else self.section).chapter
        self.section = section
        if self.keys:
            self.keys.enter(section)
            self.keys.take(line, rest if is_key_line(rest.lstrip(": "), sure=False) else "")

    # Lists of keys.

    def _opens_keys(self, k: int, is_heading: bool) -> bool:
        text, following = self.outline.texts[k], self.outline.following(k)
        label = forms.LABEL.match(text)
        if self.keys or (label and not label["key"]):
            return False
        own = text[label.end() :].strip() if label else text
        is_data = self.parts and self.parts.open == "stem" and leading_letter("".join(self.outline.ahead(k, 2)[1:]))
        if is_key_line(own, following="" if is_data else following):  # a stem may number a string's characters
            is_the_only_question = label and self.parts and len(self.unlisted) == 1
            return not is_the_only_question
        is_waiting = len(self.unlisted) > 1 and not any(draft.keys for draft in self.unlisted[-3:])
        if is_waiting and forms.JOINED_LETTERS.fullmatch(run := own or following):  # no one question's key is BCA
            return len(run) == len(self.unlisted) and list(run) != sorted(set(run))
        if not forms.KEY_HEADING.fullmatch(text):
            return False
        if self.outline.asks(k) or "A" in map(leading_letter, (text, following)):
            return False
        if not self.parts or is_heading:
            return True
        number = forms.number_of(following)
        is_list = is_key_line(following) or (following and self.outline.headings[k + 1])
        if label:  # 答案： alone may be this question's
            first = self.unlisted[0]
            counts_again = number and (number.style, number.value) == (first.style, first.number)
            return is_waiting and bool(is_list or counts_again)
        return not forms.number_of(text) and bool(number or is_list or is_waiting)

    def _open_keys(self, k: int) -> None:
        is_under_heading = not self.parts and not forms.KEY_HEADING.fullmatch(self.outline.texts[k])
        self._close()
        self.keys = KeyReader()
        self.found.lists.append(KeyList(self.keys.keys, self.unlisted))
        self.unlisted = []
        if is_under_heading:
            self.keys.enter(self.section)
            self.grid = self.section, self.found.lists[-1]

    def _resumes(self, k: int) -> bool:
        """Whether a question follows the keys."""
        text = self.outline.texts[k]
        number = forms.number_of(text)
        rest = text[number.end :] if number else text
        if is_key_line(text) or len(rest) < 4 or forms.LABEL.match(rest) or forms.KEY_SENTENCE.match(rest):
            return False
        has_gap = forms.ASKS.search(rest) and not forms.IN_BRACKETS.fullmatch(rest)
        has_options = leading_letter(self.outline.following(k)) == "A"
        if number and (has_gap or has_options) and not forms.LABEL.search(rest):
            return True
        has_no_keys = self.keys is not None and not self.keys.keys
        return has_no_keys and len(rest) > 9 and self.outline.is_question(k)

    # Questions.

    def _question_line(self, k: int, line: Line) -> None:
        number, text = self._numbered(k)
        if not number and (shared := forms.SHARED.search(self.outline.texts[k])):
            self._close()
            self.passage, self.sharing = [], range(int(shared["first"]), int(shared["last"]) + 1)
        if self.sharing and not self.parts and not (number and number.value in self.sharing):
            self.passage.append(line)
            self.found.strays.append(line)
            return
        if number and self._starts(k, number, text.flat):
            self._start(line, number)
            self.last_number = number.style, number.value
            line = text
        elif number and self.parts:
            self.parts.inner = number.style, number.value
        elif line.style != "code" and starts_unnumbered(self.outline, k, self.parts):
            self._start(line)
            if ordinal := forms.HANZI_ORDINAL.match(line.flat):
                line = line[ordinal.end() :]
        self._take(k, line)

    def _numbered(self, k: int) -> tuple[Number | None, Line]:
        """A line's number, and the line without it. The brackets of `(√) 1. ...` move to its end."""
        number, line = self.outline.numbers[k], self.outline.lines[k]
        if number:
            return number, replace(unbulleted(line)[number.end :], style="")
        early = forms.EARLY_BRACKETS.match(self.outline.texts[k])
        if early and (number := forms.number_of(self.outline.texts[k][early.end() :])):
            line = unbulleted(line)
            rest = line[early.end() + number.end :]
            return number, rest.spliced(len(rest.text), len(rest.text), line.text[: early.end()].strip())
        return None, line

    def _starts(self, k: int, number: Number, rest: str) -> bool:
        if self.parts:
            goes_on_counting = self.last_number == (number.style, number.value - 1) != self.parts.inner
            if goes_on_counting and not self.parts.draft.style:
                return True
            return starts_numbered(self.outline, k, self.parts, number, rest)
        is_item = self.section.type or (self.found.drafts and not self.section.is_preamble)
        is_instruction = self.section.is_preamble or self.outline.is_before_section(k)
        return bool(is_item or not is_instruction or self.outline.is_question(k))

    def _start(self, line: Line, number: Number | None = None) -> Parts:
        self._close()
        draft = Draft(line.place, self.section, number.style if number else "", number.value if number else 0)
        if draft.number in self.sharing:
            draft.passage = self.passage
        if self.grid and self.grid[0] is self.section:
            self._give_to_grid(draft, self.grid[1])
        else:
            self.unlisted.append(draft)
        self.found.add(draft)
        self.parts = Parts(draft)
        return self.parts

    def _give_to_grid(self, draft: Draft, grid: KeyList) -> None:
        if grid.drafts and grid.drafts[0].section is not self.section:  # it was taken to follow these
            self.unlisted[:0] = grid.drafts
            grid.drafts.clear()
        (grid.drafts if grid.keys else self.unlisted).append(draft)

    def _take(self, k: int, line: Line) -> None:
        if self.parts is None:
            self.found.strays.append(line)
            return
        self.parts.draft.source.append(clipped(self.outline.lines[k].text, 10 * LONGEST))
        if label := forms.STEM_LABEL.match(line.flat):
            line = line[label.end() :]
        if line.text.strip():
            self.parts.take(line, self.outline.ahead(k), self.outline.after_blank[k])

    def _close(self) -> None:
        if self.parts:
            self.found.strays += self.parts.strays
        self.parts = None
