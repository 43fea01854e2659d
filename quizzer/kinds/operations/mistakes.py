"""What students get wrong about operations and substrings. Each subclass of Operations has one misunderstanding."""

from quizzer import limits
from quizzer.kinds import mistakes as common
from quizzer.questions.mistakes import Rule
from quizzer.strings.operations import Operations
from quizzer.wording import Phrase

REPLACE_ONCE = Rule(
    "replace-once",
    Phrase("Replace 只替换一处", "Replace only once"),
    Phrase(
        "你只替换了第一处。Replace 要替换所有与 T 相等且不重叠的子串。",
        "You replaced only the first occurrence. Replace changes them all.",
    ),
)
REPLACE_RESCANS = Rule(
    "replace-rescans",
    Phrase("Replace 重复扫描", "Replace rescanning"),
    Phrase(
        "你对替换的结果又做了替换。Replace 每换一处就从其后继续，不再回头。",
        "You replaced again inside the result. Replace goes on after each replacement and never looks back.",
    ),
)
SUBSTRING_OFF_BY_ONE = Rule(
    "substring-off-by-one",
    Phrase("取子串差一位", "SubString off by one"),
    Phrase(
        "取子串时差了一位。位置从 {base} 开始编号，应从位置 pos（含）起连续取 len 个字符。",
        "Your substring is off by one. Positions start at {base}; the character at pos is the first of exactly len.",
    ),
)
LEN_AS_END = Rule(
    "len-as-end",
    Phrase("把长度当成结束位置", "len taken for an end position"),
    Phrase(
        "你把 len 当成了结束位置，而 len 表示的是字符个数。",
        "You took len for an end position. It is the number of characters.",
    ),
)
SPACES_UNCOUNTED = Rule(
    "spaces-uncounted",
    Phrase("没有计入空格", "spaces not counted"),
    Phrase(
        "你没有把空格算进去。空格也是字符，占一个位置。",
        "You did not count the spaces. A space is a character and takes a position.",
    ),
)
INSERT_AFTER = Rule(
    "insert-after",
    Phrase("插在了 pos 之后", "inserted after pos"),
    Phrase(
        "你插在了位置 pos 之后，而 StrInsert 应插在位置 pos 之前。",
        "You inserted after pos. StrInsert inserts before it.",
    ),
)
INDEX_IN_OTHER_BASE = common.OTHER_BASE.worded(
    Phrase(
        "Index 的结果差了 1：本题的位置从 {base} 开始编号。",
        "Your Index is off by one: here positions start at {base}.",
    )
)
POS_IGNORED = common.POS_IGNORED.worded(
    Phrase(
        "你是从头查找的，而 Index 的第三个参数指定了起始位置。",
        "You searched from the start, but Index's third argument says where to begin.",
    )
)

# Counting substrings
EMPTY_MISSED = Rule(
    "empty-string",
    Phrase("多算或漏算空串", "the empty string miscounted"),
    Phrase(
        "你漏算了空串：空串是任何串的子串，本题要算上它。",
        "You left out the empty string. It is a substring of every string, and counts here.",
    ),
)
EMPTY_ADDED = EMPTY_MISSED.worded(
    Phrase("你多算了空串，本题只统计非空子串。", "You counted the empty string, which this question leaves out.")
)
WHOLE_MISSED = Rule(
    "whole-string",
    Phrase("多算或漏算串本身", "the whole string miscounted"),
    Phrase("你漏算了 S 本身：任何串都是自身的子串。", "You left out S itself. Every string is a substring of itself."),
)
WHOLE_ADDED = WHOLE_MISSED.worded(
    Phrase("你多算了 S 本身，本题不包括串本身。", "You counted S itself, which this question leaves out.")
)
DUPLICATES_KEPT = Rule(
    "duplicates-kept",
    Phrase("子串没有去重", "duplicate substrings kept"),
    Phrase(
        "你没有去重。n(n+1)/2 是按位置计数的，串中有重复字符时，相同的子串会被重复计算。",
        "You kept the duplicates. n(n+1)/2 counts by position, so it counts a repeated substring more than once.",
    ),
)
DUPLICATES_DROPPED = Rule(
    "duplicates-dropped",
    Phrase("不该去重却去了重", "duplicate substrings dropped"),
    Phrase(
        "你去掉了重复的子串，而本题按位置计数，相同的子串出现几次就算几个。",
        "You dropped the duplicates. This question counts by position, so a substring counts each time that it occurs.",
    ),
)


class StartsLate(Operations):
    by = 1

    def substring(self, s: str, pos: int, length: int) -> str:
        return s[max(pos - self.base + self.by, 0) :][:length]


class StartsEarly(StartsLate):
    by = -1


class OneTooMany(Operations):
    def substring(self, s: str, pos: int, length: int) -> str:
        return s[pos - self.base :][: length + 1]


class LengthAsEnd(Operations):
    def substring(self, s: str, pos: int, length: int) -> str:
        return s[pos - self.base : length + 1 - self.base]

    def delete(self, s: str, pos: int, length: int) -> str:
        return s[: pos - self.base] + s[max(pos, length + 1) - self.base :]


class ReplacesOnce(Operations):
    def replace(self, s: str, t: str, v: str) -> str:
        return s.replace(t, v, 1)


class Rescans(Operations):
    def replace(self, s: str, t: str, v: str) -> str:
        for _ in range(100):
            if t in v or t not in s or len(s) > limits.TEXT:
                break
            s = s.replace(t, v, 1)
        return super().replace(s, t, v)


class LengthSkipsSpaces(Operations):
    def length(self, s: str) -> int:
        return len(s.replace(" ", ""))

    def empty(self, s: str) -> bool:
        return not self.length(s)


class SkipsSpaces(LengthSkipsSpaces):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        found = super().index(s, t, pos)
        return found - s.count(" ", 0, max(found - self.base, 0))

    def substring(self, s: str, pos: int, length: int) -> str:
        return s.replace(" ", "")[pos - self.base :][:length]


class IndexInOtherBase(Operations):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        return super().index(s, t, pos) + 1 - 2 * self.base


class IgnoresPos(Operations):
    def index(self, s: str, t: str, pos: int | None = None) -> int:
        return super().index(s, t)


class InsertsAfter(Operations):
    def insert(self, s: str, pos: int, t: str) -> str:
        return super().insert(s, pos + 1, t)


FAULTY: tuple[tuple[Rule, type[Operations]], ...] = (
    (REPLACE_ONCE, ReplacesOnce),
    (REPLACE_RESCANS, Rescans),
    (SUBSTRING_OFF_BY_ONE, StartsLate),
    (SUBSTRING_OFF_BY_ONE, StartsEarly),
    (SUBSTRING_OFF_BY_ONE, OneTooMany),
    (LEN_AS_END, LengthAsEnd),
    (INDEX_IN_OTHER_BASE, IndexInOtherBase),
    (SPACES_UNCOUNTED, LengthSkipsSpaces),
    (SPACES_UNCOUNTED, SkipsSpaces),
    (POS_IGNORED, IgnoresPos),
    (INSERT_AFTER, InsertsAfter),
)
