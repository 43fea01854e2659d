"""Home, the notebook, review, statistics, exams and export, by pressing keys."""

import re
from pathlib import Path

import pytest

from quizzer.kinds import pose
from quizzer.sets.drawing import select
from quizzer.sets.selection import Selection
from quizzer.study.exam import Exam
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.study.settings import Settings
from quizzer.tui.launch import exam_place
from quizzer.tui.places import Export
from tests.support import ZH, problems, right_answer


def miss(clock):
    for problem, typed in (
        (pose("next", {"pattern": "abaabc"}), "-100112"),
        (pose("nextval", {"pattern": "aaaab"}), "00124"),
    ):
        Practice([problem], Progress(clock)).submit(typed)


def test_enter_starts_a_mix_and_the_summary_has_its_seed(drive):
    async def script(user):
        assert "1/10" in await user.press("enter")
        assert re.search(r"随机种子 \d+", await user.press(*["f3", "enter"] * 10))

    drive(script, t=ZH)


def test_choices_at_home_apply_and_are_remembered(drive):
    async def script(user):
        await user.press(*["down"] * 7, "left", "down", "right", "down", "down", "right", "down", "right")
        screen = await user.press("tab", "down", "space", "enter")
        assert "nextval 数组  |  困难" in screen and "nextval[0] = -1" in screen and "D. " in screen

    drive(script)
    assert Settings().values == {"lang": "zh", "base": 0, "difficulty": "hard", "adaptive": False}


def test_the_notebook(drive, clock):
    miss(clock)

    async def script(user):
        screen = await user.press("down", "down", "down", "enter")
        assert "you: -100112 | the other base" in screen and "nextval array (1)" in screen
        screen = await user.press("g", "down")
        assert "one hop only" in screen and "-100112" not in screen
        assert "already improved" in await user.press("enter", "enter")
        await user.press("escape")
        for days, said in (0, "right once"), (1, "has left your notebook"):
            clock.advance(days=days)
            await user.press("r")
            assert said in await user.type("00004", "enter")
            await user.press("enter", "enter")
        assert "all (1)" in user.screen

    drive(script)


def test_review_and_statistics(drive, clock):
    miss(clock)

    async def script(user):
        assert "2 due" in user.screen
        await user.press("down", "down", "enter")
        for _ in range(2):
            await user.type(right_answer(user.app.screen.practice.problem), "enter", "enter")
        assert "0 due" in await user.press("enter")
        assert "Nothing is due" in await user.press("enter")
        screen = await user.press("down", "down", "down", "enter")
        assert "4 answers, 50% right" in screen and "▄▄▄▄▄▄" in screen and "one hop only" in screen
        clock.advance(days=30)
        assert "2 due" in await user.press("escape")

    drive(script)


def sitting(asked=False, **selection):
    return lambda progress: exam_place(progress, select(Selection(seed=1, count=3, **selection)), 10, asked)


def test_an_exam_gives_no_feedback_until_it_is_handed_in(drive, clock):
    first, second, _ = problems("next", "slide", count=3)

    async def script(user):
        await user.type(right_answer(first), "enter", "x", "enter")
        assert "cannot be read" in user.screen
        screen = await user.press("f2", "tab")
        assert "1+ 2? [3]" in screen and "Correct" not in screen and not Progress().rows("SELECT * FROM attempts")
        await user.press("shift+tab", "backspace")
        user.sit(75)
        assert "Unanswered: 1. Flagged: 1" in await user.type(right_answer(second), "f4")
        assert "8:45 left" in await user.press("escape", "tab")
        screen = await user.press("f4", "enter")
        assert "Score: 4 / 6, in 1:15" in screen and "pattern matching" in screen
        assert "Not answered" in await user.press("down", "down", "enter")

    drive(script, sitting(kinds=("next", "slide")))
    assert Progress().notebook_size() == 1


def test_an_interrupted_exam_resumes_and_time_hands_it_in(drive, clock):
    async def interrupted(user):
        await user.press("b", "enter", "c")
        user.sit(4 * 60)
        await user.press("ctrl+c")

    async def resumed(user):
        assert "6:00 left" in user.screen
        screen = await user.press("enter")
        assert "2/3" in screen and "(*) C." in screen and "6:00 left" in screen
        await user.press("f1")
        user.sit(7 * 60)
        await user.pilot.pause(0.7)
        assert "Time ran out" in await user.press()
        assert "408 style" in await user.press("escape")

    drive(interrupted, sitting(form="choice"))
    clock.advance(days=2)
    drive(resumed, sitting(asked=True))
    assert Progress().rows("SELECT typed FROM attempts") == [("B",), ("C",), ("",)]


