from datetime import timedelta
from pathlib import Path

import pytest

from quizzer.sets.drawing import select
from quizzer.sets.selection import Selection
from quizzer.study.exam import Exam
from quizzer.study.progress import Progress


def start(clock, **more):
    return Exam.start(Progress(clock), Exam.paper(select(Selection(seed=1, count=3, form="choice", **more))))


def stored():
    return [typed for (typed,) in Progress().rows("SELECT typed FROM attempts")]


def test_two_windows_share_their_answers_and_hand_in_once(clock):
    one = start(clock)
    other = Exam.unfinished(Progress(clock))
    one.answer("A")
    other.go(1), other.answer("B"), one.save(), other.save()
    one.hand_in()
    other.answer("C"), other.hand_in()
    assert stored() == [attempt.typed for attempt in other.attempts] == ["A", "B", ""]
    assert (one.handed_in_elsewhere, other.handed_in_elsewhere) == (False, True)
    assert Exam.unfinished(Progress(clock)) is None


def test_a_window_goes_on_saving_when_another_starts_afresh(clock):
    one = start(clock)
    other = start(clock)
    one.answer("D")
    assert len(one.notes) == 1
    other.hand_in()
    assert Exam.unfinished(Progress(clock)).answers == ["D", "", ""]
    one.hand_in()
    assert stored() == ["", "", "", "D", "", ""]


@pytest.mark.parametrize("hours", [-5, 5])
def test_setting_the_system_clock_takes_no_time(clock, hours):
    exam = start(clock)
    clock.now += timedelta(hours=hours)
    clock.advance(seconds=1)
    assert exam.tick() == 359


def test_a_closed_lid_takes_a_few_seconds_at_most(clock):
    exam = start(clock)
    clock.advance(hours=2)
    assert exam.tick() >= 355


def test_a_key_corrected_during_a_paused_exam_counts(clock):
    Path("b.yaml").write_text("- {kind: choice, prompt: p, options: [x, y], answer: A}", "utf-8")
    start(clock, banks=("b.yaml",)).answer("B")
    Path("b.yaml").write_text("- {kind: choice, prompt: p, options: [y, x], answer: A}", "utf-8")
    exam = Exam.unfinished(Progress(clock))
    exam.hand_in()
    assert exam.attempts[0].grade.verdict == "correct" and len(exam.notes) == 1
