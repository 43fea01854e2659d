"""Count a string's substrings."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from quizzer import limits
from quizzer.kinds import patterns
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Block, Para, Table, abridged, quoted, ruled, summed
from quizzer.questions.inputs import TEXT, flag
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake, Problem
from quizzer.questions.shapes import Number, Shape

_WORDS = (
    "apple array banana binary buffer coffee compile cursor graph index letter matrix memory node object pattern "
    "pointer process program queue record search stack string success system table thread tree vector window"
)


class Substrings(Problem):
    name = "substrings"
    wording = "formulas"
    topic = "operations"
    weight = 2
    params = [TEXT._replace(most=limits.PATTERN), flag("distinct"), flag("nonempty"), flag("proper")]
    example = {"text": "software", "distinct": True}
    text: str
    distinct: bool
    nonempty: bool
    proper: bool

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        distinct = draw.option("distinct", *draw.by_level((False,), (False, True, True), (True,)))
        length = draw.size((4, 7), (5, 8), (7, 10))
        words = [word for word in _WORDS.split() if len(word) == length and not draw.alphabet]
        if words and draw.chance(1, 0.3, 0):
            text = draw.rng.choice(words)
        else:
            text = patterns.overlapping(draw.rng, length, patterns.letters(draw))
        flags = {name: draw.option(name, False, True) for name in ("nonempty", "proper")}
        return {"text": text, "distinct": distinct, **flags}

    def of_length(self, length: int) -> list[str]:
        return [self.text[k : k + length] for k in range(len(self.text) - length + 1)]

    @cached_property
    def different(self) -> list[int]:
        """How many different substrings there are of each length from 1."""
        return [len(set(self.of_length(length))) for length in range(1, len(self.text) + 1)]

    def by_length(self, distinct: bool) -> list[int]:
        return self.different if distinct else list(range(len(self.text), 0, -1))

    def count(self, distinct: bool, nonempty: bool, proper: bool) -> int:
        return max(sum(self.by_length(distinct)) + 1 - nonempty - proper, 0)  # the empty text is its own whole

    def solve(self) -> Value:
        return self.count(self.distinct, self.nonempty, self.proper)

    def answer_shape(self) -> Shape:
        return Number(low=1)

    def task(self, t: Wording) -> str:
        return t("formulas.substrings.task", text=quoted(self.text, None))

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("formulas.substrings.distinct" if self.distinct else "formulas.substrings.by-position")
        yield t("formulas.substrings.no-empty" if self.nonempty else "formulas.substrings.empty")
        yield t("formulas.substrings.no-whole" if self.proper else "formulas.substrings.whole")

    def figure(self) -> list[Block]:
        return ruled("S", self.text, self.base)

    def hint(self, t: Wording) -> str:
        return t("formulas.substrings.hint-distinct" if self.distinct else "formulas.substrings.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        counts = self.by_length(self.distinct)
        rows = []
        for k, count in abridged(counts, 20):
            found = list(dict.fromkeys(self.of_length(k + 1))) if self.distinct else self.of_length(k + 1)
            shown = [one if one.isalnum() and k < 20 else quoted(one, 20) for one in found[:12]]
            rows.append((str(k + 1), " ".join(shown + ["..."] * (len(found) > 12)), str(count)))
        steps = [t("formulas.substrings.sum", sum=summed(counts))]
        if not self.nonempty:
            steps.append(t("formulas.substrings.add-empty", total=sum(counts) + 1))
        if self.proper:
            steps.append(t("formulas.substrings.drop-whole", total=self.answer))
        table = Table(tuple(t("formulas.substrings.head").split(",")), tuple(rows))
        note = [Para(t("walk.abridged"), "note")] * (len(rows) < len(counts))
        return [Para(self.hint(t)), table, *note, Para(t.sentences(steps))]

    def faulty(self) -> Iterator[Mistake]:
        distinct, nonempty, proper = self.distinct, self.nonempty, self.proper
        empty = Msg("formulas.why.empty-added" if nonempty else "formulas.why.empty-missed")
        whole = Msg("formulas.why.whole-added" if proper else "formulas.why.whole-missed")
        yield Mistake("empty-string", self.count(distinct, not nonempty, proper), empty)
        yield Mistake("whole-string", self.count(distinct, nonempty, not proper), whole)
        yield Mistake(
            "empty-string", self.count(distinct, not nonempty, not proper), Msg("formulas.both", a=empty, b=whole)
        )
        rule = "duplicates-kept" if distinct else "duplicates-dropped"
        yield Mistake(rule, self.count(not distinct, nonempty, proper), Msg(f"formulas.why.{rule}"))

    def effort(self) -> tuple[int, ...]:
        return (len(self.text),)
