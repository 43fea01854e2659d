from fractions import Fraction
from itertools import product
from random import Random

import pytest

from quizzer.kinds import GENERATED, kind, pose
from quizzer.questions.grading import mark
from quizzer.questions.model import thaw
from quizzer.questions.options import as_choice
from tests import guessing
from tests.definitions import next0, nextval0
from tests.support import problems, sweep


def choices(name, count, **more):
    """Each from a seed of its own, as a student meets them."""
    for seed in range(count):
        (one,) = problems(name, count=1, seed=seed, form="choice", **more)
        asked = {"kind": name, "base": one.base, "inputs": thaw(one.question.inputs)}
        yield asked | {"options": thaw(one.options), "answer": thaw(one.options[one.key[0]])}


@pytest.mark.parametrize("base", sweep([1], [1, 0]))
@pytest.mark.parametrize("difficulty", sweep(["medium"], ["easy", "medium", "hard"]))
@pytest.mark.parametrize("name", [name for name in GENERATED if kind(name).takes_options][:: sweep(4, 1)])
def test_no_blind_guess_wins(name, difficulty, base):
    if kind(name).topic == "code" and not sweep(False, difficulty == "medium"):
        pytest.skip("each option is run, so code is tried at one difficulty, and only in the whole sweep")
    is_near_the_bound = kind(name).topic == "tables" and difficulty == "easy"  # 500 would hide a point or two
    questions = list(choices(name, 3000 if is_near_the_bound else 500, difficulty=difficulty, base=base))
    best = guessing.wins(questions).most_common(3)
    assert best[0][1] <= 0.35, best
    for question in questions:
        options = question["options"]
        assert all(guessing.could_be(question, option) for option in options), question
        if isinstance(options[0], int) or name in ("density", "bf-bound"):
            assert options == sorted(options, key=Fraction)


@pytest.mark.parametrize(("name", "table"), [("next", next0), ("nextval", nextval0)])
def test_every_wrong_table_is_the_real_table_of_some_pattern(name, table):
    real = {tuple(table("a" + "".join(rest))) for m in (3, 4, 5) for rest in product("abcd", repeat=m)}
    assert all(
        tuple(one) in real for question in choices(name, 150, difficulty="easy", base=0) for one in question["options"]
    )


@pytest.mark.parametrize("name", ["next", "failure", "kmp-count", "mismatch", "substrings"])
def test_wrong_options_come_from_mistakes_first(name):
    given = problems(name, count=200, form="choice")
    assert sum(bool(mark(one, letter).mistakes) for one in given for letter in "ABCD") / 600 > 0.3


def test_a_problem_too_small_for_four_possible_answers_still_gets_options():
    for problem in pose("next", {"pattern": "aab"}), pose("bf-bound", {"n": 9, "m": 3, "case": "best"}):
        assert len(set(as_choice(problem, Random(0)).options)) == 4


def test_a_gap_in_which_most_slips_do_no_harm_still_gets_options():
    problem = pose("code-blank", {"routine": "virus", "storage": "array", "names": "uvwST", "gaps": "1"}, 0)
    for seed in range(sweep(3, 40)):
        asked = as_choice(problem, Random(seed))
        assert sorted(problem.credit(option) for option in asked.options) == [0, 0, 0, 1]
