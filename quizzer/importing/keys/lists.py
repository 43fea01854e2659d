"""Finding the question that each key of a list is for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeVar

from quizzer.importing.drafts import Draft, ListedKey, Section

T = TypeVar("T", Draft, ListedKey)


def _runs(items: Iterable[T]) -> list[list[T]]:
    """Cut wherever a section or the numbering starts again."""
    runs: list[list[T]] = []
    for item in items:
        if not runs or item.section is not runs[-1][-1].section or item.number <= runs[-1][-1].number:
            runs.append([])
        runs[-1].append(item)
    return runs


def _family(section: Section) -> str:
    return "choice" if section.type in ("single", "several") else section.type


def _could_match(ours: Section, theirs: Section) -> bool:
    """Unless their headings name different types or chapters."""
    families, chapters = {_family(ours), _family(theirs)} - {""}, {ours.chapter, theirs.chapter} - {0}
    return len(families) < 2 and len(chapters) < 2


def place_keys(keys: list[ListedKey], drafts: list[Draft]) -> list[ListedKey]:
    """Give each key to its question, and return those whose question is in doubt."""
    is_one_each = len(keys) == len(drafts)
    if is_one_each and not any(draft.style for draft in drafts):
        for number, draft in enumerate(drafts, 1):
            draft.style, draft.number = "dot", number
    owners = list(_owners(_runs(keys), _runs(draft for draft in drafts if draft.style)))
    if is_one_each and None in owners:  # the questions may be misnumbered: number and place must agree
        owners = [owner if owner is draft else None for owner, draft in zip(owners, drafts, strict=True)]
    for key, owner in zip(keys, owners, strict=True):
        if owner:
            owner.keys.append(key.key)
            owner.why += key.why
            owner.trouble = owner.trouble or key.trouble
    return [key for key, owner in zip(keys, owners, strict=True) if not owner]


def _owners(listed: list[list[ListedKey]], asked: list[list[Draft]]) -> Iterator[Draft | None]:
    by_number: dict[object, list[Draft]] = defaultdict(list)
    for draft in (draft for run in asked for draft in run):
        by_number[draft.number].append(draft)
        by_number[draft.number, draft.style].append(draft)
    partners = _partners(listed, asked)
    restarts = sum(run[0].number == 1 for run in listed) > 1 and len(asked) > 1
    for k, run in enumerate(listed):
        partner = {draft.number: draft for draft in partners.get(k, ())}
        if run[0].style == "counted":
            partner = dict(enumerate(partner.values(), 1)) if len(partner) == len(run) else {}
        for key in run:
            is_compound = key.style[:1].isdigit()
            if is_compound and by_number[key.number, key.style]:
                owners = by_number[key.number, key.style]
            elif key.number in partner:
                owners = [partner[key.number]]
            else:
                owners = [] if restarts or key.style == "counted" else by_number[key.number]
            yield owners[0] if len(owners) == 1 and _could_match(key.section, owners[0].section) else None


def _partners(listed: list[list[ListedKey]], asked: list[list[Draft]]) -> dict[int, list[Draft]]:
    """For a run of keys, the run of questions that has its heading, or else its place and its numbers."""
    partners: dict[int, list[Draft]] = {}
    names = (
        lambda run: run[0].section.chapter and (run[0].section.chapter, run[0].section.title),
        lambda run: run[0].section.chapter and (run[0].section.chapter, _family(run[0].section)),
        lambda run: (run[0].section.ordinal, run[0].section.title),
        lambda run: run[0].section.type,
        lambda run: _family(run[0].section),
        lambda run: run[0].section.ordinal,
        lambda run: (run[0].number, run[-1].number),
    )
    for name in names:
        ours: dict[object, list[int]] = defaultdict(list)
        theirs: dict[object, list[list[Draft]]] = defaultdict(list)
        taken = set(map(id, partners.values()))
        for k, run in enumerate(listed):
            ours[name(run)] += [] if k in partners else [k]
        for other in asked:
            theirs[name(other)] += [] if id(other) in taken else [other]
        for value, places in ours.items():
            if value not in (0, "", ("", "")) and len(places) == len(theirs[value]):
                for k, other in zip(places, theirs[value], strict=True):
                    if listed[k][0].number == other[0].number or listed[k][0].style == "counted":
                        partners[k] = other
    if len(listed) == len(asked) == 1:
        partners[0] = asked[0]
    return partners
