"""Every sign of a question's key, and what each says. Unless all of them agree, there is no key."""

import re
from collections.abc import Iterable
from typing import TypeVar

from quizzer.documents.lines import BOLD, RED, TINTED, UNDERLINED, Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, LeftOut
from quizzer.questions.blocks import clipped

T = TypeVar("T")


def agreed(keys: Iterable[tuple[T, str]]) -> T:
    """From each key's meaning and its text."""
    meanings = dict(keys)
    if not meanings:
        raise LeftOut(words.NO_KEY)
    if len(meanings) > 1:
        raise LeftOut(words.TWO_KEYS, keys=" / ".join(clipped(text, 20) for text in meanings.values()))
    return next(iter(meanings))


def take_bracketed(draft: Draft, is_judged: bool) -> None:
    """Move a key out of the stem's brackets, or from after its end."""
    has_gap = any(forms.EMPTY_BRACKET.search(line.flat) for line in draft.stem)
    found: list[tuple[int, tuple[int, int], str]] = []
    for k, line in enumerate(draft.stem):
        if after := _after_end(line, draft, has_gap, is_judged):
            draft.keys.append(after["key"])
            draft.stem[k] = line[: after.start("key")].stripped()
        if not has_gap:
            found += [(k, span, key) for span, key in _keys_in(line, draft, is_judged)]
    if found[1:]:
        raise LeftOut(words.SEVERAL_BRACKETS)
    for k, (start, stop), key in found:
        draft.keys.append(key)
        line = draft.stem[k]
        if note := forms.LEARNERS_NOTE.search(line.flat, stop):
            line = line[: note.start()]
        draft.stem[k] = line.spliced(start, stop, "( )" if line.text[start] == "(" else "（ ）")


def _could_be_key(text: str, draft: Draft) -> bool:
    return bool(re.fullmatch(forms.TRUTH, text) or (draft.options and re.fullmatch(forms.LETTERS, text)))


def _after_end(line: Line, draft: Draft, has_gap: bool, is_judged: bool) -> re.Match[str] | None:
    is_ended = has_gap or "?" in line.flat or "。" in line.flat
    if is_ended and (found := forms.AFTER_STEM.search(line.flat)) and _could_be_key(found["key"], draft):
        return found
    if is_judged and not (draft.options or draft.keys) and (found := forms.AFTER_STATEMENT.search(line.flat)):
        return None if found["key"].isascii() else found  # 模式串记作 T
    return None


def _keys_in(line: Line, draft: Draft, is_judged: bool) -> list[tuple[tuple[int, int], str]]:
    """Not the A of Length(A), nor the T of 模式串(T)."""
    keys = []
    for bracket in forms.BRACKET.finditer(line.flat):
        inside, before = bracket[bracket.lastindex or 0], line.flat[: bracket.start()]
        if not _could_be_key(inside.strip(), draft):
            continue
        is_marked = any(line.marks[bracket.start() + 1 : bracket.end() - 1])
        stands_out = is_marked or inside != inside.strip() or not inside.isascii()
        is_at_edge = not before or not line.flat[bracket.end() :].strip(" 。.")
        is_argument = forms.NAME_END.search(before) and line.text[bracket.start()] in "(["
        is_name = not draft.options and not (is_at_edge and (is_judged or forms.SENTENCE_END.search(before)))
        if stands_out or not (is_argument or is_name):
            keys.append((bracket.span(), inside.strip()))
    if keys or not draft.options:
        return keys
    underlined = [((start, stop), line.flat[start:stop]) for start, stop in line.spans(UNDERLINED)]
    return [
        (span, text.strip()) for span, text in underlined if text != text.strip() and _could_be_key(text.strip(), draft)
    ]


def note_red_keys(drafts: list[Draft]) -> None:
    for draft in drafts:
        if 0 < len(_marked(draft, 1, RED)) < len(draft.options):
            draft.section.has_red_keys = True


def take_marked(draft: Draft, has_several: bool) -> None:
    """Ticks, and a colour or bold type on some options but not all."""
    _take_ticks(draft)
    count = len(draft.options)
    for side in 0, 1:
        marked = {mark: _marked(draft, side, mark) for mark in (RED, TINTED, BOLD, UNDERLINED)}
        if marked[RED] and len(marked[RED] + marked[TINTED]) == count > 2:
            del marked[TINTED]  # the colour of the whole text
        for mark, letters in marked.items():
            if 0 < len(letters) < count:
                draft.keys.append(letters)
                if mark in (RED, TINTED) and (partly := _marked(draft, side, mark, in_part=True)) != letters:
                    raise LeftOut(words.TWO_KEYS, keys=f"{letters} / {partly}")
    is_all_red = len(_marked(draft, 1, RED)) == count and not any(line.spans(RED) for line in draft.stem)
    if is_all_red and has_several and draft.section.has_red_keys and not draft.keys:
        draft.keys.append("".join(sorted(draft.options)))


