"""Fixed-length storage and chunked lists."""

from collections.abc import Iterator
from fractions import Fraction
from random import Random
from string import ascii_uppercase
from typing import Any

from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import AGREES, DIFFERS, Block, Code, Grid, Para, abridged, quoted, row, ruled, ruler
from quizzer.questions.inputs import Param
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Number, Shape, Text, exact

_WORDS = (
    "array binary block buffer chain data field graph heap index input link list match memory node order pattern "
    "pointer queue record search sort stack storage string structure table text tree value vector"
)


class FixedConcat(Problem):
    name = "fixed-concat"
    wording = "storage"
    topic = "storage"
    params = [
        Param("first", "string", required=True),
        Param("second", "string", required=True),
        Param("capacity", "integer", default=255, least=1),
    ]
    example = {"first": "data", "second": "structure", "capacity": 10}
    first: str
    second: str
    capacity: int

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        rng = draw.rng
        words = rng.sample(_WORDS.split(), 3)
        first, second = words[0], " ".join(words[1 : draw.by_level(2, 2, 3)])
        if draw.alphabet or draw.length:
            first, second = (
                "".join(rng.choices(draw.alphabet or "abcdef", k=draw.length or len(w))) for w in words[:2]
            )
        total = len(first) + len(second)
        cut = rng.randint(len(first) + 1, max(total - 1, len(first) + 1))
        capacity = rng.choice((cut, cut, cut, len(first), total + rng.randint(0, 2)))
        if (first + second)[:capacity].endswith(" "):  # a trailing space is hard to see and to type
            return None
        return {"first": first, "second": second, "capacity": capacity}

    def solve(self) -> Value:
        return (self.first + self.second)[: self.capacity]

    def answer_shape(self) -> Shape:
        return Text()

    def task(self, t: Wording) -> str:
        first, second = quoted(self.first, None), quoted(self.second, None)
        return t("storage.fixed-concat.task", first=first, second=second, capacity=self.capacity)

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("storage.fixed-concat.rule")

    def figure(self) -> list[Block]:
        return ruled("S1", self.first, self.base) + ruled("S2", self.second, self.base)

    def hint(self, t: Wording) -> str:
        return t("storage.fixed-concat.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        a, b, room = len(self.first), len(self.second), self.capacity
        case = "fits" if a + b <= room else "cut" if a < room else "full"
        marks = (AGREES * len(self.answer)).ljust(a + b, DIFFERS)
        rows = (
            ruler("", a + b, self.base),
            row("S1", self.first, 0, marks[:a]),
            row("S2", self.second, a, marks[a:]),
            row("T", self.answer),
        )
        sentence = t(f"storage.fixed-concat.{case}", a=a, b=b, total=a + b, capacity=room, kept=room - a)
        return [Para(sentence), Grid(rows).around(min(room, a + b))] if a + b else [Para(sentence)]

    def faulty(self) -> Iterator[Mistake]:
        whole = self.first + self.second
        for rule, value in (
            ("not-truncated", whole),
            ("length-cell", whole[: self.capacity - 1]),
            ("second-dropped", self.first if len(whole) > self.capacity else whole),
            ("wrong-end-cut", whole[-self.capacity :]),
        ):
            yield Mistake(rule, value, Msg(f"storage.why.{rule}", capacity=self.capacity))

    def near(self, value: Value, rng: Random) -> Value:
        """Another cut, of the strings joined rightly or not."""
        a, b = self.first, self.second
        whole = rng.choice((a + b, a + b, b + a, f"{a} {b}", a + b[1:], a + b[2:], a[:-1] + b))
        return whole[: max(len(value) + rng.randint(-2, 2), 1)]


class Density(Problem):
    name = "density"
    wording = "storage"
    topic = "storage"
    params = [
        Param("chunk", "integer", required=True, least=1),
        Param("pointer", "integer", required=True, least=1),
        Param("length", "integer", least=1),
    ]
    example = {"chunk": 6, "pointer": 2}
    chunk: int
    pointer: int
    length: int | None

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        rng = draw.rng
        chunk, pointer = rng.randint(*draw.by_level((1, 32), (2, 16), (5, 24))), rng.choice((2, 4, 8))
        if draw.difficulty == "easy":
            return {"chunk": chunk, "pointer": pointer}
        return {"chunk": chunk, "pointer": pointer, "length": rng.randint(chunk + 1, chunk * draw.by_level(1, 6, 9))}

    @property
    def characters(self) -> int:
        return self.length or self.chunk

    @property
    def nodes(self) -> int:
        return -(-self.characters // self.chunk)

    def solve(self) -> Value:
        return exact(Fraction(self.characters, self.nodes * (self.chunk + self.pointer)))

    def answer_shape(self) -> Shape:
        return Number(high=1, fractions=True)

    def task(self, t: Wording) -> str:
        asked = t("storage.density.of-string" if self.length else "storage.density.of-node", length=self.length)
        return t.sentences([t("storage.density.task", chunk=self.chunk, pointer=self.pointer), asked])

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("storage.density.rule")
        if not self.question.options:
            yield t("storage.density.rounding")

    def hint(self, t: Wording) -> str:
        return t("storage.density.hint")

    def _node(self, k: int) -> str:
        used = min(self.chunk, self.characters - k * self.chunk)
        if self.chunk > 26:
            cells = f"{used}/{self.chunk}"
        else:
            letters = (ascii_uppercase[(k * self.chunk + n) % 26] for n in range(used))
            cells = "".join(letters).ljust(self.chunk, "#")
        return f"[{cells}|{'^' if k == self.nodes - 1 else '*'}]"

    def work(self, t: Wording, method: int) -> list[Block]:
        drawn = [self._node(k) for k, _ in abridged(range(self.nodes), 10)]
        if len(drawn) < self.nodes:
            drawn.insert(-2, "...")
        across = 68 // (len(drawn[0]) + 4)
        lines = ["".join(f" -> {node}" for node in drawn[k : k + across]) for k in range(0, len(drawn), across)]
        size = self.chunk + self.pointer
        share = f"{self.characters}/{self.nodes * size}"
        facts = {"n": self.characters, "chunk": self.chunk, "pointer": self.pointer, "nodes": self.nodes}
        return [
            Para(
                t(
                    "storage.density.nodes" if self.length else "storage.density.one-node",
                    **facts,
                    spare=self.nodes * self.chunk - self.characters,
                )
            ),
            Code("head" + "\n    ".join(lines)),
            Para(t("storage.density.legend"), "note"),
            Para(
                t(
                    "storage.density.so",
                    **facts,
                    bytes=self.nodes * size,
                    answer=share if share == self.answer else f"{share} = {self.answer}",
                )
            ),
        ]

    def faulty(self) -> Iterator[Mistake]:
        n, nodes, chunk, pointer = self.characters, self.nodes, self.chunk, self.pointer
        for rule, top, bottom in (
            ("padding-as-text", chunk, chunk + pointer),
            ("padding-unallocated", n, n + nodes * pointer),
            ("pointers-ignored", n, nodes * chunk),
            ("overhead-share", nodes * (chunk + pointer) - n, nodes * (chunk + pointer)),
        ):
            yield Mistake(rule, exact(Fraction(top, bottom)), Msg(f"storage.why.{rule}"))

    def near(self, value: Value, rng: Random) -> Value:
        """A byte or a pointer too many or too few, above or below the line."""
        share = Fraction(value)
        scale = max(round(self.characters / share.numerator), 1)
        top, bottom, step = share.numerator * scale, share.denominator * scale, rng.choice((-1, 1))
        if rng.random() < 0.5:
            return exact(Fraction(max(top + step * rng.randint(1, 2), 1), bottom))
        return exact(Fraction(top, max(bottom + step * rng.choice((1, self.pointer)), 1)))

    def effort(self) -> tuple[int, ...]:
        return 0, self.nodes
