"""Where i and j go after a mismatch."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.search_work import (
    ALGORITHM,
    TABLE_NAMES,
    SearchProblem,
    pass_row,
    table_grid,
    text_rows,
)
from quizzer.kinds.table_work import TableWork
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    FOCUS,
    KNOWN,
    UNREACHED,
    Block,
    Grid,
    Para,
    quoted,
    row,
)
from quizzer.questions.inputs import PATTERN, TEXT, InputError, Param, check_position
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake
from quizzer.questions.shapes import Pointers, Shape
from quizzer.strings.search import Pass, search
from quizzer.strings.tables import get_next


class Mismatch(SearchProblem):
    name = "mismatch"
    wording = "shifts"
    weight = 6
    params = [TEXT, PATTERN, ALGORITHM, Param("i", "integer"), Param("j", "integer")]
    example = {"text": "abaabaabacacaabaabcc", "pattern": "abaabc"}
    i: int | None
    j: int | None

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        algorithm = draw.option("algorithm", "kmp", "kmp", "kmp", "kmp", "nextval", "nextval", "bf")
        for _ in range(30):
            if not (drawn := patterns.text_and_pattern(draw)):
                continue
            text, pattern, _pos = drawn
            run, next_ = search(text, pattern, algorithm), get_next(pattern)
            telling = [
                one
                for one in run.passes
                if one.end == "mismatch"
                and one.last >= draw.by_level(2, 3, 4)
                and next_[one.last - 1] >= draw.by_level(1, 2, 2)
                and (algorithm != "nextval" or run.table[one.last - 1] != next_[one.last - 1])
            ]
            inputs = {"text": text, "pattern": pattern, "algorithm": algorithm}
            if telling:
                one = draw.rng.choice(telling)
                first = one is run.passes[0] and draw.chance(0, 0.5, 0.5)
                return inputs if first else inputs | {"i": one.i - 1 + draw.base, "j": one.last - 1 + draw.base}
            if not draw.picky:
                return inputs
        return None

    def check(self) -> None:
        if self.i is None and self.j is None:
            if not self.run.passes or self.run.passes[0].end != "mismatch":
                raise InputError("pattern", "shifts.never-fails")
            return
        if self.i is None or self.j is None:
            raise InputError("j" if self.i is None else "i", "shifts.needs-both")
        check_position("i", self.i, len(self.text), self.base)
        check_position("j", self.j, len(self.pattern), self.base)
        i, j = self.i - self.base, self.j - self.base
        if self.text[i] == self.pattern[j]:
            raise InputError("i", "shifts.equal", i=self.i, j=self.j, char=quoted(self.text[i]))
        if not self.text[:i].endswith(self.pattern[:j]):
            raise InputError("i", "shifts.unreachable", i=self.i, j=self.j)

    @cached_property
    def failed(self) -> Pass:
        if self.i is None or self.j is None:
            return self.run.passes[0]
        return Pass(self.i - self.j + 1, 1, self.j + 1 - self.base, "mismatch")

    def shown(self, i: int, j: int) -> tuple[int, int]:
        return i - 1 + self.base, j - 1 + self.base

    def solve(self) -> Value:
        return self.shown(*self.run.resume(self.failed.i, self.failed.last))

    def answer_shape(self) -> Shape:
        return Pointers(("i", "j"), self.base - 1)

    def task(self, t: Wording) -> str:
        return self.asking(t, "shifts.mismatch.first" if self.i is None else "shifts.mismatch.at", i=self.i, j=self.j)

    def rules(self, t: Wording) -> Iterator[str]:
        yield from super().rules(t)
        if self.algorithm != "bf":
            yield t("shifts.mismatch.rule", zero=self.base - 1)

    def work(self, t: Wording, method: int) -> list[Block]:
        run, one = self.run, self.failed
        (i, j), (new_i, new_j) = self.shown(one.i, one.last), run.resume(one.i, one.last)
        steps = [t("walk.differ", i=i, j=j, a=quoted(self.text[one.i - 1]), b=quoted(self.pattern[one.last - 1]))]
        blocks: list[Block] = []
        if run.table:
            name, cell = TABLE_NAMES[self.algorithm], run.table[one.last - 1]
            note = TableWork(name, self.pattern, self.base, False, t).cell_note(one.last)
            blocks = [table_grid(run, self.base), *(block for block in note if isinstance(block, Para))]
            key = "shifts.mismatch.fall" if cell else "shifts.mismatch.zero"
            steps.append(t(key, name=name, j=j, k=cell - 1 + self.base, known=cell - 1, base=self.base))
        else:
            steps.append(t("shifts.mismatch.back", i=i, j=j, plus=self.base + 1, new=self.answer[0], base=self.base))
        if new_i > len(self.text):
            steps.append(t("shifts.mismatch.text-ends"))
        marks = (KNOWN * (new_j - 1) + FOCUS).ljust(len(self.pattern), UNREACHED)
        after = row(t("shifts.after"), self.pattern, new_i - new_j, marks)
        grid = Grid((*text_rows(self.text, self.base), pass_row(run, one, t("shifts.before")), after))
        return [*blocks, Para(t.sentences(steps)), grid.around(one.i - 1), Para(t("shifts.legend"), "note")]

    def faulty(self) -> Iterator[Mistake]:
        i, j = self.failed.i, self.failed.last
        new_i, new_j = self.run.resume(i, j)
        for rule, why, other in self.other_runs():
            yield Mistake(rule, self.shown(*other.resume(i, j)), why)
        slips = [("same-start", (i - j + 1, 1))]
        if self.run.table:
            cell = self.run.table[j - 1]
            slips = [("j-to-start", (i, 1)), ("i-advanced", (i + 1, new_j)), ("stopped-at-zero", (i, cell))]
        for rule, pair in slips:
            yield Mistake(rule, self.shown(*pair), Msg(f"shifts.why.{rule}", zero=self.base - 1))
        step = 1 - 2 * self.base
        yield Mistake("other-base", self.shown(new_i + step, new_j + step), self.other_base())
        why = Msg("shifts.why.j-other-base", base=self.base, other=1 - self.base)
        yield Mistake("other-base", self.shown(new_i, new_j + step), why)

    def effort(self) -> tuple[int, ...]:
        return (len(self.pattern),)
