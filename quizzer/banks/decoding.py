"""Bytes to text: Unicode and GBK are read, and any other encoding is refused rather than garbled."""

import codecs
import re

from quizzer.banks.model import Refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_COMMON = set("的是串个在一不为数式题個為數題")
_UNLIKELY = re.compile("[\u0180-\u036f\u0460-\u05cf]")  # what a word or two of GBK, such as 模式, is in UTF-8
_KANA = re.compile("[ぁ-ヶ]")


def decode(data: bytes) -> str:
    if data.startswith(b"PK\x03\x04"):
        raise Refusal(1, "not-text")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and data.count(0, 0, 400) > len(data[:400]) // 8:
        encoding = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
        text = _attempt(data, "gb18030")
        if encoding or not text or not _looks_chinese(text):
            raise _refusal(data, encoding, line) from None
    else:
        if not encoding and len(data) - len(text) < 40 and _UNLIKELY.search(text):
            as_gbk = _attempt(data, "gb18030")
            text = as_gbk if as_gbk and _looks_chinese(as_gbk) else text
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _attempt(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return ""


def _looks_chinese(text: str) -> bool:
    """GB18030 decodes nearly anything. Real Chinese keeps to GB2312's punctuation and common characters."""
    chars = re.findall(r"[^\x00-\x7f]", text[:200_000]) or re.findall(r"[^\x00-\x7f]", text)
    leads = [char.encode("gb2312", "replace")[0] for char in chars]
    hanzi = [lead for lead in leads if lead >= 0xB0]
    if len(hanzi) >= 6 and max(hanzi) <= 0xC8 and not _COMMON.intersection(chars):  # where EUC-KR keeps its Hangul
        return False
    usual = sum(0xA1 <= lead <= 0xA3 or 0xB0 <= lead <= 0xD7 for lead in leads)
    common = sum(char in _COMMON for char in chars)
    return usual >= 0.9 * len(chars) or (common >= 0.08 * len(chars) and not _KANA.search(text))


def _refusal(data: bytes, marked: str | None, line: int) -> Refusal:
    as_utf8 = data.decode("utf-8", "replace")
    if marked or len(re.findall("[\u4e00-\u9fff]", as_utf8)) > as_utf8.count("\ufffd"):
        return Refusal(line, "damaged-encoding", name=(marked or "utf-8").removesuffix("-sig").upper())
    return Refusal(line, "encoding", name=_guess(data))


def _guess(data: bytes) -> str:
    for encoding, name, sign in (
        ("shift_jis", "Shift-JIS", _KANA),
        ("euc_jp", "EUC-JP", _KANA),
        ("big5", "Big5", re.compile(f"[{''.join(_COMMON)}]")),
        ("euc_kr", "EUC-KR", re.compile("[가-힣]{2}")),
    ):
        if sign.search(_attempt(data, encoding)):
            return name
    if not re.search(rb"[\x80-\xff]{3}", data):
        return "Windows-1252"
    return "Big5" if _attempt(data, "big5") else "Windows-1251"
