"""quizzer export"""

import shutil
import signal
import sys
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import Any

import click

from quizzer import export as exporters
from quizzer.cli.console import is_utf8, warn, warn_of_redirection
from quizzer.cli.parts import Checked, Command, number, one_of, option
from quizzer.cli.selecting import questions_of, selection_of, selection_options
from quizzer.errors import QuizzerError
from quizzer.export.job import ANSWERS, Job
from quizzer.files import typed_path
from quizzer.locales import Wording
from quizzer.questions.inputs import Param
from quizzer.questions.typed import unquoted

_LONG = 200
"""An export of so many questions shows its progress on a terminal."""


def command(t: Wording) -> click.Command:
    def export(output: str, papers: int, answers: str, title: str | None, force: bool, **given: Any) -> None:
        signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))  # so that a draft is removed
        name = given["format"] or ("json" if output == "-" else exporters.format_of(typed_path(output)))
        if output == "-" and name in exporters.BINARY and sys.stdout.isatty():
            raise QuizzerError("export.binary", format=name)
        job = Job(questions_of(selection_of(given)), t, papers, answers, unquoted(title or "") or title or "")
        with ExitStack() as stack:
            if job.total >= _LONG and sys.stderr.isatty():
                bar = click.progressbar(length=job.total, label=t("export.progress"), file=sys.stderr)
                stack.enter_context(bar)
                job.on_problem = lambda: bar.update(1)
            if output == "-":
                _print(job, name)
                warn_of_redirection(t)
            else:
                exporters.save(job, name, typed_path(output), force)
        warn(*job.notes())
        if output != "-":
            warn(t("export.written", path=output, count=job.total, seed=job.seed))
        elif given["seed"] is None and name != "json":
            warn(t("export.seed", seed=job.seed))

    params = [
        *selection_options(t),
        option(t, "-o", "--output", required=True, metavar="FILE|-", type=click.Path(allow_dash=True, readable=False)),
        one_of(t, "--format", exporters.FORMATS),
        number(t, "--papers", default=1),
        one_of(t, "--answers", ANSWERS, default="key"),
        option(t, "--title", metavar="T", type=Checked(Param("--title", "string", most=200))),
        option(t, "--force", is_flag=True),
    ]
    return Command(t, "export", export, params)


def _print(job: Job, name: str) -> None:
    """Through a buffer, so that a failure half-way prints nothing."""
    job.ascii_only = not is_utf8()
    with SpooledTemporaryFile(2**24) as buffer:
        exporters.write(job, name, buffer)
        buffer.seek(0)
        shutil.copyfileobj(buffer, sys.stdout.buffer)
