"""Bytes to text: Unicode and GBK are read, and any other encoding is refused rather than garbled."""

import codecs
import re

from quizzer.documents import frequent, words
from quizzer.errors import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_COMMON = set("的是串个在一不为数式题個為數題")
_KANA = re.compile("[ぁ-ヶ]")
_SHORT_RUN = re.compile("[\u0080-\u07ff]+")  # two bytes each in UTF-8, as a hanzi is in GBK
_REAL_RUN = re.compile(
    "[\xa0-\xff]|[\xa0«»°±²³¹·÷µ]+"  # one accented letter, or signs
    "|[\xa0«±·]?[Α-Ω]?[ά-ώ]*[\xa0»²³·]?|[Α-Ω]+"  # Greek
    "|[А-Яа-я]|«?(?=.*(?i:[аеиоуыэюя]))(?:[А-Я]?[а-я]+|[А-Я]+)»?"  # a Cyrillic letter, or a word with its vowel
)
_PART_OF_WORD = re.compile("[\xa0¡¿«]?[À-ɏ]+[\xa0»²³]?")
_BIG5_TEXT = re.compile(rb"(?:[\x00-\x7f]|[\xa1-\xc6][\x40-\x7e\xa1-\xfe])*+")  # its punctuation and common hanzi
_RUSSIAN_WORD = re.compile(rb"[\xc0-\xdf]?[\xe0-\xff][\xb8\xe0-\xff]*")


def decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0, 0, 400) > len(data[:400]) // 8:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
        text = _attempt(data, "gb18030")
        if encoding or not text or not _looks_chinese(data, text):
            raise _refusal(data, encoding, line) from None
    else:
        if not encoding and _is_gbk_by_chance(data, text):
            text = data.decode("gb18030")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _attempt(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return ""


def _is_gbk_by_chance(data: bytes, text: str) -> bool:
    """A few hanzi can be valid UTF-8 too, but then they spell nothing: 系统 becomes ϵͳ."""
    return bool(_attempt(data, "gb2312")) and not all(map(_is_real_writing, _SHORT_RUN.finditer(text)))


def _is_real_writing(run: re.Match[str]) -> bool:
    around = run.string[max(run.start() - 1, 0) : run.end() + 1]
    in_word = re.search("[A-Za-z]", around) and _PART_OF_WORD.fullmatch(run[0])
    # The check for a vowel is slow on a long run, and so many hanzi are never valid UTF-8 by chance.
    return len(run[0]) > 40 or bool(in_word or _REAL_RUN.fullmatch(run[0]))


def _looks_chinese(data: bytes, text: str) -> bool:
    """GB18030 decodes nearly anything. Real Chinese mostly keeps to GB2312's punctuation and common characters."""
    chars = re.sub(r"[\x00-\x7f]+", "", text)[:50_000]
    if _looks_korean(chars):
        return False
    leads = [char.encode("gb2312", "replace")[0] for char in chars]
    usual = sum(0xA1 <= lead <= 0xA3 or 0xB0 <= lead <= 0xD7 for lead in leads)
    common = sum(char in _COMMON for char in chars)
    if usual >= 0.9 * len(chars) or (common >= 0.08 * len(chars) and not _KANA.search(chars)):
        return True
    # In a short title or name one rare character is a large share, so ask whether anything else fits instead.
    rare = sum(lead >= 0xD8 for lead in leads)
    greek = len(re.findall(r"[ΘΩΟθ]\(", text))
    mostly_chinese = 2 * (usual + greek) >= len(chars) or usual + greek + rare == len(chars)
    return mostly_chinese and not _KANA.search(chars) and not _fits_another(data, has_greek=greek > 0)


def _looks_korean(chars: str) -> bool:
    as_korean = chars.encode("gb18030").decode("euc_kr", "replace")
    letters = [char for char in as_korean if char.isalpha() or char == "\ufffd"]
    hangul = sum(char in frequent.HANGUL for char in letters)
    hanzi = sum(char in frequent.HANZI for char in chars)
    if len(letters) >= 5 and all("가" <= char <= "힣" for char in letters):
        return hangul > hanzi
    return hangul >= 2 and hangul >= 0.7 * len(letters) and hangul > hanzi


def _fits_another(data: bytes, has_greek: bool) -> bool:
    runs = re.findall(rb"[\x80-\xff]+", data)
    western = max(map(len, runs)) <= 2 and re.search(rb"[A-Za-z][\x80-\xff]|[\x80-\xff][a-z]", data)
    russian = all(map(_RUSSIAN_WORD.fullmatch, runs))
    big5 = not has_greek and _BIG5_TEXT.fullmatch(data)
    return bool(western or russian or big5 or _KANA.search(_attempt(data, "shift_jis")) or _is_damaged_utf8(data))


def _is_damaged_utf8(data: bytes) -> bool:
    as_utf8 = data.decode("utf-8", "replace")
    return len(re.findall("[\u4e00-\u9fff]", as_utf8)) > as_utf8.count("\ufffd")


def _refusal(data: bytes, marked: str | None, line: int) -> Refusal:
    if marked or _is_damaged_utf8(data):
        return Refusal(line, words.DAMAGED_ENCODING, name=(marked or "utf-8").removesuffix("-sig").upper())
    return Refusal(line, words.ENCODING, name=_guess(data))


def _guess(data: bytes) -> str:
    if _looks_korean(re.sub(r"[\x00-\x7f]+", "", _attempt(data, "gb18030"))):
        return "EUC-KR"
    for encoding, name, sign in (
        ("shift_jis", "Shift-JIS", _KANA),
        ("euc_jp", "EUC-JP", _KANA),
        ("big5", "Big5", re.compile(f"[{''.join(_COMMON)}]")),
        ("euc_kr", "EUC-KR", re.compile("[가-힣]{2} [가-힣]")),
    ):
        if sign.search(_attempt(data, encoding)):
            return name
    if not re.search(rb"[\x80-\xff]{3}", data):
        return "Windows-1252"
    return "Big5" if _attempt(data, "big5") else "Windows-1251"
