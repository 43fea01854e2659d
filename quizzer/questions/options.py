"""Choice form: three wrong options that teach, and that do not give the right one away.

Left alone, mistakes cluster round the key and mostly on one side of it. So the key's rank by size is drawn
first and the options are built to fit, from mistakes where there are any. A set in which the key is the option
most, or least, like the others is kept only about as often as chance would have it.
"""

from random import Random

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


class _Chooser:
    def __init__(self, problem: Problem, rng: Random) -> None:
        self.problem, self.rng = problem, rng
        self.shape = shape = problem.value_shape
        self.size = shape.size(problem.answer)
        self.key_looks = shape.looks(problem.answer)
        taught = [value for value in dict.fromkeys([m.value for m in problem.mistakes]) if shape.plausible(value)]
        rng.shuffle(taught)
        self.glaring = [value for value in taught if shape.glaring(value, problem.answer)]
        self.taught = [(value, shape.size(value) > self.size) for value in taught if value not in self.glaring[1:]]
        """The mistakes, each with its side of the key: True for above."""

    def wrong_options(self) -> list[Value] | None:
        rng = self.rng
        may_be_typical, may_be_odd = rng.random() < 0.15, rng.random() < 0.2
        for below in rng.sample(range(4), 4):
            wanted, last, typical = (below, 3 - below), None, False
            if self.taught and not any(wanted[side] for _, side in self.taught):
                continue
            for most_taught in _MISTAKES_BY_TRY:
                wrong = self._build(list(wanted), most_taught, apart=typical)
                if wrong is None:
                    break
                typical, odd = self._stands_out(wrong)
                if (may_be_typical or not typical) and (may_be_odd or not odd):
                    return wrong
                last = wrong
                self.taught = self.taught[1:] + self.taught[:1]
            if last:
                return last
        return None

    def _build(self, missing: list[int], most_taught: int, apart: bool) -> list[Value] | None:
        """So many options below the key and so many above: mistakes first, then slips from the key or from those."""
        problem, shape, answer = self.problem, self.shape, self.problem.answer
        wrong: list[Value] = []
        for value, side in self.taught:
            if missing[side] and len(wrong) < most_taught:
                missing[side] -= 1
                wrong.append(value)
        rows = isinstance(self.size, tuple)  # or strings: what is not a number
        for side in (False, True):
            sources = [
                value for value, its in self.taught if its == side and value in wrong and value not in self.glaring
            ]
            for attempt in range(60):
                if not missing[side]:
                    break
                # Slips from the key make it more typical, and slips from the others less.
                k = int(self.rng.random() * (len(sources) + (not (apart and rows) or attempt > 5)))
                value = problem.near(sources[k] if k < len(sources) else answer, self.rng)
                # Rows can be put in dictionary order too, so prefer a slip that lies on its side in both.
                if (rows and attempt < 40 and (value > answer) != side) or (shape.size(value) > self.size) != side:
                    continue
                if value not in wrong and shape.plausible(value) and problem.credit(value) < 1:
                    missing[side] -= 1
                    wrong.append(value)
                    sources.append(value)
        return None if any(missing) else wrong

    def _stands_out(self, wrong: list[Value]) -> tuple[bool, bool]:
        """Whether the key is the option most like the others, and whether it is the one least like them."""
        typical = odd = False
        for a, b, c, d in zip(self.key_looks, *map(self.shape.looks, wrong), strict=True):
            ab, ac, ad, bc, bd, cd = len(a ^ b), len(a ^ c), len(a ^ d), len(b ^ c), len(b ^ d), len(c ^ d)
            key, others = ab + ac + ad, (ab + bc + bd, ac + bc + cd, ad + bd + cd)
            typical |= key <= min(others) and key < max(others)
            odd |= key > max(others)
        return typical, odd
