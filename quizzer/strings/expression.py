"""Nested string operations: a recursive-descent parser, and an evaluator that leaves its calls.

sum  = term (("+" | "-") term)*
term = quoted string | ["-"] integer | variable | operation "(" sum ("," sum)* ")" | "(" sum ")"
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.strings import words
from quizzer.strings.operations import SIGNATURES, Operations

Result = str | int | bool
NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(
    r"""\s*(?:(?P<string>'[^']*'|"[^"]*"|[‘’][^‘’]*[‘’]|[“”][^“”]*[“”])"""
    rf"|(?P<number>[0-9０-９]+)|(?P<name>{NAME})|(?P<sign>\S))"
)
_SIGNS = str.maketrans("（），＋－−–—", "(),+----")
_OPERATIONS = {name.lower(): name for name in SIGNATURES}


class Node(NamedTuple):
    op: str
    """An operation's name, or `literal`, `variable` or `sum`."""
    start: int
    stop: int
    value: Result = ""
    """A literal's value, a variable's name, or the sign of each term of a sum."""
    args: tuple["Node", ...] = ()


class Call(NamedTuple):
    node: Node
    args: tuple[Result, ...]
    result: Result

    def on(self, args: tuple[Result, ...]) -> Node:
        """This call alone, on these values."""
        return self.node._replace(args=tuple(Node("literal", 0, 0, value) for value in args))


class _Token(NamedTuple):
    type: str
    text: str
    start: int
    stop: int


def parse(source: str) -> Node:
    parser = _Parser(source)
    node = parser.sum(0)
    parser.take("end")
    return node


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = [_Token("end", "", len(source), len(source))]
        for match in reversed(list(_TOKEN.finditer(source.rstrip()))):
            group = str(match.lastgroup)
            type_ = match[group].translate(_SIGNS) if group == "sign" else group
            self.tokens.append(_Token(type_, match[group], *match.span(group)))

    def sees(self, *types: str) -> bool:
        return self.tokens[-1].type in types

    def take(self, *types: str) -> _Token:
        token = self.tokens[-1]
        if token.type in types:
            return self.tokens.pop()
        if token.type == "end":
            raise QuizzerError(words.UNFINISHED)
        key = words.OPEN_QUOTE if token.type in "'\"‘’“”" else words.UNEXPECTED
        raise QuizzerError(key, token=token.text[:20], at=token.start + 1)

    def sum(self, depth: int) -> Node:
        if depth > limits.NESTING:
            raise QuizzerError(words.TOO_DEEP, limit=limits.NESTING)
        start = self.tokens[-1].start
        terms, signs = [self.term(depth)], "+"
        while self.sees("+", "-"):
            signs += self.take("+", "-").type
            terms.append(self.term(depth))
        return terms[0] if len(terms) == 1 else Node("sum", start, terms[-1].stop, signs, tuple(terms))

    def term(self, depth: int) -> Node:
        token = self.take("string", "number", "name", "(", "-")
        if token.type == "string":
            return Node("literal", token.start, token.stop, token.text[1:-1])
        if token.type == "(":
            return self.sum(depth + 1)._replace(start=token.start, stop=self.take(")").stop)
        if token.type == "name":
            return self.call(token, depth) if self.sees("(") else Node("variable", token.start, token.stop, token.text)
        digits = self.take("number") if token.type == "-" else token
        if len(digits.text) > limits.DIGITS:
            raise QuizzerError(words.BIG_NUMBER, limit=limits.DIGITS)
        return Node("literal", token.start, digits.stop, int(digits.text) * (-1 if token.type == "-" else 1))

    def call(self, token: _Token, depth: int) -> Node:
        name = _OPERATIONS.get(token.text.lower())
        if name is None:
            raise QuizzerError(words.UNKNOWN, name=token.text[:20], known=", ".join(SIGNATURES))
        self.take("(")
        args = [] if self.sees(")") else [self.sum(depth + 1)]
        while (end := self.take(",", ")")).type == ",":
            args.append(self.sum(depth + 1))
        parameters = SIGNATURES[name][1]
        if len(args) != parameters.count(",") + 1 and (name, len(args)) != ("Index", 2):
            raise QuizzerError(words.ARITY, name=name, parameters=parameters, count=len(args))
        return Node(name, token.start, end.stop, args=tuple(args))


def evaluate(node: Node, variables: Mapping[str, str], operations: Operations, trace: list[Call]) -> Result:
    """Evaluate from the inside out and from left to right, adding each operation to `trace`."""
    if node.op == "literal":
        return node.value
    if node.op == "variable":
        if node.value not in variables:
            raise QuizzerError(words.UNDEFINED, name=str(node.value)[:20])
        return variables[str(node.value)]
    args = tuple(evaluate(arg, variables, operations, trace) for arg in node.args)
    result: Result
    if node.op == "sum":
        if any(type(arg) is not int for arg in args):
            raise QuizzerError(words.SUM_TYPE)
        result = sum(int(arg) if sign == "+" else -int(arg) for sign, arg in zip(str(node.value), args, strict=True))
    else:
        method, parameters = SIGNATURES[node.op]
        for parameter, arg in zip(parameters.split(","), args, strict=False):
            if type(arg) is not (str if parameter.isupper() else int):
                key = words.NEEDS_STRING if parameter.isupper() else words.NEEDS_INTEGER
                raise QuizzerError(key, name=node.op, parameters=parameters, parameter=parameter)
        result = getattr(operations, method)(*args)
    trace.append(Call(node, args, result))
    return result
