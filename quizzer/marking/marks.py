"""A class's marks. Whatever could not be marked is listed by row and column, and never passes for a zero."""

import re
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from quizzer import limits
from quizzer.banks.sorts import SPREADSHEETS
from quizzer.documents.lines import flat
from quizzer.documents.sheets import read_sheets
from quizzer.documents.sheets.cells import Cell, column_name
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError
from quizzer.marking import words
from quizzer.marking.cells import as_typed, bare_text, is_rounded
from quizzer.marking.columns import Choices, Columns, find_columns
from quizzer.marking.papers import Papers
from quizzer.questions.blocks import clipped
from quizzer.questions.grading import UNANSWERED, Grade, mark
from quizzer.questions.problem import Problem
from quizzer.wording import Msg, Phrase, Wording

_NOT_A_STUDENT = re.compile(
    r"(?i)(?:平均[分值]?|均分|[合总小]计|最[高低]分?|[正得][确分]率|满分|分值|(?:参考|标准|正确)?答案|示例|例"
    r"|total|sum|average|mean|max|min|points|(?:answer )?key|example):?"
)
_FOOTNOTE = re.compile(r"共 ?[0-9]+ ?人|[^:]{1,8}:")
_ABSENT = ("缺考", "缺席", "请假", "缓考", "absent")


class Answer(NamedTuple):
    problem: Problem
    typed: str
    grade: Grade

    @property
    def points(self) -> float:
        return self.grade.score * self.problem.points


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

    def taken(self, t: Wording) -> str:
        """How the sheet was understood."""
        rows = [t(words.PASSED_OVER, rows=clipped(t.listed(self.passed_over)))] if self.passed_over else []
        return t.sentences([self.columns.said(t), *rows])

    @property
    def counted(self) -> list[Student]:
        """Those whom the statistics count: of a repeated student, the last row."""
        return list({one.id or one.name or one.row: one for one in self.students if one.answers}.values())

    @property
    def full_marks(self) -> float:
        return round(sum(problem.points for problem in self.papers.first), 2)


def mark_class(papers: Papers, path: Path, choices: Choices) -> Marks:
    source = Source.read(path)
    if source.sort not in ("csv", "text", "gift", *SPREADSHEETS):
        raise QuizzerError(words.HAS_PASSWORD if source.sort == "locked" else words.NOT_A_SHEET, path=path)
    if choices.paper and papers.label_of(choices.paper) is None:
        raise QuizzerError(words.UNKNOWN_PAPER, text=choices.paper[:20], labels=clipped(", ".join(papers.by_label)))
    columns = find_columns(read_sheets(source), papers, choices)
    marker = _Marker(papers, columns, choices.paper or "", is_text=source.sort not in SPREADSHEETS)
    if len(marker.rows) > limits.STUDENTS:
        raise QuizzerError(words.TOO_MANY, limit=limits.STUDENTS)
    if not marker.rows:
        raise QuizzerError(words.NO_STUDENTS, path=path, row=columns.header + 1)
    return Marks(
        papers, columns, [marker.student(*row) for row in marker.rows.items()], marker.checks, marker.passed_over
    )


class _Marker:
    def __init__(self, papers: Papers, columns: Columns, paper: str, is_text: bool) -> None:
        self.papers, self.columns, self.paper, self.is_text = papers, columns, paper, is_text
        header, *below = columns.sheet.rows[columns.header :]
        self.width = len(header)
        wanted = [*(k for role, k in columns.roles.items() if role != "paper"), *columns.answers]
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
        self._first_row: dict[str, int] = {}
        self._answers: dict[tuple[str, int, type, Cell], Answer] = {}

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
        id, name, paper = (bare_text(row[roles[role]]) if role in roles else "" for role in ("id", "name", "paper"))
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
        written = {bare_text(row[k]).lower() for k in self.columns.answers} - {""}
        if len(written) == 1 and written.issubset(_ABSENT):
            self._check(number, self.columns.answers[0], words.ABSENT, text=min(written))
            return Student(id, name, paper, number, [])
        label = self.papers.label_of(self.paper or paper)
        if label is None:
            labels, phrase = clipped(", ".join(self.papers.by_label)), words.UNKNOWN_PAPER if paper else words.NO_PAPER
            self._check(number, roles["paper"], phrase, text=clipped(paper, 20), labels=labels)
            return Student(id, name, paper, number, [])
        answers = [self._answer(label, k, row[column]) for k, column in enumerate(self.columns.answers)]
        for k, answer in enumerate(answers):
            if answer.grade.trouble:
                self._check(
                    number,
                    self.columns.answers[k],
                    words.UNREADABLE,
                    number=k + 1,
                    text=clipped(answer.typed, 30),
                    trouble=answer.grade.trouble,
                )
        return Student(id, name, label, number, answers)

    def _answer(self, label: str, k: int, cell: Cell) -> Answer:
        key = label, k, type(cell), cell
        if key not in self._answers:
            problem, is_number = self.papers.by_label[label][k], self.is_text or not isinstance(cell, str)
            try:
                typed = as_typed(cell, problem, is_number, self.columns.answers[k] in self.kept_zeros)
                self._answers[key] = Answer(problem, typed, mark(problem, typed) if typed else UNANSWERED)
            except QuizzerError as error:
                self._answers[key] = Answer(problem, bare_text(cell), Grade("unreadable", trouble=error.message))
        return self._answers[key]


def describe_students(marks: Marks) -> list[dict[str, Any]]:
    def described(answer: Answer) -> dict[str, Any]:
        grade, names = answer.grade, [mistake.rule.name for mistake in answer.grade.mistakes]
        return {
            "typed": answer.typed,
            "verdict": grade.verdict,
            "score": round(grade.score, 3),
            "mistakes": names,
            "sure": grade.sure,
        }

    return [
        one._asdict() | {"score": one.score, "answers": list(map(described, one.answers))} for one in marks.students
    ]
