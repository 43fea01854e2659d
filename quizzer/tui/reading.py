"""Screens that are only read: help, a practice's summary, and the statistics."""

from textual.binding import Binding

from quizzer.questions.blocks import Block, Para, Table
from quizzer.study.practice import Practice
from quizzer.study.selection import Selection
from quizzer.study.stats import statistics, stats_blocks
from quizzer.tui.launch import start_practice
from quizzer.tui.page import Page


class HelpScreen(Page):
    BINDINGS = [Binding("enter,q", "back")]

    def on_mount(self) -> None:
        t = self.t
        head, *rows = (tuple(line.split("\t")) for line in t("tui.help-keys").split("\n"))
        blocks: list[Block] = [Table(head, tuple(rows))]
        for section in t("tui.help-text").split("\n\n"):
            heading, *lines = section.split("\n")
            blocks += [Para(heading, "heading"), *map(Para, lines)]
        self.head(t("tui.help"))
        self.view.show(blocks)
        self.offer(("Up/Down", "scroll"), ("Esc", "back"))


class SummaryScreen(Page):
    BINDINGS = [Binding("enter", "back"), Binding("q,Q", "app.quit")]

    def __init__(self, practice: Practice) -> None:
        super().__init__()
        self.practice = practice

    def on_mount(self) -> None:
        self.head(self.t("tui.summary"))
        self.view.show(self.practice.summary(self.t))
        self.offer(("Enter", "continue"), ("q", "quit"))


class StatsScreen(Page):
    BINDINGS = [Binding("enter", "practise")]

    def on_screen_resume(self) -> None:
        self.stats = statistics(self.quizzer.progress)
        self.head(self.t("tui.stats"))
        self.view.show(stats_blocks(self.stats, self.t))
        self.offer(("Enter", "advised"), ("Up/Down", "scroll"), ("Esc", "back"))

    def action_practise(self) -> None:
        settings = self.quizzer.settings
        start_practice(self, Selection((self.stats["next"],), difficulty=settings.difficulty, base=settings.base), True)
