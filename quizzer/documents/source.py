"""A file's bytes, within the limits."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile

from quizzer import limits
from quizzer.banks.decoding import decode
from quizzer.banks.loader import read_bytes
from quizzer.banks.model import Refusal
from quizzer.banks.sorts import sort_of
from quizzer.documents import words
from quizzer.errors import QuizzerError

_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, SyntaxError, RuntimeError, OSError, LookupError)


class Source(NamedTuple):
    path: Path
    data: bytes
    sort: str

    @classmethod
    def read(cls, path: Path) -> "Source":
        data = read_bytes(path)
        if len(data) > limits.FILE_MEGABYTES * 2**20:
            raise QuizzerError(words.TOO_BIG, path=path, limit=limits.FILE_MEGABYTES)
        return cls(path, data, sort_of(data, path.suffix))

    def text(self) -> str:
        try:
            return decode(self.data)
        except Refusal as refusal:
            line, message = refusal.fault
            raise QuizzerError(words.ABOUT_FILE, path=f"{self.path}:{line}", what=message) from None

    @contextmanager
    def archive(self) -> Iterator[ZipFile]:
        """Whatever goes wrong while its parts are read is put down to damage."""
        try:
            with ZipFile(BytesIO(self.data)) as archive:
                if sum(part.file_size for part in archive.infolist()) > limits.UNZIPPED_MEGABYTES * 2**20:
                    raise QuizzerError(words.TOO_BIG_UNZIPPED, path=self.path, limit=limits.UNZIPPED_MEGABYTES)
                yield archive
        except QuizzerError:
            raise
        except _DAMAGE:
            raise QuizzerError(words.DAMAGED, path=self.path) from None
