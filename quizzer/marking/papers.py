"""The papers that a class sat, from a JSON export."""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from quizzer.banks.decoding import decode
from quizzer.banks.model import Refusal
from quizzer.documents.lines import flat
from quizzer.errors import MissingKey, QuizzerError
from quizzer.export.to_json import VERSION
from quizzer.kinds import problem_of
from quizzer.kinds.from_json import read_question
from quizzer.marking import words
from quizzer.questions.problem import Problem

_NUMERALS = "一二三四五六七八九十"
_CIRCLED = str.maketrans("①②③④⑤⑥⑦⑧⑨⑩", _NUMERALS)
_AROUND_A_LABEL = r"(?i)^[A-Z][.、](?=.)|试?卷[号别]?|[第套份号题]|paper|version|form|no\.|[\s#:()]|\.0$"


class Papers(NamedTuple):
    title: str
    by_label: dict[str, list[Problem]]

    @property
    def first(self) -> list[Problem]:
        return next(iter(self.by_label.values()))

    def label_of(self, text: str) -> str | None:
        """The paper that 2, 02, B, 第 2 卷 or a form's "B.第 2 卷" names."""
        if len(self.by_label) == 1 and not text:
            return next(iter(self.by_label))
        bare = re.sub(_AROUND_A_LABEL, "", flat(text[:40])).translate(_CIRCLED)
        if re.fullmatch("[0-9]{1,6}", bare):
            number = int(bare)
        elif re.fullmatch("[A-Za-z]", bare):
            number = ord(bare.upper()) - ord("A") + 1
        else:
            number = _NUMERALS.find(bare) + 1 if len(bare) == 1 else 0
        for label in self.by_label:
            own = int(label) if label.isdecimal() else ord(label) - ord("A") + 1 if len(label) == 1 else 1
            if own == number or label == text:
                return label
        return None


def read_papers(path: Path) -> Papers:
    try:
        data = json.loads(decode(path.read_bytes()))
    except OSError as error:
        raise QuizzerError(words.CANNOT_READ, path=path, reason=error.strerror) from None
    except (Refusal, ValueError, RecursionError):
        data = None
    if not (isinstance(data, dict) and isinstance(data.get("questions"), list) and data["questions"]):
        raise QuizzerError(words.NOT_AN_EXPORT, path=path)
    if data.get("version", VERSION) != VERSION:
        raise QuizzerError(words.NEWER, path=path, version=str(data["version"])[:20])
    by_label: dict[str, list[Problem]] = {}
    for number, question in enumerate(data["questions"], 1):
        try:
            problem = _problem(question)
        except QuizzerError as error:
            phrase = words.NO_KEYS if isinstance(error, MissingKey) and "kind" in question else words.BAD_QUESTION
            raise QuizzerError(phrase, path=path, number=number, why=error.message) from None
        by_label.setdefault(str(question.get("paper", "1")), []).append(problem)
    if len(set(map(len, by_label.values()))) > 1:
        raise QuizzerError(words.UNEQUAL_PAPERS, path=path)
    return Papers(str(data.get("title", "")), by_label)


def _problem(data: Any) -> Problem:
    question, points = read_question(data).question, data.get("points")
    if points is not None and not (isinstance(points, int | float) and 0 < points < 1e9):
        raise QuizzerError(words.BAD_POINTS)
    return problem_of(question._replace(points=points))
