"""What the binary operators make of two values."""

import operator
from collections.abc import Callable

from quizzer.c import words
from quizzer.c.faults import Fault
from quizzer.c.memory import NULL, Pointer, Sequence, Type, Unsigned, Value, converted, string_of, text_at

_LONG = Type("long")


def _divided(a: int, b: int) -> int:
    """Towards 0."""
    if b == 0:
        raise Fault(words.BY_ZERO)
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


COMPARISONS: dict[str, Callable[[Value, Value], Value]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
OPERATORS = COMPARISONS | {
    "+": operator.add,
    "-": operator.sub,
    "*": lambda a, b: converted(a * b, _LONG),
    "/": _divided,
    "%": lambda a, b: a - b * _divided(a, b),
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda a, b: converted(a << (b & 63), _LONG),
    ">>": lambda a, b: a >> (b & 63),
}


def apply(sign: str, a: Value, b: Value) -> Value:
    if isinstance(a, int) and isinstance(b, int):
        sort = max((type(one) for one in (a, b) if isinstance(one, Unsigned)), key=lambda one: one.mask, default=None)
        if sort is None:
            return int(OPERATORS[sign](a, b))
        result = OPERATORS[sign](a & sort.mask, b & sort.mask)
        return int(result) if sign in COMPARISONS else sort(result & sort.mask)
    if Sequence in (type(a), type(b)):
        return string_of(text_at(a) + text_at(b)) if sign == "+" else int(COMPARISONS[sign](text_at(a), text_at(b)))
    if sign in ("==", "!="):
        return int(COMPARISONS[sign](a or NULL, b or NULL))
    if type(a) is type(b) is Pointer and a.block is b.block and sign != "+":
        return int(OPERATORS[sign](a.at, b.at))
    pointer, offset = (a, b) if type(a) is Pointer or sign != "+" else (b, a)
    return Pointer(pointer.block, pointer.at + {"+": 1, "-": -1}[sign] * converted(offset, _LONG))
