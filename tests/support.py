"""Shortcuts that many tests use."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from quizzer.banks.loader import parse
from quizzer.language import Wording
from quizzer.sets.drawing import select
from quizzer.sets.selection import Selection

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "quizzer"]
EN, ZH = Wording("en"), Wording("zh")


def sweep(quick, whole):
    """How much to try: a sample by default, and all of it in CI."""
    return whole if os.environ.get("QUIZZER_EXHAUSTIVE") else quick


def problems(*kinds, count=10, seed=1, **more):
    return list(select(Selection(kinds, count=count, seed=seed, **more)).problems())


def right_answer(problem):
    """As a student would type it."""
    if problem.name == "blank":
        return problem.answer[0][1]
    return problem.shape.show(problem.key, EN)


def bank_of(text):
    return parse(text.encode() if isinstance(text, str) else text, "bank", "bank.yaml", thorough=True)


def missing(what):
    """A consumer that is not installed skips its test by name, except where CI has installed them all."""
    (pytest.fail if os.environ.get("QUIZZER_REQUIRE_CONSUMERS") else pytest.skip)(f"{what} is not installed")


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or missing(names[0])


def chromium_command(profile):
    quiet = "--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update"
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    browser = program("chromium", "chromium-browser", "google-chrome")
    return [browser, *quiet.split(), *as_root, f"--user-data-dir={Path(profile).resolve()}"]


def converted(path, ending):
    """As LibreOffice saves it."""
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    subprocess.run([program("soffice"), profile, "--headless", "--convert-to", ending, path], capture_output=True)
    saved = Path(path).with_suffix(f".{ending}")
    return saved if saved.exists() else missing(f"LibreOffice's filter for {ending}")
