"""Finding a sheet's header, and its columns for number, name, paper and answers. A doubt is never settled by a guess."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from quizzer.documents.lines import flat
from quizzer.documents.spreadsheet import Sheet, cell_text, column_index, column_name
from quizzer.errors import QuizzerError
from quizzer.marking import words
from quizzer.marking.papers import Papers
from quizzer.questions.blocks import clipped
from quizzer.wording import Msg, Phrase, Wording

_HEADER_WITHIN = 30
_SERVICE = re.compile(
    r"(?i)序号|编号|id|#|提交答卷时间|所用时间|来源(?:详情)?|来自ip|ip(?:地址)?|(?:开始|结束)答题时间|答题时长|提交(?:时间|者)|总分|得分|成绩"
    r"|(?:你的|您的|所在)?(?:班级|专业|学院|邮箱|手机号?)|备注|地理位置.*|自定义字段|用户(?:类型|标识)|昵称|ua|referrer|timestamp|时间戳记?"
    r"|total(?: score| points)?|score|(?:start|completion|last modified) time|e-?mail(?: address)?|username|class|quiz feedback"
    r"|.*\[(?:score|feedback|得分|分数|反馈)\]|(?:points|feedback|分数|得分|反馈) - .*|grade posted time"
)
_FORM = re.compile(r"(?i).*时间|timestamp|.* time")
_ROLES = {
    "id": r"学\s*号|学籍号|考号|准考证号|考生号|学生编号|学生 ?id|(?:student|candidate|matric\w*)[ _']?s? ?(?:id|number|no\b|#)|^sid$",
    "name": r"姓\s*名|名字|\bname[0-9]?\b|^student$",
    "paper": r"卷\s*[号别]|试卷|卷子|哪.?[套份张]?卷|^a/?b ?卷$|^卷$|\bpaper\b|^version$",
}
_LAST_RESORTS = {"id": "(?i)id|编号|number", "name": "提交者", "paper": "(?!)"}
ROLE_NAMES = {"id": words.ID, "name": words.NAME, "paper": words.PAPER}
_FIELD_NUMBER = re.compile(r"([0-9]{1,4}) ?[、.:)] ?(?=.)")
_QUESTION = re.compile(
    r"(?i)第\s*([0-9]{1,5}|[一二三四五六七八九十]{1,3})\s*小?题|^(?:q|t|question|answer|no\.|题目?|问题|答案)\s*([0-9]{1,5})(?![0-9])"
    r"|^\(?([0-9]{1,5})(?:\)?\.?$|题|[、.)]\s?\D)"
)


class Choices(NamedTuple):
    """What the teacher's options settle."""

    sheet: str | None = None
    header_row: int | None = None
    id_column: str | None = None
    name_column: str | None = None
    paper_column: str | None = None
    answer_columns: str | None = None
    paper: str | None = None


class Columns(NamedTuple):
    sheet: Sheet
    header: int
    roles: dict[str, int]
    answers: list[int]

    def said(self, t: Wording) -> str:
        titles = list(map(cell_text, self.sheet.rows[self.header]))
        named = [
            t(words.COLUMN_IS, role=Msg(ROLE_NAMES[role]), column=_described(k, titles))
            for role, k in self.roles.items()
        ]
        names = list(map(column_name, self.answers))
        is_run = self.answers == list(range(self.answers[0], self.answers[0] + len(names))) and names[1:]
        answers = f"{names[0]}:{names[-1]}" if is_run else ",".join(names)
        return t(words.TAKEN, row=self.header + 1, columns=t.listed(named), answers=answers)


def _described(k: int, titles: Sequence[str]) -> str:
    title = " ".join("".join(titles[k : k + 1]).split())
    return f"{column_name(k)} ({clipped(title, 24)})" if title else column_name(k)


def _plain(title: str) -> str:
    """Without a form's remarks."""
    return re.sub(
        r"\((?:必填|选填|自动|required)\)|\[(?:填空|单选|多选)题\]|\*", "", " ".join(flat(title[:300]).split())
    ).strip()


def _own(title: str) -> str:
    """Without the number that a form gives every field."""
    number = _FIELD_NUMBER.match(title)
    return title[number.end() :] if number else title


def _question_number(title: str) -> int | None:
    found = _QUESTION.search(_own(title))
    text = found[found.lastindex or 0] if found else ""
    if not text or text.isdecimal():
        return int(text) if text else None
    tens, ten, ones = text.partition("十") if "十" in text else ("", "", text)
    return (" 一二三四五六七八九".find(tens or "一") * 10 if ten else 0) + " 一二三四五六七八九".find(ones or " ")


