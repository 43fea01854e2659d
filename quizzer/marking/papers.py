"""The papers that a class sat, from a JSON export."""

import re
from pathlib import Path
from typing import NamedTuple

from quizzer.documents.lines import flat
from quizzer.questions.problem import Problem
from quizzer.sets.saved import read_saved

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
    saved = read_saved(path)
    return Papers(saved.title, saved.by_label)
