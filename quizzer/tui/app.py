"""The application: it holds what screens share, and no logic."""

import sys
from collections.abc import Callable, Iterable

from textual.app import App
from textual.binding import Binding
from textual.screen import Screen

from quizzer.locales import Msg, Wording
from quizzer.study.progress import Progress
from quizzer.study.settings import Settings


def _home() -> Screen[None]:
    from quizzer.tui.home import HomeScreen

    return HomeScreen()


class Quizzer(App[None]):
    CSS_PATH = "quizzer.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [Binding("ctrl+c,ctrl+q", "quit", priority=True)]

    def __init__(
        self,
        t: Wording,
        progress: Progress,
        settings: Settings,
        first: Callable[[], Screen[None]] = _home,
        notes: Iterable[Msg] = (),
    ) -> None:
        super().__init__()
        self.t, self.progress, self.settings = t, progress, settings
        self.notes = list(notes)
        """Messages waiting for the next screen to show them."""
        self._first = first
        self._depth = 1
        """How deep the stack is when there is nothing to go back to."""
        self._trouble_told = False
        self.animation_level = "none"

    def open(self) -> None:
        """Run. Textual draws on standard error, which may have been sent to a log."""
        errors = sys.__stderr__
        if not (errors and errors.isatty()):
            vars(sys)["__stderr__"] = sys.__stdout__
        try:
            self.run()
        finally:
            vars(sys)["__stderr__"] = errors

    def get_default_screen(self) -> Screen[None]:
        """The first page itself: an empty screen under it would only delay the first frame."""
        return self._first()

    def on_mount(self) -> None:
        self.set_timer(0.5, self.progress.warm_up)  # while the student reads, not when they answer

    def take_notes(self) -> list[str]:
        if self.progress.trouble and not self._trouble_told:
            self.notes.append(self.progress.trouble)
            self._trouble_told = True
        notes, self.notes = self.notes, []
        return [self.t.say(note) for note in notes]

    def replace(self, page: Screen[None]) -> None:
        """Textual cannot take away the first screen, so that one is covered for good instead."""
        if len(self.screen_stack) > 1:
            self.switch_screen(page)
        else:
            self._depth = 2
            self.push_screen(page)

    def back(self) -> None:
        """To the screen underneath, or home if the command line opened this one."""
        if len(self.screen_stack) > self._depth:
            self.pop_screen()
        else:
            self.replace(_home())
