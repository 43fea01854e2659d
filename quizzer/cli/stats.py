"""quizzer stats"""

import click

from quizzer.cli.console import show, show_json, warn
from quizzer.cli.parts import Command, option
from quizzer.locales import Wording
from quizzer.study.progress import Progress
from quizzer.study.stats import statistics, stats_blocks


def command(t: Wording) -> click.Command:
    def stats(json: bool) -> int:
        progress = Progress(writing=False)
        found = statistics(progress)
        if progress.trouble:
            warn(t.say(progress.trouble))
        if progress.database.lost:  # zeros would be a lie
            return 2
        if json:
            show_json(found)
        else:
            show(stats_blocks(found, t))
        return 0

    return Command(t, "stats", stats, [option(t, "--json", is_flag=True)])
