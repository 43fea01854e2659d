"""quizzer export"""

import shutil
import signal
import sys
from contextlib import ExitStack
from tempfile import SpooledTemporaryFile
from typing import Any

import click

from quizzer import export as exporters
from quizzer.cli import words
from quizzer.cli.console import is_utf8, warn, warn_of_redirection
from quizzer.cli.parts import Checked, Command, force_option, number, one_of, option
from quizzer.cli.selecting import questions_of, selection_of, selection_options
from quizzer.errors import QuizzerError
from quizzer.export import words as export_words
from quizzer.export.job import ANSWERS, Job
from quizzer.files import typed_path
from quizzer.questions.inputs import Param
from quizzer.questions.typed import unquoted
from quizzer.tui import words as tui_words
from quizzer.wording import Phrase, Wording

_LONG = 200
"""An export of so many questions shows its progress on a terminal."""

_ABOUT = Phrase(
    "导出试卷，用于打印，或导入 Moodle、Canvas、Anki、学习通。\n\nquizzer export --papers 40 --title 第四章测验 -o quiz.docx\nquizzer export --kind next --form choice -n 50 -o moodle.xml\nquizzer export --mistakes --answers solutions -o mistakes.html",
    'Write questions to print, or for Moodle, Canvas, Anki or Chaoxing.\n\nquizzer export --papers 40 --title "Quiz 4" -o quiz.docx\nquizzer export --kind next --form choice -n 50 -o moodle.xml\nquizzer export --mistakes --answers solutions -o mistakes.html',
)


def command(t: Wording) -> click.Command:
    def export(output: str, papers: int, answers: str, title: str | None, force: bool, **given: Any) -> None:
        signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))  # so that a draft is removed
        name = given["format"] or ("json" if output == "-" else exporters.format_of(typed_path(output)))
        if output == "-" and name in exporters.BINARY and sys.stdout.isatty():
            raise QuizzerError(words.BINARY, format=name)
        job = Job(questions_of(selection_of(given)), t, papers, answers, unquoted(title or "") or title or "")
        with ExitStack() as stack:
            if job.total >= _LONG and sys.stderr.isatty():
                bar = click.progressbar(length=job.total, label=t(tui_words.PROGRESS), file=sys.stderr)
                stack.enter_context(bar)
                job.on_problem = lambda: bar.update(1)
            if output == "-":
                _print(job, name)
                warn_of_redirection(t)
            else:
                exporters.save(job, name, typed_path(output), force)
        warn(*job.notes())
        if output != "-":
            warn(t(tui_words.WRITTEN, path=output, count=job.total, seed=job.seed))
        elif given["seed"] is None and name != "json":
            warn(t(export_words.SEED, seed=job.seed))

    params = [
        *selection_options(t),
        option(
            t,
            "-o",
            "--output",
            required=True,
            metavar="FILE|-",
            type=click.Path(allow_dash=True, readable=False),
            help=Phrase(
                "输出文件；- 表示标准输出（供管道使用，保存请直接写文件名）。",
                "The file to write, or - for a pipe. To save, name the file; do not use >.",
            ),
        ),
        one_of(
            t,
            "--format",
            exporters.FORMATS,
            help=Phrase(
                "html、docx、pdf、markdown、moodle、qti、anki、chaoxing、json 或 yaml；默认按扩展名判断。",
                "html, docx, pdf, markdown, moodle, qti, anki, chaoxing, json or yaml. Default: by the file's ending.",
            ),
        ),
        number(
            t,
            "--papers",
            default=1,
            help=Phrase(
                "生成 N 份题型相同、难度相当、数据不同的试卷。",
                "Make N papers of the same kinds and effort, with different inputs.",
            ),
        ),
        one_of(
            t,
            "--answers",
            ANSWERS,
            default="key",
            help=Phrase(
                "附简明答案（默认）、不附答案，或附完整解析。",
                "A compact key (the default), no answers, or full solutions.",
            ),
        ),
        option(
            t,
            "--title",
            metavar="T",
            type=Checked(Param("--title", "string", most=200)),
            help=Phrase("试卷标题。", "The paper's title."),
        ),
        force_option(t),
    ]
    return Command(t, "export", _ABOUT, export, params)


def _print(job: Job, name: str) -> None:
    """Through a buffer, so that a failure half-way prints nothing."""
    job.ascii_only = not is_utf8()
    with SpooledTemporaryFile(2**24) as buffer:
        exporters.write(job, name, buffer)
        buffer.seek(0)
        shutil.copyfileobj(buffer, sys.stdout.buffer)
