"""All of the standard library that code can reach. What it prints goes nowhere."""

from collections.abc import Callable
from itertools import takewhile

from quizzer.c import words
from quizzer.c.faults import Fault
from quizzer.c.memory import INT, VOID, Block, Pointer, Sequence, Unsigned, Value, converted, spend, string_of, text_at

NPOS = Unsigned(Unsigned.mask)
CONSTANTS: dict[str, Value] = {
    **dict.fromkeys(("OK", "TRUE"), 1),
    **dict.fromkeys(("ERROR", "FALSE", "endl", "cout", "cerr"), 0),
    **dict.fromkeys(("MAXSTRLEN", "MAXLEN", "MAXSIZE", "MaxSize", "MaxLen"), 255),
    "OVERFLOW": -2,
    "INT_MAX": 2**31 - 1,
    "npos": NPOS,
}
"""Notes use the book's without defining them."""


def allocated(block: Block) -> Pointer:
    block.state = "heap"
    return Pointer(block, 0)


def free(pointer: Pointer) -> None:
    if pointer:
        if pointer.block.state == "freed":
            pointer.block.reach(0)
        if pointer.block.state != "heap" or pointer.at:
            raise Fault(words.BAD_FREE)
        pointer.block.release()


def _realloc(old: Pointer, size: int) -> Pointer:
    type_ = old.block.type if old else VOID
    count = size if type_ is VOID else size // type_.bytes
    new = allocated(Block(type_, count, cells=old.block.cells[:count] if old else None))
    spend(len(new.block.cells))
    free(old)
    return new


def _put(to: Pointer, values: list[Value]) -> Pointer:
    for k, value in enumerate(values):
        to.block.write(to.at + k, value or 0)
    return to


def _take(source: Pointer, count: int) -> list[Value]:
    return [source.block.read(source.at + k) for k in range(spend(count))]


def _up_to(source: Pointer, count: int) -> list[Value]:
    return list(takewhile(bool, (source.block.read(source.at + k) for k in range(spend(count)))))


def _memset(to: Pointer, byte: int, size: int) -> Pointer:
    block, each = to.block, to.block.type.bytes
    value = converted(int.from_bytes(bytes([byte & 255] * each), "little"), block.type)
    if to.at == 0 and size == block.size * each and block.state != "freed":
        block.cells, block.fill = [], value
        return to
    return _put(to, [value] * spend(size // each))


def _sign(a: list[Value], b: list[Value]) -> int:
    return (a > b) - (a < b)


def _exit(*_: Value) -> Value:
    raise Fault(words.EXITS)


def _copy_slice(to: Value, first: int, last: int, source: Value, start: int, _: int) -> None:
    _put(Pointer(to.block, to.at + first), _take(Pointer(source.block, source.at + start), last - first + 1))


FUNCTIONS: dict[str, Callable[..., Value]] = {
    **dict.fromkeys(("printf", "puts", "putchar"), lambda *_: 0),
    "strlen": lambda text: Unsigned(len(text_at(text))),
    "strcpy": lambda to, text: _put(to, [*text_at(text), 0]),
    "strncpy": lambda to, text, count: _put(to, (_up_to(text, count) + [0] * count)[:count]),
    "strcat": lambda to, text: _put(to, text_at(to) + text_at(text) + [0]),
    "strcmp": lambda a, b: _sign(text_at(a), text_at(b)),
    "strncmp": lambda a, b, count: _sign(_up_to(a, count), _up_to(b, count)),
    **dict.fromkeys(
        ("memcpy", "memmove"), lambda to, source, size: _put(to, _take(source, size // source.block.type.bytes))
    ),
    "memcmp": lambda a, b, count: _sign(_take(a, count), _take(b, count)),
    "memset": _memset,
    "malloc": lambda size: allocated(Block(VOID, size)),
    "calloc": lambda count, size: allocated(Block(VOID, count * size, fill=0)),
    "realloc": _realloc,
    "free": free,
    "min": lambda a, b: min(a + 0, b + 0),
    "max": lambda a, b: max(a + 0, b + 0),
    "abs": abs,
    "isspace": lambda code: int(code == 32 or 9 <= code <= 13),
    "isdigit": lambda code: int(48 <= code <= 57),
    "isupper": lambda code: int(65 <= code <= 90),
    "islower": lambda code: int(97 <= code <= 122),
    "isalpha": lambda code: int(97 <= code | 32 <= 122),
    "isalnum": lambda code: int(97 <= code | 32 <= 122 or 48 <= code <= 57),
    "toupper": lambda code: code - 32 * (97 <= code <= 122),
    "tolower": lambda code: code + 32 * (65 <= code <= 90),
    "reverse": lambda start, stop: _put(start, _take(start, stop.at - start.at)[::-1]),
    "exit": _exit,
    "assert": lambda holds: holds or _exit(),
    "copy_slice": _copy_slice,
}


def construct(sequence: Sequence, arguments: list[Value]) -> Sequence:
    """From another, or from a count and perhaps a value."""
    if arguments and not isinstance(arguments[0], int):
        (other,) = arguments
        return sequence.assign(text_at(other))
    count, value = [*arguments, 0, 0][:2]
    if count < 0:
        sequence.reach(count)
    sequence.cells, sequence.size = [], int(count)
    sequence.fill = converted(value, sequence.type) if len(arguments) > 1 else 0
    return sequence


def _splice(own: Sequence, start: int, count: int, new: list[Value]) -> Sequence:
    items = own.items
    if not 0 <= start <= own.size:
        own.reach(converted(start, INT))
    return own.assign(items[:start] + new + items[start + (count & NPOS) :])


def _substr(own: Sequence, start: int = 0, count: int = NPOS) -> Sequence:
    if not 0 <= start <= own.size:
        own.reach(start)
    return string_of(own.items[start:][: count & NPOS])


def _find(own: Sequence, other: Value, start: int = 0) -> Unsigned:
    text, pattern = ("".join(chr(code & 255) for code in text_at(one)) for one in (own, other))
    return Unsigned(text.find(pattern, start & NPOS) & NPOS)


METHODS: dict[str, Callable[..., Value]] = {
    **dict.fromkeys(("size", "length"), lambda own: Unsigned(own.size)),
    **dict.fromkeys(("c_str", "data"), lambda own: Pointer(Block(own.type, own.size + 1, own.name, own.items, 0), 0)),
    "empty": lambda own: int(own.size == 0),
    "begin": lambda own: Pointer(own, 0),
    "end": lambda own: Pointer(own, own.size),
    "front": lambda own: own.read(0),
    "back": lambda own: own.read(own.size - 1),
    "clear": lambda own: own.assign([]),
    "reserve": lambda own, count: None,
    "assign": lambda own, *arguments: construct(own, list(arguments)),
    "resize": lambda own, count, value=0: own.assign((own.items + [value] * spend(count - own.size))[:count]),
    "push_back": lambda own, value: own.assign([*own.items, converted(value, own.type)]),
    "pop_back": lambda own: _splice(own, own.size - 1, 1, []),
    "append": lambda own, other: own.assign(own.items + text_at(other)),
    "insert": lambda own, start, other: _splice(own, start + 0, 0, text_at(other)),
    "erase": lambda own, start, count=NPOS: _splice(own, start + 0, count, []),
    "replace": lambda own, start, count, other: _splice(own, start + 0, count, text_at(other)),
    "compare": lambda own, other: _sign(own.items, text_at(other)),
    "substr": _substr,
    "find": _find,
}
