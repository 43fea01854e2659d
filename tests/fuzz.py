"""Seeded junk: what a key held down, a stray paste or a cat leaves in a box, a cell or a file."""

from random import Random

from quizzer.kinds import GENERATED, problem_of
from quizzer.questions.working import steps_of
from tests.support import EN, bank_of, problems

KEYS = [*"10 -+,.;/=('\"\\[{<*_$#&|aAe\t\n。、，（“串次①０\u3000\u200b"]
PIECES = [*KEYS, "1 ", "1,", ",000", "-1", "1.", "'\\", "next[", "i=", "A.", " and ", "位置", "——", "……", "「」", "『·"]


def runs(length):
    """One piece over and over: bare, and with something at either end that spoils it."""
    for piece in PIECES:
        run = piece * (length // len(piece))
        yield from (run, f"{run}x", f"1{run}1", f"a{run}\x01")


def mixed(seed, count, length=40):
    """A few runs and scraps together."""
    rng = Random(seed)
    for _ in range(count):
        sizes = [rng.choice((1, 1, 2, length)) for _ in range(rng.randint(1, 8))]
        yield "".join(rng.choice(PIECES) * size for size in sizes)


WRITTEN = """
- {kind: blank, prompt: x, answer: 'a[1]'}
- {kind: blank, prompt: x, blanks: [a, 7, c], any-order: true}
- {kind: choice, prompt: x, options: [x, '7', z], answer: [B, C]}
- {kind: true-false, prompt: x, answer: y}
"""


def every_shape():
    """A question or a step for each way of reading an answer."""
    generated = problems(*GENERATED, count=len(GENERATED))
    asked = [
        *(step for problem in generated for step in steps_of(problem, EN)),
        *generated,
        *problems("density", count=1, form="choice"),
        *(problem_of(entry.question) for entry in bank_of(WRITTEN).entries),
    ]
    return {f"{type(one.shape).__name__}: {one.shape.how.phrase.en[:24]}": one for one in asked}
