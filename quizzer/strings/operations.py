"""The operations of the string ADT. Each returns its result and names the precondition that it finds broken."""

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.strings import words

SIGNATURES: dict[str, tuple[str, str]] = {
    "StrLength": ("length", "S"),
    "StrEmpty": ("empty", "S"),
    "StrCompare": ("compare", "S,T"),
    "Concat": ("concat", "S,T"),
    "SubString": ("substring", "S,pos,len"),
    "Index": ("index", "S,T,pos"),
    "Replace": ("replace", "S,T,V"),
    "StrInsert": ("insert", "S,pos,T"),
    "StrDelete": ("delete", "S,pos,len"),
}
"""The book's name: its method here, and its parameters. Capitals are strings, the rest integers."""


class Operations:
    """Unlike the rest of this package these take positions in the question's base, as an expression writes them."""

    def __init__(self, base: int, clip: bool) -> None:
        self.base = base
        self.clip = clip

    def length(self, s: str) -> int:
        return len(s)

    def empty(self, s: str) -> bool:
        return not s

    def compare(self, s: str, t: str) -> int:
        return (s > t) - (s < t)

    def concat(self, s: str, t: str) -> str:
        _fit(len(s) + len(t))
        return s + t

    def substring(self, s: str, pos: int, length: int) -> str:
        start = self._offset("SubString", s, pos, len(s))
        if length < 0 or not self.clip:
            _require("SubString", s, "len", length, 0, len(s) - start)
        return s[start : start + length]

    def index(self, s: str, t: str, pos: int | None = None) -> int:
        if not t:
            raise QuizzerError(words.EMPTY_T, name="Index")
        return s.find(t, 0 if pos is None else self._offset("Index", s, pos, len(s))) + self.base

    def replace(self, s: str, t: str, v: str) -> str:
        if not t:
            raise QuizzerError(words.EMPTY_T, name="Replace")
        _fit(len(s) + s.count(t) * (len(v) - len(t)))
        return s.replace(t, v)

    def insert(self, s: str, pos: int, t: str) -> str:
        start = self._offset("StrInsert", s, pos, len(s) + 1)
        _fit(len(s) + len(t))
        return s[:start] + t + s[start:]

    def delete(self, s: str, pos: int, length: int) -> str:
        _require("StrDelete", s, "len", length, 0, len(s))
        start = self._offset("StrDelete", s, pos, len(s) - length + 1)
        return s[:start] + s[start + length :]

    def _offset(self, name: str, s: str, pos: int, places: int) -> int:
        _require(name, s, "pos", pos, self.base, places - 1 + self.base)
        return pos - self.base


def _require(name: str, s: str, what: str, value: int, low: int, high: int) -> None:
    if not low <= value <= high:
        raise QuizzerError(words.PRECONDITION, name=name, n=len(s), what=what, value=value, low=low, high=high)


def _fit(length: int) -> None:
    if length > limits.TEXT:
        raise QuizzerError(words.TOO_LONG, limit=limits.TEXT)
