import json
import re
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from quizzer.export import FORMATS
from tests.export.samples import AWKWARD, EVERY_KIND
from tests.support import sweep

SELECTIONS = [EVERY_KIND, [*EVERY_KIND, "--form=choice", "--base=0"], ["--bank=builtin"], ["--bank=awkward.yaml"]]


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "pdf"])
@pytest.mark.parametrize("lang", sweep(["zh"], ["zh", "en"]))
def test_every_format_takes_every_question(export, name, lang):
    for selection in SELECTIONS:
        path = export("out" + FORMATS[name][0], *selection, "--lang", lang, "--papers=2", "--answers=solutions")
        assert path.stat().st_size > 1000


@pytest.mark.parametrize("name", ["json", "yaml", "markdown", "html", "docx", "moodle", "qti", "chaoxing"])
def test_a_seed_gives_the_same_bytes(export, name):
    first, second = (export(path, "--format", name, "--papers=3").read_bytes() for path in "ab")
    assert first == second


@pytest.mark.parametrize("selection", [*SELECTIONS, ["-n600", "--form=choice"], ["-n600", "--difficulty=hard"]])
def test_yaml_loads_back_in_both_languages(export, selection):
    export("bank.yaml", *selection)
    for lang in "zh", "en":
        direct, loaded = (
            json.loads(export("q.json", *words, "--lang", lang).read_text("utf-8"))["questions"]
            for words in (selection, ["--bank=bank.yaml"])
        )
        for question in *direct, *loaded:
            question.setdefault("own", {}).pop("bank", None)  # the name of the file that it was read from
        assert loaded == direct


def test_a_file_is_replaced_only_with_force_and_only_whole(cli, tmp_path):
    Path("q.json").write_text("mine", "utf-8")
    assert "--force" in cli("export", "-o", "q.json").err
    assert cli("export", "--kind=invent", "--difficulty=easy", "-n5000", "-o", "q.json", "--force").code == 2
    assert [(path.name, path.read_text("utf-8")) for path in tmp_path.iterdir()] == [("q.json", "mine")]


def test_answers_none_key_and_solutions(export):
    texts = {
        one: export("q.md", "--kind=next", f"--answers={one}").read_text("utf-8")
        for one in ("none", "key", "solutions")
    }
    assert [("answer key" in text, "By the recurrence" in text) for text in texts.values()] == [(0, 0), (1, 0), (0, 1)]
    assert "answer" not in json.loads(export("q.json", "--answers=none").read_text("utf-8"))["questions"][0]


def test_markdown_keeps_text_as_text(export):
    tokens = (
        MarkdownIt("commonmark")
        .enable(["table", "strikethrough"])
        .parse(export("q.md", "--bank=awkward.yaml").read_text("utf-8"))
    )
    texts = [
        "".join(child.content for child in token.children if child.type == "text") for token in tokens if token.children
    ]
    assert sum(AWKWARD in text for text in texts) == 2
    assert any("'a\xa0\xa0<b'" in text for text in texts)
    assert "if (j<m && x) ```\n    return;\n" in [token.content for token in tokens if token.type == "fence"]


def test_a_missing_extra_gets_its_install_step(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    done = cli("export", "-o", "q.pdf")
    assert done.code == 2 and "pip install" in done.err and not Path("q.pdf").exists()


def test_one_draw_gives_every_file_or_none(cli):
    done = cli("export", "--layout=exam", "--total=100", "--papers=2", "-o", "a.md", "-o", "a.json", "-o", "a.xml")
    questions, paper = json.loads(Path("a.json").read_text("utf-8"))["questions"], Path("a.md").read_text("utf-8")
    assert done.code == 0 and [one["paper"] for one in questions] == ["A"] * 10 + ["B"] * 10
    stems = re.findall(r"(?m)^(\d+)\\\. (.*)", paper.split("answer key")[0])
    assert [int(number) for number, _ in stems] == [*range(1, 11)] * 2
    assert all(one["inputs"].get("pattern", "") in stem for one, (_, stem) in zip(questions, stems, strict=True))
    assert cli("export", "-o", "b.md", "-o", "a.json").code == 2 and not Path("b.md").exists()


def test_answers_only_and_what_cannot_be_done(export, cli):
    text = export("q.md", "--answers=only").read_text("utf-8")
    assert "answer key" in text and "Name:" not in text
    assert "20,000" in cli("export", "-n500", "--papers=41", "-o", "q.pdf").err
    too_long = cli("export", "-n1001", "-o", "q.docx", "-o", "q.pdf")
    assert too_long.code == 2 and "1,000" in too_long.err and "docx" in too_long.err
    assert not Path("q.docx").exists()


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("--tag textbook -o q.apkg", ["a random 10 of the 28", "-n 28", "q.apkg (anki): 10 questions, with answers"]),
        ("--mistakes -o q.xlsx", ["an empty sheet for a class's answers to 1 question", "holds no questions"]),
        ("-n2 --papers 3 -o q.md -o q.xml", ["3 papers of 2 questions", "2 questions, each in up to 3 variants"]),
        ("--answers only -o q.md", ["only the answers to 10 questions"]),
        ("--answers none -o q.json -o q.zip", ["q.json (json): 10 questions, without", "(qti): 10 questions, with a"]),
        ("--duplex --answers only -o q.xml", ["--duplex is for", "--answers only is for"]),
        ("--bank classics --difficulty hard --base 0 -o q.json", ["--difficulty is for", "--base is for"]),
        ("--kind next --style 408 -o q.json", ["--style 408 did not"]),
    ],
)
def test_it_says_what_was_written(cli, words, said):
    cli("practice", "-n1", typed="show\n")
    done = cli("export", *words.split())
    assert [part for part in said if part not in done.err] == []


def test_a_plain_export_says_one_line(cli):
    assert cli("export", "--tag=textbook", "-n28", "--seed=1", "-oq.md").err == (
        "Wrote q.md (markdown): 28 questions, with answers. Seed 1.\n"
    )
