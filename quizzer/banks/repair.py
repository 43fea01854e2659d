"""Lines as teachers type them, made into YAML. What has one meaning is mended; what may have two is reported.

A reported line is mended too, as well as may be, so that the rest of its question is still checked.
"""

import re
from collections.abc import Collection

from quizzer.banks import words
from quizzer.banks.model import CHINESE_KEYS, FILE_KEYS, Faults
from quizzer.language import LANGUAGES
from quizzer.questions import typed

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_LINE = re.compile(
    r"([ \t\u3000\xa0\u200b\ufeff]*)(?:([-－—–])[ \t\u3000\xa0]*)?(?:([\w-]+)[ \u3000]*[:：][ \t\u3000\xa0]*)?(.*)"
)
_WIDTHS = str.maketrans({"\t": "    ", "\u3000": "  ", "\xa0": " ", "\u200b": "", "\ufeff": ""})
_PROSE = {"title", "prompt", "explanation", "source", *LANGUAGES, *CHINESE_KEYS}
_OPENS_YAML = "'\"[{|>&*!#"
_CLOSES = {"'": re.compile(r"(?:[^']|'')*+'"), '"': re.compile(r'(?:[^"\\]|\\.)*+"'), "[": re.compile(r"[^][']*\]")}


def repair(text: str, keys: Collection[str], faults: Faults) -> list[str]:
    """Line for line, so that line numbers hold. `keys` are those that a question may have."""
    repairer = _Repairer(text.split("\n"), {*keys, *FILE_KEYS, *LANGUAGES, *CHINESE_KEYS}, faults)
    for index in range(len(repairer.lines)):
        repairer.mend(index)
    repairer.end_value()
    return repairer.lines


class _Repairer:
    def __init__(self, lines: list[str], keys: set[str], faults: Faults) -> None:
        self.lines, self.keys, self.faults = lines, keys, faults
        self.dashes: int | None = None
        """The column of the questions' dashes."""
        self.inside = -1
        """Lines indented past this column go on with a value, and are the teacher's own text."""
        self.plain = False
        self.open_quote: tuple[int, str] | None = None

    def mend(self, index: int) -> None:
        line = self.lines[index]
        if found := CONTROL.search(line):
            self.faults.add(index + 1, words.CONTROL, code=f"U+{ord(found[0]):04X}")
            line = self.lines[index] = CONTROL.sub(" ", line)
        match = _LINE.match(line)
        assert match
        indent, dash, key, value = match.groups()
        name = key and (key if key in self.keys else typed.narrow(key).lower())
        name = name if name in self.keys else ""
        rest = line[len(indent) :]
        if 0 <= self.inside < len(line) - len(line.lstrip(" ")):
            self._go_on(index, name, value)
        elif not rest or rest[0] == "#":
            self.lines[index] = line if not indent.strip(" ") else ""
        else:
            self.end_value()
            if "\t" in indent or "\u3000" in indent:
                self.faults.add(index + 1, words.TAB if "\t" in indent else words.WIDE_INDENT)
            lead = indent.translate(_WIDTHS)
            if dash and (name or rest[:2] in ("- ", "-")):
                self.dashes = len(lead) if self.dashes is None else self.dashes
                lead += ("-" + line[match.end(2) : match.start(3)].translate(_WIDTHS)).ljust(2) if name else ""
            if name:
                self._key(index, lead if dash else self._placed(index, lead, name), name, value)
            elif rest[:2] == "- " and not key:
                self._open(index, len(lead), value)
                self.lines[index] = f"{lead}- {_quoted(value) if _trails(value) else value}"
            else:
                self.lines[index] = lead + rest

    def _go_on(self, index: int, name: str, value: str) -> None:
        if self.plain and name:
            self.faults.add(index + 1, words.OVER_INDENTED, key=name)
            self.lines[index] = " " * self.inside + f"{name}: {value}"
        elif self.open_quote and _CLOSES[self.open_quote[1]].match(self.lines[index]):
            self.open_quote = None

    def end_value(self) -> None:
        """Left open, a quote would swallow every question down to the next one."""
        if self.open_quote:
            index, quote = self.open_quote
            self.faults.add(index + 1, words.OPEN_QUOTE)
            self.lines[index] += quote
        self.inside, self.plain, self.open_quote = -1, False, None

    def _placed(self, index: int, lead: str, name: str) -> str:
        """A question's key cannot stand as far left as the dashes."""
        if self.dashes is None or len(lead) > self.dashes or name in FILE_KEYS or name in LANGUAGES:
            return lead
        self.faults.add(index + 1, words.NO_DASH if name == "kind" else words.UNDER_INDENTED, key=name)
        return " " * self.dashes + ("- " if name == "kind" else "  ")

    def _key(self, index: int, lead: str, name: str, value: str) -> None:
        if value.strip() == "｜" or (name == "code" and not value and self._text_follows(index, len(lead))):
            value = "|"  # or YAML would join the lines, and take #define for a comment
        self._open(index, len(lead), value)
        if name in _PROSE and (_trails(value) or (value[:1] not in _OPENS_YAML and re.search(":( |$)", value))):
            value = _quoted(value)
        self.lines[index] = f"{lead}{name}: {value}"
        self.plain = self.inside >= 0 and value[0] not in _OPENS_YAML

    def _text_follows(self, index: int, column: int) -> bool:
        after = next((line for line in self.lines[index + 1 : index + 9] if line.strip()), "")
        return len(after) - len(after.lstrip(" ")) > column and not re.match(r"\s*(zh|en) ?[:：]|\s*[{|]", after, re.I)

    def _open(self, index: int, column: int, value: str) -> None:
        """Note that a value starts here, and may go on below."""
        start = value[:1]
        if start and start != "#" and (start != "&" or value.partition(" ")[2].strip()[:1] not in ("", "#")):
            self.inside = column
        if start in ("'", '"') and not _CLOSES[start].match(value, 1):
            self.open_quote = index, start


def _trails(value: str) -> bool:
    """Text after a closing quote or bracket, as in `'abc' is ...`, is no YAML but can mean only one thing."""
    closed = _CLOSES[value[0]].match(value, 1) if value[:1] in _CLOSES else None
    return closed is not None and value[closed.end() :].strip()[:1] not in ("", *"#:,]}")


def _quoted(value: str) -> str:
    return value if " #" in value else "'" + value.rstrip().replace("'", "''") + "'"
