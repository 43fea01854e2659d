"""A paper's key: the answers, the marks of each step, and the solutions."""

from quizzer.documents.blocks import Code, Grid, Para, Table, row
from quizzer.documents.layout import width
from quizzer.export import words as export_words
from quizzer.export.job import Job
from quizzer.export.paper import words
from quizzer.export.paper.parts import Item, Numbered, Part, are_alike, sections, spaced
from quizzer.language import Wording
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Cells, Expressions, Pointers, Source
from quizzer.questions.working import steps_of
from quizzer.sets.points import cell_marks, step_marks
from quizzer.sets.sections import is_worked

_KEY_ROWS = 60


def key(job: Job, name: str, numbered: Numbered) -> Part:
    t, items = job.t, list[Item]()
    if job.is_exam:
        for _, type_, heading, own in sections(numbered, t):
            first, *rest = [_marked(*one, t) for one in own] if type_ in ("worked", "code") else _key_tables(own, t)
            items += [[heading, *first], *rest]
    else:
        items += _key_tables(numbered, t)
        if job.answers != "solutions":
            items += [_marked(number, one, t) for number, one in numbered if isinstance(one.shape, Source)]
    if job.answers == "solutions":
        for number, problem in numbered:
            stem, *blocks = [*problem.stem(t, brief=True), *problem.explanation(t)]
            assert isinstance(stem, Para)
            lead = [Para(t(words.SOLUTIONS), "heading")] if job.is_exam and number == 1 else []
            items.append([*lead, Para(f"{number}. {stem.text}"), *blocks])
    title = words.SOLUTIONS_TITLE if job.answers == "solutions" else words.KEY_TITLE
    return Part(t(title, title=job.title), [spaced(name, t(export_words.SEED, seed=job.seed))], items)


def _key_tables(numbered: Numbered, t: Wording) -> list[Item]:
    lead = words.BARE_NUMBER if are_alike(numbered) else words.NUMBER
    rows = [
        (t(lead, number=number, points=problem.points).strip(". "), problem.key_text(t)) for number, problem in numbered
    ]
    return [[_key_table(rows[k : k + _KEY_ROWS], t)] for k in range(0, len(rows), _KEY_ROWS)]


def _key_table(rows: list[tuple[str, str]], t: Wording) -> Table:
    """In two columns where the answers are short enough."""
    head = t.columns(words.KEY_HEAD)
    if len(rows) < 4 or max(width(answer) for _, answer in rows) > 44:
        return Table(head, tuple(rows))
    half = (len(rows) + 1) // 2
    return Table(head * 2, tuple(a + b for a, b in zip(rows[:half], [*rows[half:], ("", "")], strict=False)))


def _marked(number: int, problem: Problem, t: Wording) -> Item:
    """A key with the marks of each cell, gap or step."""
    shape, lead = problem.shape, t(words.NUMBER, number=number, points=problem.points)
    if isinstance(shape, Source):
        return [Para(lead + t(words.ANY_RIGHT_CODE)), Code(problem.key)]
    item: Item = [Para(lead + t(words.ITS_ANSWER, key=problem.key_text(t)))]
    if isinstance(shape, Expressions):
        rows = [(step.because, f"{problem.points / shape.count:.3g}") for step in steps_of(problem, t)]
        return [*item, Table(t.columns(words.MARKS_HEAD), tuple(rows)), Para(t(words.ANY_RIGHT_CODE), "note")]
    if isinstance(shape, Cells) and not isinstance(shape, Pointers):
        follows = [Para(t(words.ROW_FOLLOWS, first=shape.labels[0], second=one), "note") for one in shape.labels[1:]]
        return [*item, _cell_marks(problem, shape, t), *follows]
    if not is_worked(problem):
        return item
    runs = step_marks(problem.points, steps_of(problem, t))
    rows = [(t.sentences(step.because for step in run), f"{mark:.3g}") for run, mark in runs]
    return [*item, *problem.drawings(t)[-1:], Table(t.columns(words.MARKS_HEAD), tuple(rows))]


def _cell_marks(problem: Problem, shape: Cells, t: Wording) -> Grid:
    """The table, with each cell's mark under it."""
    marks, rows = iter(cell_marks(problem)), list(shape.head)
    for label, cells in zip(shape.labels, shape.rows(problem.key), strict=True):
        rows += [row(label, cells), row(t(words.CELL_MARKS), (f"{round(next(marks), 2):g}" for _ in cells))]
    return Grid(tuple(rows))
