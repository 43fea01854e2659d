"""Where a pattern occurs: first, everywhere, or as a ring."""

from collections.abc import Iterator
from functools import cached_property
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
    Row,
    Table,
    abridged,
    quoted,
    row,
)
from quizzer.questions.inputs import PATTERN, TEXT, flag
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake
from quizzer.questions.shapes import Number, Numbers, Shape, YesNo
from quizzer.strings.search import Search, occurrences, rotations, search
from quizzer.strings.tables import borders


class Locating(SearchProblem):
    def placed(self, pattern: str, start: int, label: str = "T", note: str = "") -> Row:
        return row(label, pattern, start - 1, AGREES * len(pattern), note)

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
            self.placed(
                self.pattern, at + 1 - self.base, note=str(at) if at in kept else t("positions.matches.skipped")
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


class Virus(Locating):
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
        grid = Grid((*text_rows(self.text, self.base), self.placed(turned, at, ""))).around(at + len(turned) - 2)
        return [*blocks, Para(t("positions.virus.infected", turned=quoted(turned), at=at - 1 + self.base)), grid]

    def faulty(self) -> Iterator[Mistake]:
        why = Msg("positions.why.unrotated", pattern=quoted(self.pattern), turned=quoted(self.first_hit[0]))
        yield Mistake("unrotated", self.hits[0][1] > 0, why)

    def effort(self) -> tuple[int, ...]:
        return (len(self.pattern),)
