"""YAML as a tree in which every scalar is the text that was typed, and knows its line.

The tree is built from the parser's events, so no tag is ever acted on, nothing recurses, and the limits apply
before any alias is expanded.
"""

import re
from dataclasses import dataclass, field

import yaml

from quizzer import limits
from quizzer.banks import words
from quizzer.banks.model import Faults
from quizzer.banks.repair import CONTROL
from quizzer.errors import Refusal

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CORE_TAG = re.compile(r"tag:yaml\.org,2002:(str|int|float|bool|seq|map)")


@dataclass(slots=True)
class Node:
    line: int
    text: str = ""
    items: "list[Node] | None" = None
    """A list's items, or a mapping's keys and values in turn."""
    mapping: bool = False
    plain: bool = False
    """A scalar without quotes, or a collection in brackets."""
    comment: str = ""
    """What follows an unquoted scalar on its line, from the spaces before a `#`."""
    folded: bool = False
    """An unquoted scalar whose lines YAML has joined."""
    size: int = field(default=1, repr=False)
    depth: int = field(default=0, repr=False)

    def pairs(self) -> "list[tuple[Node, Node]]":
        items = self.items or []
        return list(zip(items[::2], items[1::2], strict=True))


def read_tree(lines: list[str], faults: Faults) -> Node | None:
    """The document. After a syntax error each question is read alone, so that one error hides no other."""
    attempt = Faults()
    try:
        root = _Builder(attempt).build(lines, 0)
    except yaml.YAMLError:
        return _salvage(lines, faults)
    faults += attempt
    return root


