"""An exam's report: the score by topic, and each question's explanation."""

from textual.app import ComposeResult

from quizzer.questions.blocks import Para
from quizzer.questions.layout import pad
from quizzer.study.exam import Exam
from quizzer.study.practice import outcome
from quizzer.tui.marked import ExplanationScreen
from quizzer.tui.menu import Item, Menu
from quizzer.tui.page import Page


class ReportScreen(Page):
    def __init__(self, exam: Exam, note: str) -> None:
        super().__init__()
        self.exam, self.note = exam, note
        self.menu = Menu()

    def widgets(self) -> ComposeResult:
        yield self.menu

    def on_mount(self) -> None:
        t = self.t
        self.head(t("tui.report"))
        self.view.show(self.exam.report(t))
        rows = (outcome(number, attempt, t) for number, attempt in enumerate(self.exam.attempts, 1))
        self.menu.fill(Item(row[0], "".join(map(pad, row, (4, 26, 14, 0)))) for row in rows)
        self.menu.focus()
        self.tell(*[Para(t(self.note), "answer")] if self.note else [])
        self.offer(("Up/Down", "choose"), ("Enter", "look"), ("Esc", "back"))

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        self.app.push_screen(ExplanationScreen(self.exam.attempts[event.option_index]))
