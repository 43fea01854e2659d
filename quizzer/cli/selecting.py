"""The SELECTION options that practice, exam and export share."""

from typing import Any

import click
from click.shell_completion import CompletionItem

from quizzer.cli.parts import completing, number, one_of, option
from quizzer.errors import QuizzerError
from quizzer.kinds import GENERATED, WRITTEN
from quizzer.locales import Wording
from quizzer.questions.inputs import InputError
from quizzer.questions.model import DIFFICULTIES, FORMS
from quizzer.questions.typed import unquoted
from quizzer.study.selection import QuestionSet, Selection, select


def selection_options(t: Wording) -> list[click.Parameter]:
    def banks(ctx: click.Context, param: click.Parameter, typed: str) -> list[CompletionItem]:
        """The names that fit; if none does, the shell completes a file."""
        from quizzer.banks import library

        names = [*library.installed_paths(), library.BUILTIN, *library.builtin_paths()]
        return [CompletionItem(name) for name in names if name.startswith(typed)] or [CompletionItem(typed, "file")]

    return [
        option(t, "--kind", multiple=True, metavar="KIND", shell_complete=completing(lambda: GENERATED | WRITTEN)),
        option(t, "--bank", multiple=True, metavar="FILE|NAME", shell_complete=banks),
        option(t, "--tag", multiple=True, metavar="TAG"),
        option(t, "--mistakes", is_flag=True),
        number(t, "-n", "--count", least=None),
        one_of(t, "--difficulty", DIFFICULTIES),
        one_of(t, "--form", FORMS),
        option(t, "--seed", metavar="S"),
        one_of(t, "--base", ("1", "0")),
    ]


def _seed(text: str) -> int:
    if not (text.removeprefix("-").isdecimal() and len(text) < 40):
        raise InputError("--seed", "not-integer", value=text[:20])
    return int(text)


def selection_of(given: dict[str, Any], **defaults: Any) -> Selection:
    """`defaults` replace the selection's own where an option was not given."""
    values = {name: given[name] for name in ("mistakes", "count", "difficulty", "form") if given[name] is not None}
    if given["seed"] is not None:
        values["seed"] = _seed(given["seed"])
    if given["base"]:
        values["base"] = int(given["base"])
    tags = tuple(unquoted(tag) or tag for tag in given["tag"])
    return Selection(given["kind"], given["bank"], tags, **(defaults | values))


def questions_of(selection: Selection) -> QuestionSet:
    if not selection.mistakes:
        return select(selection)
    from quizzer.study.editions import notes_on
    from quizzer.study.progress import Progress

    progress = Progress(writing=False)
    notebook = [missed.question for missed in progress.notebook()]
    if progress.trouble and progress.database.lost:
        raise QuizzerError(progress.trouble.key, **progress.trouble.values)
    questions = select(selection, [followed.current for followed in notebook])
    questions.notes += notes_on(notebook)
    return questions
