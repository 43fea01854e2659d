"""A class's marks. Whatever could not be marked is listed by row and column, and never passes for a zero."""

import re
from collections import Counter
from collections.abc import Iterator
from datetime import date
from itertools import islice, product
from pathlib import Path
from typing import Any, NamedTuple

from quizzer import limits
from quizzer.documents.blocks import clipped
from quizzer.documents.file_types import SPREADSHEETS
from quizzer.documents.lines import flat
from quizzer.documents.sheets import read_sheets
from quizzer.documents.sheets.cells import At, Cell, column_name
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError
from quizzer.language import Msg, Phrase, Wording
from quizzer.marking import words
from quizzer.marking.answers import (
    Answer,
    bare_points,
    graded,
    is_written_as_a_mark,
    may_be_a_mark,
    scoring,
    teachers_share,
)
from quizzer.marking.cells import (
    UNANSWERED_TEXTS,
    as_typed,
    bare_text,
    by_index,
    from_moodle,
    hidden_trouble,
    is_rounded,
    without_tags,
)
from quizzer.marking.columns import Choices, Columns, find_columns
from quizzer.marking.doubts import Filled, Keys, refuse_indexes, refuse_points
from quizzer.marking.papers import Papers
from quizzer.marking.rulings import Rulings
from quizzer.marking.titles import titled
from quizzer.questions.grading import Grade
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Choice, Expressions, YesNo

_NOT_A_STUDENT = re.compile(
    r"(?i)(?:平均[分值]?|均分|[合总小]计|最[高低]分?|[正得][确分]率|满分|分值|(?:参考|标准|正确)?答案|示例|例"
    r"|total|sum|(?:overall )?average|mean|max|min|points|(?:answer )?key|example):?"
)
_FOOTNOTE = re.compile(r"共 ?[0-9]+ ?人|[^:]{1,8}:")
_ABSENT = ("缺考", "缺席", "请假", "缓考", "absent")
_FINISHED = ("finished", "完成", "已完成", "结束", "已结束", "")


class Student(NamedTuple):
    id: str
    name: str
    paper: str
    row: int
    answers: list[Answer]
    """Empty if the row could not be marked."""

    @property
    def score(self) -> float | None:
        return round(sum(answer.points for answer in self.answers), 2) if self.answers else None


class Check(NamedTuple):
    row: int
    column: str
    why: Msg


class Marks(NamedTuple):
    papers: Papers
    columns: Columns
    students: list[Student]
    checks: list[Check]
    passed_over: list[int]
    """Rows of totals, keys and notes."""
    rulings: list[Msg]

    def taken(self, t: Wording) -> str:
        """How the sheet was understood."""
        rows = [t(words.PASSED_OVER, rows=clipped(t.listed(self.passed_over)))] if self.passed_over else []
        return t.sentences([self.columns.said(t), *rows, *map(t.say, self.rulings)])

    @property
    def counted(self) -> list[Student]:
        """Those whom the statistics count: of a repeated student, the last row."""
        return list({one.id or one.name or one.row: one for one in self.students if one.answers}.values())

    @property
    def full_marks(self) -> float:
        return round(sum(problem.points for problem in self.papers.first), 2)


def mark_class(papers: Papers, path: Path, choices: Choices) -> Marks:
    source = Source.read(path)
    if source.type not in ("csv", "text", "gift", *SPREADSHEETS):
        raise QuizzerError(words.HAS_PASSWORD if source.type == "locked" else words.NOT_A_SHEET, path=path)
    if choices.paper and papers.label_of(choices.paper) is None:
        raise QuizzerError(words.UNKNOWN_PAPER, text=choices.paper[:20], labels=clipped(", ".join(papers.by_label)))
    rulings = Rulings(papers, choices.void, choices.accept)
    columns = find_columns(read_sheets(source), papers, choices)
    marker = _Marker(papers, columns, choices, rulings, is_text=source.type not in SPREADSHEETS)
    if len(marker.rows) > limits.STUDENTS:
        raise QuizzerError(words.TOO_MANY, limit=limits.STUDENTS)
    if not marker.rows:
        raise QuizzerError(words.NO_STUDENTS, path=path, row=columns.header + 1)
    if choices.cells is None and not columns.is_moodle:
        filled = marker.filled()
        refuse_points(filled, columns.answers)
        refuse_indexes(filled, is_wenjuanxing="提交答卷时间" in columns.titles)
    students = [marker.student(*row) for row in marker.rows.items()]
    return Marks(papers, columns, students, marker.checks, marker.passed_over, rulings.notes)


