"""Choosing among the entries of banks, or of the notebook."""

from random import Random
from typing import TYPE_CHECKING

from quizzer.errors import QuizzerError
from quizzer.kinds import problem_of
from quizzer.questions.inputs import nearest
from quizzer.sets import words
from quizzer.sets.selection import Selection

if TYPE_CHECKING:
    from quizzer.banks.model import Entry


def matching(entries: "list[Entry]", selection: Selection) -> "list[Entry]":
    """By kind and tag. One entry a question: a recipe stands as often as it generates."""
    tags = {tag.casefold() for tag in selection.tags}
    known = {tag.casefold() for entry in entries for tag in entry.question.tags}
    if not selection.mistakes and known and (unknown := sorted(tags - known)):
        raise QuizzerError(words.NO_TAG, tag=unknown[0], mend=nearest(unknown[0], sorted(known)))
    found = [
        entry
        for entry in entries
        if (not selection.kinds or entry.question.kind in selection.kinds)
        and (not tags or not tags.isdisjoint(map(str.casefold, entry.question.tags)))
        for _ in range(entry.generate or 1)
    ]
    if not found:
        raise QuizzerError(words.NOTHING_MATCHES)
    return found


def kept_apart(entries: "list[Entry]", picked: list[int], rng: Random) -> list[int]:
    """With others in place of those that would show an earlier one's answer, as far as there are any."""
    shown, kept, passed = set[str](), list[int](), list[int]()
    others = sorted(set(range(len(entries))) - set(picked))
    rng.shuffle(others)
    for k in picked + others:
        ideas = frozenset() if entries[k].generate else problem_of(entries[k].question).ideas
        if shown.isdisjoint(ideas):
            shown |= ideas
            kept.append(k)
        else:
            passed.append(k)
        if len(kept) == len(picked):
            break
    return (kept + passed)[: len(picked)]
