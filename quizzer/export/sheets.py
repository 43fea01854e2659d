"""The layout that the printed formats share: papers first, then their answers on pages of their own."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from quizzer.export import words
from quizzer.export.job import Job
from quizzer.questions.blocks import AGREES, BLANK, DIFFERS, FOCUS, KNOWN, PLAIN, Block, Grid, Para, Row, Table
from quizzer.questions.layout import FRAMES, width
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Choice
from quizzer.wording import Wording

COLUMNS = 21
"""A wider grid is folded to fit A4."""
FILLS = {DIFFERS: "FBD9D5", AGREES: "E0F0E0", KNOWN: "EEEEEE", FOCUS: "FFF2C2"}


class Sheet(NamedTuple):
    title: str
    lines: list[str]
    """Centred under the title."""
    items: list[list[Block]]
    """On a paper, an item is never split between pages."""
    footer: str
    """On every page, so that a loose one can be matched to its key."""
    answers: bool = False
    new_page: bool = True


def sheets(job: Job) -> list[Sheet]:
    t, papers, keys = job.t, list[Sheet](), list[Sheet]()
    for label, problems in job.papers():
        questions, solutions, rows, points = [], [], [], 0.0
        for number, problem in enumerate(problems, 1):
            points += problem.points
            lead = t(words.NUMBER, number=number, points=problem.points)
            questions.append(_led(lead, [*problem.stem(t), *_answer_area(problem, t)]))
            rows.append((str(number), problem.key_text(t)))
            if job.answers == "solutions":
                solutions.append(_led(f"{number}. ", [*problem.stem(t, brief=True), *problem.explanation(t)]))
        name = t(words.PAPER, label=label) if label else ""
        facts = t(words.FACTS, count=len(questions), points=f"{points:g}")
        papers.append(Sheet(job.title, [_spaced(name, facts), t(words.FIELDS)], questions, name, new_page=bool(papers)))
        if job.answers != "none":
            title = t(words.SOLUTIONS_TITLE if solutions else words.KEY_TITLE, title=job.title)
            items: list[list[Block]] = [[_key_table(rows, t)], *solutions]
            line = _spaced(name, t(words.SEED, seed=job.seed))
            keys.append(
                Sheet(
                    title, [line], items, name if solutions else "", answers=True, new_page=not keys or bool(solutions)
                )
            )
    return papers + keys


def _spaced(*parts: str) -> str:
    return "\u2003\u2003".join(filter(None, parts))


def _led(lead: str, blocks: list[Block]) -> list[Block]:
    first, *rest = blocks
    assert isinstance(first, Para)
    return [Para(lead + first.text), *rest]


def _answer_area(problem: Problem, t: Wording) -> list[Block]:
    shape = problem.shape
    if isinstance(shape, Cells):
        return shape.area(t)
    blank = Para(t(words.BLANK), "option")
    if not isinstance(shape, Choice):
        return [blank]
    options = [block.text for block in shape.area(t) if isinstance(block, Para)]
    across = next((n for n in (4, 2) if max(map(width, options)) <= 80 // n - 4 and "\n" not in "".join(options)), 1)
    return [*(Para(_spaced(*options[k : k + across]), "option") for k in range(0, len(options), across)), blank]


def _key_table(rows: list[tuple[str, str]], t: Wording) -> Table:
    """In two columns where the answers are short enough."""
    head = t.columns(words.KEY_HEAD)
    if len(rows) < 4 or max(width(answer) for _, answer in rows) > 44:
        return Table(head, tuple(rows))
    half = (len(rows) + 1) // 2
    return Table(head * 2, tuple(a + b for a, b in zip(rows[:half], [*rows[half:], ("", "")], strict=False)))


def folded(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield from block.folded(COLUMNS) if isinstance(block, Grid) else [block]


def row_cells(row: Row, columns: int) -> list[tuple[str, str]]:
    """A grid row's text and mark for every column; the mark is empty where the row has no cell."""
    cells = [
        (FRAMES.get(mark, "{}").format("␣" if text == " " else text).strip(), mark)
        for text, mark in zip(row.cells, row.marks or PLAIN * len(row.cells), strict=True)
    ]
    return [("", "")] * row.offset + cells + [("", "")] * (columns - row.offset - len(cells))


def matrix(grid: Grid) -> list[list[tuple[str, str]]]:
    """A grid as a full table, with its labels and notes as unmarked cells; a ruler's cells are marked `r`."""
    columns, noted = grid.columns, any(row.note for row in grid.rows)
    rows = []
    for row in grid.rows:
        cells = (
            [(text, mark and "r") for text, mark in row_cells(row, columns)] if row.ruler else row_cells(row, columns)
        )
        rows.append([(row.label, ""), *cells, (row.note, "")] if noted else [(row.label, ""), *cells])
    return rows


def has_blanks(grid: Grid) -> bool:
    return any(BLANK in row.marks for row in grid.rows)


def hard_spaces(text: str) -> str:
    """Runs of spaces, made so that no renderer collapses them."""
    return re.sub(" {2,}", lambda run: "\xa0" * len(run[0]), text) if "  " in text else text
