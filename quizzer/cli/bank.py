"""quizzer bank new | check | add | list | remove | schema"""

import json
import os

import click

from quizzer.banks import library
from quizzer.banks.loader import load
from quizzer.banks.schema import schema as bank_schema
from quizzer.cli.console import show, show_error, warn, warn_of_redirection
from quizzer.cli.parts import Command, Group, completing, option
from quizzer.errors import QuizzerError
from quizzer.files import typed_path, typed_paths, whole_file
from quizzer.locales import Msg, Wording
from quizzer.questions.blocks import Table

_PATH = click.Path(readable=False)


def command(t: Wording) -> click.Command:
    def new(file: str, force: bool) -> None:
        with whole_file(typed_path(file), force) as stream:
            stream.write(t("banks.starter").encode())
        warn(t("banks.created", path=typed_path(file)))

    def check(files: tuple[str, ...]) -> int:
        code = 0
        for path in (path for text in files for path in typed_paths(text)):
            try:
                bank = load(path if os.path.exists(path) else library.installed_path(str(path)) or path, thorough=True)
            except QuizzerError as error:
                show_error(error, t)
                code = 2
                continue
            verdict = t("banks.errors" if bank.faults else "banks.fine", path=path, count=len(bank.faults) or bank.size)
            print(*bank.report(t), verdict, sep="\n")
            code = max(code, int(bool(bank.faults)))
        return code

    def add(files: tuple[str, ...], force: bool) -> None:
        for path in (path for text in files for path in typed_paths(text)):
            bank = library.add(path, force)
            print(t("banks.added", name=bank.name, count=bank.size))

    def list_() -> None:
        notes: list[Msg] = []
        rows = tuple(
            (name, str(bank.size), t(origin), t.pick(bank.title or ("", "")))
            for origin, banks in (("banks.built-in", library.builtin()), ("banks.installed", library.installed(notes)))
            for name, bank in banks.items()
        )
        show([Table(tuple(t("banks.list-head").split(",")), rows)])
        warn(*map(t.say, notes))

    def remove(name: str) -> None:
        library.remove(name)
        print(t("banks.removed", name=name))

    def schema(output: str, force: bool) -> None:
        text = json.dumps(bank_schema(), indent=1)
        if output == "-":
            print(text)
            warn_of_redirection(t)
        else:
            with whole_file(typed_path(output), force) as stream:
                stream.write(f"{text}\n".encode())

    def overview() -> None:
        context = click.get_current_context()
        if context.invoked_subcommand is None:
            print(context.get_help())

    file, force = click.Argument(["file"], metavar="FILE", type=_PATH), option(t, "--force", is_flag=True)
    files = click.Argument(["files"], metavar="FILE...", nargs=-1, required=True, type=_PATH)
    name = click.Argument(["name"], metavar="NAME", shell_complete=completing(library.installed_paths))
    commands = [
        Command(t, "bank.new", new, [file, force]),
        Command(t, "bank.check", check, [files]),
        Command(t, "bank.add", add, [files, force]),
        Command(t, "bank.list", list_),
        Command(t, "bank.remove", remove, [name]),
        Command(
            t, "bank.schema", schema, [option(t, "-o", "--output", default="-", metavar="FILE|-", type=_PATH), force]
        ),
    ]
    return Group(t, "bank", overview, commands=commands, invoke_without_command=True)
