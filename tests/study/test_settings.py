import json

import pytest

from quizzer.study.settings import Settings, language


def test_the_order_of_languages(monkeypatch):
    monkeypatch.delenv("QUIZZER_LANG")
    monkeypatch.setenv("LC_ALL", "zh_CN.GBK")
    assert language(None) == "zh"
    Settings().remember(lang="en")
    assert language(None) == "en"
    monkeypatch.setenv("QUIZZER_LANG", "zh")
    assert (language(None), language("en")) == ("zh", "en")


def test_what_is_saved_applies_only_to_practice_without_a_seed(cli):
    cli("practice", "--base", "0", "--difficulty", "hard")
    shown = cli("practice", "--kind", "next").out
    assert "hard" in shown and "next[0] = -1" in shown
    shown = cli("practice", "--kind", "next", "--seed", "1").out
    assert "medium" in shown and "next[1] = 0" in shown
    assert json.loads(cli("solve", "next", "ab", "--json").out)["base"] == 1
    assert json.loads(cli("export", "-n1", "-o-").out)["questions"][0]["base"] == 1


def test_a_version_1_file_opens(home):
    home.mkdir()
    (home / "settings.json").write_text(
        '{"version": 1, "lang": "zh", "base": 0, "difficulty": "hard", "adaptive": false}', "utf-8"
    )
    assert Settings().values == {"lang": "zh", "base": 0, "difficulty": "hard", "adaptive": False}


@pytest.mark.parametrize("text", ["{", "[]", '{"version": 2, "base": 0}'])
def test_a_file_that_cannot_be_used_is_left_alone(cli, home, text):
    home.mkdir()
    (home / "settings.json").write_text(text, "utf-8")
    assert "settings file" in cli("practice", "--difficulty", "easy").err
    assert (home / "settings.json").read_text("utf-8") == text
