"""Private. The kinds of question: one module a family, and this registry. A family loads when first asked for."""

from collections.abc import Iterable, Mapping
from functools import cache
from importlib import import_module
from typing import Any

from quizzer.questions.inputs import BASE, InputError, nearest, read_inputs
from quizzer.questions.model import Question, Value, freeze
from quizzer.questions.problem import Problem

GENERATED = {
    "next": "tables.Next",
    "nextval": "tables.Nextval",
    "next-nextval": "tables.NextNextval",
    "partial-match": "tables.PartialMatch",
    "failure": "tables.Failure",
    "invent": "invent.Invent",
    "kmp-count": "counts.KmpCount",
    "bf-count": "counts.BfCount",
    "passes": "counts.Passes",
    "trace": "counts.Trace",
    "mismatch": "mismatch.Mismatch",
    "slide": "slide.Slide",
    "index": "positions.Index",
    "matches": "positions.Matches",
    "virus": "virus.Virus",
    "bf-bound": "bounds.BfBound",
    "substrings": "substrings.Substrings",
    "expression": "expression.Expression",
    "fixed-concat": "storage.FixedConcat",
    "density": "storage.Density",
}
WRITTEN = {
    "choice": "written.WrittenChoice",
    "true-false": "written.TrueFalse",
    "blank": "written.Blank",
}


@cache
def kind(name: str) -> type[Problem]:
    path = GENERATED.get(name) or WRITTEN.get(name)
    if path is None:
        raise InputError("kind", "unknown-kind", value=name[:40], mend=nearest(name, GENERATED | WRITTEN))
    module, _, attribute = path.partition(".")
    found: type[Problem] = getattr(import_module(f"{__name__}.{module}"), attribute)
    return found


def solvable(name: str) -> type[Problem]:
    if name in WRITTEN:
        raise InputError("kind", "written-kind", value=name)
    return kind(name)


def problem_of(question: Question) -> Problem:
    """Take up a question that has been checked before."""
    return kind(question.kind)(question)


def pose(name: str, inputs: Mapping[str, Any], base: object = 1, options: Iterable[Value] = ()) -> Problem:
    """Make a problem from unchecked inputs."""
    checked = read_inputs(solvable(name).params, inputs)
    problem = problem_of(Question(name, checked, int(BASE.read(base)), freeze(list(options))))
    problem.check()
    return problem
