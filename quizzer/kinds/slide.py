"""How far a mismatch slides the pattern."""

from collections.abc import Iterator
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.search_work import (
    KMP_ALGORITHM,
    TABLE_NAMES,
    confusion,
)
from quizzer.kinds.table_work import TableWork
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    AGREES,
    DIFFERS,
    DRAWN,
    KNOWN,
    UNREACHED,
    Block,
    Grid,
    Para,
    Walk,
    mark_at,
    quoted,
    row,
    ruled,
    ruler,
)
from quizzer.questions.inputs import PATTERN, Param, check_position
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Number, Shape
from quizzer.strings.tables import Table, get_next, get_nextval


class Slide(Problem):
    name = "slide"
    wording = "shifts"
    topic = "search"
    weight = 5
    params = [PATTERN, KMP_ALGORITHM, Param("j", "integer")]
    example = {"pattern": "aabaab", "algorithm": "nextval"}
    pattern: str
    algorithm: str
    j: int | None

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        algorithm, longest = draw.option("algorithm", "kmp", "nextval"), draw.chance(0.2, 0.5, 0.5)
        pattern = patterns.pattern(draw, draw.size((4, 6), (6, 9), (9, 12)))
        if pattern is None:
            return None
        next_, nextval = get_next(pattern), get_nextval(pattern)
        j = draw.rng.randint(len(pattern) // 2 + 1, len(pattern))
        if longest:
            telling = max(next_) > 2 and max(_slides(next_)) != max(_slides(nextval))
        else:
            telling = next_[j - 1] > 1 and (algorithm == "kmp" or next_[j - 1] != nextval[j - 1])
        if draw.picky and not telling:
            return None
        return {"pattern": pattern, "algorithm": algorithm, "j": None if longest else j - 1 + draw.base}

    def check(self) -> None:
        check_position("j", self.j, len(self.pattern), self.base)

    def table(self, algorithm: str) -> Table:
        return get_nextval(self.pattern) if algorithm == "nextval" else get_next(self.pattern)

    def slide(self, algorithm: str) -> tuple[int, int]:
        """The 1-based position asked about, and the slide there."""
        slides = _slides(self.table(algorithm))
        j = slides.index(max(slides)) + 1 if self.j is None else self.j + 1 - self.base
        return j, slides[j - 1]

    def solve(self) -> Value:
        return self.slide(self.algorithm)[1]

    def answer_shape(self) -> Shape:
        return Number(low=0)

    def task(self, t: Wording) -> str:
        key = "shifts.slide.longest" if self.j is None else "shifts.slide.at"
        return t(key, pattern=quoted(self.pattern, None), algorithm=Msg(f"searches.{self.algorithm}"), j=self.j)

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("tables.rule.base", base=self.base, name=TABLE_NAMES[self.algorithm], value=self.base - 1)
        yield t("shifts.slide.rule")

    def figure(self) -> list[Block]:
        return ruled("T[j]", self.pattern, self.base, "j")

    def hint(self, t: Wording) -> str:
        return t("shifts.slide.hint", name=TABLE_NAMES[self.algorithm])

    def _worker(self, t: Wording) -> TableWork:
        return TableWork(TABLE_NAMES[self.algorithm], self.pattern, self.base, False, t)

    def work(self, t: Wording, method: int) -> list[Block]:
        work, m, s = self._worker(t), len(self.pattern), self.base - 1
        table, (j, distance) = self.table(self.algorithm), self.slide(self.algorithm)
        rows = [row(name, work.values(name)) for name in dict.fromkeys(("next", work.name))]
        rows.append(row(t("shifts.slide.row"), _slides(table), marks=mark_at(j - 1, m)))
        cell = table[j - 1] + s
        key = "shifts.slide.most" if self.j is None else "shifts.slide.here"
        sentence = t(key, j=j + s, cell=f"({cell})" if cell < 0 else cell, distance=distance)
        drawing = Grid(
            (
                ruler("", m + distance, self.base),
                row(t("shifts.before"), self.pattern, marks=(AGREES * (j - 1) + DIFFERS).ljust(m, UNREACHED)),
                row(t("shifts.after"), self.pattern, distance, (KNOWN * (table[j - 1] - 1)).ljust(m, UNREACHED)),
            )
        )
        note = [block for block in work.cell_note(j) if isinstance(block, Para)]
        grid = Grid((*work.head(), *rows)).around(j - 1, DRAWN)
        return [Para(self.hint(t)), grid, *note, Para(sentence), drawing.around(j - 1)]

    def walks(self, t: Wording) -> list[Walk]:
        from quizzer.kinds.table_walk import table_walks

        return table_walks(self._worker(t))

    def faulty(self) -> Iterator[Mistake]:
        other = "kmp" if self.algorithm == "nextval" else "nextval"
        rule, why = confusion(self.algorithm, other)
        yield Mistake(rule, self.slide(other)[1], why)
        table, j = self.table(self.algorithm), self.slide(self.algorithm)[0]
        for cell in [table[j - 1]] if self.j is not None else [max(table), table[j - 1]]:
            why = Msg("shifts.why.entry-for-slide", name=TABLE_NAMES[self.algorithm])
            yield Mistake("entry-for-slide", cell - 1 + self.base, why)

    def effort(self) -> tuple[int, ...]:
        return len(self.pattern), self.j is None


def _slides(table: Table) -> list[int]:
    return [j - cell for j, cell in enumerate(table, 1)]
