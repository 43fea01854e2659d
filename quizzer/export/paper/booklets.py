"""The layouts that the printed formats share: papers first, then their answers, each from a new page."""

import re
from collections.abc import Iterator
from itertools import groupby, islice
from typing import NamedTuple

from quizzer.documents.blocks import Block, Code, Grid, Para, Table, row
from quizzer.documents.layout import width
from quizzer.documents.pieces import Options, Piece, Room, Scores
from quizzer.export import words as export_words
from quizzer.export.job import Job
from quizzer.export.paper import words
from quizzer.language import Wording
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Cells, Choice, Expressions, Pointers, Source, TrueOrFalse, Words
from quizzer.questions.shapes.blanks import GAP
from quizzer.questions.working import steps_of
from quizzer.sets import words as set_words
from quizzer.sets.points import cell_marks, step_marks, workload
from quizzer.sets.sections import TITLES, is_worked, section_of

Item = list[Piece]
Numbered = list[tuple[int, Problem]]
_BRACKETS = r"(?<![A-Za-z0-9_])[(（][ \u3000]*[)）]|[(（][ \u3000]+[)）]"
_LINE = 5
"""Millimetres."""
_KEY_ROWS, _MOST_SHOWN = 60, 200


class Sheet(NamedTuple):
    title: str
    lines: list[str]
    """Centred under the title."""
    items: list[Item]
    """On a paper, an item is never split between pages."""


class Booklet(NamedTuple):
    """What starts on a new page, and has its own page numbers."""

    sheets: list[Sheet]
    name: str
    """On every page, so that a loose one can be matched to its key."""
    answers: bool
    fresh: bool
    """Whether it must not start on the back of anything."""

    def footer(self, t: Wording) -> tuple[str, str, str]:
        """What stands before the page's number, between it and the number of pages, and after."""
        before, between, after = t(words.PAGE, number="\0", count="\0").split("\0")
        return _spaced(self.name, before), between, after


def booklets(job: Job) -> Iterator[Booklet]:
    t, keys, has_papers = job.t, list[tuple[str, Sheet]](), job.answers != "only"
    for k, (label, problems) in enumerate(job.papers()):
        numbered = list(enumerate(problems, 1))
        name = label and t(set_words.PAPER if label.isdigit() else set_words.LETTERED_PAPER, label=label)
        if has_papers:
            yield Booklet([_paper(job, name, numbered)], name, answers=False, fresh=k > 0 and job.order.duplex)
        if job.answers != "none":
            keys.append((name, _key(job, name, numbered)))
    if job.answers == "solutions" or job.is_exam:
        for k, (name, sheet) in enumerate(keys):
            yield Booklet([sheet], _spaced(name, t(words.KEY)), True, fresh=job.order.duplex if k else has_papers)
    elif keys:
        yield Booklet([sheet for _, sheet in keys], t(words.KEY), True, fresh=has_papers)


def first_paper(job: Job) -> list[Block]:
    """For a screen, and so without its room to write in."""
    _, problems = next(job.papers())
    sheet = _paper(job, "", list(enumerate(islice(problems, _MOST_SHOWN), 1)))
    blocks: list[Block] = [Para(sheet.title, "heading"), Para(sheet.lines[0], "note")]
    for item in sheet.items:
        for place, piece in enumerate(item):
            if isinstance(piece, Options):
                blocks += [Para(text, "option") for text in piece.texts]
            elif isinstance(piece, Para) and place == 0 and not piece.style:
                blocks.append(piece._replace(style="prose"))
            elif not isinstance(piece, Room | Scores):
                blocks.append(piece)
    return blocks


def _spaced(*parts: str) -> str:
    return "\u2003\u2003".join(filter(None, parts))


def _sum(numbered: Numbered) -> str:
    return f"{round(sum(problem.points for _, problem in numbered), 2):g}"


def _sections(numbered: Numbered, t: Wording) -> Iterator[tuple[str, str, Para, Numbered]]:
    """Each one's numeral, type, heading and questions."""
    for numeral, (type_, group) in zip(
        t.columns(words.NUMERALS), groupby(numbered, lambda one: section_of(one[1])), strict=False
    ):
        own = list(group)
        phrase = words.SECTION_ALIKE if _are_alike(own) else words.SECTION
        heading = t(phrase, numeral=numeral, name=t(TITLES[type_]), each=own[0][1].points, points=_sum(own))
        yield numeral, type_, Para(heading, "heading"), own


