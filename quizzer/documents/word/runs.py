"""A paragraph's text, with its marks."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from quizzer.documents import lines
from quizzer.documents.elements import attribute, name_of
from quizzer.documents.lines import FORMULA, HIDDEN, PICTURE, STRUCK, UNKNOWN
from quizzer.documents.word import symbols
from quizzer.documents.word.styles import Properties, Styles, properties

Run = tuple[str, int]
_WRAPPERS = ("ins", "moveTo", "smartTag", "sdt", "sdtContent", "customXml", "dir", "bdo")
_SILENT = re.compile(
    r"\w+Pr(?:Ex)?|tblGrid|del|moveFrom|proofErr|(?:bookmark|perm|\w+Range)(?:Start|End)"
    r"|lastRenderedPageBreak|softHyphen|delText|delInstrText"
)
"""Settings, bookmarks and what is deleted."""
_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "object": FORMULA}
_SIGNS |= dict.fromkeys(("drawing", "pict", "AlternateContent"), PICTURE)
_OFF = ("0", "false", "none", "off")
_STORED_FIELD = re.compile(
    r"(?i)\s*(?:=|(?:HYPERLINK|(?:PAGE|NOTE|STYLE)?REF|SEQ|TOC|PAGE|NUMPAGES|DATE|TIME|XE|TC)\b)"
)
"""The fields that show just the text that is stored with them."""
_CIRCLED_FIELD = re.compile(r"(?i)\s*eq\s*\\o\\ac\(○,\s*([1-9]|1[0-9])\)\s*")
_OFF_THE_LINE = 6
"""In half points. Text moved so far by hand may be meant as a power or an index."""


def contents(parent: Iterable[Element]) -> Iterator[Element]:
    """The children that show. A content control that shows only its placeholder is not opened."""
    for child in parent:
        if name_of(child) in _WRAPPERS and child.find("{*}sdtPr/{*}showingPlcHdr") is None:
            yield from contents(child)
        elif not _SILENT.fullmatch(name_of(child)):
            yield child


class _Piece(NamedTuple):
    text: str
    mark: int = 0
    script: str = ""


@dataclass
class _Field:
    code: str = ""
    has_begun_result: bool = False

    @property
    def sign(self) -> str:
        """What stands for all that it shows besides its stored text."""
        if circled := _CIRCLED_FIELD.fullmatch(self.code):
            return chr(ord("①") + int(circled[1]) - 1)
        is_formula = self.code.strip().upper().startswith(("EQ", "EMBED"))
        if _STORED_FIELD.match(self.code):
            return ""
        return FORMULA if is_formula else UNKNOWN


class RunReader:
    def __init__(self, styles: Styles) -> None:
        self._styles = styles
        self._fields: list[_Field] = []
        """Those that are open, which may be so over several paragraphs."""

    def read(self, paragraph: Element, style: Properties) -> Iterator[Run]:
        for script, group in groupby(self._pieces(paragraph, style), key=lambda piece: piece.script):
            pieces = list(group)
            if script in lines.SCRIPTS:
                yield lines.SCRIPTS[script]("".join(piece.text for piece in pieces)), pieces[0].mark
            else:
                yield from ((piece.text, piece.mark) for piece in pieces)
        if not all(field.has_begun_result for field in self._fields):  # or it would hide all that follows
            self._fields.clear()
            yield UNKNOWN, 0

    def _pieces(self, parent: Element, style: Properties) -> Iterator[_Piece]:
        for element in contents(parent):
            match name_of(element):
                case "r":
                    yield from self._run(element, style)
                case "hyperlink":  # a link's colour and underline say nothing about a key
                    yield from (piece._replace(mark=0) for piece in self._pieces(element, style))
                case "fldSimple":
                    yield from (piece._replace(mark=0) for piece in self._pieces(element, style))
                    yield _Piece(_Field(attribute(element, "instr")).sign)
                case name:
                    yield _Piece(FORMULA if name.startswith("oMath") else UNKNOWN)

    def _run(self, run: Element, style: Properties) -> Iterator[_Piece]:
        own = properties(run.find("{*}rPr"))
        look = style | self._styles.look(own.get("rStyle", "")) | own
        on = {name for name, value in look.items() if value not in _OFF}
        text = "".join([self._text(part, look) for part in contents(run)])
        if text.strip():
            is_moved = abs(float(look.get("position", "").removesuffix("pt") or 0)) >= _OFF_THE_LINE
            text = text.upper() if {"caps", "smallCaps"} & on else text
            if "vanish" in on:
                text += HIDDEN
            if is_moved and FORMULA not in text and PICTURE not in text:
                text += UNKNOWN
            text = STRUCK if {"strike", "dstrike"} & on else text
        is_link = "hyperlink" in look.get("name", "").lower() or any("HYPERLINK" in one.code for one in self._fields)
        if text:
            yield _Piece(text, 0 if is_link else _mark(look, on), look.get("vertAlign", ""))

    def _text(self, part: Element, look: Properties) -> str:
        name, font = name_of(part), look.get("rFonts", "")
        if name == "fldChar":
            return self._field_sign(attribute(part, "fldCharType"))
        if self._fields and not self._fields[-1].has_begun_result:
            self._fields[-1].code += part.text or ""
            return ""
        if name == "t":
            return symbols.shown(part.text or "", font)
        if name == "sym":
            return symbols.shown(chr(int(attribute(part, "char"), 16) % 0x10000), attribute(part, "font") or font)
        if name == "ruby":  # without its phonetic guide
            return "".join(piece.text for base in part.iterfind("{*}rubyBase") for piece in self._pieces(base, look))
        return _SIGNS.get(name, UNKNOWN)

    def _field_sign(self, stage: str) -> str:
        if stage == "begin":
            self._fields.append(_Field())
        elif self._fields and stage == "separate":
            self._fields[-1].has_begun_result = True
        elif self._fields:
            return self._fields.pop().sign
        return ""


def _mark(look: Properties, on: set[str]) -> int:
    is_shaded = "highlight" in on or lines.colour_mark(look.get("shd", ""))
    colour = lines.colour_mark(look.get("color", "")) | (lines.TINTED if is_shaded else 0)
    return colour | (lines.BOLD if "b" in on else 0) | (lines.UNDERLINED if "u" in on else 0)
