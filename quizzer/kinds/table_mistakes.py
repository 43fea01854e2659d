"""Faulty solvers for the tables."""

from collections.abc import Callable, Iterator
from functools import partial

from quizzer.locales import Msg
from quizzer.questions.problem import Mistake
from quizzer.strings.tables import Table, borders, improve


def from_borders(name: str, pattern: str, b: Table, base: int, extended: bool = False) -> Table:
    """The table that follows from these border lengths, right or wrong."""
    if name == "partial-match":
        return b
    if name == "failure":
        return tuple([length - 1 for length in b])
    table = (0, *[length + 1 for length in (b if extended else b[:-1])])
    return rebased(improve(pattern, table) if name == "nextval" else table, base)


def rebased(table: Table, base: int) -> Table:
    return table if base else tuple([cell - 1 for cell in table])


def table_mistakes(name: str, pattern: str, base: int, extended: bool, right: Table) -> Iterator[Mistake]:
    b = borders(pattern)
    table = partial(from_borders, name, pattern, base=base, extended=extended)
    if name in ("next", "nextval"):
        other = table(b, base=1 - base)
        yield Mistake("other-base", other, Msg(f"tables.why.base-{1 - base}", name=name))
        zero_based = other if base else right
        for value in (0, *zero_based[1:]), tuple([max(cell, 0) for cell in zero_based]):
            yield Mistake("zero-first", value, Msg(f"tables.why.zero-first-{base}", name=name))
    for rule, other_name, other_base in _CONFUSIONS[name]:
        value = from_borders(other_name, pattern, b, base if other_base is None else other_base, extended)
        if len(value) == len(right):
            yield Mistake(rule, value, Msg(f"tables.why.{rule}", asked=Msg(f"tables.{name}.is", plus=" + 1" * base)))
    if name == "next" and base and not extended:
        yield Mistake("unshifted", tuple([length + 1 for length in b]), Msg("tables.why.unshifted"))
    if name == "nextval":
        next_ = from_borders("next", pattern, b, 1, extended)
        yield _slip("one-hop", rebased(one_hop(pattern, next_), base), right)
        # A cell never equals the cell that it points to, so comparing values changes nothing.
        yield Mistake("values-compared", rebased(next_, base), Msg("tables.why.values-compared"))
    for rule, wrong in _faulty_borders(pattern, b):
        if wrong != b:
            yield _slip(rule, table(wrong), right)


_CONFUSIONS: dict[str, list[tuple[str, str, int | None]]] = {
    "next": [("nextval-for-next", "nextval", None), ("partial-match", "partial-match", 1), ("failure", "failure", 1)],
    "nextval": [("next-for-nextval", "next", None), ("partial-match", "partial-match", 1), ("failure", "failure", 1)],
    "partial-match": [("next-table", "next", 1), ("next-table", "next", 0), ("failure", "failure", 1)],
    "failure": [("partial-match", "partial-match", 1), ("next-table", "next", 0), ("next-table", "next", 1)],
}
"""For each table: a rule, the table given instead, and its base if not the question's."""


def _slip(rule: str, wrong: Table, right: Table) -> Mistake:
    def fits(given: Table) -> bool:
        return all(cell in pair for cell, pair in zip(given, zip(right, wrong, strict=True), strict=True))

    return Mistake(rule, wrong, Msg(f"tables.why.{rule}"), fits)


def one_hop(pattern: str, next_: Table) -> Table:
    """nextval with next[next[j]] in place of nextval[next[j]]."""
    pairs = zip(pattern, next_, strict=False)
    return (*[next_[k - 1] if k and char == pattern[k - 1] else k for char, k in pairs], *next_[len(pattern) :])


def _faulty_borders(pattern: str, b: Table) -> Iterator[tuple[str, Table]]:
    def longest(keep: Callable[[int, int], bool]) -> Table:
        """For each prefix, the longest border that `keep` allows."""
        lengths = []
        for k, length in enumerate(b, 1):
            while length and not keep(k, length):
                length = b[length - 1]
            lengths.append(length)
        return tuple(lengths)

    yield "one-letter-border", tuple([length if length > 1 else 0 for length in b])
    yield "no-overlap", longest(lambda k, length: 2 * length <= k)
    for retry in (True, False):  # after giving up, the first character is tried again, or not
        lengths = [0]
        for char in pattern[1:]:
            lengths.append(lengths[-1] + 1 if char == pattern[lengths[-1]] else int(retry and char == pattern[0]))
        yield "start-over", tuple(lengths)
    yield "shorter-border", longest(lambda k, length: not b[length - 1])
    yield "shorter-border", tuple([length and (b[length - 1] or length) for length in b])
