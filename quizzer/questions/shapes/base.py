"""What every answer shape can do."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import Any, Generic

from quizzer.questions.blocks import Block
from quizzer.questions.model import V
from quizzer.wording import Msg, Wording


class Shape(ABC, Generic[V]):
    how: Msg
    """How to type an answer."""

    @abstractmethod
    def read(self, text: str) -> list[V]:
        """Every fair reading of what was typed, the likeliest first."""

    def show(self, value: V, t: Wording) -> str:
        """The value as a student could type it."""
        return str(value)

    def credit(self, given: V, answer: V) -> float:
        return float(given == answer)

    def evidence(self, given: V, answer: V) -> int:
        """In how many separate places a wrong value could bear a rule out."""
        return 1

    def area(self, t: Wording) -> list[Block]:
        """What stands under the question before it is answered."""
        return []

    def marked(self, given: V | None, answer: V, t: Wording) -> list[Block]:
        """What stands there afterwards. `given` is None if the student asked to be shown."""
        return []

    # The rest serves the making of wrong options.

    def near(self, value: V, rng: Random) -> V:
        """A plausible value a small slip away."""
        return value

    def plausible(self, value: V) -> bool:
        return True

    def glaring(self, value: V, answer: V) -> bool:
        """Whether a wrong value can be ruled out without any work."""
        return False

    def size(self, value: V) -> Any:
        """Something that orders values from small to large."""
        return value

    def looks(self, value: V) -> tuple[set[object], ...]:
        """What an eye would compare: what stands in each place, and which neighbours stand together."""
        parts: Sequence[object] = value if isinstance(value, str | tuple) else (value,)
        return set(enumerate(parts)), set(pairwise(parts))
