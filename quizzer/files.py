"""The data folder, paths as people type them, and writing a file whole or not at all."""

import os
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from quizzer import words
from quizzer.errors import QuizzerError

_QUOTES = ('""', "''", "“”", "‘’")
_IN_MEMORY = 2**24
_REPLACE_TRIES = 5
"""On Windows a virus scanner or an indexer holds a new file for a moment."""


def data_folder() -> Path:
    if home := os.environ.get("QUIZZER_HOME"):
        return typed_path(home)
    from platformdirs import user_data_path

    return user_data_path("quizzer", appauthor=False)


def typed_path(text: str) -> Path:
    """Command Prompt expands no ~ and keeps single quotes, and Explorer's "Copy as path" adds double ones."""
    if os.path.lexists(text):
        return Path(text)
    text = text.strip().removeprefix("\u202a")  # which Explorer's Properties page puts before a path
    if len(text) > 2 and text[0] + text[-1] in _QUOTES:
        text = text[1:-1]
    return Path(os.path.expanduser(text))


def typed_paths(text: str) -> list[Path]:
    """No Windows shell expands * or ?. A pattern that matches nothing is kept, to be named in the error."""
    path = typed_path(text)
    if os.path.lexists(path) or not {"*", "?"} & set(text):
        return [path]
    from glob import glob

    return [Path(name) for name in sorted(glob(str(path).replace("[", "[[]")))] or [path]


def as_on_disk(path: Path) -> Path:
    """Where Week4.yaml and week4.yaml are one file, the spelling that its folder lists."""
    with suppress(OSError):
        alike = [path.with_name(name) for name in os.listdir(path.parent) if name.casefold() == path.name.casefold()]
        for other in sorted(alike, key=lambda one: (one.is_symlink(), one.name)):
            if other.samefile(path):
                return other
    return path


def check_target(path: Path, force: bool, sources: Iterable[Path] = ()) -> None:
    """Not even `force` replaces a file that is being read."""
    if os.path.exists(path) and any(os.path.exists(one) and os.path.samefile(one, path) for one in sources):
        raise QuizzerError(words.IS_SOURCE, path=path)
    if os.path.isdir(path):
        raise QuizzerError(words.IS_FOLDER, path=path)
    if os.path.exists(path) and not force:
        raise QuizzerError(words.EXISTS, path=path)
    if not os.path.isdir(path.parent):
        raise QuizzerError(words.NO_FOLDER, path=path.parent)


@contextmanager
def whole_file(path: Path, force: bool) -> Iterator[IO[bytes]]:
    """What the block writes reaches `path` only if it ends well. Until then it has no name, so a kill leaves none."""
    from tempfile import SpooledTemporaryFile

    check_target(path, force)
    try:
        with SpooledTemporaryFile(_IN_MEMORY) as content:
            yield content
            content.seek(0)
            _put(content, path)
    except OSError as error:
        key = words.IN_USE if isinstance(error, PermissionError) else words.CANNOT_WRITE
        raise QuizzerError(key, path=path, reason=error.strerror or error) from None


def _put(content: IO[bytes], path: Path) -> None:
    import shutil

    if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
        with path.open("wb") as stream:
            shutil.copyfileobj(content, stream)
        return
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".quizzer-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            with suppress(OSError):  # there may be no file yet, or no modes on this drive
                shutil.copymode(target, draft)
            shutil.copyfileobj(content, stream)
            stream.flush()
            os.fsync(stream.fileno())
        _replace(draft, target)
    finally:
        if draft.exists():
            with suppress(OSError):
                draft.chmod(0o600)  # Windows will not delete a read-only file
            draft.unlink()


def _replace(draft: Path, target: Path) -> None:
    for _ in range(_REPLACE_TRIES - 1):
        with suppress(PermissionError):
            os.replace(draft, target)
            return
        time.sleep(0.1)
    os.replace(draft, target)
