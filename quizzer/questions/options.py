"""Choice form: three wrong options that teach, and that do not give the right one away.

Left alone, mistakes cluster round the key and mostly on one side of it. So the key's rank by size is drawn
first and the options are built to fit, from mistakes where there are any. A set in which the key is the option
most, or least, like the others is kept only about as often as chance would have it.
"""

from itertools import combinations
from random import Random

from quizzer.questions.model import Value
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Number

_TRIES = 8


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
    sides = [v for v in taught if shape.size(v) < size], [v for v in taught if shape.size(v) > size]
    may_be_typical, may_be_odd = rng.random() < 0.3, rng.random() < 0.4
    ranks = [0, 1, 2, 3]
    rng.shuffle(ranks)
    fallback = None
    for smaller in ranks:
        wanted = smaller, 3 - smaller
        if taught and not any(side and count for side, count in zip(sides, wanted, strict=True)):
            continue
        for attempt in range(_TRIES):
            wrong = _build(problem, rng, sides, wanted, most_taught=max(3 - attempt // 2, 1))
            if wrong is None:
                break
            fallback = fallback or wrong
            typical, odd = _stands_out(problem, wrong)
            if (may_be_typical or not typical) and (may_be_odd or not odd):
                return wrong
    return fallback


def _build(
    problem: Problem, rng: Random, sides: tuple[list[Value], list[Value]], wanted: tuple[int, int], most_taught: int
) -> list[Value] | None:
    """So many options below the key and so many above: mistakes first, then slips from the key or from those."""
    shape, size = problem.value_shape, problem.value_shape.size(problem.answer)
    wrong = [v for side, count in zip(sides, wanted, strict=True) for v in rng.sample(side, min(count, len(side)))]
    if len(wrong) > most_taught:
        wrong = rng.sample(wrong, most_taught)
    below = sum(shape.size(value) < size for value in wrong)
    missing = [wanted[0] - below, wanted[1] - len(wrong) + below]
    for _ in range(40):
        if len(wrong) == 3:
            return wrong
        value = problem.near(rng.choice([problem.answer, *wrong]), rng)
        side = shape.size(value) > size
        if missing[side] and value not in wrong and shape.plausible(value) and problem.credit(value) < 1:
            missing[side] -= 1
            wrong.append(value)
    return None


def _stands_out(problem: Problem, wrong: list[Value]) -> tuple[bool, bool]:
    """Whether the key is the option most like the others, and whether it is the one least like them."""
    options, totals = [problem.answer, *wrong], [0.0] * 4
    for a, b in combinations(range(4), 2):
        distance = problem.value_shape.distance(options[a], options[b])
        totals[a] += distance
        totals[b] += distance
    low, high = min(totals), max(totals)
    # Of four numbers the middle two always tie, which the drawn rank has dealt with.
    alone = 1 if isinstance(problem.value_shape, Number) else 3
    return totals[0] == low and totals.count(low) <= alone, totals[0] == high and totals.count(high) <= alone
