"""Fonts whose characters are not what their codes say."""

import re
from string import ascii_letters

from quizzer.documents.lines import UNKNOWN


def _table(codes: str, signs: str) -> dict[str, str]:
    return dict(zip(codes, signs, strict=True))


_SAME = " !#%&()+,./0123456789:;<=>?[]_{|}"
_FONTS = {
    "symbol": _table(_SAME + "*-", _SAME + "*-")
    | _table(ascii_letters, "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ")
    | _table("\xa2\xa3\xa5\xac\xad\xae\xaf\xb0\xb1\xb3\xb4\xb7\xb8\xb9\xba\xbb\xbc", "'≤∞←↑→↓°±≥×·÷≠≡≈…")
    | _table("\xc6\xc7\xc8\xcc\xcd\xce\xcf\xd6\xd7\xd9\xda\xde\xe5\xe9\xeb\xf9\xfb", "∅∩∪⊂⊆∈∉√·∧∨⇒∑⌈⌊⌉⌋"),
    "wingdings": _table(" \xfb\xfc\xfd\xfe\xdf\xe0\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a", " ×√×√←→①②③④⑤⑥⑦⑧⑨⑩"),
    "wingdings 2": _table(" OPQRS", " ×√×√×"),
}
_PICTORIAL = re.compile("(?i)symbol$|wingdings|webdings|mt extra|marlett")
_PRIVATE = re.compile("[\ue000-\uf8ff]")


def shown(text: str, font: str) -> str:
    """Word keeps such a font's codes as they are, or in the private area from U+F000."""
    if not _PICTORIAL.match(font):
        return _PRIVATE.sub(UNKNOWN, text)
    table = _FONTS.get(font.lower(), {})
    signs = re.sub("[ -\xff\uf000-\uf0ff]", lambda sign: table.get(chr(ord(sign[0]) % 256), UNKNOWN), text)
    return _PRIVATE.sub(UNKNOWN, signs)
