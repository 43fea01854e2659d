from pathlib import Path

import pytest

from quizzer.importing.bank import import_files
from quizzer.importing.report import where
from tests.support import EN, bank_of


def brief(question):
    """`4:B` for four options and the key B; a boolean; or the blanks."""
    if question.kind == "choice":
        return f"{len(question.options)}:" + "".join("ABCDEFGHIJ"[k] for k in question.key)
    if question.kind == "true-false":
        return question.key
    return "；".join("|".join(text for text, _ in blank) for blank in question.blanks or [question.key])


class Result:
    def __init__(self, paths):
        self.imported = import_files(paths, EN)
        bank = bank_of(self.imported.text) if self.imported.size else None
        assert not (bank and bank.faults), bank.report(EN)
        self.questions = [entry.question for entry in bank.entries] if bank else []
        self.keys = list(map(brief, self.questions))
        self.prompts = [one.prompt[0] for one in self.questions]
        self.doubts = [f"{EN(doubt.why)} {where(doubt, EN)}" for doubt in self.imported.doubts]


@pytest.fixture
def imported():
    """Each argument is a path, or the text of a file."""

    def run(*files, ending=".txt"):
        paths = [one if isinstance(one, Path) else Path(f"file{k}{ending}") for k, one in enumerate(files)]
        for path, one in zip(paths, files, strict=True):
            if path is not one:
                path.write_bytes(one.encode() if isinstance(one, str) else one)
        return Result(paths)

    return run
