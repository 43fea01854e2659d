"""An expression becomes a function from the machine and the frame to its value, or to its place."""

import re
from collections.abc import Callable
from typing import Protocol

from quizzer.c import library, words
from quizzer.c.declarations import Size, Types
from quizzer.c.faults import Unsupported
from quizzer.c.machine import Frame, Machine
from quizzer.c.memory import (
    CHAR,
    INT,
    NULL,
    UNSET,
    Block,
    Pointer,
    Sequence,
    Struct,
    Type,
    Unsigned,
    Value,
    converted,
    fresh,
    variable,
)
from quizzer.c.operators import COMPARISONS, OPERATORS, apply
from quizzer.c.source import Node

Evaluate = Callable[[Machine, Frame], Value]
Locate = Callable[[Machine, Frame], tuple[Block, int]]
_PLACES = ("identifier", "subscript_expression", "field_expression", "pointer_expression")
_SPELT = {"and": "&&", "or": "||", "not_eq": "!=", "not": "!"}
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "0": "\0"}


class Callee(Protocol):
    def call(self, machine: Machine, arguments: list[tuple[Block, int]]) -> Value: ...


def failing(error: Unsupported) -> Evaluate:
    """What is not supported matters only if it is reached."""

    def fail(machine: Machine, frame: Frame) -> Value:
        raise Unsupported(error.message.phrase, error.line, **error.message.values)

    return fail


def _loaded(machine: Machine, block: Block, index: int) -> Value:
    value = block.read(index)
    if value is None:
        name = f"{block.name}[{index}]" if block.size > 1 else block.name
        machine.first_unset = machine.first_unset or (machine.line, name)
        return UNSET
    return Pointer(value, 0) if type(value) is Block else value  # an array stands for its first cell's address


def _codes(literal: str) -> list[int]:
    if re.search(r"\\(?:[1-9xuU]|0[0-9])", literal) or literal[0] not in "'\"":
        raise ValueError(literal)
    text = re.sub(r"\\(.)", lambda escape: _ESCAPES.get(escape[1], escape[1]), literal[1:-1])
    return [converted(byte, CHAR) for byte in text.encode()]


