"""An empty sheet for a class's answers, which `quizzer mark` reads. Its cells are text, so Excel changes nothing."""

from typing import IO

from quizzer.documents.workbook import workbook
from quizzer.export import words
from quizzer.export.job import Job
from quizzer.sets import words as set_words


def write(job: Job, stream: IO[bytes]) -> None:
    t = job.t
    who = t.columns(set_words.WHO_HEAD)[: 3 if job.paper_count > 1 else 2]
    numbers = (t(set_words.QUESTION, number=k + 1) for k in range(job.total // job.paper_count))
    rows = ([None, None, label] for label in job.labels if label)
    with workbook(stream) as book:
        book.sheet(t(words.ANSWER_SHEET), [*who, *numbers], [16], rows, as_text=True)
