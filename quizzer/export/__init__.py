"""A folder a job, and in it a module a format, each with `write(job, stream)`. None of them knows a kind."""

import sys
from collections.abc import Collection
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import IO

from quizzer import limits
from quizzer.errors import QuizzerError
from quizzer.export import words
from quizzer.export.job import Job
from quizzer.files import write_whole
from quizzer.language import Msg

FORMATS = {
    "html": (".html", ".htm"),
    "docx": (".docx",),
    "pdf": (".pdf",),
    "markdown": (".md", ".markdown"),
    "moodle": (".xml",),
    "qti": (".zip",),
    "anki": (".apkg",),
    "chaoxing": (".txt",),
    "json": (".json",),
    "yaml": (".yaml", ".yml"),
    "web": (".html", ".htm"),
    "xlsx": (".xlsx",),
}
_FOLDERS = {
    "paper": ("html", "docx", "pdf", "markdown"),
    "lms": ("moodle", "qti", "anki", "chaoxing"),
    "web": ("web",),
    "data": ("json", "yaml", "xlsx"),
}
BINARY = ("docx", "pdf", "qti", "anki", "xlsx")
_PRINTED = _FOLDERS["paper"]
_POOLED = ("web", "moodle", "qti", "anki")
_NEED_ANSWERS = ("web", "moodle", "qti", "anki", "chaoxing", "yaml")


def format_of(path: Path) -> str:
    for name, endings in FORMATS.items():
        if path.suffix.lower() in endings:
            return name
    raise QuizzerError(words.UNKNOWN_ENDING, path=path, formats=", ".join(FORMATS))


def with_ending(path: Path, name: str) -> Path:
    """`quiz` becomes `quiz.html`, so that a double click opens it."""
    return path if path.suffix.lower() in FORMATS[name] else Path(f"{path}{FORMATS[name][0]}")


def check(job: Job, name: str) -> None:
    """Refuse what cannot be done, before any of it is."""
    on_a_paper = job.total // job.paper_count
    if name == "pdf":
        if on_a_paper > limits.PDF_PAPER:
            raise QuizzerError(words.TOO_LONG_FOR_PDF, limit=limits.PDF_PAPER, count=on_a_paper)
        if job.total > limits.PDF_QUESTIONS:
            raise QuizzerError(words.TOO_BIG_FOR_PDF, limit=limits.PDF_QUESTIONS, count=job.total)
        if not (find_spec("typst") and find_spec("pypdf")):
            raise QuizzerError(words.NO_TYPST, python=sys.executable)
    if name == "xlsx" and on_a_paper > limits.SHEET_QUESTIONS:
        raise QuizzerError(words.TOO_WIDE, limit=limits.SHEET_QUESTIONS)
    if name == "yaml" and job.total > limits.BANK_QUESTIONS:
        raise QuizzerError(words.TOO_BIG_FOR_BANK, questions=limits.BANK_QUESTIONS, megabytes=limits.BANK_MEGABYTES)


def write(job: Job, name: str, stream: IO[bytes]) -> None:
    if job.answers == "none" and name in _NEED_ANSWERS:
        job.note(words.NEEDS_ANSWERS, format=name)
    folder = next(folder for folder, formats in _FOLDERS.items() if name in formats)
    import_module(f"{__name__}.{folder}.to_{name}").write(job, stream)


def save(job: Job, name: str, path: Path, force: bool) -> None:
    check(job, name)
    write_whole({path: partial(write, job, name)}, force, job.sources)


def written(job: Job, name: str, path: Path | str) -> str:
    """What a file holds, once it is written."""
    t, count = job.t, job.total // job.paper_count
    questions = Msg(words.SO_MANY, count=count)
    if name == "xlsx":
        held = Msg(words.EMPTY_SHEET, questions=questions)
    else:
        if job.paper_count > 1:
            several = words.IN_VARIANTS if name in _POOLED else words.ON_PAPERS
            questions = Msg(several, questions=questions, papers=job.paper_count)
        has_no_key = name == "json" and job.answers == "none"
        held = Msg(words.HELD[job.answers if name in _PRINTED or has_no_key else "key"], questions=questions)
    return t(words.WROTE, path=path, format=name, held=held, seed=job.seed)


def surprises(job: Job, names: Collection[str]) -> list[str]:
    """Where files in these formats are not what the command may have seemed to ask for."""
    t, said = job.t, []
    if set(names) == {"xlsx"}:
        said.append(t(words.SHEET_ALONE))
    for_print = {"--duplex": job.order.duplex, "--minutes": job.order.minutes, "--answers only": job.answers == "only"}
    if set(names).isdisjoint((*_PRINTED, "json")):  # which keeps them for a reprint
        said += [t(words.ONLY_IN_PRINT, option=option) for option, is_given in for_print.items() if is_given]
    return said
