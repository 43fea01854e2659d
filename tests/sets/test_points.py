import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizzer.errors import QuizzerError
from quizzer.questions.working import steps_of
from quizzer.sets.drawing import select
from quizzer.sets.papers import draw_papers
from quizzer.sets.points import shared, step_marks
from quizzer.sets.selection import Selection
from tests.support import EN, problems


@given(st.lists(st.sampled_from([1, 2, 3, 3.5, 7, 12.3]), min_size=1, max_size=30), st.integers(0, 200))
def test_shares_are_whole_add_up_and_follow_effort(weights, extra):
    shares = shared(len(weights) + extra, weights)
    assert sum(shares) == len(weights) + extra and min(shares) >= 1
    pairs = list(zip(weights, shares, strict=True))
    assert all(one <= other for light, one in pairs for heavy, other in pairs if light < heavy)


@pytest.mark.parametrize("points", [0.25, 1, 1.5, 3, 7, 7.25, 10, 20])
def test_the_marks_of_the_steps_add_up_and_follow_the_work(points):
    for problem in problems("kmp-count", "bf-count", "passes", "invent", count=24):
        runs = step_marks(points, steps_of(problem, EN))
        assert sum(mark for _, mark in runs) == pytest.approx(points) and all(mark > 0 for _, mark in runs)
        assert not any("The first comparison is at" in step.because for run, _ in runs for step in run)
        tables = [mark for run, mark in runs if re.match(r"next(val)? is", run[0].because)]
        moves = [mark for run, mark in runs if not re.match(r"next(val)? is", run[0].because)]
        assert not tables or min(tables) >= max(moves)


def test_a_total_keeps_a_bank_s_points_and_is_alike_on_every_paper():
    Path("b.yaml").write_text(
        "- {kind: next-nextval, generate: 1, length: 14}\n- {kind: true-false, prompt: x, answer: y}\n"
        "- {kind: kmp-count, generate: 1, points: 7}",
        "utf-8",
    )

    def points(total):
        return [
            [one.points for one in paper]
            for paper in draw_papers(select(Selection(banks=("b.yaml",))), 3, total=total).each
        ]

    first, *others = points(100)
    assert others == [first, first] and sum(first) == 100 and first[2] == 7 and first[0] > 5 * first[1]
    with pytest.raises(QuizzerError, match="own points come to 7"):
        points(8)
