import json
from pathlib import Path

import jsonschema
import pytest
import yaml

from quizzer.banks import folders, library
from quizzer.banks.entries import keys_of
from quizzer.banks.schema import schema
from quizzer.cli.words import STARTER
from tests.support import EN, ROOT, ZH


def exported(cli, *words):
    return json.loads(cli("export", "-o", "-", *words).out)["questions"]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_from_new_to_removed(cli, lang):
    assert cli("bank", "new", "w.yaml", "--lang", lang).code == 0
    assert cli("bank", "check", "w.yaml").code == cli("bank", "add", "w.yaml").code == 0
    assert "--force" in cli("bank", "new", "w.yaml").err and "--force" in cli("bank", "add", "w.yaml").err
    assert cli("bank", "add", "w.yaml", "--force").code == 0
    Path("w.yaml").unlink()
    assert "installed" in cli("bank", "list").out
    kinds = ["next", "kmp-count", "nextval", "nextval", "nextval", "true-false", "choice", "blank"]
    assert [one["kind"] for one in exported(cli, "--bank", "w")] == kinds
    assert len(exported(cli, "--bank", "w", "--kind", "nextval")) == 3
    assert [one["key"] for one in exported(cli, "--tag", "作业" if lang == "zh" else "Homework")] == ["C"]
    assert cli("bank", "remove", "w").code == 0
    assert cli("bank", "remove", "w").code == cli("export", "--bank", "w", "-o", "-").code == 2


def test_a_bank_with_errors_is_not_used_in_part(cli):
    Path("b.yaml").write_text("- {kind: next, pattern: ab}\n- {kind: next, pattern: ab, answer: 11}", "utf-8")
    assert cli("bank", "check", "b.yaml").code == 1
    assert cli("bank", "check", "absent.yaml").code == 2
    for words in ("bank", "add", "b.yaml"), ("export", "--bank", "b.yaml", "-o", "-"), ("practice", "--bank", "b.yaml"):
        done = cli(*words)
        assert (done.code, done.out) == (2, "") and "b.yaml:2:" in done.err


def test_a_broken_installed_bank_does_not_stop_the_rest(cli, home):
    (home / "banks").mkdir(parents=True)
    (home / "banks/bad.yaml").write_text("questions: [", "utf-8")
    (home / "banks/good.yaml").write_text("- {kind: next, pattern: ab, tags: mine}", "utf-8")
    done = cli("export", "--tag", "mine", "-o", "-")
    assert len(json.loads(done.out)["questions"]) == 1 and "bad" in done.err
    assert "good" in cli("bank", "list").out


def test_the_built_in_bank(cli):
    questions = [entry.question for bank in library.builtin().values() for entry in bank.entries]
    written = [one for one in questions if one.key is not None]
    assert len(written) >= 60 and all(one.explanation[0] != one.explanation[1] for one in written)
    assert len({one.name for one in questions}) == len(questions)
    assert all(one.source for one in questions if one.key is None)
    assert [one["answer"] for one in exported(cli, "--tag", "真题")] == [[5, 2], 10, 5]


def test_the_shipped_schema_is_the_loaders():
    shipped = json.loads((ROOT / "question_bank/bank.schema.json").read_text("utf-8"))
    assert shipped == schema()
    for rule in shipped["properties"]["questions"]["items"]["allOf"]:
        assert tuple(rule["then"]["properties"]) == keys_of(rule["if"]["properties"]["kind"]["const"])
    for text in [
        ZH(STARTER),
        EN(STARTER),
        *(p.read_text("utf-8") for p in folders.builtin_paths().values()),
    ]:
        jsonschema.validate(yaml.safe_load(text), shipped)
    for entry in {"kind": "next", "patern": "a"}, {"kind": "nxet"}, {"kind": "blank", "prompt": "p"}:
        with pytest.raises(jsonschema.ValidationError):
            jsonschema.validate({"questions": [entry]}, shipped)
