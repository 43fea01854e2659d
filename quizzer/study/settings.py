"""What is remembered of the student's choices, and which language to speak."""

import json
import locale
import os
from contextlib import suppress
from typing import Any

from quizzer.errors import QuizzerError
from quizzer.files import data_folder, save
from quizzer.language import LANGUAGES, Msg
from quizzer.questions.model import DIFFICULTIES
from quizzer.study import words

VERSION = 1
THEMES = ("dark", "light")
_ALLOWED: dict[str, tuple[object, ...]] = {
    "lang": LANGUAGES,
    "base": (1, 0),
    "difficulty": DIFFICULTIES,
    "adaptive": (True, False),
    "theme": THEMES,
}


class Settings:
    """settings.json. A damaged file is set aside at the next save; one from a newer release is left alone."""

    def __init__(self) -> None:
        self.path = data_folder() / "settings.json"
        self.values: dict[str, Any] = {}
        self.trouble: Msg | None = None
        self._read()

    def _read(self) -> None:
        self._damaged = self._locked = False
        try:
            content = self.path.read_bytes()
            is_empty = not content.strip(b" \r\n\0")  # as a power cut leaves it
            data = {"version": VERSION} if is_empty else json.loads(content)
            if data["version"] > VERSION:
                self.trouble, self._locked = Msg(words.NEWER_SETTINGS, path=self.path), True
            else:
                self.values = {name: data[name] for name, allowed in _ALLOWED.items() if data.get(name) in allowed}
        except (FileNotFoundError, NotADirectoryError):
            pass
        except OSError as error:
            self.trouble = Msg(words.UNREADABLE_SETTINGS, path=self.path, reason=error.strerror)
            self._locked = True
        except (ValueError, TypeError, KeyError, RecursionError):
            self.trouble, self._damaged = Msg(words.BAD_SETTINGS, path=self.path), True

    @property
    def base(self) -> int:
        return int(self.values.get("base", 1))

    @property
    def difficulty(self) -> str:
        return str(self.values.get("difficulty", "medium"))

    @property
    def theme(self) -> str:
        return str(self.values.get("theme", THEMES[0]))

    def remember(self, **changes: object) -> None:
        self._read()  # another practice may have saved since
        changed = {name: value for name, value in changes.items() if value not in (None, self.values.get(name))}
        self.values |= changed
        if changed and not self._locked:
            with suppress(OSError, QuizzerError):  # the progress store reports a folder that cannot be written
                self.path.parent.mkdir(parents=True, exist_ok=True)
                if self._damaged:
                    self.path.replace(self.path.with_suffix(".damaged.json"))
                save(self.path, json.dumps({"version": VERSION, **self.values}).encode(), force=True)


def language(asked: str | None) -> str:
    """--lang, then QUIZZER_LANG, the saved setting and the system's language."""
    for choice in asked, os.environ.get("QUIZZER_LANG"):
        if choice and choice[:2].lower() in LANGUAGES:
            return choice[:2].lower()
    if saved := Settings().values.get("lang"):
        return str(saved)
    system = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    with suppress(ValueError):
        system = system or locale.getlocale()[0] or ""
    return "zh" if system.lower().startswith(("zh", "chinese")) else "en"
