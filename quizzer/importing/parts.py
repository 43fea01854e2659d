"""One question's lines, sorted into stem, options, key and explanation."""

import re
from itertools import pairwise

from quizzer.documents.lines import Line
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft
from quizzer.importing.options import split_options
from quizzer.wording import Msg

_WRAPPED = 18
"""An option of so many characters may go on in the next line."""


def unbulleted(line: Line) -> Line:
    line = line.stripped()
    bullet = forms.BULLET.match(line.flat)
    return line[bullet.end() :] if bullet else line


def labelled(line: Line) -> list[tuple[str, Line]]:
    """The line cut at labels such as 答案：. What comes before the first has no name."""
    labels = [one for one in forms.LABEL.finditer(line.flat) if _is_label(one)]
    edges = pairwise([*labels, None])
    parts = [(one.lastgroup or "", line[one.end() : after.start() if after else None]) for one, after in edges if one]
    lead = line[: labels[0].start()] if labels else line
    if lead.flat.rstrip().endswith("(") and parts and parts[-1][1].flat.endswith(")"):  # (答案：B)
        lead, parts[-1] = lead.stripped()[:-1], (parts[-1][0], parts[-1][1][:-1])
    return [(name, part.stripped()) for name, part in [("", lead), *parts] if name or part.text.strip()]


def _is_label(found: re.Match[str]) -> bool:
    """Not the end of a sentence, as in 请选出正确的答案：."""
    before = found.string[: found.start()]
    if found[0].startswith("[") or not before or forms.LABEL.match(before):
        return not forms.TICK.fullmatch(found.string[found.start() :]) or not before
    is_word = before[-1].isalpha() and (found[0][0].isascii() or not before[-1].isascii())
    is_answered = re.fullmatch(rf"\s*(?:{forms.LETTERS}|{forms.TRUTH})\W?", found.string[found.end() :])
    return (not is_word or bool(is_answered and not found[0].isascii())) and bool(found.string[found.end() :].strip())


class Parts:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.open = "stem"
        """The part that a line with no label goes on."""
        self.strays: list[Line] = []

    @property
    def is_complete(self) -> bool:
        return bool(self.draft.options or self.draft.keys)

    def take(self, raw: Line, ahead: list[str], after_blank: bool = False) -> None:
        draft, line = self.draft, unbulleted(raw)
        if raw.style == "code" or (raw.cells and self.open == "stem" and _is_data(raw)):
            self._code(raw)
        elif raw.flat.lstrip().startswith(">") and draft.stem and not self._has_parts(line, ahead):
            draft.why.append(line.text)
        elif self.open in ("stem", "options") and draft.stem and self._is_bare_key(line, ahead):
            draft.keys.append(line.text)
            self.open = "key"
        else:
            for name, part in labelled(line):
                if name:
                    self._labelled(name, part)
                else:
                    self._plain(raw if part.text == line.text else part, ahead, after_blank)

    def _code(self, line: Line) -> None:
        if self.open in ("why", "key"):
            self.draft.why.append(line.text)
        else:
            self.draft.code.append(line)

    def _has_parts(self, line: Line, ahead: list[str]) -> bool:
        return bool(forms.LABEL.match(line.flat) or split_options(line, self.draft.options, ahead)[1])

    def _is_bare_key(self, line: Line, ahead: list[str]) -> bool:
        if forms.truth(line.flat) is None or self.draft.options:
            is_label = line.flat.rstrip(".") == chr(ord("A") + len(self.draft.options))
            is_key = re.fullmatch(rf"\(?\s?(?:{forms.LETTERS}|{forms.TRUTH})\s?\)?", line.flat)
            return bool(is_key and self.draft.options and not is_label)
        neighbours = [self.draft.stem[-1].flat, *ahead[:1]]  # 对 above 错 are options
        return all(forms.truth(forms.TICK.sub("", forms.BULLET.sub("", one))) is None for one in neighbours)

    def _labelled(self, name: str, part: Line) -> None:
        if name == "key":
            self.draft.keys.append(part.text)
        elif name == "why":
            self.draft.why += filter(None, [part.text])
        elif part.text:
            self.draft.notes[name] = part.text
        if name in ("key", "why") or self.is_complete:
            self.open = name

    def _plain(self, raw: Line, ahead: list[str], after_blank: bool) -> None:
        draft, line = self.draft, unbulleted(raw)
        may_have_options = self.open in ("stem", "options") or not draft.options
        if may_have_options and not (self.open == "why" and draft.keys):
            lead, options = split_options(line, draft.options, ahead)
            if options:
                draft.stem += [lead] if lead.text else []
                for letter, label, text in options:
                    if letter in draft.options:
                        draft.trouble = Msg(words.ODD_OPTIONS)
                    draft.options[letter] = label, text
                self.open = "options"
                return
        if self.open == "stem":
            draft.stem.append(raw)
        elif self.open == "options":
            self._after_option(raw, ahead, after_blank)
        elif self.open == "key" and (not draft.keys[-1] or re.match(r"\([0-9]\)|[①-⑩]|第.空", line.flat)):
            draft.keys[-1] = f"{draft.keys[-1]}\n{line.text}".strip()
        elif self.open == "why" or (self.open == "key" and not after_blank):
            draft.why.append(line.text)
        elif self.open != "mine":
            self.strays.append(raw)

    def _after_option(self, raw: Line, ahead: list[str], after_blank: bool) -> None:
        draft, line = self.draft, raw.stripped()
        letter = next(reversed(draft.options))
        label, text = draft.options[letter]
        goes_on = any(one.startswith(chr(ord(letter) + 1)) and forms.OPTION.match(one) for one in ahead[:4])
        is_code = forms.CODE.fullmatch(line.flat)
        if not text.text or goes_on or (not after_blank and (forms.CODE.fullmatch(text.flat) or not is_code)):
            if text.text and not goes_on and not is_code and len(text.text) < _WRAPPED:
                self.strays.append(raw)
                return
            gap = "" if not text.text or not line.text[0].isascii() else "\n" if is_code else " "
            joined = Line(text.text + gap + line.text, text.marks + bytes(len(gap)) + line.marks, text.place)
            draft.options[letter] = label, joined
        elif is_code:
            draft.code.append(raw)
        else:
            self.strays.append(raw)


def _is_data(row: Line) -> bool:
    """A table of values, and not one that only lays out options."""
    return len(row.cells) > 2 and not forms.OPTION.match(row.flat) and not forms.LABEL.search(row.flat)
