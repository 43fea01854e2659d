"""Wrong answers worked out by following each mistake on paper (model-labelled)."""

from random import Random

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
        ("next", {"pattern": "abaabaca"}, "01234567", "counting-up"),
        ("partial-match", {"pattern": "AABAAC"}, "001012", "shifted"),
        ("partial-match", {"pattern": "abaabc"}, "001230", "previous-plus-one"),
        ("partial-match", {"pattern": "aaabaaa"}, "0120233", "one-fallback"),
        ("slide", {"pattern": "ababaaa", "algorithm": "nextval", "j": 6}, "3", "border-for-slide"),
        ("index", {"text": "xwxxyxy", "pattern": "xy", "base": 0}, "5", "later-occurrence"),
        ("substrings", {"text": "software"}, "8", "single-characters"),
        ("substrings", {"text": "www.qq.com", "distinct": True, "nonempty": True}, "1024", "subsequences"),
        ("substrings", {"text": "abcde", "nonempty": True, "proper": True}, "10", "pairs-of-positions"),
        ("expression", {"expression": "Concat(SubString(s,3,2),'x')", **STUDENT}, "AM", "inner-value"),
        ("expression", {"expression": "StrDelete('abcde',2,2)"}, "abe", "one-call-off"),
        ("expression", {"expression": "StrInsert(StrDelete('abcde',2,1),2,'x')"}, "abxde", "other-base"),
        ("density", {"chunk": 6, "pointer": 2}, "1/3", "pointer-over-characters"),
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


@pytest.mark.parametrize(
    ("kind", "inputs", "typed", "sure"),
    [
        ("next", {"pattern": "abaabcac"}, "-10011201", True),
        ("nextval", {"pattern": "aaaab"}, "00124", True),
        ("nextval", {"pattern": "aaaab"}, "00024", False),
        ("kmp-count", EXAM, "15", False),
        ("mismatch", FAILED, "1 0", False),
        ("matches", {"text": "abababa", "pattern": "aba"}, "3 5 7", False),
        ("matches", {"text": "abcabcabc", "pattern": "abc"}, "0 3 6", True),
    ],
)
def test_a_cause_is_stated_as_fact_only_when_several_cells_bear_it_out(kind, inputs, typed, sure):
    grade = marked(kind, inputs, typed)
    assert grade["mistakes"] and grade["sure"] is sure
    assert ("The mistake:" in grade["feedback"], "This may be" in grade["feedback"]) == (sure, not sure)


def test_a_picked_option_is_never_sure():
    question = quizzer.solve("next", pattern="abaabc") | {"options": [[0, 1, 1, 2, 2, 3], [-1, 0, 0, 1, 1, 2]]}
    grade = quizzer.grade(question, "B")
    assert (grade["mistakes"], grade["sure"]) == (["other-base"], False)


def test_random_slips_are_seldom_called_sure():
    rng, sure = Random(1), []
    kinds = "next", "nextval", "next-nextval", "partial-match", "failure", "kmp-count", "bf-count", "trace", "matches"
    for question in quizzer.generate(kinds, 900, seed=1):
        answer, step = question["answer"], rng.choice((-2, -1, 1, 2))
        if isinstance(answer, int):
            answer += step
        else:
            cells = rng.choice(answer) if isinstance(answer[0], list) else answer
            cells[rng.randrange(len(cells))] += step
        sure.append(quizzer.grade(question, answer)["sure"])
    assert sum(sure) / len(sure) < 0.03


def test_no_cause_is_named_where_its_situation_does_not_arise():
    assert "start-over" not in marked("next", {"pattern": "ababaabab"}, "011234232")["mistakes"]
    at_zero = {"text": "abbab", "pattern": "aba", "algorithm": "nextval"}
    assert "j-to-start" not in marked("mismatch", at_zero, "3 1")["mistakes"]


@pytest.mark.parametrize(
    ("kind", "inputs", "typed", "check"),
    [
        ("next", {"pattern": "abaabc"}, "011243", "never rises by more than one"),
        ("next", {"pattern": "abaabc"}, "011220", "never less than 1"),
        ("nextval", {"pattern": "abaabc"}, "010513", "less than 4"),
        ("kmp-count", EXAM, "5", "at least 9"),
        ("kmp-count", EXAM, "77", "at most 18"),
        ("mismatch", FAILED, "3 1", "never moves i back"),
        ("slide", {"pattern": "ababaaa", "j": 6}, "9", "at most just past"),
        ("density", {"chunk": 4, "pointer": 2, "length": 9}, "0.95", "only 2/3"),
    ],
)
def test_a_check_is_given_and_is_no_named_mistake(kind, inputs, typed, check):
    grade = marked(kind, inputs, typed)
    assert check in grade["feedback"] and (grade["mistakes"], grade["sure"]) == ([], False)
