"""Evaluate nested string operations."""

import re
from collections.abc import Iterator
from functools import cached_property
from random import Random
from typing import Any

from quizzer.errors import QuizzerError
from quizzer.kinds import patterns
from quizzer.kinds.expression_mistakes import FAULTY
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    AGREES,
    Block,
    Code,
    Grid,
    Para,
    abridged,
    clipped,
    quoted,
    row,
    ruled,
    ruler,
)
from quizzer.questions.inputs import InputError, Param, flag
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Number, Shape, Text, YesNo
from quizzer.strings.expression import Node, Result, Step, evaluate, parse
from quizzer.strings.operations import Operations
from quizzer.strings.search import occurrences

# Lower case, so that no answer needs Shift.
_ADJECTIVES = ("red", "old", "new", "big", "long", "good", "next", "last", "short", "empty")
_NOUNS = ("book", "tree", "list", "node", "text", "game", "stack", "queue", "table", "string")
_TEMPLATES = (
    (
        "SubString(s,{p},{k})",
        "StrInsert(s,{p},t)",
        "StrDelete(s,{p},{k})",
        "Index(s,'{piece}')",
        "StrLength(Concat(s,t))",
        "Replace(u,'{unit}','{new}')",
    ),
    (
        "Concat(SubString(s,{p},{k}),SubString(t,{q},2))",
        "Concat(t,SubString(s,{p},StrLength(t)))",
        "SubString(s,Index(s,'{piece}'),{k})",
        "SubString(StrInsert(s,{p},t),{q},{long})",
        "StrDelete(Concat(s,t),{p},{long})",
        "Index(Concat(t,s),'{piece}',{q})",
        "Replace(u,SubString(u,{q},2),'{new}')",
        "StrLength(Replace(u,'{unit}','{new}'))",
    ),
    (
        "Concat(Replace(u,SubString(u,{q},2),'{new}'),SubString(s,{p},{k}))",
        "Concat(SubString(s,Index(s,'{piece}'),{k}),SubString(t,{q},2))",
        "StrInsert(StrDelete(s,{p},{k}),StrLength(t),SubString(t,{q},2))",
        "SubString(Replace(u,'{unit}','{new}'),{q},StrLength(t))",
        "Index(StrInsert(s,{q},SubString(t,{q},2)),'{piece}',StrLength(t))",
        "Replace(StrDelete(u,{q},2),'{unit}',SubString(s,{p},2))",
    ),
)


def _literal(value: Result) -> str:
    return quoted(value, 40) if isinstance(value, str) else str(value).lower()


