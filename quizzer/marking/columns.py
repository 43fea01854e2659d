"""Finding a sheet's header, and its columns for number, name, paper and answers. A doubt is never settled by a guess."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, zip_longest
from typing import NamedTuple

from quizzer.documents.blocks import clipped
from quizzer.documents.lines import flat
from quizzer.documents.sheets.cells import Sheet, cell_text, column_index, column_name
from quizzer.errors import QuizzerError
from quizzer.language import Msg, Phrase, Wording
from quizzer.marking import words
from quizzer.marking.papers import Papers
from quizzer.marking.titles import (
    FIELD_NUMBER,
    ROLES,
    candidates,
    is_aside,
    is_form,
    marked_question,
    moodle_responses,
    plain,
    question_number,
    titled,
    unnumbered,
)

_HEADER_WITHIN = 30
_OPENING = 30
"""So many letters tell a stem whose end was reworded, by the teacher or by a later release."""
_NAMES = {
    "id": words.ID,
    "surname": words.SURNAME,
    "name": words.NAME,
    "paper": words.PAPER,
    "answers": words.ANSWERS,
    "marks": words.MARKS,
}


class Choices(NamedTuple):
    """What the teacher's options settle."""

    sheet: str | None = None
    header_row: int | None = None
    id_column: str | None = None
    name_column: str | None = None
    paper_column: str | None = None
    answer_columns: str | None = None
    paper: str | None = None
    cells: str | None = None
    """answers, indexes or points."""
    void: Sequence[str] = ()
    accept: Sequence[str] = ()


class Columns(NamedTuple):
    sheet: Sheet
    header: int
    roles: dict[str, int]
    answers: dict[int, int]
    """For a question's index, the column of its answer."""
    marks: dict[int, int]
    """And that of the teacher's mark."""
    is_moodle: bool = False

    @property
    def titles(self) -> list[str]:
        return _titles(self.sheet, self.header)

    @property
    def unused(self) -> list[int]:
        """Those with a title."""
        used = {*self.roles.values(), *self.answers.values(), *self.marks.values()}
        return [k for k, title in enumerate(self.titles) if title and k not in used]

    def said(self, t: Wording) -> str:
        titles = list(map(cell_text, self.sheet.rows[self.header]))
        places = {role: _described(k, titles) for role, k in self.roles.items()}
        places |= {"answers": _run(list(self.answers.values())), "marks": _run(list(self.marks.values()))}
        named = (t(words.COLUMN_IS, role=Msg(_NAMES[role]), column=one) for role, one in places.items() if one)
        unused = t.listed(_described(k, titles) for k in self.unused)
        taken = t(words.TAKEN, row=self.header + 1, columns=t.listed(named))
        return t.sentences([taken, unused and t(words.UNUSED, columns=unused)])


def _run(columns: list[int]) -> str:
    names = list(map(column_name, columns))
    is_run = len(columns) > 1 and columns == list(range(columns[0], columns[0] + len(columns)))
    return f"{names[0]}:{names[-1]}" if is_run else ",".join(names)


def _described(k: int, titles: Sequence[str]) -> str:
    title = " ".join("".join(titles[k : k + 1]).split())
    return f"{column_name(k)} ({clipped(title, 24)})" if title else column_name(k)


def _titles(sheet: Sheet, row: int) -> list[str]:
    return [plain(cell_text(cell)) for cell in sheet.rows[row]]


def _header(sheet: Sheet, choices: Choices) -> int | None:
    if choices.header_row:
        return choices.header_row - 1 if choices.header_row <= len(sheet.rows) else None

    def score(row: int) -> int:
        titles = _titles(sheet, row)
        roles = sum(bool(candidates(role, titles)) for role in ROLES)
        is_named = roles or choices.id_column or choices.name_column
        return (100 * roles + sum(map(bool, titles))) * bool(is_named and sum(map(bool, titles)) > 1)

    best = max(range(min(len(sheet.rows), _HEADER_WITHIN)), key=score, default=None)
    return best if best is not None and score(best) else None


def _with_second_row(sheet: Sheet, header: int) -> tuple[Sheet, int]:
    """A header of two rows, with 学号 merged down and the questions' numbers under 答案, as one row."""
    if header + 1 == len(sheet.rows):
        return sheet, header
    above, below = _titles(sheet, header), _titles(sheet, header + 1)
    who = [k for role in ROLES for k in candidates(role, above)]
    numbered = [k for k, title in enumerate(below) if question_number(title)]
    has_own_titles = all(any(above[k : k + 1]) for k in numbered)
    if not who or has_own_titles or any(any(below[k : k + 1]) for k in who):
        return sheet, header
    rows = list(sheet.rows)
    rows[header + 1] = [lower or upper for upper, lower in zip_longest(above, below, fillvalue="")]
    return replace(sheet, rows=rows), header + 1


