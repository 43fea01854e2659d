"""Moodle XML. With several papers, each question is a category of its variants."""

import re
from typing import IO

from quizzer.export import online
from quizzer.export.job import Job
from quizzer.export.markup import html, inline, xml
from quizzer.questions.grading import option_feedback
from quizzer.questions.problem import Problem
from quizzer.questions.shapes import Blanks, Cells, Choice, Number, Words, YesNo
from quizzer.wording import Wording


def write(job: Job, stream: IO[bytes]) -> None:
    t = job.t
    top = "$course$/top/" + job.title.replace("/", "//")
    stream.write(f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n{_category(top)}'.encode())
    digits = len(str(job.total // job.paper_count))
    for number, pool in job.pools():
        if job.paper_count > 1:
            stream.write(_category(f"{top}/{number:0{digits}} {pool[0].title(t)}").encode())
        for variant, problem in enumerate(pool, 1):
            name = f"{number:0{digits}}{f'.{variant}' if len(pool) > 1 else ''} {problem.title(t)}"
            gradable = job.gradable(number, problem, online.fair)
            stream.write(_question(gradable or problem, name, t, by_hand=gradable is None).encode())
    stream.write(b"</quiz>\n")


def _category(path: str) -> str:
    return f'<question type="category"><category><text>{xml(path)}</text></category></question>\n'


def _rich(tag: str, content: str) -> str:
    return f'<{tag} format="html"><text>{xml(content)}</text></{tag}>'


def _answer(
    fraction: float, text: str, feedback: str = "", extra: str = "", format_: str = "moodle_auto_format"
) -> str:
    share = f"{fraction:.5f}".rstrip("0").rstrip(".")  # Moodle rejects the file for 33.33
    feedback = _rich("feedback", inline(feedback))
    return f'<answer fraction="{share}" format="{format_}"><text>{xml(text)}</text>{feedback}{extra}</answer>'


def _question(problem: Problem, name: str, t: Wording, by_hand: bool) -> str:
    shape, blanks, boxes = problem.shape, None, []
    if by_hand:
        type_, parts = "essay", ["<responseformat>plain</responseformat>"]
    elif isinstance(shape, Choice):
        type_, parts = "multichoice", _options(problem, shape, t)
    elif isinstance(shape, Cells):
        type_, parts = "cloze", []
        blanks = (f"{{1:NUMERICAL:={value}}}" for value in online.cell_values(shape, problem))
    elif isinstance(shape, Blanks) and not shape.any_order:
        type_, parts = "cloze", []
        boxes = [_box(Words().spellings(one)) for one in problem.answer]
    elif isinstance(shape, YesNo):
        type_, parts = (
            "truefalse",
            [_answer(100 if problem.answer is value else 0, str(value).lower()) for value in (True, False)],
        )
    elif isinstance(shape, Number):
        lessons = {
            mistake.value: t.say(mistake.why)
            for mistake in reversed(problem.mistakes)
            if isinstance(mistake.value, int)
        }
        answers = [(100, problem.answer, ""), *((0, value, why) for value, why in lessons.items())]
        type_, parts = (
            "numerical",
            [_answer(share, str(value), why, "<tolerance>0</tolerance>") for share, value, why in answers],
        )
    else:
        type_ = "shortanswer"
        typed = online.orders(problem) if isinstance(shape, Blanks) else [(1, one) for one in online.spellings(problem)]
        parts = ["<usecase>1</usecase>", *(_answer(100 * share, _literal(one)) for share, one in typed)]
    stem = html(online.stem(problem, t), blanks)
    lines = [
        f'<question type="{type_}">',
        f"<name><text>{xml(name)}</text></name>",
        _rich("questiontext", online.with_boxes(stem, boxes) if boxes else stem),
        _rich("generalfeedback", html(problem.explanation(t))),
        f"<defaultgrade>{problem.points:g}</defaultgrade>",
        *parts,
        "</question>\n",
    ]
    return "\n".join(lines)


def _literal(text: str) -> str:
    return text.replace("*", r"\*").replace(online.ANYTHING, "*")


def _box(spellings: list[str]) -> str:
    answers = (re.sub(r"[~#}]", r"\\\g<0>", xml(_literal(one))) for one in spellings)
    return "{1:SAC:=" + "~=".join(answers) + "}"


def _options(problem: Problem, shape: Choice, t: Wording) -> list[str]:
    parts = [
        f"<single>{str(not shape.several).lower()}</single>",
        "<shuffleanswers>false</shuffleanswers>",  # the explanation names the letter
        "<answernumbering>ABCD</answernumbering>",
    ]
    penalty = -100 if shape.several else 0
    for k, text in enumerate(shape.texts(t)):
        fraction = 100 / len(problem.key) if k in problem.key else penalty
        parts.append(_answer(fraction, inline(text), option_feedback(problem, k, t), format_="html"))
    return parts