class Expression(Problem):
    name = "expression"
    wording = "expression"
    topic = "operations"
    weight = 3
    params = [Param("expression", "string", required=True, least=1), Param("let", "variables"), flag("clip")]
    example = {"expression": "SubString(s,8,7)", "let": {"s": "I AM A STUDENT"}}
    expression: str
    let: dict[str, str] | None
    clip: bool

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        rng, base = draw.rng, draw.base
        s = f"{rng.choice(('our', 'my', 'the', 'one'))} {rng.choice(_ADJECTIVES)} {rng.choice(_NOUNS)}"
        u = patterns.overlapping(rng, draw.length or rng.randint(7, 10), draw.alphabet or rng.choice(("ab", "abc")))
        word = rng.choice(s.split()[1:])
        expression = rng.choice(draw.by_level(*_TEMPLATES)).format(
            p=rng.randint(2, len(s) - 3) + base,
            q=rng.randint(1, 2) + base,
            k=rng.randint(3, 5),
            long=rng.randint(5, 8),
            piece=word[rng.randint(0, 1) :][:2],
            unit=u[: rng.randint(2, 3)],
            new=rng.choice(("x", "xy", u[0], u[-1] + u[0])),
        )
        values = {"s": s, "t": rng.choice(_NOUNS), "u": u}
        let = {name: value for name, value in values.items() if re.search(rf"[(,]{name}[,)]", expression)}
        steps: list[Step] = []
        try:
            result = evaluate(parse(expression), let, Operations(base, False), steps)
        except QuizzerError:
            return None
        hard_to_type = isinstance(result, str) and (len(result) < 3 or result != " ".join(result.split()))
        idle = (
            result == base - 1 or (len(set(u)) < 2 and draw.picky) or any(step.result == step.args[0] for step in steps)
        )
        return None if hard_to_type or idle else {"expression": expression, "let": let}

    @cached_property
    def tree(self) -> Node:
        return parse(self.expression)

    def run(self, operations: type[Operations], tree: Node | None = None) -> tuple[Result, list[Step]]:
        steps: list[Step] = []
        return evaluate(tree or self.tree, self.let or {}, operations(self.base, self.clip), steps), steps

    @cached_property
    def worked(self) -> tuple[Result, list[Step]]:
        return self.run(Operations)

    def check(self) -> None:
        try:
            self.solve()
        except QuizzerError as error:
            raise InputError("expression", "expression.bad", trouble=error.message) from None

    def solve(self) -> Value:
        return self.worked[0]

    def answer_shape(self) -> Shape:
        if isinstance(self.answer, bool):
            return YesNo("true-false")
        absent = self.base - 1 if self.tree.op == "Index" else None
        return Text() if isinstance(self.answer, str) else Number(low=min(self.answer - 3, 0), absent=absent)

    def task(self, t: Wording) -> str:
        given = t.pick(("，", ", ")).join(f"{name} = {quoted(value, None)}" for name, value in (self.let or {}).items())
        return t("expression.task-with" if given else "expression.task", given=given)

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("expression.rule", base=self.base)
        used = dict.fromkeys(step.node.op for step in self.worked[1])
        for name in ("SubString", "Index", "Replace", "StrInsert", "StrDelete", "StrCompare"):
            if name in used:
                yield t(f"expression.rule.{name}", absent=self.base - 1)
        if self.clip:
            yield t("expression.rule.clip")

    def figure(self) -> list[Block]:
        strings = list((self.let or {}).items())[:6]
        rows = [row(clipped(name, 12), value) for name, value in strings if value]
        if not rows:
            return [Code(self.expression)]
        longest = max(len(one.cells) for one in rows)
        return [Code(self.expression), Grid((ruler("", longest, self.base), *rows)).window(0, 60)]

    def hint(self, t: Wording) -> str:
        return t("expression.hint")

    def _call(self, step: Step) -> str:
        if step.node.op == "sum":
            terms = (f"{sign} {arg}" for sign, arg in zip(str(step.node.value), step.args, strict=True))
            return clipped(" ".join(terms)[2:])
        return f"{step.node.op}({','.join(map(_literal, step.args))})"

    def _reduced(self, done: list[Step]) -> str:
        """The expression with each finished operation replaced by its result."""
        text, edge = self.expression, len(self.expression)
        for node, _, result in reversed(done):
            if node.stop <= edge:
                text, edge = text[: node.start] + _literal(result) + text[node.stop :], node.start
        return clipped(text, 200)

    def _drawn(self, step: Step) -> list[Block]:
        """The string under its ruler, with the part that the operation takes, finds or removes."""
        op, args = step.node.op, step.args
        s = str(args[0])
        if op in ("SubString", "StrDelete"):
            spans = [(int(args[1]) - self.base, int(args[2]))]
        elif op == "Replace":
            spans = [(at - 1, len(str(args[1]))) for at in occurrences(s, str(args[1]), disjoint=True)[:6]]
        elif op == "Index" and int(step.result) >= self.base:
            spans = [(int(step.result) - self.base, len(str(args[1])))]
        else:
            return ruled("S", s[:20], self.base) if op == "StrInsert" else []
        if not s or not spans:
            return []
        label = "T" if op in ("Index", "Replace") else "len"
        rows = [row(label, part, at, AGREES * len(part)) for at, size in spans if (part := s[at : at + size])]
        return [Grid((ruler("", len(s), self.base), row("S", s), *rows)).around(spans[0][0])]

    def work(self, t: Wording, method: int) -> list[Block]:
        steps = self.worked[1]
        blocks: list[Block] = [Para(t("expression.order"))]
        shown = list(abridged(steps, 20))
        for k, step in shown:
            blocks += [Para(f"({k + 1}) {self._call(step)} = {_literal(step.result)}"), *self._drawn(step)]
        if len(steps) > 1:
            lines = [f"= {self._reduced(steps[: k + 1])}" for k, _ in shown]
            blocks += [Para(t("expression.together")), Code("\n".join([f"  {clipped(self.expression, 200)}", *lines]))]
        return blocks + [Para(t("walk.abridged"), "note")] * (len(shown) < len(steps))

    def faulty(self) -> Iterator[Mistake]:
        for rule, operations in FAULTY:
            try:
                value, steps = self.run(operations)
            except QuizzerError:
                continue
            if value != self.answer:
                ours, theirs = next(pair for pair in zip(self.worked[1], steps, strict=True) if pair[0] != pair[1])
                why = Msg(f"expression.why.{rule}", base=self.base)
                results = {"ours": _literal(ours.result), "theirs": _literal(theirs.result)}
                yield Mistake(rule, value, Msg("expression.parts", why=why, call=self._call(ours), **results))

    def near(self, value: Value, rng: Random) -> Value:
        """What the expression gives when its numbers are a little off."""

        def nudged(node: Node) -> Node:
            if node.op == "literal" and type(node.value) is int:
                return node._replace(value=node.value + rng.randint(-1, 1))
            return node._replace(args=tuple(map(nudged, node.args)))

        if isinstance(value, str) and rng.random() < 0.6:
            try:
                return self.run(Operations, nudged(self.tree))[0]
            except QuizzerError:
                pass
        return super().near(value, rng)

    def effort(self) -> tuple[int, ...]:
        return 0, len(self.worked[1]), isinstance(self.answer, str)
