"""The SELECTION options that practice, exam and export share."""

from typing import Any

import click

from quizzer.cli.parts import completing, number, one_of, option
from quizzer.errors import QuizzerError
from quizzer.kinds import GENERATED, WRITTEN
from quizzer.language import Phrase, Wording
from quizzer.questions import words as question_words
from quizzer.questions.inputs import InputError
from quizzer.questions.model import DIFFICULTIES, FORMS
from quizzer.questions.typed import unquoted
from quizzer.sets.drawing import QuestionSet, select
from quizzer.sets.mix import STYLES
from quizzer.sets.selection import Seen, Selection


def selection_options(t: Wording) -> list[click.Parameter]:
    def banks(ctx: click.Context, param: click.Parameter, typed: str) -> list[Any]:
        """The names that fit; if none does, the shell completes a file."""
        from click.shell_completion import CompletionItem

        from quizzer.banks import folders, library

        names = [*folders.installed_paths(), library.BUILTIN, *folders.builtin_paths()]
        return [CompletionItem(name) for name in names if name.startswith(typed)] or [CompletionItem(typed, "file")]

    return [
        option(
            t,
            "--kind",
            multiple=True,
            metavar="KIND",
            shell_complete=completing(lambda: GENERATED | WRITTEN),
            help=Phrase("题型，可多次指定；见 quizzer kinds。", "A kind of question; repeatable. See quizzer kinds."),
        ),
        option(
            t,
            "--bank",
            multiple=True,
            metavar="FILE|NAME",
            shell_complete=banks,
            help=Phrase("题库文件或名称，可多次指定。", "A bank's file or name; repeatable."),
        ),
        option(
            t,
            "--tag",
            multiple=True,
            metavar="TAG",
            help=Phrase("只选题库中带此标签的题，如“真题”。", "Only bank questions with this tag, such as past-paper."),
        ),
        option(
            t, "--mistakes", is_flag=True, help=Phrase("选错题本中的题。", "The questions in your mistake notebook.")
        ),
        option(
            t,
            "--shuffle",
            is_flag=True,
            help=Phrase(
                "打乱题库中选择题的选项（依赖选项次序的题除外）。",
                "Move the options of a bank's questions, where that is safe.",
            ),
        ),
        number(
            t,
            "-n",
            "--count",
            least=None,
            help=Phrase(
                "题数，默认 10；选用题库或错题本时默认为全部。",
                "How many. Default: 10, or all of a bank or the notebook.",
            ),
        ),
        one_of(t, "--difficulty", DIFFICULTIES, help=Phrase("难度，默认 medium。", "Default: medium.")),
        one_of(
            t, "--form", FORMS, help=Phrase("填空（默认）或四选一。", "Typed answers (the default) or four options.")
        ),
        option(
            t,
            "--seed",
            metavar="S",
            help=Phrase("随机种子；种子相同，题目就相同。", "The same seed gives the same questions."),
        ),
        one_of(
            t,
            "--base",
            ("1", "0"),
            help=Phrase("位置从 1（默认）还是从 0 开始编号。", "Whether positions start at 1 (the default) or 0."),
        ),
        one_of(
            t,
            "--style",
            STYLES,
            help=Phrase(
                "未选题型时的组卷方式：综合（默认），或 408 风格的选择题。",
                "With nothing selected: a mix (the default), or choices in the 408 style.",
            ),
        ),
    ]


def _seed(text: str) -> int:
    if not (text.removeprefix("-").isdecimal() and len(text) < 40):
        raise InputError("--seed", question_words.NOT_INTEGER, value=text[:20])
    return int(text)


def selection_of(given: dict[str, Any], **defaults: Any) -> Selection:
    """`defaults` replace the selection's own where an option was not given."""
    values = {
        name: given[name]
        for name in ("mistakes", "shuffle", "count", "difficulty", "form", "style")
        if given[name] is not None
    }
    if given["style"] == "408":
        values.setdefault("form", "choice")
    if given["seed"] is not None:
        values["seed"] = _seed(given["seed"])
    if given["base"]:
        values["base"] = int(given["base"])
    tags = tuple(unquoted(tag) or tag for tag in given["tag"])
    return Selection(given["kind"], given["bank"], tags, **(defaults | values))


def questions_of(selection: Selection, seen: Seen | None = None) -> QuestionSet:
    if not selection.mistakes:
        return select(selection, seen=seen)
    from quizzer.study.editions import notes_on
    from quizzer.study.progress import Progress

    progress = Progress(writing=False)
    notebook = [missed.question for missed in progress.notebook()]
    if progress.trouble and progress.database.lost:
        raise QuizzerError(progress.trouble.phrase, **progress.trouble.values)
    questions = select(selection, [followed.current for followed in notebook], seen)
    questions.notes += notes_on(notebook)
    return questions
