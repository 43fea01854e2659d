"""A student's record follows the teacher's bank."""

import json
import os
from pathlib import Path

import pytest

from quizzer.study.progress import Progress

CORRECTIONS = {
    "choice": ("kind: choice, prompt: p, options: [x, y, z], answer: A", "answer: A", "answer: B", "y"),
    "true-false": ("kind: true-false, prompt: p, answer: 对", "对", "错", "n"),
    "blank": ("kind: blank, prompt: p, answer: old", "old", "new", "new"),
    "id": ("id: q, kind: blank, prompt: p, answer: old", "p, answer: old", "P, answer: new", "new"),
    "id added": ("kind: blank, prompt: p, answer: old", "old", "new, id: q", "new"),
    "option mended": ("kind: choice, prompt: p, options: [x, y, z], answer: A", "z], answer: A", "w], answer: B", "y"),
}


def save(path, entry):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(f"- {{{entry}}}", "utf-8")


@pytest.mark.parametrize("installed", [True, False])
@pytest.mark.parametrize("command", [["review"], ["practice", "--mistakes"]])
@pytest.mark.parametrize("case", CORRECTIONS)
def test_a_corrected_key_is_followed_and_said(cli, case, command, installed, monkeypatch):
    entry, old, new, right = CORRECTIONS[case]
    save("from/b.yaml", entry)
    if installed:
        cli("bank", "add", "from/b.yaml")
    assert "Not right" in cli("practice", "--bank", "b" if installed else "from/b.yaml", typed=f"{right}\n").out
    save("from/b.yaml", entry.replace(old, new))
    if installed:
        cli("bank", "add", "from/b.yaml", "--force")
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    done = cli(*command, typed=f"{right}\n")
    assert "Correct." in done.out and "right once" in done.out and "has changed" in done.err
    assert Progress().notebook_size() == 1


def test_the_newest_copy_wins_but_not_another_teachers_file_of_that_name(cli):
    save("one/b.yaml", "id: q, kind: blank, prompt: p, answer: old")
    os.utime("one/b.yaml", (0, 0))
    cli("practice", "--bank=one/b.yaml", typed="show\n")
    for entry, answer in ("prompt: other, answer: x", "old"), ("prompt: p, answer: new", "new"):
        save("two/b.yaml", f"id: q, kind: blank, {entry}")
        cli("bank", "add", "two/b.yaml", "--force")
        assert json.loads(cli("export", "--mistakes", "-o-").out)["questions"][0]["answer"] == answer


def test_a_question_that_has_left_its_bank_is_said_to_have(cli):
    save("b.yaml", "kind: choice, prompt: Which?, options: [w, x, y], answer: A")
    cli("practice", "--bank=b.yaml", typed="show\n")
    save("b.yaml", "kind: choice, prompt: Which?, options: [w, u, v], answer: B")
    done = cli("review", typed="w\n")
    assert "Correct." in done.out and "no longer in the bank b" in done.err
