"""Private. All wording, as (Chinese, English) pairs. The key `tables.next` is `WORDS["next"]` in `tables.py`.

Templates use `str.format` fields. `{n:pass|passes}` gives "1 pass" or "3 passes".
The tables are Python, not data files, so that a command loads only the compiled few that it needs.
"""

from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from string import Formatter
from typing import Any, NamedTuple

LANGUAGES = ("zh", "en")
Bilingual = tuple[str, str]


class Msg:
    """A sentence whose language is chosen later. Its values may be sentences too."""

    __slots__ = ("key", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values


class Said(NamedTuple):
    """A user's own text in both languages, as a value in a sentence."""

    zh: str
    en: str


class _Plurals(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" in format_spec:
            return f"{value} {format_spec.split('|')[value != 1]}"
        return format(value, format_spec)


@cache
def _template(key: str, side: int) -> Callable[[dict[str, object]], str]:
    area, _, name = key.partition(".")
    text: str = import_module(f"{__name__}.{area}").WORDS[name][side]
    if "|" in text:
        return lambda values: _Plurals().vformat(text, (), values)
    return text.format_map


class Wording(str):
    """A language code that speaks: `t("tables.next", pattern=...)`."""

    def __init__(self, lang: str) -> None:
        if lang not in LANGUAGES:
            raise ValueError(f"lang must be zh or en, not {lang!r}")
        self._side = LANGUAGES.index(lang)

    def __call__(self, key: str, /, **values: object) -> str:
        for name, value in values.items():
            if type(value) is Msg:
                values[name] = self.say(value)
            elif type(value) is Said:
                values[name] = self.pick(value)
        return _template(key, self._side)(values)

    def say(self, message: Msg) -> str:
        return self(message.key, **message.values)

    def pick(self, text: Bilingual) -> str:
        return text[self._side]

    def sentences(self, parts: Iterable[str]) -> str:
        return self.pick(("", " ")).join(filter(None, parts))

    def listed(self, parts: Iterable[object]) -> str:
        return self.pick(("、", ", ")).join(map(str, parts))
