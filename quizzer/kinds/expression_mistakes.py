"""Faulty string operations: each subclass has one misunderstanding."""

from quizzer import limits
from quizzer.strings.operations import Operations


class StartsLate(Operations):
    by = 1

    def substring(self, s: str, pos: int, length: int) -> str:
        return s[max(pos - self.base + self.by, 0) :][:length]


class StartsEarly(StartsLate):
    by = -1


class OneTooMany(Operations):
    def substring(self, s: str, pos: int, length: int) -> str:
        return s[pos - self.base :][: length + 1]


class LengthAsEnd(Operations):
    def substring(self, s: str, pos: int, length: int) -> str:
        return s[pos - self.base : length + 1 - self.base]

    def delete(self, s: str, pos: int, length: int) -> str:
        return s[: pos - self.base] + s[max(pos, length + 1) - self.base :]


class ReplacesOnce(Operations):
    def replace(self, s: str, t: str, v: str) -> str:
        return s.replace(t, v, 1)


class Rescans(Operations):
    def replace(self, s: str, t: str, v: str) -> str:
        for _ in range(100):
            if t in v or t not in s or len(s) > limits.TEXT:
                break
            s = s.replace(t, v, 1)
        return super().replace(s, t, v)


class LengthSkipsSpaces(Operations):
    def length(self, s: str) -> int:
        return len(s.replace(" ", ""))

    def empty(self, s: str) -> bool:
        return not self.length(s)


class SkipsSpaces(LengthSkipsSpaces):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        found = super().index(s, t, pos)
        return found - s.count(" ", 0, max(found - self.base, 0))

    def substring(self, s: str, pos: int, length: int) -> str:
        return s.replace(" ", "")[pos - self.base :][:length]


class IndexInOtherBase(Operations):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        return super().index(s, t, pos) + 1 - 2 * self.base


class IgnoresPos(Operations):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        return super().index(s, t)


class InsertsAfter(Operations):
    def insert(self, s: str, pos: int, t: str) -> str:
        return super().insert(s, pos + 1, t)


FAULTY: tuple[tuple[str, type[Operations]], ...] = (
    ("replace-once", ReplacesOnce),
    ("replace-rescans", Rescans),
    ("substring-off-by-one", StartsLate),
    ("substring-off-by-one", StartsEarly),
    ("substring-off-by-one", OneTooMany),
    ("len-as-end", LengthAsEnd),
    ("other-base", IndexInOtherBase),
    ("spaces-uncounted", LengthSkipsSpaces),
    ("spaces-uncounted", SkipsSpaces),
    ("pos-ignored", IgnoresPos),
    ("insert-after", InsertsAfter),
)
