"""quizzer exam"""

from typing import Any

import click

from quizzer.cli import words
from quizzer.cli.console import interactive
from quizzer.cli.parts import Command, minutes_of, option
from quizzer.cli.practice import remembering
from quizzer.cli.selecting import questions_of, selection_of, selection_options
from quizzer.errors import QuizzerError
from quizzer.language import Phrase, Wording
from quizzer.study.progress import Progress

_ABOUT = Phrase(
    "限时模拟考试，不指定题目或种子时为 408 风格的选择题；中断后可以继续。\n\nquizzer exam\nquizzer exam --kind next --kind nextval -n 8 --minutes 15",
    "Sit a timed paper: with no selection or seed, in the 408 style. An interrupted one resumes.\n\nquizzer exam\nquizzer exam --kind next --kind nextval -n 8 --minutes 15",
)


def command(t: Wording) -> click.Command:
    def exam(minutes: str | None, **given: Any) -> None:
        allowed = minutes_of(minutes)
        selection = selection_of(given)
        if not selection.narrowed and selection.seed is None and given["form"] is None and given["style"] is None:
            selection = selection._replace(form="choice", style="408")  # a seed must give what practice gives
        questions = questions_of(selection)
        if not interactive():
            raise QuizzerError(words.EXAM_NEEDS_TERMINAL)
        from quizzer.tui.app import Quizzer
        from quizzer.tui.launch import exam_place
        from quizzer.tui.session import Session

        progress = Progress()
        asked = minutes is not None or any(value not in (None, False, ()) for value in given.values())
        first = exam_place(progress, questions, allowed, asked)
        Quizzer(Session(t, progress, remembering(), questions.notes), first).open()

    return Command(
        t,
        "exam",
        _ABOUT,
        exam,
        [
            *selection_options(t),
            option(
                t,
                "--minutes",
                metavar="M",
                help=Phrase("考试时长（分钟），默认每题 2 分钟。", "The time allowed. Default: 2 minutes a question."),
            ),
        ],
    )
