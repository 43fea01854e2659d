"""Choice form: three wrong options that teach, and that do not give the right one away.

Every option is an answer that some question of this size could have, so none can be struck out at a glance. Left alone,
such options cluster round the key and mostly on one side of it. So the key's rank by size is drawn first, and the
options are picked to fit, from mistakes wherever those are possible. Then, while the key is the option most or least
like the others, one of them is swapped; only about as often as chance would have it is the key left standing out.
"""

from collections.abc import Callable
from itertools import combinations
from random import Random
from typing import Any

from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Number, Numbers, Pointers

_WIDE = 6
"""A range with so many possible numbers on one side of the key."""
_SHORT = 6
"""So short a table has few rivals, and is often forced to be the least or the greatest. The rest make up for that."""
_SWAPS = 45
_LEFT_TYPICAL, _LEFT_ODD = 0.15, 0.2
"""How often a key that stands out is left so. Together with the swaps that fail, each comes to about a quarter."""
_PATIENCE = 50
"""So many slips in a row that add nothing mean that a side of the key has no more."""


def as_choice(problem: Problem, rng: Random) -> Problem:
    """The problem with four options; unchanged if it has options already or cannot have any."""
    if problem.options or not problem.can_be_choice:
        return problem
    shape, wrong = problem.value_shape, problem.wrong_options(rng)
    if wrong is None:  # a teacher's own problem may be too small to have four possible answers
        wrong = _Chooser(problem, rng, problem.possible).choose() or _Chooser(problem, rng, shape.plausible).choose()
    if not wrong:
        return problem
    options = [problem.answer, *wrong]
    if isinstance(shape, Number | Pointers):
        options.sort(key=shape.size)
    else:
        rng.shuffle(options)
    return problem.with_options(tuple(options))


class _Memo(dict[Any, Any]):
    """functools.cache takes longer to set up than one question saves by it."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self.function = function

    def __missing__(self, key: Any) -> Any:
        value = self[key] = self.function(key)
        return value


class _Chooser:
    def __init__(self, problem: Problem, rng: Random, allowed: Callable[[Any], bool]) -> None:
        self.problem, self.shape, self.rng = problem, problem.value_shape, rng
        has_one_answer = isinstance(self.shape, Cells)
        self.is_wrong = _Memo(
            lambda value: allowed(value) and (value != problem.answer if has_one_answer else problem.credit(value) < 1)
        )
        self.apart, self.size = _Memo(lambda pair: problem.value_shape.apart(*pair)), _Memo(self.shape.size)
        self.key_size = self.size[problem.answer]
        self.is_numeric, self.has_sum = (
            isinstance(self.shape, Number | Pointers),
            isinstance(self.shape, Cells | Numbers),
        )
        self.taught = [
            value for value in dict.fromkeys([one.value for one in problem.mistakes]) if self.is_wrong[value]
        ]
        rng.shuffle(self.taught)
        self.found = list(self.taught)
        """Wrong answers so far: what the mistakes give, and then slips."""

    def choose(self) -> list[Any]:
        for below in self._ranks():
            smaller, larger = self._side(False, below), self._side(True, 3 - below)
            if len(smaller + larger) == 3:
                return self._blended(smaller + larger)
        return []

    def _ranks(self) -> list[int]:
        """How many wrong options should lie below the key; the later ones are for when the first cannot be had."""
        ranks = self.rng.sample(range(4), 4)
        if self.is_numeric:
            # A key at the end of a wide range is always the outermost, so one near the end must never be.
            below, above = len(self._side(False, _WIDE)), len(self._side(True, _WIDE))
            if min(below, above) < 3 and max(below, above) == _WIDE:
                return [below if below < above else 3 - above]
        elif isinstance(self.shape, Cells) and self.shape.count <= _SHORT and self.rng.random() < 0.3:
            ranks.sort(key=lambda below: below in (0, 3))
        return ranks

    def is_above(self, value: Any) -> bool:
        return bool(self.size[value] > self.key_size)

    def plain_side(self, value: Any) -> bool | None:
        """Whether it is above the key; None unless it is on that side in dictionary order too, and a row by its sum."""
        above = self.is_above(value)
        if self.is_numeric:
            return above
        same_sum = self.has_sum and self.size[value][0] == self.key_size[0]
        return above if (value > self.problem.answer) == above and not same_sum else None

    def _side(self, above: bool, count: int) -> list[Any]:
        """So many wrong answers on one side of the key, or as many as there are."""
        side = [value for value in self.found if self.is_above(value) == above]
        fruitless = 0
        while len(side) < count and fruitless < _PATIENCE:
            value = self.problem.near(self.rng.choice([self.problem.answer, *side]), self.rng)
            if fruitless >= _PATIENCE // 2:  # none is one slip away
                value = self.problem.near(value, self.rng)
            fruitless += 1
            side_of = self.plain_side if fruitless < _PATIENCE // 2 else self.is_above
            if side_of(value) == above and value not in self.found and self.is_wrong[value]:
                self.found.append(value)
                side.append(value)
                fruitless = 0
        return side[:count]

    def _blended(self, wrong: list[Any]) -> list[Any]:
        rng = self.rng
        may_be_typical, may_be_odd = rng.random() < _LEFT_TYPICAL, rng.random() < _LEFT_ODD

        def faults(options: list[Any]) -> tuple[float, float]:
            typical, odd = self._stands_out(options)
            return 0 if may_be_typical else typical, 0 if may_be_odd else odd

        typical, odd = faults(wrong)
        for attempt in range(_SWAPS):
            if not (typical or odd):
                break
            # A slip from another option makes the key less typical, and one from the key less odd.
            value = self.problem.near(rng.choice(wrong) if typical else self.problem.answer, rng)
            if value in wrong or not self.is_wrong[value]:
                continue
            side, keep = self.plain_side(value), self.taught if attempt < _SWAPS // 5 else ()
            if spare := [k for k, old in enumerate(wrong) if self.is_above(old) == side and old not in keep]:
                swapped = wrong.copy()
                swapped[rng.choice(spare)] = value
                if sum(found := faults(swapped)) <= typical + odd:
                    wrong, (typical, odd) = swapped, found
        return wrong

    def _stands_out(self, wrong: list[Any]) -> tuple[float, float]:
        """By how much the key is the option most like the others, and the one least like them; or else 0."""
        typical = odd = 0.0
        pairs = [self.apart[pair] for pair in combinations([self.problem.answer, *wrong], 2)]
        for ab, ac, ad, bc, bd, cd in zip(*pairs, strict=True):
            key, (least, _, most) = ab + ac + ad, sorted((ab + bc + bd, ac + bc + cd, ad + bd + cd))
            if key <= least and key < most:
                typical += 1 + (least - key) / most
            elif key > most:
                odd += 1 + (key - most) / key
        return typical, odd
