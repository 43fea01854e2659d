"""A statement becomes a function that runs it, and returns how it was left: None, or a jump."""

from collections.abc import Callable
from typing import NamedTuple

from quizzer.c import library
from quizzer.c.declarations import Declared
from quizzer.c.expressions import Evaluate, Expressions, failing
from quizzer.c.faults import Unsupported
from quizzer.c.machine import Frame, Machine
from quizzer.c.memory import Block, Pointer, Sequence, Struct, Type, Value, converted, fresh, spend, text_at, variable
from quizzer.c.source import Node


class Jump(NamedTuple):
    sort: str
    value: Value = None


Run = Callable[[Machine, Frame], Jump | None]
_BREAK, _CONTINUE = Jump("break"), Jump("continue")


class Statements:
    def __init__(self, expressions: Expressions) -> None:
        self.expressions, self.types = expressions, expressions.types

    def runner(self, node: Node) -> Run:
        make = getattr(self, f"_{node.type}", None)
        try:
            return make(node) if make else failing(node.unsupported())
        except Unsupported as error:
            return failing(error)

    def _at_its_line(self, node: Node) -> Evaluate:
        evaluate, line = self.expressions.value(node), node.line

        def noted(machine: Machine, frame: Frame) -> Value:
            machine.line = line
            return evaluate(machine, frame)

        return noted

    def _expression_statement(self, node: Node) -> Run:
        return self._discarding(node.children[0] if node.children else None)

    def _discarding(self, node: Node | None) -> Run:
        if node is None:
            return lambda machine, frame: None
        evaluate, line = self.expressions.value(node), node.line

        def run(machine: Machine, frame: Frame) -> None:
            machine.line = line
            evaluate(machine, frame)

        return run

    def _compound_statement(self, node: Node) -> Run:
        return _scoped(_in_turn([self.runner(one) for one in node.children]), node.children)

    def _using_declaration(self, node: Node) -> Run:
        return self._discarding(None)

    # Branches and jumps.

    def _if_statement(self, node: Node) -> Run:
        test, yes = self._at_its_line(node["condition"]), self.runner(node["consequence"])
        otherwise = node.get("alternative")
        no = self.runner(otherwise.children[0]) if otherwise else self._discarding(None)
        return lambda machine, frame: yes(machine, frame) if test(machine, frame) else no(machine, frame)

    def _switch_statement(self, node: Node) -> Run:
        chosen, cases = self._at_its_line(node["condition"]), node["body"].children
        labels = [self.expressions.value(case["value"]) if case.get("value") else None for case in cases]
        bodies = [
            _in_turn([self.runner(one) for one in case.children if one is not case.get("value")]) for case in cases
        ]

        def run(machine: Machine, frame: Frame) -> Jump | None:
            value, default = chosen(machine, frame), labels.index(None) if None in labels else len(cases)
            first = next((k for k, label in enumerate(labels) if label and label(machine, frame) == value), default)
            jump = _in_turn(bodies[first:])(machine, frame)
            return None if jump is _BREAK else jump

        return run

    def _break_statement(self, node: Node) -> Run:
        return lambda machine, frame: _BREAK

    def _continue_statement(self, node: Node) -> Run:
        return lambda machine, frame: _CONTINUE

    def _return_statement(self, node: Node) -> Run:
        if not node.children:
            return lambda machine, frame: Jump("return")
        evaluate = self._at_its_line(node.children[0])
        return lambda machine, frame: Jump("return", evaluate(machine, frame))

    # Loops.

    def _loop(self, node: Node, tests_first: bool = True) -> Run:
        condition, body, update = node.get("condition"), self.runner(node["body"]), self._discarding(node.get("update"))
        test, cost = self._at_its_line(condition) if condition else None, len(node.source) // 200

        def run(machine: Machine, frame: Frame) -> Jump | None:
            may_skip_test = not tests_first
            while may_skip_test or test is None or test(machine, frame):
                machine.step(node.line)
                if cost:
                    spend(10 * cost)  # so that a long body cannot take long
                jump, may_skip_test = body(machine, frame), False
                if jump and jump is not _CONTINUE:
                    return None if jump is _BREAK else jump
                update(machine, frame)
            return None

        return run

    _while_statement = _loop

    def _do_statement(self, node: Node) -> Run:
        return self._loop(node, tests_first=False)

    def _for_statement(self, node: Node) -> Run:
        first = node.get("initializer")
        start = self.runner(first) if first and first.type == "declaration" else self._discarding(first)
        return _scoped(_in_turn([start, self._loop(node)]), [first] if first else [])

    def _for_range_loop(self, node: Node) -> Run:
        whole, body = self._at_its_line(node["right"]), self.runner(node["body"])

        def run(machine: Machine, frame: Frame) -> Jump | None:
            (own,), items = self.types.declared(node, self.expressions.sizes(machine, frame)), whole(machine, frame)
            if own.is_reference or type(items) is not Sequence:
                raise node.unsupported()
            for item in items.items:
                machine.step(node.line)
                jump = body(machine, frame | {own.name: variable(items.type, own.name, item)})
                if jump and jump is not _CONTINUE:
                    return None if jump is _BREAK else jump
            return None

        return run

    # Variables.

    def _declaration(self, node: Node) -> Run:
        is_static = any(one.type == "storage_class_specifier" and one.text == "static" for one in node.children)

        def run(machine: Machine, frame: Frame) -> None:
            machine.line = node.line
            for one in self.types.declared(node, self.expressions.sizes(machine, frame)):
                kept = f"{one.name}@{node.line}"
                if is_static and kept not in machine.globals:
                    machine.globals[kept] = self.define(one, machine, frame, 0)
                if one.name and (not one.parameters or one.type.kind in ("vector", "string")):
                    frame[one.name] = machine.globals[kept] if is_static else self.define(one, machine, frame, None)

        return run

    def define(self, declared: Declared, machine: Machine, frame: Frame, fill: Value) -> Block:
        name, type_, is_reference, node, parameters = declared
        if is_reference and node:
            return sharing(*self.expressions.place(node)(machine, frame), name)
        value = fresh(type_, name, fill)
        if type(value) is Sequence and (parameters or (node and node.type == "argument_list")):
            given = node.children if node else []
            if parameters:  # the parser takes `vector<int> w(m)` for a function
                given = [one["type"] for one in parameters.children]
                if any(one.get("declarator") for one in parameters.children):
                    raise parameters.unsupported()
            library.construct(value, [self.expressions.value(one)(machine, frame) for one in given])
        elif node:
            value = self._initial(type_, name, node, machine, frame)
        if type_.kind == "auto" and type(value) is int:
            type_ = Type("int")
        return variable(Type("array", value.type, value.size) if type(value) is Block else type_, name, value)

    def _initial(self, type_: Type, name: str, node: Node, machine: Machine, frame: Frame) -> Value:
        value = fresh(type_, name, 0)
        if node.type not in ("initializer_list", "argument_list"):
            given = self.expressions.value(node)(machine, frame)
            if type(value) is not Block:
                return converted(given, type_)
            items = [*text_at(Pointer(*given)), 0]
        elif type(value) is Struct:
            for block, one in zip(value.fields.values(), node.children, strict=False):
                block.cells[0] = self._initial(block.type, block.name, one, machine, frame)
            return value
        elif isinstance(value, Block):
            items = [self._initial(type_.item, name, one, machine, frame) for one in node.children]
        else:
            return self._initial(type_, name, node.children[0], machine, frame) if node.children else value
        value.size = value.size or len(items)
        value.cells = items[: value.size]
        return value


def sharing(block: Block, index: int, name: str) -> Block:
    """A reference. One to an array's element is supported only where that is a struct or a string."""
    if block.size == 1 and type(block) is Block:
        block.read(index)
        return block
    if isinstance(block.read(index), int | Pointer | None):
        raise TypeError(name)
    return variable(block.type, name, block.read(index))


def _in_turn(steps: list[Run]) -> Run:
    def run(machine: Machine, frame: Frame) -> Jump | None:
        for step in steps:
            if jump := step(machine, frame):
                return jump
        return None

    return run


def _scoped(inner: Run, statements: list[Node]) -> Run:
    """Afterwards, the names that it hid are seen again. Its own stay, as old compilers let a for loop's."""
    if not any(one.type == "declaration" for one in statements):
        return inner

    def run(machine: Machine, frame: Frame) -> Jump | None:
        outer = dict(frame)
        jump = inner(machine, frame)
        for name in frame.keys() & machine.globals.keys():
            del frame[name]
        frame.update(outer)
        return jump

    return run
