"""quizzer review"""

from random import Random

import click

from quizzer.cli.parts import Command, number, plain_option
from quizzer.cli.practice import remembering, run
from quizzer.language import Msg, Phrase, Wording
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.study.review import DEFAULT_COUNT, due_problems, nothing_due

_ABOUT = Phrase(
    "复习到期的内容，针对你犯过的错误出新题。\n\nquizzer review -n 5",
    "Review what is due, with fresh questions aimed at your own mistakes.\n\nquizzer review -n 5",
)


def command(t: Wording) -> click.Command:
    def review(count: int, plain: bool) -> None:
        settings, progress, notes = remembering(), Progress(), list[Msg]()
        if problems := due_problems(progress, count, Random(), notes):
            run(Practice(problems, progress), settings, t, plain, notes)
        else:
            click.echo(t.say(progress.trouble or nothing_due(progress)), err=progress.trouble is not None)

    count = number(
        t,
        "-n",
        "--count",
        default=DEFAULT_COUNT,
        help=Phrase(f"最多复习几项，默认 {DEFAULT_COUNT}。", f"At most so many. Default: {DEFAULT_COUNT}."),
    )
    return Command(t, "review", _ABOUT, review, [count, plain_option(t)])
