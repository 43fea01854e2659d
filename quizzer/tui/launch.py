"""Opening a practice from another screen."""

from collections.abc import Iterator
from contextlib import contextmanager

from quizzer.errors import QuizzerError
from quizzer.questions.blocks import Para
from quizzer.study.practice import Practice
from quizzer.study.selection import Selection, select
from quizzer.tui.page import Page
from quizzer.tui.practice import PracticeScreen


@contextmanager
def telling_errors(page: Page) -> Iterator[None]:
    """Bad input becomes a message on the page."""
    try:
        yield
    except QuizzerError as error:
        page.tell(*(Para(line, "bad") for line in [*error.details(page.t)[:1], page.t.say(error.message)]))


def start_practice(page: Page, selection: Selection, adaptive: bool) -> None:
    app = page.quizzer
    with telling_errors(page):
        questions = select(selection)
        practice = Practice(questions, app.progress, app.settings if adaptive else None)
        app.notes += questions.notes
        app.push_screen(PracticeScreen(practice))
