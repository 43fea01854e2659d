import pytest
from textual import events

from quizzer.study.lessons import lessons
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.tui.places import Reading
from quizzer.tui.themes import THEMES
from tests.support import EN, ZH, problems, right_answer, sweep


async def paste(user, text):
    user.app.post_message(events.Paste(text))
    await user.press()
    await user.press("enter")


async def answer_rightly(user):
    problem = user.app.screen.practice.problem
    await (user.press(right_answer(problem)) if problem.options else paste(user, right_answer(problem)))
    return await user.press("enter")


@pytest.mark.parametrize("t", sweep([ZH], [ZH, EN]))
@pytest.mark.parametrize("lesson", sweep(lessons()[4:5], lessons()), ids=lambda lesson: lesson.name)
def test_every_lesson_to_its_end(drive, lesson, t):
    async def script(user):
        for _ in lesson.pages(t):
            assert user.app.screen.body.max_scroll_y == 0, user.screen
            await user.press("enter")
        assert t.pick(("例题 1/", "Example 1/")) in user.screen
        await user.press(*["right"] * lesson.walk(t).length)
        for _ in lesson.ending(t):
            assert user.app.screen.body.max_scroll_y == 0, user.screen
            await user.press("enter")
        working = user.app.screen.working
        for step in working.steps:
            await paste(user, step.shape.show(step.key, t))
        await user.press("enter")
        assert t.pick(("题型未通过", " to go")) in await user.press("enter")
        for _ in lesson.checks + lesson.skills:
            await answer_rightly(user)
        assert t.pick(("已通过第", "Passed. Lesson")) in user.screen
        assert f"●{t.pick(lesson.short)}" in await user.press("enter")

    drive(script, lambda progress: Reading(lesson), t)
    assert Progress().passed_lessons() == {lesson.name}


def test_a_new_student_is_pointed_to_the_first_lesson_and_may_go_straight_to_its_questions(drive):
    async def script(user):
        assert "Begin with Lesson 1" in user.screen
        assert "A string is a finite sequence" in await user.press("f2")
        await user.press("escape", "down", "enter", "f4")
        for _ in range(4):
            await answer_rightly(user)
        assert "1 of 9 passed" in await user.press("enter")
        assert "Go on with Lesson 2" in await user.press("escape")

    drive(script)


def test_the_light_theme_takes_effect_at_once_and_is_remembered(drive):
    def key_colours(user):
        segment = next(one for one in user.app.screen._compositor.render_strips()[-1] if one.text == "Enter")
        return segment.style.color.get_truecolor().hex, segment.style.bgcolor.get_truecolor().hex

    async def change(user):
        seen.append(key_colours(user))
        await user.press("end", "right")
        seen.append(key_colours(user))

    async def start_again(user):
        seen.append(key_colours(user))

    seen = []
    drive(change)
    drive(start_again)
    assert seen == [(THEMES[name].primary, THEMES[name].panel) for name in ("dark", "light", "light")]


def test_advice_puts_what_has_waited_before_the_next_lesson_and_is_whole(drive, clock):
    progress = Progress(clock)
    progress.pass_lesson("terms")
    Practice(problems("next", count=1), progress).give_up()

    async def script(user):
        assert "Go on with Lesson 2" in user.screen
        clock.advance(days=1)
        await user.pilot.resize_terminal(60, 24)
        screen = " ".join((await user.press("down", "enter", "escape")).split())
        assert "Review what is due (1), then Lesson 2: Storing a string [F2]" in screen
        assert "next array" in await user.press("f2")

    drive(script)
