"""The layout of tables: a header that names the columns, then a question or a key a row."""

import re
from collections import defaultdict

from quizzer.documents.lines import Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, Found, KeyList, ListedKey, Section
from quizzer.importing.options import leading_letter, split_options
from quizzer.importing.parts import Parts
from quizzer.wording import Msg

_HEADER_WITHIN = 30
_LONGEST = 3000


def _role(title: str) -> str:
    """A remark may follow the name, in brackets or on a line of its own."""
    name = re.sub(r"[\s*_:]", "", re.sub(r"[(\[].*", "", flat(title)[:200].replace("\n", "\0"), flags=re.S))
    for one in name.replace("\0", ""), name.split("\0")[0]:
        if option := forms.OPTION_COLUMN.fullmatch(one):
            return (option[1] or chr(ord("A") + int(option[2]) - 1)).upper()
        if role := next((role for role, names in forms.COLUMNS.items() if re.fullmatch(names, one, re.I)), ""):
            return role
    return ""


def read_table(rows: list[Line], found: Found) -> bool:
    """False if no header says that it holds questions or keys."""
    for k, row in enumerate(rows[:_HEADER_WITHIN]):
        roles = list(map(_role, row.cell_texts))
        has_questions = "stem" in roles and not {"key", "options", "A", "type"}.isdisjoint(roles)
        if has_questions or {"number", "key"} <= set(roles):
            found.strays += [one for one in rows[:k] if one.text]
            (_questions if has_questions else _keys)([one for one in rows[k + 1 :] if one.text], roles, found)
            return True
    return False


def _keys(rows: list[Line], roles: list[str], found: Found) -> None:
    keys, sections = [], dict[str, Section]()
    for row in rows:
        cells = list(zip(roles, row.cell_texts, strict=False))
        own = dict(cells)
        type_ = forms.type_of(own.get("type", ""))
        section = sections.setdefault(type_, Section(type=type_))
        numbers, texts = ([text for role, text in cells if role == name] for name in ("number", "key"))
        for column, (number, key) in enumerate(zip(numbers, texts, strict=False)):
            if digits := re.search("[0-9]{1,5}", flat(number)):
                keys.append((column, ListedKey(row.place, section, int(digits[0]), key, [own.get("why", "")])))
            elif key:
                found.strays.append(row)
    found.lists.append(KeyList([key for _, key in sorted(keys, key=lambda pair: pair[0])], []))


def _questions(rows: list[Line], roles: list[str], found: Found) -> None:
    section = Section()
    for row in rows:
        if list(map(_role, row.cell_texts[:2])) == roles[:2] and list(map(_role, row.cell_texts)) == roles:
            continue
        cells: dict[str, list[Line]] = defaultdict(list)
        for role, cell in zip(roles, row.cells, strict=False):
            cells[role] += cell
        if not (cells["stem"] or cells["part"] or cells["key"] or cells["A"]):
            found.strays.append(row)
            continue
        draft = Draft(row.place, section, source=[" | ".join(row.cell_texts).rstrip(" |")])
        found.drafts.append(draft)
        if len(row.text) > _LONGEST:
            draft.trouble = Msg(words.TOO_LONG, limit=_LONGEST)
        elif any(row.cell_texts[len(roles) :]):
            draft.trouble = Msg(words.SHIFTED)
        else:
            _fill(draft, cells, found)
            draft.keys += [text for role, text in zip(roles, row.cell_texts, strict=False) if role == "key"]


def _fill(draft: Draft, cells: dict[str, list[Line]], found: Found) -> None:
    def text(role: str) -> str:
        return "\n".join(line.text for line in cells[role]).strip()

    columns = {letter: _joined(lines) for letter, lines in sorted(cells.items()) if len(letter) == 1 and lines}
    parts, lines = Parts(draft), cells["stem"] + cells["part"]
    if (
        lines
        and (number := forms.number_of(lines[0].flat))
        and number[0] == "dot"
        and not lines[0].flat[number[2] :][:1].isdigit()
    ):
        draft.style, draft.number, lines[0] = "dot", number[1], lines[0][number[2] :]
    if digits := re.fullmatch("[0-9]{1,5}", text("number")):
        draft.style, draft.number = "dot", int(digits[0])
    if columns or cells["options"]:
        draft.stem = lines
    else:
        for k, line in enumerate(lines):
            parts.take(line, [one.flat for one in lines[k + 1 : k + 6]])
        found.strays += parts.strays
    repeats_letters = all(leading_letter(line.flat) == letter for letter, line in columns.items())
    for letter, line in columns.items():
        label = forms.OPTION.match(line.flat) if repeats_letters else None
        draft.options[letter] = line[:0], line[label.end() if label else 0 :].stripped()
    if cells["options"] and not columns:
        _options_in_cell(draft, cells["options"])
    draft.code += cells["code"]
    draft.why += filter(None, [text("why")])
    draft.notes |= {role: text(role) for role in ("type", "points", "difficulty", "tags") if text(role)}


def _joined(lines: list[Line]) -> Line:
    return Line("\n".join(one.text for one in lines), b"\0".join(one.marks for one in lines), lines[0].place).stripped()


def _options_in_cell(draft: Draft, lines: list[Line]) -> None:
    whole = _joined(lines)
    for gap in r"\n", r"\s*(?:\|+|\$;\$|#{2,})\s*", r"\s*;\s*":
        edges = [0, *(at for found in re.finditer(gap, whole.flat) for at in found.span()), len(whole.text)]
        pieces = [
            whole[start:stop].stripped() for start, stop in zip(edges[::2], edges[1::2], strict=True) if stop > start
        ]
        if pieces[1:]:
            break
    if leading_letter(whole.flat) != "A":
        draft.options = {chr(ord("A") + k): (piece[:0], piece) for k, piece in enumerate(pieces[:26])}
        return
    pieces = pieces if all(leading_letter(piece.flat) for piece in pieces) else [_joined([whole])]
    for k, piece in enumerate(pieces):
        _, options = split_options(piece, draft.options, [one.flat for one in pieces[k + 1 : k + 3]])
        if not options or options[0][0] in draft.options:
            draft.trouble = Msg(words.ODD_OPTIONS)
        draft.options |= {letter: (label, text) for letter, label, text in options}
