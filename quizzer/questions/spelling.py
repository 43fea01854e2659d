"""Written answers without their form: width, an IME's punctuation, and spaces round operators."""

import re
from functools import lru_cache
from itertools import islice, product

from quizzer.questions import typed

SIGNS = str.maketrans(
    dict(zip("【】〔〕〖〗《》〈〉‘’“”′″。｡､﹐×∗÷∕⁄￥", "[][][]<><>''\"\"'\"..,,**///$", strict=True))
    | dict.fromkeys("‐‑‒–—―−﹣", "-")
    | dict.fromkeys("≤≦⩽", "<=")
    | dict.fromkeys("≥≧⩾", ">=")
    | {"≠": "!=", "→": "->", "²": "^2", "³": "^3", "…": "..."}
)
# An IME types these for more than one key: —— is its underscore, and 、 its slash and backslash.
MEANINGS = {
    "——": ("-", "--", "_"),
    "……": ("...", "..", "^"),
    "、": (",", "/", "\\"),
    "·": ("*", ".", "`"),
    "「」": ("[]", "{}", "''", '""'),
    "『』": ("{}", "[]", '""'),
}
_MOST_READ = 50_000
"""Characters, over all the meanings of one text: each unclear sign multiplies them."""
_HANZI = "[\u3400-\u9fff]"
_LETTER = r"[^\W\u3400-\u9fff]"
_TOKEN = (  # compiled when first used, to keep start-up short
    rf"""(?x)(?<![A-Za-z0-9])'(?:\\.|[^'\\]){{0,500}}+'   # quoted text; after a letter, ' is a prime or an apostrophe
    | "(?:\\.|[^"\\]){{0,500}}+"
    | {_HANZI}+(?:\s+{_HANZI}+)*             # words, with the spaces between them
    | {_LETTER}+(?:(?:\s+|(?<=[0-9])\.(?=[0-9])){_LETTER}+)*
    | \+\+ | -- | && | \|\| | << | >> | -> | [-+*/%<>=!]=  # so that i + +j is not i++ j
    | \S"""
)


def plain(text: str) -> str:
    """With ASCII for every sign that has one meaning."""
    return typed.narrow(text).translate(SIGNS)


def alike(one: str, other: str) -> bool:
    """Whether two spellings differ in form only."""
    return _letters(one) == _letters(other) and not _readings(one).isdisjoint(_readings(other))


@lru_cache(maxsize=16)
def _letters(text: str) -> str:
    """What no form changes."""
    return re.sub(r"[\W_]+", "", plain(text))


def _readings(text: str) -> set[tuple[str, ...]]:
    """The tokens of each thing that the text may mean."""
    unclear = [sign for sign in MEANINGS if sign[0] in text]
    readings = set()
    for meanings in islice(product(*(MEANINGS[sign] for sign in unclear)), _MOST_READ // (len(text) + 1) + 1):
        meant = text
        for sign, meaning in zip(unclear, meanings, strict=True):
            is_pair = len(set(sign)) == 2
            meant = meant.translate(str.maketrans(sign, meaning)) if is_pair else meant.replace(sign, meaning)
        meant = plain(meant).strip()
        readings.add(tuple(re.findall(_TOKEN, meant.rstrip(".") or meant)))
    return readings
