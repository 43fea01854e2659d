"""Evaluate nested string operations."""

import re
from collections.abc import Iterator
from functools import cached_property
from random import Random
from typing import Any

from quizzer.errors import QuizzerError
from quizzer.kinds import patterns
from quizzer.kinds.operations import solution, words
from quizzer.kinds.operations.mistakes import FAULTY
from quizzer.questions.blocks import (
    Block,
    Code,
    Grid,
    clipped,
    quoted,
    row,
    ruler,
)
from quizzer.questions.inputs import InputError, Param, flag
from quizzer.questions.mistakes import Mistake
from quizzer.questions.problem import Draw, Problem
from quizzer.questions.shapes import Number, Shape, Text, TrueOrFalse
from quizzer.strings.expression import Call, Node, Result, evaluate, parse
from quizzer.strings.operations import Operations
from quizzer.wording import Msg, Phrase, Wording

# Lower case, so that no answer needs Shift.
_ADJECTIVES = ("red", "old", "new", "big", "long", "good", "next", "last", "short", "empty")
_NOUNS = ("book", "tree", "list", "node", "text", "game", "stack", "queue", "table", "string")
_RULES = {
    "SubString": words.RULE_SUBSTRING,
    "Index": words.RULE_INDEX,
    "Replace": words.RULE_REPLACE,
    "StrInsert": words.RULE_STRINSERT,
    "StrDelete": words.RULE_STRDELETE,
    "StrCompare": words.RULE_STRCOMPARE,
}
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


class Expression(Problem[Result]):
    name = "expression"
    label = Phrase("串的基本运算", "string operations")
    topic = "operations"
    weight = 3
    params = [
        Param("expression", "string", required=True, least=1),
        Param("let", "variables", help=Phrase("给变量赋值，可多次指定。", "Set a variable; repeatable.")),
        flag("clip", Phrase("子串超出串尾时取到串尾为止。", "SubString stops at the end instead of failing.")),
    ]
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
        calls: list[Call] = []
        try:
            result = evaluate(parse(expression), let, Operations(base, False), calls)
        except QuizzerError:
            return None
        hard_to_type = isinstance(result, str) and (len(result) < 3 or result != " ".join(result.split()))
        idle = (
            result == base - 1 or (len(set(u)) < 2 and draw.picky) or any(call.result == call.args[0] for call in calls)
        )
        return None if hard_to_type or idle else {"expression": expression, "let": let}

    @cached_property
    def tree(self) -> Node:
        return parse(self.expression)

    def run(self, operations: type[Operations], tree: Node | None = None) -> tuple[Result, list[Call]]:
        calls: list[Call] = []
        return evaluate(tree or self.tree, self.let or {}, operations(self.base, self.clip), calls), calls

    @cached_property
    def worked(self) -> tuple[Result, list[Call]]:
        return self.run(Operations)

    @property
    def calls(self) -> list[Call]:
        return self.worked[1]

    def check(self) -> None:
        try:
            self.solve()
        except QuizzerError as error:
            raise InputError("expression", words.BAD, trouble=error.message) from None

    def solve(self) -> Result:
        return self.worked[0]

    def answer_shape(self) -> Shape:
        if isinstance(self.answer, bool):
            return TrueOrFalse()
        absent = self.base - 1 if self.tree.op == "Index" else None
        return Text() if isinstance(self.answer, str) else Number(low=min(self.answer - 3, 0), absent=absent)

    def task(self, t: Wording) -> str:
        given = t.pick(("，", ", ")).join(f"{name} = {quoted(value, None)}" for name, value in (self.let or {}).items())
        return t(words.TASK_WITH if given else words.TASK, given=given)

    def rules(self, t: Wording) -> Iterator[str]:
        yield t(words.RULE, base=self.base)
        used = dict.fromkeys(call.node.op for call in self.calls)
        for name, rule in _RULES.items():
            if name in used:
                yield t(rule, absent=self.base - 1)
        if self.clip:
            yield t(words.RULE_CLIP)

    def figure(self) -> list[Block]:
        strings = list((self.let or {}).items())[:6]
        rows = [row(clipped(name, 12), value) for name, value in strings if value]
        if not rows:
            return [Code(self.expression)]
        longest = max(len(one.cells) for one in rows)
        return [Code(self.expression), Grid((ruler("", longest, self.base), *rows)).window(0, 60)]

    def hint(self, t: Wording) -> str:
        return t(words.HINT)

    def work(self, t: Wording, method: int) -> list[Block]:
        return solution.evaluated(self.expression, self.calls, self.base, t)

    def faulty(self) -> Iterator[Mistake]:
        for rule, operations in FAULTY:
            try:
                value, calls = self.run(operations)
            except QuizzerError:
                continue
            if value != self.answer:
                ours, theirs = next(pair for pair in zip(self.calls, calls, strict=True) if pair[0] != pair[1])
                why = Msg(rule.why, base=self.base)
                results = {"ours": solution.literal(ours.result), "theirs": solution.literal(theirs.result)}
                yield Mistake(rule, value, Msg(words.PARTS, why=why, call=solution.written_out(ours), **results))

    def near(self, value: Result, rng: Random) -> Result:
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
        return 0, len(self.calls), isinstance(self.answer, str)
