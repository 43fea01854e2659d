"""Types and values. Every variable is a block of cells, so a pointer is a block and an index, and can be checked."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from quizzer import limits
from quizzer.c import words
from quizzer.c.faults import Fault, Unsupported
from quizzer.language import Msg

Value = Any
"""An int, a Pointer, a Struct or a Sequence; or None in a cell that was never set."""


class Unsigned(int):
    """As size() gives. A negative number that meets one becomes huge."""

    mask = 2**64 - 1


class Unsigned32(Unsigned):
    mask = 2**32 - 1


@dataclass(eq=False)
class Type:
    kind: str
    """One of BITS, or bool, void, auto, pointer, array, struct, string or vector."""
    of: "Type | None" = None
    size: int = 0
    fields: dict[str, "Type"] = field(default_factory=dict)

    @property
    def item(self) -> "Type":
        return self.of or INT

    @property
    def is_char(self) -> bool:
        return self.kind in ("char", "unsigned char")

    @property
    def bytes(self) -> int:
        if self.kind == "struct":
            return sum(one.bytes for one in self.fields.values()) or 1
        return self.size * self.item.bytes if self.kind == "array" else BITS.get(self.kind, 64) // 8


BITS = {"char": 8, "unsigned char": 8, "bool": 8, "short": 16, "int": 32, "unsigned": 32, "long": 64, "size_t": 64}
INT, CHAR, VOID = Type("int"), Type("char"), Type("void")
STRING = Type("string", CHAR)


class Block:
    """`cells` reaches only as far as has been used, so a huge array costs nothing."""

    __slots__ = ("cells", "fill", "name", "size", "state", "type")

    def __init__(self, type_: Type, size: int, name: str = "", cells: list[Value] | None = None, fill: Value = None):
        self.type, self.size, self.name, self.cells, self.fill = type_, size, name, cells or [], fill
        self.state = ""
        """heap or freed, if it was allocated."""

    def reach(self, index: int) -> None:
        """Make sure that `cells` has this index."""
        if self.state == "freed":
            raise Fault(words.FREED, name=self.name or Msg(words.HEAP))
        if not 0 <= index < self.size:
            if self is NOWHERE:
                raise Fault(words.NULL)
            raise Fault(words.OUT_OF_BOUNDS, name=self.name or Msg(words.HEAP), size=self.size, index=index)
        if self.type.kind in BITS:
            self.cells += [self.fill] * spend(index + 1 - len(self.cells))
        while len(self.cells) <= index:
            self.cells.append(fresh(self.type, self.name, self.fill))

    def read(self, index: int) -> Value:
        if not 0 <= index < len(self.cells):
            self.reach(index)
        return self.cells[index]

    def write(self, index: int, value: Value) -> Value:
        if not 0 <= index < len(self.cells):
            self.reach(index)
        self.cells[index] = value = converted(value, self.type)
        return value

    def release(self) -> None:
        self.state, self.cells = "freed", []


class Sequence(Block):
    """A std::string or a vector. A string's cell at its size holds 0."""

    __slots__ = ()

    def read(self, index: int) -> Value:
        return 0 if index == self.size and self.type is CHAR else super().read(index)

    @property
    def items(self) -> list[Value]:
        return [self.read(k) for k in range(spend(self.size))]

    def assign(self, items: list[Value]) -> "Sequence":
        self.cells, self.size = items, spend(len(items))
        return self


class Pointer(NamedTuple):
    block: Block
    at: int

    def __bool__(self) -> bool:
        return self.block is not NOWHERE


class Struct(NamedTuple):
    type: Type
    fields: dict[str, Block]


NOWHERE = Block(INT, 0)
NULL = Pointer(NOWHERE, 0)


class Budget:
    """The cells that the current run may still make or copy. It bounds both memory and time."""

    left = limits.RUN_CELLS


def spend(cells: int) -> int:
    Budget.left -= max(cells, 0)
    if Budget.left < 0:
        raise Unsupported(words.TOO_MUCH)
    return cells


def string_of(codes: list[int]) -> Sequence:
    return Sequence(CHAR, 0, "string", fill=0).assign(codes)


def variable(type_: Type, name: str, value: Value) -> Block:
    return Block(type_, 1, name, [value])


def fresh(type_: Type, name: str, fill: Value) -> Value:
    """What a variable holds before it is given a value. `fill` is 0 for a global, and None for a local."""
    spend(1)
    match type_.kind:
        case "array":
            return Block(type_.item, type_.size, name, fill=fill)
        case "struct":
            return Struct(type_, {own: variable(one, own, fresh(one, own, fill)) for own, one in type_.fields.items()})
        case "string" | "vector":
            return Sequence(type_.item, 0, name, fill=0)
        case "pointer":
            return NULL
    return fill


def copied(value: Value) -> Value:
    if type(value) is Struct:
        return Struct(value.type, {name: copied(block) for name, block in value.fields.items()})
    if isinstance(value, Block):
        spend(len(value.cells) + 1)
        cells = value.cells[:] if value.type.kind in BITS else list(map(copied, value.cells))
        return type(value)(value.type, value.size, value.name, cells, value.fill)
    return value


def text_at(value: Value) -> list[int]:
    """The characters of a std::string, of one char, or up to a pointer's 0."""
    if type(value) is not Pointer:
        return [value] if isinstance(value, int) else list(value.items)
    codes: list[int] = []
    while (code := value.block.read(value.at + len(codes))) != 0:
        codes.append(UNSET if code is None else code)
        spend(1)
    return codes


UNSET = -52
"""What is read from a cell that was never set."""


def converted(value: Value, type_: Type) -> Value:
    """As it is stored in a cell of this type. A value that does not suit the type raises TypeError."""
    kind = type_.kind
    if kind == "int" and type(value) is int and -(2**31) <= value < 2**31:
        return value
    if kind == "bool":
        return int(bool(value))
    if kind in ("unsigned", "size_t"):
        sort = Unsigned32 if kind == "unsigned" else Unsigned
        return sort(value & sort.mask)
    if kind in BITS:
        value = 0 if value is NULL else value  # for '\0'
        half = 0 if kind == "unsigned char" else 2 ** (BITS[kind] - 1)
        return ((value + half) & (2 ** BITS[kind] - 1)) - half
    if kind == "pointer":
        return _pointing(value, type_.item)
    if kind == "string" and type(value) is Pointer:
        return string_of(text_at(value))
    holder = {"struct": Struct, "string": Sequence, "vector": Sequence}.get(kind)
    if kind not in ("auto", "void") and type(value) is not holder:
        raise TypeError(kind)
    return copied(value)


def _pointing(value: Value, to: Type) -> Pointer:
    """malloc's bytes become cells when they are first given a type."""
    if value == 0:
        return NULL
    if type(value) is not Pointer:
        raise TypeError(to.kind)
    block = value.block
    if block.type is VOID and to is not VOID:
        block.type, block.size = to, block.size // max(to.bytes, 1)
    elif value and to is not VOID and block.type.bytes != to.bytes:
        raise TypeError(to.kind)
    return value
