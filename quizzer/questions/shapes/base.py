"""What every answer shape can do."""

from abc import ABC, abstractmethod
from itertools import pairwise
from random import Random

from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Block
from quizzer.questions.model import Value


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
