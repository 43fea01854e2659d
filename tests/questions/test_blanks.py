import pytest

from quizzer.questions.shapes.choice import Choice
from quizzer.questions.shapes.text import Words


def accepts(key, typed):
    words = Words()
    return any(words.credit(reading, ((key, key),)) for reading in words.read(typed))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("O(m+n)", "Ｏ（m + n）"),
        ("O(m*n)", "O( m × n )。"),
        ("O(n^2)", "O(n²)"),
        ("j=next[j]", "j = next【j】"),
        ("'#'", "‘#’"),
        ("ch=='\\0'", "ch == ‘、0’"),
        ('f(S,"a b")', "f(S、 “a b”)"),
        ("i<=5", "i ≤ 5"),
        ("i<n&&j>0", "i《n && j〉0"),
        ("get_next", "get——next"),
        ("i--", "i——"),
        ("S.length", "S。length"),
        ("KMP算法", "KMP 算法"),
        ("S'+T'", "S’ + T’"),
        ("0.5", "1 / 2"),
        ("0 1 1 2", "[0,1,1,2]"),
        ("j=0", "0"),
        ("j=0", "j = 0.0"),
    ],
)
def test_form_costs_no_mark_on_either_side(one, other):
    assert accepts(one, other) and accepts(other, one)


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("int i", "inti"),
        ("'a + b'", "‘a+b’"),
        ("' '", "''"),
        ("i + +j", "i++ j"),
        ("O(n)", "o(n)"),
        ("i<=5", "i>=5"),
        ("j!=0", "j=0"),
        ("j=0", "i=0"),
        ("next[1]=0", "next[0] = 0"),
        ("c=='a'", 'c=="a"'),
    ],
)
def test_meaning_still_matters(key, typed):
    assert not accepts(key, typed)


def test_an_option_is_found_by_a_loose_spelling_that_fits_only_it():
    choice = Choice([(text, text) for text in ("next[j]", "j=next[j]", "x+y", "x + y")], None)
    assert [choice.by_text(text) for text in ("j = next【j】", "x + y", "x+ y")] == [(1,), (3,), ()]
