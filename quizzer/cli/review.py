"""quizzer review"""

from random import Random

import click

from quizzer.cli.parts import Command, number, option
from quizzer.cli.practice import remembering, run
from quizzer.locales import Msg, Wording
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.study.review import DEFAULT_COUNT, due_problems, nothing_due


def command(t: Wording) -> click.Command:
    def review(count: int, plain: bool) -> None:
        settings, progress, notes = remembering(), Progress(), list[Msg]()
        if problems := due_problems(progress, count, Random(), notes):
            run(Practice(problems, progress), settings, t, plain, notes)
        else:
            click.echo(t.say(progress.trouble or nothing_due(progress)), err=progress.trouble is not None)

    count = number(t, "-n", "--count", default=DEFAULT_COUNT)
    count.help = t("cli.option.due-count", default=DEFAULT_COUNT)
    return Command(t, "review", review, [count, option(t, "--plain", is_flag=True)])
