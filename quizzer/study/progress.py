"""What is remembered about the student: attempts, the mistake notebook and review cards."""

import json
import time
from datetime import datetime
from enum import Enum
from sqlite3 import Connection
from typing import Any, Literal, NamedTuple

from quizzer.files import progress_file
from quizzer.kinds import problem_of
from quizzer.language import Msg
from quizzer.questions.grading import UNANSWERED, Grade, mark
from quizzer.questions.model import Question, freeze
from quizzer.questions.problem import Problem
from quizzer.questions.steps import Slip
from quizzer.questions.working import Working
from quizzer.sets.selection import Seen
from quizzer.study import words
from quizzer.study.database import Database
from quizzer.study.editions import Followed, follow
from quizzer.study.scheduling import day_of, end_of_day, reschedule


class Change(Enum):
    """What an answer did to the notebook."""

    ENTERED = words.NOTEBOOK_ENTERED
    ONCE_RIGHT = words.NOTEBOOK_ONCE_RIGHT
    SAME_DAY = words.NOTEBOOK_SAME_DAY
    LEFT = words.NOTEBOOK_LEFT


class Clock:
    def __call__(self) -> datetime:
        """The student's local time, with its zone."""
        return datetime.now().astimezone()

    def seconds(self) -> float:
        """For measuring time spent: setting the system's clock does not move it."""
        return time.monotonic()


_SYSTEM = Clock()


class Attempt(NamedTuple):
    problem: Problem
    typed: str
    grade: Grade
    seconds: float
    hinted: bool = False
    number: int = 0
    """Its row in the store, once it is there."""


class Missed(NamedTuple):
    """A page of the notebook."""

    question: Followed
    slip: Slip | None
    number: int
    typed: str
    score: float
    rule: str
    sure: bool
    worked: bool
    once_right: bool

    def attempt(self) -> Attempt:
        """Marked again, against the question as it was asked."""
        problem = problem_of(self.question.as_asked)
        grade = mark(problem, self.typed)
        if self.worked:
            grade = Grade("partial" if self.score else "wrong", self.score, worked=True)
        elif grade.trouble:
            grade = UNANSWERED
        if self.slip:
            grade = grade._replace(slip=self.slip, sure=bool(self.sure), mistakes=())
        return Attempt(problem, self.typed, grade, 0, number=self.number)


