"""Reading what students type. Nothing here knows the right answer; what cannot be read raises QuizzerError."""

import re
import unicodedata
from fractions import Fraction

from quizzer.errors import QuizzerError
from quizzer.questions import words
from quizzer.questions.model import LETTERS

# Not NFKC, which would turn ² and ① into digits and leave 、 and the dashes alone.
_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)} | dict.fromkeys(map(ord, "\u3000\u00a0\u202f"), 32)
_PUNCTUATION = str.maketrans("、､﹐【】〔〕「」《》⁄∕÷。", ",,,[][][][]///.") | dict.fromkeys(
    map(ord, "‐‑‒–—―−⁻﹘﹣ー─"), "-"
)
_QUOTES = ("''", '""', "‘’", "“”", "’’", "””", "‘‘", "““", "’‘", "”“", "「」", "``", "＇＇", "＂＂")
_LABEL = r"[^\W\d][^\d=:\[\](){},;/\n]{0,24}(?:[\[(][^\[\]()\n]{0,12}[\])])?\s*[=:为是]"
_INTEGER = r"[-+]?[0-9]{1,20}"
_LEAD = r"(?:答案?|一共|总共|共|第|约|≈|比较了?|(?:向?右)?(?:滑动?|移动?)了?|位置|下标|about|at|position|pos|index|\s)*"
_UNIT = (
    r"(?:[次趟个位步种格]|字符|位置|比较|子串|\s"
    r"|(?:comparison|time|step|place|position|substring|character)s?|pass(?:es)?)*"
)


def _one_of(text: str) -> frozenset[str]:
    return frozenset(text.split(","))


_YES = _one_of("y,yes,t,true,1,infected,对,對,是,是的,对的,正确,真,有,感染,已感染,被感染,感染了,√,✓,✔")
_NO = _one_of("n,no,f,false,0,not infected,错,錯,否,不是,不对,错的,错误,不正确,假,无,没有,未感染,没感染,×,x,✗,✘,✕")
_EQUAL = _one_of("=,==,equal,same,相等,相同,等")
_UNEQUAL = _one_of("!=,≠,<>,differ,different,不等,不同,不相等,不相同")
NONE = _one_of("none,no,no match,not found,nothing,null,无,没有,不存在,不出现,未找到,找不到,无匹配,空,∅")


def visible(text: str) -> str:
    """Without the invisible characters that a paste brings along."""
    hidden = [char for char in set(text) if unicodedata.category(char) == "Cf" or "\ufe00" <= char <= "\ufe0f"]
    return text.translate(dict.fromkeys(map(ord, hidden))) if hidden else text


def narrow(text: str) -> str:
    """Full-width letters, digits, signs and spaces as their ASCII forms."""
    return text if text.isascii() else visible(text).translate(_WIDTH)


def unquoted(text: str) -> str | None:
    """What stands between a pair of quotes, if the text is so written."""
    return text[1:-1] if len(text) > 1 and text[0] + text[-1] in _QUOTES else None


def fold(text: str) -> str:
    """The one spelling of an answer that is not a string."""
    text = narrow(text).translate(_PUNCTUATION).strip().rstrip(".!").strip().lower()
    text = re.sub(r"\s+", lambda gap: "\n" if "\n" in gap[0] or "\r" in gap[0] else " ", unquoted(text) or text)
    return re.sub("-+", "-", text)


def _unlabelled(text: str) -> str:
    label = re.match(_LABEL, text)
    return text[label.end() :].strip() if label else text


def _tokens(text: str) -> list[str]:
    tokens = re.findall(r"[^\s,;/|\[\](){}]+", re.sub(r"(?<![0-9])- ", "-", _unlabelled(text.strip())))
    for token in tokens:
        if not re.fullmatch(r"(?:[-+]?[0-9])+", token):
            raise QuizzerError(words.NOT_NUMBERS, text=token[:20])
    return tokens


def _separated(tokens: list[str]) -> tuple[int, ...] | None:
    return tuple(map(int, tokens)) if all(re.fullmatch(_INTEGER, token) for token in tokens) else None


def _run_together(tokens: list[str]) -> tuple[int, ...] | None:
    """One digit a cell. Groups such as `011 223` count, but `0 1 10` plainly has separators."""
    if any(len(token) == 1 for token in tokens[1:]):
        return None
    cells = tuple(map(int, re.findall("-?[0-9]", "".join(tokens))))
    return cells if all(cell >= -1 for cell in cells) else None


def cells(text: str, count: int) -> tuple[int, ...]:
    """A row of exactly `count` integers."""
    tokens = _tokens(fold(text))
    for reading in (_separated(tokens), _run_together(tokens)):
        if reading is not None and len(reading) == count:
            return reading
    digits = len(re.findall("[0-9]", "".join(tokens)))
    if len(tokens) == 1 and digits == count:  # 0-1-1-2
        raise QuizzerError(words.NOT_NUMBERS, text=tokens[0][:20])
    if any(len(token) > 3 for token in tokens):
        raise QuizzerError(words.NEEDS_SEPARATORS, count=count, got=digits)
    raise QuizzerError(words.WRONG_COUNT, count=count, got=len(tokens))