def test_exporting_the_selection(drive):
    Path("quiz.md").write_text("mine", "utf-8")

    async def script(user):
        await user.press("tab", "space", "tab", *["down"] * 6, "enter")
        assert "already exists" in await user.press("right", "right", "right", "enter")
        assert Path("quiz.md").read_text("utf-8") == "mine"
        await user.press("enter")
        await user.app.workers.wait_for_complete()
        assert "Wrote" in await user.press()

    drive(script)
    assert Path("quiz.md").read_text("utf-8").count("Write the next array") == 10


def test_a_damaged_file_is_said_and_practice_goes_on(drive, home):
    home.mkdir()
    (home / "progress.sqlite3").write_bytes(b"x" * 999)

    async def script(user):
        assert "damaged" in user.screen
        screen = await user.press("enter", "f3")
        assert "(not saving)" in screen and "Not answered" in screen

    drive(script)


def test_the_notebook_shows_an_attempt_as_it_was_asked(drive, cli):
    for options, key, typed in ("[right, other, mine]", "A", "C\n"), ("[mine, other, right]", "C", ""):
        Path("b.yaml").write_text(f"- {{id: q, kind: choice, prompt: p, options: {options}, answer: {key}}}", "utf-8")
        cli("bank", "add", "b.yaml", "--force"), cli("practice", "--bank=b", typed=typed)

    async def script(user):
        assert "you: mine" in await user.press("down", "down", "down", "enter")
        screen = await user.press("enter", "enter")
        assert "C. mine   <- yours" in screen and "Not right" in screen and "changed" not in screen

    drive(script)


def test_the_notebook_says_when_a_key_has_changed(drive, cli):
    for options, key, typed in ("[good, bad]", "B", "A\n"), ("[bad, good]", "B", ""):
        Path("b.yaml").write_text(f"- {{kind: choice, prompt: p, options: {options}, answer: {key}}}", "utf-8")
        cli("practice", "--bank=b.yaml", typed=typed)

    async def script(user):
        assert "you: good | key changed" in await user.press("down", "down", "down", "enter")
        screen = await user.press("enter", "enter")
        assert "A. good   <- yours, right" in screen and "now: B. good" in " ".join(screen.split())

    drive(script)


def test_a_paper_handed_in_elsewhere_ends_here_too(drive, clock):
    async def script(user):
        await user.press("b")
        Exam.unfinished(Progress(clock)).hand_in()
        assert "handed in from another window" in await user.press("enter")

    drive(script, sitting(form="choice"))
    assert Progress().rows("SELECT typed FROM attempts") == [("B",), ("",), ("",)]


@pytest.mark.parametrize(
    ("typed", "written"), [("week 4.2", "week 4.2.html"), ('"my quiz.md"', "my quiz.md"), ("", "quiz.html")]
)
def test_the_export_screen_takes_a_pasted_path_and_adds_an_ending(drive, typed, written):
    async def script(user):
        await user.press(*["down"] * 6, "enter", "tab", "tab", "end", "ctrl+u", *typed, "enter")
        await user.app.workers.wait_for_complete()

    drive(script)
    assert Path(written).read_text("utf-8").startswith("#" if written.endswith("md") else "<!DOCTYPE")


def test_a_bank_opened_from_home_goes_on_where_it_was_left(drive, cli):
    Path("long.yaml").write_text(
        "".join(f"- {{kind: true-false, prompt: Item{k}, answer: y}}\n" for k in range(3)), "utf-8"
    )
    cli("bank", "add", "long.yaml")
    cli("practice", "--bank=long", "--plain", typed="y\n")

    async def script(user):
        assert "Item1" in await user.press("tab", "end", "enter")

    drive(script)


def test_the_export_screen_takes_a_plan_and_shows_the_paper_that_it_writes(drive):
    async def script(user):
        user.app.go(Export(Selection(("next", "kmp-count"))))
        await user.press()
        await user.press("tab")
        assert "Did you mean blank" in await user.type("blnk=1", "f2")
        user.app.screen.plan.value = "worked=1x10"
        shown = await user.press("f2")
        pattern = re.search(r"'\w+'", shown)[0]
        assert "Problems (10 points each" in shown and pattern
        await user.press("escape", "enter")
        await user.app.workers.wait_for_complete()
        assert pattern in Path("quiz.html").read_text("utf-8") and await user.press("f4") != shown

    drive(script)
