"""quizzer exam"""

import re
from typing import Any

import click

from quizzer.cli.console import interactive
from quizzer.cli.parts import Command, option
from quizzer.cli.practice import remembering
from quizzer.cli.selecting import questions_of, selection_of, selection_options
from quizzer.errors import QuizzerError
from quizzer.locales import Wording
from quizzer.study.progress import Progress


def command(t: Wording) -> click.Command:
    def exam(minutes: str | None, **given: Any) -> None:
        if minutes is not None and not (re.fullmatch(r"[0-9]{0,4}\.?[0-9]+", minutes) and float(minutes)):
            raise QuizzerError("cli.minutes", value=minutes[:20])
        selection = selection_of(given)
        if not selection.narrowed and selection.seed is None and given["form"] is None:
            selection = selection._replace(form="choice")  # the 408 style; a seed must give what practice gives
        questions = questions_of(selection)
        if not interactive():
            raise QuizzerError("cli.exam-needs-terminal")
        from quizzer.tui.app import Quizzer
        from quizzer.tui.exam import open_exam

        progress, asked = (
            Progress(),
            minutes is not None or any(value not in (None, False, ()) for value in given.values()),
        )
        first = open_exam(progress, questions, float(minutes) if minutes else None, asked)
        Quizzer(t, progress, remembering(), first, questions.notes).open()

    return Command(t, "exam", exam, [*selection_options(t), option(t, "--minutes", metavar="M")])
