"""A question is plain, frozen data. Its answer and explanation are derived by its kind."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from quizzer.locales import Bilingual

Value = Any
"""An answer as in JSON, with tuples for lists: an integer, a boolean, a string, a fraction as "3/4", or rows."""

DIFFICULTIES = ("easy", "medium", "hard")
FORMS = ("fill", "choice")
TOPICS = ("tables", "search", "operations", "storage", "concepts")
LETTERS = "ABCDEFGHIJ"


class Question(NamedTuple):
    kind: str
    inputs: Mapping[str, Any]
    """Only those that differ from the kind's defaults."""
    base: int = 1
    options: tuple[Value, ...] = ()
    difficulty: str = ""
    # The rest comes from banks.
    key: Value = None
    """A written question's answer: a boolean, the right options' indexes, or the accepted spellings."""
    prompt: Bilingual | None = None
    explanation: Bilingual | None = None
    code: Bilingual | None = None
    source: Bilingual | None = None
    tags: tuple[str, ...] = ()
    points: float | None = None
    name: str = ""
    """The bank's `id`."""
    bank: str = ""
    path: str = ""
    """Where the bank is, if it was opened by its path."""
    known_as: str = ""
    """Its uid in the student's record, if an edit to the bank has since given it another."""

    @property
    def id(self) -> str:
        """The bank's id, or a digest of what is asked. Progress and Anki decks rely on it never changing."""
        return self.name or self.digest

    @property
    def digest(self) -> str:
        from hashlib import blake2b

        if self.key is None:
            inputs = {k: sorted(v.items()) if isinstance(v, dict) else v for k, v in self.inputs.items()}
            asked: object = (sorted(inputs.items()), self.base)
        else:
            asked = (self.prompt, self.code, sorted(self.options))
        return f"{self.kind}-{blake2b(ascii(asked).encode(), digest_size=6).hexdigest()}"

    @property
    def uid(self) -> str:
        """Unique across banks, where two teachers may both have written `id: q1`."""
        return self.known_as or (f"{self.bank}/{self.name}" if self.name else self.digest)

    def to_data(self) -> dict[str, Any]:
        """The stored form, ready for JSON."""
        defaults = self._field_defaults
        return {k: v for k, v in self._asdict().items() if k not in defaults or v != defaults[k]}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> "Question":
        return cls(**freeze(data))


def freeze(value: Any) -> Any:
    """JSON's lists become tuples."""
    if isinstance(value, dict):
        return {key: freeze(item) for key, item in value.items()}
    return tuple(map(freeze, value)) if isinstance(value, list | tuple) else value


def thaw(value: Any) -> Any:
    """Tuples become JSON's lists."""
    if isinstance(value, dict):
        return {key: thaw(item) for key, item in value.items()}
    return list(map(thaw, value)) if isinstance(value, tuple) else value
