"""Text for 学习通's 智能导入. Its markers are Chinese in either language."""

import re
from collections.abc import Iterable
from typing import IO

from quizzer.export.job import Job
from quizzer.export.sheets import hard_spaces
from quizzer.questions.blocks import Block, Code, Grid, Para, Table
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Choice, Number, Text, Words, YesNo
from quizzer.wording import Wording

_SYNTAX = re.compile(r"[;；]|-\d|^['\"‘“] | ['\"’”]$")  # alternatives, a range or a negative number, an outer space
_MARKER = re.compile(r"\s*(?:\d+[.、．]|[A-Za-z][.、．]|答案|解析|【)")


def write(job: Job, stream: IO[bytes]) -> None:
    t = job.t
    for count, (number, asked) in enumerate(job.problems(), 1):
        gradable = job.gradable(number, asked, lambda one: isinstance(one.shape, YesNo) or bool(_blank(one)))
        problem = gradable or asked
        shape, options = problem.shape, list[Block]()
        if gradable is None:
            type_, answer = "简答题", problem.key_text(t)
        elif isinstance(shape, Choice):
            type_, answer, options = (
                "多选题" if shape.several else "单选题",
                problem.shape.show(problem.key, t),
                shape.area(t),
            )
        elif isinstance(shape, YesNo):
            type_, answer = "判断题", "对" if problem.answer else "错"
        else:
            type_, answer = "填空题", ";".join(_blank(problem))
        stem = _stem(problem, t, blank=type_ == "填空题")
        lines = [f"{count}.【{type_}】{stem}", *(_flat([option]) for option in options)]
        lines.append(f"答案：{' '.join(answer.splitlines())}")
        explanation = _flat(_without_legends(problem.explanation(t)[:-1]))  # a second 答案 would confuse the importer
        if explanation:
            lines.append(f"解析：{explanation}")
        stream.write("\n".join([*lines, "", ""]).encode())


def _blank(problem: Problem) -> list[str]:
    """The spellings that a blank can hold; none if it cannot grade this answer."""
    shape = problem.shape
    if isinstance(shape, Number):
        return [str(problem.answer)] if isinstance(problem.answer, int) and problem.answer >= 0 else []
    spellings = (
        shape.spellings(problem.answer)
        if isinstance(shape, Words) or (isinstance(shape, Text) and not shape.many)
        else []
    )
    return [] if any(_SYNTAX.search(one) or "\n" in one for one in spellings) else spellings


def _stem(problem: Problem, t: Wording, blank: bool) -> str:
    """One line, and then any code. Rulers cannot line up here."""
    blocks = problem.stem(t)
    if blank and "__" not in problem.task(t):
        blocks.append(Para("____"))
    code = [line for block in blocks if isinstance(block, Code) for line in block.text.split("\n") if line.strip()]
    lines = (f"| {line}" if _MARKER.match(line) else line for line in code)
    return "\n".join([_flat(block for block in blocks if isinstance(block, Para)), *map(hard_spaces, lines)])


def _without_legends(blocks: list[Block]) -> list[Block]:
    return [block for block in blocks if not (isinstance(block, Para) and block.style == "note")]


def _flat(blocks: Iterable[Block]) -> str:
    """Blocks on one line, without the alignments."""
    parts = []
    for block in blocks:
        if isinstance(block, Table):
            parts += [
                "(" + ", ".join(f"{a}: {b}" for a, b in zip(block.head, row, strict=True)) + ")" for row in block.rows
            ]
        elif not isinstance(block, Grid):
            parts.append(" ".join(block.text.splitlines()))
        elif not any(row.offset or row.marks for row in block.rows):
            parts += [f"({row.label}: {' '.join(row.cells)})" for row in block.rows[2:]]
    return hard_spaces(" ".join(parts))
