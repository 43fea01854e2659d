"""A lesson's questions: one done as working, and then others alone until two in a row are right."""

from collections.abc import Iterator
from itertools import cycle
from random import Random

from quizzer.banks import library
from quizzer.kinds import problem_of
from quizzer.kinds.generator import Generator, Recipe
from quizzer.questions.blocks import Block, Para
from quizzer.questions.grading import Grade
from quizzer.questions.problem import Problem
from quizzer.sets.selection import Slot
from quizzer.study import words
from quizzer.study.lessons import Lesson, lessons
from quizzer.study.practice import Practice
from quizzer.study.progress import Progress
from quizzer.wording import Wording

_TO_PASS = 2


def _problems(sources: list[Recipe | str], rng: Random) -> Iterator[Problem]:
    """Without end. A written question comes once, since its answer has then been seen."""
    generator, asked = Generator(rng), set[str]()
    for source in cycle(sources):
        if isinstance(source, Recipe):
            if problem := generator.fresh(source) or Generator(rng).fresh(source):
                yield problem
        elif source not in asked:
            asked.add(source)
            entries = (entry for bank in library.builtin().values() for entry in bank.entries)
            yield problem_of(next(entry.question for entry in entries if entry.question.name == source))


class Exercises(Practice):
    def __init__(self, lesson: Lesson, progress: Progress, rng: Random, with_working: bool) -> None:
        self.lesson, self.streak = lesson, 0
        self._more = _problems(lesson.questions, rng)
        first = next(_problems([lesson.working], rng) if with_working else self._more)
        super().__init__([first], progress, by_steps=with_working)

    @property
    def passed(self) -> bool:
        return self.streak >= _TO_PASS

    def heading(self, t: Wording) -> str:
        return f"{self.lesson.heading(t)}  |  {self.problem.title(t)}"

    def status(self, t: Wording) -> str:
        return t(words.PASSED) if self.passed else t(words.STREAK, streak=self.streak, needed=_TO_PASS)

    def _record(self, typed: str, grade: Grade) -> Grade:
        """An answer with a hint, or one that was worked, neither counts nor breaks the run."""
        grade = super()._record(typed, grade)
        if grade.verdict != "correct":
            self.streak = 0
        elif not self.hinted:
            self.streak += 1
        if self.passed:
            self.progress.pass_lesson(self.lesson.name)
        return grade

    def advance(self) -> bool:
        if self.passed:
            return False
        self.by_steps = False
        if self.index + 1 == len(self.slots):
            self.slots.append(Slot(next(self._more)))
        return super().advance()

    def _lead(self, t: Wording) -> list[Block]:
        if not self.passed:
            return [Para(t(words.NOT_PASSED, lesson=self.lesson.heading(t), needed=_TO_PASS), "answer")]
        after = [
            Para(t(words.NEXT_LESSON, lesson=one.heading(t), name=one.name)) for one in lessons()[self.lesson.number :]
        ]
        return [
            Para(t(words.LESSON_PASSED, lesson=self.lesson.heading(t)), "good"),
            *(after[:1] or [Para(t(words.LAST_LESSON))]),
        ]
