"""JSON, one question a line, written as the questions are made."""

import json
from typing import IO, Any

from quizzer.export.job import Job, Order
from quizzer.questions.report import describe
from quizzer.sets.saved import VERSION, own_words
from quizzer.sets.sections import plan_text
from quizzer.sets.selection import Selection


def write(job: Job, stream: IO[bytes]) -> None:
    dump, with_answers = json.JSONEncoder(ensure_ascii=job.ascii_only).encode, job.answers != "none"
    stream.write(f'{dump(_header(job))[:-1]}, "questions": ['.encode())
    gap = "\n"
    for label, problems in job.papers():
        for problem in problems:
            more = {"paper": label, "own": own_words(problem.question, with_answers)}
            data = describe(problem, job.t, with_answers) | {name: one for name, one in more.items() if one}
            stream.write((gap + dump(data)).encode())
            gap = ",\n"
    stream.write(b"\n]}\n")


def _header(job: Job) -> dict[str, Any]:
    """With what it takes to print the papers again, and to draw another question as they were drawn."""
    selection = _changed(job.selection._replace(seed=None)._asdict(), Selection._field_defaults)
    if job.selection.sections:
        selection["sections"] = plan_text(job.selection.sections)
    header = {"version": VERSION, "title": job.title, "seed": job.seed, "lang": job.t, "selection": selection}
    header["order"] = _changed(job.order._asdict(), Order._field_defaults)
    return header | {"edition": job.edition} if job.edition else header


def _changed(values: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value != defaults[name]}
