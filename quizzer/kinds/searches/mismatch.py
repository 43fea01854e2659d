"""Where i and j go after a mismatch."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from quizzer.kinds import patterns
from quizzer.kinds.searches import mistakes, solution, words
from quizzer.kinds.searches.base import ALGORITHM, J, SearchProblem
from quizzer.questions.blocks import (
    Block,
    quoted,
)
from quizzer.questions.inputs import PATTERN, TEXT, InputError, Param, check_position
from quizzer.questions.mistakes import Mistake
from quizzer.questions.model import Integers
from quizzer.questions.problem import Draw
from quizzer.questions.shapes import Pointers, Shape
from quizzer.strings.search import Pass, search
from quizzer.strings.tables import get_next
from quizzer.wording import Phrase, Wording


class Mismatch(SearchProblem[Integers]):
    name = "mismatch"
    label = Phrase("失配后的 i 和 j", "i and j after a mismatch")
    weight = 6
    params = [
        TEXT,
        PATTERN,
        ALGORITHM,
        Param("i", "integer", help=Phrase("失配处在主串中的位置。", "The mismatch's position in the text.")),
        J,
    ]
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
                raise InputError("pattern", words.NEVER_FAILS)
            return
        if self.i is None or self.j is None:
            raise InputError("j" if self.i is None else "i", words.NEEDS_BOTH)
        check_position("i", self.i, len(self.text), self.base)
        check_position("j", self.j, len(self.pattern), self.base)
        i, j = self.i - self.base, self.j - self.base
        if self.text[i] == self.pattern[j]:
            raise InputError("i", words.NO_MISMATCH, i=self.i, j=self.j, char=quoted(self.text[i]))
        if not self.text[:i].endswith(self.pattern[:j]):
            raise InputError("i", words.UNREACHABLE, i=self.i, j=self.j)

    @cached_property
    def failed(self) -> Pass:
        if self.i is None or self.j is None:
            return self.run.passes[0]
        return Pass(self.i - self.j + 1, 1, self.j + 1 - self.base, "mismatch")

    def shown(self, i: int, j: int) -> tuple[int, int]:
        return i - 1 + self.base, j - 1 + self.base

    def solve(self) -> Integers:
        return self.shown(*self.run.resume(self.failed.i, self.failed.last))

    def answer_shape(self) -> Shape:
        return Pointers(("i", "j"), self.base - 1)

    def task(self, t: Wording) -> str:
        return self.asking(t, words.MISMATCH_FIRST if self.i is None else words.MISMATCH_AT, i=self.i, j=self.j)

    def rules(self, t: Wording) -> Iterator[str]:
        yield from super().rules(t)
        if self.algorithm != "bf":
            yield t(words.MISMATCH_RULE, zero=self.base - 1)

    def work(self, t: Wording, method: int) -> list[Block]:
        return solution.after_mismatch(self.run, self.failed, self.base, t)

    def faulty(self) -> Iterator[Mistake]:
        i, j = self.failed.i, self.failed.last
        new_i, new_j = self.run.resume(i, j)
        for rule, other in self.other_runs():
            yield rule.gives(self.shown(*other.resume(i, j)))
        if self.run.table:
            yield mistakes.J_TO_START.gives(self.shown(i, 1))
            yield mistakes.I_ADVANCED.gives(self.shown(i + 1, new_j))
            yield mistakes.STOPPED_AT_ZERO.gives(self.shown(i, self.run.table[j - 1]), zero=self.base - 1)
        else:
            yield mistakes.SAME_START.gives(self.shown(i - j + 1, 1))
        step = 1 - 2 * self.base
        yield self.in_other_base(self.shown(new_i + step, new_j + step))
        yield mistakes.J_IN_OTHER_BASE.gives(self.shown(new_i, new_j + step), base=self.base, other=1 - self.base)

    def effort(self) -> tuple[int, ...]:
        return (len(self.pattern),)