class Expressions:
    def __init__(self, types: Types, callee: Callable[[str, int], Callee | None]) -> None:
        self.types, self.callee = types, callee
        self._made: dict[Node, Evaluate] = {}

    def value(self, node: Node) -> Evaluate:
        if node not in self._made:
            make = getattr(self, f"_{node.type}", None)
            try:
                self._made[node] = make(node) if make else self._load(node)
            except Unsupported as error:
                self._made[node] = failing(error)
            except (ValueError, KeyError, IndexError):
                self._made[node] = failing(node.unsupported())
        return self._made[node]

    def sizes(self, machine: Machine, frame: Frame) -> Size:
        """An array's size is found when it is declared."""
        return lambda node: self.value(node)(machine, frame) + 0

    # Places.

    def place(self, node: Node) -> Locate:
        """Of anything else, a temporary that holds its value."""
        if node.type == "parenthesized_expression":
            return self.place(node.children[0])
        if node.type == "call_expression" and node["function"].text.endswith(".at"):
            return self._element(node["function"]["argument"], node["arguments"].children[0])
        if node.type in _PLACES and not node.text.startswith("&"):
            locate: Locate = getattr(self, f"_place_of_{node.type}")(node)
            return locate
        evaluate = self.value(node)
        return lambda machine, frame: (variable(Type("auto"), "", evaluate(machine, frame)), 0)

    def _load(self, node: Node) -> Evaluate:
        if node.type not in (*_PLACES, "call_expression"):
            raise node.unsupported()
        locate = self.place(node)
        return lambda machine, frame: _loaded(machine, *locate(machine, frame))

    def _identifier(self, node: Node) -> Evaluate:
        name, load = node.text, self._load(node)

        def read(machine: Machine, frame: Frame) -> Value:
            block = frame.get(name)
            return value if block and type(value := block.cells[0]) is int else load(machine, frame)

        return read

    def _place_of_identifier(self, node: Node) -> Locate:
        name = node.text

        def locate(machine: Machine, frame: Frame) -> tuple[Block, int]:
            block = frame.get(name) or machine.globals.get(name)
            if block is None and name not in library.CONSTANTS:
                raise Unsupported(words.UNKNOWN, node.line, name=name[:40])
            return block or variable(Type("auto"), name, library.CONSTANTS[name]), 0

        return locate

    def _place_of_subscript_expression(self, node: Node) -> Locate:
        (index,) = node["indices"].children
        return self._element(node["argument"], index)

    def _element(self, of: Node, index: Node) -> Locate:
        array, offset = self.value(of), self.value(index)

        def locate(machine: Machine, frame: Frame) -> tuple[Block, int]:
            whole, at = array(machine, frame), offset(machine, frame)
            at = at if type(at) is int else converted(at, Type("long"))
            return (whole, at) if type(whole) is Sequence else (whole.block, whole.at + at)

        return locate

    def _place_of_field_expression(self, node: Node) -> Locate:
        whole, name = self.value(node["argument"]), node["field"].text

        def locate(machine: Machine, frame: Frame) -> tuple[Block, int]:
            struct = whole(machine, frame)
            fields = (struct if type(struct) is Struct else struct.block.read(struct.at)).fields
            if name not in fields:
                raise Unsupported(words.NO_MEMBER, node.line, name=name[:40], names=", ".join(fields))
            return fields[name], 0

        return locate

    def _place_of_pointer_expression(self, node: Node) -> Locate:
        pointer = self.value(node["argument"])
        return lambda machine, frame: Pointer(*pointer(machine, frame))

    def _pointer_expression(self, node: Node) -> Evaluate:
        if node["operator"].text == "*":
            return self._load(node)
        locate = self.place(node["argument"])
        return lambda machine, frame: Pointer(*locate(machine, frame))

    # Literals.

    def _number_literal(self, node: Node) -> Evaluate:
        digits = re.sub(r"^(\d)e(\d)$", lambda power: power[1] + "0" * int(power[2]), node.text.rstrip("lL"))
        number = int(digits[:40], 8 if re.fullmatch("0[0-9]+", digits) else 0)
        return lambda machine, frame: number

    def _char_literal(self, node: Node) -> Evaluate:
        (code,) = _codes(node.text)
        return lambda machine, frame: code

    def _string_literal(self, node: Node) -> Evaluate:
        codes = [*_codes(node.text), 0]
        return lambda machine, frame: Pointer(Block(CHAR, len(codes), node.text[:12], codes[:]), 0)

    def _true(self, node: Node) -> Evaluate:
        return lambda machine, frame: 1

    def _false(self, node: Node) -> Evaluate:
        return lambda machine, frame: 0

    def _null(self, node: Node) -> Evaluate:
        return lambda machine, frame: NULL

    def _qualified_identifier(self, node: Node) -> Evaluate:
        return self.value(node["name"])

    def _type_identifier(self, node: Node) -> Evaluate:
        """The m of `vector<int> w(m)`, which the parser takes for a type."""
        locate = self._place_of_identifier(node)
        return lambda machine, frame: _loaded(machine, *locate(machine, frame))

    # Operators.

    def _parenthesized_expression(self, node: Node) -> Evaluate:
        (inner,) = node.children
        return self.value(inner)

    _condition_clause = _parenthesized_expression

    def _comma_expression(self, node: Node) -> Evaluate:
        left, right = self.value(node["left"]), self.value(node["right"])
        return lambda machine, frame: (left(machine, frame), right(machine, frame))[1]

    def _conditional_expression(self, node: Node) -> Evaluate:
        test, yes, no = (self.value(node[name]) for name in ("condition", "consequence", "alternative"))
        return lambda machine, frame: yes(machine, frame) if test(machine, frame) else no(machine, frame)

    def _unary_expression(self, node: Node) -> Evaluate:
        sign, operand = _SPELT.get(node["operator"].text, node["operator"].text), self.value(node["argument"])
        if sign == "!":
            return lambda machine, frame: 0 if operand(machine, frame) else 1
        left, binary = {"-": (0, "-"), "+": (0, "+"), "~": (-1, "^")}[sign]
        return lambda machine, frame: apply(binary, left, operand(machine, frame))

    def _binary_expression(self, node: Node) -> Evaluate:
        sign = _SPELT.get(node["operator"].text, node["operator"].text)
        left, right = self.value(node["left"]), self.value(node["right"])
        if sign == "&&":
            return lambda machine, frame: 1 if left(machine, frame) and right(machine, frame) else 0
        if sign == "||":
            return lambda machine, frame: 1 if left(machine, frame) or right(machine, frame) else 0
        if re.match(r"(?:std::)?c(?:out|err)\b", node.text):
            return self._comma_expression(node)
        operate, compares = OPERATORS[sign], sign in COMPARISONS

        def evaluate(machine: Machine, frame: Frame) -> Value:
            a, b = left(machine, frame), right(machine, frame)
            if type(a) is not int or type(b) is not int:
                return apply(sign, a, b)
            if compares and 96 < a < 123 and 96 < b < 123:
                machine.comparisons += 1
            return +operate(a, b)

        return evaluate

    def _assignment_expression(self, node: Node) -> Evaluate:
        target, sign = node["left"], node["operator"].text[:-1]
        locate, right, name = self.place(target), self.value(node["right"]), target.text
        may_declare = target.type == "identifier" and not sign  # as the book's pseudo-code does

        def assign(machine: Machine, frame: Frame) -> Value:
            value = right(machine, frame)
            if may_declare and name not in frame and name not in machine.globals:
                frame[name] = variable(INT if isinstance(value, int) else Type("auto"), name, None)
            block, index = locate(machine, frame)
            return block.write(index, apply(sign, _loaded(machine, block, index), value) if sign else value)

        return assign

    def _update_expression(self, node: Node) -> Evaluate:
        locate, by = self.place(node["argument"]), 1 if node["operator"].text == "++" else -1
        is_prefix = node.text.startswith(("++", "--"))

        def update(machine: Machine, frame: Frame) -> Value:
            block, index = locate(machine, frame)
            old = _loaded(machine, block, index)
            new = block.write(index, old + by if type(old) is int else apply("+", old, by))
            return new if is_prefix else old

        return update

    # Types and memory.

    def _cast(self, to: Node, operand: Node) -> Evaluate:
        value = self.value(operand)
        return lambda machine, frame: converted(
            value(machine, frame), self.types.described(to, self.sizes(machine, frame))
        )

    def _cast_expression(self, node: Node) -> Evaluate:
        return self._cast(node["type"], node["value"])

    def _sizeof_expression(self, node: Node) -> Evaluate:
        if described := node.get("type"):
            return lambda machine, frame: Unsigned(self.types.described(described, self.sizes(machine, frame)).bytes)
        name, locate = node["value"].text.strip("( )"), self.place(node["value"])

        def size(machine: Machine, frame: Frame) -> Value:
            type_ = self.types.named.get(name) or locate(machine, frame)[0].type
            if type_.kind in ("auto", "string", "vector"):
                raise node.unsupported()
            return Unsigned(type_.bytes)

        return size

    def _new_expression(self, node: Node) -> Evaluate:
        declarator, arguments = node.get("declarator"), node.get("arguments")
        if arguments and arguments.text.strip("(){ 0}"):
            raise node.unsupported()

        def new(machine: Machine, frame: Frame) -> Value:
            size = self.sizes(machine, frame)
            count = size(declarator["length"]) if declarator else 1
            return library.allocated(Block(self.types.base(node["type"], size), count, fill=0 if arguments else None))

        return new

    def _delete_expression(self, node: Node) -> Evaluate:
        pointer = self.value(node.children[-1])
        return lambda machine, frame: library.free(pointer(machine, frame))

    # Calls.

    def _call_expression(self, node: Node) -> Evaluate:
        function, given = node["function"], node["arguments"].children
        name, values = function.text.removeprefix("std::"), [self.value(one) for one in given]
        if name.endswith(".at"):
            return self._load(node)
        if function.type == "field_expression":
            return self._method(function, values)
        if name.startswith("static_cast"):
            return self._cast(function["arguments"].children[0], given[0])
        if name in ("int", "string", "vector<int>"):
            return self._constructed(name, values)
        if (callee := self.callee(name, len(given))) or name == "swap":
            places = [self.place(one) for one in given]
            call = callee.call if callee else _swap
            return lambda machine, frame: call(machine, [locate(machine, frame) for locate in places])

        def call_library(machine: Machine, frame: Frame) -> Value:
            found = machine.given.get(name) or library.FUNCTIONS.get(name)
            if found is None:
                raise Unsupported(words.UNKNOWN, node.line, name=name[:40])
            return found(*[value(machine, frame) for value in values])

        return call_library

    def _method(self, function: Node, values: list[Evaluate]) -> Evaluate:
        owner, method = self.value(function["argument"]), library.METHODS[function["field"].text]

        def call(machine: Machine, frame: Frame) -> Value:
            own = owner(machine, frame)
            if type(own) is not Sequence:
                raise function.unsupported()
            return method(own, *[value(machine, frame) for value in values])

        return call

    def _constructed(self, name: str, values: list[Evaluate]) -> Evaluate:
        if name == "int":
            return lambda machine, frame: converted(values[0](machine, frame), INT)
        type_ = Type("vector", CHAR if name == "string" else INT)
        return lambda machine, frame: library.construct(fresh(type_, name, 0), [one(machine, frame) for one in values])


def _swap(machine: Machine, arguments: list[tuple[Block, int]]) -> None:
    (a, i), (b, j) = arguments
    first, second = _loaded(machine, a, i), _loaded(machine, b, j)
    a.write(i, second)
    b.write(j, first)
