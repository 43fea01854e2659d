"""Parallel papers: the same kinds in the same order and with a level effort, but different inputs and answers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.language import Bilingual, Msg, Wording
from quizzer.questions.problem import Problem
from quizzer.sets import words
from quizzer.sets.drawing import QuestionSet
from quizzer.sets.filling import Slot
from quizzer.sets.points import points_of, worth
from quizzer.sets.sections import TITLES, section_of
from quizzer.sets.selection import LONGEST_PAPER, Selection
from quizzer.sets.shuffling import shuffled
from quizzer.sets.variants import Variants


class Papers(NamedTuple):
    """What an export is made from. The papers must be read once and in order, for a seed to give the same ones."""

    each: Sequence[Iterable[Problem]]
    size: int
    """The questions on one."""
    selection: Selection
    title: Bilingual | None
    sources: list[Path]
    notes: Callable[[], list[Msg]]
    """Complete once they have been read."""
    edition: str = ""
    """Tells papers that were changed from those that their selection gives."""


def paper_name(label: str, t: Wording) -> str:
    return t(words.PAPER if label.isdigit() else words.LETTERED_PAPER, label=label)


def draw_papers(questions: QuestionSet, count: int, is_exam: bool = False, total: int | None = None) -> Papers:
    def notes() -> list[Msg]:
        is_telling = questions.telling and questions.total <= LONGEST_PAPER
        telling = [Msg(words.TELLING, count=questions.telling)] if is_telling else []
        return [*questions.notes, *questions.unheeded(), *telling]

    if count * questions.total > limits.QUESTIONS:
        raise QuizzerError(words.COUNT, count=count * questions.total, limit=limits.QUESTIONS)
    each = _each(questions, count, is_exam, total)
    return Papers(each, questions.total, questions.selection, questions.title, questions.sources(), notes)


def _each(questions: QuestionSet, count: int, is_exam: bool, total: int | None) -> list[Iterator[Problem]]:
    is_weighed = is_exam or total is not None or bool(questions.plan)
    if count == 1 and not is_weighed:
        return [questions.problems()]
    slots = list(questions.slots())
    if is_exam and not questions.plan:
        slots.sort(key=lambda slot: list(TITLES).index(section_of(slot.problem)))
    if count > 1 and (fixed := sum(slot.recipe is None for slot in slots)):
        questions.notes.append(Msg(words.SAME_ON_PAPERS, count=fixed))
    drawn = parallel(questions, slots, count)
    if not is_weighed:
        return drawn
    points = points_of([slot.problem for slot in slots], total, bool(questions.plan))
    return [(worth(one, own, is_exam) for one, own in zip(paper, points, strict=True)) for paper in drawn]


def parallel(questions: QuestionSet, slots: list[Slot], count: int, first: int = 1) -> list[Iterator[Problem]]:
    """The slots' own paper, and others like it. Their questions are numbered from `first`."""
    series = [_variants(slot, questions) for slot in slots] if count > 1 else []
    later = (_paper(questions, slots, series, first, is_last=number == count) for number in range(2, count + 1))
    return [(slot.problem for slot in slots), *later]


def _variants(slot: Slot, questions: QuestionSet) -> Variants | None:
    return Variants(slot.problem, slot.recipe.like(slot.problem), questions.generator) if slot.recipe else None


def _paper(
    questions: QuestionSet, slots: list[Slot], series: list[Variants | None], first: int, is_last: bool
) -> Iterator[Problem]:
    """The questions whose effort has to differ are drawn first, so that the others can make up for them."""
    drawn, excess = dict[Variants, Problem](), 0
    for one in sorted(filter(None, series), key=lambda one: not one.is_uneven):
        drawn[one] = one.another(excess)
        excess += one.excess(drawn[one])
    for number, (slot, variants) in enumerate(zip(slots, series, strict=True), first):
        if variants is None:
            yield shuffled(slot.problem, questions.option_rng)
            continue
        if is_last:
            questions.notes += variants.notes(number)
        problem = drawn.pop(variants)
        yield variants.with_options(problem, questions.option_rng) if slot.problem.options else problem