def _are_alike(numbered: Numbered) -> bool:
    return len({problem.points for _, problem in numbered}) == 1


def _paper(job: Job, name: str, numbered: Numbered) -> Sheet:
    t, minutes = job.t, job.order.minutes
    if not job.is_exam:
        facts = t(words.FACTS, count=len(numbered), points=_sum(numbered))
        items = [_question(t(words.NUMBER, number=k, points=one.points), one, t, False) for k, one in numbered]
        time = t(words.TIME, minutes=f"{minutes:g}") if minutes else ""
        return Sheet(job.title, [_spaced(name, facts, time), t(words.FIELDS)], items)
    sections, items = list(_sections(numbered, t)), []
    for _, type_, heading, own in sections:
        lead = words.BARE_NUMBER if _are_alike(own) else words.NUMBER
        first, *rest = (_question(t(lead, number=k, points=one.points), one, t, True) for k, one in own)
        items += [[heading, *([Para(t(_HOW[type_]), "note")] if type_ in _HOW else []), *first], *rest]
    section, out_of, score, total = t.columns(words.SCORE_HEAD)
    scores = [
        (section, *(numeral for numeral, *_ in sections), total),
        (out_of, *(_sum(own) for *_, own in sections), _sum(numbered)),
        (score, *[""] * (len(sections) + 1)),
    ]
    minutes = minutes or 5 * -(-sum(workload(problem) for _, problem in numbered) // 5)  # a minute a point of effort
    facts = _spaced(t(words.TIME, minutes=f"{minutes:g}"), t(words.FULL_MARKS, points=_sum(numbered)))
    title = t(words.TITLE_OF_PAPER, title=job.title, name=name) if name else job.title
    return Sheet(title, [facts, t(words.EXAM_FIELDS)], [[Scores(scores)], *items])


_HOW = {"true-false": words.HOW_TO_JUDGE, "worked": words.HOW_TO_WORK}


def _question(lead: str, problem: Problem, t: Wording, is_exam: bool) -> Item:
    shape, (first, *rest) = problem.shape, problem.stem(t)
    assert isinstance(first, Para)
    text, area = first.text, list[Piece]()
    has_gap = re.search(f"{GAP}|{_BRACKETS}", text + "".join(problem.question.code or ()))
    if isinstance(shape, Choice | TrueOrFalse):
        text, count = re.subn(_BRACKETS, t(words.BRACKETS), text)
        text += "" if count else t.pick(("", " ")) + t(words.BRACKETS)
    if isinstance(shape, Choice):
        area.append(_options([block.text for block in shape.area(t) if isinstance(block, Para)]))
    elif isinstance(shape, TrueOrFalse):
        rest = [block for block in rest if not (is_exam and isinstance(block, Para))]  # the section says how
    elif isinstance(shape, Pointers):
        area.append(Para(t(words.ANSWER_LINE, blanks=t.listed(f"{name} = ________" for name in shape.names)), "option"))
    elif isinstance(shape, Cells):
        area += [*shape.area(t), *([Room(3 * _LINE)] if is_exam and is_worked(problem) else [])]
    elif isinstance(shape, Source):
        area.append(Room(problem.in_exams.room * _LINE))
    elif isinstance(shape, Expressions) and shape.count > 1:
        area.append(Para("  ".join(f"({k + 1}) {'_' * 22}" for k in range(shape.count)), "option"))
    elif isinstance(shape, Words | Blanks) and has_gap:
        text = re.sub(GAP, "_" * 14, text)
    else:
        area += [
            *([Room(max(problem.in_exams.room, 4) * _LINE)] if is_exam and is_worked(problem) else []),
            Para(t(words.ANSWER_LINE, blanks="_" * 20), "option"),
        ]
    return [Para(lead + text), *rest, *area]


def _options(texts: list[str]) -> Options:
    widest = 999 if "\n" in "".join(texts) else max(map(width, texts))
    return Options(texts, next((across for across in (4, 2) if widest <= 84 // across - 2), 1))


def _key(job: Job, name: str, numbered: Numbered) -> Sheet:
    t, items = job.t, list[Item]()
    if job.is_exam:
        for _, type_, heading, own in _sections(numbered, t):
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
    return Sheet(t(title, title=job.title), [_spaced(name, t(export_words.SEED, seed=job.seed))], items)


def _key_tables(numbered: Numbered, t: Wording) -> list[Item]:
    lead = words.BARE_NUMBER if _are_alike(numbered) else words.NUMBER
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