class Progress:
    def __init__(self, clock: Clock = _SYSTEM, writing: bool = True, file: bool = True) -> None:
        """Without `writing` no file is made or changed, and without `file` none is opened."""
        self.clock = clock
        self.database = Database(progress_file(), writing, file)
        self._before: dict[str, list[Any]] = {}
        """The rows that the last answer could change, as they were."""

    @property
    def trouble(self) -> Msg | None:
        return self.database.trouble

    def warm_up(self) -> None:
        """Do now what would otherwise slow the first verdict."""
        self.database.check()
        reschedule(None, True, False, self.clock())

    def rows(self, sql: str, *values: object) -> list[Any]:
        return self.database.read(lambda link: link.execute(sql, values).fetchall())

    def record(self, attempt: Attempt) -> tuple[Attempt, Change | None]:
        def store(link: Connection) -> tuple[Attempt, Change | None]:
            touched = _touched(attempt).items()
            self._before = {
                table: link.execute(f"SELECT * FROM {table} WHERE {where}", values).fetchall()
                for table, (where, *values) in touched
            }
            return insert(link, attempt, self.clock())

        return self.database.write(store)

    def take_back(self, attempt: Attempt) -> bool:
        """Leave no trace of the answer just recorded. False if another window has answered since."""

        def undo(link: Connection) -> bool:
            if link.execute("SELECT max(id) FROM attempts").fetchone()[0] != attempt.number:
                return False
            link.execute("UPDATE attempts SET rule = '', sure = 0 WHERE id = ?", (attempt.number,))  # for `rules`
            link.execute("DELETE FROM attempts WHERE id = ?", (attempt.number,))
            for table, (where, *values) in _touched(attempt).items():
                link.execute(f"DELETE FROM {table} WHERE {where}", values)
                for row in self._before[table]:
                    link.execute(f"INSERT INTO {table} VALUES ({', '.join('?' * len(row))})", row)
            return True

        return self.database.write(undo)

    def drop(self, missed: Missed) -> None:
        """From the notebook alone: the attempt still counts."""
        self.database.write(lambda link: link.execute("DELETE FROM notebook WHERE attempt = ?", (missed.number,)))

    def amend(self, attempt: Attempt, working: Working) -> Attempt:
        """Put what the working has shown in place of a guess. The score and the schedule stay as they are."""
        grade = working.explaining(attempt.grade)
        if grade is attempt.grade:
            return attempt
        question, rule = attempt.problem.question, grade.likeliest

        def update(link: Connection) -> None:
            sql = "UPDATE attempts SET mistakes = ?, rule = ?, sure = ?, slip = ? WHERE id = ?"
            link.execute(sql, (*_cause(grade), attempt.number))
            aim = json.dumps(question.to_data()), rule, question.kind, rule, attempt.grade.likeliest
            link.execute("UPDATE cards SET question = ?, rule = ? WHERE skill = ? AND (? != '' OR rule = ?)", aim)

        self.database.write(update)
        return attempt._replace(grade=grade)

    def pass_lesson(self, name: str) -> None:
        row = name, self.clock().timestamp()
        self.database.write(lambda link: link.execute("INSERT OR IGNORE INTO lessons VALUES (?, ?)", row))

    def passed_lessons(self) -> set[str]:
        return {name for (name,) in self.rows("SELECT name FROM lessons")}

    def seen(self) -> Seen:
        by_uid = self.rows("SELECT uid, max(id) FROM attempts GROUP BY 1")
        by_kind = self.rows("SELECT json_extract(question, '$.bank'), kind, max(id) FROM attempts GROUP BY 1, 2")
        return dict(by_uid) | {(bank, kind): last for bank, kind, last in by_kind}

    def notebook_size(self) -> int:
        return int(self.rows("SELECT count(*) FROM notebook")[0][0])

    def notebook_groups(self, column: Literal["kind", "rule"]) -> list[tuple[str, int]]:
        sql = f"SELECT {column}, count(*) FROM notebook JOIN attempts ON attempt = id GROUP BY 1 ORDER BY 2 DESC, 1"
        return self.rows(sql)

    def notebook(self, kind: str | None = None, rule: str | None = None, newest: int = -1) -> list[Missed]:
        """Oldest first; with `newest`, only so many."""
        sql = """SELECT notebook.question, slip, id, typed, score, rule, sure, worked, right_day IS NOT NULL
                 FROM notebook JOIN attempts ON attempt = id
                 WHERE coalesce(kind = ?, 1) AND coalesce(rule = ?, 1) ORDER BY attempt DESC LIMIT ?"""
        found = self.database.read(
            lambda link: [
                (_question(q), _slip(slip), rest) for q, slip, *rest in link.execute(sql, (kind, rule, newest))
            ]
        )
        questions = follow(row[0] for row in found)
        return [Missed(question, row[1], *row[2]) for question, row in zip(questions, found, strict=True)][::-1]

    def _tonight(self) -> float:
        """All that falls due today is offered, whatever the hour."""
        return end_of_day(self.clock()).timestamp()

    def due_count(self) -> int:
        return int(self.rows("SELECT count(*) FROM cards WHERE due < ?", self._tonight())[0][0])

    def due(self, most: int) -> list[tuple[Followed, str]]:
        """The longest overdue first: each card's question, and the mistake made in it."""
        sql, values = "SELECT question, rule FROM cards WHERE due < ? ORDER BY due LIMIT ?", (self._tonight(), most)
        found = self.database.read(lambda link: [(_question(q), rule) for q, rule in link.execute(sql, values)])
        return list(zip(follow(question for question, _ in found), [rule for _, rule in found], strict=True))

    def next_due(self) -> datetime | None:
        due = self.rows("SELECT min(due) FROM cards")[0][0]
        return None if due is None else datetime.fromtimestamp(due, self.clock().tzinfo)