class _Builder:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.anchors: dict[str, Node] = {}
        self.size = 0

    def build(self, lines: list[str], offset: int) -> Node | None:
        top = Node(0, items=[])
        stack: list[tuple[Node, str | None]] = [(top, None)]
        unused: dict[str, Node] = {}
        for event in yaml.parse("\n".join(lines), _LOADER):
            line = min(event.start_mark.line if event.start_mark else 0, len(lines) - 1) + 1 + offset
            if isinstance(event, yaml.ScalarEvent):
                node, anchor = self._scalar(event, line, lines), event.anchor
                if anchor:
                    unused[anchor] = node
            elif isinstance(event, yaml.CollectionStartEvent):
                if len(stack) > limits.NESTING:
                    raise Refusal(line, words.TOO_DEEP, limit=limits.NESTING)
                self._check_tag(event.tag, line)
                is_mapping = isinstance(event, yaml.MappingStartEvent)
                stack.append((Node(line, "", [], is_mapping, bool(event.flow_style), depth=1), event.anchor))
                continue
            elif isinstance(event, yaml.CollectionEndEvent):
                node, anchor = stack.pop()
            elif isinstance(event, yaml.AliasEvent):
                unused.pop(event.anchor or "", None)
                node, anchor = self._alias(event.anchor or "", line, len(stack)), None
            else:
                continue
            if anchor:
                self.anchors[anchor] = node
            self._attach(stack[-1][0], node, line)
        for name, node in unused.items():
            self.faults.add(node.line, words.NEEDS_QUOTES, text=f"&{name}"[:20])
        documents = [node for node in top.items or [] if node.items is not None or node.text]
        if len(documents) > 1:
            self.faults.add(documents[1].line, words.SECOND_DOCUMENT)
        return documents[0] if documents else None

    def _scalar(self, event: yaml.ScalarEvent, line: int, lines: list[str]) -> Node:
        text, end = event.value, event.end_mark
        node = Node(line, text, plain=not event.style, size=1 + len(text) // 16)
        node.folded = node.plain and bool(end and event.start_mark and end.line > event.start_mark.line)
        self.size += node.size
        if event.tag:
            self._check_tag(event.tag, line)
        if event.style == '"' and (found := CONTROL.search(text)):
            self.faults.add(line, words.ESCAPE, code=f"U+{ord(found[0]):04X}")
        elif node.plain and end and end.line < len(lines):
            after = lines[end.line][end.column : end.column + 80]
            node.comment = after if after.lstrip().startswith("#") else ""
        return node

    def _check_tag(self, tag: str | None, line: int) -> None:
        if tag and not _CORE_TAG.fullmatch(tag):
            self.faults.add(line, words.NEEDS_QUOTES, text=tag.replace("tag:yaml.org,2002:", "!!")[:40])

    def _alias(self, name: str, line: int, level: int) -> Node:
        node = self.anchors.get(name)
        if node is None:
            self.faults.add(line, words.NEEDS_QUOTES, text=f"*{name}"[:20])
            return Node(line, f"*{name}")
        if level + node.depth > limits.NESTING + 1:
            raise Refusal(line, words.TOO_DEEP, limit=limits.NESTING)
        self.size += node.size
        return node

    def _attach(self, parent: Node, node: Node, line: int) -> None:
        assert parent.items is not None
        parent.items.append(node)
        parent.size += node.size
        if node.depth >= parent.depth:
            parent.depth = node.depth + 1
        if self.size > limits.BANK_ITEMS:
            raise Refusal(line, words.TOO_MANY_ITEMS, limit=limits.BANK_ITEMS)
        if len(parent.items) > limits.BANK_QUESTIONS:
            raise Refusal(line, words.TOO_MANY, limit=limits.BANK_QUESTIONS)


def _salvage(lines: list[str], faults: Faults) -> Node | None:
    builder, known = _Builder(faults), {fault.line for fault in faults}

    def build(part: list[str], offset: int) -> Node | None:
        try:
            return builder.build(part, offset)
        except yaml.YAMLError as error:
            if known.isdisjoint(range(offset + 1, offset + len(part) + 1)):
                _report(error, part, offset, faults)
            return None

    dashes = [(k, len(found[1])) for k, line in enumerate(lines) if (found := re.match(r"( *)-(?: |$)", line))]
    starts = [k for k, column in dashes if column <= dashes[0][1]]
    if len(starts) > limits.BANK_QUESTIONS:
        raise Refusal(starts[limits.BANK_QUESTIONS] + 1, words.TOO_MANY, limit=limits.BANK_QUESTIONS)
    head = build(lines[: starts[0]] if starts else lines, 0)
    questions = Node(starts[0] + 1 if starts else 1, items=[])
    assert questions.items is not None
    for start, stop in zip(starts, [*starts[1:], len(lines)], strict=False):
        if (part := build(lines[start:stop], start)) and part.items:
            questions.items += part.items
    if not faults:  # every part reads well alone, so the parts do not fit together
        build(lines, 0)
    if head and head.mapping and head.items and head.items[-2].text.lower() == "questions":
        head.items[-1] = questions
        return head
    return questions


def _report(error: yaml.YAMLError, lines: list[str], offset: int, faults: Faults) -> None:
    context, problem = getattr(error, "context", "") or "", getattr(error, "problem", "") or ""
    opened = re.search("quoted scalar|simple key|flow (sequence|mapping)", context)
    mark = getattr(error, "context_mark" if opened else "problem_mark", None)
    index = min(mark.line, len(lines) - 1) if mark else 0
    if "nesting" in problem:  # the parser's own limit, met while it looks ahead
        raise Refusal(index + 1 + offset, words.TOO_DEEP, limit=limits.NESTING)
    if "mapping values" in problem and index and ": " not in lines[index - 1] + " " and lines[index - 1].strip():
        index, key = index - 1, words.NO_COLON
    elif "escape" in problem or "hexdecimal" in problem:
        key = words.BACKSLASH
    elif opened and "quoted" in context:
        key = words.OPEN_QUOTE
    elif opened:
        key = words.NO_COLON if "key" in context else words.OPEN_BRACKET
    else:
        key = words.SYNTAX
    faults.add(index + 1 + offset, key, text=lines[index].strip()[:40])
