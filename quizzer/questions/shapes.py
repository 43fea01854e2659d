"""Answer shapes: how an answer is read, shown and credited. Screens and exporters know shapes, never kinds."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from operator import eq
from random import Random

from quizzer.errors import QuizzerError
from quizzer.locales import Bilingual, Msg, Wording
from quizzer.questions import typed
from quizzer.questions.blocks import AGREES, BLANK, DIFFERS, Block, Grid, Para, Row, quoted, row
from quizzer.questions.model import LETTERS, Value


class Shape(ABC):
    how: Msg
    """How to type an answer."""

    @abstractmethod
    def read(self, text: str) -> list[Value]:
        """Every fair reading of what was typed, the likeliest first."""

    def show(self, value: Value, t: Wording) -> str:
        """The value as a student could type it."""
        return str(value)

    def credit(self, given: Value, answer: Value) -> float:
        return float(given == answer)

    def area(self, t: Wording) -> list[Block]:
        """What stands under the question before it is answered."""
        return []

    def marked(self, given: Value, answer: Value, t: Wording) -> list[Block]:
        """What stands there afterwards. `given` is None if the student asked to be shown."""
        return []

    # The rest serves the making of wrong options.

    def near(self, value: Value, rng: Random) -> Value:
        """A plausible value a small slip away."""
        return value

    def plausible(self, value: Value) -> bool:
        return True

    def glaring(self, value: Value, answer: Value) -> bool:
        """Whether a wrong value can be ruled out without any work."""
        return False

    def size(self, value: Value) -> Value:
        return value

    def looks(self, value: Value) -> tuple[set[object], ...]:
        """What an eye would compare: what stands in each place, and which neighbours stand together."""
        return set(enumerate(value)), set(pairwise(value))


class Number(Shape):
    """An integer, or with `fractions` a value such as "3/4". `absent` is what "none" stands for."""

    def __init__(self, low: int = 0, high: int | None = None, fractions: bool = False, absent: int | None = None):
        self.low, self.high, self.fractions, self.absent = low, high, fractions, absent
        self.whole_options = False
        self.how = Msg("answers.how.fraction" if fractions else "answers.how.integer")

    def read(self, text: str) -> list[Value]:
        if self.absent is not None and typed.says_none(text):
            return [self.absent]
        value, places = typed.number(text)
        if value.denominator != 1 and not self.fractions:
            raise QuizzerError("answers.not-whole")
        rounded = places >= 2 and value.denominator != 1
        places = min(places, 9)  # a calculator's last digits may be cut off, not rounded
        return [f"{float(value):.{places}f}", exact(value)] if rounded else [exact(value)]

    def credit(self, given: Value, answer: Value) -> float:
        """A decimal of two places or more is right if the answer rounds to it."""
        if isinstance(given, str) and "." in given:
            unit = Fraction(1, 10 ** len(given.partition(".")[2]))
            return float(abs(Fraction(given) - Fraction(answer)) * 2 <= unit)
        return float(given == answer)

    def near(self, value: Value, rng: Random) -> Value:
        step = rng.choice((-3, -2, -1, -1, 1, 1, 2, 3))
        return value + step if isinstance(value, int) else exact(Fraction(value) + step)

    def plausible(self, value: Value) -> bool:
        if self.whole_options and not isinstance(value, int):
            return False
        return bool(self.size(value) >= self.low and (self.high is None or self.size(value) <= self.high))

    def size(self, value: Value) -> Value:
        return value if isinstance(value, int) else Fraction(value)

    def looks(self, value: Value) -> tuple[set[object], ...]:
        return set(enumerate(str(value).split("/"))), set(str(value))


def exact(value: Fraction) -> int | str:
    return value.numerator if value.denominator == 1 else str(value)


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


class Numbers(Shape):
    """A list of integers of unknown length. With `absent` it is a set of positions, and that value means none."""

    def __init__(self, low: int, high: int, rising: bool = False, absent: int | None = None) -> None:
        self.low, self.high, self.rising, self.absent = low, high, rising, absent
        self.how = Msg("answers.how.list" if absent is None else "answers.how.positions")

    def read(self, text: str) -> list[Value]:
        readings = typed.lists(text)
        if self.rising and (run_together := typed.rising(text)):
            readings.insert(1, run_together)
        readings.sort(key=lambda values: not all(self.low <= value <= self.high for value in values))
        if self.absent is None:
            return list(readings)
        return [() if values == (self.absent,) else tuple(sorted(values)) for values in readings]

    def show(self, value: Value, t: Wording) -> str:
        return " ".join(map(str, value)) or t("answers.none")

    def credit(self, given: Value, answer: Value) -> float:
        shared = sum(map(eq, given, answer)) if self.absent is None else len(set(given) & set(answer))
        return shared / max(len(given), len(answer)) if given or answer else 1.0

    def near(self, value: Value, rng: Random) -> Value:
        values = list(value)
        k, slip = rng.randrange(len(values) or 1), rng.random()
        if slip < 0.2 or not values:
            values.insert(k, rng.randint(self.low, self.high))
        elif slip < 0.4 and len(values) > 1:
            del values[k]
        else:
            values[k] += rng.choice((-1, 1))
        return tuple(sorted(set(values)) if self.rising else values)

    def size(self, value: Value) -> Value:
        return sum(value), value

    def plausible(self, value: Value) -> bool:
        return value != (self.absent,) and all(self.low - self.rising <= item <= self.high for item in value)


class YesNo(Shape):
    def __init__(self, words: str = "yes-no") -> None:
        self.words = words
        self.how = Msg(f"answers.how.{words}")

    def read(self, text: str) -> list[Value]:
        return [typed.yes_no(text)]

    def show(self, value: Value, t: Wording) -> str:
        return t(f"answers.{self.words}").split("/")[not value]


class Text(Shape):
    """A string, in which case and inner spaces matter. `many` means that the right ones cannot all be listed."""

    def __init__(self, many: bool = False) -> None:
        self.many = many
        self.how = Msg("answers.how.letters" if many else "answers.how.string")

    def read(self, text: str) -> list[Value]:
        readings = typed.strings(text)
        if self.many:  # a quote or an outer space must not pass for a letter; gaps, as in the rulers, may be typed
            bare = re.sub("^[Tt] ?= ?|。$", "", readings[0])
            return [bare, re.sub("[ ,，]", "", bare)]
        if readings[0].lower() in ("空串", "empty", "empty string", "∅", "ø", "φ"):
            readings.append("")
        return list(readings)

    def show(self, value: Value, t: Wording) -> str:
        return quoted(value, None)

    def spellings(self, answer: Value) -> list[str]:
        """What a consumer that compares literally should accept."""
        bare = [answer] if answer and answer == answer.strip() else []
        return [*bare, *(left + answer + right for left, right in ("''", '""', "‘’", "“”"))]

    def near(self, value: Value, rng: Random) -> Value:
        k, char = rng.randrange(len(value) or 1), rng.choice(value or "a")
        changed = value[:k] + char + value[k + 1 :]
        if self.many and len(set(value)) > 1 and len(value) > 3:
            return changed
        return rng.choice((changed, value[1:], value[:-1], value[:k] + char + value[k:]))

    def size(self, value: Value) -> Value:
        return len(value), value


class Words(Text):
    """A blank in a written question. Its answer is the accepted spellings; a number matches in any form."""

    def __init__(self) -> None:
        super().__init__()
        self.how = Msg("answers.how.words")

    def show(self, value: Value, t: Wording) -> str:
        if isinstance(value, str):
            return value
        spellings = list(dict.fromkeys(map(t.pick, value)))
        return " / ".join(spellings[: 1 if isinstance(_essence(spellings[0]), Fraction) else 3])

    def spellings(self, answer: Value) -> list[str]:
        return list(dict.fromkeys(text for pair in answer for text in pair))

    def credit(self, given: Value, answer: Value) -> float:
        return float(_essence(given) in map(_essence, self.spellings(answer)))


def _essence(text: str) -> object:
    """What is left of a spelling without its form."""
    bare = typed.narrow(text).strip().rstrip("。.")
    try:
        if re.match("0[0-9]|-?[0-9]{1,2}[ ,、]+-?[0-9]{1,2}(?![0-9])", bare):  # 0101 or 0 1 0 1 is a row, not a number
            return typed.lists(bare)[-1]
        return typed.number(text)[0]
    except QuizzerError:
        return bare


class Choice(Shape):
    """Options by letter. Values are tuples of indexes. With `inner`, the options are values of that shape."""

    def __init__(self, options: Sequence[Value], inner: Shape | None, several: bool = False) -> None:
        self.options, self.inner, self.several = options, inner, several
        self.how = Msg("answers.how.several" if several else "answers.how.letter", last=LETTERS[len(options) - 1])

    def texts(self, t: Wording) -> list[str]:
        return [self.inner.show(option, t) if self.inner else t.pick(option) for option in self.options]

    def read(self, text: str) -> list[Value]:
        picked = typed.letters(text, len(self.options))
        if not picked or (len(picked) > 1 and not self.several):
            picked = self.by_text(text)
        if not picked:
            raise QuizzerError("answers.not-an-option")
        return [picked]

    def by_text(self, text: str) -> tuple[int, ...]:
        """The option that is written out, not named by letter."""
        try:
            readings = (self.inner or Text()).read(text)
        except QuizzerError:
            return ()
        for reading in readings:
            for k, option in enumerate(self.options):
                if self.inner.credit(reading, option) == 1 if self.inner else _spelt(reading, option):
                    return (k,)
        return ()

    def show(self, value: Value, t: Wording) -> str:
        return "".join(LETTERS[k] for k in value)

    def credit(self, given: Value, answer: Value) -> float:
        """Some of the right options earn their share; any wrong one earns nothing."""
        return len(given) / len(answer) if set(given) <= set(answer) else 0.0

    def area(self, t: Wording) -> list[Block]:
        return [Para(f"{LETTERS[k]}. {text}", "option") for k, text in enumerate(self.texts(t))]

    def marked(self, given: Value, answer: Value, t: Wording) -> list[Block]:
        blocks: list[Block] = []
        for k, text in enumerate(self.texts(t)):
            tags = [t("answers.your-option")] * (k in (given or ())) + [t("answers.right-option")] * (k in answer)
            blocks.append(Para(f"{LETTERS[k]}. {text}" + (f"   <- {t.listed(tags)}" if tags else ""), "option"))
        return blocks


def _spelt(text: str, option: Bilingual) -> bool:
    return text in option or text in map(typed.narrow, option)
