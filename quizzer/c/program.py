"""A file's types, globals and functions. Only what is used has to make sense."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, cached_property

from quizzer import limits
from quizzer.c import words
from quizzer.c.declarations import Declared, Types
from quizzer.c.expressions import Expressions
from quizzer.c.faults import Fault, Stopped, Unsupported
from quizzer.c.machine import Frame, Machine
from quizzer.c.memory import INT, Block, Pointer, Sequence, Type, Value, converted, copied, spend, variable
from quizzer.c.source import Node, parse
from quizzer.c.statements import Run, Statements, sharing

_MOST_NAMES = 500
_ILL_TYPED = (TypeError, AttributeError, KeyError, ValueError, IndexError, OverflowError, RecursionError)
"""Types are not checked beforehand, so code that a compiler would refuse raises one of these as it runs."""


class Function:
    def __init__(self, program: "Program", node: Node, own: Declared, parameters: list[Declared]) -> None:
        self.program, self.node = program, node
        self.name, self.returns, self.parameters = own.name, own.type, parameters
        self.words = set(re.findall(r"\w+", node["body"].text))

    @cached_property
    def _body(self) -> Run:
        if self.node.error:
            raise self.node.error
        return self.program.statements.runner(self.node["body"])

    def call(self, machine: Machine, arguments: list[tuple[Block, int]]) -> Value:
        """None if it ends without returning a value."""
        machine.step(machine.line)
        spend(len(self.node.source) // 20)
        if len(machine.frames) == limits.RUN_CALLS:
            raise Fault(words.BOTTOMLESS, limit=limits.RUN_CALLS)
        frame: Frame = {}
        for (name, type_, is_reference, _, _), (block, index) in zip(self.parameters, arguments, strict=False):
            value = block.read(index)
            if is_reference and (type_.kind != "string" or type(value) is Sequence):
                frame[name] = sharing(block, index, name)
            else:
                value = Pointer(value, 0) if type(value) is Block else value
                frame[name] = variable(type_, name, value if value is None else converted(value, type_))
        for one in self.parameters[len(arguments) :]:
            frame[one.name] = self.program.statements.define(one, machine, frame, 0)
        caller = machine.line
        machine.frames.append(frame)
        jump = self._body(machine, frame)
        machine.frames.pop()
        machine.line = caller or machine.line
        return converted(jump.value, self.returns) if jump and jump.value is not None else None


@cache
def _header(text: str) -> list[Node]:
    return parse(text).children


class Program:
    def __init__(self, text: str, header: str = "") -> None:
        """Raises Unsupported only if nothing of it can be read. `header` is read first, and moves no line."""
        with stopping(Machine()):
            self.tree = parse(text)
        self.types = Types(self.tree.text)
        self.statements = Statements(Expressions(self.types, self._callee))
        self.functions: list[Function] = []
        self.globals: dict[str, Declared] = {}
        self.unread: list[Stopped] = []
        """Why each part outside the functions' bodies was passed over."""
        self._constants = Machine()
        self._read([*_header(header), *self.tree.children])
        if len(self.functions) + len(self.globals) > _MOST_NAMES:
            raise Unsupported(words.TOO_MUCH)

    def _read(self, nodes: list[Node]) -> None:
        for node in nodes:
            try:
                with stopping(self._constants):
                    self._constants.line = node.line
                    self._take(node)
            except Stopped as error:
                self.unread.append(node.error or error)

    def _take(self, node: Node) -> None:
        size = self.statements.expressions.sizes(self._constants, {})
        own_type = node.get("type") or node
        names_nothing = node.type == "type_definition" and not own_type.error  # typedef struct S {...};
        if node.error and node.type != "function_definition" and not names_nothing:
            raise node.error
        if own_type.type == "enum_specifier":
            self._enumerate(own_type)
        match node.type:
            case "function_definition":
                (own,) = self.types.declared(node, size)
                given = own.parameters.children if own.parameters else []
                parameters = [self._parameter(one) for one in given if one.text != "void"]
                self.functions.append(Function(self, node, own, parameters))
            case "type_definition":
                self.types.named |= {one.name: one.type for one in self.types.declared(node, size)}
            case "alias_declaration":
                self.types.named[node["name"].text] = self.types.described(node["type"], size)
            case "struct_specifier" | "class_specifier":
                if not self.types.base(node, size).fields and node.get("body"):  # it only holds functions
                    self._read([one for one in node["body"].children if one.type == "function_definition"])
            case "namespace_definition":
                self._read(node["body"].children)
            case "declaration":
                for one in self.types.declared(node, size):
                    if one.name and not one.parameters:
                        self._constants.globals[one.name] = self.statements.define(one, self._constants, {}, 0)
                        self.globals[one.name] = one

    def _enumerate(self, node: Node) -> None:
        size, value = self.statements.expressions.sizes(self._constants, {}), -1
        for one in node["body"].children if node.get("body") else ():
            value = size(one["value"]) if one.get("value") else value + 1
            self._constants.globals[one["name"].text] = variable(INT, one["name"].text, value)

    def _parameter(self, node: Node) -> Declared:
        (one,) = self.types.declared(node, self.statements.expressions.sizes(self._constants, {}))
        if one.type.kind == "array":  # the size is kept, as the room that the caller must have
            one = one._replace(type=Type("pointer", one.type.item, one.type.size), is_reference=False)
        return one._replace(value=node.get("default_value"))

    def _callee(self, name: str, count: int) -> Function | None:
        def takes(one: Function) -> bool:
            return sum(not own.value for own in one.parameters) <= count <= len(one.parameters)

        return next((one for one in self.functions if one.name == name and takes(one)), None)

    def reach(self, function: Function) -> set[str]:
        """Every word in it, and in the functions that it may call."""
        found, waiting = set[str](), [function]
        while waiting:
            new = waiting.pop().words - found
            found |= new
            waiting += [one for one in self.functions if one.name in new]
        return found

    def start(self, reach: set[str], sort: type[Machine] = Machine) -> Machine:
        """With those globals as they are before main."""
        constants = self._constants.globals
        numbers = [int(word) for word in reach if word.isdecimal() and len(word) < 10]
        numbers += [value for name in reach & constants.keys() if type(value := constants[name].cells[0]) is int]
        machine = sort(max([0, *numbers]))
        machine.globals = {name: copied(constants[name]) for name in reach & constants.keys()}
        return machine


@contextmanager
def stopping(machine: Machine) -> Iterator[None]:
    """Whatever stops a run leaves as a Stopped, with its line and variables."""
    try:
        yield
    except Stopped as error:
        error.line, error.variables = error.line or machine.line, machine.variables()
        raise
    except _ILL_TYPED:
        raise Unsupported(words.ILL_TYPED, machine.line) from None
