"""quizzer practice, and quizzer alone."""

from collections.abc import Iterable
from typing import Any

import click

from quizzer.cli.console import interactive, show, warn
from quizzer.cli.parts import Command, option
from quizzer.cli.plain import run_plain
from quizzer.cli.selecting import questions_of, selection_of, selection_options
from quizzer.locales import Msg, Wording
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.study.selection import Selection, select
from quizzer.study.settings import Settings


def command(t: Wording) -> click.Command:
    def practice(plain: bool, **given: Any) -> None:
        settings = remembering()
        saved = {"base": settings.base, "difficulty": settings.difficulty} if given["seed"] is None else {}
        questions = questions_of(selection_of(given, **saved))
        settings.remember(base=given["base"] and int(given["base"]), difficulty=given["difficulty"])
        adaptive = given["seed"] is None and given["difficulty"] is None
        run(Practice(questions, Progress(), settings if adaptive else None), settings, t, plain)

    return Command(t, "practice", practice, [*selection_options(t), option(t, "--plain", is_flag=True)])


def remembering() -> Settings:
    """The settings, with --lang saved in them if it was given."""
    settings, asked = Settings(), click.get_current_context().obj
    settings.remember(lang=asked and asked.lower())
    return settings


def run(practice: Practice, settings: Settings, t: Wording, plain: bool, notes: Iterable[Msg] = ()) -> None:
    notes = [*notes, *(practice.questions.notes if practice.questions else ()), *filter(None, [settings.trouble])]
    if plain or not interactive():
        warn(*map(t.say, notes))
        run_plain(practice, t)
    else:
        from quizzer.tui.app import Quizzer
        from quizzer.tui.practice import PracticeScreen

        Quizzer(t, practice.progress, settings, lambda: PracticeScreen(practice), notes).open()
        show(practice.summary(t)[:2])  # the score and the seed stay on the terminal


def open_home(t: Wording) -> None:
    settings = remembering()
    if interactive():
        from quizzer.tui.app import Quizzer

        Quizzer(t, Progress(), settings, notes=filter(None, [settings.trouble])).open()
    else:
        questions = select(Selection(base=settings.base, difficulty=settings.difficulty))
        run(Practice(questions, Progress(), settings), settings, t, plain=True)
