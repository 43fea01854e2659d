"""Lines as teachers type them, made into YAML. What has one meaning is mended; what may have two is reported."""

import re
from collections.abc import Iterable

from quizzer.banks.model import Faults
from quizzer.questions import typed

CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_LINE = re.compile(
    r"([ \t\u3000\xa0\u200b\ufeff]*)(?:([-－—–])[ \t\u3000\xa0]*)?(?:([\w-]+)[ \u3000]*[:：][ \t\u3000\xa0]*)?(.*)"
)
_WIDTHS = str.maketrans({"\t": "    ", "\u3000": "  ", "\xa0": " ", "\u200b": "", "\ufeff": ""})
_OPENS_YAML = "'\"[{|>&*!#"


def repair(text: str, keys: Iterable[str], faults: Faults) -> list[str]:
    """Line for line, so that line numbers hold."""
    known = set(keys)
    lines = text.split("\n")
    inside = -1  # lines indented past this column go on with a value, and are the teacher's own text
    plain = False
    for index, line in enumerate(lines):
        if found := CONTROL.search(line):
            faults.add(index + 1, "control", code=f"U+{ord(found[0]):04X}")
            line = lines[index] = CONTROL.sub(" ", line)
        match = _LINE.match(line)
        assert match
        indent, dash, key, value = match.groups()
        is_key = bool(key) and (key in known or typed.narrow(key).lower() in known)
        if 0 <= inside < len(line) - len(line.lstrip(" ")):
            if plain and is_key:
                faults.add(index + 1, "over-indented", key=key)
                lines[index] = " " * inside + f"{key}: {value}"
            continue
        rest = line[len(indent) :]
        if not rest or (rest[0] == "#"):
            lines[index] = line if not indent.strip(" ") else ""
            continue
        if "\t" in indent or "\u3000" in indent:
            faults.add(index + 1, "tab" if "\t" in indent else "wide-indent")
        indent = indent.translate(_WIDTHS)
        if is_key:
            lead = indent + ("-" + line[match.end(2) : match.start(3)].translate(_WIDTHS)).ljust(2) * bool(dash)
            rest = f"{key}: {_quoted_if_needed(value)}"
        else:
            lead, value = indent, "" if key else value
        lines[index] = lead + rest
        has_value = re.sub(r"^&\S+\s*", "", value)[:1] not in ("", "#")
        inside, plain = len(lead) if has_value else -1, is_key and value[:1] not in _OPENS_YAML
    return lines


def _quoted_if_needed(value: str) -> str:
    """`prompt: Note: ...` is no YAML, but can mean only one thing."""
    if value[:1] in _OPENS_YAML or " #" in value or not (": " in value or value.endswith(":")):
        return value
    return "'" + value.rstrip().replace("'", "''") + "'"
