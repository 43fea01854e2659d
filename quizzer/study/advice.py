"""What a student should do next."""

from collections.abc import Collection

from quizzer.kinds import GENERATED, WRITTEN, kind
from quizzer.questions.model import TOPICS
from quizzer.study import words
from quizzer.study.lessons import Lesson, lessons
from quizzer.study.progress import Progress
from quizzer.wording import Wording

_MISSES, _SHAKY = 3, 0.35
"""A kind keeps being missed when it has been missed so often, and its mastery is still below this."""


def lesson_to_repeat(progress: Progress, t: Wording, among: Collection[str] = GENERATED) -> tuple[Lesson, str] | None:
    """The lesson of the kind that most keeps being missed, and a sentence that says so."""
    sql = "SELECT kind FROM kinds WHERE attempts - correct >= ? AND mastery < ? ORDER BY mastery, correct - attempts"
    for (name,) in progress.rows(sql, _MISSES, _SHAKY):
        for lesson in lessons() if name in among else ():
            if name in lesson.kinds:
                return lesson, t(words.KEEPS_MISSING, title=kind(name).title(t), lesson=lesson.heading(t))
    return None


def lesson_to_take(progress: Progress, t: Wording) -> tuple[Lesson, str] | None:
    """One to repeat; or for a new student, or one who has begun the course, the first that is not passed."""
    if again := lesson_to_repeat(progress, t):
        return again
    passed = progress.passed_lessons()
    is_new = not progress.rows("SELECT 1 FROM kinds LIMIT 1")
    lesson = next((lesson for lesson in lessons() if lesson.name not in passed), None)
    if lesson is None or not (is_new or passed):
        return None
    return lesson, t(words.GO_ON_LEARNING if passed else words.BEGIN_LEARNING, lesson=lesson.heading(t))


def mastery_by_topic(progress: Progress) -> dict[str, float]:
    """Each kind weighs as often as exams ask it. Written questions stand for the concepts."""
    mastery = dict(progress.rows("SELECT kind, mastery FROM kinds"))
    found = {}
    for topic in TOPICS:
        names = [name for name in GENERATED if kind(name).topic == topic] or [
            name for name in WRITTEN if name in mastery
        ]
        total = sum(kind(name).weight for name in names)
        found[topic] = sum(kind(name).weight * mastery.get(name, 0) for name in names) / (total or 1)
    return found
