"""The two ways in which a run stops early."""

from quizzer.language import Msg, Phrase


class Stopped(Exception):
    def __init__(self, phrase: Phrase, /, line: int = 0, **values: object) -> None:
        self.message, self.line = Msg(phrase, **values), line
        self.variables: dict[str, int] = {}


class Fault(Stopped):
    """The code is wrong: it does what C leaves undefined, or never ends."""


class Unsupported(Stopped):
    """Nothing is known of the code."""
