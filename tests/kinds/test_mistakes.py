"""Wrong answers worked out by following each mistake on paper (model-labelled)."""

import pytest

import quizzer

EXAM = {"text": "abaabaabcabaabc", "pattern": "abaabc"}
DRILL = {"text": "aabaaaba", "pattern": "aaab"}
FAILED = {"text": "abaabaabacacaabaabcc", "pattern": "abaabc", "i": 5, "j": 5, "base": 0}
STUDENT = {"let": {"s": "I AM A STUDENT"}}


def marked(kind, inputs, typed):
    return quizzer.grade(quizzer.solve(kind, **inputs), typed)


@pytest.mark.parametrize(
    ("kind", "inputs", "typed", "rule"),
    [
        ("next", {"pattern": "abaabc"}, "-100112", "other-base"),
        ("next", {"pattern": "abaabc"}, "001120", "partial-match"),
        ("next", {"pattern": "abaabc"}, "-1-1001-1", "failure"),
        ("next", {"pattern": "abaabc"}, "010213", "nextval-for-next"),
        ("next", {"pattern": "abaabc", "base": 0}, "000112", "zero-first"),
        ("next", {"pattern": "abaabc", "entry": 6}, "2", "other-base"),
        ("next", {"pattern": "ACTGACTA", "base": 0}, "-10000023", "one-letter-border"),
        ("next", {"pattern": "ababab"}, "011232", "no-overlap"),
        ("next", {"pattern": "aabaaac"}, "0121232", "start-over"),
        ("next", {"pattern": "aabaab"}, "012122", "shorter-border"),
        ("partial-match", {"pattern": "abaabc"}, "011223", "next-table"),
        ("nextval", {"pattern": "aaaab"}, "00124", "one-hop"),
        ("nextval", {"pattern": "aaaab"}, "00024", "one-hop"),
        ("nextval", {"pattern": "aaaab"}, "01234", "values-compared"),
        ("next-nextval", {"pattern": "aaaab"}, "01234;00124", "one-hop"),
        ("next-nextval", {"pattern": "aaaab"}, "00004;01234", "rows-swapped"),
        ("kmp-count", EXAM, "15", "bf-for-kmp"),
        ("kmp-count", EXAM, "12", "prefix-again"),
        ("kmp-count", EXAM, "9", "failure-uncounted"),
        ("kmp-count", DRILL, "10", "zero-step-counted"),
        ("kmp-count", DRILL, "7", "nextval-for-next"),
        ("bf-count", EXAM, "10", "kmp-for-bf"),
        ("bf-count", EXAM, "24", "whole-window"),
        ("bf-count", {"text": "aaaaa", "pattern": "aab"}, "9", "other-stop"),
        ("passes", EXAM, "1", "last-pass-missed"),
        ("passes", EXAM, "4", "bf-for-kmp"),
        ("trace", EXAM, "6 6", "prefix-again"),
        ("mismatch", FAILED, "1 0", "bf-for-kmp"),
        ("mismatch", FAILED, "5 0", "j-to-start"),
        ("mismatch", FAILED, "6 2", "i-advanced"),
        ("mismatch", FAILED, "5 3", "other-base"),
        ("slide", {"pattern": "aabaab", "algorithm": "nextval"}, "3", "next-for-nextval"),
        ("slide", {"pattern": "ababaaa", "j": 6}, "4", "entry-for-slide"),
        ("index", {"text": "BEIJING", "pattern": "JING"}, "7", "match-end"),
        ("index", {"text": "abc", "pattern": "x"}, "-1", "other-base"),
        ("index", {"text": "ababa", "pattern": "aba", "pos": 2}, "1", "pos-ignored"),
        ("matches", {"text": "aaaaa", "pattern": "aa"}, "1 3", "overlap-missed"),
        ("matches", {"text": "abc", "pattern": "x"}, "-1", "other-base"),
        ("substrings", {"text": "software"}, "36", "empty-string"),
        ("substrings", {"text": "aaa", "distinct": True}, "7", "duplicates-kept"),
        ("expression", {"expression": "SubString(s,8,3)", **STUDENT}, "TUD", "substring-off-by-one"),
        ("expression", {"expression": "SubString(s,3,4)", **STUDENT}, "AM", "len-as-end"),
        ("expression", {"expression": "StrLength(s)", **STUDENT}, "11", "spaces-uncounted"),
        ("expression", {"expression": "Replace('abab','ab','x')"}, "xab", "replace-once"),
        ("expression", {"expression": "Replace('aabb','ab','b')"}, "bb", "replace-rescans"),
        ("virus", {"text": "aaabbba", "pattern": "baa"}, "n", "unrotated"),
        ("density", {"chunk": 4, "pointer": 2, "length": 9}, "0.67", "padding-as-text"),
    ],
)
def test_a_mistake_is_named(kind, inputs, typed, rule):
    grade = marked(kind, inputs, typed)
    assert grade["verdict"] in ("wrong", "partial")
    assert rule in grade["mistakes"]


@pytest.mark.parametrize(
    ("kind", "inputs", "typed", "shown"),
    [
        ("next", {"pattern": "abaabc"}, "011293", "first wrong cell is j = 5"),
        ("kmp-count", EXAM, "77", "6 + 4 = 10"),
        ("trace", EXAM, "6 5", "pass 2"),
        ("index", EXAM, "1", "which is not T"),
        ("invent", {"table": [0, 1, 1, 2, 3]}, "aabab", "next[3] = 2"),
    ],
)
def test_otherwise_none_is_claimed_and_the_first_wrong_step_is_shown(kind, inputs, typed, shown):
    grade = marked(kind, inputs, typed)
    assert grade["mistakes"] == []
    assert shown in grade["feedback"]


def test_a_count_shows_where_the_two_part():
    assert (
        "6 + 1 + 2 + 6 = 15; the right count is 6 + 4 = 10. They part at pass 2"
        in marked("kmp-count", EXAM, "15")["feedback"]
    )


@pytest.mark.parametrize(
    ("typed", "cells"),
    [
        ("011213;010203", 10),
        ("011213;010213", 11),
        ("011123;010013", 11),
        ("-100112;-10-1102", 6),
        ("000000;000000", 3),
    ],
)
def test_nextval_earns_its_credit_from_the_students_own_next(typed, cells):
    assert marked("next-nextval", {"pattern": "abaabc"}, typed)["score"] == pytest.approx(cells / 12)
