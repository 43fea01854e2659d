"""Private, but for QuizzerError: the one exception for anything a user did."""

from quizzer.locales import Msg, Wording


class QuizzerError(ValueError):
    """Bad input. `str(error)` names the cause in English; front ends word `message` in the user's language."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Msg(key, **values)

    def __str__(self) -> str:
        return Wording("en").say(self.message)

    def details(self, t: Wording) -> list[str]:
        """Lines to show before the message."""
        return []
