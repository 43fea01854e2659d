"""From a draft to a bank's entry, or to the reason why it is left out."""

import re
from hashlib import blake2b
from textwrap import dedent
from typing import Any
from unicodedata import normalize

from quizzer.documents.lines import PICTURE, Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, LeftOut
from quizzer.importing.entries.solving import proofread
from quizzer.importing.keys import choices
from quizzer.importing.keys.blanks import blank_key, take_filled
from quizzer.importing.text.question import unbulleted
from quizzer.questions.blocks import clipped
from quizzer.questions.layout import width
from quizzer.questions.model import LETTERS
from quizzer.questions.shapes.blanks import count_gaps

Entry = dict[str, Any]
_LONGEST_BLANK = 40
"""In columns. Nobody types a longer answer just as the key has it."""
_LONGEST_STEM = 20_000
_LONGEST_PASSAGE = 100
"""In lines."""


def settle(draft: Draft) -> Entry:
    if draft.trouble:
        raise LeftOut(draft.trouble.phrase, **draft.trouble.values)
    if sum(len(line.text) for line in draft.stem + draft.code) > _LONGEST_STEM or draft.passage[_LONGEST_PASSAGE:]:
        raise LeftOut(words.STEM_TOO_LONG)
    whole = "\n".join([*(line.text for line in draft.passage), *draft.source, *draft.keys, *draft.why])
    for sign, phrase in words.UNREAD.items():
        if sign in whole:
            raise LeftOut(phrase)
    if any(forms.NEEDS_PICTURE.search(line.flat) for line in draft.passage + draft.stem):
        raise LeftOut(words.UNREAD[PICTURE])
    _take_tags(draft)
    type_ = forms.type_of(flat(draft.notes.get("type", ""))) or draft.section.type
    _take_unlettered(draft)
    _take_code(draft)
    if type_ != "blank" or draft.options:
        choices.take_bracketed(draft, type_ == "true-false")
    draft.keys = [key for key in draft.keys if not forms.NO_ANSWER.fullmatch(flat(key).strip())]
    asked = _choice(draft, type_) if draft.options else _judged(draft, type_) or _blank(draft, type_)
    prompt, code = _prompt(draft.stem), dedent("\n".join(line.text.expandtabs(4).rstrip() for line in draft.code))
    if not any(map(str.isalnum, prompt)):
        raise LeftOut(words.NO_STEM)
    prompt = "\n".join([*(line.text.rstrip() for line in draft.passage), prompt]).strip()
    entry = {"kind": asked.pop("kind"), "prompt": prompt, "code": code.strip("\n"), **asked}
    proofread(entry)
    entry |= {
        "explanation": "\n".join(filter(None, draft.why)).strip(),
        **_extras(draft, len(entry.get("blanks", "1"))),
    }
    return {"id": _identity(entry)} | {name: value for name, value in entry.items() if value or name == "answer"}


def _identity(entry: Entry) -> str:
    """From what is asked, so that neither a new number nor a corrected key changes it."""
    asked = [entry["prompt"], entry["code"], *sorted(entry.get("options", ()))]
    squeezed = "\0".join("".join(flat(text).split()) for text in asked)
    return "q" + blake2b(normalize("NFC", squeezed).encode(), digest_size=5).hexdigest()


def _prompt(lines: list[Line]) -> str:
    return "\n".join(filter(None, (line.text.strip() for line in lines)))


def _take_tags(draft: Draft) -> None:
    for k, line in enumerate(draft.stem):
        for tag in reversed(list(forms.TAG.finditer(line.flat))):
            if tag["type"] or tag["points"]:
                draft.notes |= {name: tag[name] for name in ("type", "points") if tag[name]}
                draft.notes["tagged"] = line.text[tag.start()]
                line = line.spliced(*tag.span())
        if k == 0 and (stars := forms.STARS.search(line.flat)):
            draft.notes["difficulty"] = "★" * len(stars[1] or stars[2])
            line = line.spliced(*stars.span())
        draft.stem[k] = line


def _take_unlettered(draft: Draft) -> None:
    """Bullets, 对 above 错, or lines of which one is ticked."""
    if draft.options:
        return
    rest = draft.stem[1:]
    bulleted = [line for line in rest if forms.BULLET.match(line.flat.lstrip())]
    pair = [line for line in rest[-2:] if forms.truth(forms.TICK.sub("", unbulleted(line).flat)) is not None]
    ticked = rest if any(forms.TICK.search(line.flat) for line in rest) else []
    lines = next((lines for lines in (bulleted, pair, ticked) if len(lines) > 1), [])
    if lines and lines == rest[-len(lines) :]:
        draft.options = {
            letter: (line[:0], unbulleted(line)) for letter, line in zip(f"{LETTERS}K", lines, strict=False)
        }
        del draft.stem[-len(lines) :]


def _take_code(draft: Draft) -> None:
    places = [
        k
        for k, line in enumerate(draft.stem)
        if k and forms.CODE.fullmatch(line.flat) and not forms.number_of(line.flat.strip())
    ]
    if places:
        draft.code[:0] = draft.stem[places[0] : places[-1] + 1]
        del draft.stem[places[0] : places[-1] + 1]


def _empty_brackets(draft: Draft) -> int:
    return sum(len(forms.EMPTY_BRACKET.findall(line.flat)) for line in draft.stem)


