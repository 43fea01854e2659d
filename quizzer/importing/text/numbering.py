"""The number that starts each line. Whether 12 or 3.5 is one depends on the numbers of the other lines."""

from quizzer.importing import forms
from quizzer.importing.forms import Number


def numbers_of(texts: list[str]) -> list[Number | None]:
    numbers = list(map(forms.number_of, texts))
    seen = {(number.style, number.value) for number in numbers if number}
    numbers = [_in_company(one, seen) if one and one.style.endswith(".") else one for one in numbers]
    bare = _bare(texts)
    if len(bare) > sum(map(bool, numbers)):
        return [bare.get(k, number) for k, number in enumerate(numbers)]
    return numbers


def _in_company(number: Number, seen: set[tuple[str, int]]) -> Number | None:
    """3.5 is a number near 3.4 or 3.6. After 2. it is question 3, which starts with a 5. Alone it is a decimal."""
    style, value, whole = number.style, number.value, int(number.style[:-1])
    if value == 1 or any((style, value + step) in seen for step in (-2, -1, 1, 2)):
        return number
    if ("dot", whole - 1) in seen or ("dot", whole + 1) in seen:
        return Number("dot", whole, len(style))
    return None


def _bare(texts: list[str]) -> dict[int, Number]:
    """Numbers with only a space after them, where they count up from 1."""
    runs: list[dict[int, Number]] = [{}]
    last = 0
    for k, text in enumerate(texts):
        if found := forms.BARE_NUMBER.match(text):
            value = int(found[1])
            if value == 1:
                runs.append({})
            if value in (1, last + 1) or found[0].endswith("\t"):
                runs[-1][k], last = Number("bare", value, found.end()), value
    return {k: number for run in runs if len(run) > 1 for k, number in run.items()}
