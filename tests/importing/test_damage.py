"""Damage may lose questions to the report. None may come in with another's key, and none may vanish."""

import re
from random import Random

import pytest

from quizzer import QuizzerError
from tests.importing.damage import Collection
from tests.support import sweep


def outcome(imported, seed, slips):
    """How many came in, of how many that have keys."""
    collection = Collection(Random(seed))
    for _ in range(slips):
        collection.slip()
    files = collection.files()
    names = set(re.findall(r"q\d+x", files[0]))
    try:
        result = imported(*files)
    except QuizzerError:
        assert not names
        return 0, 0
    for prompt, key in zip(result.prompts, result.keys, strict=True):
        assert [collection.truth[name] for name in re.findall(r"q\d+x", prompt)] == [key], (seed, prompt, *files)
    listed = [text for doubt in result.imported.doubts for text in doubt.source]
    assert set(re.findall(r"q\d+x", " ".join(result.prompts + listed))) == names, (seed, *files)
    return len(result.keys), sum(collection.truth[name] is not None for name in names)


def test_an_undamaged_collection_comes_in_whole(imported):
    for seed in range(sweep(40, 300)):
        came_in, keyed = outcome(imported, seed, 0)
        assert came_in == keyed, seed


@pytest.mark.parametrize("slips", [1, 2, 3])
def test_no_slip_gives_a_wrong_key_and_most_questions_survive(imported, slips):
    came_in, keyed = map(sum, zip(*(outcome(imported, seed, slips) for seed in range(sweep(60, 1000))), strict=True))
    assert came_in > 0.4 * keyed
