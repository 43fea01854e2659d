import json
from pathlib import Path

import pytest

import quizzer
from quizzer.kinds import problem_of
from quizzer.questions.grading import mark
from tests.support import EN, bank_of

STORAGE = "- kind: blank\n  prompt: 串有____存储和____存储。\n  blanks: [[顺序, 连续], 链式]\n"
FREE = STORAGE + "  any-order: true\n"
CODE = "- kind: blank\n  prompt: ____ ____ ____\n  blanks: ['i++; j++;', 0 1 1 2, 'O(m, n)']\n"


def score(bank, typed):
    return mark(problem_of(bank_of(bank).entries[0].question), typed).score


@pytest.mark.parametrize(
    "between", [";", "；", "; ", ",", "，", "、", " ", "\u3000", "/", "|", "\t", "\n", "和", " and "]
)
def test_any_usual_separator_will_do(between):
    assert score(STORAGE, f"连续{between}链式") == 1
    assert score(STORAGE, f"链式{between}顺序") == 0
    assert score(FREE, f"链式{between}顺序") == 1


@pytest.mark.parametrize(
    ("bank", "typed", "share"),
    [
        (STORAGE, "(1)顺序 (2)链式", 1),
        (STORAGE, "①顺序；②链式。", 1),
        (STORAGE, "顺序；链式；", 1),
        (STORAGE, "顺序；", 0.5),
        (STORAGE, "；链式", 0.5),
        (STORAGE, "顺序 链式 堆", 0.5),
        (STORAGE, "顺序", 0),
        (FREE, "顺序；连续", 0.5),
        (FREE, "链式；链式", 0.5),
        (CODE, "i++; j++;; 0,1,1,2; O(m,n)", 1),
        (CODE, "i++;j++; 0112 O(m,n)", 1),
        (CODE, "i++; 0112; O(m,n)", 2 / 3),
        ("- {kind: blank, prompt: x, blanks: [[a, b], a], any-order: true}", "a b", 1),
    ],
)
def test_each_blank_is_marked(bank, typed, share):
    assert score(bank, typed) == share


@pytest.mark.parametrize(
    ("bank", "says"),
    [
        (STORAGE.replace("[顺序, 连续]", "顺序, 连续"), "2 gaps, but blanks has 3"),
        (STORAGE + "  answer: x\n", "not both"),
        ("- {kind: blank, prompt: x, answer: y, any-order: true}", "only with blanks"),
        ("- {kind: blank, prompt: x, blanks: []}", "one a gap"),
    ],
)
def test_faults_name_their_cause(bank, says):
    assert says in bank_of(bank).report(EN)[0]


def test_a_released_bank_with_a_list_for_two_gaps_loads_with_a_warning(cli):
    Path("old.yaml").write_text("- kind: blank\n  prompt: ____和____\n  answer:\n  - 顺序\n  - 链式\n", "utf-8")
    done = cli("bank", "check", "old.yaml")
    assert done.code == 0 and "old.yaml:1: warning" in done.out and "blanks" in done.out


def test_they_survive_practice_json_and_yaml(cli):
    Path("b.yaml").write_text(FREE, "utf-8")
    shown = cli("practice", "--bank", "b.yaml", "--plain", typed="链式\n链式 堆\n").out
    assert "too few" in shown and "(1) 链式   <- right" in shown and "(2) 堆   <- should be 顺序 / 连续" in shown
    assert "Correct" in cli("practice", "--mistakes", "--plain", typed="链式，连续\n").out
    assert "顺序 / 连续; 链式" in cli("export", "--bank", "b.yaml", "--format=markdown", "-o-", "-o", "c.yaml").out
    (question,) = json.loads(cli("export", "--bank", "c.yaml", "-o", "-").out)["questions"]
    assert question["blanks"] == [["顺序", "连续"], ["链式"]]
    for answer in question["answer"], question["blanks"], ["链式", "顺序"]:
        assert quizzer.grade(question, answer)["verdict"] == "correct"
