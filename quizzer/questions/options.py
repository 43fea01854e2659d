"""Choice form: three wrong options that teach, and that do not give the right one away.

Left alone, mistakes cluster round the key and mostly on one side of it. So the key's rank by size is drawn
first and the options are built to fit, from mistakes where there are any. A set in which the key is the option
most, or least, like the others is kept only about as often as chance would have it.
"""

from random import Random

from quizzer.questions.model import Value
from quizzer.questions.problem import Problem

_TRIES = 6


def as_choice(problem: Problem, rng: Random) -> Problem:
    """The problem with four options; unchanged if it has options already or cannot have any."""
    if problem.question.options or not problem.can_be_choice:
        return problem
    wrong = _wrong_options(problem, rng)
    if wrong is None:
        return problem
    options = [problem.answer, *wrong]
    rng.shuffle(options)
    return problem.with_options(tuple(options))


def _wrong_options(problem: Problem, rng: Random) -> list[Value] | None:
    shape, size = problem.value_shape, problem.value_shape.size(problem.answer)
    taught = [value for value in dict.fromkeys([m.value for m in problem.mistakes]) if shape.plausible(value)]
    glaring = [value for value in taught if shape.glaring(value, problem.answer)]
    taught = [value for value in taught if value not in glaring] + rng.sample(glaring, min(len(glaring), 1))
    sides = [v for v in taught if shape.size(v) < size], [v for v in taught if shape.size(v) > size]
    may_be_typical, may_be_odd = rng.random() < 0.15, rng.random() < 0.2
    ranks = [0, 1, 2, 3]
    rng.shuffle(ranks)
    for smaller in ranks:
        wanted, last, typical = (smaller, 3 - smaller), None, False
        if taught and not any(side and count for side, count in zip(sides, wanted, strict=True)):
            continue
        for attempt in range(_TRIES):
            wrong = _build(problem, rng, sides, wanted, most_taught=max(3 - attempt // 2, 1), apart=typical)
            if wrong is None:
                break
            typical, odd = _stands_out(problem, wrong)
            if (may_be_typical or not typical) and (may_be_odd or not odd):
                return wrong
            last = wrong
        if last:
            return last
    return None


def _build(
    problem: Problem,
    rng: Random,
    sides: tuple[list[Value], list[Value]],
    wanted: tuple[int, int],
    most_taught: int,
    apart: bool,
) -> list[Value] | None:
    """So many options below the key and so many above: mistakes first, then slips from the key or from those."""
    shape, size = problem.value_shape, problem.value_shape.size(problem.answer)
    wrong = [v for side, count in zip(sides, wanted, strict=True) for v in rng.sample(side, min(count, len(side)))]
    if len(wrong) > most_taught:
        wrong = rng.sample(wrong, most_taught)
    below = sum(shape.size(value) < size for value in wrong)
    missing = [wanted[0] - below, wanted[1] - len(wrong) + below]
    for attempt in range(100):
        if len(wrong) == 3:
            return wrong
        # Slips from the key make it more typical, and slips from the others less.
        others = [value for value in wrong if not shape.glaring(value, problem.answer)]
        sources = others if others and apart and attempt < 12 else [problem.answer, *others]
        value = problem.near(rng.choice(sources), rng)
        side = shape.size(value) > size
        # Rows and strings can be put in dictionary order too, so prefer a slip that lies on its side in both.
        if attempt < 60 and isinstance(size, tuple) and (value > problem.answer) != side:
            continue
        if missing[side] and value not in wrong and shape.plausible(value) and problem.credit(value) < 1:
            missing[side] -= 1
            wrong.append(value)
    return None


def _stands_out(problem: Problem, wrong: list[Value]) -> tuple[bool, bool]:
    """Whether the key is the option most like the others, and whether it is the one least like them."""
    typical = odd = False
    for a, b, c, d in zip(*map(problem.value_shape.looks, (problem.answer, *wrong)), strict=True):
        ab, ac, ad, bc, bd, cd = len(a ^ b), len(a ^ c), len(a ^ d), len(b ^ c), len(b ^ d), len(c ^ d)
        key, others = ab + ac + ad, (ab + bc + bd, ac + bc + cd, ad + bd + cd)
        typical |= key <= min(others) and key < max(others)
        odd |= key > max(others)
    return typical, odd
