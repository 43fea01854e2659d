"""A sheet's rows: which are students, and what they say besides their answers."""

import re
from collections import Counter

from quizzer.documents.lines import flat
from quizzer.documents.sheets.cells import Cell
from quizzer.marking.cells import (
    bare_text,
)
from quizzer.marking.columns import Columns
from quizzer.marking.titles import titled

_NOT_A_STUDENT = re.compile(
    r"(?i)(?:平均[分值]?|均分|[合总小]计|最[高低]分?|[正得][确分]率|满分|分值|(?:参考|标准|正确)?答案|示例|例"
    r"|total|sum|(?:overall )?average|mean|max|min|points|(?:answer )?key|example):?"
)
_FOOTNOTE = re.compile(r"共 ?[0-9]+ ?人|[^:]{1,8}:")
_ABSENT = ("缺考", "缺席", "请假", "缓考", "absent")


class Rows:
    def __init__(self, columns: Columns, is_text: bool) -> None:
        """`is_text` says that the file is no workbook, so that its cells are all text."""
        self.columns, self.is_text = columns, is_text
        header, *below = columns.sheet.rows[columns.header :]
        self.width = len(header)
        self.cells = [*columns.answers.values(), *columns.marks.values()]
        """The columns of answers and marks."""
        self.states = titled(columns.titles, "state|status|状态")[:1] if columns.is_moodle else []
        wanted = [*(k for role, k in columns.roles.items() if role != "paper"), *self.cells]
        self.students: dict[int, list[Cell]] = {}
        """By the row's number, as a spreadsheet shows it."""
        self.passed_over: list[int] = []
        for number, given in enumerate(below, columns.header + 2):
            row = given + [""] * (self.width - len(given))
            if row == header or not any(bare_text(row[k]) for k in wanted):
                continue
            if self._is_no_student(row):
                self.passed_over.append(number)
            else:
                self.students[number] = row
        self.kept_zeros = {k for k in wanted if is_text and self._has_leading_zeros(k)}
        """Columns that Excel has not been at."""
        self.id_digits = self._id_digits()

    def _has_leading_zeros(self, column: int) -> bool:
        return any(re.fullmatch("0[0-9]+", str(row[column])) for row in self.students.values())

    def paper(self, row: list[Cell]) -> str:
        return bare_text(row[self.columns.roles["paper"]]) if "paper" in self.columns.roles else ""

    def absence(self, row: list[Cell]) -> str:
        """The word for it, wherever it stands in a row that has no answer."""
        if any(bare_text(row[k]).lower() not in ("", "-", *_ABSENT) for k in self.cells):
            return ""
        said = (text for text in map(bare_text, row) if text.lower() in _ABSENT)
        return next(said, "-" if self.state(row) == "-" else "")

    def state(self, row: list[Cell]) -> str:
        return "".join(bare_text(row[k]) for k in self.states)

    def _is_no_student(self, row: list[Cell]) -> bool:
        """平均分 or 参考答案 where the number and the name belong, or a note on a row of its own."""
        who = {k for role, k in self.columns.roles.items() if role != "paper"}
        before = range(min(who))  # where a label may stand, under 序号 for one
        named = list(filter(None, (flat(bare_text(row[k])) for k in who)))
        labels = named or list(filter(None, (flat(bare_text(row[k])) for k in before)))
        if labels and all(map(_NOT_A_STUDENT.fullmatch, labels)):
            return True
        return len(named) == 1 and bool(_FOOTNOTE.match(named[0])) and sum(bool(bare_text(one)) for one in row) == 1

    def _id_digits(self) -> int:
        """If every number that is still text has one length and some start with 0, the others have lost theirs."""
        column = self.columns.roles.get("id")
        texts = [] if column is None or self.is_text else [row[column] for row in self.students.values()]
        lengths = Counter(len(one) for one in texts if isinstance(one, str) and one.isdecimal())
        return next(iter(lengths)) if len(lengths) == 1 and any(str(one).startswith("0") for one in texts) else 0
