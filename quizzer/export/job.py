"""What every exporter is given."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from random import Random
from string import ascii_uppercase
from typing import NamedTuple

from quizzer.export import words
from quizzer.language import Msg, Phrase, Wording
from quizzer.questions.options import as_choice
from quizzer.questions.problem import Problem
from quizzer.sets.drawing import QuestionSet
from quizzer.sets.papers import Papers, draw_papers

_BATCH = 50
ANSWERS = ("key", "none", "solutions", "only")
LAYOUTS = ("quiz", "exam")


class Order(NamedTuple):
    """What the teacher asked for, beside the selection."""

    papers: int = 1
    answers: str = "key"
    title: str = ""
    layout: str = "quiz"
    total: int | None = None
    minutes: float | None = None
    duplex: bool = False

    def draw(self, questions: QuestionSet) -> Papers:
        return draw_papers(questions, self.papers, self.layout == "exam", self.total)


class Job:
    """Its problems can be read once, in order."""

    def __init__(self, papers: Papers, t: Wording, order: Order) -> None:
        self.t, self.order, self.selection, self.edition = t, order, papers.selection, papers.edition
        self.answers, self.paper_count, self.is_exam = order.answers, order.papers, order.layout == "exam"
        self.seed = papers.selection.seed
        self.identity = f"{papers.selection.arguments()} {order.papers} {order.title} {t}{papers.edition}"
        """The same for the same export, and different for any other."""
        if self.is_exam or order.total:
            self.identity += f" {order.layout} {order.total}"
        self.total = papers.size * order.papers
        self.title = order.title or (t.pick(papers.title) if papers.title else t(words.TITLE))
        self.ascii_only = False
        """Set for a console that is not UTF-8; JSON can honour it."""
        self.on_problem: Callable[[], None] = lambda: None
        self.sources = papers.sources
        self._papers, self._notes = papers, list[Msg]()
        self._rng = Random(f"export {self.seed}")
        self._numbers: dict[Phrase, dict[int, None]] = {}

    @property
    def labels(self) -> list[str]:
        """Empty for a paper that is the only one."""
        if self.paper_count == 1:
            return [""]
        if self.is_exam and self.paper_count <= len(ascii_uppercase):
            return list(ascii_uppercase[: self.paper_count])
        return [str(k + 1).zfill(len(str(self.paper_count))) for k in range(self.paper_count)]

    def papers(self) -> Iterator[tuple[str, Iterator[Problem]]]:
        """Each paper's label and problems."""
        return zip(self.labels, map(self._counted, self._papers.each), strict=True)

    def _counted(self, problems: Iterable[Problem]) -> Iterator[Problem]:
        """Drawn a batch at a time, which keeps the processor's caches warmer than drawing and writing by turns."""
        coming = iter(problems)
        while batch := list(islice(coming, _BATCH)):
            for problem in batch:
                yield problem
                self.on_problem()

    def problems(self) -> Iterator[tuple[int, Problem]]:
        """Every paper's problems, each with its number on its paper."""
        for _, problems in self.papers():
            yield from enumerate(problems, 1)

    def pools(self) -> Iterator[tuple[int, list[Problem]]]:
        """For each question number, its distinct variants."""
        if self.paper_count == 1:
            yield from ((number, [problem]) for number, problem in self.problems())
            return
        pools: dict[int, dict[str, Problem]] = {}
        for number, problem in self.problems():
            pools.setdefault(number, {}).setdefault(problem.question.uid, problem)
        yield from ((number, list(pool.values())) for number, pool in pools.items())

    def gradable(self, number: int, problem: Problem, fair: Callable[[Problem], bool]) -> Problem | None:
        """The problem in a form that the consumer can grade fairly; None if a person must mark it."""
        if problem.question.options or fair(problem):
            return problem
        choice = as_choice(problem, self._rng)
        key = words.AS_CHOICE if choice.question.options else words.BY_HAND
        self._numbers.setdefault(key, {})[number] = None
        return choice if choice.question.options else None

    def note(self, phrase: Phrase, /, **values: object) -> None:
        self._notes.append(Msg(phrase, **values))

    def notes(self) -> list[str]:
        """What the teacher should know, once the file is written."""
        notes = [self.t.say(note) for note in self._papers.notes() + self._notes]
        for key, numbers in self._numbers.items():
            notes.append(self.t(key, numbers=self.listed(list(numbers))))
        return notes

    def listed(self, numbers: list[int]) -> str:
        return self.t.listed(numbers if len(numbers) <= 20 else [*numbers[:20], "..."])


class Names:
    """Makes names unique within a file, where a bank may ask the same problem twice."""

    def __init__(self) -> None:
        self._seen: dict[str, int] = {}

    def unique(self, name: str) -> str:
        count = self._seen[name] = self._seen.get(name, 0) + 1
        return name if count == 1 else self.unique(f"{name}-{count}")
