"""Prompts say what the answer depends on, and solutions use the book's methods."""

from statistics import median

import quizzer
from tests.definitions import is_right


def test_a_rule_is_stated_just_where_the_other_reading_changes_the_answer():
    for name, other, rule in (
        ("kmp-count", {"counting": "steps"}, "j = 0"),
        ("bf-count", {"stop": "last-window"}, "stops"),
    ):
        for question in quizzer.generate(name, 200, seed=1):
            same = is_right(question | {"inputs": question["inputs"] | other}, question["answer"])
            assert (rule in question["prompt"].partition("\n\n")[0].partition("?")[2]) != same


def test_a_rule_whose_absence_would_give_the_answer_away_is_always_stated():
    assert all("If nowhere, answer 0" in one["prompt"] for one in quizzer.generate("index", 50, seed=1))
    for one in quizzer.generate("mismatch", 50, seed=1):
        assert ("real comparison" in one["prompt"]) == (one["inputs"].get("algorithm") == "nextval")


def test_a_count_is_asked_about_as_briefly_as_in_the_exam():
    prompts = [one["prompt"].partition("\n\n")[0] for one in quizzer.generate("kmp-count", 100, seed=1, lang="zh")]
    assert median(len("".join(prompt.split())) for prompt in prompts) < 110


def test_stacked_rulers_share_one_pitch():
    lines = quizzer.solve("kmp-count", text="abaabaabcabaabcab", pattern="abaabc")["prompt"].splitlines()
    i, j = (next(line for line in lines if line.startswith(f"  {label} ")) for label in "ij")
    assert i[3:].startswith(j[3:])


def solution(kind, **inputs):
    return quizzer.solve(kind, **inputs)["explanation"]


def test_a_short_pattern_is_listed_and_a_long_one_follows_the_recurrence():
    assert "a ab aba abaa" in solution("next", pattern="abaabc")
    long = solution("next", pattern="ababaaababaa")
    assert "..." not in long and "T[3..5] agrees with T[1..3]" in long
    assert (
        "k = next[6] = 4, but T[4] = 'b'; k = next[4] = 2, but T[2] = 'b'; k = next[2] = 1, and T[1] = 'a' agrees"
        in long
    )


def test_substrings_are_counted_by_the_formula_less_the_repeats():
    text = solution("substrings", text="www.qq.com", distinct=True, nonempty=True)
    assert "n(n+1)/2 = 10 * 11 / 2 = 55" in text and "55 - 5 = 50" in text
    assert (
        "互异的非平凡子串"
        in quizzer.solve("substrings", text="ab", distinct=True, nonempty=True, proper=True, lang="zh")["prompt"]
    )


def test_a_slide_is_also_found_without_a_table():
    assert "5 - 3 = 2" in solution("slide", pattern="ababaaa", j=6)


def test_operations_are_drawn_with_their_results():
    assert "result " in solution("expression", expression="SubString('abcde',2,2)")
    assert "a  <x> <y>  b" in solution("expression", expression="StrInsert('ab',2,'xy')")
