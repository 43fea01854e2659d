"""Keys that stand apart from their questions: lists, ranges and tables."""

import re
from collections.abc import Sequence

from quizzer.documents.lines import Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import ListedKey, Section
from quizzer.importing.forms import Number
from quizzer.importing.text.question import labelled, unbulleted
from quizzer.wording import Msg

_SIGN = f"(?:[A-J]|{forms.TRUTH})"
_RANGE = rf"(?P<first>[0-9]{{1,5}})\s?(?:[-~—–]{{1,2}}|至|到)\s?(?P<last>[0-9]{{1,5}})\s?题?[\s.:、]*(?P<run>{_SIGN}(?:[\s,、]*{_SIGN})*)"
_PAIR = (
    rf"[(第]?(?P<number>[0-9]{{1,5}})(?:\s?[.、:)题]:?)?\s*\(?(?P<key>{forms.TRUTH}(?![A-J])|[A-J](?:[,、]?[A-J])*)\)?"
)
_ITEM = re.compile(rf"(?:{_RANGE}|{_PAIR})(?![A-Za-z])[\s,;、。.]*")
_NUMBERS = re.compile(r"(?i)(?:题\s*号|序号|题目|no\.?|question)?[\s:]*((?:[0-9]{1,5}\.?(?:\s+|$))+)")
_ANSWERS = re.compile(r"(?i)(?:(?:正确|参考)?答\s*案|选项|answers?|key)[\s:]*")
_SIGNS = re.compile(rf"(?:{_SIGN}\s*){{2,}}")
_SECOND = re.compile(r"\(?2(?![0-9])")
_BETWEEN_KEYS = re.compile(r"[\s,、]+")
_SPACED_NUMBER = re.compile(r"([0-9]{1,5})(?:\t|  )")
_STARTS_AS_KEY = re.compile(rf"{_SIGN}(?![a-z])|.答案")


def _items(text: str) -> list[re.Match[str]]:
    """Empty unless the whole text is keys."""
    items, at = [], 0
    while item := _ITEM.match(text, at):
        items.append(item)
        at = item.end()
    return items if at == len(text) else []


def is_key_line(text: str, sure: bool = True, following: str = "") -> bool:
    """With `sure`, only what can be nothing else: a range, several pairs, a table, or one pair above another."""
    items = _items(text.strip())
    if not sure:
        return bool(items or _SIGNS.fullmatch(text))
    row = _NUMBERS.fullmatch(text)
    is_labelled = _ANSWERS.match(following) and not _ANSWERS.fullmatch(following)
    is_table = row and (is_labelled or (_SIGNS.fullmatch(following) and _is_unlabelled_table(text, following)))
    is_first = items and items[0]["number"] == "1" and _SECOND.match(following)
    return bool(is_table or items[1:] or (items and items[0]["run"]) or (is_first and _items(following)))


def _is_unlabelled_table(numbers: str, keys: str) -> bool:
    """1 2 3 above B D B."""
    cells = numbers.split()
    return cells[0].isdecimal() and len(cells) == len(keys.split()) > 1 and _is_header(numbers, numbers)


def _is_header(text: str, numbers: str) -> bool:
    """Not `2. 3`, which is a key."""
    values = [int(one) for one in numbers.replace(".", " ").split()]
    is_counting = values == list(range(values[0], values[0] + len(values)))
    is_row = text.count(".") != 1 and (len(text.split()) > 2 or "\t" in text)
    return not text[0].isdigit() or (is_counting and len(values) > 1 and is_row)


