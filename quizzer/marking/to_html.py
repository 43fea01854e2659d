"""The report as a page: charts for the teacher, then a slip for each student to cut out."""

from collections.abc import Iterable
from pathlib import Path
from typing import IO

from quizzer.export import words as export_words
from quizzer.export.markup import html, inline, page
from quizzer.marking import words
from quizzer.marking.marks import Answer, Marks, Student
from quizzer.marking.summary import checks_blocks, figures, headline, mistakes_blocks, percent, spread
from quizzer.questions.blocks import Block, Para, clipped
from quizzer.questions.grading import diagnosis
from quizzer.wording import Wording

_VERDICTS = {"correct": words.RIGHT, "partial": words.PARTLY, "wrong": words.WRONG, "unreadable": words.UNREAD}


def write(marks: Marks, t: Wording, stream: IO[bytes]) -> None:
    title, bands, questions = t(words.REPORT, title=marks.papers.title), spread(marks), figures(marks)
    most = max(1, *(count for _, count in bands))
    means = ((f"{one.number}. {one.title(t)}", one.mean or 0, percent(one.mean)) for one in questions)
    parts = [
        page(title, t, Path(__file__).with_name("report.css")),
        f"<section><h1>{inline(title)}</h1>{html([Para(headline(marks, t))])}",
        _chart(t(words.SPREAD), ((band, count / most, str(count)) for band, count in bands)),
        _chart(t(words.MEANS), means),
        html([*mistakes_blocks(questions, t), *checks_blocks(marks, t)]),
        '</section>\n<section class="slips">\n',
    ]
    stream.write("".join(parts).encode())
    rows: dict[int, str] = {}  # students who typed the same share one Answer
    for student in marks.students:
        for answer in student.answers:
            rows[id(answer)] = rows.get(id(answer)) or _cells(answer, t)
        if student.answers:
            stream.write(_slip(student, marks.full_marks, (rows[id(one)] for one in student.answers), t).encode())
    stream.write(b"</section>\n</body>\n</html>\n")


def _chart(title: str, bars: Iterable[tuple[str, float, str]]) -> str:
    rows = "".join(
        f'<tr><th>{inline(label)}</th><td><div style="width:{share:.1%}"></div></td><td>{figure}</td></tr>'
        for label, share, figure in bars
    )
    return f'{html([Para(title, "heading")])}<table class="chart">{rows}</table>'


def _slip(student: Student, full: float, rows: Iterable[str], t: Wording) -> str:
    paper = t(export_words.PAPER if student.paper.isdigit() else export_words.LETTERED_PAPER, label=student.paper)
    who = "\u2003".join(filter(None, (student.id, student.name, paper, f"{student.score:g} / {full:g}")))
    head = "".join(f"<th>{one}</th>" for one in t.columns(words.SLIP_HEAD))
    body = "".join(f"<tbody><tr><td>{number}</td>{row}</tbody>" for number, row in enumerate(rows, 1))
    return (
        f'<article><h2>{inline(who)}</h2><table class="slip"><thead><tr>{head}</tr></thead>{body}</table></article>\n'
    )


def _cells(answer: Answer, t: Wording) -> str:
    problem, grade = answer.problem, answer.grade
    verdict = t(_VERDICTS[grade.verdict] if answer.typed else words.UNANSWERED)
    points = f"{'?' if grade.trouble else f'{round(answer.points, 2):g}'} / {problem.points:g}"
    cells = clipped(answer.typed, 200), problem.key_text(t, 200), verdict, points
    row = "".join(f"<td>{inline(cell)}</td>" for cell in cells) + "</tr>"
    if grade.verdict == "correct":
        return row
    why: list[Block] = [Para(problem.task(t), "note")]
    if problem.question.explanation:
        why.append(Para(t.pick(problem.question.explanation)))
    elif not problem.question.is_written:
        why += [Para(problem.hint(t))] if grade.given is None else diagnosis(problem, grade, t)
    return f'{row}<tr><td></td><td colspan="4">{html(why)}</td></tr>'
