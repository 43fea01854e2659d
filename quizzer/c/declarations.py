"""What a declaration says: a name and its type."""

import re
from collections.abc import Callable
from typing import NamedTuple

from quizzer.c import words
from quizzer.c.faults import Unsupported
from quizzer.c.memory import CHAR, INT, STRING, VOID, Type
from quizzer.c.source import Node

_PRIMITIVES = {"char": CHAR, "int": INT, "void": VOID, "string": STRING} | {
    name: Type(name) for name in ("bool", "auto", "size_t", "short", "long", "unsigned", "unsigned char")
}
_ASSUMED = {"Status": INT, "status": INT, "ElemType": CHAR, "size_type": _PRIMITIVES["size_t"]}
"""Notes use the book's without defining them."""
_NAMES = ("identifier", "field_identifier", "type_identifier", "primitive_type", "qualified_identifier")
_MOST_FIELDS = 50
Size = Callable[[Node], int]


class Declared(NamedTuple):
    name: str
    type: Type
    is_reference: bool = False
    value: Node | None = None
    parameters: Node | None = None
    """If it is a function; `type` is then what that returns."""


class Types:
    def __init__(self, text: str) -> None:
        self.named: dict[str, Type] = dict(_ASSUMED)
        self._text = text

    def base(self, node: Node, size: Size) -> Type:
        """Of the part before the names. A struct with a body is defined by the way."""
        name = node.text.rpartition("::")[2] if node.type != "template_type" else ""
        match node.type:
            case "struct_specifier" | "class_specifier":
                return self._struct(node, size)
            case "enum_specifier":
                return INT
            case "qualified_identifier":
                return self.base(node["name"], size)
            case "template_type" if node["name"].text == "vector":
                return Type("vector", self.described(node["arguments"].children[0], size))
            case "sized_type_specifier":
                parts = set(name.split())
                sort = next((one for one in ("char", "long", "short") if one in parts), "int")
                name = (
                    {"char": "unsigned char", "long": "size_t"}.get(sort, "unsigned") if "unsigned" in parts else sort
                )
        if name not in self.named and name not in _PRIMITIVES and re.fullmatch(r"(?i)\w{0,3}str(?:ing)?", name):
            self.named[name] = self._assumed_string(name)
        if name not in self.named and name not in _PRIMITIVES:
            raise Unsupported(words.UNKNOWN, node.line, name=node.text[:40])
        return self.named.get(name) or _PRIMITIVES[name]

    def _assumed_string(self, name: str) -> Type:
        """An SString that is never defined is whatever its uses show."""
        cells = Type("pointer", CHAR) if name.startswith("H") else Type("array", CHAR, 256)
        array, length = (re.search(rf"(?:\.|->)({one})", self._text) for one in (r"\w+(?=\[)", r"(?i:len\w*)\b(?!\()"))
        if not (array or length):
            return Type("array", _PRIMITIVES["unsigned char"], 256)
        return Type("struct", fields={array[1] if array else "ch": cells, length[1] if length else "length": INT})

    def _struct(self, node: Node, size: Size) -> Type:
        name, body = node.get("name"), node.get("body")
        struct = self.named.setdefault(name.text, Type("struct")) if name else Type("struct")
        fields: dict[str, Type] = {}
        for member in body.children if body else ():
            if member.type == "field_declaration":
                fields |= {one.name: one.type for one in self.declared(member, size) if not one.parameters}
        if len(fields) > _MOST_FIELDS or not all(map(_is_shallow, fields.values())):
            raise node.unsupported()
        struct.fields = struct.fields or fields
        return struct

    def described(self, node: Node, size: Size) -> Type:
        """As in a cast."""
        return self.declared(node, size)[0].type

    def declared(self, node: Node, size: Size) -> list[Declared]:
        base = self.base(node["type"], size)
        return [_unwrapped(one, base, size) for one in node.fields.get("declarator", ())] or [Declared("", base)]


def _is_shallow(field: Type, depth: int = 0) -> bool:
    """A struct may hold finished structs, but those no more. So none holds itself, and its size is soon found."""
    if field.kind == "array":
        return _is_shallow(field.item, depth)
    inner = field.fields.values()
    return field.kind != "struct" or (bool(inner) and not depth and all(_is_shallow(one, 1) for one in inner))


def _unwrapped(node: Node | None, type_: Type, size: Size) -> Declared:
    """C declares inside out: each layer round the name wraps the type."""
    found = Declared("", type_)
    while node and node.type not in _NAMES:
        inner = node.get("declarator")
        match node.type.removeprefix("abstract_"):
            case "init_declarator":
                found = found._replace(value=node["value"])
            case "pointer_declarator":
                type_ = Type("pointer", type_)
            case "array_declarator":
                type_ = Type("array", type_, size(node["size"]) if node.get("size") else 0)
            case "function_declarator":
                found = found._replace(parameters=node["parameters"])
            case "reference_declarator" | "parenthesized_declarator" as sort:
                found = found._replace(is_reference=found.is_reference or sort == "reference_declarator")
                inner = node.children[-1] if node.children else None
            case _:
                raise node.unsupported()
        node = inner
    return found._replace(name=node.text if node else "", type=type_)
