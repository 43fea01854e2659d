"""quizzer solve"""

import re
from typing import Any

import click

from quizzer.cli.console import interactive, show, show_json, warn
from quizzer.cli.parts import Command, completing, one_of, option
from quizzer.errors import QuizzerError
from quizzer.kinds import GENERATED, kind, pose
from quizzer.locales import Wording
from quizzer.questions.blocks import Para, abridged, clipped
from quizzer.questions.grading import mark, review, verdict_line
from quizzer.questions.inputs import InputError, Param
from quizzer.questions.problem import Problem
from quizzer.questions.report import describe, describe_grade
from quizzer.questions.typed import unquoted

_SHIELD = "\0"
"""Put before a word such as -1, so that click does not take it for an option. No real argument can have it."""

_QUOTED_CALL = re.compile(r"\W\s*(?i:str[a-z]+|concat|substring|index|replace)\s*[(（].*[)）]\s*\W")
"""An expression may itself be a quoted string, so only quotes round a call are quotation."""


class _Solve(Command):
    """Takes on the options of the kind that is named."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        values = {k + 1 for k, word in enumerate(args) if re.fullmatch("--(?!json|step|literal|help)[a-z]+", word)}
        name = next((word.lower() for k, word in enumerate(args) if k not in values and word[:1] != "-"), None)
        if name is not None and (name in GENERATED or not ctx.resilient_parsing):
            self.params[2:2] = [_option(param, self.t) for param in kind(name).params if not param.required]
            if name in GENERATED:
                self.examples = f"quizzer solve {name} {signature(kind(name))}\n{example_command(kind(name))}"
        return super().parse_args(ctx, [_SHIELD + word if re.match(r"-\d", word) else word for word in args])


def _option(param: Param, t: Wording) -> click.Option:
    settings = {"is_flag": param.type == "flag", "multiple": param.type == "variables", "metavar": _metavar(param)}
    return option(t, f"--{param.name}", **settings, shell_complete=completing(lambda: param.words))


def _metavar(param: Param) -> str:
    return "|".join(param.words) or {"variables": "NAME=VALUE", "flag": ""}.get(param.type, "N")


def signature(cls: type[Problem]) -> str:
    return " ".join(p.name.upper() if p.required else f"[--{p.name} {_metavar(p)}".strip() + "]" for p in cls.params)


def example_command(cls: type[Problem]) -> str:
    words = ["quizzer", "solve", cls.name]
    for param in cls.params:
        value = cls.example.get(param.name)
        if param.type == "variables" and value:
            words += [word for name, text in value.items() for word in ("--let", f"{name}={text}")]
        elif value is not None:
            words += [f"--{param.name}"] * (not param.required) + [str(value)] * (param.type != "flag")
    return " ".join(word if re.fullmatch(r"[\w-]+", word) else f'"{word}"' for word in words)


def _unshield(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_unshield, value))
    return value.removeprefix(_SHIELD) if isinstance(value, str) else value


def _inputs(name: str, arguments: tuple[str, ...], options: dict[str, Any]) -> dict[str, Any]:
    params = kind(name).params
    required = [param for param in params if param.required]
    if required and required[-1].type == "table" and arguments:  # 0 1 1 2, without quotes
        arguments = (" ".join(arguments),)
    if name in GENERATED and len(arguments) != len(required):
        wanted = " ".join(param.name.upper() for param in required)
        raise QuizzerError(
            "cli.arguments", kind=name, wanted=wanted, got=len(arguments), example=example_command(kind(name))
        )
    inputs = dict(zip((param.name for param in required), arguments, strict=False)) | options
    for param in params:
        if param.type == "variables":
            pairs = [(unquoted(word) or word).partition("=") for word in options[param.name]]
            inputs[param.name] = {variable.strip(): value for variable, equals, value in pairs if equals}
            if len(inputs[param.name]) < len(pairs):
                raise InputError(param.name, "not-variables")
    return inputs


def _without_quotes(name: str, inputs: dict[str, Any], t: Wording) -> dict[str, Any]:
    """Command Prompt passes single quotes on, and every shell passes on those of an IME."""

    def bare(text: str) -> str:
        inside = unquoted(text)
        if inside is not None:
            warn(t("cli.unquoted", typed=clipped(text, 30)))
        return text if inside is None else inside

    inputs = dict(inputs)
    for param in kind(name).params:
        value = inputs[param.name]
        if param.type == "variables":
            inputs[param.name] = {variable: bare(text) for variable, text in value.items()}
        elif param.type == "string" and (param.name != "expression" or _QUOTED_CALL.fullmatch(value)):
            inputs[param.name] = bare(value)
    return inputs


def command(t: Wording) -> click.Command:
    def solve(**given: Any) -> int:
        given = {name: _unshield(value) for name, value in given.items()}
        name, arguments, base, answer, step, json = map(
            given.pop, ("kind", "arguments", "base", "answer", "step", "json")
        )
        name, literal = name.lower(), given.pop("literal")
        inputs = _inputs(name, arguments, given)
        problem = pose(name, inputs if literal else _without_quotes(name, inputs, t), base)
        grade = None if answer is None else mark(problem, answer)
        if json:
            show_json(describe(problem, t) | ({"grade": describe_grade(problem, grade, t)} if grade else {}))
        elif grade and grade.trouble:
            show([verdict_line(problem, grade, t)])
        elif step:
            _step_through(problem, t)
            show([verdict_line(problem, grade, t) if grade else problem.explanation(t)[-1]])
        elif grade:
            show(problem.stem(t, brief=True) + review(problem, grade, t))
        else:
            show([*problem.stem(t), Para(t("answers.solution"), "heading"), *problem.explanation(t)])
        return int(grade is not None and grade.verdict != "correct")

    params = [
        click.Argument(["kind"], metavar="KIND", shell_complete=completing(lambda: GENERATED)),
        click.Argument(["arguments"], nargs=-1, metavar="ARGUMENT..."),
        one_of(t, "--base", ("1", "0"), default="1"),
        option(t, "--answer", metavar="TEXT"),
        option(t, "--step", is_flag=True),
        option(t, "--literal", is_flag=True),
        option(t, "--json", is_flag=True),
    ]
    return _Solve(t, "solve", solve, params)


def _step_through(problem: Problem, t: Wording) -> None:
    if interactive():
        from quizzer.study.progress import Progress
        from quizzer.study.settings import Settings
        from quizzer.tui.app import Quizzer
        from quizzer.tui.steps import StepScreen

        Quizzer(t, Progress(file=False), Settings(), lambda: StepScreen(problem, alone=True)).open()
        return
    walk = problem.walks(t)[0]
    for k, _ in abridged(range(walk.length), 200):
        print(f"== {walk.name}  |  {k + 1}/{walk.length} ==\n")
        show(walk.frame(k))
        print()
