"""A loaded bank, and what can be wrong with one."""

from typing import NamedTuple

from quizzer.banks import words
from quizzer.errors import QuizzerError
from quizzer.kinds.generator import Recipe
from quizzer.language import Bilingual, Msg, Phrase, Wording
from quizzer.questions.model import Question

VERSION = 1
SCREENFUL = 20
FILE_KEYS = ("version", "title", "base", "questions")
CHINESE_KEYS = {
    "标题": "title",
    "题型": "kind",
    "题目": "prompt",
    "题干": "prompt",
    "选项": "options",
    "答案": "answer",
    "解析": "explanation",
    "主串": "text",
    "模式串": "pattern",
    "难度": "difficulty",
    "标签": "tags",
    "来源": "source",
    "分值": "points",
}
"""Not keys, but what a teacher may write for them."""


class Entry(NamedTuple):
    question: Question
    """For a recipe, the template of its questions."""
    line: int
    form: str = ""
    generate: int = 0
    length: int | None = None
    alphabet: str | None = None
    any_base: bool = False
    """Nothing in the file ties this recipe to a base."""

    def recipe(self, difficulty: str, base: int) -> Recipe:
        """The selection supplies what the bank leaves open."""
        question = self.question
        template = question._replace(
            difficulty=question.difficulty or difficulty, base=base if self.any_base else question.base, name=""
        )
        return Recipe(template, self.length, self.alphabet)


class Fault(NamedTuple):
    line: int
    message: Msg


class Faults(list[Fault]):
    def add(self, line: int, phrase: Phrase, /, **values: object) -> None:
        self.append(Fault(line, Msg(phrase, **values)))


class Bank(NamedTuple):
    name: str
    path: str
    title: Bilingual | None
    entries: list[Entry]
    faults: list[Fault]
    warnings: tuple[Fault, ...] = ()

    @property
    def size(self) -> int:
        return sum(entry.generate or 1 for entry in self.entries)

    def report(self, t: Wording, most: int | None = None) -> list[str]:
        """Its faults or warnings; past `most`, only how many more there are."""
        found = [*self.faults, *self.warnings]
        lines = [f"{self.path}:{line}: {' '.join(t.say(message).splitlines())}" for line, message in found[:most]]
        return lines if len(lines) == len(found) else [*lines, t(words.MORE_ERRORS, count=len(found) - len(lines))]


class BrokenBank(QuizzerError):
    def __init__(self, bank: Bank) -> None:
        super().__init__(words.REFUSED, path=bank.path, count=len(bank.faults))
        self.bank = bank

    def details(self, t: Wording) -> list[str]:
        return self.bank.report(t, SCREENFUL)
