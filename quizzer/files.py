"""Private. The data folder, and writing a file whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from quizzer.errors import QuizzerError


def data_folder() -> Path:
    if home := os.environ.get("QUIZZER_HOME"):
        return Path(home).expanduser()
    from platformdirs import user_data_path

    return user_data_path("quizzer", appauthor=False)


@contextmanager
def whole_file(path: Path, force: bool) -> Iterator[IO[bytes]]:
    """Write beside `path`, and move into place only if the block ends well."""
    try:
        if path.is_dir():
            raise QuizzerError("cli.is-folder", path=path)
        if path.exists() and not force:
            raise QuizzerError("cli.exists", path=path)
        if not path.parent.is_dir():
            raise QuizzerError("cli.no-folder", path=path.parent)
        if path.exists() and not path.is_file():  # a device or a pipe must not be replaced
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()
        draft = target.with_name(f".quizzer-{os.urandom(6).hex()}.part")
        try:
            with draft.open("xb") as stream:
                yield stream
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise QuizzerError("cli.cannot-write", path=path, reason=error.strerror) from None
