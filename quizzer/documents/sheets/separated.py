"""CSV and its like, whose separator is found from the rows."""

import csv
import re
from collections import Counter
from io import StringIO
from itertools import islice

from quizzer import limits
from quizzer.documents import words
from quizzer.documents.sheets.cells import Cell, Sheet
from quizzer.documents.source import Source
from quizzer.errors import QuizzerError


def read(source: Source) -> list[Sheet]:
    return [Sheet("", _rows(source))]


def _rows(source: Source) -> list[list[Cell]]:
    text = source.text().replace("\0", "")
    named = re.match(r"sep=(.)\n", text)
    text = text[named.end() :] if named else text
    csv.field_size_limit(limits.FILE_MEGABYTES * 2**20)

    def fit(separator: str) -> tuple[float, int]:
        """It cuts the largest share of rows; then the widest. Neither a cell full of tabs nor one of code may win."""
        rows = list(islice(filter(None, csv.reader(StringIO(text[:100_000]), delimiter=separator)), 40))
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return widths.total() / (len(rows) or 1), sum(min(width, 100) * times for width, times in widths.most_common(1))

    separator = named[1] if named and named[1] in "\t,;|" else max("\t,;|，", key=fit)
    rows: list[list[Cell]] = []
    try:
        for row in csv.reader(StringIO(text), delimiter=separator, strict=True):
            rows.append(list(row))
    except csv.Error:  # typed by hand, with quotes that are only text
        for number, line in enumerate(StringIO(text), 1):
            if re.search(f'(?:^|[{separator}])"[^"]*$', line):
                raise QuizzerError(words.OPEN_QUOTE, path=source.path, row=max(number, len(rows) + 1)) from None
        rows = [list(row) for row in csv.reader(StringIO(text), delimiter=separator)]
    return rows
