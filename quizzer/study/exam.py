"""A timed paper. Nothing is marked until it is handed in, and it can be left and resumed."""

import json
from collections.abc import Iterable
from sqlite3 import Connection
from typing import Any

from quizzer.kinds import problem_of
from quizzer.locales import Wording
from quizzer.questions.blocks import Block, Para, Table
from quizzer.questions.grading import UNANSWERED, mark
from quizzer.questions.model import TOPICS, Question
from quizzer.study.progress import Attempt, Progress, insert
from quizzer.study.selection import QuestionSet

MINUTES_A_QUESTION = 2
"""The 408 paper allows about this for a choice question."""


class Exam:
    def __init__(self, progress: Progress, number: int, paper: dict[str, Any], state: dict[str, Any]) -> None:
        self.progress, self.number = progress, number
        self.problems = [problem_of(Question.from_data(data)) for data in paper["questions"]]
        self.replay: str = paper["replay"]
        self.answers: list[str] = state["answers"]
        self.flags: list[bool] = state["flags"]
        self.spent: list[float] = state["spent"]
        self.index: int = state["index"]
        self.left: float = state["left"]
        self.attempts: list[Attempt] = []
        self._since = progress.clock()

    @staticmethod
    def paper(questions: QuestionSet) -> dict[str, Any]:
        stored = [problem.question.to_data() for problem in questions.problems()]
        return {"questions": stored, "replay": f"quizzer exam {questions.selection.arguments()}"}

    @classmethod
    def start(cls, progress: Progress, paper: dict[str, Any], minutes: float | None = None) -> "Exam":
        """Begin a new exam, in place of any unfinished one."""
        count = len(paper["questions"])
        left = 60 * (minutes or MINUTES_A_QUESTION * count)
        state = {"answers": [""] * count, "flags": [False] * count, "spent": [0] * count, "index": 0, "left": left}

        def store(link: Connection) -> int:
            link.execute("DELETE FROM exams")
            return (
                link.execute("INSERT INTO exams VALUES (NULL, ?, ?)", tuple(map(json.dumps, (paper, state)))).lastrowid
                or 0
            )

        return cls(progress, progress.database.write(store), paper, state)

    @classmethod
    def unfinished(cls, progress: Progress) -> "Exam | None":
        def load(link: Connection) -> "Exam | None":
            row = link.execute("SELECT id, paper, state FROM exams").fetchone()
            return cls(progress, row[0], json.loads(row[1]), json.loads(row[2])) if row else None

        return progress.database.read(load)

    def resume(self) -> None:
        """The clock runs only while the paper is open."""
        self._since = self.progress.clock()

    def tick(self) -> float:
        """Charge the time since the last tick, and return the seconds left."""
        now = self.progress.clock()
        passed = min(max((now - self._since).total_seconds(), 0), self.left)
        self.left -= passed
        self.spent[self.index] += passed
        self._since = now
        return self.left

    def save(self) -> None:
        self.tick()
        state = json.dumps({name: getattr(self, name) for name in ("answers", "flags", "spent", "index", "left")})
        self.progress.database.write(
            lambda link: link.execute("UPDATE exams SET state = ? WHERE id = ?", (state, self.number))
        )

    def answer(self, typed: str) -> None:
        if self.tick() and typed != self.answers[self.index]:
            self.answers[self.index] = typed
            self.save()

    def go(self, index: int) -> None:
        self.tick()
        self.index = index % len(self.problems)
        self.save()

    def toggle_flag(self) -> None:
        self.flags[self.index] = not self.flags[self.index]
        self.save()

    def answered(self, index: int) -> bool:
        return not mark(self.problems[index], self.answers[index]).trouble

    def hand_in(self) -> None:
        """Mark every question, and store the attempts and end the exam in one transaction."""
        self.tick()
        for problem, typed, seconds in zip(self.problems, self.answers, self.spent, strict=True):
            grade = mark(problem, typed)
            self.attempts.append(Attempt(problem, typed, UNANSWERED if grade.trouble else grade, seconds))

        def store(link: Connection) -> None:
            link.execute("DELETE FROM exams WHERE id = ?", (self.number,))
            for attempt in self.attempts:
                insert(link, attempt, self.progress.clock())

        self.progress.database.write(store)

    def report(self, t: Wording) -> list[Block]:
        topics = {topic: [one for one in self.attempts if one.problem.topic == topic] for topic in TOPICS}
        rows = tuple((t(f"study.{topic}"), str(len(own)), _score(own)) for topic, own in topics.items() if own)
        return [
            Para(t("study.exam-score", score=_score(self.attempts), time=clock_face(sum(self.spent))), "answer"),
            Para(t("study.exam-replay", command=self.replay), "note"),
            Table(tuple(t("study.exam-head").split(",")), rows),
        ]


def _score(attempts: Iterable[Attempt]) -> str:
    pairs = [(attempt.grade.score * attempt.problem.points, attempt.problem.points) for attempt in attempts]
    return " / ".join(f"{round(sum(column), 1):g}" for column in zip(*pairs, strict=True))


def clock_face(seconds: float) -> str:
    return "{}:{:02}".format(*divmod(round(seconds), 60))
