"""A question worked step by step. Each step is marked at once, and the next goes on from the right value."""

from collections.abc import Callable
from itertools import islice

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.questions import words
from quizzer.questions.blocks import Block, Para, clipped
from quizzer.questions.grading import UNANSWERED, Grade, cause, mark
from quizzer.questions.problem import Problem
from quizzer.questions.steps import Slip, Step
from quizzer.wording import Wording


def steps_of(problem: Problem, t: Wording) -> list[Step]:
    if problem.solver is None:
        raise QuizzerError(words.NO_WORKING)
    steps = list(islice(problem.solver.with_options(()).steps(t), limits.STEPS + 1))
    if len(steps) > limits.STEPS:
        raise QuizzerError(words.TOO_MANY_STEPS, limit=limits.STEPS)
    return steps


def _correction(step: Step, grade: Grade, t: Wording) -> str:
    if step.detail and grade.given is not None and not grade.sure:  # its first wrong cell says more than a guess
        return t.sentences([step.detail(grade.given), step.because])
    return t.sentences([cause(grade.mistakes, grade.sure, t), step.because])


class Working:
    def __init__(self, problem: Problem, t: Wording, watch: Callable[["Working"], None] = lambda working: None) -> None:
        """`watch` is called after each step is marked, and before the student sees how."""
        self.problem, self.t, self.watch = problem, t, watch
        self.steps = steps_of(problem, t)
        self.grades: list[Grade] = []
        self.first_wrong: Grade | None = None
        """The grade of the first step that was not right, with its slip."""

    @property
    def done(self) -> bool:
        return len(self.grades) == len(self.steps)

    @property
    def step(self) -> Step:
        return self.steps[len(self.grades)]

    @property
    def place(self) -> str:
        return self.t(words.STEP_OF, number=min(len(self.grades) + 1, len(self.steps)), count=len(self.steps))

    @property
    def hint(self) -> str:
        return self.t(words.HINT, hint=self.step.hint)

    def submit(self, typed: str) -> Grade:
        """Unreadable input costs nothing."""
        grade = mark(self.step, typed)
        return grade if grade.trouble else self._record(typed, grade)

    def give_up(self) -> Grade:
        return self._record("", UNANSWERED)

    def _record(self, typed: str, grade: Grade) -> Grade:
        if grade.verdict != "correct" and self.first_wrong is None:
            self.first_wrong = grade._replace(slip=self._slip(typed))
        self.grades.append(grade)
        self.watch(self)
        return grade

    def _slip(self, typed: str) -> Slip:
        def told(t: Wording) -> tuple[str, str]:
            step = steps_of(self.problem, t)[len(self.grades)]
            grade = mark(step, typed)
            return step.prompt, _correction(step, grade, t)

        (zh_prompt, zh), (en_prompt, en) = told(Wording("zh")), told(Wording("en"))
        return Slip(len(self.grades) + 1, (zh_prompt, en_prompt), typed, (zh, en))

    def feedback(self) -> list[Block]:
        """On the step just marked."""
        if not self.grades:
            return []
        t, grade, step = self.t, self.grades[-1], self.steps[len(self.grades) - 1]
        if grade.verdict == "correct":
            goes_on_otherwise = step.accepts and grade.given != step.key and not self.done
            return [Para(t.sentences([t(words.STEP_RIGHT), step.because if goes_on_otherwise else ""]), "good")]
        if grade.given is None:
            return [Para(step.because, "answer")]
        return [
            Para(t(words.STEP_WRONG, given=clipped(step.shape.show(grade.given, t))), "bad"),
            Para(_correction(step, grade, t)),
        ]

    def page(self, with_question: bool = True) -> list[Block]:
        """The picture so far, how the last step went, and the next step or the result."""
        feedback = self.feedback()
        corrected = len(feedback) > 1  # which takes the question's room
        question = (self.problem.solver or self.problem).with_options(()).stem(self.t)[: 1 if self.grades else 2]
        lead = [one for one in question if isinstance(one, Para)] if with_question and not corrected else []
        if self.done:
            ending = self.ending()
            return [*lead, *self.steps[-1].after, *(block for block in feedback if block != ending[0]), *ending]
        repeated = Para(self.steps[len(self.grades) - 1].because) if corrected else None
        return [
            *lead,
            *(block for block in self.step.figure if block != repeated),
            *feedback,
            Para(self.step.prompt, "heading"),
        ]

    def ending(self) -> list[Block]:
        t, slip = self.t, self.first_wrong and self.first_wrong.slip
        tally = t(words.STEPS_RIGHT, right=self._right, count=len(self.steps))
        first = t(words.FIRST_WRONG_WAS, number=slip.number) if slip else ""
        return [Para(t(words.ANSWER, value=self.problem.key_text(t, 150)), "answer"), Para(t.sentences([tally, first]))]

    @property
    def _right(self) -> int:
        return sum(grade.verdict == "correct" for grade in self.grades)

    def grade(self) -> Grade:
        """For the whole question, once it is done: the share of its steps that were right."""
        if self.first_wrong is None:
            return Grade("correct", 1.0, self.problem.key, worked=True)
        score = self._right / len(self.steps)
        return self.first_wrong._replace(verdict="partial" if score else "wrong", score=score, given=None, worked=True)

    def explaining(self, grade: Grade) -> Grade:
        """A wrong answer's grade with the first wrong step in place of a guess. Its score stays."""
        wrong = self.first_wrong
        if wrong is None or grade.verdict == "correct" or grade.slip or (grade.sure and not wrong.sure):
            return grade
        return grade._replace(mistakes=wrong.mistakes, sure=wrong.sure, slip=wrong.slip)
