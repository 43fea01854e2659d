"""A mistake is a faulty solver. A Rule names it, and a Mistake is what it makes of one question."""

from collections.abc import Callable
from typing import Generic, NamedTuple

from quizzer.language import Msg, Phrase
from quizzer.questions.model import V


class Rule(NamedTuple):
    name: str
    """As JSON and students' records have it, so it never changes."""
    label: Phrase
    """A few words, for lists."""
    why: Phrase
    """What to tell a student who has made it."""

    def worded(self, why: Phrase) -> "Rule":
        """The same mistake, where it needs another sentence."""
        return self._replace(why=why)

    def gives(self, value: V, /, **facts: object) -> "Mistake[V]":
        return Mistake(self, value, Msg(self.why, **facts))


class Mistake(NamedTuple, Generic[V]):
    rule: Rule
    value: V
    why: Msg
    fits: Callable[[V], bool] | None = None
    """For a slip that a student may make in only some cells: whether it explains an answer."""
