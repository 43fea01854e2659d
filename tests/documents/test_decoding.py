import pytest

from quizzer.documents.decoding import decode
from tests.support import EN, bank_of


@pytest.mark.parametrize("padding", [0, 30_000])
@pytest.mark.parametrize(
    "words", ["系统", "暨南大学", "模式", "目录", "小写", "next值", "王鑫", "朱镕基", "闫", "Θ(n) 算法", "系统 " * 50]
)
def test_gbk_with_little_chinese(words, padding):
    text = "# padding\n" * padding + f"title: {words}\n"
    assert decode(text.encode("gbk")) == text


@pytest.mark.parametrize(
    "words", ["café", "à", "Größe", "Θ(n)", "λ", "αβ", "да", "Строка", "n²", "m×n", "ação", "Erdős", "系统", "문자열"]
)
def test_utf8_stays_utf8(words):
    assert decode(f"title: {words}\n".encode()) == f"title: {words}\n"


@pytest.mark.parametrize(
    ("words", "encoding", "name"),
    [
        ("문자열", "euc_kr", "EUC-KR"),
        ("자료 구조", "euc_kr", "EUC-KR"),
        ("文字列の検索", "euc_jp", "EUC-JP"),
        ("文字列の検索", "shift_jis", "Shift-JIS"),
        ("資料結構", "big5", "Big5"),
        ("Größe", "cp1252", "Windows-1252"),
        ("ação", "cp1252", "Windows-1252"),
    ],
)
def test_a_short_title_in_another_encoding_is_refused_by_name(words, encoding, name):
    (error,) = bank_of(f"title: {words}\n".encode(encoding)).report(EN)
    assert name in error
