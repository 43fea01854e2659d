"""Questions for what is due: a skill gets a fresh question on which the student's own mistake would show."""

from random import Random

from quizzer.kinds import problem_of
from quizzer.kinds.generator import Generator, Recipe
from quizzer.language import Msg, Wording
from quizzer.questions.model import Question
from quizzer.questions.options import as_choice
from quizzer.questions.problem import Problem
from quizzer.sets.shuffling import shuffled
from quizzer.study import words
from quizzer.study.editions import notes_on
from quizzer.study.progress import Progress
from quizzer.study.scheduling import day_of

DEFAULT_COUNT = 20


def due_problems(progress: Progress, count: int, rng: Random, notes: list[Msg]) -> list[Problem]:
    """`notes` is told of keys that have changed."""
    generator, due = Generator(rng), progress.due(count)
    notes += notes_on(followed for followed, _ in due)
    return [another(generator, one.current, rule) or shuffled(problem_of(one.current), rng) for one, rule in due]


def nothing_due(progress: Progress) -> Msg:
    due = progress.next_due()
    return Msg(words.NOTHING_DUE, when=day_of(due)) if due else Msg(words.NOTHING_YET)


def another(generator: Generator, question: Question, rule: str = "") -> Problem | None:
    """A fresh question that asks the same thing; one to which `rule` gives a wrong answer, if there is such."""
    if question.is_written:
        return None

    shows_in_answer = any(mistake.rule.name == rule for mistake in problem_of(question).mistakes)

    def catches(problem: Problem) -> bool:
        """A mistake that only the working shows, such as moving i, is looked for in the steps."""
        in_steps = (mistake for step in problem.steps(Wording("en")) for mistake in step.mistakes)
        possible = problem.mistakes if shows_in_answer else in_steps
        return not rule or any(mistake.rule.name == rule for mistake in possible)

    generator.exclude(question)
    plain = Recipe(Question(question.kind, {}, question.base, difficulty=question.difficulty or "medium"))
    alike = plain.like(problem_of(question))
    harder = alike.at("medium"), alike.at("hard")
    for recipe in (alike, *harder, plain):
        if problem := generator.fresh(recipe, catches):
            break
    else:
        problem = generator.fresh(plain)
    # In choice form the mistake might not be among the options, so a question aimed at one is typed.
    return as_choice(problem, generator.rng) if problem and question.options and not rule else problem
