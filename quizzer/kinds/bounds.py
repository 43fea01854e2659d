"""BF's best, worst and mean numbers of comparisons."""

from collections.abc import Iterator
from fractions import Fraction
from random import Random
from typing import Any

from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Block, Para, Table, abridged
from quizzer.questions.inputs import InputError, Param, word
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Number, Shape, exact

_FORMULAS = {
    "worst": "m(n - m + 1)",
    "best": "m",
    "mean-best": "(m + n) / 2",
    "mean-worst": "m(n - m + 2) / 2",
}


def bound(case: str, n: int, m: int) -> int | str:
    twice = {"worst": 2 * m * (n - m + 1), "best": 2 * m, "mean-best": m + n, "mean-worst": m * (n - m + 2)}
    return exact(Fraction(twice[case], 2))


class BfBound(Problem):
    name = "bf-bound"
    wording = "formulas"
    topic = "search"
    params = [
        Param("n", "integer", required=True, least=1),
        Param("m", "integer", required=True, least=1),
        word("case", *_FORMULAS),
    ]
    example = {"n": 10, "m": 3}
    n: int
    m: int
    case: str

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        cases = draw.by_level(("worst", "worst", "best"), ("worst", "worst", "mean-best"), ("mean-best", "mean-worst"))
        m = draw.size((3, 6), (3, 12), (4, 15))
        n = m + draw.rng.randint(3, draw.by_level(15, 90, 120))
        return {"n": n, "m": m, "case": draw.option("case", *cases)}

    def check(self) -> None:
        if self.m > self.n:
            raise InputError("m", "formulas.bf-bound.too-long", n=self.n, m=self.m)

    def solve(self) -> Value:
        return bound(self.case, self.n, self.m)

    def answer_shape(self) -> Shape:
        shape = Number(low=1, fractions=True)
        shape.whole_options = not self.case.startswith("mean")
        return shape

    def task(self, t: Wording) -> str:
        return t("formulas.bf-bound.task", n=self.n, m=self.m, case=Msg(f"formulas.bf-bound.{self.case}"))

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("searches.rule.bf-comparisons")
        if self.case.startswith("mean"):
            yield t("formulas.bf-bound.rule-mean")

    def hint(self, t: Wording) -> str:
        return t("formulas.bf-bound.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        n, m, places = self.n, self.m, self.n - self.m + 1
        if self.case == "best":
            return [Para(t("formulas.bf-bound.so-best", answer=m))]
        cost = m if self.case.endswith("worst") else 1
        rows = tuple(
            (str(k + 1), str(k), f"{k} * {cost} + {m} = {k * cost + m}") for k, _ in abridged(range(places), 5)
        )
        if places > 5:
            rows = (*rows[:-2], ("...",) * 3, rows[-1])
        table = Table(tuple(t("formulas.bf-bound.head").split(",")), rows)
        facts = {"n": n, "m": m, "places": places, "most": (places - 1) * cost + m, "answer": self.answer}
        return [
            Para(t("formulas.bf-bound.places", **facts, cost=cost)),
            table,
            Para(t(f"formulas.bf-bound.so-{self.case.partition('-')[0]}", **facts, formula=_FORMULAS[self.case])),
        ]

    def faulty(self) -> Iterator[Mistake]:
        for case, formula in _FORMULAS.items():
            why = Msg("formulas.why.other-case", formula=formula, case=Msg(f"formulas.bf-bound.name-{case}"))
            yield Mistake("other-case", bound(case, self.n, self.m), why)
        for n in (self.n - 1, self.n + self.m - 1):  # as if there were n - m alignments, or n
            yield Mistake("alignments-miscounted", bound(self.case, n, self.m), Msg("formulas.why.alignments"))

    def near(self, value: Value, rng: Random) -> Value:
        step = Fraction(self.m if self.case.endswith("worst") else 1, 2 if self.case.startswith("mean") else 1)
        return exact(Fraction(value) + step * rng.choice((-2, -1, 1, 2)))
