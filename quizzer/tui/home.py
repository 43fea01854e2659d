"""The home screen: what to do on the left, which questions on the right."""

from collections.abc import Iterator
from random import Random

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from quizzer.banks import library
from quizzer.kinds import GENERATED, WRITTEN, kind
from quizzer.locales import LANGUAGES, Wording
from quizzer.questions.blocks import Grid, Para, row
from quizzer.questions.layout import pad
from quizzer.questions.model import DIFFICULTIES, FORMS, TOPICS
from quizzer.study.exam import Exam
from quizzer.study.practice import Practice
from quizzer.study.review import DEFAULT_COUNT, due_problems, nothing_due
from quizzer.study.selection import Selection, select
from quizzer.tui.launch import start_practice, telling_errors
from quizzer.tui.menu import Item, Menu, setting, turned
from quizzer.tui.page import Page
from quizzer.tui.practice import PracticeScreen

_TAGS = ("past-paper", "textbook", "code")
_COUNTS = (None, 5, 20, 50)
_EMBLEM = Grid((row("", "quiquizzer"), row("", "quiz", 0, "===x"), row("", "quizzer", 3, "=" * 7)))


class HomeScreen(Page):
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (76, "-wide")]
    VERTICAL_BREAKPOINTS = [(0, "-short"), (22, "-tall")]
    BINDINGS = [Binding("q,Q", "app.quit")]

    def __init__(self) -> None:
        super().__init__()
        self.menu, self.picker = Menu(id="menu"), Menu(id="picker")
        self.picked: list[str] = []
        self.form = "fill"
        self.count: int | None = None

    def widgets(self) -> ComposeResult:
        yield Horizontal(self.menu, self.picker)

    def on_mount(self) -> None:
        self.view.show([_EMBLEM])
        self.menu.focus()

    def on_screen_resume(self) -> None:
        self._draw()

    @property
    def adaptive(self) -> bool:
        return bool(self.quizzer.settings.values.get("adaptive", True))

    def _draw(self) -> None:
        t = self.t
        self.menu.border_title, self.picker.border_title = t("tui.start"), t("tui.questions")
        self.menu.fill(self._menu_items())
        self.picker.fill(self._picker_items())
        self.head(t("tui.title"))
        self.tell()
        self.offer(
            ("Enter", "open"),
            ("Left/Right", "change"),
            ("Tab", "pane"),
            ("Space", "pick"),
            ("F1", "help"),
            ("q", "quit"),
        )

    def _menu_items(self) -> Iterator[Item]:
        t, progress, settings = self.t, self.quizzer.progress, self.quizzer.settings
        chosen = t("tui.picked", count=len(self.picked)) if self.picked else ""
        notes = {
            "practise": chosen or t("tui.mixed"),
            "review": t("tui.due", count=progress.due_count()),
            "notebook": t("tui.pages", count=progress.notebook_size()),
            "exam": t("tui.unfinished") if Exam.unfinished(progress) else chosen or t("tui.style-408"),
            "stats": "",
            "export": "",
        }
        yield from (Item(name, pad(t(f"tui.{name}"), 18) + note) for name, note in notes.items())
        yield Item(None, "")
        level = t(f"study.{settings.difficulty}")
        yield setting("difficulty", t("tui.difficulty"), t("tui.adaptive", level=level) if self.adaptive else level)
        yield setting("form", t("tui.form"), t(f"tui.{self.form}"))
        yield setting("count", t("tui.count"), self.count or t("tui.all" if self.selection().banks else "tui.ten"))
        yield setting("base", t("tui.base"), t("tui.from", base=settings.base))
        yield setting("lang", t("tui.lang"), t("tui.this-language"))

    def _picker_items(self) -> Iterator[Item]:
        t = self.t
        groups = {
            t(f"study.{topic}"): {
                f"kind:{name}": kind(name).title(t) for name in GENERATED if kind(name).topic == topic
            }
            for topic in TOPICS
        }
        groups[t("study.concepts")] |= {f"kind:{name}": kind(name).title(t) for name in WRITTEN}
        groups[t("tui.banks")] = {f"tag:{tag}": t(f"tui.tag.{tag}") for tag in _TAGS}
        groups[t("tui.banks")] |= {f"bank:{name}": name for name in library.installed_paths()}
        for heading, entries in groups.items():
            yield Item(None, heading)
            yield from (Item(id, f" [{'x' if id in self.picked else ' '}] {title}") for id, title in entries.items())

    def selection(self, *also: str) -> Selection:
        def named(sort: str) -> tuple[str, ...]:
            return tuple(id.partition(":")[2] for id in (*self.picked, *also) if id.startswith(f"{sort}:"))

        settings = self.quizzer.settings
        chosen = Selection(named("kind"), named("bank"), named("tag"))
        return chosen._replace(count=self.count, difficulty=settings.difficulty, form=self.form, base=settings.base)

    def on_menu_turned(self, event: Menu.Turned) -> None:
        settings, step = self.quizzer.settings, event.step
        if ":" in event.id:
            self.picked = [id for id in self.picked if id != event.id] + [event.id] * (event.id not in self.picked)
        elif event.id == "difficulty":
            level = turned(("", *DIFFICULTIES), "" if self.adaptive else settings.difficulty, step)
            settings.remember(adaptive=not level, difficulty=level or "medium")
        elif event.id == "form":
            self.form = turned(FORMS, self.form, step)
        elif event.id == "count":
            self.count = turned(_COUNTS, self.count, step)
        elif event.id == "base":
            settings.remember(base=1 - settings.base)
        elif event.id == "lang":
            self.quizzer.t = Wording(turned(LANGUAGES, self.t, step))
            settings.remember(lang=str(self.t))
        self._draw()

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        id = event.option.id or ""
        if ":" in id:  # what is ticked, or else just this one
            start_practice(self, self.selection(*[id] * (not self.picked)), self.adaptive)
        elif opener := getattr(self, f"_open_{id}", None):
            with telling_errors(self):
                opener()
        else:
            self.menu.action_turn(1)

    def _open_practise(self) -> None:
        start_practice(self, self.selection(), self.adaptive)

    def _open_review(self) -> None:
        progress = self.quizzer.progress
        if problems := due_problems(progress, DEFAULT_COUNT, Random(), self.quizzer.notes):
            self.app.push_screen(PracticeScreen(Practice(problems, progress)))
        else:
            self.tell(Para(self.t.say(nothing_due(progress))))

    def _open_notebook(self) -> None:
        from quizzer.tui.notebook import NotebookScreen

        self.app.push_screen(NotebookScreen())

    def _open_exam(self) -> None:
        from quizzer.tui.exam import open_exam

        selection = self.selection() if self.picked else self.selection()._replace(form="choice")
        self.app.push_screen(open_exam(self.quizzer.progress, select(selection), None, asked=True)())

    def _open_stats(self) -> None:
        from quizzer.tui.reading import StatsScreen

        self.app.push_screen(StatsScreen())

    def _open_export(self) -> None:
        from quizzer.tui.export import ExportScreen

        self.app.push_screen(ExportScreen(self.selection()))

    def action_back(self) -> None:
        """There is nowhere further back; q quits."""
