"""Trying a student's routine: which function, in which reading, and the smallest input that it gets wrong."""

import re
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from quizzer import limits
from quizzer.c import words as c_words
from quizzer.c.faults import Fault, Stopped, Unsupported
from quizzer.c.machine import Machine
from quizzer.c.program import Function, Program, stopping
from quizzer.kinds.code import words
from quizzer.kinds.code.layouts import NoRoom
from quizzer.kinds.code.readings import Reading, is_table, readings
from quizzer.kinds.code.routines import TRIED, Inputs, Routine, cases
from quizzer.kinds.tables.mistakes import table_mistakes
from quizzer.questions.mistakes import Mistake
from quizzer.wording import Msg

_SAMPLE = 40
"""The inputs by which wrong readings are compared."""
_MOST_READINGS, _RIVALS = 1500, 16
_FEWEST = 30
"""So few inputs must fit and finish for a routine to be called right."""
_TELLING = "aabaaabab", "abaababab", "aaabaaaac"
"""Patterns on which the known mistakes in a table differ."""


class Failure(NamedTuple):
    why: Msg
    line: int = 0
    inputs: Inputs | None = None
    expected: Any = None
    got: Any = None
    variables: dict[str, int] | None = None
    mistake: Mistake | None = None


class Verdict(NamedTuple):
    verdict: Literal["correct", "wrong", "unchecked"]
    reading: Reading | None = None
    tried: int = 0
    failure: Failure | None = None

    def example(self) -> Inputs | None:
        """The input that fails; or else a long one, if the routine could be run."""
        if self.reading is None:
            return None
        every = [inputs for inputs, _ in cases(self.reading.routine.name, "pos" in self.reading.roles)]
        failing = self.failure and self.failure.inputs
        return next(one for one in every if self.reading.shown(one) == failing) if failing else every[-TRIED // 10]


def check(routine: Routine, source: str, function: str = "", base: int | None = None) -> Verdict:
    try:
        return _Checker(routine, Program(source)).verdict(function, base)
    except Unsupported as error:
        return Verdict("unchecked", failure=Failure(error.message, error.line))


class _Checker:
    def __init__(self, routine: Routine, program: Program) -> None:
        self.routine, self.program = routine, program
        self.steps_left = 100 * limits.RUN_STEPS
        """Over all runs."""
        self.machine = Machine()
        self._reach: dict[Function, set[str]] = {}

    def verdict(self, name: str, base: int | None) -> Verdict:
        functions, is_sure = self._functions(name)
        ways = (one for function in functions for one in readings(self.routine, function) if base in (None, _base(one)))
        wrong, unsupported = list[Verdict](), list[Unsupported]()
        for reading in ways:
            try:
                verdict = self._tried(reading)
            except Unsupported as error:
                unsupported.append(error)
            else:
                if verdict.verdict == "correct":
                    return self._if_linear(reading, verdict) if self.routine.name == "kmp" else verdict
                wrong.append(verdict)
            if len(wrong) > _MOST_READINGS or len(unsupported) > 2 or self.steps_left < 0:
                raise unsupported[0] if unsupported else Unsupported(c_words.TOO_MUCH)
        if unsupported:
            raise unsupported[0]
        self._refuse_if_unsure(wrong, functions, is_sure)
        rivals = [self._explained(one) for one in sorted(wrong, key=lambda one: -one.tried)[:_RIVALS]]
        likeliest = max(rivals, key=self._likelihood)
        assert likeliest.reading
        self._refuse_if_it_needs_main(likeliest.reading.function)
        return likeliest

    def _functions(self, name: str) -> tuple[list[Function], bool]:
        """Those that may be the routine, and whether their names say so."""
        functions = [one for one in self.program.functions if one.name != "main"]
        if name:
            return [one for one in functions if one.name == name], True
        for pattern in self.routine.names:
            named = [one for one in functions if re.search(pattern, one.name, re.I)]
            fitting = [one for one in named if next(readings(self.routine, one), None)]
            if fitting or any(one.node.error for one in named):
                return fitting or named, True
        fitting = [one for one in functions if next(readings(self.routine, one), None)]
        return fitting, len(functions) == 1

    def _refuse_if_unsure(self, wrong: list[Verdict], functions: list[Function], is_sure: bool) -> None:
        broken = [one.node.error for one in functions or self.program.functions if one.node.error]
        syntax = [
            one
            for one in self.program.unread
            if one.message.phrase in (c_words.SYNTAX, c_words.MISSING, c_words.NO_NAME)
        ]
        if errors := broken or syntax or ([] if wrong else self.program.unread):
            raise Unsupported(errors[0].message.phrase, errors[0].line, **errors[0].message.values)
        if not wrong:
            raise Unsupported(words.NO_FUNCTION, title=Msg(self.routine.title))
        if not is_sure:
            raise Unsupported(words.WHICH_FUNCTION, names=", ".join(one.name for one in functions[:5]))

    def _refuse_if_it_needs_main(self, function: Function) -> None:
        """A length or a string in a global is set by a caller, which is not run."""
        for name, one in self.program.globals.items():
            is_own = any(name == parameter.name for parameter in function.parameters)
            is_table_ = one.type.kind == "array" and is_table(one.type)
            if name in self._reach[function] and not (one.value or is_table_ or is_own):
                raise Unsupported(words.NEEDS_GLOBAL, function.node.line, name=name)

    def _cases(self, reading: Reading) -> list[tuple[Inputs, Any]]:
        return cases(self.routine.name, "pos" in reading.roles)

    def _run(self, reading: Reading, inputs: Inputs, answer: Any) -> Any:
        if reading.function not in self._reach:
            self._reach[reading.function] = self.program.reach(reading.function)
        self.machine = self.program.start(self._reach[reading.function])
        try:
            with stopping(self.machine):
                return reading.call(self.machine, inputs, answer)
        finally:
            self.steps_left -= self.machine.effort

    def _failures(self, reading: Reading, most: int | None = None) -> Iterator[Failure | None]:
        """One for each input that there is room and time for; None where it is right."""
        for inputs, answer in self._cases(reading)[:most]:
            if self.steps_left < 0:
                return
            shown, expected = reading.shown(inputs), reading.expected(inputs, answer)
            try:
                got = self._run(reading, inputs, answer)
            except NoRoom:
                continue
            except Fault as fault:
                yield Failure(fault.message, fault.line, shown, expected, variables=fault.variables)
            else:
                line, name = self.machine.first_unset or (0, "")
                why = Msg(words.UNSET, name=name) if line else Msg(words.NO_RESULT if got is None else words.DIFFERS)
                yield None if reading.agrees(got, expected) else Failure(why, line, shown, expected, got)

    def _tried(self, reading: Reading) -> Verdict:
        tried = 0
        for tried, failure in enumerate(self._failures(reading), 1):
            if failure:
                return Verdict("wrong", reading, tried, failure)
        if tried < _FEWEST:
            raise Unsupported(c_words.TOO_MUCH)
        return Verdict("correct", reading, tried)

    def _likelihood(self, verdict: Verdict) -> int:
        """On how many of the first inputs it is right, until it loops for ever twice. A known mistake settles it."""
        if verdict.failure and verdict.failure.mistake:
            return 2 * TRIED
        right = endless = 0
        for failure in self._failures(verdict.reading, _SAMPLE) if verdict.reading else ():
            right += failure is None
            endless += bool(failure and failure.why.phrase is c_words.ENDLESS)
            if endless == 2:
                break
        return right + verdict.tried

    def _explained(self, verdict: Verdict) -> Verdict:
        reading, failure = verdict.reading, verdict.failure
        assert reading and failure
        for role, one in zip(reading.roles, reading.function.parameters, strict=False):
            if role == reading.result and one.type.kind in ("struct", "string", "vector") and not one.is_reference:
                failure = failure._replace(why=Msg(words.BY_VALUE, name=one.name), line=reading.function.node.line)
        is_table_ = self.routine.gives == "table" and failure.got is not None
        return verdict._replace(failure=failure._replace(mistake=self._known_mistake(reading) if is_table_ else None))

    def _known_mistake(self, reading: Reading) -> Mistake | None:
        """One that gives the code's table for every telling pattern, and not only the right one."""
        assert reading.table
        fitting, is_shown = list[dict[str, Mistake]](), False
        for pattern in _TELLING:
            try:
                got, right = tuple(self._run(reading, {"pattern": pattern}, None) or ()), reading.cells(pattern)
            except (Stopped, NoRoom):
                return None
            known = table_mistakes(self.routine.name, pattern, reading.table.base, False, right)
            fitting.append({one.rule.name: one for one in known if one.value == got})
            is_shown = is_shown or got != right
        throughout = [one for name, one in fitting[0].items() if all(name in others for others in fitting)]
        return throughout[0] if is_shown and throughout else None

    def _if_linear(self, reading: Reading, verdict: Verdict) -> Verdict:
        """KMP compares each further character of the text twice at most. BF compares it with all of this pattern."""
        pattern, counts = "a" * 7 + "b", []
        for text in "a" * 9, "a" * 17:
            try:
                self._run(reading, {"text": text, "pattern": pattern, "pos": 1}, 0)
            except (Stopped, NoRoom):
                return verdict
            counts.append(self.machine.comparisons)
        each = (counts[1] - counts[0]) // 8
        if each < len(pattern) - 1:
            return verdict
        return verdict._replace(verdict="wrong", failure=Failure(Msg(words.IS_BF, pattern=pattern, count=each)))


def _base(reading: Reading) -> int:
    if reading.routine.gives == "table" and reading.table:
        return reading.table.first
    return reading.pos_base if reading.routine.numbers else reading.base
