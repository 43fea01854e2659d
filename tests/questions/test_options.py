from collections import Counter
from difflib import SequenceMatcher
from fractions import Fraction

import pytest

from quizzer.kinds import GENERATED, kind
from quizzer.questions.grading import mark
from tests.support import problems


def flat(value):
    return sum(value, ()) if isinstance(value, tuple) and value and isinstance(value[0], tuple) else value


def differences(a, b):
    return sum(x != y for x, y in zip(a, b, strict=False)) + abs(len(a) - len(b))


def guesses(name, options):
    """Each blind strategy's score for every option; it picks at random among its lowest."""
    numeric = name in ("density", "bf-bound") or isinstance(options[0], int)
    values = [Fraction(option) if numeric else flat(option) for option in options]
    for letter in range(4):
        yield f"letter {letter}", [k != letter for k in range(4)]
    sizes = {"value": values}
    if not numeric:
        sizes["length"] = list(map(len, values))
    if isinstance(values[0], tuple):
        sizes["sum"] = list(map(sum, values))
    for measure, size in sizes.items():
        for rank in range(4):
            yield f"rank {rank} by {measure}", [one != sorted(size)[rank] for one in size]
    distances = {
        "cells": (lambda a, b: abs(a - b)) if numeric else differences,
        "text": lambda a, b: -round(1000 * SequenceMatcher(None, str(a), str(b)).ratio()),
    }
    for measure, distance in distances.items():
        totals = [sum(distance(a, b) for b in values) for a in values]
        yield f"most alike by {measure}", totals
        yield f"least alike by {measure}", [-total for total in totals]


@pytest.mark.parametrize("difficulty", ["easy", "medium", "hard"])
@pytest.mark.parametrize("name", [name for name in GENERATED if kind(name).takes_options])
def test_no_blind_guess_wins(name, difficulty):
    wins = Counter()
    for seed in range(600):
        (problem,) = problems(name, count=1, seed=seed, form="choice", difficulty=difficulty)
        for strategy, scores in guesses(name, problem.question.options):
            wins[strategy] += (scores[problem.key[0]] == min(scores)) / scores.count(min(scores)) / 600
    assert wins.most_common(1)[0][1] <= 0.4, wins.most_common(3)


def test_at_most_one_table_can_be_ruled_out_by_its_first_cell():
    for problem in problems("next", "nextval", "failure", count=300, form="choice"):
        assert sum(option[0] == problem.answer[0] for option in problem.question.options) >= 3


@pytest.mark.parametrize("name", ["next", "nextval", "kmp-count", "mismatch", "substrings"])
def test_wrong_options_come_from_mistakes_first(name):
    taught = [
        sum(bool(mark(one, letter).mistakes) for letter in "ABCD") for one in problems(name, count=200, form="choice")
    ]
    assert min(taught) >= 1
    assert sum(taught) / 600 > 0.5
