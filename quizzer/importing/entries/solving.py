"""The solver checks a key where the stem plainly asks for one pattern's table."""

import re
from collections.abc import Mapping
from typing import Any

from quizzer.documents.lines import flat
from quizzer.errors import QuizzerError
from quizzer.importing import words
from quizzer.importing.drafts import LeftOut
from quizzer.kinds.tables.conventions import table_of
from quizzer.questions import typed
from quizzer.questions.model import LETTERS, Integers

_TABLE = re.compile(
    r"(?i)(?P<nextval>next[-_ ]?val|(?:改进|优化|修正)[后过]?的? ?next|next ?(?:数组|函数)?的?修正值)|(?P<next>(?<![a-z])next)"
    r"|(?P<partial>部分匹配|前缀函数|partial[- ]match|prefix function|(?<![a-z])PM(?![a-z]))"
)
_PATTERN = re.compile(
    r"""['"‘“’”「]\s?([A-Za-z0-9]{3,60})\s?['"’”‘“」]|(?:串|模式|[TtPpSs] ?=|pattern|string)[为是:]? ?([A-Za-z]{4,60})(?![A-Za-z])"""
)
_NOT_PLAIN = re.compile(
    r"(?i)不是|不正确|错误|不可能|不同|前 ?[0-9一二三四五六七八九十]|后 ?[0-9一二三四五六七八九十]|第 ?[0-9一二三四五六七八九十]+ ?[个位项]|主串|逆|反转|删|插入|"
    r"之和|的和|比较|\b(?:not|wrong|first|last|sum|reversed?|text)\b|(?:next|val) ?[\[(] ?[0-9]+ ?[\])](?! ?=)"
)


def _conventions(name: str, pattern: str) -> list[Integers]:
    """The usual one first. Blogs call the partial-match and failure tables next, and some books the improved one."""
    partial, failure = (table_of(one, pattern, 1, False) for one in ("partial-match", "failure"))
    plain, improved = (
        [table_of(one, pattern, base, extended) for extended in (False, True) for base in (1, 0)]
        for one in ("next", "nextval")
    )
    if name == "nextval":
        return improved
    shifted = [(0, *partial[:-1]), (0, *partial)]
    return [partial, failure, *plain[1::2], *shifted] if name == "partial" else [*plain, partial, failure, *shifted]


def proofread(entry: Mapping[str, Any]) -> None:
    stem = flat(entry["prompt"])
    names = list(dict.fromkeys(found.lastgroup or "" for found in _TABLE.finditer(stem)))
    patterns = {quoted or bare for quoted, bare in _PATTERN.findall(stem)}
    patterns = {one for one in patterns if not _TABLE.match(one)}
    if not names or len(patterns) != 1 or entry["code"] or _NOT_PLAIN.search(stem):
        return
    pattern, keys = patterns.pop(), _keys(entry)
    if len(keys) == 1 and len(names) == 2:
        keys = re.split(r"\s*(?:和|与|;|and)\s*", flat(keys[0]))
    for name, key in zip(names, keys, strict=True) if len(keys) == len(names) else ():
        try:
            rows = typed.lists(key)
        except QuizzerError:
            continue
        right = _conventions(name, pattern)
        if len(rows[-1]) >= min(len(pattern), 4) and set(rows).isdisjoint(right):
            nearest = right[1] if rows[-1][0] == -1 else right[0]
            raise LeftOut(words.MISPRINT, key=key, pattern=pattern, right=" ".join(map(str, nearest)))


def _keys(entry: Mapping[str, Any]) -> list[str]:
    answer = entry.get("answer")
    if entry["kind"] == "choice":
        letters = answer["letter"] if isinstance(answer, dict) else str(answer)
        return [] if letters[1:] else [entry["options"][LETTERS.index(letters)]]
    blanks = entry.get("blanks", [answer]) if entry["kind"] == "blank" else []
    return [one if isinstance(one, str) else one[0] for one in blanks]