def _candidates(role: str, titles: list[str]) -> list[int]:
    fields = [
        k for k, one in enumerate(titles) if len(one) < 50 and not _SERVICE.fullmatch(one) and not _question_number(one)
    ]
    found = [k for k in fields if re.search(_ROLES[role], _own(titles[k]), re.I)]
    is_form = any(map(_FORM.fullmatch, titles))
    if role == "name" and found[1:] and "Start time" in titles:  # Microsoft Forms has a Name of its own
        return found[1:] if titles[found[0]] == "Name" else found
    if found or (role == "id" and is_form):  # a form's ID counts its responses
        return found
    return [k for k, one in enumerate(titles) if re.fullmatch(_LAST_RESORTS[role], one)]


def _titles(sheet: Sheet, row: int) -> list[str]:
    return [_plain(cell_text(cell)) for cell in sheet.rows[row]]


def _header(sheet: Sheet, choices: Choices) -> int | None:
    if choices.header_row:
        return choices.header_row - 1 if choices.header_row <= len(sheet.rows) else None

    def score(row: int) -> int:
        titles = _titles(sheet, row)
        roles = sum(bool(_candidates(role, titles)) for role in _ROLES)
        is_named = roles or choices.id_column or choices.name_column
        return (100 * roles + sum(map(bool, titles))) * bool(is_named and sum(map(bool, titles)) > 1)

    best = max(range(min(len(sheet.rows), _HEADER_WITHIN)), key=score, default=None)
    return best if best is not None and score(best) else None


def _named(text: str, titles: list[str], option: str) -> int:
    """By its letter or its title."""
    text = _plain(text)
    is_letters = re.fullmatch("[A-Za-z]{1,3}", text) and column_index(text.upper()) < len(titles)
    by_title = [k for k, one in enumerate(titles) if text and text.casefold() in (one.casefold(), _own(one).casefold())]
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
                found.append(_columns(sheet, header, papers, choices))
            except QuizzerError as error:
                errors.append(error)
    filled = [one for one in found if one.sheet.rows[one.header + 1 :]] or found[:1]
    if filled[1:]:
        raise QuizzerError(words.WHICH_SHEET, names=", ".join(one.sheet.name for one in filled))
    if not filled:
        raise errors[0] if errors else QuizzerError(words.NO_HEADER)
    return filled[0]


def _columns(sheet: Sheet, header: int, papers: Papers, choices: Choices) -> Columns:
    titles, roles = _titles(sheet, header), dict[str, int]()
    chosen = {"id": choices.id_column, "name": choices.name_column, "paper": choices.paper_column}
    for role, text in chosen.items():
        found = [_named(text, titles, f"--{role}-column")] if text else _candidates(role, titles)
        if found[1:]:
            columns = ", ".join(_described(k, titles) for k in found)
            raise QuizzerError(
                words.WHICH_COLUMN, role=Msg(ROLE_NAMES[role]), columns=columns, option=f"--{role}-column"
            )
        if found and not (role == "paper" and choices.paper):
            roles[role] = found[0]
    if "id" not in roles and "name" not in roles:
        raise QuizzerError(words.NO_HEADER)
    if "paper" not in roles and len(papers.by_label) > 1 and not choices.paper:
        raise QuizzerError(words.NO_PAPER_COLUMN, count=len(papers.by_label))
    if choices.answer_columns:
        answers = _listed(choices.answer_columns, titles)
    else:
        taken = {k for role in _ROLES for k in _candidates(role, titles)} | set(roles.values())
        taken |= {k for k, one in enumerate(titles) if one == "Name" or not one or _SERVICE.fullmatch(one)}
        fields = {k: one for k, one in enumerate(titles) if k not in taken and not _SERVICE.fullmatch(_own(one))}
        answers = _answers(fields, papers, in_order=not any("自动" in cell_text(one) for one in sheet.rows[header]))
    if len(answers) != len(papers.first):
        raise _unclear(words.ANSWERS_MISCOUNT, answers, len(papers.first))
    return Columns(sheet, header, roles, answers)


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
    """By the teacher's numbers; else by the stems; else by a form's numbers, or by their order where it keeps one."""
    count, numbers = len(papers.first), {k: n for k, title in fields.items() if (n := _question_number(title))}
    prefixed = {k: int(found[1]) for k, title in fields.items() if (found := _FIELD_NUMBER.match(title))}
    for numbered in numbers, _by_stems(fields, papers), prefixed | numbers:
        if sorted(numbered.values()) == list(range(1, count + 1)):
            return sorted(numbered, key=numbered.__getitem__)
    if numbers and not (len(fields) == count and all(list(fields)[n - 1 : n] == [k] for k, n in numbers.items())):
        raise _unclear(words.ANSWERS_MISNUMBERED, list(numbers), count)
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
        own = letters(_own(title))
        fitting = [
            n for n, pair in enumerate(stems, 1) if len(own) > 4 and any(own in one or one in own for one in pair)
        ]
        found |= {k: fitting[0]} if len(fitting) == 1 else {}
    return found
