import json
import os
import subprocess
from collections import Counter

import pytest

from quizzer.kinds import GENERATED, WRITTEN
from tests.support import COMMAND, problems, right_answer


def test_a_seed_gives_the_same_questions_in_any_process_and_language():
    def ids(lang, hash_seed):
        words = [*COMMAND, "export", "-n60", "--seed=7", "--form=choice", "-o-", f"--lang={lang}"]
        done = subprocess.run(words, capture_output=True, env=os.environ | {"PYTHONHASHSEED": hash_seed})
        return [(one["id"], one["key"]) for one in json.loads(done.stdout)["questions"]]

    assert ids("zh", "1") == ids("en", "2")


@pytest.mark.parametrize("form", ["fill", "choice"])
def test_practice_asks_what_export_gives(cli, form):
    typed = "".join(f"{right_answer(problem)}\n" for problem in problems(count=40, seed=3, form=form))
    assert "40 of 40 right" in cli("practice", "-n40", "--seed=3", "--form", form, typed=typed).out


def test_the_default_mix_leans_on_what_exams_ask():
    counts = Counter(problem.name for problem in problems(count=170))
    assert set(GENERATED) - set(counts) == {"code-write"} and counts["code-blank"] + counts["code-trace"] < 17
    assert min(counts["next"], counts["kmp-count"], counts["mismatch"]) > 2 * counts["density"]
    assert 30 < sum(counts[name] for name in WRITTEN) < 55


@pytest.mark.parametrize("form", ["fill", "choice"])
@pytest.mark.parametrize("difficulty", ["easy", "medium", "hard"])
def test_every_default_set_of_ten_follows_the_plan(form, difficulty):
    core = {"next", "nextval", "next-nextval"}, {"kmp-count", "bf-count"}, {"index", "matches"}
    for seed in range(60):
        dealt = problems(seed=seed, form=form, difficulty=difficulty)
        names = [problem.name for problem in dealt]
        assert all(group & set(names) for group in core) and any(names[0] in group for group in core)
        assert max(names.count(name) for name in GENERATED) <= 2
        assert [one.in_exams.demand for one in dealt[1:]] == sorted(one.in_exams.demand for one in dealt[1:])
        assert {one.question.difficulty for one in dealt} == {difficulty}


def test_the_408_style_mostly_has_a_table_used(cli):
    questions = json.loads(cli("export", "--style=408", "-o-").out)["questions"]
    counts = Counter(one["kind"] for one in questions)
    assert counts == {"mismatch": 2, "kmp-count": 2, "slide": 2, "next": 1, "nextval": 1, "choice": 2}
    assert all(len(one["options"]) == 4 and one["inputs"].get("algorithm") != "bf" for one in questions)


def test_in_choice_form_every_question_has_one_right_option_of_four():
    assert {(len(one.question.options), len(one.key)) for one in problems(count=100, form="choice")} == {(4, 1)}
