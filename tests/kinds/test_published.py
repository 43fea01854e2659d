"""Published problems, as inputs with their right values; each names its source."""

import json
from pathlib import Path

import pytest

import quizzer

CASES = [json.loads(line) for line in Path(__file__).with_name("published.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["kind"])
def test_published_answer(case):
    assert quizzer.solve(case["kind"], base=case["base"], **case["inputs"])["answer"] == case["answer"]


@pytest.mark.parametrize(("pattern", "count"), [("00001", 4980), ("10000", 996)])
def test_a_thousand_zeros(pattern, count):
    assert quizzer.solve("bf-count", text="0" * 1000, pattern=pattern, stop="last-window")["answer"] == count
