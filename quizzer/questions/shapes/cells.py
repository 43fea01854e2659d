"""Rows of labelled cells."""

import re
from collections.abc import Sequence
from operator import eq
from random import Random

from quizzer.errors import QuizzerError
from quizzer.locales import Msg, Wording
from quizzer.questions import typed
from quizzer.questions.blocks import AGREES, BLANK, DIFFERS, Block, Grid, Row, row
from quizzer.questions.model import Value
from quizzer.questions.shapes.base import Shape


class Cells(Shape):
    """Labelled rows of integers under the rows of `head`, credited cell by cell."""

    def __init__(self, head: tuple[Row, ...], labels: tuple[str, ...]) -> None:
        self.head, self.labels = head, labels
        self.count = len(head[0].cells)
        self.how = Msg("answers.how.rows" if len(labels) > 1 else "answers.how.row", count=self.count)

    def rows(self, value: Value) -> Sequence[tuple[int, ...]]:
        return value if len(self.labels) > 1 else (value,)

    def flat(self, value: Value) -> tuple[int, ...]:
        return sum(value, ()) if len(self.labels) > 1 else value

    def read(self, text: str) -> list[Value]:
        return [typed.rows(text, self.labels, self.count) if len(self.labels) > 1 else typed.cells(text, self.count)]

    def show(self, value: Value, t: Wording) -> str:
        return "; ".join([" ".join(map(str, cells)) for cells in self.rows(value)])

    def credit(self, given: Value, answer: Value) -> float:
        right = self.flat(answer)
        return sum(map(eq, self.flat(given), right)) / len(right)

    def so_far(self, text: str) -> list[str]:
        """The cells of an answer that is still being typed."""
        try:
            return list(map(str, self.flat(self.read(text)[0])))
        except QuizzerError:
            *whole, last = map(typed.partial_cells, re.split("[;；/]", text) if self.labels[1:] else [text])
            return [cell for cells in whole for cell in [*cells, *[""] * self.count][: self.count]] + last

    def filled(self, cells: Sequence[str] = ()) -> Grid:
        """The table with as many cells as have been typed."""
        texts = [*cells, *[""] * (self.count * len(self.labels))]
        rows = (
            row(label, texts[k * self.count : (k + 1) * self.count], marks=BLANK * self.count)
            for k, label in enumerate(self.labels)
        )
        return Grid((*self.head, *rows))

    def area(self, t: Wording) -> list[Block]:
        return [self.filled()]

    def marked(self, given: Value, answer: Value, t: Wording) -> list[Block]:
        rows = []
        for label, mine, right in zip(self.labels, self.rows(given or answer), self.rows(answer), strict=True):
            if mine == right:
                rows.append(row(label, right, marks=AGREES * self.count))
                continue
            pairs = list(zip(mine, right, strict=True))
            name = f": {label}" if len(self.labels) > 1 else ""
            marks = "".join(AGREES if a == b else DIFFERS for a, b in pairs)
            rows.append(row(t("answers.yours-row") + name, mine, marks=marks))
            rows.append(row(t("answers.right-row"), ("" if a == b else b for a, b in pairs), marks=AGREES * self.count))
        return [Grid((*self.head, *rows))]

    def near(self, value: Value, rng: Random) -> Value:
        """Change one cell, past the two that everybody knows, to a value that could stand there."""
        if len(self.labels) > 1 and isinstance(value[0], tuple):
            k = rng.randrange(len(value))
            return (*value[:k], self.near(value[k], rng), *value[k + 1 :])
        k = max(self.count - 1 - int(rng.random() * (self.count - 2)), 0)
        low, high = min(value[1:] or value), max(value[k - 1], value[k]) + 1
        return (*value[:k], low + int(rng.random() * (high - low + 1)), *value[k + 1 :])

    def glaring(self, value: Value, answer: Value) -> bool:
        """A table's first cell never varies."""
        return self.count > 2 and self.flat(value)[0] != self.flat(answer)[0]

    def size(self, value: Value) -> Value:
        return sum(self.flat(value)), value

    def looks(self, value: Value) -> tuple[set[object], ...]:
        return super().looks(self.flat(value))


class Pointers(Cells):
    """A few named integers, such as i and j."""

    def __init__(self, names: tuple[str, ...], low: int) -> None:
        super().__init__((Row("", names, ruler=True),), ("",))
        self.names, self.low = names, low
        self.how = Msg("answers.how.pointers", names=", ".join(names))

    def read(self, text: str) -> list[Value]:
        return [typed.named(text, self.names)]

    def show(self, value: Value, t: Wording) -> str:
        return ", ".join(f"{name}={cell}" for name, cell in zip(self.names, value, strict=True))

    def near(self, value: Value, rng: Random) -> Value:
        k = rng.randrange(self.count)
        return (*value[:k], value[k] + rng.choice((-2, -1, -1, 1, 1, 2)), *value[k + 1 :])

    def plausible(self, value: Value) -> bool:
        return bool(min(value) >= self.low)