class _Marker:
    def __init__(self, papers: Papers, columns: Columns, choices: Choices, rulings: Rulings, is_text: bool) -> None:
        self.papers, self.columns, self.choices, self.rulings, self.is_text = papers, columns, choices, rulings, is_text
        header, *below = columns.sheet.rows[columns.header :]
        self.width = len(header)
        self.cells = [*columns.answers.values(), *columns.marks.values()]
        wanted = [*(k for role, k in columns.roles.items() if role != "paper"), *self.cells]
        padded = (row + [""] * (self.width - len(row)) for row in below)
        numbered = enumerate(padded, columns.header + 2)
        self.rows = {n: row for n, row in numbered if row != header and any(bare_text(row[k]) for k in wanted)}
        self.passed_over = [n for n, row in self.rows.items() if self._is_no_student(row)]
        for n in self.passed_over:
            del self.rows[n]
        self.kept_zeros = {
            k for k in wanted if is_text and any(re.fullmatch("0[0-9]+", str(row[k])) for row in self.rows.values())
        }
        """Columns that Excel has not been at."""
        self.id_digits = self._id_digits()
        self.checks: list[Check] = []
        self._states = titled(columns.titles, "state|status|状态")[:1] if columns.is_moodle else []
        self._keys = Keys(papers)
        self._merged = set(islice(self._merged_cells(), limits.LINES))
        self._first_row: dict[str, int] = {}
        self._answers: dict[tuple[object, ...], Answer] = {}

    def _merged_cells(self) -> Iterator[At]:
        for (top, left), (bottom, right) in self.columns.sheet.merged:
            rows = range(top, min(bottom + 1, len(self.columns.sheet.rows)))
            yield from islice(product(rows, range(left, min(right + 1, self.width))), 1, None)

    def _paper(self, row: list[Cell]) -> str:
        return bare_text(row[self.columns.roles["paper"]]) if "paper" in self.columns.roles else ""

    def filled(self) -> Filled:
        """Without the cells that the teacher has settled."""
        found: Filled = {k: [] for k in self.columns.answers if k not in self.rulings.void}
        for row in self.rows.values():
            paper = self.papers.by_label.get(self.papers.label_of(self.choices.paper or self._paper(row)) or "")
            if paper is None or self._absence(row):
                continue
            for k, cells in found.items():
                text = bare_text(row[self.columns.answers[k]])
                has_mark = k in self.columns.marks and bare_text(row[self.columns.marks[k]])
                if flat(text) not in UNANSWERED_TEXTS and not has_mark and not is_written_as_a_mark(text):
                    cells.append((paper[k], text))
        return found

    def _absence(self, row: list[Cell]) -> str:
        """The word for it, wherever it stands in a row that has no answer."""
        if any(bare_text(row[k]).lower() not in ("", "-", *_ABSENT) for k in self.cells):
            return ""
        said = (text for text in map(bare_text, row) if text.lower() in _ABSENT)
        return next(said, "-" if self._state(row) == "-" else "")

    def _state(self, row: list[Cell]) -> str:
        return "".join(bare_text(row[k]) for k in self._states)

    def _is_no_student(self, row: list[Cell]) -> bool:
        """平均分 or 参考答案 where the number and the name belong, or a note on a row of its own."""
        who = {k for role, k in self.columns.roles.items() if role != "paper"}
        before = range(min(who))  # where a label may stand, under 序号 for one
        named = list(filter(None, (flat(bare_text(row[k])) for k in who)))
        labels = named or list(filter(None, (flat(bare_text(row[k])) for k in before)))
        if labels and all(map(_NOT_A_STUDENT.fullmatch, labels)):
            return True
        return len(named) == 1 and bool(_FOOTNOTE.match(named[0])) and sum(bool(bare_text(one)) for one in row) == 1

    def _id_digits(self) -> int:
        """If every number that is still text has one length and some start with 0, the others have lost theirs."""
        column = self.columns.roles.get("id")
        texts = [] if column is None or self.is_text else [row[column] for row in self.rows.values()]
        lengths = Counter(len(one) for one in texts if isinstance(one, str) and one.isdecimal())
        return next(iter(lengths)) if len(lengths) == 1 and any(str(one).startswith("0") for one in texts) else 0

    def _check(self, row: int, column: int, phrase: Phrase, /, **values: object) -> None:
        self.checks.append(Check(row, column_name(column), Msg(phrase, **values)))

    def student(self, number: int, row: list[Cell]) -> Student:
        roles = self.columns.roles
        id, surname, name = (bare_text(row[roles[role]]) if role in roles else "" for role in ("id", "surname", "name"))
        paper, name = self._paper(row), f"{name} {surname}".strip() if surname.isascii() else surname + name
        id, name = ("" if text == "(空)" else text for text in (flat(id), name))
        where = roles.get("id", roles.get("name", 0))
        if id and isinstance(row[where], int | float):
            id = id.zfill(self.id_digits)
        if id and is_rounded(row[where]):
            self._check(number, where, words.ID_DAMAGED, text=id)
            id = ""
        elif not id and ("id" in roles or not name):
            self._check(number, where, words.NO_ID)
        if (who := id or name) and self._first_row.setdefault(who, number) != number:
            self._check(number, where, words.REPEATED, who=clipped(who, 30), first=self._first_row[who])
        if any(map(bare_text, row[self.width :])):
            self._check(number, self.width, words.SHIFTED)
            return Student(id, name, paper, number, [])
        if absence := self._absence(row):
            self._check(number, self.cells[0], words.ABSENT, text=absence)
            return Student(id, name, paper, number, [])
        label = self.papers.label_of(self.choices.paper or paper)
        if label is None:
            labels, phrase = clipped(", ".join(self.papers.by_label)), words.UNKNOWN_PAPER if paper else words.NO_PAPER
            self._check(number, roles["paper"], phrase, text=clipped(paper, 20), labels=labels)
            return Student(id, name, paper, number, [])
        answers = self._marked(label, number, row)
        student = Student(id, name, label, number, answers)
        if other := self._keys.likelier_paper(label, answers):
            there = student._replace(answers=self._marked(other, number, row)).score
            self._check(
                number, roles.get("paper", where), words.OTHER_PAPER, label=label, other=other, score=f"{there:g}"
            )
        if self._state(row).lower() not in _FINISHED:
            self._check(number, self._states[0], words.UNFINISHED, text=clipped(self._state(row), 30))
        elif not any(answer.typed or answer.grade.trouble for answer in answers):
            self._check(number, self.cells[0], words.NOTHING_ANSWERED)
        ticked = [k for k, answer in enumerate(answers) if not answer.by and is_written_as_a_mark(answer.typed)]
        if (
            ticked
            and len(answers) > 2 + len(ticked)
            and all(one.by for k, one in enumerate(answers) if k not in ticked)
        ):
            self._check(number, self.columns.answers[ticked[0]], words.WHOSE_TICK)
        for k, answer in enumerate(answers):
            if answer.grade.trouble:
                column = self.columns.marks[k] if answer.by else self.columns.answers[k]
                said = {"text": clipped(" ".join(answer.typed.split()), 30), "trouble": answer.grade.trouble}
                self._check(
                    number, column, words.UNREADABLE if answer.typed else words.NOT_MARKED, number=k + 1, **said
                )
        return student

    def _marked(self, label: str, number: int, row: list[Cell]) -> list[Answer]:
        """Each distinct answer is graded once."""
        answers = []
        for k, problem in enumerate(self.papers.by_label[label]):
            cell, trouble = self._cell(row, number, self.columns.answers.get(k))
            given, mark_trouble = self._cell(row, number, self.columns.marks.get(k))
            key = label, k, type(cell), cell, trouble, bare_text(given), mark_trouble
            if key not in self._answers:
                answer = self._answer(problem, k, cell, trouble)
                if bare_text(given) or mark_trouble or k not in self.columns.answers:
                    answer = _overruled(answer, bare_text(given), mark_trouble)
                self._answers[key] = self.rulings.applied(label, k, answer)
            answers.append(self._answers[key])
        return answers

    def _cell(self, row: list[Cell], number: int, column: int | None) -> tuple[Cell, Phrase | None]:
        if column is None:
            return "", None
        sheet = self.columns.sheet
        is_plain = not (sheet.shown or sheet.pictured or self._merged or str(row[column]).startswith(("=", "http")))
        at = number - 1, column
        return row[column], None if is_plain else hidden_trouble(sheet, at, bare_text(row[column]), self._merged)

    def _answer(self, problem: Problem, k: int, cell: Cell, trouble: Phrase | None) -> Answer:
        text = bare_text(cell)
        try:
            if trouble:
                raise QuizzerError(trouble)
            if self.columns.is_moodle and not isinstance(cell, date):
                typed = from_moodle(text, problem)
            elif self.choices.cells == "indexes" and by_index(text, problem) != text:
                typed = by_index(text, problem)
            else:
                is_number = self.is_text or not isinstance(cell, str)
                typed = as_typed(cell, problem, is_number, self.columns.answers.get(k) in self.kept_zeros)
            grade = graded(problem, typed)
            share = None if grade.verdict == "correct" else teachers_share(text, problem, is_mark=False)
        except QuizzerError as error:
            return Answer(problem, text, Grade("unreadable", trouble=error.message))
        if share is not None:
            return Answer(problem, text, scoring(share), "teacher")
        if grade.verdict != "correct" and typed and self.columns.is_moodle:
            key = problem.shape.show(problem.key, Wording("en"))
            if without_tags(key) != key.strip():
                grade = Grade("unreadable", trouble=Msg(words.CUT_BY_MOODLE))
            elif isinstance(problem.shape, Expressions):  # which Moodle asked as a choice
                grade = scoring(0, grade)
        elif (
            grade.verdict == "wrong" and not isinstance(problem.shape, YesNo | Choice) and may_be_a_mark(text, problem)
        ):
            grade = Grade("unreadable", trouble=Msg(words.MAY_BE_A_MARK))
        elif grade.trouble and bare_points(text, problem):
            grade = grade._replace(trouble=Msg(words.MARK_NEEDS_UNIT, trouble=grade.trouble, text=text))
        return Answer(problem, typed, grade)


def _overruled(answer: Answer, text: str, trouble: Phrase | None) -> Answer:
    """By a cell in the question's column of marks."""
    try:
        share = None if trouble else teachers_share(text, answer.problem, is_mark=True)
        if share is None:
            raise QuizzerError(trouble or (words.NOT_A_MARK if text else words.NO_MARK))
    except QuizzerError as error:
        return Answer(answer.problem, text, Grade("unreadable", trouble=error.message), "teacher")
    return Answer(answer.problem, answer.typed or text, scoring(share, answer.grade), "teacher")


def describe_students(marks: Marks) -> list[dict[str, Any]]:
    def described(answer: Answer) -> dict[str, Any]:
        grade, names = answer.grade, [mistake.rule.name for mistake in answer.grade.mistakes]
        return {
            "typed": answer.typed,
            "verdict": grade.verdict,
            "score": round(grade.score, 3),
            "mistakes": names,
            "sure": grade.sure,
            **({"by": answer.by} if answer.by else {}),
        }

    return [
        one._asdict() | {"score": one.score, "answers": list(map(described, one.answers))} for one in marks.students
    ]
