"""The four tables are one list of borders, written down in different ways."""

from quizzer.kinds.tables import words
from quizzer.strings.tables import Table, improve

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
    table = (0, *[length + 1 for length in (b if extended else b[:-1])])
    return rebased(improve(pattern, table) if name == "nextval" else table, base)


def rebased(table: Table, base: int) -> Table:
    return table if base else tuple([cell - 1 for cell in table])
