"""Finding a sheet's header, and its columns for number, name, paper and answers. A doubt is never settled by a guess."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, zip_longest
from typing import NamedTuple
from unicodedata import normalize

from quizzer.documents.lines import flat
from quizzer.documents.sheets.cells import Sheet, cell_text, column_index, column_name
from quizzer.errors import QuizzerError
from quizzer.marking import words
from quizzer.marking.papers import Papers
from quizzer.questions.blocks import clipped
from quizzer.wording import Msg, Phrase, Wording

_HEADER_WITHIN = 30
_OPENING = 30
"""So many letters tell a stem whose end was reworded, by the teacher or by a later release."""
_SERVICE_TITLES = (
    r"序号|编号|id|#|来源(?:详情)?|来自ip|ip(?:地址)?|提交者|地理位置.*|自定义字段|用户(?:类型|标识)|ua|referrer|名称|测验反馈"
    r"|(?:提交|开始|结束|完成|所用|填写|上次修改|答题)(?:答[卷题])?(?:时间|时长|用时)|timestamp|时间戳记?"
    r"|(?:start|completion|last modified|grade posted) time|quiz feedback"
)
_SCORE_TITLES = (
    r"总分|总?成绩|合计|排名|名次|.{0,6}得分|total(?: score| points)?|score"
    r"|.*\[(?:score|feedback|得分|分数|反馈)\]|(?:points|feedback|分数|得分|反馈) - .*"
)
_PERSONAL_TITLES = (
    r"(?:请(?:选择|填写|输入))?(?:[你您]的?|your )?(?:所在的?)?"
    r"(?:(?:专业|行政|教学)?班级?(?:名称)?|专业|年级|学院|院系|性别|省份|(?:任课)?[教老]师(?:姓名)?|(?:电子)?邮[箱件]|手机(?:号码?)?"
    r"|(?:联系)?电话|联系方式|qq号?|微信号?|(?:微信)?昵称|备注|签名|日期|e-?mail(?: address)?|(?:user|class|course) ?name"
    r"|class(?: number)?|section|group|date|comments?)[:?]?"
)
_ASIDE = re.compile(f"{_SERVICE_TITLES}|{_SCORE_TITLES}|{_PERSONAL_TITLES}", re.I)
"""A column that is neither a student's number, name or paper, nor an answer."""
_FORM = re.compile(r"(?i).*时间|timestamp|.* time")
_MICROSOFT_FORMS = ({"Start time", "Completion time"}, {"开始时间", "完成时间"})
_ROLES = {
    "id": r"学\s*号|学籍号|考号|准考证号|考生号|学[生员]编号|学生 ?id|^sid$|^(?:your id|id number)\b"
    r"|(?:student|candidate|roll|matric\w*)[ _']?s? ?(?:id|number|no\b|#)",
    "name": r"姓\s*名|名字|\bname[0-9]?\b|^student$|^学生$",
    "paper": r"卷\s*[号别型]|试卷|卷子|哪.?[套份张]?卷|哪.?套题|套题号|第几[套份]?卷|^a卷?(?:/|还是|或)?b ?卷|^卷$"
    r"|\bpaper\b|^(?:test |exam )?(?:version|form)$",
}
_LAST_RESORTS = {"id": "(?i)id|编号|座位?号|number", "name": "提交者", "paper": "(?!)"}
ROLE_NAMES = {"id": words.ID, "name": words.NAME, "paper": words.PAPER}
_REMARK = re.compile(r"\([^()]*\)")
_FIELD_NUMBER = re.compile(r"([0-9]{1,4}) ?[、.:)] ?(?=.)")
_NUMERAL = "[一二三四五六七八九十]{1,3}"
_QUESTION_TITLES = (
    rf"第\s*([0-9]{{1,5}}|{_NUMERAL})\s*小?题",
    r"^(?:answer (?:to|for) )?(?:[qta]|question|problem|ans(?:wer)?|no|#|题目?|问题|答案)[\s.#-]*([0-9]{1,5})(?![0-9])",
    r"^\(?([0-9]{1,5})(?:\)?\.?$|题|[、.)]\s?\D|\s?\()",  # 3, (3), 3题, 3. next, 3(4分)
    rf"^({_NUMERAL})$",
    "^([①-⑳])",
)
_QUESTION = re.compile("|".join(_QUESTION_TITLES), re.I)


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
    text = normalize("NFKC", found[found.lastindex or 0]) if found else ""
    if not text or text.isdecimal():
        return int(text) if text else None
    tens, ten, ones = text.partition("十") if "十" in text else ("", "", text)
    return (" 一二三四五六七八九".find(tens or "一") * 10 if ten else 0) + " 一二三四五六七八九".find(ones or " ")


def _is_aside(title: str) -> bool:
    return bool(_ASIDE.fullmatch(title) or _ASIDE.fullmatch(_own(title)))


def _has_role(title: str, role: str) -> bool:
    """A remark in brackets counts only if the rest says nothing: 卷号(在姓名上方) is no name."""
    main = _REMARK.sub("", title).strip()
    is_enough = any(re.search(pattern, main, re.I) for pattern in _ROLES.values())
    return bool(re.search(_ROLES[role], main if is_enough else title, re.I))


def _candidates(role: str, titles: list[str]) -> list[int]:
    fields = [k for k, one in enumerate(titles) if len(one) < 50 and not _is_aside(one) and not _question_number(one)]
    found = [k for k in fields if _has_role(_own(titles[k]), role)]
    is_form = any(map(_FORM.fullmatch, titles))
    has_own_name = any(marks <= set(titles) for marks in _MICROSOFT_FORMS)
    if role == "name" and found[1:] and has_own_name and titles[found[0]] in ("Name", "姓名"):
        return found[1:]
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


def _with_second_row(sheet: Sheet, header: int) -> tuple[Sheet, int]:
    """A header of two rows, with 学号 merged down and the questions' numbers under 答案, as one row."""
    if header + 1 == len(sheet.rows):
        return sheet, header
    above, below = _titles(sheet, header), _titles(sheet, header + 1)
    who = [k for role in _ROLES for k in _candidates(role, above)]
    numbered = [k for k, title in enumerate(below) if _question_number(title)]
    has_own_titles = all(any(above[k : k + 1]) for k in numbered)
    if not who or has_own_titles or any(any(below[k : k + 1]) for k in who):
        return sheet, header
    rows = list(sheet.rows)
    rows[header + 1] = [lower or upper for upper, lower in zip_longest(above, below, fillvalue="")]
    return replace(sheet, rows=rows), header + 1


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
        taken |= {k for k, one in enumerate(titles) if one in ("Name", "姓名", "") or _is_aside(one)}
        fields = {k: one for k, one in enumerate(titles) if k not in taken}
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
    stems = _by_stems(fields, papers)
    for numbered in numbers, stems, prefixed | numbers:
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
        own = letters(_own(title))
        whole = [n for n, pair in enumerate(stems, 1) if any(own in one or one in own for one in pair)]
        opening = [n for n, pair in enumerate(stems, 1) if any(one.startswith(own[:_OPENING]) for one in pair)]
        fitting = (whole or opening) if len(own) > 4 else []
        found |= {k: fitting[0]} if len(fitting) == 1 else {}
    return found
