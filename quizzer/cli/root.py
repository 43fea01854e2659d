"""The command that holds the others, and what becomes of an error."""

import errno
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from quizzer import __version__
from quizzer.cli import words
from quizzer.cli.console import prepare_streams, show_error, warn
from quizzer.cli.parts import Group, usage_trouble
from quizzer.errors import QuizzerError
from quizzer.language import Phrase, Wording
from quizzer.study.settings import language

COMMANDS = ("learn", "practice", "review", "exam", "stats", "solve", "code", "kinds", "export", "mark", "bank")

_ABOUT = Phrase(
    "数据结构“串”一章的练习工具：出题、判分、讲解。不带命令运行即进入主界面。\n\nquizzer\nquizzer practice --kind next --kind nextval\nquizzer solve next abaabc\nquizzer export --papers 40 -o quiz.docx",
    "Exam practice for the strings chapter: fresh questions, graded and explained. With no command, it opens the home screen.\n\nquizzer\nquizzer practice --kind next --kind nextval\nquizzer solve next abaabc\nquizzer export --papers 40 -o quiz.docx",
)


def _reader_left() -> int:
    """As after `| head`. Without somewhere to flush to, Python would complain as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or on_windows


class _Root(Group):
    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:  # click would answer with exit 1, which here means a wrong answer
            return _reader_left()

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__package__}.{cmd_name}").command(self.t)
        return command


def _asked_language(arguments: Sequence[str]) -> str | None:
    """Help is worded before click has parsed anything, so --lang is looked for first."""
    given = list(arguments[: arguments.index("--")] if "--" in arguments else arguments)
    pairs = zip(given, [*given[1:], ""], strict=False)
    asked = [after if word == "--lang" else word[7:] for word, after in pairs if word.partition("=")[0] == "--lang"]
    return asked[-1] if asked else None


def _root(t: Wording) -> click.Command:
    def home(version: bool) -> None:
        if version:
            click.echo(f"quizzer {__version__}")
            raise click.exceptions.Exit
        if click.get_current_context().invoked_subcommand is None:
            from quizzer.cli.practice import open_home

            open_home(t)

    version = click.Option(["--version"], is_flag=True, help=t(words.VERSION))
    return _Root(t, "quizzer", _ABOUT, home, [version], invoke_without_command=True)


def run(arguments: Sequence[str]) -> int:
    prepare_streams()
    t = Wording(language(_asked_language(arguments)))
    try:
        code = _root(t).main(list(arguments), "quizzer", standalone_mode=False, obj=_asked_language(arguments))
        sys.stdout.flush()
        return code if isinstance(code, int) else 0
    except QuizzerError as error:
        show_error(error, t)
    except click.UsageError as error:
        warn(usage_trouble(error, t))
    except (click.Abort, KeyboardInterrupt):
        return 130
    except OSError as error:
        if _is_closed_pipe(error):
            return _reader_left()
        warn(t(words.SYSTEM, reason=error))
    return 2
