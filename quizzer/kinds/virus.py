"""Whether any rotation of a circular pattern occurs in a text."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.search_work import SearchProblem, text_rows
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    AGREES,
    Block,
    Grid,
    Para,
    Table,
    abridged,
    quoted,
    row,
)
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake
from quizzer.questions.shapes import Shape, YesNo
from quizzer.strings.search import Search, rotations, search


class Virus(SearchProblem):
    name = "virus"
    wording = "positions"
    example = {"text": "aaabbba", "pattern": "baa"}
    takes_options = False

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        rng, infected = draw.rng, draw.rng.random() < 0.5
        for _ in range(50):  # the answer is drawn once, so that yes and no stay balanced
            alphabet = patterns.letters(draw)
            ring = "".join(rng.choices(alphabet, k=draw.size((3, 3), (4, 5), (5, 7))))
            turned = rng.choice(rotations(ring))
            length = max(rng.randint(*draw.by_level((7, 9), (11, 14), (16, 20))), len(ring) + 4)
            text = patterns.near_misses(rng, turned, length, alphabet)
            if infected:
                at = rng.randint(1, length - len(ring))
                text = text[:at] + turned + text[at + len(ring) :]
            plain_to_see = len(set(ring)) < 2 or (ring in text and draw.difficulty != "easy")
            if any(one in text for one in rotations(ring)) == infected and not (draw.picky and plain_to_see):
                return {"text": text, "pattern": ring}
        return None

    @cached_property
    def hits(self) -> list[tuple[str, int]]:
        """Each rotation, and where it first occurs or 0."""
        return [(one, self.text.find(one) + 1) for one in rotations(self.pattern)]

    @property
    def first_hit(self) -> tuple[str, int]:
        return next((hit for hit in self.hits if hit[1]), self.hits[0])

    def search(self, algorithm: str) -> Search:
        return search(self.text, self.first_hit[0], algorithm)

    def solve(self) -> Value:
        return self.first_hit[1] > 0

    def answer_shape(self) -> Shape:
        return YesNo()

    def task(self, t: Wording) -> str:
        return t("positions.virus.task", text=quoted(self.text, None), pattern=quoted(self.pattern, None))

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("positions.virus.rule")

    def hint(self, t: Wording) -> str:
        return t("positions.virus.hint", twice=quoted(self.pattern * 2), m=len(self.pattern))

    def work(self, t: Wording, method: int) -> list[Block]:
        rows = tuple(
            (str(k + self.base), quoted(one, 40), str(at - 1 + self.base) if at else t("positions.virus.absent"))
            for k, (one, at) in abridged(self.hits, 20)
        )
        blocks: list[Block] = [Para(self.hint(t)), Table(tuple(t("positions.virus.head").split(",")), rows)]
        if len(rows) < len(self.hits):
            blocks.append(Para(t("walk.abridged"), "note"))
        turned, at = self.first_hit
        if not at:
            return [*blocks, Para(t("positions.virus.clean"))]
        grid = Grid((*text_rows(self.text, self.base), row("", turned, at - 1, AGREES * len(turned)))).around(
            at + len(turned) - 2
        )
        return [*blocks, Para(t("positions.virus.infected", turned=quoted(turned), at=at - 1 + self.base)), grid]

    def faulty(self) -> Iterator[Mistake]:
        why = Msg("positions.why.unrotated", pattern=quoted(self.pattern), turned=quoted(self.first_hit[0]))
        yield Mistake("unrotated", self.hits[0][1] > 0, why)

    def effort(self) -> tuple[int, ...]:
        return (len(self.pattern),)
