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


def test_a_file_from_a_newer_release_is_left_alone(cli, home):
    home.mkdir()
    (home / "settings.json").write_text('{"version": 2, "base": 0}', "utf-8")
    assert "Upgrade quizzer, or delete the file" in cli("practice", "--difficulty", "easy").err
    assert (home / "settings.json").read_text("utf-8") == '{"version": 2, "base": 0}'


@pytest.mark.parametrize(
    "content", [b"{", b"[]", b'{"base": 0}', b'{"version": "1"}', b"\xff\xfe{", b"[" * 10**5], ids=range(6)
)
def test_a_damaged_file_is_set_aside_and_saving_goes_on(cli, home, content):
    home.mkdir()
    (home / "settings.json").write_bytes(content)
    assert "settings.damaged.json" in cli("practice", "--difficulty", "easy").err
    assert (home / "settings.damaged.json").read_bytes() == content
    assert (Settings().difficulty, Settings().trouble) == ("easy", None)


@pytest.mark.parametrize("content", [b"", b"\0" * 40, '{"version": 1}'.encode("utf-16")])
def test_an_empty_file_or_one_saved_by_notepad_is_no_trouble(cli, home, content):
    home.mkdir()
    (home / "settings.json").write_bytes(content)
    assert cli("practice", "--difficulty", "easy").err == ""
    assert Settings().difficulty == "easy"
