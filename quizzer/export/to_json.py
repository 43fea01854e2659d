"""JSON, one question a line, written as the questions are made."""

import json
from typing import IO

from quizzer.export.job import Job
from quizzer.questions.report import describe

VERSION = 1


def write(job: Job, stream: IO[bytes]) -> None:
    dump = json.JSONEncoder(ensure_ascii=job.ascii_only).encode
    stream.write(f'{dump({"version": VERSION, "title": job.title, "seed": job.seed})[:-1]}, "questions": ['.encode())
    gap = "\n"
    for label, problems in job.papers():
        for problem in problems:
            data = describe(problem, job.t, answers=job.answers != "none")
            stream.write((gap + dump(data | {"paper": label} if label else data)).encode())
            gap = ",\n"
    stream.write(b"\n]}\n")
