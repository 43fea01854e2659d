"""The keys of blanks: those filled in place, and cutting a written one into a key a gap."""

import re

from quizzer.documents.lines import BOLD, RED, TINTED, UNDERLINED, Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, LeftOut
from quizzer.questions.blocks import clipped
from quizzer.questions.shapes.blanks import cuttings

GAP = "____"
Span = tuple[int, int]


def take_filled(draft: Draft, is_blank: bool) -> list[str]:
    """Turn what is filled in place into gaps, and return it. `is_blank`: the question is said to be a blank."""
    filled: list[str] = []
    lacks_gap = is_blank and not any(forms.OPEN_GAP.search(line.flat) for line in draft.stem)
    lacks_key = lacks_gap and not draft.keys and len(draft.stem) == 1 and not draft.code
    for lines in draft.stem, draft.code:
        for k, line in enumerate(lines):
            spans = _marked(line, with_bold=lacks_gap) or _ruled(line)
            if not spans and lacks_gap:
                spans = [found.span() for found in forms.SPACED_FILL.finditer(line.flat)]
            if not spans and lacks_key and (only := forms.ONLY_BRACKETS.fullmatch(line.flat.strip())):
                line = line.stripped()
                spans = [only.span("fill")]
            fills = [fill for span in spans if (fill := _fill(line, *span))]
            for start, stop, _ in reversed(fills):
                line = line.spliced(start, stop, GAP)
            filled += [text for _, _, text in fills]
            lines[k] = line
    return filled


def _marked(line: Line, with_bold: bool) -> list[Span]:
    """What stands out, with any underscores round it. A mark on most of the line is only how its text looks."""
    wanted = UNDERLINED if not line.has(UNDERLINED) else 0
    for mark in (RED, TINTED, BOLD) if with_bold else (RED, TINTED):
        share = line.share(mark)
        plain = [found.span() for found in forms.RULED_FILL.finditer(line.flat)] if share else []
        if plain and not any(line[start:stop].share(mark) for start, stop in plain):
            return plain  # the text is coloured, and what was filled in is not
        if share < 1 and not (share > 0.5 and line.stripped().marks[0] & mark):
            wanted |= mark
    mask = "".join(
        "m" if mark & wanted else char if char == "_" else " " for char, mark in zip(line.flat, line.marks, strict=True)
    )
    spans = [found.span() for found in re.finditer("[_m]+", mask) if "m" in found[0]]
    return [(start, stop) for start, stop in spans if (line.text[:start] + line.text[stop:]).strip(" 。.")]


def _ruled(line: Line) -> list[Span]:
    """___6___ is one filled gap, but ____和____ is two empty ones."""
    if len(re.findall("_{2,}", line.flat)) % 2:
        return []
    spans = []
    for found in forms.RULED_FILL.finditer(line.flat):
        text, before = found[0].strip("_ "), line.flat[: found.start()][-1:]
        if forms.VALUE.fullmatch(text) or (forms.TERM.fullmatch(text) and not before.isascii()):
            spans.append(found.span())
    return spans


def _fill(line: Line, start: int, stop: int) -> tuple[int, int, str] | None:
    """Where the gap is, with its brackets, and what is in it. An underlined space is a gap with nothing in it."""
    text = line.text[start:stop].strip(" _＿\t\u3000")
    is_bracketed = start and line.flat[start - 1] == "(" and line.flat[stop : stop + 1] == ")"
    if is_bracketed and not line.flat[start - 2].isascii():
        start, stop = start - 1, stop + 1
    if forms.ENCLOSED.fullmatch(flat(text)):
        text = text[1:-1].strip()
    is_gap = not forms.STRESSED.fullmatch(text) if text else stop - start > 1
    return (start, stop, text) if is_gap else None


def blank_key(key: str, gaps: int, listed: bool) -> tuple[tuple[str, ...], ...]:
    """Each gap's spellings. With `listed`, a semicolon separates spellings, as it does in 学习通."""
    key = key.strip().rstrip("。")
    if gaps > 1:
        parts = _cut(key, gaps)
    else:
        parts = [forms.FIRST_GAP.sub("", key)]
        if forms.SECOND_GAP.search(parts[0]):
            raise LeftOut(words.GAPS_DIFFER, gaps=gaps, key=clipped(key, 30))
    between = forms.BETWEEN_SPELLINGS + ("|[;；]" if listed else "")
    return tuple(tuple(one.strip() for one in re.split(between, part) if one and one.strip()) for part in parts)


def _cut(key: str, gaps: int) -> list[str]:
    """By numbers, or by the one separator that gives as many parts as there are gaps."""
    if forms.NUMBERED_GAPS.match(key) and (numbered := next(cuttings(key, gaps), None)):
        return list(numbered)
    for separator in forms.BETWEEN_GAPS:
        parts = [part.strip() for part in re.split(separator, key) if part.strip()]
        if len(parts) == gaps and all(part.count("(") == part.count(")") for part in parts):
            return [part.rstrip("；，、") for part in parts]
    raise LeftOut(words.GAPS_DIFFER, gaps=gaps, key=clipped(key, 30))
