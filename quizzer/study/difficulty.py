"""A difficulty that follows the student's results."""

from quizzer.questions.model import DIFFICULTIES
from quizzer.study.settings import Settings

_UP_AFTER = 3
"""Right answers in a row without a hint."""
_DOWN_AFTER = 2
"""Answers in a row that are not right."""


class AdaptiveLevel:
    def __init__(self, level: str, settings: Settings) -> None:
        self.level, self._settings = level, settings
        self._right = self._wrong = 0

    def note(self, right: bool, hinted: bool) -> None:
        if not right:
            self._right, self._wrong = 0, self._wrong + 1
        elif hinted:
            self._right, self._wrong = 0, 0
        else:
            self._right, self._wrong = self._right + 1, 0
        if self._right == _UP_AFTER:
            self._move(1)
        elif self._wrong == _DOWN_AFTER:
            self._move(-1)

    def _move(self, step: int) -> None:
        place = DIFFICULTIES.index(self.level) + step
        if 0 <= place < len(DIFFICULTIES):
            self.level = DIFFICULTIES[place]
        self._right = self._wrong = 0
        self.remember()

    def remember(self) -> None:
        self._settings.remember(difficulty=self.level)
