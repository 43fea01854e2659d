"""The mistake notebook, by kind or by mistake."""

from collections.abc import Iterator
from typing import Literal

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from quizzer.kinds import kind, problem_of
from quizzer.locales import Msg
from quizzer.questions.blocks import Para, clipped
from quizzer.questions.grading import UNANSWERED, mark
from quizzer.questions.shapes import Choice
from quizzer.study.editions import notes_on
from quizzer.study.practice import Practice
from quizzer.study.progress import Attempt, Missed
from quizzer.study.selection import Selection
from quizzer.tui.marked import ExplanationScreen
from quizzer.tui.menu import Item, Menu
from quizzer.tui.page import Page
from quizzer.tui.practice import PracticeScreen

_SHOWN = 100
"""The newest so many of a group are listed, and redone."""


class NotebookScreen(Page):
    BINDINGS = [
        Binding("g,G,f2", "regroup"),
        Binding("r,R,f4", "redo"),
        Binding("e,E,f5", "export"),
    ]

    def __init__(self) -> None:
        super().__init__()
        self.groups, self.pages = Menu(id="groups"), Menu(id="pages")
        self.by: Literal["kind", "rule"] = "kind"
        self.missed: list[Missed] = []

    def widgets(self) -> ComposeResult:
        yield Horizontal(self.groups, self.pages)

    def on_mount(self) -> None:
        self.groups.focus()

    def on_screen_resume(self) -> None:
        t, size = self.t, self.quizzer.progress.notebook_size()
        self.head(t("tui.notebook"), t("tui.pages", count=size))
        self.view.show([Para(t("tui.notebook-rule" if size else "study.no-mistakes"), "note")])
        self.groups.border_title = t(f"tui.by-{self.by}")
        self.groups.fill([Item("*", f"{t('tui.all')} ({size})"), *self._groups()])
        self._list_pages()
        self.offer(
            ("Enter", "look"), ("r", "redo"), ("g", "regroup"), ("e", "export"), ("Tab", "pane"), ("Esc", "back")
        )

    def _title(self, by: str, value: str) -> str:
        return kind(value).title(self.t) if by == "kind" else self.t(f"rules.{value}" if value else "tui.no-rule")

    def _groups(self) -> Iterator[Item]:
        for value, count in self.quizzer.progress.notebook_groups(self.by):
            yield Item(f"={value}", f"{self._title(self.by, value)} ({count})")

    def _group(self, newest: int) -> list[Missed]:
        value = None if self.groups.current == "*" else self.groups.current[1:]
        kind_, rule = (value, None) if self.by == "kind" else (None, value)
        return self.quizzer.progress.notebook(kind_, rule, newest)

    def _list_pages(self) -> None:
        self.missed = self._group(_SHOWN)[::-1]
        self.pages.border_title = self.t("tui.newest", count=len(self.missed))
        self.pages.fill(Item(str(k), self._entry(missed)) for k, missed in enumerate(self.missed))

    def _entry(self, missed: Missed) -> str:
        t, question = self.t, missed.question.as_asked
        problem = problem_of(question)
        inputs = (
            str(getattr(problem, one.name)) if one.type == "string" else f"{one.name}={getattr(problem, one.name)}"
            for one in problem.params
            if one.required
        )
        asked = " ".join(inputs) or problem.task(t)
        given, shape = missed.typed, problem.shape
        if isinstance(shape, Choice) and (picked := mark(problem, given).given):
            given = " ".join(shape.texts(t)[k] for k in picked)
        typed = t("tui.typed", typed=clipped(given, 24)) if given else t("study.unanswered")
        facts = [
            typed,
            *[self._title("rule", missed.rule)] * bool(missed.rule),
            *[t("tui.key-changed")] * missed.question.key_changed,
            *[t("tui.once-right")] * missed.once_right,
        ]
        return f"{self._title('kind', question.kind)}: {' '.join(asked.split())[:80]}\n  {' | '.join(facts)}"

    def on_option_list_option_highlighted(self, event: Menu.OptionHighlighted) -> None:
        if event.option_list is self.groups:
            self._list_pages()

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        if event.option_list is self.groups:
            self.pages.focus()
            return
        missed = self.missed[event.option_index]
        problem = problem_of(missed.question.as_asked)
        grade = mark(problem, missed.typed)
        if missed.question.key_changed:
            key = problem_of(missed.question.current).key_text(self.t, 60)
            self.quizzer.notes.append(Msg("tui.key-now", key=key))
        self.app.push_screen(
            ExplanationScreen(Attempt(problem, missed.typed, UNANSWERED if grade.trouble else grade, 0))
        )

    def action_regroup(self) -> None:
        self.by = "rule" if self.by == "kind" else "kind"
        self.groups.highlighted = None
        self.on_screen_resume()

    def action_redo(self) -> None:
        """The highlighted question, or from the left pane its whole group."""
        if self.missed:
            chosen = [self.missed[self.pages.highlighted or 0]] if self.pages.has_focus else self.missed[::-1]
            self.quizzer.notes += notes_on(missed.question for missed in chosen)
            practice = Practice([problem_of(missed.question.current) for missed in chosen], self.quizzer.progress)
            self.app.push_screen(PracticeScreen(practice))

    def action_export(self) -> None:
        from quizzer.tui.export import ExportScreen

        if self.missed:
            self.app.push_screen(
                ExportScreen(Selection(mistakes=True), [missed.question.current for missed in self._group(-1)])
            )
