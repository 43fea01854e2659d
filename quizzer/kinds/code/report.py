"""A verdict on a routine, in words and as JSON."""

from typing import Any

from quizzer.kinds.code import words
from quizzer.kinds.code.checking import Verdict
from quizzer.kinds.code.trials import Failure
from quizzer.questions.blocks import Block, Code, Para, clipped, quoted
from quizzer.questions.grading import cause
from quizzer.wording import Wording


def _why(failure: Failure, t: Wording) -> str:
    values = t.listed(f"{name} = {value}" for name, value in list((failure.variables or {}).items())[:8])
    named = cause([failure.mistake], True, t) if failure.mistake else ""
    why = "" if named and failure.why.phrase is words.DIFFERS else t.say(failure.why)
    return t.sentences([why, values and t(words.VARIABLES, values=values), named])


def as_json(verdict: Verdict, t: Wording) -> dict[str, Any]:
    reading, failure = verdict.reading, verdict.failure
    data: dict[str, Any] = {
        "verdict": verdict.verdict,
        "function": reading and reading.function.name,
        "reading": reading and reading.describe(t),
        "tried": verdict.tried,
    }
    if failure:
        shown = {"inputs": failure.inputs, "expected": failure.expected, "got": failure.got} if failure.inputs else {}
        known = {"line": failure.line, "mistake": failure.mistake and failure.mistake.rule.name}
        data["failure"] = shown | {name: value for name, value in known.items() if value} | {"why": _why(failure, t)}
    return data


def _shown(value: Any, t: Wording) -> str:
    if isinstance(value, list):
        return " ".join("?" if cell is None else str(cell) for cell in value)
    return quoted(value) if isinstance(value, str) else str(value).lower()


def as_blocks(verdict: Verdict, source: str, t: Wording) -> list[Block]:
    reading, failure = verdict.reading, verdict.failure
    blocks: list[Block] = []
    if reading:
        blocks.append(Para(t(words.READ_AS, function=reading.function.name, reading=reading.describe(t)), "note"))
    if failure is None:
        return [*blocks, Para(t(words.RIGHT, count=verdict.tried), "good")]
    blocks.append(Para(t(words.WRONG if verdict.verdict == "wrong" else words.UNCHECKED), "bad"))
    if failure.inputs:
        given = t.listed(f"{t(words.ROLES[role])} = {_shown(value, t)}" for role, value in failure.inputs.items())
        got = "" if failure.got is None else t(words.GOT, got=_shown(failure.got, t))
        blocks.append(Para(t.sentences([t(words.SMALLEST, inputs=given, expected=_shown(failure.expected, t)), got])))
    if failure.why.phrase is not words.DIFFERS or failure.mistake:
        blocks.append(
            Para(t(words.AT_LINE, line=failure.line, why=_why(failure, t)) if failure.line else _why(failure, t))
        )
    for line in source.split("\n")[failure.line - 1 : failure.line] if failure.line else ():
        blocks.append(Code(clipped("".join(filter(str.isprintable, line.strip())), 200), 0))
    return [*blocks, Para(t(words.OTHER_READING), "note")] if reading else blocks
