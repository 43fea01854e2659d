"""What every screen has: a title bar, a body that scrolls, a line for messages and a line of keys."""

from collections.abc import Iterable
from typing import Protocol, cast

from rich.segment import Segment
from rich.style import Style
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.geometry import Size
from textual.screen import Screen
from textual.strip import Strip
from textual.widget import Widget

from quizzer.questions import blocks as marks
from quizzer.questions.blocks import Block, Para
from quizzer.questions.layout import Line, lay_out, width
from quizzer.tui import places, words
from quizzer.tui.session import Session
from quizzer.wording import Phrase, Wording

_ROLES = {
    **{role: role for role in ("note", "heading", "answer", "good", "bad", "ruler", "code", "current")},
    marks.AGREES: "agrees",
    marks.DIFFERS: "bad",
    marks.KNOWN: "known",
    marks.UNREACHED: "ruler",
    marks.FOCUS: "focus",
    marks.LINE: "focus",
    marks.BLANK: "focus",
}


class BlocksView(Widget):
    """Blocks, laid out again for each width."""

    def __init__(self, blocks: Iterable[Block] = (), id: str | None = None) -> None:
        super().__init__(id=id)
        self.blocks = list(blocks)
        self._laid_out: dict[int, list[Line]] = {}

    def show(self, blocks: Iterable[Block]) -> None:
        self.blocks, self._laid_out = list(blocks), {}
        self.refresh(layout=True)

    def lines(self, size: int) -> list[Line]:
        if size not in self._laid_out:
            self._laid_out[size] = self.lay_out(size)
        return self._laid_out[size]

    def lay_out(self, size: int) -> list[Line]:
        return list(lay_out(self.blocks, size))

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.lines(width))

    def _style_of(self, role: str) -> Style:
        return self.screen.get_component_rich_style(f"blocks--{_ROLES[role]}")

    def render_line(self, y: int) -> Strip:
        lines, plain = self.lines(self.size.width), self.rich_style
        segments = [
            Segment(text, self._style_of(role) + plain.background_style if role in _ROLES else plain)
            for text, role in (lines[y] if y < len(lines) else ())
        ]
        return Strip(segments).adjust_cell_length(self.size.width, plain)


class Bar(Widget):
    """A title on the left and a status on the right."""

    texts = ("", "")

    def render(self) -> Content:
        left, right = self.texts
        title = Content(left).truncate(max(self.size.width - width(right) - 2, 0), ellipsis=True, pad=True)
        return Content.assemble(title.stylize("bold"), "  ", right)


class Keys(BlocksView):
    """Textual's footer drops what does not fit; this wraps."""

    pairs: tuple[tuple[str, str], ...] = ()

    def lay_out(self, size: int) -> list[Line]:
        lines: list[Line] = [[]]
        for key, label in self.pairs:
            if lines[-1] and width("".join(text for text, _ in lines[-1]) + f"{key} {label}") > size:
                lines.append([])
            lines[-1] += [(key, "answer"), (f" {label}   ", "")]
        return lines


class Navigator(Protocol):
    """What a page may ask of the application."""

    session: Session

    def go(self, place: places.Place) -> None: ...

    def replace(self, place: places.Place) -> None: ...

    def back(self) -> None: ...


Key = tuple[str, Phrase]
"""A key's name, and what it does."""


class Page(Screen[None]):
    AUTO_FOCUS = ""
    COMPONENT_CLASSES = {f"blocks--{role}" for role in _ROLES.values()}  # here, to be matched once and not per view
    BINDINGS = [
        Binding("escape", "back"),
        Binding("f1", "help"),
        Binding("up", "scroll(-1)"),
        Binding("down", "scroll(1)"),
        Binding("pageup", "scroll(-15)", priority=True),
        Binding("pagedown", "scroll(15)", priority=True),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.bar, self.keys = Bar(), Keys()
        self.view, self.message = BlocksView(id="view"), BlocksView(id="message")
        self.body = VerticalScroll(can_focus=False)

    @property
    def navigator(self) -> Navigator:
        return cast(Navigator, self.app)

    @property
    def session(self) -> Session:
        return self.navigator.session

    @property
    def t(self) -> Wording:
        return self.session.t

    def compose(self) -> ComposeResult:
        yield self.bar
        with self.body:
            yield self.view
            yield from self.widgets()
        yield self.message
        yield self.keys

    def widgets(self) -> ComposeResult:
        return ()

    def head(self, title: str, status: str = "") -> None:
        unsaved = self.t(words.NOT_SAVING) if self.session.progress.trouble else ""
        self.bar.texts = title, "  ".join(filter(None, (unsaved, status)))
        self.bar.refresh()

    def offer(self, *keys: Key) -> None:
        self.keys.pairs = tuple((name, self.t(does)) for name, does in keys)
        self.keys.show(())

    def tell(self, *blocks: Block) -> None:
        """Show these, and whatever the application has been waiting to say."""
        self.message.show([*(Para(note, "bad") for note in self.session.take_notes()), *blocks])
        self.call_after_refresh(self.follow_cursor)  # a message takes its room from the body

    def follow_cursor(self) -> None:
        """For a page on which the student answers."""

    def action_scroll(self, lines: int) -> None:
        target = self.focused if self.focused and self.focused.max_scroll_y else self.body
        target.scroll_relative(y=lines, animate=False)

    def action_back(self) -> None:
        self.navigator.back()

    def action_help(self) -> None:
        self.navigator.go(places.Help())
