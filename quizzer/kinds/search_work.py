"""A search drawn pass by pass, and the base of the kinds that ask about one."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import (
    AGREES,
    DIFFERS,
    DRAWN,
    KNOWN,
    UNREACHED,
    Block,
    Grid,
    Para,
    Row,
    Walk,
    abridged,
    quoted,
    row,
    ruled,
    ruler,
)
from quizzer.questions.inputs import PATTERN, TEXT, Param, check_position, word
from quizzer.questions.problem import Problem
from quizzer.strings.search import Pass, Search, search

POS = Param("pos", "integer")
ALGORITHM = word("algorithm", "kmp", "nextval", "bf")
KMP_ALGORITHM = word("algorithm", "kmp", "nextval")
TABLE_NAMES = {"kmp": "next", "nextval": "nextval"}
_PASSES = 24


def confusion(asked: str, used: str) -> tuple[str, Msg]:
    """The rule and the lesson for having run one algorithm when another was asked for."""
    if "bf" in (asked, used):
        rule = "bf-for-kmp" if used == "bf" else "kmp-for-bf"
    else:
        rule = f"{TABLE_NAMES[used]}-for-{TABLE_NAMES[asked]}"
    return rule, Msg(f"searches.why.{rule}")


def text_rows(text: str, base: int) -> tuple[Row, Row]:
    return ruler("i", len(text), base), row("S", text)


def pass_row(run: Search, one: Pass, label: str, note: str = "") -> Row:
    """The pattern under the text, cut off where the text ends."""
    marks = KNOWN * (one.first - 1) + AGREES * (one.comparisons - 1) + (DIFFERS if one.end == "mismatch" else AGREES)
    shown = run.pattern[: len(run.text) - one.start + 1]
    return row(label, shown, one.start - 1, marks.ljust(len(shown), UNREACHED), note)


def table_grid(run: Search, base: int) -> Grid:
    cells = row(TABLE_NAMES[run.algorithm], (cell + base - 1 for cell in run.table))
    return Grid((ruler("j", len(run.pattern), base), row("T[j]", run.pattern), cells)).window(0, DRAWN)


def pass_sentence(run: Search, number: int, base: int, t: Wording) -> str:
    one, s = run.passes[number - 1], base - 1
    i, j = one.i + s, one.last + s
    lead = t("searches.pass", number=number, i=i - one.comparisons + 1, j=one.first + s, count=one.comparisons)
    if one.end != "mismatch":
        return lead + t(f"searches.pass-{one.end}", position=one.start + s)
    lead += t("searches.pass-mismatch", i=i, j=j, a=quoted(run.text[one.i - 1]), b=quoted(run.pattern[one.last - 1]))
    if not run.table:
        return lead
    key = "searches.pass-zero" if run.idles(one) else "searches.pass-fall"
    return t.sentences([lead, t(key, name=TABLE_NAMES[run.algorithm], j=j, k=run.table[one.last - 1] + s)])


def passes_drawn(run: Search, base: int, t: Wording, counts: Sequence[int] = ()) -> list[Block]:
    """The table, every pass under the text with its count beside it, and what happened in each."""
    blocks: list[Block] = [Para(t("searches.bf-rule"))]
    if run.table:
        blocks = [Para(t("searches.table-first", name=TABLE_NAMES[run.algorithm])), table_grid(run, base)]
    if not run.passes:
        return [*blocks, Para(t("searches.no-pass"))]
    head, counts = text_rows(run.text, base), counts or run.counts
    shown = list(abridged(run.passes, _PASSES))
    rows = [pass_row(run, one, f"#{k + 1}", str(counts[k])) for k, one in shown]
    blocks.append(Para(t("searches.legend-kmp" if run.table else "searches.legend"), "note"))
    if len(run.text) <= DRAWN:
        blocks.append(Grid((*head, *rows)))
    else:
        for (_, one), drawn in zip(shown, rows, strict=True):
            blocks.append(Grid((*head, drawn)).around(one.i - 1, 10))
    if len(shown) < len(run.passes) or len(run.text) > DRAWN:
        blocks.append(Para(t("walk.abridged"), "note"))
    told = shown if run.table else dict([shown[0], shown[-1]]).items()
    blocks += [Para(pass_sentence(run, k + 1, base, t)) for k, _ in told]
    return blocks if run.position else [*blocks, Para(t("walk.not-found"))]


class SearchProblem(Problem):
    wording = "searches"
    topic = "search"
    params = [TEXT, PATTERN]
    example = {"text": "abaabaabcabaabc", "pattern": "abaabc"}
    text: str
    pattern: str
    pos: int | None = None
    algorithm = "bf"

    def check(self) -> None:
        check_position("pos", self.pos, len(self.text) or 1, self.base)

    @property
    def start(self) -> int:
        return 1 if self.pos is None else self.pos + 1 - self.base

    def search(self, algorithm: str) -> Search:
        return search(self.text, self.pattern, algorithm, self.start)

    @cached_property
    def run(self) -> Search:
        return self.search(self.algorithm)

    def other_runs(self) -> Iterator[tuple[str, Msg, Search]]:
        for algorithm in ("bf", "kmp", "nextval"):
            if algorithm != self.algorithm:
                yield *confusion(self.algorithm, algorithm), self.search(algorithm)

    def other_base(self) -> Msg:
        return Msg("searches.why.other-base", base=self.base, other=1 - self.base)

    def asking(self, t: Wording, key: str, /, **values: object) -> str:
        """The two strings, and then what is asked about them."""
        given = t("searches.given", text=quoted(self.text, None), pattern=quoted(self.pattern, None))
        start = "" if self.pos is None else t("searches.from", pos=self.pos)
        return t.sentences([given, t(key, algorithm=Msg(f"searches.{self.algorithm}"), start=start, **values)])

    def rules(self, t: Wording) -> Iterator[str]:
        yield t("searches.rule.base", base=self.base)
        if self.pos is not None:
            yield t("searches.rule.pos", pos=self.pos)

    def figure(self) -> list[Block]:
        return ruled("S", self.text, self.base, "i") + ruled("T", self.pattern, self.base, "j")

    def hint(self, t: Wording) -> str:
        if not self.run.table:
            return t("searches.bf-rule")
        table = " ".join(str(cell + self.base - 1) for cell in self.run.table[:DRAWN])
        return t("searches.kmp-hint", name=TABLE_NAMES[self.algorithm], table=table)

    def walks(self, t: Wording) -> list[Walk]:
        from quizzer.kinds.search_walk import search_walk

        order = ("bf", "kmp", "nextval") * 2
        return [search_walk(self.search(name), self.base, t) for name in order[order.index(self.algorithm) :][:3]]

    def effort(self) -> tuple[int, ...]:
        return len(self.pattern), len(self.run.passes)
