"""The one exception for anything a user did."""

from quizzer import words
from quizzer.language import Msg, Phrase, Wording


class QuizzerError(ValueError):
    """Bad input. `str(error)` names the cause in English; front ends word `message` in the user's language."""

    def __init__(self, phrase: Phrase | str, /, **values: object) -> None:
        self.message = (
            Msg(phrase, **values) if isinstance(phrase, Phrase) else Msg(Phrase("{text}", "{text}"), text=phrase)
        )
        super().__init__(phrase if isinstance(phrase, str) else phrase.en)

    def __str__(self) -> str:
        return Wording("en").say(self.message)

    def __reduce__(self) -> tuple[object, ...]:
        """Subclasses take other arguments, so a copy is made without calling __init__."""
        return _blank, (type(self), self.args), vars(self)

    def details(self, t: Wording) -> list[str]:
        """Lines to show before the message."""
        return []


def _blank(cls: type[QuizzerError], args: tuple[object, ...]) -> QuizzerError:
    error = cls.__new__(cls)
    error.args = args
    return error


class Refusal(Exception):
    """A fault at a line of a file, after which there is no reading on. The reader's caller names the file."""

    def __init__(self, line: int, phrase: Phrase, /, **values: object) -> None:
        self.line, self.message = line, Msg(phrase, **values)


class WrongType(QuizzerError, TypeError, AttributeError):
    """An argument of the Python API has the wrong type. It is also what Python itself would have raised."""


class MissingKey(QuizzerError, KeyError):
    """A question given to the Python API lacks a key."""


def require(name: str, value: object, fits: bool, wanted: str) -> None:
    if not fits:
        raise WrongType(words.WRONG_TYPE, name=name, wanted=wanted, value=repr(value)[:40])
