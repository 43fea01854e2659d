"""What the screens share."""

from dataclasses import dataclass, field

from quizzer.language import Msg, Wording
from quizzer.study.progress import Progress
from quizzer.study.settings import Settings


@dataclass
class Session:
    t: Wording
    progress: Progress
    settings: Settings
    notes: list[Msg] = field(default_factory=list)
    """Messages waiting for the next screen to show them."""
    _trouble_told: bool = False

    def take_notes(self) -> list[str]:
        if self.progress.trouble and not self._trouble_told:
            self.notes.append(self.progress.trouble)
            self._trouble_told = True
        notes, self.notes = self.notes, []
        return [self.t.say(note) for note in notes]
