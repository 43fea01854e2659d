"""What a file is, by its content and then its name, so that one in the wrong place can be named."""

import re

from quizzer.documents import words
from quizzer.language import Phrase

_OFFICE_97 = b"\xd0\xcf\x11\xe0"
_STARTS = {
    b"%PDF": "pdf",
    b"{\\rtf": "doc",
    b"\x89PNG": "picture",
    b"\xff\xd8\xff": "picture",
    b"Rar!": "archive",
    b"7z\xbc\xaf": "archive",
}
_IN_ZIP = {
    b"word/document": "docx",
    b"xl/workbook": "xlsx",
    b"opendocument.spreadsheet": "ods",
    b"opendocument.text": "doc",
}
_IN_OFFICE_97 = {"EncryptedPackage": "locked", "WordDocument": "doc", "Workbook": "xls", "Book": "xls"}
_GIFT = (
    rb"(?m)^(?:::[^\n]{0,200}::|\$CATEGORY:)|\{\s{0,9}[=~][^{}]{1,2000}~[^{}]{1,2000}\}|\{(?:T|F|TRUE|FALSE)\}\s{0,9}$"
)
_ENDINGS = {".doc": "doc", ".wps": "doc", ".pdf": "pdf", ".gift": "gift", ".csv": "csv", ".tsv": "csv"}

SPREADSHEETS = ("xlsx", "xls", "ods")
UNREAD: dict[str, Phrase] = {
    "doc": words.IS_DOC,
    "pdf": words.IS_PDF,
    "picture": words.IS_PICTURE,
    "archive": words.IS_ARCHIVE,
    "locked": words.IS_LOCKED,
    "moodle": words.IS_MOODLE,
    "gift": words.IS_GIFT,
    "page": words.IS_PAGE,
}
"""The types that nothing here reads, each with what to do."""


def type_of(data: bytes, ending: str = "") -> str:
    """One of UNREAD or SPREADSHEETS, or docx, csv or text."""
    if data.startswith(b"PK\x03\x04"):
        return next((type_ for name, type_ in _IN_ZIP.items() if name in data), "archive")
    if data.startswith(_OFFICE_97):
        return next((type_ for name, type_ in _IN_OFFICE_97.items() if name.encode("utf-16-le") in data), "doc")
    if type_ := next((type_ for start, type_ in _STARTS.items() if data.startswith(start)), None):
        return type_
    head = data[:20_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if re.match(rb"(?i)<(?:\?xml|!doctype|html|quiz|table)", head):
        return "moodle" if b"<quiz" in head else "page"
    return _ENDINGS.get(ending.lower()) or ("gift" if re.search(_GIFT, head) else "text")
