import json
import re
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def bank(home):
    entries = (
        f"- {{kind: choice, prompt: Item{k}, options: [one, two, three, four], answer: one}}\n" for k in range(6)
    )
    Path("long.yaml").write_text("".join(entries), "utf-8")


def test_a_long_bank_goes_on_where_it_was_left_and_then_starts_again(cli):
    def sitting():
        out = cli("practice", "--bank=long.yaml", "--unseen", "-n4", "--plain", typed="a\n" * 4).out
        return "".join(dict.fromkeys(re.findall(r"Item(\d)", out)))

    assert [sitting(), sitting(), sitting()] == ["0123", "4501", "2345"]


def test_shuffling_moves_the_letter_and_keeps_the_key_and_the_id(cli):
    def exported(*more):
        return json.loads(cli("export", "--bank=long.yaml", "--seed=1", "-o-", *more).out)["questions"]

    plain, moved = exported(), exported("--shuffle")
    assert {one["key"] for one in plain} == {"A"} and len({one["key"] for one in moved}) > 1
    assert [(one["id"], one["answer"]) for one in plain] == [(one["id"], one["answer"]) for one in moved]
    cli("practice", "--bank=long.yaml", "--plain", typed="b\n" * 6)
    assert {one["key"] for one in exported("--mistakes")} != {"A"}
