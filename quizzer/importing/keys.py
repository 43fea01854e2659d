"""Every sign of a question's key, and what each says. Unless all of them agree, there is no key."""

import re
from collections.abc import Iterable
from typing import TypeVar

from quizzer.documents.lines import BOLD, RED, TINTED, UNDERLINED, Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, LeftOut
from quizzer.questions.blocks import clipped
from quizzer.questions.shapes.blanks import cuttings

T = TypeVar("T")

GAP = "____"
_STRESSED = re.compile("不|不?正确的?|错误的?|不是|一定|必须|所有|(?i:not|always|never)")


def agreed(keys: Iterable[tuple[T, str]]) -> T:
    """From each key's meaning and its text."""
    meanings = dict(keys)
    if not meanings:
        raise LeftOut(words.NO_KEY)
    if len(meanings) > 1:
        raise LeftOut(words.TWO_KEYS, keys=" / ".join(clipped(text, 20) for text in meanings.values()))
    return next(iter(meanings))


def take_bracketed(draft: Draft, is_judged: bool) -> None:
    """Move a key out of the stem's brackets. Not the A of Length(A), nor the T of 模式串(T)."""
    wanted = rf"{forms.LETTERS}|{forms.TRUTH}" if draft.options else forms.TRUTH
    has_gap, found = any(forms.EMPTY_BRACKET.search(line.flat) for line in draft.stem), []
    for k, line in enumerate(draft.stem):
        text = line.flat
        after = (
            re.search(rf"(?:(?<=\))[\s。.?]*|(?<=[。?])\s*)({wanted})$", text)
            if has_gap or "?" in text or "。" in text
            else None
        )
        if after:
            draft.keys.append(after[1])
            draft.stem[k] = line[: after.start(1)].stripped()
        for bracket in () if has_gap else forms.BRACKET.finditer(text):
            inside, before = bracket[bracket.lastindex or 0], text[: bracket.start()]
            if not re.fullmatch(wanted, inside.strip()):
                continue
            is_plain = (
                inside != inside.strip()
                or not inside.isascii()
                or any(line.marks[bracket.start() + 1 : bracket.end() - 1])
            )
            is_last = not text[bracket.end() :].strip(" 。.") or not before
            is_argument = re.search(r"[A-Za-z0-9_]$", before) and line.text[bracket.start()] in "(["
            is_name = not draft.options and not (is_last and (is_judged or re.search(r"[。.\s]$|^$", before)))
            if is_plain or not (is_argument or is_name):
                found.append((k, bracket, inside.strip()))
    if found[1:]:
        raise LeftOut(words.SEVERAL_BRACKETS)
    for k, bracket, key in found:
        draft.keys.append(key)
        line, empty = draft.stem[k], "( )" if draft.stem[k].text[bracket.start()] == "(" else "（ ）"
        if note := re.search(
            r"\s{2,}\S*(?:[错误]选|错误选择|我选)\S*\s?[A-J]+$", line.flat[bracket.end() :]
        ):  # a learner's own
            line = line[: bracket.end() + note.start()]
        draft.stem[k] = line.spliced(*bracket.span(), empty)


def take_marked(draft: Draft) -> None:
    """Ticks, and a colour or bold type on some options but not all."""
    ticked = ""
    for letter, (label, text) in draft.options.items():
        if tick := forms.TICK.search(text.flat):
            draft.options[letter] = label, text.spliced(*tick.span()).stripped()
            ticked += letter
    draft.keys += filter(None, [ticked])
    for side in 0, 1:
        marked = {
            mark: "".join(letter for letter, parts in draft.options.items() if parts[side].has(mark))
            for mark in (RED, TINTED, BOLD, UNDERLINED)
        }
        if marked[RED] and len(marked[RED] + marked[TINTED]) == len(draft.options) > 2:
            del marked[TINTED]  # the colour of the whole text
        draft.keys += [letters for letters in marked.values() if 0 < len(letters) < len(draft.options)]


def choice_key(key: str, options: dict[str, str], why: list[str]) -> str:
    """The letters that one key names. What follows them joins the explanation."""
    text = flat(key).strip()
    by_text = [letter for letter, option in options.items() if flat(option).rstrip("。.") == text.rstrip("。.")]
    if forms.truth(text) is not None and text not in options:
        by_text = [letter for letter, option in options.items() if forms.truth(flat(option)) is forms.truth(text)]
    found = re.match(
        rf"选?\s?[(\[]?\s?({forms.LETTERS})(?![A-Za-z0-9])\s?[)\]]?项?[\s.。:、,;]*",
        text.upper() if re.fullmatch("[a-j, ]+", text) else text,
    )
    letters = "".join(sorted(re.findall("[A-J]", found[1]))) if found else ""
    if not found or not set(letters) <= set(options) or len(set(letters)) < len(letters):
        could_count = text.isdecimal() and len(text) == 1 and 0 < int(text) <= len(options)
        if len(by_text) != 1 or (could_count and list(options)[int(text) - 1] != by_text[0]):
            raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
        return by_text[0]
    if re.fullmatch("[A-J]+", found[1]) and found[1] != letters:  # BCA may be the keys of three questions
        raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
    rest = text[found.end() :].strip()
    named = [letter for letter, option in options.items() if rest and flat(option).rstrip("。.") == rest.rstrip("。.")]
    if re.match(r"(?:或|or|/|\?)|[A-J]$", rest) and not named:
        raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
    if by_text and (text.islower() or letters[1:]) and by_text != [letters]:
        raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
    if named and named != [letters]:
        raise LeftOut(words.TWO_KEYS, keys=f"{letters} / {named[0]}")
    if more := re.findall(r"(?:^|[\s;])([A-J])[.:、]", rest):  # A. x; C. y
        if not all(f"{flat(options.get(letter, '?'))}" in rest for letter in [*letters, *more]):
            raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
        return "".join(sorted({*letters, *more}))
    if rest and not named and not all(flat(options[letter]) in rest for letter in letters):
        why.insert(0, key.strip()[found.end() :].strip())
    return letters


