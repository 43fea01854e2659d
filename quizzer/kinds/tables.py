"""Write out a table: next, nextval, both, the partial-match table or the failure function."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from operator import eq
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.table_mistakes import from_borders, one_hop, rebased, table_mistakes
from quizzer.kinds.table_work import LABELS, METHODS, TableWork
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Block, Para, Row, Walk, quoted, row, ruled, ruler
from quizzer.questions.inputs import PATTERN, Param, check_position, flag
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Cells, Number, Shape
from quizzer.strings.tables import Table, borders, extended_next, get_next, get_nextval


def follows_chain(b: Table) -> bool:
    """Somewhere the longest border cannot be extended, but a shorter non-empty one can."""
    return any(2 <= now <= before for before, now in pairwise(b))


class TableProblem(Problem):
    wording = "tables"
    topic = "tables"
    params = [PATTERN]
    example = {"pattern": "abaabc"}
    methods = len(METHODS)
    pattern: str
    entry: int | None = None
    extended = False

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        pattern = patterns.pattern(draw, draw.size((4, 6), (7, 10), (10, 14)))
        if pattern is None or (draw.picky and not cls.worthwhile(pattern, draw.difficulty)):
            return None
        return {"pattern": pattern}

    @classmethod
    def worthwhile(cls, pattern: str, difficulty: str) -> bool:
        shown = borders(pattern if cls.name in LABELS else pattern[:-1])
        longest = max(shown, default=0)
        return longest >= (1 if difficulty == "easy" else 2) and (difficulty != "hard" or follows_chain(shown))

    def check(self) -> None:
        check_position("entry", self.entry, len(self.pattern) + self.extended, self.base)

    @cached_property
    def table(self) -> Table:
        return from_borders(self.name, self.pattern, borders(self.pattern), self.base)

    def solve(self) -> Value:
        return self.table if self.entry is None else self.table[self.entry - self.base]

    def head(self) -> tuple[Row, ...]:
        return ruler("j", len(self.pattern) + self.extended, self.base), row("T[j]", self.pattern)

    def answer_shape(self) -> Shape:
        if self.entry is not None:
            return Number(low=self.base - 1)
        return Cells(self.head(), (LABELS.get(self.name, self.name),))

    def task(self, t: Wording) -> str:
        key = f"tables.{self.name}.task" if self.entry is None else "tables.entry"
        return t(key, pattern=quoted(self.pattern, None), name=self.name, j=self.entry)

    def rules(self, t: Wording) -> Iterator[str]:
        if self.name in LABELS:
            yield t(f"tables.{self.name}.is")
        else:
            yield t("tables.rule.base", base=self.base, name=self.name.partition("-")[0], value=self.base - 1)
        if self.extended:
            yield t("tables.rule.extended", j=len(self.pattern) + self.base)

    def figure(self) -> list[Block]:
        return [] if isinstance(self.shape, Cells) else ruled("T[j]", self.pattern, self.base, "j")

    def hint(self, t: Wording) -> str:
        return t(f"tables.{self.name}.hint", plus=" + 1" * self.base)

    def worker(self, t: Wording, name: str = "") -> TableWork:
        return TableWork(name or self.name, self.pattern, self.base, self.extended, t)

    def work(self, t: Wording, method: int) -> list[Block]:
        work = self.worker(t)
        return ([] if self.entry is None else work.cell_note(self.entry - self.base + 1)) + work.blocks(method)

    def walks(self, t: Wording) -> list[Walk]:
        from quizzer.kinds.table_walk import table_walks

        return table_walks(self.worker(t))

    def faulty(self) -> Iterable[Mistake]:
        found = table_mistakes(self.name, self.pattern, self.base, self.extended, self.table)
        if self.entry is None:
            return found
        return (Mistake(rule, value[self.entry - self.base], why) for rule, value, why, _ in found)

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        return _first_wrong_cell(self.worker(t), given, self.table) if self.entry is None else []

    def effort(self) -> tuple[int, ...]:
        return (len(self.pattern),)


def _first_wrong_cell(work: TableWork, given: Table, right: Table) -> list[Block]:
    k = next(k for k, cell in enumerate(right) if cell != given[k])
    lead = work.t("tables.first-wrong", j=k + work.base, given=given[k], right=right[k])
    return [Para(lead), *work.cell_note(k + 1)]


class Next(TableProblem):
    name = "next"
    weight = 8
    params = [PATTERN, Param("entry", "integer"), flag("extended")]

    @cached_property
    def table(self) -> Table:
        return rebased((extended_next if self.extended else get_next)(self.pattern), self.base)


class Nextval(Next):
    name = "nextval"
    weight = 6

    @classmethod
    def worthwhile(cls, pattern: str, difficulty: str) -> bool:
        nextval = get_nextval(pattern)
        if difficulty == "easy":
            return nextval != get_next(pattern)
        return max(nextval) > 2 and (difficulty != "hard" or one_hop(pattern, get_next(pattern)) != nextval)

    @cached_property
    def table(self) -> Table:
        return rebased(get_nextval(self.pattern) + extended_next(self.pattern)[-1:] * self.extended, self.base)


class PartialMatch(TableProblem):
    name = "partial-match"
    weight = 2


class Failure(TableProblem):
    name = "failure"


class NextNextval(TableProblem):
    name = "next-nextval"
    weight = 3

    @classmethod
    def worthwhile(cls, pattern: str, difficulty: str) -> bool:
        return Next.worthwhile(pattern, difficulty) and Nextval.worthwhile(pattern, difficulty)

    def solve(self) -> Value:
        return rebased(get_next(self.pattern), self.base), rebased(get_nextval(self.pattern), self.base)

    def answer_shape(self) -> Shape:
        return Cells(self.head(), ("next", "nextval"))

    def worker(self, t: Wording, name: str = "") -> TableWork:
        return super().worker(t, name or "nextval")

    def following(self, next_: Table) -> Table:
        """The nextval row that follows from a student's next row, in whichever base that row begins."""
        base = 0 if next_[0] == -1 else self.base
        nextval = list(next_)
        for j, cell in enumerate(next_):
            if 0 <= cell - base < j and self.pattern[j] == self.pattern[cell - base]:
                nextval[j] = nextval[cell - base]
        return tuple(nextval)

    def _follows(self, given: Value) -> bool:
        other_base = self.base == 0 and given[0][0] == 0
        return given[1] == self.following(given[0]) or (
            other_base and rebased(given[1], 0) == self.following(rebased(given[0], 0))
        )

    def credit(self, given: Value) -> float:
        m = len(self.pattern)
        first, second = (sum(map(eq, mine, right)) for mine, right in zip(given, self.answer, strict=True))
        # A row of zeros follows from a row of zeros, but shows no work.
        return (first + (m if self._follows(given) and len(set(given[0])) > 1 else second)) / (2 * m)

    def faulty(self) -> Iterator[Mistake]:
        next_, nextval = self.answer
        yield Mistake("rows-swapped", (nextval, next_), Msg("tables.why.rows-swapped"))
        other_base = tuple(from_borders("nextval", self.pattern, borders(self.pattern), 1 - self.base))
        for mistake in table_mistakes("next", self.pattern, self.base, False, next_):
            second = other_base if mistake.rule == "other-base" else self.following(mistake.value)
            if mistake.value != next_:
                yield mistake._replace(value=(mistake.value, second), fits=self._in_row(0, mistake))
        for mistake in table_mistakes("nextval", self.pattern, self.base, False, nextval):
            if mistake.rule in ("next-for-nextval", "one-hop", "values-compared"):
                yield mistake._replace(value=(next_, mistake.value), fits=self._in_row(1, mistake))

    def _in_row(self, k: int, mistake: Mistake) -> Callable[[Value], bool]:
        def fits(given: Value) -> bool:
            wrong = given[k] != self.answer[k] and given[:k] == self.answer[:k]
            return wrong and (mistake.fits(given[k]) if mistake.fits else given[k] == mistake.value)

        return fits

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        k = int(given[0] == self.answer[0])
        blocks = _first_wrong_cell(self.worker(t, ("next", "nextval")[k]), given[k], self.answer[k])
        earned = not self.question.options and self.credit(given) > self.value_shape.credit(given, self.answer)
        return [Para(t("tables.follows")), *blocks] if earned else blocks
