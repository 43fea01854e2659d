"""Given a next table, find a pattern that has it."""

from collections.abc import Iterator
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.table_mistakes import rebased
from quizzer.kinds.table_work import TableWork
from quizzer.kinds.tables import Next
from quizzer.locales import Wording
from quizzer.questions.blocks import DRAWN, Block, Grid, Para, Table, Walk, abridged, quoted, row, ruler
from quizzer.questions.inputs import InputError, Param
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Problem
from quizzer.questions.shapes import Shape, Text
from quizzer.strings.tables import get_next, pattern_for


class Invent(Problem):
    name = "invent"
    wording = "tables"
    topic = "tables"
    params = [Param("table", "table", required=True)]
    example = {"table": "0 1 1 2 3"}
    table: tuple[int, ...]

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        length = draw.size((5, 7), (8, 12), (12, 15))  # few short tables exist, so these run longer than next's
        pattern = patterns.pattern(draw, length)
        if pattern is None or (draw.picky and not Next.worthwhile(pattern, draw.difficulty)):
            return None
        return {"table": rebased(get_next(pattern), draw.base)}

    @property
    def next(self) -> tuple[int, ...]:
        return tuple(cell + 1 - self.base for cell in self.table)

    def check(self) -> None:
        impossible = pattern_for(self.next)[1]
        if impossible:
            key = "tables.invent.impossible" if impossible > 1 else "tables.invent.bad-start"
            value = self.table[impossible - 1]
            raise InputError("table", key, j=impossible - 1 + self.base, value=value, first=self.base - 1)

    def solve(self) -> Value:
        return pattern_for(self.next)[0]

    def answer_shape(self) -> Shape:
        return Text(many=True)

    def credit(self, given: Value) -> float:
        return float(len(given) == len(self.table) and get_next(given) == self.next)

    def task(self, t: Wording) -> str:
        key = "tables.invent.which" if self.question.options else "tables.invent.task"
        return t(key, table=" ".join(map(str, self.table)), m=len(self.table))

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("tables.rule.base", base=self.base, name="next", value=self.base - 1)
        if not self.question.options:
            yield t("tables.invent.rule")

    def _grid(self, *patterns: str) -> Grid:
        rows = (row("T[j]", pattern) for pattern in patterns)
        return Grid((ruler("j", len(self.table), self.base), *rows, row("next", self.table))).window(0, DRAWN)

    def figure(self) -> list[Block]:
        return [self._grid()]

    def hint(self, t: Wording) -> str:
        return t("tables.invent.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        pattern = self.question.options[self.key[0]] if self.question.options else self.answer
        next_, s = self.next, self.base - 1
        rows = []
        for index, char in abridged(pattern, 24):
            j = index + 1
            border = next_[j] - 1 if j < len(next_) else None
            if j == 1 or border is None:
                reason = t("tables.invent.free-first" if j == 1 else "tables.invent.free-last")
            elif border:
                reason = t("tables.invent.copy", after=j + 1 + s, value=self.table[j], length=border, k=border + s)
            else:
                chain = [next_[index]]
                while chain[-1] > 1:
                    chain.append(next_[chain[-1] - 1])
                avoid = t.listed(dict.fromkeys(pattern[k - 1] for k in chain))
                reason = t("tables.invent.avoid", after=j + 1 + s, value=self.table[j], avoid=avoid)
            rows.append((str(j + s), char, reason))
        head = ("j", "T[j]", t("tables.invent.why-head"))
        return [Para(t("tables.invent.hint")), Table(head, tuple(rows)), self._grid(pattern)]

    def walks(self, t: Wording) -> list[Walk]:
        from quizzer.kinds.table_walk import table_walks

        return table_walks(TableWork("next", self.answer, self.base, False, t))

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        if len(given) != len(self.table):
            return [Para(t("tables.invent.wrong-length", got=len(given), m=len(self.table)))]
        theirs = rebased(get_next(given), self.base)
        k = next(k for k, cell in enumerate(self.table) if cell != theirs[k])
        lead = t("tables.invent.differs", pattern=quoted(given), j=k + self.base, got=theirs[k], value=self.table[k])
        return [Para(lead), *TableWork("next", given, self.base, False, t).border_note(k + 1)]

    def effort(self) -> tuple[int, ...]:
        return (len(self.table),)
