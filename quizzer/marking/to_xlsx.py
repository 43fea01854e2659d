"""The grade book: a row a student, the questions' figures, what to check, and the answers as they were read."""

from typing import IO

from quizzer.documents.workbook import Doubtful, Rows, Sum, Value, workbook
from quizzer.kinds import mistake_label
from quizzer.language import Wording
from quizzer.marking import words
from quizzer.marking.marks import Marks, Student
from quizzer.marking.summary import Figures, figures
from quizzer.sets import words as set_words


def write(marks: Marks, t: Wording, stream: IO[bytes]) -> None:
    doubted = {check.row for check in marks.checks}

    def points(student: Student) -> list[Value]:
        total = Sum(len(numbers), student.score, student.row in doubted)
        each = (Doubtful("?") if answer.grade.trouble else answer.points for answer in student.answers)
        return [*student[:3], student.row, total, *each]

    who = [*t.columns(set_words.WHO_HEAD), t(words.SOURCE_ROW)]
    numbers = [t(set_words.QUESTION, number=k + 1) for k in range(len(marks.papers.first))]
    grades, questions, checks, answers = t.columns(words.SHEETS)
    typed: Rows = ([*one[:3], one.row, *(answer.typed for answer in one.answers)] for one in marks.students)
    by_row = {student.row: student for student in marks.students}
    listed: Rows = ([one.row, one.column, *by_row[one.row][:2], t.say(one.why)] for one in marks.checks)
    with workbook(stream) as book:
        book.sheet(grades, [*who, t(words.TOTAL), *numbers], [16, 14, 9], map(points, marks.students))
        rows = (_question(one, t) for one in figures(marks))
        book.sheet(questions, t.columns(words.QUESTIONS_HEAD), [6, 36, 8, 16, 16, 12, 70], rows)
        book.sheet(checks, t.columns(words.CHECKS_HEAD), [6, 8, 16, 14, 100], listed)
        book.sheet(answers, [*who, *numbers], [16, 14, 9, 9, 18], typed)


def _question(one: Figures, t: Wording) -> list[Value]:
    mistakes = (
        t(words.TIMES, label=mistake_label(name, t), sure=one.sure[name], likely=times - one.sure[name])
        for name, times in one.mistakes.most_common(3)
    )
    return [
        one.number,
        one.title(t),
        one.problem.points,
        one.mean and round(one.mean, 2),
        one.discrimination and round(one.discrimination, 2),
        one.unanswered,
        t.listed(mistakes),
    ]
