"""What a set holds when the student has not chosen: rounds of ten, each dealt in a style."""

from collections.abc import Collection, Iterator
from random import Random

from quizzer.kinds import GENERATED, kind
from quizzer.questions.kind import InExams
from quizzer.questions.model import DIFFICULTIES, Question

ROUND = 10
WRITTEN = ""
"""Stands in a round for a written question from the built-in bank."""
STYLES = ("mix", "408")

_CORE = (
    ("next", "next", "nextval", "next-nextval"),
    ("kmp-count", "kmp-count", "bf-count"),
    ("index", "index", "matches"),
)
"""A table, a comparison count and a match position. Every round has one of each."""
_OPENERS = ("next", "index", "matches", "nextval", "bf-count", "kmp-count", "next-nextval")
"""A round opens on the first of these that it has."""
_WRITTEN_WEIGHT = 30
"""Beside the kinds' own weights, this makes about a quarter of a set written."""
_WRITTEN_DEMAND = InExams().demand
_408 = ("kmp-count", "mismatch", "slide", "next", WRITTEN, "mismatch", "slide", "kmp-count", "nextval", WRITTEN)
"""The 408 exam mostly has a table used. A shorter round takes the first of these."""


def rounds(style: str, count: int, choice_form: bool, spent: Collection[str], rng: Random) -> Iterator[str]:
    """The kinds to ask, without end. `spent` is those that have run out, and may grow meanwhile."""
    deck: list[str] = []
    while left := [name for name in (_408 if style == "408" else [*GENERATED, WRITTEN]) if name not in spent]:
        size = max(min(count, ROUND), 1)
        if style == "408":
            hand = left[:size]
        else:
            core = [rng.choice(group) for group in rng.sample(_CORE, min(size, len(_CORE)))]
            hand = [name for name in core if name not in spent]
        openers = [name for name in _OPENERS if name in hand][:1]
        yield from openers  # before any other kind is loaded, to keep start-up short
        if style != "408":
            _fill(hand, size, deck, _weights(left, choice_form), rng)
        if not hand:
            return
        count -= len(hand)
        for name in openers:
            hand.remove(name)
        rng.shuffle(hand)
        yield from sorted(hand, key=lambda name: kind(name).in_exams.demand if name else _WRITTEN_DEMAND)


def suits(question: Question, difficulty: str, form: str) -> bool:
    """Whether a bank's question may stand for WRITTEN."""
    allowed = DIFFICULTIES[: DIFFICULTIES.index(difficulty) + 1]
    is_single_choice = len(question.written_key) == 1
    return question.is_written and question.difficulty in allowed and (is_single_choice or form == "fill")


def _weights(names: list[str], choice_form: bool) -> dict[str, int]:
    usable = (name for name in names if not (name and choice_form) or kind(name).takes_options)
    return {name: kind(name).in_exams.weight if name else _WRITTEN_WEIGHT for name in usable}


def _fill(hand: list[str], size: int, deck: list[str], weights: dict[str, int], rng: Random) -> None:
    """From a deck that lasts over rounds, so that a long set has its share of the rarer kinds."""
    passed_over = 0
    while len(hand) < size and passed_over < sum(weights.values()):
        if not deck:
            deck += [name for name, weight in weights.items() for _ in range(weight)]
            rng.shuffle(deck)
        name = deck.pop()
        if name in weights and hand.count(name) < (3 if name == WRITTEN else 2):
            hand.append(name)
        else:
            passed_over += 1