def _options(draft: Draft) -> dict[str, str]:
    letters = "".join(sorted(draft.options))
    texts = [draft.options[letter][1].text for letter in letters]
    if len(texts) < 2 or not LETTERS.startswith(letters) or not all(texts):
        raise LeftOut(words.ODD_OPTIONS)
    one_more = rf"\s{chr(ord(letters[-1]) + 1)}[.、]\s?\S"
    if any(re.search(one_more, flat(text)) for text in texts):
        raise LeftOut(words.ODD_OPTIONS)
    is_judged = {forms.truth(flat(text)) for text in texts[:2]} == {True, False}
    if is_judged and len(set(texts[2:])) == 1 < len(texts[2:]) and forms.PLACEHOLDER.fullmatch(texts[2]):
        texts = texts[:2]
    for separator in "，；":  # A、甲，B、乙，C、丙
        if all(text.endswith(separator) and text != separator for text in texts[:-1]) and texts[-1][-1] != separator:
            texts = [text.removesuffix(separator) for text in texts]
    if len(set(texts)) < len(texts):
        raise LeftOut(words.SAME_OPTIONS)
    return dict(zip(letters, texts, strict=False))


def _choice(draft: Draft, type_: str) -> Entry:
    choices.take_marked(draft, has_several=type_ == "several")
    options = _options(draft)
    named = [(choices.choice_key(key, options, draft.why), key) for key in draft.keys]
    if named and len(named[0][0]) == 1 and (said := forms.CONCLUSION.search(flat("\n".join(draft.why)))):
        named.append((choices.letters_in(said["letters"]), said[0]))
    letters = choices.agreed(named)
    truths = [forms.truth(flat(text)) for text in options.values()]
    is_judged = truths in ([True, False], [False, True])
    if letters[1:] and (type_ == "single" or is_judged):
        raise LeftOut(words.TWO_KEYS, keys=" / ".join(letters))
    has_a_letter_a_gap = _empty_brackets(draft) == len(letters) > 1
    if has_a_letter_a_gap and type_ != "several":
        raise LeftOut(words.SEVERAL_BRACKETS)
    if is_judged:
        return {"kind": "true-false", "answer": truths[LETTERS.index(letters)]}
    is_text = letters in (text.upper() for text in options.values())
    return {"kind": "choice", "options": list(options.values()), "answer": {"letter": letters} if is_text else letters}


def _judged(draft: Draft, type_: str) -> Entry | None:
    has_gap = type_ != "true-false" and count_gaps(_prompt(draft.stem))
    if type_ in ("blank", "essay") or not (draft.keys or type_ == "true-false"):
        return None
    if has_gap and all(key.isascii() and len(key) == 1 for key in draft.keys):
        return None
    why: list[str] = []
    truths = [(choices.truth_key(key, why, type_ == "true-false"), key) for key in draft.keys]
    if unread := [key for truth, key in truths if truth is None]:
        if type_ == "true-false":
            raise LeftOut(words.UNCLEAR_KEY, key=clipped(unread[0], 30))
        return None
    draft.why[:0] = why
    return {"kind": "true-false", "answer": choices.agreed(truths)}


def _blank(draft: Draft, type_: str) -> Entry:
    if type_ == "essay":
        raise LeftOut(words.IS_ESSAY)
    has_letters = any(re.fullmatch(forms.LETTERS, flat(key).strip("。. ")) for key in draft.keys)
    if type_ in ("single", "several", "choice") or (has_letters and type_ != "blank"):
        raise LeftOut(words.NO_OPTIONS)
    before = list(draft.stem), list(draft.code)
    filled = take_filled(draft, type_ == "blank")
    gaps = count_gaps(_prompt(draft.stem)) + count_gaps(_prompt(draft.code))
    fills_every_gap = all(filled) and len(filled) == gaps
    if any(filled) and not fills_every_gap:
        (draft.stem, draft.code), filled = before, []
        gaps = count_gaps(_prompt(draft.stem + draft.code))
    gaps = gaps or _empty_brackets(draft)
    if not gaps and type_ != "blank" and forms.ESSAY.search(_prompt(draft.stem)):
        raise LeftOut(words.IS_ESSAY)
    any_order = any(forms.ANY_ORDER.search(flat(key)) for key in draft.keys)
    texts = [_without(forms.ANY_ORDER, key) for key in draft.keys]
    if any(filled):
        texts.append("\n".join(filled))
    is_listed = draft.notes.get("tagged") == "【" and gaps < 2
    blanks = choices.agreed((blank_key(text, max(gaps, 1), is_listed), text) for text in texts)
    if not all(blanks) or any(width(one) > _LONGEST_BLANK for spellings in blanks for one in spellings):
        raise LeftOut(words.IS_ESSAY if all(blanks) else words.NO_KEY)
    if not blanks[1:]:
        return {"kind": "blank", "answer": list(blanks[0]) if blanks[0][1:] else blanks[0][0]}
    return {"kind": "blank", "blanks": [list(one) if one[1:] else one[0] for one in blanks], "any-order": any_order}


def _without(pattern: re.Pattern[str], text: str) -> str:
    found = pattern.search(flat(text))
    return text[: found.start()] + text[found.end() :] if found else text


def _extras(draft: Draft, gaps: int) -> Entry:
    section, notes = draft.section, {name: flat(text).strip() for name, text in draft.notes.items()}
    own = forms.POINTS.match(notes.get("points", ""))
    points = round(float(own[0]) if own else (section.points or 0) * (gaps if section.per_gap else 1), 2)
    level = notes.get("difficulty", "")
    named = (name for name, pattern in forms.DIFFICULTIES.items() if re.fullmatch(pattern, level, re.I))
    by_stars = ("", "easy", "medium", "hard")[min(level.count("★"), 3)]
    tags = [section.title, *forms.BETWEEN_TAGS.split(notes.get("tags", ""))]
    return {
        "points": int(points) if float(points).is_integer() else points,
        "difficulty": next(named, by_stars),
        "tags": list(dict.fromkeys(filter(None, (tag.strip() for tag in tags)))),
    }
