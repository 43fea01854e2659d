"""Automatic numbers, written out as Word would show them."""

import re
from xml.etree.ElementTree import Element

from quizzer.documents.elements import attribute
from quizzer.documents.lines import UNKNOWN
from quizzer.documents.word.styles import Properties, properties

_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_IN_HANZI = "(?:chinese|japanese|taiwanese)(?:Counting|Legal)|ideograph(?:Digital|Legal)"
_ENCLOSED = {"decimalEnclosedParen": "({})", "decimalEnclosedFullstop": "{}."}


def _counted(number: int, form: str) -> str:
    if form in ("upperLetter", "lowerLetter") and 0 < number <= 26:
        return chr(ord("A" if "upper" in form else "a") + number - 1)
    if re.search(_IN_HANZI, form) and 0 < number < 100:
        tens, ones = (" 一二三四五六七八九"[digit].strip() for digit in divmod(number, 10))
        return f"{tens.removeprefix('一')}十{ones}" if tens else ones
    if form.startswith("decimalEnclosedCircle") and 0 < number <= 20:
        return chr(ord("①") + number - 1)
    if form.endswith("Roman") and 0 < number <= 10:
        return _ROMAN[number - 1] if "upper" in form else _ROMAN[number - 1].lower()
    return _ENCLOSED.get(form, "{}").format(number) if form.startswith("decimal") else UNKNOWN


class Numbering:
    def __init__(self, root: Element) -> None:
        self._levels: dict[str, dict[str, Properties]] = {}
        self._definitions: dict[str, str] = {}
        self._restarts: dict[tuple[str, str], str] = {}
        self._counts: dict[str, dict[str, int]] = {}
        shared = {attribute(one, "abstractNumId"): one for one in root.iterfind("{*}abstractNum")}
        of_style = {attribute(one.find("{*}styleLink")): one for one in shared.values()}
        for one in root.iterfind("{*}num"):
            name, definition = attribute(one, "numId"), shared.get(attribute(one.find("{*}abstractNumId")), one)
            if list_style := attribute(definition.find("{*}numStyleLink")):
                definition = of_style.get(list_style, definition)
            self._definitions[name] = attribute(definition, "abstractNumId")
            levels = [*definition.findall("{*}lvl")[:9], *one.findall(".//{*}lvl")]
            self._levels[name] = {attribute(level, "ilvl"): properties(level) for level in levels}
            for change in one.iterfind("{*}lvlOverride"):
                self._restarts[name, attribute(change, "ilvl")] = attribute(change.find("{*}startOverride"))

    def label(self, name: str, depth: str, style: str) -> str:
        """Lists that share a definition count on together, unless one is told to start again."""
        levels = self._levels.get(name, {})
        depth = depth or next((key for key, level in levels.items() if style and level.get("pStyle") == style), "0")
        if depth not in levels or levels[depth].get("numFmt") == "none":
            return ""
        if levels[depth].get("numFmt") == "bullet":
            return "• "
        before = self._counts.get(self._definitions[name], {})
        counts = {key: n for key, n in before.items() if key <= depth or levels.get(key, {}).get("lvlRestart") == "0"}
        start = self._restarts.pop((name, depth), "")
        counts[depth] = int(start or (counts[depth] + 1 if depth in counts else levels[depth].get("start") or 1))
        self._counts[self._definitions[name]] = counts

        def number(found: re.Match[str]) -> str:
            key = str(int(found[1]) - 1)
            level = levels.get(key, {})
            return _counted(counts.get(key, int(level.get("start") or 1)), level.get("numFmt") or "decimal")

        label = re.sub("%([1-9])", number, levels[depth].get("lvlText", "")[:40])
        return f"{label}. " if label[-1:].isalnum() and label.isascii() else f"{label} "
