"""Whether a line starts the next question, or goes on with the one that is open."""

from quizzer.importing import forms
from quizzer.importing.drafts import Draft
from quizzer.importing.forms import Number
from quizzer.importing.text.options import leading_letter, split_options
from quizzer.importing.text.outline import REACH, Outline
from quizzer.importing.text.question import Parts, unbulleted

_SUBORDINATE = ("bracket", "circled")
"""The styles in which the parts of a question are usually numbered."""


def starts_numbered(outline: Outline, k: int, parts: Parts, number: Number, rest: str) -> bool:
    """`rest` is the line after its number."""
    draft, in_stem = parts.draft, parts.open == "stem"
    in_inner_list = parts.inner == (number.style, number.value - 1)
    is_decimal = forms.DECIMAL.match(outline.texts[k])
    if number.style == draft.style and number.value == draft.number + 1 and not in_inner_list:
        return not is_decimal or outline.is_question(k)
    if number.style == draft.style or (number.is_compound and draft.style[:1].isdigit()):
        is_later = number.value > draft.number and not in_inner_list
        if in_stem:
            return is_later or bool(forms.ASKS.search(rest))
        if is_decimal and not number.is_compound and forms.starts_with_key(outline.following(k)) and not draft.keys:
            return False  # the end of the last option
        return outline.is_question(k) or (is_later and number.style != "bracket")
    if in_stem:
        return number.style not in _SUBORDINATE and _is_asked(draft) and bool(forms.ASKS.search(rest))
    if number.style in _SUBORDINATE:
        has_parts = any(forms.number_of(line.flat.strip()) for line in draft.stem[1:REACH])
        return not has_parts and outline.is_answered(k)
    return outline.is_question(k)


def starts_unnumbered(outline: Outline, k: int, parts: Parts | None) -> bool:
    text = outline.texts[k]
    if forms.STEM_LABEL.match(text):
        return not parts or _is_over(parts)
    if outline.is_part(k) or forms.truth(forms.TICK.sub("", text)) is not None:
        return False
    if parts is None:
        return outline.is_stem(k)
    draft = parts.draft
    if parts.open == "stem":
        return not draft.style and len(text) > 6 and outline.asks(k) and _is_asked(draft)
    awaits_key = parts.open == "key" and not draft.keys[-1]
    if awaits_key or split_options(unbulleted(outline.lines[k]), draft.options, [])[1]:
        return False
    if not draft.keys and parts.open == "options":
        return leading_letter(outline.following(k)) == "A" or outline.asks(k)
    if parts.open == "why":
        return bool(draft.keys) and outline.is_stem(k, at_once=not outline.after_blank[k], keyed=bool(draft.style))
    return outline.is_stem(k) or (parts.open == "key" and text.endswith("?"))


def _is_over(parts: Parts) -> bool:
    """Before 题目： a numbered question may have a title, or what is given."""
    draft = parts.draft
    return bool(draft.stem) and (not draft.style or parts.open != "stem" or _is_asked(draft))


def _is_asked(draft: Draft) -> bool:
    return any(forms.ASKS.search(line.flat) for line in draft.stem[:REACH])