def _named(text: str, titles: list[str], option: str) -> int:
    """By its letter or its title."""
    text = plain(text)
    is_letters = re.fullmatch("[A-Za-z]{1,3}", text) and column_index(text.upper()) < len(titles)
    by_title = [
        k for k, one in enumerate(titles) if text and text.casefold() in (one.casefold(), unnumbered(one).casefold())
    ]
    if is_letters and not (by_title and text[1:]):
        return column_index(text.upper())
    if len(by_title) != 1:
        raise QuizzerError(words.NO_SUCH_COLUMN, option=option, text=text[:40], last=column_name(len(titles) - 1))
    return by_title[0]


def find_columns(sheets: list[Sheet], papers: Papers, choices: Choices) -> Columns:
    if choices.sheet is not None and all(sheet.name != choices.sheet for sheet in sheets):
        raise QuizzerError(words.NO_SUCH_SHEET, name=choices.sheet, names=", ".join(sheet.name for sheet in sheets))
    found, errors = list[Columns](), list[QuizzerError]()
    for sheet in sheets:
        if choices.sheet in (None, sheet.name) and (header := _header(sheet, choices)) is not None:
            try:
                found.append(_columns(*_with_second_row(sheet, header), papers, choices))
            except QuizzerError as error:
                errors.append(error)
    filled = [one for one in found if one.sheet.rows[one.header + 1 :]] or found[:1]
    if filled[1:]:
        raise QuizzerError(words.WHICH_SHEET, names=", ".join(one.sheet.name for one in filled))
    if not filled:
        raise errors[0] if errors else QuizzerError(words.NO_HEADER)
    return filled[0]


def _columns(sheet: Sheet, header: int, papers: Papers, choices: Choices) -> Columns:
    titles, count = _titles(sheet, header), len(papers.first)
    responses, roles = moodle_responses(titles), _roles(titles, choices)
    if "paper" not in roles and len(papers.by_label) > 1 and not choices.paper:
        raise QuizzerError(words.MOODLE_VARIANTS if responses else words.NO_PAPER_COLUMN, count=len(papers.by_label))
    marks = _marks(titles, count)
    if choices.answer_columns:
        columns = [k for k in _listed(choices.answer_columns, titles) if k not in marks.values()]
        answers = _in_order(columns, count, marks)
    else:
        taken = {k for role in ROLES for k in candidates(role, titles)} | set(roles.values())
        taken |= {
            k for k, one in enumerate(titles) if one in ("Name", "姓名", "") or is_aside(one) or marked_question(one)
        }
        fields = {k: one for k, one in enumerate(titles) if k not in taken}
        numbers = responses or {k: n for k, title in fields.items() if (n := question_number(title))}
        is_numbered_once = len(set(numbers.values())) == len(numbers)
        if (
            is_numbered_once
            and {*numbers.values(), *(k + 1 for k in marks)} == set(range(1, count + 1))
            and (numbers or not fields)
        ):
            answers = {n - 1: k for k, n in sorted(numbers.items(), key=lambda pair: pair[1])}
        elif responses:
            raise _unclear(words.ANSWERS_MISNUMBERED, list(responses), count)
        else:
            in_order = not any("自动" in cell_text(one) for one in sheet.rows[header])
            answers = _in_order(_answers(fields, papers, in_order), count, marks)
    if choices.cells == "points":
        answers, marks = {}, answers | marks
    return Columns(sheet, header, roles, answers, marks, bool(responses))


def _roles(titles: list[str], choices: Choices) -> dict[str, int]:
    chosen = {"id": choices.id_column, "name": choices.name_column, "paper": choices.paper_column}
    surnames, given_names = (
        titled(titles, "surname|last name|family name|姓氏?"),
        titled(titles, "(?:first|given) name|名字?"),
    )
    is_in_parts = len(surnames) == len(given_names) == 1 and not choices.name_column
    roles = {"surname": surnames[0]} if is_in_parts else {}
    for role, text in chosen.items():
        found = [_named(text, titles, f"--{role}-column")] if text else candidates(role, titles)
        if role == "name" and is_in_parts:
            found = given_names
        elif role == "id" and not found and moodle_responses(titles):
            found = titled(titles, "username|email address|用户名|电子邮件(?:地址)?|email地址")[:1]
        if found[1:]:
            columns = ", ".join(_described(k, titles) for k in found)
            raise QuizzerError(words.WHICH_COLUMN, role=Msg(_NAMES[role]), columns=columns, option=f"--{role}-column")
        if found and not (role == "paper" and choices.paper):
            roles[role] = found[0]
    if "id" not in roles and "name" not in roles:
        raise QuizzerError(words.NO_HEADER)
    return roles


