"""Sitting an exam."""

from collections.abc import Callable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.timer import Timer

from quizzer.questions.blocks import Para
from quizzer.questions.grading import mark
from quizzer.study.exam import Exam, clock_face
from quizzer.study.progress import Progress
from quizzer.study.selection import QuestionSet
from quizzer.tui.answers import AnswerArea
from quizzer.tui.confirm import ChoiceScreen
from quizzer.tui.page import Page
from quizzer.tui.report import ReportScreen

_SAVE_EVERY = 5
"""Seconds: the most that a kill can give back to the student."""
_LISTED = 12


def open_exam(progress: Progress, questions: QuestionSet, minutes: float | None, asked: bool) -> Callable[[], Page]:
    """The first screen. An unfinished exam resumes; if a new one was `asked` for, the student chooses."""
    paper, old = Exam.paper(questions), Exam.unfinished(progress)

    def new() -> Page:
        return ExamScreen(Exam.start(progress, paper, minutes))

    if old is None:
        return new
    if not asked:
        return lambda: ExamScreen(old)
    choices = {"tui.resume": lambda: ExamScreen(old), "tui.start-new": new}
    return lambda: ChoiceScreen("tui.has-unfinished", choices, time=clock_face(old.left))


class ExamScreen(Page):
    BINDINGS = [
        Binding("tab,right", "go(1)"),
        Binding("shift+tab,left", "go(-1)"),
        Binding("f2,ctrl+t", "flag"),
        Binding("f4,ctrl+s", "hand_in"),
    ]

    def __init__(self, exam: Exam) -> None:
        super().__init__()
        self.exam = exam
        self.area = AnswerArea()
        self.confirming = False
        self.shown = ""
        self.ticker: Timer | None = None

    def widgets(self) -> ComposeResult:
        yield self.area

    def follow_cursor(self) -> None:
        self.area.follow_cursor()

    def on_mount(self) -> None:
        self.exam.resume()
        self.saved_at = self.exam.left
        self.ticker = self.set_interval(0.5, self.tick)
        self.action_go(0)

    def on_unmount(self) -> None:
        self._stop_clock()

    def _stop_clock(self) -> None:
        if self.ticker:
            self.ticker.stop()
            self.ticker = None
            self.exam.save()

    def tick(self) -> None:
        exam, left = self.exam, self.exam.tick()
        if not left or exam.handed_in_elsewhere:
            self._hand_in("tui.time-up")
            return
        if self.saved_at - left >= _SAVE_EVERY:
            exam.save()
            self.saved_at = left
            if exam.notes:
                self._overview()
        place = f"{self.t('tui.exam')}  |  {exam.index + 1}/{len(exam.problems)}"
        self.head(
            place + f"  |  {self.t('tui.flagged')}" * exam.flags[exam.index], self.t("tui.left", time=clock_face(left))
        )

    def _overview(self, *blocks: Para) -> None:
        """The questions around this one: + answered, ? flagged."""
        exam = self.exam
        start = max(min(exam.index - _LISTED // 2, len(exam.problems) - _LISTED), 0)
        labels = {
            k: f"{k + 1}{'+' * exam.answered(k)}{'?' * exam.flags[k]}"
            for k in range(len(exam.problems))[start:][:_LISTED]
        }
        strip = " ".join(f"[{label}]" if k == exam.index else label for k, label in labels.items())
        self._pass_on_notes()
        self.tell(*blocks, Para(f"{strip}   {self.t('tui.overview')}", "note"))
        self.confirming = False
        self.offer(
            ("Enter/Tab", "forward"), ("Shift+Tab", "backward"), ("F2", "flag"), ("F4", "hand-in"), ("Esc", "pause")
        )

    def _pass_on_notes(self) -> None:
        self.quizzer.notes += self.exam.notes
        self.exam.notes.clear()

    def _keep_answer(self) -> None:
        """Only what was changed here: another window may have answered this question meanwhile."""
        if self.area.text != self.shown:
            self.shown = self.area.text
            self.exam.answer(self.shown)

    def action_go(self, step: int) -> None:
        exam = self.exam
        if step:
            self._keep_answer()
            exam.go(exam.index + step)
        problem = exam.problems[exam.index]
        self.view.show(problem.stem(self.t))
        self.shown = exam.answers[exam.index]
        self.area.ask(problem.shape, self.t, self.shown)
        self.body.scroll_to(y=0, animate=False, immediate=True)
        self._overview()
        self.tick()

    def on_answer_area_changed(self) -> None:
        self._keep_answer()
        self._overview()

    def on_answer_area_entered(self) -> None:
        exam, text = self.exam, self.area.text
        self._keep_answer()
        if self.confirming:
            self._hand_in()
        elif text and (trouble := mark(exam.problems[exam.index], text).trouble):  # its form only, never its merit
            self._overview(Para(self.t("tui.unreadable", trouble=trouble), "bad"))
        elif exam.index + 1 < len(exam.problems):
            self.action_go(1)
        else:
            self.action_hand_in()

    def action_flag(self) -> None:
        self.exam.toggle_flag()
        self._overview()
        self.tick()

    def action_hand_in(self) -> None:
        exam = self.exam
        if self.confirming:
            self._hand_in()
            return
        blank = sum(not exam.answered(k) for k in range(len(exam.problems)))
        self._overview(Para(self.t("tui.hand-in", blank=blank, flagged=sum(exam.flags)), "answer"))
        self.confirming = True
        self.offer(("Enter", "hand-in"), ("Esc", "keep-going"))

    def _hand_in(self, note: str = "") -> None:
        if self.exam.attempts:
            return
        self._stop_clock()
        self.exam.hand_in()
        self._pass_on_notes()
        if self.exam.handed_in_elsewhere:
            note = "tui.handed-in-elsewhere"
        while self.app.screen is not self:  # time ran out behind the help
            self.app.pop_screen()
        self.quizzer.replace(ReportScreen(self.exam, note))

    def action_back(self) -> None:
        if self.confirming:
            self._overview()
        else:
            self._stop_clock()
            super().action_back()
