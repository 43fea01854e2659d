"""A marked answer with its explanation, from which the step-through and the other methods open."""

from textual.binding import Binding

from quizzer.questions import words as question_words
from quizzer.questions.blocks import Block, Para
from quizzer.questions.grading import review, verdict_line
from quizzer.questions.layout import lay_out
from quizzer.questions.working import Working
from quizzer.study.progress import Attempt
from quizzer.tui import places, words
from quizzer.tui.launch import telling_errors
from quizzer.tui.page import Key, Page


class MarkedPage(Page):
    BINDINGS = [Binding("s,S,right", "step"), Binding("m,M,tab", "method"), Binding("w,W,f5,ctrl+o", "work")]

    attempt: Attempt | None = None
    method = 0

    def show_marked(self, attempt: Attempt, *keys: Key) -> None:
        self.attempt, self.method = attempt, 0
        self._draw(attempt, verdict_line(attempt.problem, attempt.grade, self.t), lead=self.size.height // 2)
        own = [] if attempt.problem.question.is_written else [("w", words.KEY_WORK), ("s", words.KEY_STEP)]
        if attempt.problem.methods > 1:
            own.append(("m", words.KEY_METHOD))
        self.offer(*keys[:1], *own, *keys[1:], ("Down", words.KEY_MORE), ("Esc", words.KEY_BACK))

    def suggestion(self) -> list[Block]:
        """After a wrong answer whose cause is only a guess, the working finds it."""
        if self.attempt is None or self.attempt.problem.question.is_written:
            return []
        grade = self.attempt.grade
        is_explained = grade.verdict == "correct" or grade.sure or grade.slip
        return [] if is_explained else [Para(self.t(words.TRY_WORKING), "answer")]

    def working(self) -> Working:
        raise NotImplementedError

    def action_work(self) -> None:
        with telling_errors(self):
            self.navigator.go(places.Work(self.working()))

    def _draw(self, attempt: Attempt, landmark: Block, lead: int) -> None:
        """Scroll no further than it takes to have the landmark within `lead` lines of the top."""
        problem = attempt.problem
        blocks = problem.stem(self.t, brief=True) + review(problem, attempt.grade, self.t, self.method)
        self.view.show(blocks)
        above = sum(
            1 for _ in lay_out(blocks[: blocks.index(landmark)], self.view.size.width or self.app.size.width - 4)
        )
        self.body.scroll_to(y=0, animate=False, immediate=True)
        if above > lead:
            self.body.scroll_to(y=above - lead, animate=False)

    def action_method(self) -> None:
        if self.attempt and self.attempt.problem.methods > 1:
            self.method = (self.method + 1) % self.attempt.problem.methods
            self._draw(self.attempt, Para(self.t(question_words.SOLUTION), "heading"), lead=0)

    def action_step(self) -> None:
        if self.attempt:
            self.navigator.go(places.StepThrough(self.attempt.problem))


class ExplanationScreen(MarkedPage):
    """An earlier answer, looked at again."""

    BINDINGS = [Binding("enter", "back")]

    def __init__(self, attempts: list[Attempt], which: int) -> None:
        super().__init__()
        self.attempts, self.which = attempts, which

    def on_screen_resume(self) -> None:
        attempt = self.attempts[self.which]
        if attempt is self.attempt:
            return
        self.head(attempt.problem.title(self.t))
        self.show_marked(attempt)
        self.tell(*self.suggestion())
        if attempt.typed and attempt.grade.given is None:
            self.tell(Para(self.t(words.WAS_UNREADABLE, typed=attempt.typed[:60]), "bad"))

    def working(self) -> Working:
        def amend(working: Working) -> None:
            self.attempts[self.which] = self.session.progress.amend(self.attempts[self.which], working)

        return Working(self.attempts[self.which].problem, self.t, amend)