def _touched(attempt: Attempt) -> dict[str, tuple[str, ...]]:
    """For each table that an attempt changes, a condition on its rows and the values for it. Totals are few."""
    question = attempt.problem.question
    own = {"notebook": ("uid = ?", question.uid), "cards": ("skill IN (?, ?)", question.uid, question.kind)}
    return own | dict.fromkeys(("days", "kinds", "topics"), ("true",))


def _question(stored: str) -> Question:
    return Question.from_data(json.loads(stored))


def _slip(stored: str | None) -> Slip | None:
    """1.0.0 also stored a step that was only shown."""
    slip = Slip(**freeze(json.loads(stored))) if stored else None
    return slip if slip and slip.typed else None


def _cause(grade: Grade) -> tuple[str, str, bool, str | None]:
    """The columns mistakes, rule, sure and slip."""
    names = json.dumps([mistake.rule.name for mistake in grade.mistakes])
    return names, grade.likeliest, grade.sure, json.dumps(grade.slip._asdict()) if grade.slip else None


def insert(link: Connection, attempt: Attempt, now: datetime) -> tuple[Attempt, Change | None]:
    """Add an attempt, and bring the notebook and the review card up to date, inside the caller's transaction."""
    question, grade = attempt.problem.question, attempt.grade
    stored, typed = json.dumps(question.to_data()), attempt.typed.encode("utf-8", "replace").decode()
    columns = "at, day, uid, kind, question, typed, score, seconds, hinted, worked, mistakes, rule, sure, slip"
    asked = now.timestamp(), day_of(now).isoformat(), question.uid, question.kind, stored
    row = (*asked, typed, grade.score, attempt.seconds, attempt.hinted, grade.worked, *_cause(grade))
    number = link.execute(f"INSERT INTO attempts ({columns}) VALUES ({', '.join('?' * len(row))})", row).lastrowid
    attempt = attempt._replace(number=number or 0)
    _schedule(link, attempt, stored, now)
    return attempt, _update_notebook(link, attempt, stored, day_of(now).isoformat())


def _schedule(link: Connection, attempt: Attempt, stored: str, now: datetime) -> None:
    question, rule, right = attempt.problem.question, attempt.grade.likeliest, attempt.grade.verdict == "correct"
    skill = question.uid if question.is_written else question.kind
    old = link.execute("SELECT card, question, rule FROM cards WHERE skill = ?", (skill,)).fetchone()
    card, due = reschedule(old and old[0], right, attempt.hinted, now)
    lesson = old[1:] if old and old[2] and not rule else (stored, rule)  # a named mistake is kept until the next
    link.execute("INSERT OR REPLACE INTO cards VALUES (?, ?, ?, ?, ?)", (skill, due.timestamp(), card, *lesson))


def _update_notebook(link: Connection, attempt: Attempt, stored: str, day: str) -> Change | None:
    uid = attempt.problem.question.uid
    if attempt.grade.verdict != "correct":
        link.execute("INSERT OR REPLACE INTO notebook VALUES (?, ?, ?, NULL)", (uid, attempt.number, stored))
        return Change.ENTERED
    page = link.execute("SELECT right_day FROM notebook WHERE uid = ?", (uid,)).fetchone()
    if page is None:
        return None
    if page[0] and page[0] < day:  # not merely another day: a clock may be set back, and 1.0.0's days ended at midnight
        link.execute("DELETE FROM notebook WHERE uid = ?", (uid,))
        return Change.LEFT
    link.execute("UPDATE notebook SET right_day = coalesce(right_day, ?) WHERE uid = ?", (day, uid))
    return Change.SAME_DAY if page[0] else Change.ONCE_RIGHT
