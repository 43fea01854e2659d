"""Text outside any question. What looks like a question or a key is listed, so that none is lost unnoticed."""

from collections.abc import Iterator

from quizzer.documents.lines import Line, flat
from quizzer.importing import forms
from quizzer.importing.drafts import Found

_LOOKED_AT = 500
"""Characters of a line."""


def suspects(found: Found) -> Iterator[list[Line]]:
    """Those that stand together come together."""
    used = {id(line) for passage in {id(one.passage): one.passage for one in found.drafts}.values() for line in passage}
    group: list[Line] = []
    for line in found.strays:
        if id(line) not in used and _is_suspect(line):
            if group and not _follows(line, group[-1]):
                yield group
                group = []
            group.append(line)
    if group:
        yield group


def _follows(line: Line, last: Line) -> bool:
    is_same_page = (line.place.file, line.place.sheet) == (last.place.file, last.place.sheet)
    return is_same_page and 0 <= line.place.number - last.place.number <= 2


def _is_suspect(line: Line) -> bool:
    cells = [flat(text[:_LOOKED_AT]) for text in line.cell_texts]
    has_key_cell = any(map(forms.BARE_KEY.fullmatch, cells)) and any(len(text) > 3 for text in cells)
    text = line[:_LOOKED_AT].flat.strip()
    return has_key_cell or forms.starts_with_key(text) or bool(forms.LIKE_QUESTION.search(text))
