"""What Windows and its shells do, as far as it can be staged on another system."""

import errno
import json
import os
import sqlite3
import subprocess
import sys
from pathlib import Path

import pytest

from quizzer.study.progress import Progress

BANK = "- {id: q, kind: true-false, prompt: p, answer: y}"


@pytest.mark.parametrize(
    ("words", "inputs"),
    [
        (["next", "'abaabc'"], {"pattern": "abaabc"}),
        (["index", "“a b”", "‘b’"], {"text": "a b", "pattern": "b"}),
        (["next", "''ab''"], {"pattern": "'ab'"}),
        (["fixed-concat", "''", "＂x＂"], {"first": "", "second": "x"}),
        (["expression", "'StrLength(s)'", "--let", "s='ab'"], {"expression": "StrLength(s)", "let": {"s": "ab"}}),
    ],
)
def test_one_pair_of_quotes_is_quotation(cli, words, inputs):
    done = cli("solve", *words, "--json")
    assert json.loads(done.out)["inputs"] == inputs and "--literal" in done.err


@pytest.mark.parametrize("words", [["next", "'ab'", "--literal"], ["next", "'ab"], ["expression", "'a b'"]])
def test_other_quotes_belong_to_the_string(cli, words):
    done = cli("solve", *words, "--json")
    assert (list(json.loads(done.out)["inputs"].values()), done.err) == ([words[1]], "")


def test_wildcards_home_and_quotes_in_file_arguments(cli, tmp_path, monkeypatch):
    for name in "HOME", "USERPROFILE":
        monkeypatch.setenv(name, str(tmp_path / "me [1]"))
    Path("me [1]").mkdir()
    assert cli("bank", "new", "~/a.yaml").code == cli("bank", "new", "'~/b.yaml'").code == 0
    assert cli("bank", "check", "~/*.yaml").out.count("no errors") == 2
    assert cli("bank", "add", "~/?.yaml").out.count("Installed") == 2
    assert cli("export", "--bank=~/*.yaml", "-o", "~/q.json").code == 0
    assert len(json.loads(Path("me [1]/q.json").read_text("utf-8"))["questions"]) == 16
    assert "*.yml" in cli("bank", "check", "*.yml").err


def test_names_that_differ_in_case_are_one_bank_only_where_they_are_one_file(cli, home):
    Path("week4.yaml").write_text(BANK, "utf-8")
    cli("bank", "add", "week4.yaml")
    for folder in Path(), home / "banks":
        if not (folder / "Week4.yaml").exists():
            (folder / "Week4.yaml").symlink_to("week4.yaml")
    for name in "week4.yaml", "Week4.yaml":
        cli("practice", "--bank", name, typed="n\n")
    assert Progress().notebook_size() == 1
    assert "week4 is already installed" in cli("bank", "add", "Week4.yaml").err
    Path("other").mkdir()
    Path("other/WEEK4.yaml").write_text(BANK, "utf-8")
    cli("practice", "--bank", "other/WEEK4.yaml", typed="n\n")
    assert Progress().notebook_size() == 2


@pytest.mark.parametrize(("platform", "disabled"), [("win32", "False"), ("linux", "True")])
def test_the_kitty_parser_stays_on_for_windows(platform, disabled):
    script = f"""import sys
real, sys.platform = sys.platform, {platform!r}
import quizzer.tui
sys.platform = real
from textual.constants import DISABLE_KITTY_KEY
print(DISABLE_KITTY_KEY)"""
    env = os.environ | {"TEXTUAL_DISABLE_KITTY_KEY": "1"}
    assert subprocess.check_output([sys.executable, "-c", script], env=env, text=True).strip() == disabled


def test_a_data_folder_on_a_network_drive(cli, monkeypatch):
    monkeypatch.setattr(Path, "as_uri", lambda path: f"file://server/share{path}")
    monkeypatch.setenv("QUIZZER_HOME", '"100% #1?"' if os.name != "nt" else '"100% #1"')
    assert cli("practice", "-n1", typed="show\n").err == ""
    (path,) = Path().glob("100*/progress.sqlite3")
    assert sqlite3.connect(path).execute("SELECT count(*) FROM attempts").fetchone() == (1,)


def test_a_folder_with_the_read_only_attribute_is_written_in(home, monkeypatch):
    Progress().database.close()
    home.chmod(0o555)
    monkeypatch.setattr(sys, "platform", "win32")
    assert Progress().trouble is None
    home.chmod(0o755)


def test_redirected_text_steers_to_a_file(cli, monkeypatch):
    cli("export", "-o-"), cli("bank", "schema", "-o", "schema.json")
    monkeypatch.setattr(sys, "platform", "win32")
    assert "-o FILE" in cli("export", "-o-").err and "-o FILE" in cli("bank", "schema").err
    assert json.loads(Path("schema.json").read_text("utf-8"))["title"] == "quizzer bank"


def test_nul_claims_to_be_a_terminal(cli, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert cli("solve", "next", "ab").code == 0


def test_a_closed_pipe_is_an_invalid_argument(cli, monkeypatch):
    def closed(*_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr("quizzer.cli.solve.show", closed)
    monkeypatch.setattr("quizzer.cli.root._reader_left", lambda: 0)
    monkeypatch.setattr(sys, "platform", "win32")
    assert cli("solve", "next", "ab") == (0, "", "")


def test_a_file_held_for_a_moment_is_waited_for(cli, monkeypatch):
    replace, refusals = os.replace, [PermissionError(errno.EACCES, "Access is denied")] * 2

    def held(*paths):
        if refusals:
            raise refusals.pop()
        replace(*paths)

    monkeypatch.setattr(os, "replace", held)
    assert cli("bank", "new", "b.yaml").code == 0 and os.listdir() == ["b.yaml"]
