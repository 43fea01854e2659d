"""Word's docx, read a paragraph at a time. Automatic numbers are written out as Word would show them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, groupby
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from quizzer.documents import words
from quizzer.documents.elements import attribute, name_of
from quizzer.documents.lines import (
    BOLD,
    FORMULA,
    PICTURE,
    TINTED,
    UNDERLINED,
    Line,
    Place,
    colour_mark,
    lowered,
    raised,
)
from quizzer.documents.source import Source

_SIGNS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-", "drawing": PICTURE, "pict": PICTURE}
_SIGNS |= {"AlternateContent": PICTURE, "object": FORMULA}
_SYMBOLS = {"F0FC": "√", "F0FE": "√", "F0D6": "√", "F050": "√", "F0FB": "×", "F0FD": "×", "F0B4": "×", "F04F": "×"}
_SYMBOLS |= {"F0A3": "≤", "F0B3": "≥", "F0B9": "≠", "F02D": "-", "F0AE": "→", "F0E0": "→", "F0A2": "'"}
_WRAPPERS = ("hyperlink", "ins", "moveTo", "smartTag", "sdt", "sdtContent", "fldSimple", "customXml")
_SCRIPTS = {"superscript": raised, "subscript": lowered}
_OFF = ("0", "false", "none", "off")
Properties = dict[str, str]


def read_word(source: Source) -> Iterator[Line]:
    with source.archive() as archive:
        reader, depth = _Reader(archive, source.path.name), 0
        name = next((name for name in archive.namelist() if re.fullmatch(r"word/document\d*\.xml", name)), "")
        with archive.open(name) as stream:
            for event, element in iterparse(stream, ("start", "end")):
                depth += 1 if event == "start" else -1
                if event == "end" and depth == 2:
                    yield from reader.block(element)
                    element.clear()


def _properties(*elements: Element | None) -> Properties:
    children = (child for element in elements if element is not None for child in element)
    return {name_of(child): attribute(child) for child in children}


def _inside(element: Element) -> Iterator[Element]:
    for child in element:
        yield from _inside(child) if name_of(child) in _WRAPPERS else [child]


def _counted(number: int, form: str) -> str:
    if "Letter" in form:
        return chr(ord("A" if "upper" in form else "a") + (number - 1) % 26)
    if re.search("Counting|ideograph|Legal", form) and 0 < number < 100:
        tens, ones = (" 一二三四五六七八九"[digit].strip() for digit in divmod(number, 10))
        return f"{tens.removeprefix('一')}十{ones}" if tens else ones
    if "Circle" in form and 0 < number <= 20:
        return chr(ord("①") + number - 1)
    if "Roman" in form and 0 < number <= 10:
        return ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")[number - 1]
    return str(number)


class _Numbering:
    def __init__(self, root: Element) -> None:
        self.levels: dict[str, dict[str, Properties]] = {}
        self.lists: dict[str, str] = {}
        self.restarts: dict[tuple[str, str], str] = {}
        self.counts: dict[str, dict[str, int]] = {}
        shared = {attribute(one, "abstractNumId"): one for one in root.iterfind("{*}abstractNum")}
        for one in root.iterfind("{*}num"):
            name = attribute(one, "numId")
            self.lists[name] = attribute(one.find("{*}abstractNumId"))
            levels = [*shared.get(self.lists[name], one).findall("{*}lvl")[:9], *one.findall(".//{*}lvl")]
            self.levels[name] = {attribute(level, "ilvl"): _properties(level) for level in levels}
            for change in one.iterfind("{*}lvlOverride"):
                self.restarts[name, attribute(change, "ilvl")] = attribute(change.find("{*}startOverride"))

    def label(self, name: str, depth: str) -> str:
        """Lists that share a definition count on together, unless one is told to start again."""
        levels = self.levels.get(name, {})
        if depth not in levels or levels[depth].get("numFmt") == "none":
            return ""
        if levels[depth].get("numFmt") == "bullet":
            return "• "
        counts = {key: value for key, value in self.counts.get(self.lists[name], {}).items() if key <= depth}
        start = self.restarts.pop((name, depth), "")
        counts[depth] = int(start or (counts[depth] + 1 if depth in counts else levels[depth].get("start") or 1))
        self.counts[self.lists[name]] = counts

        def number(found: re.Match[str]) -> str:
            key = str(int(found[1]) - 1)
            return _counted(counts.get(key, 1), levels.get(key, {}).get("numFmt", ""))

        label = re.sub("%([1-9])", number, levels[depth].get("lvlText", "")[:40])
        return f"{label}. " if label[-1:].isalnum() and label.isascii() else f"{label} "


class _Reader:
    def __init__(self, archive: ZipFile, file: str) -> None:
        def part(name: str) -> Element:
            return fromstring(archive.read(name)) if name in archive.namelist() else Element("")

        self.numbering = _Numbering(part("word/numbering.xml"))
        self.styles = {attribute(one, "styleId"): one for one in part("word/styles.xml").iterfind("{*}style")}
        self._styled: dict[str, Properties] = {}
        self.places = (Place(file, number, words.PARAGRAPH) for number in count(1))

    def style(self, name: str) -> Properties:
        if name not in self._styled:
            self._styled[name] = {}  # in case it is based on itself
            if (style := self.styles.get(name)) is not None:
                own = _properties(style, style.find("{*}rPr"), style.find("{*}pPr/{*}numPr"))
                self._styled[name] = self.style(own.get("basedOn", "")) | own
        return self._styled[name]

    def block(self, element: Element) -> list[Line]:
        match name_of(element):
            case "p":
                return self._paragraph(element)
            case "tr":
                cells = [self.block(cell) for cell in _inside(element) if name_of(cell) == "tc"]
                return [Line.row(cells, cells[0][0].place)] if cells and cells[0] else []
            case name if name in ("tbl", "tc", *_WRAPPERS):
                return [line for child in element for line in self.block(child)]
        return []

    def _paragraph(self, paragraph: Element) -> list[Line]:
        style = self.style(attribute(paragraph.find("{*}pPr/{*}pStyle")))
        listed = style | _properties(paragraph.find("{*}pPr/{*}numPr"))
        runs = [(self.numbering.label(listed.get("numId", ""), listed.get("ilvl") or "0"), 0)]
        for script, group in groupby(self._runs(paragraph, style), key=lambda run: run[2]):
            texts = [(text, mark) for text, mark, _ in group]
            runs += (
                [(_SCRIPTS[script]("".join(text for text, _ in texts)), texts[0][1])] if script in _SCRIPTS else texts
            )
        line = Line.of(runs, next(self.places))
        is_heading = re.match("(?i)heading|title", style.get("name", ""))
        return (replace(line, style="heading") if is_heading else line).split()

    def _runs(self, paragraph: Element, style: Properties) -> Iterator[tuple[str, int, str]]:
        for run in _inside(paragraph):
            if name_of(run).startswith("oMath"):
                yield FORMULA, 0, ""
            elif name_of(run) == "r":
                own = _properties(run.find("{*}rPr"))
                look = style | self.style(own.get("rStyle", "")) | own
                on = {name for name, value in look.items() if value not in _OFF}
                mark = colour_mark(look.get("color", "")) | sum(
                    bit for name, bit in (("b", BOLD), ("u", UNDERLINED)) if name in on
                )
                mark |= TINTED if "highlight" in on else 0
                if on.isdisjoint(("strike", "dstrike")):
                    yield "".join(map(_text, run)), mark, look.get("vertAlign", "")


def _text(part: Element) -> str:
    if name_of(part) == "sym":
        return _SYMBOLS.get(attribute(part, "char").upper(), FORMULA)
    if name_of(part) == "t":
        return re.sub("[\uf000-\uf0ff]", lambda sign: _SYMBOLS.get(f"{ord(sign[0]):X}", FORMULA), part.text or "")
    return _SIGNS.get(name_of(part), "")