def truth_key(key: str, why: list[str], is_judged: bool) -> bool | None:
    text = flat(key).strip()
    if is_judged and text.upper() in ("Y", "N", "YES", "NO", "是", "否", "1", "0"):
        return text.upper() in ("Y", "YES", "是", "1")
    found = re.match(rf"[(\[]?\s?({forms.TRUTH})的?\s?[)\]]?(?:$|[\s.。,:;]+|(?=\())", text)
    if found and (rest := key.strip()[found.end() :]):
        if found[1].isascii() and not is_judged:
            return None
        why.insert(0, rest)
    return forms.truth(found[1]) if found else None


def take_filled(draft: Draft, is_blank: bool) -> list[str]:
    """Turn what is filled in place into gaps, and return it."""
    filled: list[str] = []
    is_open = any(re.search(r"(?<![^\W_])_{2,}\s*(?:[^\w\s]|$)|\(\s*\)", line.flat) for line in draft.stem)
    for lines in draft.stem, draft.code:
        for k, line in enumerate(lines):
            for start, stop, _ in reversed(spans := _filled_spans(line, is_blank, is_open)):
                line = line.spliced(start, stop, GAP)
            filled += [text for _, _, text in spans]
            lines[k] = line
    return filled


def _filled_spans(line: Line, is_blank: bool, is_open: bool) -> list[tuple[int, int, str]]:
    """An underlined space is a gap with nothing in it."""
    wanted = RED | TINTED | UNDERLINED | (BOLD if is_blank and not is_open else 0)
    mask = "".join(
        "m" if mark & wanted else "_" if char == "_" else " " for char, mark in zip(line.flat, line.marks, strict=True)
    )
    spans = [found.span() for found in re.finditer("[_m]*m[_m]*", mask) if len(found[0]) < len(line.text.strip(" 。."))]
    spans = spans or [
        found.span()
        for found in re.finditer(r"(?<!_)_{2,}\s?[^\W_](?:[^_,。;]{0,20}[^\s_,。;])?\s?_{2,}(?!_)", line.flat)
        if _is_filling(found)
    ]
    if not spans and is_blank and not is_open:
        spans = [
            found.span()
            for found in re.finditer(r"\(\s+[^\s()][^()]{0,40}\s\)|\[[^\[\]]{1,40}\](?<=[^\x00-\x7f]\])", line.flat)
        ]
    kept = []
    for start, stop in spans:
        text = line.text[start:stop].strip(" _＿\t\u3000")
        if (
            start
            and line.flat[start - 1] == "("
            and line.flat[stop : stop + 1] == ")"
            and not line.flat[start - 2].isascii()
        ):
            start, stop = start - 1, stop + 1
        text = text[1:-1].strip() if re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", flat(text)) else text
        if (text and not _STRESSED.fullmatch(text)) or (not text and stop - start > 1):
            kept.append((start, stop, text))
    return kept


def _is_filling(found: re.Match[str]) -> bool:
    """___6___ is one filled gap, but ____和____ is two empty ones."""
    text = found[0].strip("_ ")
    is_named = re.fullmatch(r"[A-Za-z][A-Za-z0-9()^+*]*", text) and not found.string[: found.start()][-1:].isascii()
    is_value = re.fullmatch(r"[0-9][0-9 ./-]*", text) or is_named
    return bool(is_value) and len(re.findall("_{2,}", found.string)) % 2 == 0


def blank_key(key: str, gaps: int, listed: bool) -> tuple[tuple[str, ...], ...]:
    """Each gap's spellings. With `listed`, a semicolon separates spellings, as it does in 学习通."""
    key = key.strip().rstrip("。")
    if gaps > 1:
        parts = _cut(key, gaps)
    else:
        parts = [re.sub(r"^(?:[(（]1[)）]|①|第一空[:：]?)\s*", "", key)]
        if "\n" in parts[0] or re.search("[(（]2[)）]|②", parts[0]):
            raise LeftOut(words.GAPS_DIFFER, gaps=gaps, key=clipped(key, 30))
    between = (
        r"\s*[(（]或者?\s*(.+)[)）]$|\s+(?:或者?|or)\s+|(?<=[0-9a-zA-Z)])或者?(?=[0-9a-zA-Z(])|(?<!\|)\|(?!\|)"
        + listed * "|[;；]"
    )
    return tuple(tuple(filter(None, (one and one.strip() for one in re.split(between, part)))) for part in parts)


def _cut(key: str, gaps: int) -> list[str]:
    """By numbers, or by the one separator that gives as many parts as there are gaps."""
    if re.match(r"[(（]1[)）]|①|第一空|1[.、)]\D", key) and (numbered := next(cuttings(key, gaps), None)):
        return list(numbered)
    for separator in r"\n", r"\t|\s{2,}|\u3000", r"\|+|#{2,}", "[;；]", "[,，、]", r"\s", "/|和":
        parts = [part.strip() for part in re.split(separator, key) if part.strip()]
        if len(parts) == gaps and all(part.count("(") == part.count(")") for part in parts):
            return [part.rstrip("；，、") for part in parts]
    raise LeftOut(words.GAPS_DIFFER, gaps=gaps, key=clipped(key, 30))
