import pytest
from hypothesis import given
from hypothesis import strategies as st

import quizzer
from tests.definitions import is_right


def value(expression, **more):
    return quizzer.solve("expression", expression=expression, let={"s": "abcde", "e": ""}, **more)["answer"]


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("StrInsert(s,6,'x')", "abcdex"),
        ("SubString(s,5,0)", ""),
        ("StrDelete(s,1,5)", ""),
        ("Replace('aaaa','aa','a')", "aa"),
        ("StrCompare('ab','abc')", -1),
        ("StrEmpty(' ')", False),
        ("StrEmpty(e)", True),
        ("Index(e,'a')", 0),
        ("substring（s，２，StrLength(‘a，b’)）", "bcd"),
        ("SubString(s, StrLength(s) - 1, (3 - 2) + 1)", "de"),
        ("Concat(\"it's\",')')", "it's)"),
        ("Concat(e," * 50 + "s" + ")" * 50, "abcde"),
    ],
)
def test_values(expression, expected):
    assert value(expression) == expected


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("SubString(s,6,0)", "1 <= pos <= 5"),
        ("SubString(s,4,3)", "0 <= len <= 2"),
        ("SubString(s,1,-1)", "len = -1"),
        ("StrInsert(s,7,'x')", "1 <= pos <= 6"),
        ("StrDelete(s,4,3)", "1 <= pos <= 3"),
        ("Replace(s,e,'x')", "must not be empty"),
        ("Concat(s,1)", "must be a string"),
        ("SubString(s,StrEmpty(e),1)", "must be an integer"),
        ("Concat(s)", "1 argument"),
        ("Concat(s,t)", "variable t"),
        ("Concat(s,'x)", "never closed"),
        ("Concat(s,s", "ends too soon"),
        ("__import__('os')", "no operation __import__"),
        ("Concat(e," * 51 + "s" + ")" * 51, "50 levels"),
        ("(" * 5000, "50 levels"),
        ("Replace(" * 9 + "s" + ",'a','aaaaaaaaaa')" * 9, "10,000"),
    ],
)
def test_a_broken_expression_names_its_cause(expression, cause):
    with pytest.raises(quizzer.QuizzerError) as caught:
        value(expression)
    assert cause in str(caught.value)


def test_clip_stops_at_the_end():
    assert value("SubString(s,3,9)", clip=True, base=0) == "de"


numbers = st.integers(-1, 6).map(str)
strings = st.recursive(
    st.sampled_from(["s", "'a'", "'ab a'", "''"]),
    lambda inner: st.one_of(
        st.builds("Concat({},{})".format, inner, inner),
        st.builds("SubString({},{},{})".format, inner, numbers | st.builds("Index({},'a')".format, inner), numbers),
        st.builds("StrInsert({},{},{})".format, inner, numbers, inner),
        st.builds("StrDelete({},{},{})".format, inner, numbers, numbers),
        st.builds("Replace({},{},{})".format, inner, inner, inner),
    ),
    max_leaves=5,
)
pieces = st.sampled_from([*"(),'\"‘’“”+-s1 ²１", "Concat(", "SubString(", "Index(", "StrLength(", "Replace("])


@given(strings, st.sampled_from([0, 1]))
def test_nested_operations_agree_with_slices(expression, base):
    try:
        question = quizzer.solve("expression", expression=expression, let={"s": "abab ba"}, base=base)
    except quizzer.QuizzerError as error:
        assert "precondition" in str(error)
    else:
        assert is_right(question, question["answer"])
        assert quizzer.grade(question, "'?'")["verdict"] == "wrong"


@given(st.text() | st.lists(pieces).map("".join))
def test_any_text_gives_a_value_or_a_clear_error(expression):
    try:
        assert isinstance(value(expression), str | int)
    except quizzer.QuizzerError as error:
        assert "expression" in str(error)
