"""Parallel papers: the same kinds in the same order and with a level effort, but different inputs and answers."""

from collections.abc import Iterator

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.kinds import problem_of
from quizzer.kinds.generator import Recipe
from quizzer.questions.problem import Problem
from quizzer.sets import words
from quizzer.sets.marks import SECTIONS, points_of, section_of
from quizzer.sets.selection import QuestionSet, Slot
from quizzer.sets.shuffling import shuffled
from quizzer.sets.variants import Variants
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
    series = [_variants(slot, questions) for slot in slots] if count > 1 else []
    later = (_paper(questions, slots, series, is_last=number == count) for number in range(2, count + 1))
    drawn = [(slot.problem for slot in slots), *later]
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


def _variants(slot: Slot, questions: QuestionSet) -> Variants | None:
    return Variants(slot.problem, likeness(slot.problem, slot.recipe), questions.generator) if slot.recipe else None


def _paper(
    questions: QuestionSet, slots: list[Slot], series: list[Variants | None], is_last: bool
) -> Iterator[Problem]:
    """The questions whose effort has to differ are drawn first, so that the others can make up for them."""
    drawn, excess = dict[Variants, Problem](), 0
    for one in sorted(filter(None, series), key=lambda one: not one.is_uneven):
        drawn[one] = one.another(excess)
        excess += one.excess(drawn[one])
    for number, (slot, variants) in enumerate(zip(slots, series, strict=True), 1):
        if variants is None:
            yield shuffled(slot.problem, questions.option_rng)
            continue
        if is_last:
            questions.notes += variants.notes(number)
        problem = drawn.pop(variants)
        yield variants.with_options(problem, questions.option_rng) if slot.problem.options else problem
