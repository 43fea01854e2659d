"""The application: it holds what screens share, and no logic."""

from collections.abc import Callable, Iterable

from textual.app import App
from textual.binding import Binding
from textual.screen import Screen

from quizzer.locales import Msg, Wording
from quizzer.study.progress import Progress
from quizzer.study.settings import Settings


class Quizzer(App[None]):
    CSS_PATH = "quizzer.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [Binding("ctrl+c,ctrl+q", "quit", priority=True)]

    def __init__(
        self,
        t: Wording,
        progress: Progress,
        settings: Settings,
        first: Callable[[], Screen[None]] | None = None,
        notes: Iterable[Msg] = (),
    ) -> None:
        super().__init__()
        self.t, self.progress, self.settings = t, progress, settings
        self.notes = list(notes)
        """Messages waiting for the next screen to show them."""
        self._first = first
        self._trouble_told = False
        self.animation_level = "none"

    def on_mount(self) -> None:
        if self._first:
            self.push_screen(self._first())
        else:
            self.home()
        self.set_timer(0.5, self.progress.database.check)  # while the student reads, not when they answer

    def take_notes(self) -> list[str]:
        if self.progress.trouble and not self._trouble_told:
            self.notes.append(self.progress.trouble)
            self._trouble_told = True
        notes, self.notes = self.notes, []
        return [self.t.say(note) for note in notes]

    def home(self) -> None:
        from quizzer.tui.home import HomeScreen

        self.push_screen(HomeScreen())

    def back(self) -> None:
        """To the screen underneath, or home if the command line opened this one."""
        self.pop_screen()
        if len(self.screen_stack) == 1:
            self.home()
