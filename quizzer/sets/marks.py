"""A paper's sections, and the points of its questions and of their steps."""

from collections.abc import Sequence
from itertools import groupby
from math import floor

from quizzer.errors import QuizzerError
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Choice, YesNo
from quizzer.sets import words
from quizzer.wording import Phrase

SECTIONS = (words.SINGLE_CHOICE, words.SEVERAL_CHOICE, words.TRUE_FALSE, words.BLANKS, words.WORKED, words.CODE)


def section_of(problem: Problem) -> Phrase:
    if isinstance(problem.shape, Choice):
        return words.SEVERAL_CHOICE if problem.shape.several else words.SINGLE_CHOICE
    if problem.topic == "code" and not problem.question.is_written:
        return words.CODE
    if problem.is_worked:
        return words.WORKED
    return words.TRUE_FALSE if isinstance(problem.shape, YesNo) else words.BLANKS


def points_of(problems: Sequence[Problem], total: int | None) -> list[float]:
    """By effort, in whole points, except where a bank gives its own."""
    own = [problem.question.points for problem in problems]
    weights = [problem.workload() for problem in problems if not problem.question.points]
    if total is None:
        shares = iter([round(weight) for weight in weights])
    else:
        left = round(total - sum(filter(None, own)), 2)
        if left != int(left) or left < len(weights) or (left and not weights):
            phrase = words.TOTAL_UNREACHABLE if any(own) else words.TOTAL_TOO_SMALL
            raise QuizzerError(phrase, total=total, own=f"{total - left:g}", count=len(weights))
        shares = iter(shared(int(left), weights))
    return [points or next(shares) for points in own]


def shared(total: int, weights: Sequence[float]) -> list[int]:
    """At least 1 each. More weight never gets less, and equal weights get equal shares wherever the total allows."""
    order = sorted(range(len(weights)), key=weights.__getitem__)
    shares, wanted, left, weight_left = [0] * len(weights), [0.0] * len(weights), float(total), sum(weights)
    for k in order:
        wanted[k] = max(left * weights[k] / weight_left, 1)
        shares[k] = floor(wanted[k] + 1e-6)
        left, weight_left = left - wanted[k], weight_left - weights[k]
    groups = [list(group) for _, group in groupby(order, weights.__getitem__)]
    spare = total - sum(shares)
    for n in sorted(range(len(groups)), key=lambda n: (shares[groups[n][0]] - wanted[groups[n][0]], -n)):
        is_below_next = n + 1 == len(groups) or shares[groups[n][0]] < shares[groups[n + 1][0]]
        if len(groups[n]) <= spare and is_below_next:
            spare -= len(groups[n])
            for k in groups[n]:
                shares[k] += 1
    for k in order[::-1][:spare]:
        shares[k] += 1
    return shares


def step_marks(points: float, steps: int, evenly: bool = False) -> list[tuple[range, float]]:
    """Runs of steps with their marks, in halves. Steps share a mark if there are too few; `evenly`, a whole one."""
    halves = max(floor(points * 2), 1)
    count = min(steps, halves // 2 if evenly and halves > 3 else halves)
    unit = 2 if halves % 2 == 0 and halves >= 2 * count else 1
    marks = [share * unit / 2 for share in shared(halves // unit, [1] * count)]
    marks[-1] = round(points - sum(marks[:-1]), 2)
    return [(range(k * steps // count, (k + 1) * steps // count), mark) for k, mark in enumerate(marks)]
