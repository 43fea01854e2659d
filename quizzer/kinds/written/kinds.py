"""Choice, true or false, and blanks."""

from typing import Any, cast

from quizzer.kinds.written import words
from quizzer.questions.blocks import Block, Para, clipped
from quizzer.questions.model import TOPICS, Integers, Question, V
from quizzer.questions.problem import Draw, Problem
from quizzer.questions.shapes import Blanks, Choice, Shape, TrueOrFalse, Words
from quizzer.wording import Phrase, Wording


class Written(Problem[V]):
    takes_options = False

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.topic = next((tag for tag in question.tags if tag in TOPICS), "concepts")

    @classmethod
    def generate(cls, draw: Draw) -> dict[str, Any] | None:
        return None

    def solve(self) -> V:
        return cast(V, self.question.key)

    def task(self, t: Wording) -> str:
        return t.pick(self.question.prompt or ("", ""))

    def hint(self, t: Wording) -> str:
        return t(words.TRUE_FALSE_HINT)

    def work(self, t: Wording, method: int) -> list[Block]:
        return []

    def first_slip(self, given: V, t: Wording) -> list[Block]:
        """The teacher's explanation says why; without one, the way to check is all that can be given."""
        return [] if self.question.explanation else [Para(t(words.TRUE_FALSE_HINT))]


class WrittenChoice(Written[Integers]):
    name = "choice"
    label = Phrase("选择题", "multiple choice")

    def __init__(self, question: Question) -> None:
        super().__init__(question)
        self.shape = self.value_shape
        self.key = question.key

    def answer_shape(self) -> Shape:
        return Choice(self.question.options, None, several=len(self.answer) > 1)

    def rules(self, t: Wording) -> list[str]:
        return [t(words.CHOICE_SEVERAL)] if len(self.key) > 1 else []

    def hint(self, t: Wording) -> str:
        wrong = tuple(k for k in range(len(self.question.options)) if k not in self.key)
        return t(words.CHOICE_HINT, letter=self.shape.show(wrong[-1:], t)) if wrong[1:] else t(words.TRUE_FALSE_HINT)


class TrueFalse(Written[bool]):
    name = "true-false"
    label = Phrase("判断题", "true or false")

    def answer_shape(self) -> Shape:
        return TrueOrFalse()

    def rules(self, t: Wording) -> list[str]:
        return [t(words.TRUE_FALSE_RULE)]


class Blank(Written[Any]):
    name = "blank"
    label = Phrase("填空题", "fill in the blank")

    def answer_shape(self) -> Shape:
        blanks = self.question.blanks
        return Blanks(len(blanks), self.question.any_order) if blanks else Words()

    def rules(self, t: Wording) -> list[str]:
        return [t(words.ANY_ORDER)] if self.question.any_order else []

    def key_text(self, t: Wording, most: int | None = None) -> str:
        """A marker needs every blank's other spellings too."""
        text = t.pick(("；", "; ")).join(Words().show(spellings, t) for spellings in self.question.blanks)
        return clipped(text, most or len(text)) or super().key_text(t, most)

    def first_slip(self, given: Any, t: Wording) -> list[Block]:
        return [] if self.question.blanks else super().first_slip(given, t)

    def hint(self, t: Wording) -> str:
        lengths = [len(t.pick(spellings[0])) for spellings in self.question.blanks or [self.answer]]
        if len(lengths) == 1:
            return t(words.BLANK_HINT, length=lengths[0])
        return t(words.BLANKS_HINT, lengths=t.listed(lengths))