def rows(text: str, labels: tuple[str, ...], count: int) -> tuple[tuple[int, ...], ...]:
    """Several rows: split by `;`, `/` or a line break, named by their labels, or simply typed one after another."""
    text = fold(text)
    named = re.split(
        rf"({'|'.join(sorted(labels, key=len, reverse=True))})(?:数组|\[[^\]]{{0,20}}\])? ?[=:为是]?", text
    )
    if not named[0] and sorted(named[1::2]) == sorted(labels):
        return tuple(cells(named[named.index(label) + 1], count) for label in labels)
    parts = [part for part in re.split(r"[;/|\n]", text) if part.strip()]
    if len(parts) == len(labels):
        return tuple(cells(part, count) for part in parts)
    try:
        flat = cells(text, count * len(labels))
    except QuizzerError:
        raise QuizzerError(words.WRONG_ROWS, rows=len(labels), count=count) from None
    return tuple(flat[k : k + count] for k in range(0, len(flat), count))


def named(text: str, names: tuple[str, ...]) -> tuple[int, ...]:
    """`i=5, j=2` in any order, `i=j=5`, or just `5 2`."""
    text = fold(text)
    found = {}
    for name in names:
        match = re.search(rf"(?<![a-z]){name} ?[=:为是]? ?(?:[a-z] ?= ?)?({_INTEGER})", text)
        if match:
            found[name] = int(match[1])
    if len(found) == len(names) and len(re.findall("[0-9]+", text)) <= len(names):
        return tuple(found[name] for name in names)
    return cells(re.sub(r"^\(?[a-z], ?[a-z]\)? ?=", "", text), len(names))


def equal(text: str) -> bool:
    return fold(text) in _EQUAL or (fold(text) not in _UNEQUAL and yes_no(text))


def lists(text: str) -> list[tuple[int, ...]]:
    """Each reading of a list of unknown length: `14` is one number, or two run together."""
    text = fold(text)
    if says_none(text) or re.fullmatch(r"[\[({] ?[\])}]", text):
        return [()]
    tokens = _tokens(re.sub(r"(?<=[0-9]) ?(?:次|和|and|\+)", " ", text))
    readings = [_separated(tokens), _run_together(tokens) if len(tokens) == 1 else None]
    if readings[1] and re.match("0[0-9]", tokens[0]):  # nobody writes one number so
        readings[0] = None
    if not any(readings):
        raise QuizzerError(words.NOT_NUMBERS, text=text[:20])
    return [reading for reading in readings if reading]


def rising(text: str) -> tuple[int, ...]:
    """Run-together digits as rising numbers: `913` is 9 and 13. Empty if they are not."""
    digits, values = fold(text), [-1]
    while re.fullmatch("[0-9]{1,40}", digits):
        size = next((k for k in range(1, len(digits) + 1) if int(digits[:k]) > values[-1]), 0)
        if not size:
            return ()
        values, digits = [*values, int(digits[:size])], digits[size:]
    return tuple(values[1:])


def partial_cells(text: str) -> list[str]:
    """The cells of a row that is still being typed."""
    text = _unlabelled(fold(text))
    tokens = re.findall(r"-?[0-9]+", text)
    grouped = not any(len(token) == 1 for token in tokens[1:])
    return re.findall("-?[0-9]", text) if grouped else tokens


def number(text: str) -> tuple[Fraction, int]:
    """A number, and how many decimal places were typed."""
    text = _unlabelled(fold(text)).strip("[](){} ")
    text = re.sub(r"^[0-9 +*×/()-]*[0-9)] ?[=≈]", "", text)  # 6 + 4 = 10
    digits = r"[0-9]{1,3}(?:,[0-9]{3}){1,6}|[0-9]{1,20}"
    match = re.fullmatch(
        rf"{_LEAD}([-+]?) ?(?=\.?[0-9])({digits})?(?:\.([0-9]{{1,60}}))? ?(?:(%)|/ ?([0-9]{{1,20}}))?{_UNIT}", text
    )
    if not match or int(match[5] or 1) == 0:
        raise QuizzerError(words.NOT_A_NUMBER)
    sign, whole, decimals, percent, denominator = (group or "" for group in match.groups())
    places = len(decimals) + (2 if percent else 0)
    value = Fraction(int(sign + whole.replace(",", "") + decimals), 10**places * int(denominator or 1))
    return value, 0 if denominator else places


def says_none(text: str) -> bool:
    return fold(text) in NONE


def yes_no(text: str) -> bool:
    word = fold(text).strip("[]() ")
    if word not in _YES | _NO:
        raise QuizzerError(words.NOT_YES_NO)
    return word in _YES


def letters(text: str, count: int) -> tuple[int, ...] | None:
    """The indexes of the options named by letter, or None if that is not what the text is."""
    found = re.sub(r"^选|\band\b|[\s,;/.()\[\]和]", "", _unlabelled(fold(text))).upper()
    if not found or len(set(found)) < len(found) or not set(found) <= set(LETTERS[:count]):
        return None
    return tuple(sorted(map(LETTERS.index, found)))


def strings(text: str) -> list[str]:
    """Each reading of a string, the likeliest first. Quotes and outer spaces may belong to it or not."""
    if not visible(text).strip():
        raise QuizzerError(words.NOTHING)
    readings = []
    for spelling in (visible(text), narrow(text)):
        bare = spelling.strip()
        named = re.sub(r"^[A-Za-z][0-9]? ?= ?", "", bare.rstrip("。"))  # T='abc'。
        readings += [unquoted(bare), unquoted(named.rstrip(".")), bare, spelling, named]
    return list(dict.fromkeys(reading for reading in readings if reading is not None))
