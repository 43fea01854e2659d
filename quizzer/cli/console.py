"""Results to standard output, messages to standard error, in whatever encoding the console has."""

import json
import os
import sys
from collections.abc import Iterable
from io import TextIOWrapper

from quizzer.errors import QuizzerError
from quizzer.locales import Wording
from quizzer.questions.blocks import Block
from quizzer.questions.layout import plain


def prepare_streams() -> None:
    """A character that the console lacks is shown as an escape, and is never a crash."""
    for stream, errors in (sys.stdout, "backslashreplace"), (sys.stderr, "backslashreplace"), (sys.stdin, "replace"):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors=errors)


def interactive() -> bool:
    return bool(sys.stdin and sys.stdin.isatty() and sys.stdout.isatty() and os.environ.get("TERM") != "dumb")


def is_utf8() -> bool:
    return sys.stdout.encoding.lower().replace("-", "") == "utf8"


def show(blocks: Iterable[Block]) -> None:
    """On a terminal, paragraphs are wrapped to it; in a pipe, each stays on one line."""
    terminal = sys.stdout.isatty()
    columns = os.get_terminal_size().columns if terminal else 0
    print(plain(blocks, min(columns or 80, 100) - 1, fill=terminal), flush=True)


def show_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=not is_utf8()))


def warn(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def show_error(error: QuizzerError, t: Wording) -> None:
    warn(*error.details(t), t.say(error.message))
