"""What is asked for. `drawing` turns it into questions."""

from collections.abc import Mapping
from typing import NamedTuple

from quizzer.sets.sections import Plan, plan_text

DEFAULT_COUNT = 10
LONGEST_PAPER = 100
"""A longer set is a pool. Only within each run of so many are questions kept from showing each other's answer."""
Seen = Mapping[str | tuple[str, str], int]
"""When a student last answered each uid, and each bank's questions of a kind, as a rising number."""


class Selection(NamedTuple):
    kinds: tuple[str, ...] = ()
    banks: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    mistakes: bool = False
    count: int | None = None  # type: ignore[assignment]  # hides tuple.count, which nothing needs
    difficulty: str = "medium"
    form: str = "fill"
    seed: int | None = None
    base: int = 1
    style: str = "mix"
    """Of a set that nothing narrows."""
    shuffle: bool = False
    sections: Plan = ()
    """A teacher's plan."""
    is_balanced: bool = False
    """Whether a set that nothing narrows is dealt into sections, as an exam's is."""

    @property
    def narrowed(self) -> bool:
        return bool(self.kinds or self.banks or self.tags or self.mistakes)

    def arguments(self) -> str:
        """The options that give this selection again."""
        pairs: list[tuple[str, object]] = [("kind", name) for name in self.kinds]
        pairs += [("bank", name) for name in self.banks] + [("tag", name) for name in self.tags]
        for name in ("count", "difficulty", "form", "base", "style", "seed"):
            if getattr(self, name) != self._field_defaults[name]:
                pairs.append((name, getattr(self, name)))
        if self.sections:
            pairs.append(("sections", plan_text(self.sections)))
        options = [f'--{name} "{value}"' if " " in str(value) else f"--{name} {value}" for name, value in pairs]
        return " ".join([*(f"--{name}" for name in ("mistakes", "shuffle") if getattr(self, name)), *options])
