"""BF and KMP. Each leaves the list of its passes, from which every count and drawing is read."""

from functools import lru_cache
from typing import Literal, NamedTuple

from quizzer.strings.tables import Table, get_next, get_nextval


class Pass(NamedTuple):
    """One alignment with at least one comparison: T[1] lies under S[start], and T[first..last] were compared."""

    start: int
    first: int
    last: int
    end: Literal["mismatch", "match", "text-end"]

    @property
    def comparisons(self) -> int:
        return self.last - self.first + 1

    @property
    def i(self) -> int:
        """The text position of the last comparison."""
        return self.start + self.last - 1


class Search(NamedTuple):
    text: str
    pattern: str
    algorithm: str
    table: Table
    """next or nextval; empty for BF."""
    passes: tuple[Pass, ...]

    @property
    def position(self) -> int:
        """Where the match starts, or 0."""
        return self.passes[-1].start if self.passes and self.passes[-1].end == "match" else 0

    @property
    def counts(self) -> tuple[int, ...]:
        return tuple(one.comparisons for one in self.passes)

    @property
    def loop_steps(self) -> tuple[int, ...]:
        return tuple(one.comparisons + self.idles(one) for one in self.passes)

    def idles(self, one: Pass) -> bool:
        """Whether KMP's step with j = 0, which compares nothing, follows this pass."""
        return bool(self.table) and one.end == "mismatch" and self.table[one.last - 1] == 0

    def resume(self, i: int, j: int) -> tuple[int, int]:
        """i and j of the comparison that follows a mismatch of S[i] and T[j]."""
        if not self.table:
            return i - j + 2, 1
        return (i, self.table[j - 1]) if self.table[j - 1] else (i + 1, 1)

    def to_last_window(self) -> "Search":
        """The same search, stopping once the pattern no longer fits under the text."""
        last = len(self.text) - len(self.pattern) + 1
        return self._replace(passes=tuple(one for one in self.passes if one.start <= last))


def index_bf(text: str, pattern: str, pos: int) -> tuple[Pass, ...]:
    """The book's Index."""
    s, t, n, m = " " + text, " " + pattern, len(text), len(pattern)
    passes = []
    i, j = pos, 1
    while i <= n and j <= m:
        if s[i] == t[j]:
            i, j = i + 1, j + 1
        else:
            passes.append(Pass(i - j + 1, 1, j, "mismatch"))
            i, j = i - j + 2, 1
    if j > 1:
        passes.append(Pass(i - j + 1, 1, j - 1, "match" if j > m else "text-end"))
    return tuple(passes)


def index_kmp(text: str, pattern: str, pos: int, table: Table) -> tuple[Pass, ...]:
    """The book's Index_KMP."""
    s, t, n, m = " " + text, " " + pattern, len(text), len(pattern)
    next_ = (0, *table)
    passes = []
    i, j = pos, 1
    first = 1
    while i <= n and j <= m:
        if j == 0 or s[i] == t[j]:
            i, j = i + 1, j + 1
        else:
            passes.append(Pass(i - j + 1, first, j, "mismatch"))
            j = next_[j]
            first = j or 1
    if j > first:
        passes.append(Pass(i - j + 1, first, j - 1, "match" if j > m else "text-end"))
    return tuple(passes)


@lru_cache(maxsize=8)  # BF at the size limits takes a second, and the answer, mistakes and drawing all ask for it
def search(text: str, pattern: str, algorithm: str, pos: int = 1) -> Search:
    """Run `bf`, `kmp` or `nextval` from `pos` to the first match."""
    if algorithm == "bf":
        return Search(text, pattern, algorithm, (), index_bf(text, pattern, pos))
    table = get_nextval(pattern) if algorithm == "nextval" else get_next(pattern)
    return Search(text, pattern, algorithm, table, index_kmp(text, pattern, pos, table))


def occurrences(text: str, pattern: str, disjoint: bool = False) -> tuple[int, ...]:
    """Every position at which the pattern starts; with `disjoint`, each search resumes after the last match."""
    found = []
    start = text.find(pattern)
    while start >= 0:
        found.append(start + 1)
        start = text.find(pattern, start + (len(pattern) if disjoint else 1))
    return tuple(found)


def rotations(ring: str) -> list[str]:
    """The book's way: write the ring twice over and take each window."""
    twice = ring * 2
    return [twice[k : k + len(ring)] for k in range(len(ring))]
