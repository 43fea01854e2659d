"""Mending a bad question after the exam: --void and --accept."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from quizzer.errors import QuizzerError
from quizzer.language import Msg
from quizzer.marking import words
from quizzer.marking.answers import Answer, scoring
from quizzer.marking.papers import ClassPapers
from quizzer.questions import typed
from quizzer.questions.grading import mark
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Choice, Words


def _asks_the_same(one: Problem, other: Problem) -> bool:
    return one.question.id == other.question.id and set(one.options) == set(other.options)


class Rulings:
    def __init__(self, papers: ClassPapers, void: Iterable[str] = (), accept: Iterable[str] = ()) -> None:
        self._papers, self.notes = papers, list[Msg]()
        self.void = {self._place(text, "--void") for given in void for text in re.split("[,，、]", given)}
        self.notes += [Msg(words.VOIDED, number=k + 1) for k in sorted(self.void)]
        self._accepted: dict[tuple[str, int], list[Any]] = defaultdict(list)
        for text in accept:
            number, equals, answer = text.replace("＝", "=", 1).partition("=")
            if not equals:
                raise QuizzerError(words.BAD_ACCEPT, text=text[:40])
            self._accept(self._place(number, "--accept"), answer)

    def _place(self, text: str, option: str) -> int:
        count, number = len(self._papers.first), typed.fold(text)
        if not (re.fullmatch("[0-9]{1,9}", number) and 1 <= int(number) <= count):
            raise QuizzerError(words.NO_SUCH_QUESTION, option=option, text=text[:20], count=count)
        return int(number) - 1

    def _accept(self, k: int, text: str) -> None:
        """On each paper that has the first one's question, with options followed to their places there."""
        first = self._papers.first[k]
        grade = mark(first, text)
        if grade.trouble:
            raise QuizzerError(words.UNREADABLE_ACCEPT, number=k + 1, trouble=grade.trouble, how=first.shape.how)
        given: Any = grade.given
        same = {label: paper[k] for label, paper in self._papers.by_label.items() if _asks_the_same(paper[k], first)}
        for label, problem in same.items():
            if isinstance(problem.shape, Choice):
                own: Any = tuple(sorted(problem.options.index(first.options[place]) for place in given))
            else:
                own = given
            self._accepted[label, k].append(own)
        is_everywhere = len(same) == len(self._papers.by_label)
        self.notes.append(
            Msg(words.ACCEPTED if is_everywhere else words.ACCEPTED_ON, number=k + 1, text=text, labels=", ".join(same))
        )

    def applied(self, label: str, k: int, answer: Answer) -> Answer:
        if k in self.void:
            return answer._replace(grade=scoring(1), by="void")
        grade = answer.grade
        if grade.given is None or answer.by:
            return answer
        share = max((_credit(answer, one) for one in self._accepted.get((label, k), ())), default=0)
        return answer._replace(grade=scoring(share, grade), by="accepted") if share > grade.score else answer


def _credit(answer: Answer, accepted: Any) -> float:
    """With the accepted answer for the key. Each of several blanks may have either."""
    shape, key = answer.problem.shape, answer.problem.key
    if isinstance(shape, Blanks):
        accepted = tuple((*own, (text, text)) for own, text in zip(key, accepted, strict=True))
    elif isinstance(shape, Words):
        accepted = ((accepted, accepted),)
    return max(shape.credit(reading, accepted) for reading in shape.read(answer.typed))
