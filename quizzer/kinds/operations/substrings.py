"""Count a string's substrings."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from quizzer import limits
from quizzer.kinds import patterns
from quizzer.kinds.operations import mistakes, solution, words
from quizzer.questions.blocks import Block, Para, quoted, ruled, summed
from quizzer.questions.inputs import TEXT, flag
from quizzer.questions.mistakes import Mistake
from quizzer.questions.problem import Draw, Problem
from quizzer.questions.shapes import Number, Shape
from quizzer.wording import Msg, Phrase, Wording

_WORDS = (
    "apple array banana binary buffer coffee compile cursor graph index letter matrix memory node object pattern "
    "pointer process program queue record search stack string success system table thread tree vector window"
)


class Substrings(Problem[int]):
    name = "substrings"
    label = Phrase("子串个数", "counting substrings")
    topic = "operations"
    weight = 2
    params = [
        TEXT._replace(most=limits.PATTERN),
        flag("distinct", Phrase("相同的子串只算一个。", "Equal substrings count once.")),
        flag("nonempty", Phrase("不算空串。", "Leave out the empty string.")),
        flag("proper", Phrase("不算串本身。", "Leave out the whole string.")),
    ]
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

    @cached_property
    def different(self) -> list[int]:
        """How many different substrings there are of each length from 1."""
        return [len(set(solution.of_length(self.text, length))) for length in range(1, len(self.text) + 1)]

    def by_length(self, distinct: bool) -> list[int]:
        return self.different if distinct else list(range(len(self.text), 0, -1))

    def count(self, distinct: bool, nonempty: bool, proper: bool) -> int:
        total = sum(self.by_length(distinct))
        if not nonempty:
            total += 1
        return max(total - 1, 0) if proper else total  # the empty text is its own whole

    def solve(self) -> int:
        return self.count(self.distinct, self.nonempty, self.proper)

    def answer_shape(self) -> Shape:
        return Number(low=1)

    def task(self, t: Wording) -> str:
        return t(words.SUBSTRINGS_TASK, text=quoted(self.text, None))

    def rules(self, t: Wording) -> Iterator[str]:
        yield t(words.SUBSTRINGS_DISTINCT if self.distinct else words.SUBSTRINGS_BY_POSITION)
        yield t(words.SUBSTRINGS_NO_EMPTY if self.nonempty else words.SUBSTRINGS_EMPTY)
        yield t(words.SUBSTRINGS_NO_WHOLE if self.proper else words.SUBSTRINGS_WHOLE)

    def figure(self) -> list[Block]:
        return ruled("S", self.text, self.base)

    def hint(self, t: Wording) -> str:
        return t(words.SUBSTRINGS_HINT_DISTINCT if self.distinct else words.SUBSTRINGS_HINT)

    def work(self, t: Wording, method: int) -> list[Block]:
        counts = self.by_length(self.distinct)
        steps = [t(words.SUBSTRINGS_SUM, sum=summed(counts))]
        if not self.nonempty:
            steps.append(t(words.SUBSTRINGS_ADD_EMPTY, total=sum(counts) + 1))
        if self.proper:
            steps.append(t(words.SUBSTRINGS_DROP_WHOLE, total=self.answer))
        listed = solution.listed_by_length(self.text, counts, self.distinct, t)
        return [Para(self.hint(t)), *listed, Para(t.sentences(steps))]

    def faulty(self) -> Iterator[Mistake]:
        distinct, nonempty, proper = self.distinct, self.nonempty, self.proper
        empty = mistakes.EMPTY_ADDED if nonempty else mistakes.EMPTY_MISSED
        whole = mistakes.WHOLE_ADDED if proper else mistakes.WHOLE_MISSED
        yield empty.gives(self.count(distinct, not nonempty, proper))
        yield whole.gives(self.count(distinct, nonempty, not proper))
        both = Msg(words.BOTH, a=Msg(empty.why), b=Msg(whole.why))
        yield Mistake(empty, self.count(distinct, not nonempty, not proper), both)
        duplicates = mistakes.DUPLICATES_KEPT if distinct else mistakes.DUPLICATES_DROPPED
        yield duplicates.gives(self.count(not distinct, nonempty, proper))

    def effort(self) -> tuple[int, ...]:
        return (len(self.text),)
