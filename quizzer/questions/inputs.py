"""A kind's inputs: how they are declared, and read from the command line, a bank or the API."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from quizzer import limits
from quizzer import words as common_words
from quizzer.errors import QuizzerError
from quizzer.language import Msg, Phrase
from quizzer.questions import typed, words


class Param(NamedTuple):
    name: str
    type: Literal["string", "integer", "flag", "word", "table", "variables", "source"]
    required: bool = False
    default: Any = None
    words: tuple[str, ...] = ()
    least: int | None = None
    """The smallest integer or the shortest string."""
    most: int = limits.TEXT
    """The longest string."""
    help: Phrase | None = None
    """For an input that is not required, and so is an option of `solve`."""

    def read(self, raw: Any) -> Any:
        readers = {
            "string": Param._string,
            "integer": Param._integer,
            "flag": Param._flag,
            "word": Param._word,
            "table": Param._table,
            "variables": Param._variables,
            "source": Param._program,
        }
        return readers[self.type](self, raw)

    def _string(self, raw: Any) -> str:
        if not isinstance(raw, str):
            raise InputError(self.name, words.NOT_STRING)
        if len(raw) > self.most:
            raise InputError(self.name, words.INPUT_TOO_LONG, length=len(raw), limit=self.most)
        if self.least and not raw:
            raise InputError(self.name, words.EMPTY)
        for char in "" if raw.isprintable() else raw:
            if unicodedata.category(char) in ("Cc", "Cf", "Cs", "Zl", "Zp") or char in "\ufffe\uffff":
                raise InputError(self.name, words.INVISIBLE, code=f"U+{ord(char):04X}", at=raw.index(char) + 1)
        return raw

    def _program(self, raw: Any) -> str:
        if not isinstance(raw, str):
            raise InputError(self.name, words.NOT_CODE)
        lines = "\n".join(line.rstrip() for line in raw.expandtabs(4).splitlines())
        self._string(lines.replace("\n", " "))
        return lines.strip("\n")

    def _integer(self, raw: Any) -> int:
        text = typed.fold(str(raw))
        if not re.fullmatch(r"[-+]?[0-9]+", text):
            raise InputError(self.name, words.NOT_INTEGER, value=str(raw)[:20])
        if len(text.lstrip("+-")) > limits.DIGITS:
            raise InputError(self.name, words.TOO_BIG, limit=limits.DIGITS)
        if self.least is not None and int(text) < self.least:
            raise InputError(self.name, words.TOO_SMALL, value=text, least=self.least)
        return int(text)

    def _flag(self, raw: Any) -> bool:
        try:
            return typed.yes_no(str(raw))
        except QuizzerError:
            raise InputError(self.name, common_words.NOT_ONE_OF, value=str(raw)[:20], words="true, false") from None

    def _word(self, raw: Any) -> str:
        text = typed.fold(str(raw)).replace("_", "-")
        if text not in self.words:
            raise InputError(self.name, common_words.NOT_ONE_OF, value=str(raw)[:20], words=", ".join(self.words))
        return text

    def _table(self, raw: Any) -> tuple[int, ...]:
        try:
            cells = typed.lists(" ".join(map(str, raw)) if isinstance(raw, list | tuple) else str(raw))[-1]
        except QuizzerError:
            cells = ()
        if not cells:
            raise InputError(self.name, words.NOT_TABLE)
        if len(cells) > limits.PATTERN:
            raise InputError(self.name, words.INPUT_TOO_LONG, length=len(cells), limit=limits.PATTERN)
        return cells

    def _variables(self, raw: Any) -> dict[str, str] | None:
        if not isinstance(raw, Mapping) or not all(str(name).isidentifier() for name in raw):
            raise InputError(self.name, words.NOT_VARIABLES)
        texts = {name: str(value) if type(value) is int else value for name, value in raw.items()}
        return {name: Param(f"{self.name} {name}", "string").read(value) for name, value in texts.items()} or None


class InputError(QuizzerError):
    """An input that makes no sense. `field` lets a bank point at its line."""

    def __init__(self, field: str, phrase: Phrase, /, **values: object) -> None:
        super().__init__(phrase, name=field, **values)
        self.field = field


def word(name: str, *values: str, help: Phrase | None = None) -> Param:
    """An option with a few values, of which the first is the default."""
    return Param(name, "word", default=values[0], words=values, help=help)


def flag(name: str, help: Phrase) -> Param:
    return Param(name, "flag", default=False, help=help)


PATTERN = Param("pattern", "string", required=True, least=1, most=limits.PATTERN)
TEXT = Param("text", "string", required=True)
BASE = word("base", "1", "0")


def read_inputs(params: Sequence[Param], raw: Mapping[str, Any]) -> dict[str, Any]:
    """Check and convert, leaving out what is at its default."""
    names = [param.name for param in params]
    for name in raw:
        if name not in names:
            raise InputError(name, words.UNKNOWN, mend=nearest(name, names))
    inputs = {}
    for param in params:
        if raw.get(param.name) is not None:
            value = param.read(raw[param.name])
            if value != param.default:
                inputs[param.name] = value
        elif param.required:
            raise InputError(param.name, words.MISSING)
    return inputs


def check_position(name: str, value: int | None, length: int, base: int) -> None:
    if value is not None and not base <= value < length + base:
        raise InputError(name, words.OUT_OF_RANGE, value=value, low=base, high=length - 1 + base, base=base)


def nearest(text: str, known: Iterable[str]) -> Msg:
    """The mend for a misspelt name."""
    return _nearest(text[:40].lower(), tuple(known))


@lru_cache(maxsize=64)  # a bank may repeat one slip thousands of times
def _nearest(text: str, names: tuple[str, ...]) -> Msg:
    from difflib import get_close_matches

    close = get_close_matches(text, names, n=1)
    return Msg(words.DID_YOU_MEAN, name=close[0]) if close else Msg(words.ONE_OF, names=", ".join(names))