def _marked(draft: Draft, side: int, mark: int, in_part: bool = False) -> str:
    """The letters of the options whose label (side 0) or text (side 1) bears the mark."""
    parts = ((letter, option[side]) for letter, option in sorted(draft.options.items()))
    return "".join(letter for letter, part in parts if (part.share(mark) > 0 if in_part else part.has(mark)))


def _take_ticks(draft: Draft) -> None:
    verdicts = {letter: forms.VERDICT.search(text.flat) for letter, (_, text) in draft.options.items()}
    truths = {letter: forms.truth(found["word"] or found["sign"]) for letter, found in verdicts.items() if found}
    is_each_judged = len(truths) == len(verdicts) and len(set(truths.values())) == 2
    if not is_each_judged and any(found and found["sign"] and not truths[one] for one, found in verdicts.items()):
        return  # the signs are what the options say
    ticked = ""
    for letter, (label, text) in draft.options.items():
        if tick := verdicts[letter] if is_each_judged else forms.TICK.search(text.flat):
            draft.options[letter] = label, text.spliced(*tick.span()).stripped()
            ticked += letter if not is_each_judged or truths[letter] else ""
    may_ask_for_false = is_each_judged and any(forms.NEGATION.search(line.flat) for line in draft.stem)
    if ticked and not may_ask_for_false:
        draft.keys.append(ticked)


def choice_key(key: str, options: dict[str, str], why: list[str]) -> str:
    """The letters that one key names. What follows them joins the explanation."""
    text, unclear = flat(key).strip(), LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
    by_text = _options_saying(text, options)
    if forms.truth(text) is not None and text not in options:
        by_text = [letter for letter, option in options.items() if forms.truth(flat(option)) is forms.truth(text)]
    found = forms.CHOSEN.match(text.upper() if forms.SMALL_LETTERS.fullmatch(text) else text)
    letters = letters_in(found["letters"]) if found else ""
    if not found or not set(letters) <= set(options) or len(set(letters)) < len(letters):
        could_count = text.isdecimal() and len(text) == 1 and 0 < int(text) <= len(options)
        if len(by_text) != 1 or (could_count and list(options)[int(text) - 1] != by_text[0]):
            raise unclear
        return by_text[0]
    rest = text[found.end() :].strip()
    named = _options_saying(rest, options) if rest else []
    is_jumbled = forms.JOINED_LETTERS.fullmatch(found["letters"]) and found["letters"] != letters  # three keys: BCA
    is_another_text = by_text and (text.islower() or letters[1:]) and by_text != [letters]
    quotes_options = all(flat(options[letter]) in rest for letter in letters)
    if is_jumbled or is_another_text or (forms.HEDGE.match(rest) and not (named or quotes_options)):
        raise unclear
    if named and named != [letters]:
        raise LeftOut(words.TWO_KEYS, keys=f"{letters} / {named[0]}")
    if more := forms.LETTER_WITH_TEXT.findall(rest):  # A. x; C. y
        if not quotes_options or not all(letter in options and flat(options[letter]) in rest for letter in more):
            raise unclear
        return "".join(sorted({*letters, *more}))
    if rest and not named and not quotes_options:
        why.insert(0, key.strip()[found.end() :].strip())
    return letters


def letters_in(text: str) -> str:
    return "".join(sorted(re.findall("[A-J]", text)))


def _options_saying(text: str, options: dict[str, str]) -> list[str]:
    return [letter for letter, option in options.items() if flat(option).rstrip("。.") == text.rstrip("。.")]


def truth_key(key: str, why: list[str], is_judged: bool) -> bool | None:
    text = flat(key).strip()
    if is_judged and text.upper() in ("Y", "N", "YES", "NO", "是", "否", "1", "0"):
        return text.upper() in ("Y", "YES", "是", "1")
    found = forms.JUDGED.match(text)
    if not found:
        return None
    truth = forms.truth(found["truth"])
    if rest := key.strip()[found.end() :]:
        if forms.truth(flat(rest)) is (not truth):
            raise LeftOut(words.UNCLEAR_KEY, key=clipped(key, 30))
        if found["truth"].isascii() and not is_judged:
            return None
        why.insert(0, rest)
    return truth
