"""Results to standard output, messages to standard error, in whatever encoding the console has."""

import json
import os
import sys
from collections.abc import Iterable
from io import TextIOWrapper

from quizzer.cli import words
from quizzer.documents.blocks import Block
from quizzer.documents.layout import plain
from quizzer.errors import QuizzerError
from quizzer.language import Wording


def prepare_streams() -> None:
    """A character that the console lacks is shown as an escape, and is never a crash."""
    for stream, errors in (sys.stdout, "backslashreplace"), (sys.stderr, "backslashreplace"), (sys.stdin, "replace"):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(errors=errors)


def terminal_width() -> int | None:
    """None if output does not go to a terminal. On Windows NUL claims to be one, but has no size."""
    try:
        return (os.get_terminal_size(sys.stdout.fileno()).columns or 80) if sys.stdout.isatty() else None
    except OSError:
        return None


def _keyboard() -> bool:
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    if os.name == "nt" and sys.platform == "win32":  # there NUL claims to be a terminal too
        import ctypes
        import msvcrt

        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdin.fileno()))
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))
    return True


def interactive() -> bool:
    return terminal_width() is not None and _keyboard() and os.environ.get("TERM") != "dumb"


def warn_of_redirection(t: Wording) -> None:
    """Whether PowerShell's > or a program reads the output cannot be told from here."""
    if sys.platform == "win32" and not sys.stdout.isatty():
        warn(t(words.REDIRECTED))


def is_utf8() -> bool:
    return sys.stdout.encoding.lower().replace("-", "") == "utf8"


def show(blocks: Iterable[Block]) -> None:
    """On a terminal, paragraphs are wrapped to it; in a pipe, each stays on one line."""
    columns = terminal_width()
    print(plain(blocks, min(columns or 80, 100) - 1, fill=columns is not None), flush=True)


def show_json(data: object) -> None:
    print(json.dumps(data, ensure_ascii=not is_utf8()))


def warn(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def show_error(error: QuizzerError, t: Wording) -> None:
    warn(*error.details(t), t.say(error.message))
