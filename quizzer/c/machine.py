"""The state of one run, and its limits."""

from collections.abc import Callable

from quizzer import limits
from quizzer.c import words
from quizzer.c.faults import Fault, Unsupported
from quizzer.c.memory import Block, Budget, Value

Frame = dict[str, Block]
"""A call's variables. A reference is a block that shares another's cell."""


class Machine:
    def __init__(self, largest_number: int = 0) -> None:
        """A loop may rightly run as far as the largest number in the source, as when it clears a whole array."""
        self.globals: Frame = {}
        self.frames: list[Frame] = []
        self.line = self.steps = 0
        self.most_steps = limits.RUN_STEPS + 4 * largest_number
        self.comparisons = 0
        """Of one letter with another."""
        self.first_unset: tuple[int, str] | None = None
        """The line and the name of the first cell that was read before it was set."""
        self.given: dict[str, Callable[..., Value]] = {}
        """Functions that the caller supplies."""
        Budget.left = limits.RUN_CELLS

    def step(self, line: int) -> None:
        """A turn of a loop, or a call."""
        self.steps += 1
        if self.steps > self.most_steps:
            raise Fault(words.ENDLESS, line, limit=self.most_steps)
        if self.steps > 40 * limits.RUN_STEPS:
            raise Unsupported(words.TOO_MUCH, line)

    @property
    def effort(self) -> int:
        """In steps, with ten cells for one."""
        return self.steps + (limits.RUN_CELLS - Budget.left) // 10

    def variables(self) -> dict[str, int]:
        """The integers of the innermost call."""
        frame = self.frames[-1] if self.frames else {}
        values = {name: block.cells[0] for name, block in frame.items() if block.cells}
        return {name: int(value) for name, value in values.items() if isinstance(value, int)}
