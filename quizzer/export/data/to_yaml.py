"""A bank that loads back to the same questions, options and order, in both languages."""

from typing import IO, Any

from quizzer import limits
from quizzer.banks.dumping import dump
from quizzer.banks.entries import TEXTS
from quizzer.banks.model import VERSION
from quizzer.errors import QuizzerError
from quizzer.export import words
from quizzer.export.job import Job, Names
from quizzer.language import Bilingual, Wording
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Choice, Words


def write(job: Job, stream: IO[bytes]) -> None:
    size = stream.write(dump({"version": VERSION, "title": job.title}).encode() + b"questions:\n")
    names = Names()
    for label, problems in job.papers():
        for problem in problems:
            size += stream.write(dump([_entry(problem, label, names)]).encode())
    if size > limits.BANK_MEGABYTES * 2**20:
        raise QuizzerError(words.TOO_BIG_FOR_BANK, questions=limits.BANK_QUESTIONS, megabytes=limits.BANK_MEGABYTES)


def _text(pair: Bilingual) -> str | dict[str, str]:
    return pair[0] if pair[0] == pair[1] else {"zh": pair[0], "en": pair[1]}


def _entry(problem: Problem, paper: str, names: Names) -> dict[str, Any]:
    question, shape, t = problem.question, problem.shape, Wording("en")
    entry: dict[str, Any] = {"id": names.unique(question.name)} if question.name else {}
    entry["kind"] = question.kind
    entry |= {k: " ".join(map(str, v)) if isinstance(v, tuple) else v for k, v in question.inputs.items()}
    entry["base"] = question.base
    entry |= {name: _text(getattr(question, name)) for name in TEXTS if getattr(question, name)}
    if isinstance(shape, Choice):
        entry["options"] = shape.texts(t) if shape.inner else list(map(_text, question.written_options))
        letters = shape.show(problem.key, t)
        entry["answer"] = {"letter": letters} if shape.by_text(letters) else letters
    elif question.blanks:
        entry |= {"blanks": [list(map(_text, one)) for one in question.blanks], "any-order": question.any_order}
    elif isinstance(shape, Words):
        entry["answer"] = list(map(_text, problem.answer))
    else:
        entry["answer"] = problem.answer if isinstance(problem.answer, int) else shape.show(problem.answer, t)
    tags = [*question.tags, f"paper-{paper}"] if paper else list(question.tags)
    extras = {"difficulty": question.difficulty, "points": question.points, "tags": tags}
    return entry | {name: value for name, value in extras.items() if value}
