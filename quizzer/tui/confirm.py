"""A question with a few answers, each of which leads to a screen."""

from collections.abc import Callable, Mapping

from textual.app import ComposeResult

from quizzer.questions.blocks import Para
from quizzer.tui.menu import Item, Menu
from quizzer.tui.page import Page


class ChoiceScreen(Page):
    def __init__(self, key: str, choices: Mapping[str, Callable[[], Page]], **values: object) -> None:
        super().__init__()
        self.key, self.choices, self.values = key, choices, values
        self.menu = Menu()

    def widgets(self) -> ComposeResult:
        yield self.menu

    def on_mount(self) -> None:
        self.head(self.t("tui.title"))
        self.view.show([Para(self.t(self.key, **self.values))])
        self.menu.fill(Item(key, self.t(key)) for key in self.choices)
        self.menu.focus()
        self.offer(("Enter", "open"), ("Esc", "back"))

    def on_option_list_option_selected(self) -> None:
        self.quizzer.replace(self.choices[self.menu.current]())
