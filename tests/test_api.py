import json
import pickle
from pathlib import Path

import pytest

import quizzer
from quizzer import QuizzerError
from tests.export.samples import AWKWARD_BANK, EVERY_KIND

NEXT = quizzer.solve("next", pattern="abaabc")


@pytest.mark.parametrize("form", ["fill", "choice"])
@pytest.mark.parametrize("lang", ["zh", "en"])
@pytest.mark.parametrize("selection", [[*EVERY_KIND, "-n200"], ["--bank=builtin"], ["--bank=b.yaml"]])
def test_every_exported_question_takes_its_own_answer_and_no_other_option(cli, selection, lang, form):
    lettered = "  - {kind: choice, prompt: p, options: [b, a, ab], answer: {text: a}}\n"
    Path("b.yaml").write_text(AWKWARD_BANK + lettered, "utf-8")
    done = cli("export", *selection, "--seed=1", "--lang", lang, "--form", form, "-o-")
    for question in json.loads(done.out)["questions"]:
        for answer in question["answer"], question.get("key", question["answer"]):
            assert quizzer.grade(question, answer)["verdict"] == "correct", question
        for letter, option in zip("ABCDEFGHIJ", question.get("options", ()), strict=False):
            if letter not in question["key"]:
                assert quizzer.grade(question, option)["score"] == 0, question


def test_answers_in_their_json_form():
    assert quizzer.grade(NEXT, [0, 1, 1, 2, 1, 3])["score"] == pytest.approx(5 / 6)
    assert quizzer.grade(NEXT, [0, 1])["verdict"] == "unreadable"
    matches = quizzer.solve("matches", text="abba", pattern="a")
    assert [quizzer.grade(matches, answer)["score"] for answer in ("14", [14], [4, 1], [])] == [1, 0, 1, 0]
    assert quizzer.grade(quizzer.solve("density", chunk=6, pointer=2), 0.75)["score"] == 1


def test_quotes_stay_literal():
    assert quizzer.solve("next", pattern="'ab'")["answer"] == [0, 1, 1, 1]


BAD_CALLS = [
    (lambda: quizzer.generate("next", 2.5), ValueError, "count"),
    (lambda: quizzer.generate("next", "3"), TypeError, "count"),
    (lambda: quizzer.generate("next", lang="fr"), ValueError, "lang"),
    (lambda: quizzer.generate(None), TypeError, "kinds"),
    (lambda: quizzer.generate([["next"]]), TypeError, "kinds"),
    (lambda: quizzer.solve(5), TypeError, "kind"),
    (lambda: quizzer.solve("next", pattern=5), ValueError, "pattern"),
    (lambda: quizzer.solve("next", pattern="a", lang=None), ValueError, "lang"),
    (lambda: quizzer.grade("next", "0"), TypeError, "question"),
    (lambda: quizzer.grade({"kind": "next"}, "0"), KeyError, "inputs"),
    (lambda: quizzer.grade(NEXT | {"inputs": []}, "0"), AttributeError, "inputs"),
    (lambda: quizzer.grade(NEXT | {"options": [1, 2]}, "a"), TypeError, "options"),
    (lambda: quizzer.grade({"kind": "blank", "prompt": "p"}, "0"), ValueError, "carries the answers"),
    (lambda: quizzer.grade(NEXT, None), TypeError, "answer"),
    (lambda: quizzer.grade(NEXT, {"a": 1}), TypeError, "answer"),
    (lambda: quizzer.solve("nxet"), ValueError, "Did you mean next"),
    (lambda: quizzer.solve("expression", expression="Concat("), ValueError, "ends too soon"),
]


@pytest.mark.parametrize(("call", "also", "cause"), BAD_CALLS)
def test_bad_arguments_raise_an_error_that_survives_pickling(call, also, cause):
    with pytest.raises(also, match=cause) as caught:
        call()
    copy = pickle.loads(pickle.dumps(caught.value))
    assert isinstance(copy, QuizzerError) and (type(copy), str(copy)) == (caught.type, str(caught.value))
