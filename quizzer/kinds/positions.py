"""Where a pattern occurs: first, or everywhere."""

from collections.abc import Iterator
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.search_work import POS, SearchProblem, passes_drawn, text_rows
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    AGREES,
    DIFFERS,
    DRAWN,
    UNREACHED,
    Block,
    Grid,
    Para,
    abridged,
    quoted,
    row,
)
from quizzer.questions.inputs import PATTERN, TEXT, flag
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake
from quizzer.questions.shapes import Number, Numbers, Shape
from quizzer.strings.search import Search, occurrences, search
from quizzer.strings.tables import borders


class Locating(SearchProblem):
    def not_there(self, position: int, t: Wording) -> list[Block]:
        """Why the pattern does not start at a position that the student named."""
        start = position - self.base
        window = self.text[start : start + len(self.pattern)]
        if start < 0:
            return []
        if len(window) < len(self.pattern):
            return [Para(t("positions.does-not-fit", position=position))]
        if window == self.pattern:
            return [Para(t("positions.not-wanted", position=position))]
        k = next(k for k, char in enumerate(window) if char != self.pattern[k])
        marks = (AGREES * k + DIFFERS).ljust(len(window), UNREACHED)
        grid = Grid((*text_rows(self.text, self.base), row("T", self.pattern, start, marks))).around(start + k)
        return [Para(t("positions.differs", position=position, window=quoted(window))), grid]


class Index(Locating):
    name = "index"
    wording = "positions"
    weight = 2
    params = [TEXT, PATTERN, POS]
    example = {"text": "BEI JING", "pattern": "JING"}

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        found, later = draw.rng.random() > 0.1, draw.chance(0.15, 0.3, 0.4)
        for _ in range(20):
            if drawn := patterns.text_and_pattern(draw, found, later):
                return {"text": drawn[0], "pattern": drawn[1], "pos": drawn[2] - 1 + draw.base if later else None}
        return None

    def search(self, algorithm: str) -> Search:
        return super().search(algorithm).to_last_window()

    def solve(self) -> Value:
        return self.run.position - 1 + self.base

    def answer_shape(self) -> Shape:
        return Number(low=-1, high=len(self.text), absent=self.base - 1)

    def task(self, t: Wording) -> str:
        return self.asking(t, "positions.index.task")

    def rules(self, t: Wording) -> Iterator[str]:
        yield from (*super().rules(t), t("positions.index.rule", absent=self.base - 1))

    def hint(self, t: Wording) -> str:
        return t("positions.index.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        return passes_drawn(self.run, self.base, t)

    def faulty(self) -> Iterator[Mistake]:
        def found_from(start: int) -> int:
            return search(self.text, self.pattern, "kmp", start).position - 1 + self.base

        if self.pos is not None:
            yield Mistake("pos-ignored", found_from(1), Msg("searches.why.pos-ignored"))
            yield Mistake("pos-skipped", found_from(self.start + 1), Msg("positions.why.pos-skipped", pos=self.pos))
        why = (
            self.other_base() if self.run.position else Msg("positions.why.absent", base=self.base, absent=self.answer)
        )
        yield Mistake("other-base", self.run.position - self.base, why)
        if self.run.position:
            yield Mistake("match-end", self.answer + len(self.pattern) - 1, Msg("positions.why.match-end"))

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        return self.not_there(given, t)


class Matches(Locating):
    name = "matches"
    wording = "positions"
    params = [TEXT, PATTERN, flag("disjoint")]
    example = {"text": "abababcaba", "pattern": "aba"}
    disjoint: bool

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        rng, alphabet = draw.rng, patterns.letters(draw)
        pattern = patterns.overlapping(rng, draw.size((2, 3), (3, 5), (4, 6)), alphabet)
        border = borders(pattern)[-1]
        length = max(rng.randint(*draw.by_level((8, 10), (13, 16), (17, 20))), 2 * len(pattern) + 2)
        pieces = (pattern, pattern + pattern[border:], pattern[:-1], *alphabet[:3])
        text = "".join(rng.choices(pieces, k=length))[:length]
        every = occurrences(text, pattern)
        if draw.picky and not 2 <= len(every) <= 6:
            return None
        if draw.picky and draw.difficulty != "easy":
            near_miss = any(
                text.startswith(pattern[:2], k) and k + 1 not in every for k in range(length - len(pattern))
            )
            if not near_miss or every == occurrences(text, pattern, disjoint=True):
                return None
        return {"text": text, "pattern": pattern, "disjoint": draw.option("disjoint", False, False, True)}

    def found(self, disjoint: bool, shift: int = 0) -> tuple[int, ...]:
        return tuple(start - 1 + self.base + shift for start in occurrences(self.text, self.pattern, disjoint))

    def solve(self) -> Value:
        return self.found(self.disjoint)

    def answer_shape(self) -> Shape:
        return Numbers(self.base, len(self.text), rising=True, absent=self.base - 1)

    def task(self, t: Wording) -> str:
        return self.asking(t, "positions.matches.task")

    def rules(self, t: Wording) -> Iterator[str]:
        yield from (
            *super().rules(t),
            t("positions.matches.disjoint" if self.disjoint else "positions.matches.overlap"),
        )

    def hint(self, t: Wording) -> str:
        return t("positions.matches.hint-disjoint" if self.disjoint else "positions.matches.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        every, kept = self.found(False), set(self.answer)
        if not every:
            return [*passes_drawn(self.run.to_last_window(), self.base, t)]
        rows = [
            row(
                "T",
                self.pattern,
                at - self.base,
                AGREES * len(self.pattern),
                str(at) if at in kept else t("positions.matches.skipped"),
            )
            for _, at in abridged(every, 20)
        ]
        head = text_rows(self.text, self.base)
        blocks: list[Block] = [Para(self.hint(t))]
        if len(self.text) <= DRAWN and len(rows) == len(every):
            return [*blocks, Grid((*head, *rows))]
        blocks += [Grid((*head, one)).around(one.offset + len(one.cells), 10) for one in rows]
        return [*blocks, Para(t("walk.abridged"), "note")]

    def faulty(self) -> Iterator[Mistake]:
        if self.base and not self.answer:  # in base 0, a 0 is a real position
            yield Mistake("other-base", (-1,), Msg("positions.why.absent", base=1, absent=0))
        rule = "overlap-kept" if self.disjoint else "overlap-missed"
        yield Mistake(rule, self.found(not self.disjoint), Msg(f"positions.why.{rule}"))
        yield Mistake("other-base", self.found(self.disjoint, 1 - 2 * self.base), self.other_base())
        yield Mistake("match-end", self.found(self.disjoint, len(self.pattern) - 1), Msg("positions.why.match-end"))

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        position = min(set(given) ^ set(self.answer), default=None)
        if position is None:
            return [Para(t("positions.matches.repeated"))]
        return self.not_there(position, t) if position in given else [Para(t("positions.missed", position=position))]

    def effort(self) -> tuple[int, ...]:
        return len(self.pattern), len(self.answer)
