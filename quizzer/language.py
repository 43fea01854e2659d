"""Speaking Chinese and English. Each package keeps its own sentences, as Phrases, in its `words.py`."""

from collections.abc import Iterable
from string import Formatter
from typing import Any, NamedTuple

LANGUAGES = ("zh", "en")
Bilingual = tuple[str, str]


class Phrase(NamedTuple):
    """Two `str.format` templates with the same fields. `{n:pass|passes}` gives "1 pass" or "3 passes"."""

    zh: str
    en: str


class Said(NamedTuple):
    """A user's own text in both languages, as a value in a sentence. It is never taken for a template."""

    zh: str
    en: str


class Msg:
    """A sentence whose language is chosen later. Its values may be sentences too."""

    __slots__ = ("phrase", "values")

    def __init__(self, phrase: Phrase, /, **values: object) -> None:
        self.phrase = phrase
        self.values = values


class _Plurals(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" not in format_spec:
            return format(value, format_spec)
        one, several = format_spec.split("|")
        return f"{value} {one if value == 1 else several}"


class Wording(str):
    """A language code that speaks: `t(words.NEXT_TASK, pattern=...)`."""

    def __init__(self, lang: str) -> None:
        self._side = LANGUAGES.index(lang)

    def __call__(self, phrase: Phrase, /, **values: object) -> str:
        for name, value in values.items():
            if type(value) is Msg:
                values[name] = self.say(value)
            elif type(value) is Said:
                values[name] = self.pick(value)
        text = phrase[self._side]
        return _Plurals().vformat(text, (), values) if "|" in text else text.format_map(values)

    def say(self, message: Msg) -> str:
        return self(message.phrase, **message.values)

    def pick(self, text: Bilingual) -> str:
        return text[self._side]

    def columns(self, head: Phrase) -> tuple[str, ...]:
        """A table's headings, which a phrase separates by commas."""
        return tuple(self.pick(head).split(","))

    def sentences(self, parts: Iterable[str]) -> str:
        return self.pick(("", " ")).join(filter(None, parts))

    def listed(self, parts: Iterable[object]) -> str:
        return self.pick(("、", ", ")).join(map(str, parts))


def joined(parts: Iterable[Msg]) -> Said:
    """Several clauses as one value."""
    clauses = list(parts)
    return Said(*(gap.join(map(Wording(lang).say, clauses)) for lang, gap in zip(LANGUAGES, ("；", "; "), strict=True)))
