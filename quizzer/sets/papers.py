"""Parallel papers: the same kinds in the same order and with the same effort, but different inputs."""

from collections.abc import Iterator

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.kinds import problem_of
from quizzer.kinds.generator import Generator, Recipe
from quizzer.questions.problem import Problem
from quizzer.sets import words
from quizzer.sets.marks import SECTIONS, points_of, section_of
from quizzer.sets.selection import QuestionSet, Slot
from quizzer.sets.shuffling import shuffled
from quizzer.wording import Msg


def papers(
    questions: QuestionSet, count: int, by_sections: bool = False, total: int | None = None
) -> list[Iterator[Problem]]:
    """Each paper's problems. The papers must be read in order, for a seed to give the same ones."""
    if count * questions.total > limits.QUESTIONS:
        raise QuizzerError(words.COUNT, count=count * questions.total, limit=limits.QUESTIONS)
    is_weighed = by_sections or total is not None
    if count == 1 and not is_weighed:
        return [questions.problems()]
    slots = list(questions.slots())
    if by_sections:
        slots.sort(key=lambda slot: SECTIONS.index(section_of(slot.problem)))
    if count > 1 and (fixed := sum(slot.recipe is None for slot in slots)):
        questions.notes.append(Msg(words.SAME_ON_PAPERS, count=fixed))
    variants = _Variants(questions)
    drawn = [(slot.problem for slot in slots), *(variants.paper(slots) for _ in range(count - 1))]
    if not is_weighed:
        return drawn
    points = points_of([slot.problem for slot in slots], total)
    return [map(_worth, paper, points) for paper in drawn]


def _worth(problem: Problem, points: float) -> Problem:
    return problem_of(problem.question._replace(points=points))


def likeness(problem: Problem, recipe: Recipe) -> Recipe:
    """A recipe for questions that ask the same thing: the same algorithm, flags and so on."""
    asked = {param.name: getattr(problem, param.name) for param in problem.params if param.type in ("word", "flag")}
    return recipe._replace(template=recipe.template._replace(inputs={**recipe.template.inputs, **asked}))


class _Variants:
    def __init__(self, questions: QuestionSet) -> None:
        self.questions = questions
        self.exhausted: dict[int, list[Problem]] = {}
        self.made: dict[int, list[Problem]] = {}

    def paper(self, slots: list[Slot]) -> Iterator[Problem]:
        for number, (model, recipe) in enumerate(slots, 1):
            rng = self.questions.option_rng
            if recipe is None:
                yield shuffled(model, rng)
            else:
                problem = self._matched(number, model, recipe)
                yield self.questions.in_form(problem, "choice" if model.question.options else "fill")

    def _matched(self, number: int, model: Problem, recipe: Recipe) -> Problem:
        """Fairness comes first: when no unused question takes the same effort, an earlier paper's is used again."""
        made = self.made.setdefault(number, [model.with_options(())])
        if number not in self.exhausted:
            if problem := _like(self.questions.generator, model, recipe):
                made.append(problem_of(problem.question))
                return problem
            self.questions.notes.append(Msg(words.FEW_VARIANTS, number=number, count=len(made)))
        waiting = self.exhausted.setdefault(number, [])
        waiting += [] if waiting else made
        return waiting.pop(0)


def _like(generator: Generator, model: Problem, recipe: Recipe) -> Problem | None:
    effort, names = model.effort(), model.question.inputs.keys()
    sized = likeness(model, recipe)._replace(length=recipe.length or (effort[0] if effort else 0) or None)
    for _ in range(10):  # a search with an unusual number of passes takes some finding
        if problem := generator.fresh(
            sized, lambda new: new.effort() == effort and new.question.inputs.keys() == names
        ):
            return problem
    return None
