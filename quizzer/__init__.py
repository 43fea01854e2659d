"""Exam practice for the strings chapter of data structures.

The public API is the names in `__all__`. Every submodule is private and may change in any release.
Questions and grades are the plain dictionaries that the command line prints as JSON.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from quizzer.errors import QuizzerError

__all__ = ["QuizzerError", "generate", "grade", "solve"]
__version__ = "1.0.0"


def generate(
    kinds: str | Iterable[str],
    count: int = 10,
    *,
    difficulty: str = "medium",
    form: str = "fill",
    seed: int | None = None,
    base: int = 1,
    lang: str = "en",
) -> list[dict[str, Any]]:
    """Make `count` distinct questions of the given kinds (if none, of all), as `quizzer export` does."""
    from quizzer.kinds import GENERATED, solvable
    from quizzer.locales import Wording
    from quizzer.questions.report import describe
    from quizzer.study.selection import Selection, select

    names = tuple(solvable(name).name for name in ([kinds] if isinstance(kinds, str) else kinds)) or tuple(GENERATED)
    selection = Selection(kinds=names, count=count, difficulty=difficulty, form=form, seed=seed, base=base)
    return [describe(problem, Wording(lang)) for problem in select(selection).problems()]


def solve(kind: str, *, base: int = 1, lang: str = "en", **inputs: Any) -> dict[str, Any]:
    """Answer and explain one problem, for example `solve("next", pattern="abaabc")`."""
    from quizzer.kinds import pose
    from quizzer.locales import Wording
    from quizzer.questions.report import describe

    return describe(pose(kind, inputs, base), Wording(lang))


def grade(question: Mapping[str, Any], answer: str, *, lang: str = "en") -> dict[str, Any]:
    """Mark `answer`, as a student would type it, against a question from `generate` or `solve`."""
    from quizzer.kinds import pose
    from quizzer.locales import Wording
    from quizzer.questions.grading import mark
    from quizzer.questions.report import describe_grade

    problem = pose(question["kind"], question["inputs"], question["base"], question.get("options", ()))
    return describe_grade(problem, mark(problem, answer), Wording(lang))