def _marks(titles: list[str], count: int) -> dict[int, int]:
    """A form that has a score beside every question has done its own scoring, which is not the teacher's."""
    found = {k: n - 1 for k, title in enumerate(titles) if (n := marked_question(title)) and n <= count}
    if len(set(found.values())) < len(found):
        raise QuizzerError(words.MARKS_TWICE, columns=",".join(map(column_name, found)))
    is_beside_each = len(found) == count > 1 and not any(k - 1 in found for k in found)
    return {} if is_beside_each and is_form(titles) else {n: k for k, n in found.items()}


def _in_order(columns: list[int], count: int, marks: dict[int, int]) -> dict[int, int]:
    """One for each question; or for each that has no column of marks."""
    questions = [k for k in range(count) if len(columns) == count or k not in marks]
    if len(columns) != len(questions):
        raise _unclear(words.ANSWERS_MISCOUNT, columns, count)
    return dict(zip(questions, columns, strict=True))


def _listed(text: str, titles: list[str]) -> list[int]:
    """D:H, or D,F,E."""
    parts = (
        [_named(end, titles, "--answer-columns") for end in re.split("[:-]", part)] for part in flat(text).split(",")
    )
    return [k for ends in parts for k in range(ends[0], ends[-1] + 1)]


def _unclear(phrase: Phrase, columns: Sequence[int], count: int) -> QuizzerError:
    return QuizzerError(
        phrase, columns=clipped(",".join(map(column_name, columns))) or "-", found=len(columns), count=count
    )


def _answers(fields: dict[int, str], papers: Papers, in_order: bool) -> list[int]:
    """Where the teacher's numbers do not settle it: by the stems; else by a form's numbers, or by their order where it keeps one."""
    count, numbers = len(papers.first), {k: n for k, title in fields.items() if (n := question_number(title))}
    prefixed = {k: int(found[1]) for k, title in fields.items() if (found := FIELD_NUMBER.match(title))}
    stems = _by_stems(fields, papers)
    for numbered in stems, prefixed | numbers:
        if sorted(numbered.values()) == list(range(1, count + 1)):
            return sorted(numbered, key=numbered.__getitem__)

    def fits_the_order(numbered: dict[int, int]) -> bool:
        return len(fields) == count and all(list(fields)[n - 1 : n] == [k] for k, n in numbered.items())

    restarts_by_section = all(n in (1, before + 1) for before, n in pairwise([0, *numbers.values()]))
    if in_order and restarts_by_section and len(numbers) == len({fields[k] for k in numbers}) == count:
        return list(numbers)
    if numbers and not fits_the_order(numbers):
        raise _unclear(words.ANSWERS_MISNUMBERED, list(numbers), count)
    if len(fields) == count and not fits_the_order(stems):
        raise _unclear(words.ANSWERS_OUT_OF_ORDER, list(fields), count)
    if len(prefixed) == count:
        return sorted(prefixed, key=prefixed.__getitem__)
    if not in_order and len(fields) == count > 1:
        raise _unclear(words.ANSWERS_UNORDERED, list(fields), count)
    return list(fields)


def _by_stems(fields: dict[int, str], papers: Papers) -> dict[int, int]:
    def letters(text: str) -> str:
        return re.sub(r"[\W_]", "", flat(text))

    stems = [[letters(problem.task(Wording(lang))) for lang in ("zh", "en")] for problem in papers.first[:200]]
    found: dict[int, int] = {}
    for k, title in fields.items():
        own = letters(unnumbered(title))
        whole = [n for n, pair in enumerate(stems, 1) if any(own in one or one in own for one in pair)]
        opening = [n for n, pair in enumerate(stems, 1) if any(one.startswith(own[:_OPENING]) for one in pair)]
        fitting = (whole or opening) if len(own) > 4 else []
        found |= {k: fitting[0]} if len(fitting) == 1 else {}
    return found
