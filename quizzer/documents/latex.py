"""LaTeX as text, where plain text can say the same."""

import re

from quizzer.documents.lines import FORMULA, lowered, raised

_NAMED = (
    "times × cdot · div ÷ pm ± le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ lt < gt > approx ≈ infty ∞ in ∈"
    " dots … ldots … cdots … to → rightarrow → lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ Theta Θ Omega Ω alpha α beta β pi π"
    " log log lg lg ln ln max max min min % % { { } } _ _ & & # #"
)
_SIGNS = dict(zip(_NAMED.split()[::2], _NAMED.split()[1::2], strict=True))
_SIGNS |= dict.fromkeys((",", ";", " ", "quad"), " ") | dict.fromkeys(("left", "right", "!", "displaystyle"), "")
_SIGNS |= dict.fromkeys(("mod", "bmod"), " mod ")
_PLAIN = ("text", "mathrm", "mathit", "texttt", "operatorname")
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.S)
_SIMPLE = re.compile(r"[0-9.]+|[^\W\d]")
_PRODUCT = re.compile(r"\w*(?:\([^()]*\)\w*)*")
"""Such as n(n+1), which needs no brackets above a line."""


def as_text(latex: str) -> str:
    """Or the sign of a formula, if it has a command that is not known here."""
    tokens = _TOKEN.findall(latex)[::-1]
    try:
        text = _group(tokens)
    except (LookupError, RecursionError):
        return FORMULA
    return FORMULA if tokens else text


def _group(tokens: list[str]) -> str:
    """Takes from the end of `tokens`, up to a closing brace."""
    text = ""
    while tokens and tokens[-1] != "}":
        is_fraction, part = tokens[-1].endswith("frac"), _item(tokens)
        before, after = text.rstrip()[-1:], "".join(tokens[-3:][::-1]).strip()
        touches = re.match(r"[\w)/÷]", before) or re.match(r"[\w(\\^]", after)
        text += f"({part})" if is_fraction and touches else part  # ½n is not 1/2n
    return text


def _item(tokens: list[str]) -> str:
    token = tokens.pop()
    name = token[1:] if token[0] == "\\" else ""
    if token == "{":
        text = _group(tokens)
        tokens.pop()
        return text
    if token in "^_":
        script = (raised if token == "^" else lowered)(_argument(tokens))
        return script + " " * bool(token == "^" and tokens and tokens[-1].isalnum())
    if name in ("frac", "dfrac", "tfrac"):
        above, below = _argument(tokens), _argument(tokens)
        return f"{_enclosed(above, _PRODUCT)}/{_enclosed(below, _SIMPLE)}"
    if name == "sqrt" and tokens[-1] != "[":
        return f"√({_argument(tokens)})"
    if name in _PLAIN:
        return _argument(tokens)
    return _SIGNS[name] if name else token


def _argument(tokens: list[str]) -> str:
    while tokens[-1].isspace():
        tokens.pop()
    return _item(tokens).strip()


def _enclosed(text: str, unless: re.Pattern[str]) -> str:
    return text if unless.fullmatch(text) else f"({text})"