class KeyReader:
    def __init__(self) -> None:
        self.keys: list[ListedKey] = []
        self.section = Section()
        self.numbers: list[str] = []
        """The row above, in a table."""
        self.in_why = False
        self.step = 0
        """The last number of a list inside an explanation."""

    def enter(self, section: Section) -> None:
        self.section, self.in_why = section, False

    def take(self, line: Line, text: str) -> bool:
        """False if the line says nothing about any key."""
        numbers, self.numbers = self.numbers, []
        label = _ANSWERS.match(text)
        bare = text[label.end() if label else 0 :].lstrip(": ")
        cells = [flat(cell) for cell in line.cell_texts] or text.split()
        if numbers:
            keys = cells[1:] if label else cells
            self._run(line, [int(one) for one in numbers if one], [key for key in keys if key])
        elif (row := _NUMBERS.fullmatch(text)) and _is_header(text, row[1]):
            self.numbers = row[1].replace(".", " ").split()
        elif items := _items(bare):
            for item in items:
                self._item(line, item)
        elif _SIGNS.fullmatch(bare) and not self._current:
            self._run(line, [], re.findall(_SIGN, bare))
        elif text and not (forms.KEY_HEADING.fullmatch(text) and not self._current):
            return self._worded(line, text)
        return True

    @property
    def _current(self) -> ListedKey | None:
        return self.keys[-1] if self.keys and self.keys[-1].section is self.section else None

    def _add(self, line: Line, number: int, key: str, trouble: Msg | None = None, style: str = "") -> None:
        self.keys.append(ListedKey(line.place, self.section, number, key, [], trouble, style))
        self.in_why, self.step = False, 0

    def _item(self, line: Line, item: re.Match[str]) -> None:
        if not item["run"]:
            self._add(line, int(item["number"]), item["key"], style="bracket" if item[0][0] == "(" else "dot")
            return
        numbers, groups = range(int(item["first"]), int(item["last"]) + 1), _BETWEEN_KEYS.split(item["run"])
        if len(numbers) < 2 or (len(groups) == 1 and len(item["run"]) == 1):  # 2-1 B is question 2-1
            self._add(line, int(item["last"]), item["run"], style=f"{item['first']}-")
        else:
            self._run(line, numbers[:200], groups if len(groups) == len(numbers) else re.findall(_SIGN, item["run"]))

    def _run(self, line: Line, numbers: Sequence[int], keys: list[str]) -> None:
        """Without numbers the keys are counted from the section's first question."""
        if numbers and len(numbers) != len(keys):
            for number in numbers:
                self._add(line, number, "", Msg(words.RANGE_MISCOUNTS, numbers=len(numbers), keys=len(keys)))
        else:
            for k, key in enumerate(keys):
                self._add(line, numbers[k] if numbers else k + 1, key, style="" if numbers else "counted")

    def _worded(self, line: Line, text: str) -> bool:
        """`3. rainbow`, several such on a line, or more about the last."""
        current, whole = self._current, unbulleted(line)
        number = self._number(text)
        is_inner_list = bool(
            current and number and current.style in ("dot", "named") and number.style in ("bracket", "circled")
        )
        if number and self._is_step(number, text):
            self.step = number.value
        elif number and not is_inner_list:
            whole = self._numbered(line, number, whole[number.end :])
        elif not current:
            return False
        for name, part in labelled(whole):
            last = self.keys[-1]
            is_more_key = not name and not self.in_why and (not last.key or is_inner_list) and len(last.key) < 1000
            if name == "key" or is_more_key:
                self.keys[-1] = last._replace(key=part.text if name else f"{last.key} {part.text}".strip())
            elif name in ("", "why"):
                last.why.append(part.text)
                self.in_why = True
        return True

    def _number(self, text: str) -> Number | None:
        """Here 3.14 is the key 14 of question 3, unless the keys so far have compound numbers."""
        is_compound = self._current and self._current.style[:1].isdigit()
        if forms.DECIMAL.match(text) and not is_compound and (dot := text.index(".")) <= 5:
            return Number("dot", int(text[:dot]), dot + 1)
        if spaced := _SPACED_NUMBER.match(text):
            return Number("dot", int(spaced[1]), spaced.end())
        return forms.number_of(text)

    def _is_step(self, number: Number, text: str) -> bool:
        """Whether it numbers a step of an explanation."""
        if not (self._current and self.in_why) or _STARTS_AS_KEY.match(text, number.end):
            return False
        return number.value == self.step + 1 or number.value != self._current.number + 1

    def _numbered(self, line: Line, number: Number, rest: Line) -> Line:
        """Add the line's keys, the last one empty, and return the text that is for the last."""
        count = number.value
        while (found := _next_number(count + 1, rest.flat)) and not forms.LABEL.search(rest.flat[: found.start()]):
            self._add(line, count, rest.text[: found.start()].strip(), style=number.style)
            count, rest = count + 1, rest[found.end() :]
        self._add(line, count, "", style=number.style)
        return rest


def _next_number(value: int, text: str) -> re.Match[str] | None:
    """After a space or a stop. It takes two spaces to make 2.5 the key 5 of question 2."""
    if str(value) not in text:
        return None
    return re.search(rf"(?:\s|(?<=[;。]))\(?{value}\s?(?:[、)]|\.(?![0-9])|(?<=  {value})\.)\s*", text)
