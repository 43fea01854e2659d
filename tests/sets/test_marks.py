from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizzer.errors import QuizzerError
from quizzer.sets.marks import shared, step_marks
from quizzer.sets.papers import papers
from quizzer.sets.selection import Selection, select


@given(st.lists(st.sampled_from([1, 2, 3, 3.5, 7, 12.3]), min_size=1, max_size=30), st.integers(0, 200))
def test_shares_are_whole_add_up_and_follow_effort(weights, extra):
    shares = shared(len(weights) + extra, weights)
    assert sum(shares) == len(weights) + extra and min(shares) >= 1
    pairs = list(zip(weights, shares, strict=True))
    assert all(one <= other for light, one in pairs for heavy, other in pairs if light < heavy)


@given(st.sampled_from([0.25, 0.5, 1, 1.5, 2, 3, 7, 7.25, 20]), st.integers(1, 28), st.booleans())
def test_the_marks_of_the_steps_add_up(points, steps, evenly):
    runs = step_marks(points, steps, evenly)
    assert [k for run, _ in runs for k in run] == list(range(steps))
    assert sum(mark for _, mark in runs) == points and all(mark > 0 for _, mark in runs)


def test_a_total_keeps_a_bank_s_points_and_is_alike_on_every_paper():
    Path("b.yaml").write_text(
        "- {kind: next-nextval, generate: 1, length: 14}\n- {kind: true-false, prompt: x, answer: y}\n"
        "- {kind: kmp-count, generate: 1, points: 7}",
        "utf-8",
    )

    def points(total):
        return [[one.points for one in paper] for paper in papers(select(Selection(banks=("b.yaml",))), 3, total=total)]

    first, *others = points(100)
    assert others == [first, first] and sum(first) == 100 and first[2] == 7 and first[0] > 5 * first[1]
    with pytest.raises(QuizzerError, match="own points come to 7"):
        points(8)
