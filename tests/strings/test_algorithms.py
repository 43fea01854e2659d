from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizzer.strings.search import search
from quizzer.strings.tables import borders, get_next, get_nextval, improve, pattern_for
from tests import definitions

patterns = st.text("abc", min_size=1, max_size=14) | st.text("ab", min_size=1, max_size=20)


@given(patterns)
def test_tables_are_their_definitions(pattern):
    assert [cell - 1 for cell in get_next(pattern)] == definitions.next0(pattern)
    assert [cell - 1 for cell in get_nextval(pattern)] == definitions.nextval0(pattern)
    assert improve(pattern, get_next(pattern)) == get_nextval(pattern)
    assert list(borders(pattern)) == [definitions.border(pattern[: k + 1]) for k in range(len(pattern))]


@pytest.mark.parametrize("algorithm", ["bf", "kmp", "nextval"])
def test_every_small_search_is_its_definition(algorithm):
    words = ["".join(letters) for length in range(8) for letters in product("ab", repeat=length)]
    for text, pattern, pos in product(words, words[1:31], (1, 3)):
        run = search(text, pattern, algorithm, pos)
        passes = [(one.start - 1, one.comparisons, run.idles(one)) for one in run.passes]
        assert passes == definitions.alignments(text, pattern, algorithm, pos - 1)
        assert run.position == text.find(pattern, pos - 1) + 1


@pytest.mark.parametrize("length", range(1, 7))
def test_a_pattern_is_built_for_just_the_tables_that_have_one(length):
    real = {tuple(cell + 1 for cell in definitions.next0("".join(p))) for p in product("abcd", repeat=length)}
    for table in product(*(range(-1, k + 2) for k in range(length))):
        pattern, impossible = pattern_for(table)
        assert (impossible is None) == (table in real)
        assert impossible or get_next(pattern) == table
