"""Choice form: three wrong options that teach, and that do not give the right one away.

Left alone, mistakes cluster round the key and mostly on one side of it. So the key's rank by size is drawn
first and the options are built to fit, from mistakes where there are any. A set in which the key is the option
most, or least, like the others is kept only about as often as chance would have it.
"""

from random import Random
from typing import NamedTuple

from quizzer.questions.model import Value
from quizzer.questions.problem import Problem

_MISTAKES_BY_TRY = (3, 3, 2, 2, 1, 1)


def as_choice(problem: Problem, rng: Random) -> Problem:
    """The problem with four options; unchanged if it has options already or cannot have any."""
    if problem.question.options or not problem.can_be_choice:
        return problem
    wrong = _Chooser(problem, rng).wrong_options()
    if wrong is None:
        return problem
    options = [problem.answer, *wrong]
    rng.shuffle(options)
    return problem.with_options(tuple(options))


class _Sides(NamedTuple):
    """How many wrong options are smaller than the key, and how many larger."""

    below: int
    above: int


class _Chooser:
    def __init__(self, problem: Problem, rng: Random) -> None:
        self.problem, self.shape, self.rng = problem, problem.value_shape, rng
        values = dict.fromkeys(mistake.value for mistake in problem.mistakes)
        taught = [value for value in values if self.shape.plausible(value)]
        rng.shuffle(taught)
        self.glaring = [value for value in taught if self.shape.glaring(value, problem.answer)]
        self.taught = [value for value in taught if value not in self.glaring[1:]]
        """What the mistakes give, with at most one that can be ruled out at a glance."""
        self.key_size = self.shape.size(problem.answer)

    def is_above(self, value: Value) -> bool:
        return bool(self.shape.size(value) > self.key_size)

    def wrong_options(self) -> list[Value] | None:
        may_be_typical, may_be_odd = self.rng.random() < 0.15, self.rng.random() < 0.2
        for below in self.rng.sample(range(4), 4):
            sides = _Sides(below, 3 - below)
            has_room = any(sides.above if self.is_above(value) else sides.below for value in self.taught)
            if (has_room or not self.taught) and (wrong := self._best(sides, may_be_typical, may_be_odd)):
                return wrong
        return None

    def _best(self, sides: _Sides, may_be_typical: bool, may_be_odd: bool) -> list[Value] | None:
        """Try with fewer and fewer mistakes until the key does not stand out; failing that, take the last try."""
        last, typical = None, False
        for most_taught in _MISTAKES_BY_TRY:
            wrong = self._build(sides, most_taught, away_from_key=typical)
            if wrong is None:
                break
            typical, odd = self._stands_out(wrong)
            if (may_be_typical or not typical) and (may_be_odd or not odd):
                return wrong
            last = wrong
            self.taught = self.taught[1:] + self.taught[:1]
        return last

    def _build(self, sides: _Sides, most_taught: int, away_from_key: bool) -> list[Value] | None:
        """Mistakes first, and then slips to fill each side."""
        missing = {False: sides.below, True: sides.above}
        wrong: list[Value] = []
        for value in self.taught:
            if missing[self.is_above(value)] and len(wrong) < most_taught:
                missing[self.is_above(value)] -= 1
                wrong.append(value)
        for above, count in missing.items():
            wrong += self._slips(wrong, above, count, away_from_key)
        return wrong if len(wrong) == 3 else None

    def _slips(self, chosen: list[Value], above: bool, count: int, away_from_key: bool) -> list[Value]:
        """Slips from the key make it more typical, and slips from the other options less."""
        answer, slips = self.problem.answer, list[Value]()
        is_row = isinstance(self.key_size, tuple)  # or a string: what is not a number
        sources = [value for value in chosen if self.is_above(value) == above and value not in self.glaring]
        for attempt in range(60):
            if len(slips) == count:
                break
            spare_key = away_from_key and is_row and attempt <= 5 and sources
            among = sources if spare_key else [*sources, answer]
            value = self.problem.near(among[int(self.rng.random() * len(among))], self.rng)
            # Rows can be put in dictionary order too, so prefer a slip that lies on its side in both.
            if (is_row and attempt < 40 and (value > answer) != above) or self.is_above(value) != above:
                continue
            if value not in chosen + slips and self.shape.plausible(value) and self.problem.credit(value) < 1:
                slips.append(value)
                sources.append(value)
        return slips

    def _stands_out(self, wrong: list[Value]) -> tuple[bool, bool]:
        """Whether the key is the option most like the others, and whether it is the one least like them."""
        typical = odd = False
        for features in zip(*map(self.shape.looks, [self.problem.answer, *wrong]), strict=True):
            key, *others = (sum([len(one ^ other) for other in features]) for one in features)
            typical |= key <= min(others) and key < max(others)
            odd |= key > max(others)
        return typical, odd
