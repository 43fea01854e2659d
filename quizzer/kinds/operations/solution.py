"""An expression worked from the inside out, and substrings counted by length."""

from quizzer.kinds.operations import words
from quizzer.questions import words as question_words
from quizzer.questions.blocks import (
    AGREES,
    Block,
    Code,
    Grid,
    Para,
    Table,
    abridged,
    clipped,
    quoted,
    row,
    ruled,
    ruler,
)
from quizzer.strings.expression import Call, Result
from quizzer.strings.search import occurrences
from quizzer.wording import Wording


def literal(value: Result) -> str:
    return quoted(value, 40) if isinstance(value, str) else str(value).lower()


def written_out(call: Call) -> str:
    """A call with the values of its arguments."""
    if call.node.op == "sum":
        terms = (f"{sign} {arg}" for sign, arg in zip(str(call.node.value), call.args, strict=True))
        return clipped(" ".join(terms)[2:])
    return f"{call.node.op}({','.join(map(literal, call.args))})"


def reduced(expression: str, done: list[Call]) -> str:
    """The expression with each finished operation replaced by its result."""
    text, edge = expression, len(expression)
    for node, _, result in reversed(done):
        if node.stop <= edge:
            text, edge = text[: node.start] + literal(result) + text[node.stop :], node.start
    return clipped(text, 200)


def so_far(expression: str, done: list[Call]) -> Code:
    """The expression, and what the finished calls have made of it."""
    return Code(f"  {clipped(expression, 200)}" + (f"\n= {reduced(expression, done)}" if done else ""))


def first_argument(call: Call, base: int) -> list[Block]:
    """Under a ruler, for the calls that go by position."""
    by_position = call.node.op in ("SubString", "Index", "Replace", "StrInsert", "StrDelete")
    return ruled("S", str(call.args[0])[:40], base) if by_position else []


def drawn(call: Call, base: int) -> list[Block]:
    """The string under its ruler, with the part that the operation takes, finds or removes."""
    op, args = call.node.op, call.args
    s = str(args[0])
    if op in ("SubString", "StrDelete"):
        spans = [(int(args[1]) - base, int(args[2]))]
    elif op == "Replace":
        spans = [(at - 1, len(str(args[1]))) for at in occurrences(s, str(args[1]), disjoint=True)[:6]]
    elif op == "Index" and int(call.result) >= base:
        spans = [(int(call.result) - base, len(str(args[1])))]
    else:
        return ruled("S", s[:20], base) if op == "StrInsert" else []
    if not s or not spans:
        return []
    label = "T" if op in ("Index", "Replace") else "len"
    rows = [row(label, part, at, AGREES * len(part)) for at, size in spans if (part := s[at : at + size])]
    return [Grid((ruler("", len(s), base), row("S", s), *rows)).around(spans[0][0])]


def evaluated(expression: str, calls: list[Call], base: int, t: Wording) -> list[Block]:
    blocks: list[Block] = [Para(t(words.ORDER))]
    shown = list(abridged(calls, 20))
    for k, call in shown:
        blocks += [Para(f"({k + 1}) {written_out(call)} = {literal(call.result)}"), *drawn(call, base)]
    if len(calls) > 1:
        lines = [f"= {reduced(expression, calls[: k + 1])}" for k, _ in shown]
        blocks += [Para(t(words.TOGETHER)), Code("\n".join([f"  {clipped(expression, 200)}", *lines]))]
    if len(shown) < len(calls):
        blocks.append(Para(t(question_words.ABRIDGED), "note"))
    return blocks


def of_length(text: str, length: int) -> list[str]:
    return [text[k : k + length] for k in range(len(text) - length + 1)]


def listed_by_length(text: str, counts: list[int], distinct: bool, t: Wording) -> list[Block]:
    rows = []
    for k, count in abridged(counts, 20):
        found = list(dict.fromkeys(of_length(text, k + 1))) if distinct else of_length(text, k + 1)
        shown = [one if one.isalnum() and k < 20 else quoted(one, 20) for one in found[:12]]
        rows.append((str(k + 1), " ".join([*shown, "..."] if len(found) > 12 else shown), str(count)))
    table = Table(t.columns(words.SUBSTRINGS_HEAD), tuple(rows))
    return [table] if len(rows) == len(counts) else [table, Para(t(question_words.ABRIDGED), "note")]
