"""Questions that a teacher words and keys: the only ones that no solver checks."""

from typing import Any

from quizzer.locales import Wording
from quizzer.questions.blocks import Block
from quizzer.questions.model import TOPICS, Question, Value
from quizzer.questions.problem import Draw, Problem
from quizzer.questions.shapes import Choice, Shape, Words, YesNo


class Written(Problem):
    wording = "banks"
    takes_options = False

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.topic = next((tag for tag in question.tags if tag in TOPICS), "concepts")

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        return None

    def solve(self) -> Value:
        return self.question.key

    def task(self, t: Wording) -> str:
        return t.pick(self.question.prompt or ("", ""))

    def hint(self, t: Wording) -> str:
        return t(f"banks.{self.name}.hint")

    def work(self, t: Wording, method: int) -> list[Block]:
        return []


class WrittenChoice(Written):
    name = "choice"

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.shape = self.value_shape
        self.key = question.key

    def answer_shape(self) -> Shape:
        return Choice(self.question.options, None, several=len(self.question.key) > 1)

    def rules(self, t: Wording) -> list[str]:
        return [t("banks.choice.several")] * (len(self.key) > 1)

    def hint(self, t: Wording) -> str:
        wrong = tuple(k for k in range(len(self.question.options)) if k not in self.key)
        return (
            t("banks.choice.hint", letter=self.shape.show(wrong[-1:], t)) if wrong[1:] else t("banks.true-false.hint")
        )


class TrueFalse(Written):
    name = "true-false"

    def answer_shape(self) -> Shape:
        return YesNo("true-false")

    def rules(self, t: Wording) -> list[str]:
        return [t("banks.true-false.rule")]


class Blank(Written):
    name = "blank"

    def answer_shape(self) -> Shape:
        return Words()

    def hint(self, t: Wording) -> str:
        return t("banks.blank.hint", length=len(t.pick(self.answer[0])))
