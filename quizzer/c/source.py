"""From a file's text to a tree. Every line keeps its number."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from quizzer import limits
from quizzer.c import words
from quizzer.c.faults import Unsupported
from quizzer.language import Msg

if TYPE_CHECKING:
    import tree_sitter

_LITERAL = r""""(?:\\.|[^"\\\n]){0,2000}"|'(?:\\.|[^'\\\n]){1,8}'"""
_ASCII = {code + 0xFEE0: code for code in range(0x21, 0x7F)} | str.maketrans("\u3000\xa0\ufeff【】‘’《》", "   []''<>")
_BOUND = r"(?:[^\[\];\n]|\[0\]){1,60}"
_RANGE = rf"([\w.>-]{{1,40}})\[({_BOUND}?)(?:,? ?\.{{2,3}} ?,?|…)({_BOUND})\]"
_SLICES = re.compile(rf"(?<![\w.>-]){_RANGE} ?= ?{_RANGE}")
"""The book's T[1..n] = S[1..n]."""
_MOST_LEVELS = 3 * limits.NESTING
"""Of the tree, which has up to three for one of the text."""


@dataclass(eq=False, slots=True)
class Node:
    type: str
    line: int
    source: memoryview
    children: list["Node"] = field(default_factory=list)
    """The named ones."""
    fields: dict[str, list["Node"]] = field(default_factory=dict)
    error: Unsupported | None = None
    """The first syntax error in it."""

    @property
    def text(self) -> str:
        return str(self.source, "utf-8", "replace")

    def get(self, name: str) -> "Node | None":
        return self.fields[name][0] if name in self.fields else None

    def __getitem__(self, name: str) -> "Node":
        if name not in self.fields:
            raise self.unsupported()
        return self.fields[name][0]

    def unsupported(self) -> Unsupported:
        return Unsupported(words.UNSUPPORTED, self.line, text=" ".join(self.text[:40].split()))


def grammar() -> "tree_sitter.Language":
    import tree_sitter  # late, since every list of the kinds loads this module
    import tree_sitter_cpp

    return tree_sitter.Language(tree_sitter_cpp.language())


def parse(text: str) -> Node:
    import tree_sitter

    data = text.encode("utf-8", "replace")
    if len(data) > limits.SOURCE_KILOBYTES * 1000:
        raise Unsupported(words.TOO_BIG, limit=limits.SOURCE_KILOBYTES)
    code = _SLICES.sub(r"copy_slice(\1, \2, \3, \4, \5, \6)", _preprocessed(_plain(text))).encode("utf-8", "replace")
    parser = tree_sitter.Parser(grammar())
    root = _converted(parser.parse(code).root_node, memoryview(code), 0, 0)
    if (error := root.error) and error.message.phrase in (words.SYNTAX, words.MISSING):
        for line in (error.line - 1, error.line):  # the parser is apt to stumble a line after a missing semicolon
            mended = b"\n".join(one + b";" if k == line else one for k, one in enumerate(code.split(b"\n"), 1))
            if not parser.parse(mended).root_node.has_error:
                error.message, error.line = Msg(words.MISSING, sign=";"), line
                break
    return root


def _plain(text: str) -> str:
    """Without comments, and with ASCII for the full-width signs that an input method leaves."""

    def piece(found: re.Match[str]) -> str:
        if found["comment"]:
            return " " + "\n" * found[0].count("\n")
        return found["literal"] or found[0].translate(_ASCII)

    return re.sub(rf"(?P<literal>{_LITERAL})|(?P<comment>//.*|/\*[\s\S]*?(?:\*/|\Z))|[^\x00-\x7f]", piece, text)


def _preprocessed(text: str) -> str:
    """Macros and the simple conditions. No header is read."""
    macros: dict[str, tuple[list[str] | None, str]] = {}
    lines, taken, size = list[str](), list[bool](), 0
    for number, line in enumerate(text.split("\n"), 1):
        directive = re.match(r"\s*#\s*(\w*)\s*(\w*)(\([\w, ]*\))?(.*)", line)
        lines.append(_expanded(line, macros, number) if all(taken) and not directive else "")
        size += len(lines[-1])
        if size > 2000 * limits.SOURCE_KILOBYTES or len(taken) > limits.NESTING:
            raise Unsupported(words.TOO_MUCH, number)
        match directive.groups() if directive else ():
            case "define", name, names, body if all(taken) and name:
                macros[name] = re.findall(r"\w+", names) if names else None, body.strip()
            case "undef", name, *_:
                macros.pop(name, None)
            case "ifdef" | "ifndef" as sort, name, *_:
                taken.append((name in macros) == (sort == "ifdef"))
            case "if", value, _, rest if value.isdecimal() and not rest.strip():
                taken.append(value != "0")
            case "if" | "elif", *_:
                raise Unsupported(words.UNSUPPORTED, number, text=line.strip()[:40])
            case "else", *_ if taken:
                taken[-1] = not taken[-1]
            case "endif", *_ if taken:
                taken.pop()
    return "\n".join(lines)


def _expanded(line: str, macros: dict[str, tuple[list[str] | None, str]], number: int) -> str:
    grown = 0

    def replaced(found: re.Match[str]) -> str:
        nonlocal grown
        names, body = macros.get(found[1], (None, found[1]))
        if names is not None:
            given = re.findall(r"(?:[^,()]|\([^()]*\))+", (found[2] or "()")[1:-1])
            values = dict(zip(names, given, strict=False))
            body = re.sub(r"\w+", lambda name: values.get(name[0], name[0]), body) if found[2] else found[1]
        if not found[1] or body == found[1]:
            return found[0] if not found[2] else found[1] + _expanded(found[2], macros, number)
        grown += len(body)
        if grown > 10_000:
            raise Unsupported(words.TOO_MUCH, number)
        return body + ((found[2] or "") if names is None else "")

    for _ in range(8 if macros.keys() & re.findall(r"\w+", line) else 0):  # a macro may name another
        line, before = re.sub(rf"{_LITERAL}|(\w+)(\((?:[^()]|\([^()]{{0,80}}\)){{0,200}}\))?", replaced, line), line
        if line == before:
            break
    return line


def _converted(theirs: "tree_sitter.Node", code: memoryview, depth: int, nesting: int) -> Node:
    node = Node(theirs.type, theirs.start_point[0] + 1, code[theirs.start_byte : theirs.end_byte])
    nesting += node.type in ("compound_statement", "parenthesized_expression", "argument_list")
    if depth > _MOST_LEVELS or nesting > limits.NESTING:
        node.error = Unsupported(words.TOO_DEEP, node.line, limit=limits.NESTING)
        return node
    if theirs.is_missing:
        node.error = Unsupported(words.NO_NAME if theirs.is_named else words.MISSING, node.line, sign=node.type)
    for k, one in enumerate(theirs.children):
        name = theirs.field_name_for_child(k) if k < 1000 else None
        if one.is_named or one.is_missing or name:
            child = _converted(one, code, depth + 1, nesting)
            node.error = node.error or child.error
            if one.is_named:
                node.children.append(child)
            node.fields.setdefault(name or "", []).append(child)
    if theirs.is_error and not node.error:
        node.error = Unsupported(words.SYNTAX, node.line, text=" ".join(node.text[:30].split()))
    return node
