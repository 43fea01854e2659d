"""The progress file: opening it, transactions, and carrying on in memory when it cannot be used."""

import os
import sqlite3
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from quizzer.language import Msg
from quizzer.study import words

T = TypeVar("T")
VERSION = 3
"""schema/N.sql takes a file from version N - 1 to N. A released script is never edited."""
_APPLICATION = 0x5155495A  # "QUIZ"


class Unusable(Exception):
    """Its argument is the Phrase that says why."""


class Database:
    """After any trouble the file is left alone for good, and `trouble` says why."""

    def __init__(self, path: Path, writing: bool, file: bool) -> None:
        self.path = path
        self.trouble: Msg | None = None
        self.lost = False
        """Whether the trouble also hides what was stored."""
        self._checked = False
        self._link = _connect(":memory:")
        try:
            if file and (writing or (path.exists() and path.stat().st_size)):
                self._open(writing)
            else:
                _upgrade(self._link)
        except (sqlite3.Error, OSError, Unusable) as error:
            self._give_up(error)

    def _open(self, writing: bool) -> None:
        path = self.path
        if writing:
            path.parent.mkdir(parents=True, exist_ok=True)
        writable = _writable(path)
        if not writable and not path.exists():
            raise Unusable(words.READ_ONLY)
        self._link.close()
        self._link = _connect(path)  # not as a URI, which SQLite refuses for a network folder
        version = _version(self._link)
        if version > VERSION:
            raise Unusable(words.NEWER)
        if version < VERSION:
            if self._link.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
                raise Unusable(words.DAMAGED)
            if not (writing and writable):
                self._link = _copy(self._link)
            _upgrade(self._link)
        if writing and not writable:
            raise Unusable(words.READ_ONLY)

    def _give_up(self, error: Exception) -> None:
        name = getattr(error, "sqlite_errorname", "")
        if isinstance(error, Unusable):
            why = error.args[0]
        elif isinstance(error, OSError) or any(word in name for word in ("READONLY", "CANTOPEN", "FULL", "IOERR")):
            why = words.READ_ONLY
        else:
            why = words.BUSY if "BUSY" in name else words.DAMAGED
        self.trouble, self.lost = Msg(why, path=self.path), why != words.READ_ONLY
        old, self._link = self._link, _memory()
        with suppress(sqlite3.Error, Unusable):
            if not self.lost:  # what was stored can still be looked at
                copy = _copy(old)
                _upgrade(copy)
                self._link = copy
        old.close()

    def check(self) -> None:
        """Look for damage anywhere in the file, once, before the first write. Its cost grows with the file."""
        if not self._checked:
            self._checked = True
            if self.read(lambda link: link.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
                self._give_up(Unusable(words.DAMAGED))

    def read(self, query: Callable[[sqlite3.Connection], T]) -> T:
        return self._transaction("BEGIN", query)

    def write(self, change: Callable[[sqlite3.Connection], T]) -> T:
        """Returns only when the change is on disk."""
        self.check()
        return self._transaction("BEGIN IMMEDIATE", change)

    def _transaction(self, begin: str, work: Callable[[sqlite3.Connection], T]) -> T:
        def attempt(link: sqlite3.Connection) -> T:
            with link:
                link.execute(begin)
                if link.execute("PRAGMA user_version").fetchone()[0] > VERSION:
                    raise Unusable(words.UPGRADED)
                return work(link)

        try:
            return attempt(self._link)
        except (sqlite3.Error, Unusable, ValueError, TypeError, KeyError) as error:  # the last three from damaged JSON
            self._give_up(error)
            return attempt(self._link)

    def close(self) -> None:
        self._link.close()


def _writable(path: Path) -> bool:
    """Windows marks folders read-only for other reasons, and lets programs write in them all the same."""
    places = [path] if sys.platform == "win32" else [path, path.parent]
    return all(one.stat().st_mode & stat.S_IWUSR and os.access(one, os.W_OK) for one in places if one.exists())


def _connect(path: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=15, isolation_level=None)


def _version(link: sqlite3.Connection) -> int:
    """0 for an empty file."""
    sql = "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    version, application, tables = link.execute(sql).fetchone()
    if tables and (application != _APPLICATION or version < 1):
        raise Unusable(words.DAMAGED)
    return int(version) if tables else 0


def _upgrade(link: sqlite3.Connection) -> None:
    """In one transaction, so that a failure leaves the file as it was."""
    steps = range(_version(link) + 1, VERSION + 1)
    scripts = [(Path(__file__).with_name("schema") / f"{step}.sql").read_text("utf-8") for step in steps]
    marks = f"PRAGMA user_version = {VERSION}; PRAGMA application_id = {_APPLICATION};"
    try:
        link.executescript(f"BEGIN IMMEDIATE; {''.join(scripts)} {marks} COMMIT;")
    except sqlite3.OperationalError:
        link.rollback()
        if _version(link) != VERSION:  # or else another practice, started at the same moment, got there first
            raise


def _copy(link: sqlite3.Connection) -> sqlite3.Connection:
    """Move to a copy in memory."""
    copy = _connect(":memory:")
    link.backup(copy)
    link.close()
    return copy


def _memory() -> sqlite3.Connection:
    link = _connect(":memory:")
    _upgrade(link)
    return link
