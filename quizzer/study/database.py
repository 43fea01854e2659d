"""The progress file: opening it, transactions, and carrying on in memory when it cannot be used."""

import os
import sqlite3
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from quizzer.locales import Msg

T = TypeVar("T")
VERSION = 1
_APPLICATION = 0x5155495A  # "QUIZ"


class Unusable(Exception):
    """Its argument is the wording's key."""


class Database:
    """After any trouble the file is left alone for good, and `trouble` says why."""

    def __init__(self, path: Path, writing: bool, file: bool) -> None:
        self.path = path
        self.trouble: Msg | None = None
        self.lost = False
        """Whether the trouble also hides what was stored."""
        self._checked = False
        self._link = _memory()
        try:
            if file and (writing or path.exists()):
                self._open(writing)
        except (sqlite3.Error, OSError, Unusable) as error:
            self._give_up(error)

    def _open(self, writing: bool) -> None:
        path = self.path
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not writing and not path.stat().st_size:
            return
        modes = [one.stat().st_mode & 0o200 and os.access(one, os.W_OK) for one in (path, path.parent) if one.exists()]
        if not all(modes) and not path.exists():
            raise Unusable("read-only")
        self._link.close()
        self._link = link = _connect(f"{path.resolve().as_uri()}?mode={'rwc' if all(modes) else 'ro'}")
        if not link.execute("SELECT count(*) FROM sqlite_master").fetchone()[0]:
            _create(link)
        version, application = link.execute("SELECT * FROM pragma_user_version, pragma_application_id").fetchone()
        if version > VERSION:
            raise Unusable("newer")
        if (version, application) != (VERSION, _APPLICATION):
            raise Unusable("damaged")
        if writing and not all(modes):
            raise Unusable("read-only")

    def _give_up(self, error: Exception) -> None:
        name = getattr(error, "sqlite_errorname", "")
        if isinstance(error, Unusable):
            key = str(error)
        elif isinstance(error, OSError) or any(word in name for word in ("READONLY", "CANTOPEN", "FULL", "IOERR")):
            key = "read-only"
        else:
            key = "busy" if "BUSY" in name else "damaged"
        self.trouble, self.lost = Msg(f"study.{key}", path=self.path), key != "read-only"
        old, self._link = self._link, _memory()
        try:
            if not self.lost:
                old.backup(self._link)  # what was stored can still be looked at
        except sqlite3.Error:
            self._link = _memory()
        old.close()

    def check(self) -> None:
        """Look for damage anywhere in the file, once, before the first write. Its cost grows with the file."""
        if not self._checked:
            self._checked = True
            if self.read(lambda link: link.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
                self._give_up(Unusable("damaged"))

    def read(self, query: Callable[[sqlite3.Connection], T]) -> T:
        try:
            return query(self._link)
        except (sqlite3.Error, ValueError, TypeError, KeyError) as error:  # the last three from damaged JSON
            self._give_up(error)
            return query(self._link)

    def write(self, change: Callable[[sqlite3.Connection], T]) -> T:
        """Run `change` as one transaction, and return only when it is on disk."""

        def transaction(link: sqlite3.Connection) -> T:
            with link:
                link.execute("BEGIN IMMEDIATE")
                return change(link)

        self.check()
        return self.read(transaction)

    def close(self) -> None:
        self._link.close()


def _connect(uri: str) -> sqlite3.Connection:
    return sqlite3.connect(uri, uri=True, timeout=15, isolation_level=None)


def _create(link: sqlite3.Connection) -> None:
    script = Path(__file__).with_name("schema.sql").read_text("utf-8")
    marks = f"PRAGMA user_version = {VERSION}; PRAGMA application_id = {_APPLICATION};"
    try:
        link.executescript(f"BEGIN IMMEDIATE; {script} {marks} COMMIT;")
    except sqlite3.OperationalError as error:
        link.rollback()
        if "already exists" not in str(error):  # another practice, started at the same moment, got there first
            raise


def _memory() -> sqlite3.Connection:
    link = _connect("file::memory:")
    _create(link)
    return link
