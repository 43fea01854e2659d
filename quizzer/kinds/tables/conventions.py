"""The four tables are one list of borders, written down in different ways."""

from functools import lru_cache

from quizzer.kinds.tables import words
from quizzer.language import Msg
from quizzer.strings.tables import Table, borders, get_next, improve, pattern_for, pattern_for_nextval

LABELS = {"partial-match": "PM", "failure": "f"}
"""The tables whose cell j describes the prefix that ends at j. next and nextval describe the one before j."""
DEFINITIONS = {
    "next": words.NEXT_IS,
    "nextval": words.NEXTVAL_IS,
    "partial-match": words.PARTIAL_MATCH_IS,
    "failure": words.FAILURE_IS,
}


def plus_one(base: int) -> str:
    """What a formula adds to a border's length."""
    return " + 1" if base else ""


def from_borders(name: str, pattern: str, b: Table, base: int, extended: bool = False) -> Table:
    """The table that follows from these border lengths, right or wrong."""
    if name == "partial-match":
        return b
    if name == "failure":
        return tuple([length - 1 for length in b])
    if name == "next":
        return (base - 1, *[length + base for length in (b if extended else b[:-1])])
    return rebased(improve(pattern, from_borders("next", pattern, b, 1, extended)), base)


@lru_cache(maxsize=4096)  # the making of options asks for the same few again and again
def table_of(name: str, pattern: str, base: int, extended: bool) -> Table:
    if name == "next" and not extended:
        return rebased(get_next(pattern), base)
    return from_borders(name, pattern, borders(pattern), base, extended)


def rebased(table: Table, base: int) -> Table:
    return table if base else tuple([cell - 1 for cell in table])


@lru_cache(maxsize=4096)
def pattern_with(name: str, cells: Table, base: int) -> str | None:
    """A pattern that has this table, if any has."""
    shift = {"partial-match": 1, "failure": 2}.get(name, 1 - base)
    from_one = tuple([cell + shift for cell in cells]) if shift else cells
    if name == "nextval":
        return pattern_for_nextval(from_one)
    pattern, impossible = pattern_for((0, *from_one) if name in LABELS else from_one)
    return None if impossible else pattern[: len(cells)]


def broken_law(name: str, cells: Table, base: int) -> Msg | None:
    """What no table of this sort can do, whatever its pattern, and this one does."""
    first = from_borders(name, "a", (0,), base)[0]
    label, lowest = LABELS.get(name, name), first + 1 if name == "next" else first
    if cells[0] != first:
        return Msg(words.LAW_FIRST, name=label, j=base, value=first)
    for k, cell in enumerate(cells[1:], 1):
        if cell < lowest:
            return Msg(words.LAW_LOWEST, name=label, j=k + base, lowest=lowest, given=cell)
        if name != "nextval" and cell > cells[k - 1] + 1:
            return Msg(words.LAW_RISE, name=label, before=cells[k - 1], given=cell, j=k + base)
        if cell > first + k:
            return Msg(words.LAW_LEFT, name=label, j=k + base, given=cell)
    return None
