"""Keys that stand apart from their questions: reading lists, ranges and tables, and finding whose each is."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TypeVar

from quizzer.documents.lines import Line, flat
from quizzer.importing import forms, words
from quizzer.importing.drafts import Draft, ListedKey, Section
from quizzer.importing.parts import labelled, unbulleted
from quizzer.wording import Msg

T = TypeVar("T", Draft, ListedKey)

_SIGN = f"(?:[A-J]|{forms.TRUTH})"
_RANGE = rf"(?P<first>[0-9]{{1,5}})\s?(?:[-~—–]{{1,2}}|至|到)\s?(?P<last>[0-9]{{1,5}})\s?题?[\s.:、]*(?P<run>{_SIGN}(?:[\s,、]*{_SIGN})*)"
_PAIR = (
    rf"[(第]?(?P<number>[0-9]{{1,5}})(?:\s?[.、:)题]:?)?\s*\(?(?P<key>{forms.TRUTH}(?![A-J])|[A-J](?:[,、]?[A-J])*)\)?"
)
_ITEM = re.compile(rf"(?:{_RANGE}|{_PAIR})(?![A-Za-z])[\s,;、。.]*")
_NUMBERS = re.compile(r"(?i)(?:题\s*号|序号|题目|no\.?|question)?[\s:]*((?:[0-9]{1,5}\.?(?:\s+|$))+)")
_ANSWERS = re.compile(r"(?i)(?:(?:正确|参考)?答\s*案|选项|answers?|key)[\s:]*")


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
        return bool(items or re.fullmatch(rf"(?:{_SIGN}\s*){{2,}}", text))
    is_table = _NUMBERS.fullmatch(text) and _ANSWERS.match(following) and not _ANSWERS.fullmatch(following)
    is_first = items and items[0]["number"] == "1" and re.match(r"\(?2(?![0-9])", following)
    return bool(is_table or items[1:] or (items and items[0]["run"]) or (is_first and _items(following)))


def _is_header(text: str, numbers: str) -> bool:
    """Not `2. 3`, which is a key."""
    values = [int(one) for one in numbers.replace(".", " ").split()]
    is_counting = values == list(range(values[0], values[0] + len(values)))
    return not text[0].isdigit() or (is_counting and len(values) > 1 and text.count(".") != 1 and len(text.split()) > 2)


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
        elif re.fullmatch(rf"(?:{_SIGN}\s*){{2,}}", bare) and not self._current:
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
        numbers, groups = range(int(item["first"]), int(item["last"]) + 1), re.split(r"[\s,、]+", item["run"])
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
        current, number, whole = self._current, forms.number_of(text), unbulleted(line)
        if re.match(r"[0-9]+\.[0-9]", text) and not (current and current.style[:1].isdigit()):
            number = "dot", int(text.split(".")[0]), text.index(".") + 1
        elif plain := re.match(r"([0-9]{1,5})(?:\t|  )", text):
            number = "dot", int(plain[1]), plain.end()
        is_other_list = current and number and current.style in ("dot", "named") and number[0] in ("bracket", "circled")
        is_step = current and number and self.in_why and not re.match(rf"{_SIGN}(?![a-z])|.答案", text[number[2] :])
        if current and number and is_step and (number[1] == self.step + 1 or number[1] != current.number + 1):
            self.step = number[1]
        elif number and not is_other_list:
            count, whole = number[1], whole[number[2] :]
            while found := re.search(
                rf"(?:\s|(?<=[;。]))\(?{count + 1}\s?(?:[、)]|\.(?![0-9])|(?<=  {count + 1})\.)\s*", whole.flat
            ):
                if forms.LABEL.search(whole.flat[: found.start()]):
                    break
                self._add(line, count, whole.text[: found.start()].strip(), style=number[0])
                count, whole = count + 1, whole[found.end() :]
            self._add(line, count, "", style=number[0])
        elif not current:
            return False
        for name, part in labelled(whole):
            last = self.keys[-1]
            if name == "key" or (not name and not self.in_why and (not last.key or is_other_list)):
                self.keys[-1] = last._replace(key=part.text if name else f"{last.key} {part.text}".strip())
            elif name in ("", "why"):
                last.why.append(part.text)
                self.in_why = True
        return True


def _runs(items: Iterable[T]) -> list[list[T]]:
    """Cut wherever a section or the numbering starts again."""
    runs: list[list[T]] = []
    for item in items:
        if not runs or item.section is not runs[-1][-1].section or item.number <= runs[-1][-1].number:
            runs.append([])
        runs[-1].append(item)
    return runs


def _family(section: Section) -> str:
    return "choice" if section.type in ("single", "several") else section.type


def place_keys(keys: list[ListedKey], drafts: list[Draft]) -> list[ListedKey]:
    """Give each key to its question, and return those whose question is in doubt."""
    if not any(draft.style for draft in drafts) and len(keys) == len(drafts):
        for number, draft in enumerate(drafts, 1):
            draft.style, draft.number = "dot", number
    asked, listed = _runs(draft for draft in drafts if draft.style), _runs(keys)
    by_number: dict[object, list[Draft]] = defaultdict(list)
    for draft in (draft for run in asked for draft in run):
        by_number[draft.number].append(draft)
        by_number[draft.number, draft.style].append(draft)
    partners, unplaced = _partners(listed, asked), []
    restarts = sum(run[0].number == 1 for run in listed) > 1 and len(asked) > 1
    for k, run in enumerate(listed):
        partner = {draft.number: draft for draft in partners.get(k, ())}
        if run[0].style == "counted":
            partner = dict(enumerate(partner.values(), 1)) if len(partner) == len(run) else {}
        for key in run:
            alone = [] if restarts or key.style == "counted" else by_number[key.number]
            same = by_number[key.number, key.style] if key.style[:1].isdigit() else []
            owners = same or ([partner[key.number]] if key.number in partner else alone)
            families = {_family(key.section), *(_family(owner.section) for owner in owners[:1])} - {""}
            if len(owners) == 1 and len(families) < 2:
                owners[0].keys.append(key.key)
                owners[0].why += key.why
                owners[0].trouble = owners[0].trouble or key.trouble
            else:
                unplaced.append(key)
    return unplaced


def _partners(listed: list[list[ListedKey]], asked: list[list[Draft]]) -> dict[int, list[Draft]]:
    """For a run of keys, the run of questions that has its heading, or else its place and its numbers."""
    partners: dict[int, list[Draft]] = {}
    names = (
        lambda run: (run[0].section.ordinal, run[0].section.title),
        lambda run: run[0].section.type,
        lambda run: _family(run[0].section),
        lambda run: run[0].section.ordinal,
        lambda run: (run[0].number, run[-1].number),
    )
    for name in names:
        ours: dict[object, list[int]] = defaultdict(list)
        theirs: dict[object, list[list[Draft]]] = defaultdict(list)
        taken = set(map(id, partners.values()))
        for k, run in enumerate(listed):
            ours[name(run)] += [] if k in partners else [k]
        for other in asked:
            theirs[name(other)] += [] if id(other) in taken else [other]
        for value, places in ours.items():
            if value not in ("", ("", "")) and len(places) == len(theirs[value]):
                for k, other in zip(places, theirs[value], strict=True):
                    if listed[k][0].number == other[0].number or listed[k][0].style == "counted":
                        partners[k] = other
    if len(listed) == len(asked) == 1:
        partners[0] = asked[0]
    return partners
