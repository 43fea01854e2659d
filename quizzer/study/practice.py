"""A practice: one question after another, each marked and stored before its verdict is shown."""

from collections.abc import Iterable
from itertools import islice
from random import Random

from quizzer.kinds.generator import Generator, Recipe
from quizzer.locales import Wording
from quizzer.questions.blocks import Block, Para, Table
from quizzer.questions.grading import UNANSWERED, Grade, mark
from quizzer.questions.model import DIFFICULTIES
from quizzer.questions.problem import Problem
from quizzer.study.progress import Attempt, Change, Progress
from quizzer.study.selection import QuestionSet, Slot
from quizzer.study.settings import Settings

_UP_AFTER, _DOWN_AFTER = 3, 2
"""Right answers in a row without a hint, and wrong ones in a row, that change the difficulty."""


class Practice:
    """With `settings` it is adaptive: the difficulty follows the results, and is saved for next time."""

    def __init__(
        self, source: QuestionSet | Iterable[Problem], progress: Progress, settings: Settings | None = None
    ) -> None:
        self.questions = source if isinstance(source, QuestionSet) else None
        self._coming = source.slots() if isinstance(source, QuestionSet) else map(Slot, source)
        # Any selection but the default mix may run out, which the student should hear before starting.
        lazy = self.questions and not self.questions.selection.narrowed
        self.slots = list(islice(self._coming, 1 if lazy else None))
        self.total = self.questions.total if self.questions else len(self.slots)
        self.progress = progress
        self.settings = settings
        self.level = self.questions.selection.difficulty if self.questions else "medium"
        self.adapted = False
        self.attempts: list[Attempt] = []
        self.change: Change = ""
        self.index = 0
        self.hinted = False
        self._streak = 0
        self._asked_at = progress.clock.seconds()

    @property
    def problem(self) -> Problem:
        return self.slots[self.index].problem

    @property
    def right(self) -> int:
        return sum(attempt.grade.verdict == "correct" for attempt in self.attempts)

    def heading(self, t: Wording) -> str:
        difficulty = self.problem.question.difficulty
        parts = self.problem.title(t), difficulty and t(f"study.{difficulty}"), f"{self.index + 1}/{self.total}"
        return "  |  ".join(filter(None, parts))

    def hint(self, t: Wording) -> str:
        self.hinted = True
        return t("study.hint", hint=self.problem.hint(t))

    def submit(self, typed: str) -> Grade:
        """Unreadable input costs no attempt."""
        grade = mark(self.problem, typed)
        return grade if grade.trouble else self._record(typed, grade)

    def give_up(self) -> Grade:
        return self._record("", UNANSWERED)

    def _record(self, typed: str, grade: Grade) -> Grade:
        seconds = self.progress.clock.seconds() - self._asked_at
        attempt = Attempt(self.problem, typed, grade, seconds, self.hinted)
        self.change = self.progress.record(attempt)
        self.attempts.append(attempt)
        if self.settings and self._open_level(self.slots[self.index]):
            self._adapt(self.settings, grade.verdict == "correct")
        return grade

    def aftermath(self, t: Wording) -> list[Block]:
        """What the last answer did to the notebook."""
        return [Para(t(f"study.notebook-{self.change}"), "note")] if self.change and not self.progress.trouble else []

    @staticmethod
    def _open_level(slot: Slot) -> Recipe | None:
        """A bank's questions stay as the teacher set them."""
        return slot.recipe if slot.recipe and not slot.recipe.template.bank else None

    def _adapt(self, settings: Settings, right: bool) -> None:
        self._streak = min(self._streak, 0) - 1 if not right else 0 if self.hinted else max(self._streak, 0) + 1
        step = {_UP_AFTER: 1, -_DOWN_AFTER: -1}.get(self._streak, 0)
        if step:
            self.level = DIFFICULTIES[min(max(DIFFICULTIES.index(self.level) + step, 0), 2)]
            self._streak = 0
            settings.remember(difficulty=self.level)

    def _deal(self) -> None:
        """Draw all that the seed gives, before anything else draws on its generator."""
        self.slots += self._coming

    def advance(self) -> bool:
        """Go to the next question; False if there is none."""
        self._deal()
        if self.index + 1 == len(self.slots):
            return False
        self.index += 1
        recipe = self._open_level(self.slots[self.index])
        if self.questions and recipe and recipe.template.difficulty != self.level:
            recipe = recipe._replace(template=recipe.template._replace(difficulty=self.level))
            if problem := self.questions.generator.fresh(recipe):
                self.slots[self.index], self.adapted = Slot(self.questions.in_form(problem), recipe), True
        self.hinted, self._asked_at = False, self.progress.clock.seconds()
        return True

    def add_similar(self) -> bool:
        """Put a question like the one just marked next in line; False if there can be none."""
        from quizzer.study.review import another

        self._deal()
        generator = self.questions.generator if self.questions else Generator(Random())
        rule = "".join(mistake.rule for mistake in self.attempts[-1].grade.mistakes[:1])
        problem = another(generator, self.problem.question, rule)
        if problem:
            self.slots.insert(self.index + 1, Slot(problem))
            self.total += 1
        return problem is not None

    def summary(self, t: Wording) -> list[Block]:
        done, score = len(self.attempts), sum(attempt.grade.score for attempt in self.attempts)
        blocks: list[Block] = [
            Para(t("study.summary", right=self.right, done=done, score=f"{round(score, 1):g}"), "answer")
        ]
        if self.questions:
            selection = self.questions.selection
            key = "study.replay-adapted" if self.adapted else "study.replay"
            blocks.append(
                Para(t(key, seed=selection.seed, command=f"quizzer practice {selection.arguments()}"), "note")
            )
        rows = tuple(outcome(number, attempt, t) for number, attempt in enumerate(self.attempts, 1))
        return [*blocks, Table(tuple(t("study.summary-head").split(",")), rows)] if rows else blocks


def outcome(number: int, attempt: Attempt, t: Wording) -> tuple[str, ...]:
    """A summary's row: the number, the kind, the verdict and the mistake."""
    grade = attempt.grade
    verdict = t(
        f"study.{grade.verdict}"
        if grade.given is not None
        else "study.unreadable"
        if attempt.typed
        else "study.unanswered"
    )
    return (
        str(number),
        attempt.problem.title(t),
        verdict,
        t(f"rules.{grade.mistakes[0].rule}") if grade.mistakes else "",
    )
