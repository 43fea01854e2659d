import io
import signal
import sys
from datetime import datetime, timedelta, timezone
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from quizzer.cli.root import run
from tests.support import sweep

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=sweep(40, 150),
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has its own data folder and working folder."""
    monkeypatch.setenv("QUIZZER_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("QUIZZER_LANG", "en")
    monkeypatch.chdir(tmp_path)
    return tmp_path / "home"


class Clock:
    def __init__(self):
        self.now = datetime(2030, 3, 1, 9, tzinfo=timezone(timedelta(hours=8)))
        self.running = 0

    def __call__(self):
        return self.now

    def seconds(self):
        return self.running

    def advance(self, **by):
        self.now += timedelta(**by)
        self.running += timedelta(**by).total_seconds()


@pytest.fixture
def clock():
    return Clock()


class Done(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch):
    def call(*words, typed=""):
        monkeypatch.setattr(sys, "stdin", io.StringIO(typed))
        return Done(run([str(word) for word in words]), *capsys.readouterr())

    return call


def pytest_configure():
    """Under nohup or `&` these are ignored, and the commands that tests interrupt would inherit that."""
    for name, handler in ("SIGINT", signal.default_int_handler), ("SIGHUP", signal.SIG_DFL):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_IGN:
            signal.signal(getattr(signal, name), handler)
