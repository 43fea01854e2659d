"""A written question that asks for a table borrows the solver's teaching."""

import json
from pathlib import Path

import pytest

import quizzer
from quizzer.export import FORMATS
from tests.support import EN, bank_of

BANK = """
- {kind: choice, prompt: Ours?, options: ['001120', 都不对, '011223'], answer: C, solver: next, pattern: abaabc}
- {kind: blank, prompt: ____, answer: '-1,0,0,1,1,2', solver: next, pattern: abaabc, base: 0}
- {kind: blank, prompt: ____ ____, blanks: ['011223', '010213'], solver: next-nextval, pattern: abaabc}
"""


@pytest.fixture(autouse=True)
def bank(home):
    Path("b.yaml").write_text(BANK, "utf-8")


def test_it_keeps_its_kind_and_gains_a_solution_and_a_diagnosis(cli):
    choice, blank, both = json.loads(cli("export", "--bank=b.yaml", "-o-").out)["questions"]
    assert (choice["kind"], choice["options"][1], choice["key"], blank["answer"]) == (
        "choice",
        "都不对",
        "C",
        "-1,0,0,1,1,2",
    )
    assert "next[0] = -1" in blank["prompt"] and "border" in choice["explanation"]
    graded = [quizzer.grade(*pair) for pair in [(choice, "A"), (choice, "B"), (blank, "011223"), (blank, "no idea")]]
    assert [(one["mistakes"][:1], one["sure"]) for one in graded] == [
        (["partial-match"], False),
        ([], False),
        (["other-base"], True),
        ([], False),
    ]
    assert quizzer.grade(both, "011223; 011223")["mistakes"][0] == "next-for-nextval"
    assert quizzer.grade(blank, "-1 0 0 1 1 2")["verdict"] == "correct"


def test_it_can_be_worked(cli):
    out = cli("practice", "--bank=b.yaml", "--work", typed="show\n" * 30).out
    assert "0 of 3 right" in out and "Answer: C. 011223" in out and "nextval[6]" in out


def test_every_format_takes_it(cli):
    for name in FORMATS.keys() - {"pdf"}:
        assert (
            cli("export", "--bank=b.yaml", "--papers=2", "--answers=solutions", "--format", name, "-o", name).code == 0
        )
    assert bank_of(Path("yaml").read_bytes()).entries[0].question.inputs == {"solver": "next", "pattern": "abaabc"}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("answer: C", "answer: A", "is 0 1 1 2 2 3"),
        (", base: 0", "", "in base 1"),
        (", pattern: abaabc}", "}", "pattern"),
    ],
)
def test_its_key_is_checked(old, new, said):
    assert said in bank_of(BANK.replace(old, new)).report(EN)[0]
