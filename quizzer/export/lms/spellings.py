"""The likely spellings of a written blank, for a consumer that compares literally. The grader has passed each one."""

import re
from fractions import Fraction

from quizzer.questions import spelling
from quizzer.questions.shapes import Spellings, Words
from quizzer.questions.shapes.text import numeric

_LONGEST = 200
_OPERATOR = r"&&|\|\||<<|>>|[-+*/%<>=!]=|(?<![-+])[-+](?![-+>])|->|[*/%<>=^&|×≤≥≠]"
_PARENTHESES = str.maketrans("()", "（）")
_IME = _PARENTHESES | str.maketrans("[],;:!?", "【】，；：！？")
"""What an IME types in its Chinese mode, while letters and digits stay as they are."""


def likely(accepted: Spellings) -> list[str]:
    """The bank's own come first."""
    shape = Words()
    own = shape.spellings(accepted)
    bases = [base for text in own if len(text) <= _LONGEST for base in (text, spelling.plain(text))]
    forms = dict.fromkeys(form for base in bases for form in (*_spaced(base), *_numbers(base)))
    typed = dict.fromkeys(one for form in forms for one in (form, form.translate(_PARENTHESES), *_by_ime(form)))
    passed = [text for text in typed if any(shape.credit(reading, accepted) for reading in shape.read(text))]
    return list(dict.fromkeys([*own, *passed]))


def _by_ime(text: str) -> list[str]:
    signs = text.translate(_IME)
    return [signs, re.sub("'([^']*)'", r"‘\1’", re.sub('"([^"]*)"', r"“\1”", signs))]


def _spaced(text: str) -> list[str]:
    """Tight; with a space after commas; with spaces round operators too; and round even ^ and ->."""
    tight = re.sub(r" ?([^\w\s'\"]) ?", r"\1", " ".join(text.split()))
    listed = re.sub(r"([,;])(?=.)", r"\1 ", tight)
    loose = re.sub(rf"(?:(?<=[\w)\]'\"])|(?<=\w\+\+))({_OPERATOR})(?=.)", r" \1 ", listed)
    return [form for form in (text, tight, listed, re.sub(r" (\^|->) ", r"\1", loose), loose) if form.strip()]


def _numbers(text: str) -> list[str]:
    value = numeric(text)
    if isinstance(value, tuple):
        return [gap.join(map(str, value)) for gap in (" ", ",", ", ", "、", "")]
    if not isinstance(value, Fraction):
        return []
    decimals = [f"{float(value):.{places}f}" for places in range(1, 5)]
    bare = [decimal.replace("0.", ".") for decimal in decimals if abs(value) < 1]
    percent = [f"{float(value * 100):g}%"] if 0 < value < 1 else []
    return [str(value), *decimals, *bare, *percent]
