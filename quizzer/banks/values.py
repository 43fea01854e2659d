"""Reading single values out of the tree: keys, text, lists."""

import re
from collections.abc import Collection

from quizzer.banks import words
from quizzer.banks.model import CHINESE_KEYS, Fault, Faults
from quizzer.banks.tree import Node
from quizzer.language import LANGUAGES, Bilingual, Msg, Phrase
from quizzer.questions import typed
from quizzer.questions.inputs import nearest

_CHINESE = re.compile("[\u4e00-\u9fff]")
# A quote at one end, Chinese punctuation after ASCII, or what was meant for a comment.
_STRAY = re.compile(r"^[‘’“”「＂＇]|['\"‘’“”」＂＇]$|^[ -~]+[，。；、]$|^[ -~]+?\u3000?(#|＃|//)\s{0,9}[^ -~]")
_LIST_ITEM = re.compile(r"(?:“[^”]{0,500}”|‘[^’]{0,500}’|[^,，、])+")


class Bad(Exception):
    """A value that cannot be used. The entry's other values are still checked."""

    def __init__(self, node: Node, phrase: Phrase, /, **values: object) -> None:
        self.fault = Fault(node.line, Msg(phrase, **values))


def fields(node: Node, faults: Faults) -> dict[str, tuple[Node, Node]]:
    """A mapping's key and value nodes by lower-case name, with `<<` merged in."""
    found: dict[str, tuple[Node, Node]] = {}
    merged: dict[str, tuple[Node, Node]] = {}
    for key, value in node.pairs():
        name = typed.narrow(key.text).strip().lower()
        if name == "<<" and value.items is not None:
            for source in [value] if value.mapping else value.items:
                merged = (fields(source, faults) if source.mapping else {}) | merged
        elif name in found:
            faults.add(key.line, words.REPEATED_KEY, key=name[:40], first=found[name][0].line)
        else:
            found[name] = key, value
    return merged | found


def known_fields(found: dict[str, tuple[Node, Node]], known: Collection[str], faults: Faults) -> dict[str, Node]:
    """Report unknown keys. A misspelt one stands in for the key that was meant, which is then not missed as well."""
    values = {}
    for name, (key, value) in found.items():
        if name not in known:
            mend = nearest(CHINESE_KEYS.get(name, name), known)
            faults.add(key.line, words.UNKNOWN_KEY, key=name[:40], mend=mend)
            name = str(mend.values.get("name", ""))
            if name in found or name == "base":  # a guess must not bring errors of its own
                continue
        values[name] = value
    return values


def scalar(node: Node, name: str) -> str:
    if node.items is not None:
        raise Bad(node, words.NOT_SCALAR, key=name)
    text = node.text
    if not node.plain:
        return text
    if node.folded and name not in ("prompt", "explanation", "title", "source"):
        raise Bad(node, words.JOINED_CODE if name == "code" else words.JOINED, key=name, text=text[:40])
    if not text:
        raise Bad(node, words.CUT_TO_NOTHING if node.comment else words.NO_VALUE, key=name)
    text = text.strip("\u3000\xa0")
    if text[:1] + text[-1:] in ("“”", "‘’") and not set(text[1:-1]) & {text[0], text[-1]}:
        return text[1:-1]
    return text


def string(node: Node, name: str) -> str:
    """A pattern or the like. A ` #` after it is taken for part of it if what follows looks like more of the same."""
    text = scalar(node, name)
    if node.plain and name != "expression" and text == node.text.strip("\u3000\xa0") and _STRAY.search(text):
        raise Bad(node, words.STRAY, key=name, text=text[:40])
    tail = node.comment.strip()[1:]
    if node.comment and _CHINESE.search(tail) and not _CHINESE.search(text):
        return text
    similar = len(tail.strip()) <= 2 or set(tail) <= {*text, " ", "#"}
    if node.comment and (tail[:1].strip() or (node.comment[1] == "#" and similar)):
        raise Bad(node, words.CUT_SHORT, key=name, kept=text[-30:], whole=(text + node.comment.rstrip())[-60:])
    return text


def prose(node: Node, name: str) -> str:
    text = scalar(node, name).rstrip("\n")
    if node.comment.startswith(" #") and text[-1:] not in "。？！.?!":
        raise Bad(node, words.CUT_SHORT, key=name, kept=text[-30:], whole=(text + node.comment.rstrip())[-60:])
    if not text:
        raise Bad(node, words.EMPTY_TEXT, key=name)
    return text


def sides(node: Node, name: str) -> tuple[Node, Node]:
    """The Chinese and the English value. One alone serves for both."""
    if not node.mapping:
        return node, node
    pairs = {key.text.lower(): value for key, value in node.pairs()}
    if not pairs or len(pairs) < len(node.pairs()) or not set(pairs) <= set(LANGUAGES):
        raise Bad(node, words.NOT_BILINGUAL, key=name)
    if node.plain and len(pairs) == 1 and re.search("[,，] ?(zh|en) ?[:：]", next(iter(pairs.values())).text):
        raise Bad(node, words.WIDE_COMMA, key=name)
    return pairs.get("zh") or pairs["en"], pairs.get("en") or pairs["zh"]


def bilingual(node: Node, name: str) -> Bilingual:
    zh, en = sides(node, name)
    return prose(zh, name), prose(en, name)


def split(node: Node) -> list[Node]:
    """Text with commas of either width, as the list that it was meant to be."""
    text = node.text.strip().removeprefix("【").removesuffix("】").removeprefix("［").removesuffix("］")
    return [Node(node.line, item.strip(), plain=True) for item in _LIST_ITEM.findall(text) if item.strip()]


def as_typed(node: Node, name: str) -> str:
    """An answer as a student would have typed it."""
    if node.mapping:
        return "; ".join(f"{key.text}={as_typed(value, name)}" for key, value in node.pairs())
    if node.items is not None:
        nested = any(item.items is not None for item in node.items)
        return ("; " if nested else ", ").join(as_typed(item, name) for item in node.items) or "[]"
    if node.plain:
        scalar(node, name)
        return node.text
    return node.text if node.text == node.text.strip(" ") and node.text else f"'{node.text}'"
