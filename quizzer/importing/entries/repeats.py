"""A question that comes twice is kept once, as when a paper is followed by its answered copy."""

import re
from collections import defaultdict

from quizzer.importing import words
from quizzer.importing.drafts import Draft, Entry
from quizzer.questions.model import LETTERS


def without_repeats(settled: list[tuple[Draft, Entry]]) -> list[tuple[Draft, Entry]]:
    copies: dict[str, list[tuple[Draft, Entry]]] = defaultdict(list)
    for draft, entry in settled:
        copies["" if draft.why_not else entry["id"]].append((draft, entry))
    copies.pop("", None)
    for (_, first), *others in copies.values():
        if any(_key(other) != _key(first) for _, other in others):
            for draft, _ in copies[first["id"]]:
                draft.doubt(words.COPIES_DIFFER)
    keyed = {_look(draft) for draft, _ in settled if not draft.why_not}

    def is_repeat(draft: Draft, entry: Entry) -> bool:
        if draft.why_not:
            return draft.why_not[0] == words.NO_KEY and _look(draft) in keyed
        return copies[entry["id"]][0][1] is not entry

    return [pair for pair in settled if not is_repeat(*pair)]


def _key(entry: Entry) -> object:
    answer = entry["blanks"] if "blanks" in entry else entry.get("answer", "")
    letters = answer["letter"] if isinstance(answer, dict) else answer
    return sorted(entry["options"][LETTERS.index(one)] for one in letters) if "options" in entry else answer


def _look(draft: Draft) -> str:
    lines = [*draft.stem, *draft.code, *(text for _, text in draft.options.values())]
    return re.sub(r"[\W_]", "", "".join(line.text for line in lines))
