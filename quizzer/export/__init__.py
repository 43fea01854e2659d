"""One module a format, each with `write(job, stream)`. None of them knows a kind."""

from importlib import import_module
from pathlib import Path
from typing import IO

from quizzer.errors import QuizzerError
from quizzer.export import words
from quizzer.export.job import Job
from quizzer.files import whole_file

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
}
BINARY = ("docx", "pdf", "qti", "anki")
_NEED_ANSWERS = ("moodle", "qti", "anki", "chaoxing", "yaml")


def format_of(path: Path) -> str:
    for name, endings in FORMATS.items():
        if path.suffix.lower() in endings:
            return name
    raise QuizzerError(words.UNKNOWN_ENDING, path=path, formats=", ".join(FORMATS))


def with_ending(path: Path, name: str) -> Path:
    """`quiz` becomes `quiz.html`, so that a double click opens it."""
    return path if path.suffix.lower() in FORMATS[name] else Path(f"{path}{FORMATS[name][0]}")


def write(job: Job, name: str, stream: IO[bytes]) -> None:
    if job.answers == "none" and name in _NEED_ANSWERS:
        job.note(words.NEEDS_ANSWERS, format=name)
    import_module(f"{__name__}.to_{name}").write(job, stream)


def save(job: Job, name: str, path: Path, force: bool) -> None:
    with whole_file(path, force) as stream:
        write(job, name, stream)
