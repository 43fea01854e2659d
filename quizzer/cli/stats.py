"""quizzer stats"""

import click

from quizzer.cli.console import show, show_json, warn
from quizzer.cli.parts import Command, json_option
from quizzer.language import Phrase, Wording
from quizzer.study.progress import Progress
from quizzer.study.stats import statistics, stats_blocks

_ABOUT = Phrase(
    "查看掌握程度、常犯的错误和下一步建议。\n\nquizzer stats",
    "Show your mastery, your frequent mistakes and what to practise next.\n\nquizzer stats",
)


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
            show(stats_blocks(found, progress, t))
        return 0

    return Command(t, "stats", _ABOUT, stats, [json_option(t)])
