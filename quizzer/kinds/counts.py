"""Count a search's comparisons or passes, in all or pass by pass."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from quizzer.kinds.patterns import text_and_pattern
from quizzer.kinds.search_work import ALGORITHM, KMP_ALGORITHM, POS, SearchProblem, pass_sentence, passes_drawn
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Block, Para, summed
from quizzer.questions.inputs import PATTERN, TEXT, word
from quizzer.questions.model import Value
from quizzer.questions.problem import Draw, Mistake
from quizzer.questions.shapes import Number, Numbers, Shape
from quizzer.strings.search import Search, search


def _parting(a: Sequence[object], b: Sequence[object]) -> int:
    """The number of the first pass at which two lists differ."""
    return next((k for k, (x, y) in enumerate(zip_longest(a, b), 1) if x != y), 0)


class Counting(SearchProblem):
    stop = "text-end"
    counting = "comparisons"
    algorithms: tuple[str, ...] = ("kmp", "kmp", "nextval", "bf")
    """What the generator draws from."""
    may_fail = 0.0
    fewest_passes = 2

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        algorithm = draw.option("algorithm", *cls.algorithms)
        later = POS in cls.params and draw.chance(0, 0.1, 0.2)
        found = not draw.chance(0, cls.may_fail, cls.may_fail)
        for _ in range(20):  # the options are drawn once, so that the rarer sorts of search keep their share
            if drawn := text_and_pattern(draw, found, later):
                text, pattern, pos = drawn
                run = search(text, pattern, algorithm, pos)
                pointless = algorithm == "nextval" and run.passes == search(text, pattern, "kmp", pos).passes
                sized = len(run.passes) >= cls.fewest_passes and sum(run.counts) <= draw.by_level(20, 35, 50)
                if not draw.picky or (sized and not pointless):
                    start = pos - 1 + draw.base if later else None
                    return {"text": text, "pattern": pattern, "algorithm": algorithm, "pos": start}
        return None

    def search(self, algorithm: str) -> Search:
        run = super().search(algorithm)
        return run.to_last_window() if self.stop == "last-window" else run

    def counts(self, run: Search) -> tuple[int, ...]:
        return run.loop_steps if self.counting == "steps" else run.counts

    def stop_rule(self, t: Wording) -> str:
        return t(f"searches.rule.{self.stop}")

    def counting_rule(self, t: Wording) -> str:
        key = "searches.rule.bf-comparisons" if self.algorithm == "bf" else f"searches.rule.{self.counting}"
        return t(key, zero=self.base - 1)

    def faulty_counts(self) -> Iterator[tuple[str, Msg, tuple[int, ...]]]:
        """Each faulty way to count, pass by pass."""
        run, right, m = self.run, self.counts(self.run), len(self.pattern)
        for rule, why, other in self.other_runs():
            yield rule, why, self.counts(other)
        steps = self.counting == "steps"
        whole = search(self.text, self.pattern, self.algorithm, self.start)
        pairs = list(zip(right, run.passes, strict=True))
        variants = [
            ("zero-step-missed" if steps else "zero-step-counted", run.counts if steps else run.loop_steps),
            ("other-stop", self.counts(whole if self.stop == "last-window" else whole.to_last_window())),
            ("failure-uncounted", tuple(count - (one.end == "mismatch") for count, one in pairs)),
            ("prefix-again", tuple(count + one.first - 1 for count, one in pairs)),
            ("whole-window", tuple(count + (m - one.last) * (one.end == "mismatch") for count, one in pairs)),
            ("whole-window", (m,) * len(right)),
        ]
        if self.start > 1:
            variants.append(("pos-ignored", self.counts(search(self.text, self.pattern, self.algorithm))))
        for rule, counts in variants:
            yield rule, Msg(f"searches.why.{rule}", zero=self.base - 1, stop=Msg(f"searches.rule.{self.stop}")), counts


class KmpCount(Counting):
    name = "kmp-count"
    weight = 8
    params = [TEXT, PATTERN, POS, KMP_ALGORITHM, word("counting", "comparisons", "steps")]
    algorithms: tuple[str, ...] = ("kmp", "kmp", "nextval")

    def solve(self) -> Value:
        return sum(self.counts(self.run))

    def answer_shape(self) -> Shape:
        return Number(low=1)

    def task(self, t: Wording) -> str:
        return self.asking(t, f"searches.ask.{self.counting}")

    def rules(self, t: Wording) -> Iterator[str]:
        yield from (*super().rules(t), self.counting_rule(t), self.stop_rule(t))

    def work(self, t: Wording, method: int) -> list[Block]:
        counts = self.counts(self.run)
        total = Para(t(f"searches.total-{self.counting}", sum=summed(counts), zero=self.base - 1))
        return [*passes_drawn(self.run, self.base, t, counts), total]

    def faulty(self) -> Iterator[Mistake]:
        right = self.counts(self.run)
        for rule, why, counts in self.faulty_counts():
            if counts != right:
                both = Msg(
                    "searches.both-sums", why=why, theirs=summed(counts), ours=summed(right), k=_parting(counts, right)
                )
                yield Mistake(rule, sum(counts), both)

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        if any(mistake.value == given for mistake in self.mistakes):
            return []
        return [Para(t("searches.check-passes", sum=summed(self.counts(self.run))))]


class BfCount(KmpCount):
    name = "bf-count"
    weight = 4
    params = [TEXT, PATTERN, POS, word("stop", "text-end", "last-window")]
    example = {"text": "ababcabcacbab", "pattern": "abcac"}
    algorithms = ("bf",)
    may_fail = 0.2


class Passes(Counting):
    name = "passes"
    weight = 3
    params = [TEXT, PATTERN, ALGORITHM]
    fewest_passes = 3

    def solve(self) -> Value:
        return len(self.run.passes)

    def answer_shape(self) -> Shape:
        return Number(low=1)

    def task(self, t: Wording) -> str:
        return self.asking(t, "searches.ask.passes")

    def rules(self, t: Wording) -> Iterator[str]:
        yield from (*super().rules(t), t("searches.rule.pass"), self.stop_rule(t))

    def work(self, t: Wording, method: int) -> list[Block]:
        return [*passes_drawn(self.run, self.base, t), Para(t("searches.total-passes", passes=self.answer))]

    def faulty(self) -> Iterator[Mistake]:
        ours = [one.start for one in self.run.passes]
        for rule, why, other in self.other_runs():
            theirs = [one.start for one in other.passes]
            yield Mistake(rule, len(theirs), Msg("searches.both-passes", why=why, k=_parting(theirs, ours)))
        if self.run.position:
            yield Mistake("last-pass-missed", self.answer - 1, Msg("searches.why.last-pass-missed"))
        why = Msg("searches.why.other-stop", stop=Msg("searches.rule.text-end"))
        yield Mistake("other-stop", len(self.run.to_last_window().passes), why)


class Trace(Counting):
    name = "trace"
    weight = 3
    params = [TEXT, PATTERN, ALGORITHM, word("ask", "comparisons", "starts")]
    ask: str

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        inputs = super().generate(draw)
        return inputs and inputs | {"ask": draw.option("ask", "comparisons", "starts")}

    @property
    def starts(self) -> bool:
        return self.ask == "starts"

    def _starts(self, run: Search, base: int) -> tuple[int, ...]:
        return tuple(one.start - 1 + base for one in run.passes)

    def solve(self) -> Value:
        return self._starts(self.run, self.base) if self.starts else self.run.counts

    def answer_shape(self) -> Shape:
        return Numbers(self.base, len(self.text), rising=True) if self.starts else Numbers(1, len(self.pattern))

    def task(self, t: Wording) -> str:
        return self.asking(t, "searches.ask.starts" if self.starts else "searches.ask.each")

    def rules(self, t: Wording) -> Iterator[str]:
        counted = "" if self.starts else self.counting_rule(t)
        yield from (*super().rules(t), t("searches.rule.pass"), counted, self.stop_rule(t))

    def work(self, t: Wording, method: int) -> list[Block]:
        return [
            *passes_drawn(self.run, self.base, t),
            Para(t("searches.read-starts" if self.starts else "searches.read-each")),
        ]

    def faulty(self) -> Iterator[Mistake]:
        if self.starts:
            for rule, why, other in self.other_runs():
                yield Mistake(rule, self._starts(other, self.base), why)
            yield Mistake("other-base", self._starts(self.run, 1 - self.base), self.other_base())
            resumed = tuple(one.start + one.first - 2 + self.base for one in self.run.passes)
            yield Mistake("i-for-start", resumed, Msg("searches.why.i-for-start"))
        else:
            yield from (Mistake(rule, counts, why) for rule, why, counts in self.faulty_counts())
        if self.run.position:
            yield Mistake("last-pass-missed", self.answer[:-1], Msg("searches.why.last-pass-missed"))

    def first_slip(self, given: Value, t: Wording) -> list[Block]:
        k = _parting(given, self.answer)
        if k > len(self.answer):
            return [Para(t("searches.too-many-passes", passes=len(self.answer)))]
        lead = Para(t("searches.first-wrong-pass", k=k, value=self.answer[k - 1]))
        return [lead, *(Para(pass_sentence(self.run, number, self.base, t)) for number in (k - 1, k) if number)]
