"""What a layout finds: questions in their parts, keys that stand apart from them, and the rest."""

from dataclasses import dataclass, field
from typing import NamedTuple

from quizzer.documents.lines import Line, Place
from quizzer.importing.sizes import check_questions
from quizzer.wording import Msg, Phrase


@dataclass(eq=False)
class Section:
    title: str = ""
    ordinal: str = ""
    type: str = ""
    points: float | None = None
    per_gap: bool = False
    is_preamble: bool = False
    """Its numbered lines are instructions."""
    chapter: int = 0
    has_red_keys: bool = False
    """Some question in it has some of its options in red."""


@dataclass(eq=False)
class Draft:
    place: Place
    section: Section
    style: str = ""
    """Of its number; empty if it has none."""
    number: int = 0
    passage: list[Line] = field(default_factory=list)
    """What it shares with the questions next to it."""
    stem: list[Line] = field(default_factory=list)
    code: list[Line] = field(default_factory=list)
    options: dict[str, tuple[Line, Line]] = field(default_factory=dict)
    """By letter, the label and the text."""
    keys: list[str] = field(default_factory=list)
    why: list[str] = field(default_factory=list)
    notes: dict[str, str] = field(default_factory=dict)
    """Its type, points, difficulty and tags, as written."""
    source: list[str] = field(default_factory=list)
    """All of its lines, to be kept if it is left out."""
    trouble: Msg | None = None


class ListedKey(NamedTuple):
    place: Place
    section: Section
    number: int
    key: str
    why: list[str]
    trouble: Msg | None = None
    style: str = ""


class KeyList(NamedTuple):
    keys: list[ListedKey]
    drafts: list[Draft]
    """The questions that it follows. If there are none, it is for those of the other files."""


@dataclass
class Found:
    drafts: list[Draft] = field(default_factory=list)
    lists: list[KeyList] = field(default_factory=list)
    strays: list[Line] = field(default_factory=list)

    def add(self, draft: Draft) -> None:
        self.drafts.append(draft)
        check_questions(len(self.drafts))


class LeftOut(Exception):
    def __init__(self, phrase: Phrase, /, **values: object) -> None:
        self.why = Msg(phrase, **values)
