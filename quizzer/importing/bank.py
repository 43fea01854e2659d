"""Files in, and the text of a bank out, with a list of what needs a look."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from quizzer import limits
from quizzer.banks.dumping import dump
from quizzer.banks.loader import parse
from quizzer.banks.model import VERSION
from quizzer.banks.sorts import SPREADSHEETS, UNREAD
from quizzer.documents import words as document_words
from quizzer.documents.lines import Place, cleaned, legible
from quizzer.documents.sheets import read_sheets, sheet_lines
from quizzer.documents.source import Source
from quizzer.documents.text import read_text
from quizzer.documents.word import read_word
from quizzer.errors import QuizzerError
from quizzer.importing import forms, sizes, words
from quizzer.importing.drafts import Draft, Found, LeftOut
from quizzer.importing.entries.settling import Entry, settle
from quizzer.importing.keys.choices import note_red_keys
from quizzer.importing.keys.lists import place_keys
from quizzer.importing.sheets.rows import read_table
from quizzer.importing.strays import suspects
from quizzer.importing.text.reader import read_pages
from quizzer.questions.blocks import clipped
from quizzer.wording import Msg, Wording


class Doubt(NamedTuple):
    place: Place
    why: Msg
    source: Sequence[str]

    def line(self, t: Wording) -> str:
        start = clipped(" ".join(legible(" ".join(self.source[:1])[:500]).split()), 36)
        return t(words.DOUBT, file=self.place.file, place=self.place.said, start=start, why=self.why)


class Imported(NamedTuple):
    text: str
    size: int
    doubts: list[Doubt]
    notes: list[Msg]


def import_files(paths: Sequence[Path], t: Wording) -> Imported:
    found = Found()
    for path in paths:
        _read(Source.read(path), found)
    if not found.drafts:
        raise QuizzerError(words.NOTHING_FOUND, path=t.listed(paths))
    loose = list(_place(found))
    note_red_keys(found.drafts)
    settled = {draft: _settled(draft) for draft in found.drafts}
    repeats = _merge(settled)
    texts = _checked(settled)
    doubts = [one for one in settled.values() if isinstance(one, Doubt)] + loose
    body = [_comment(one, t) if isinstance(one, Doubt) else texts[draft] for draft, one in settled.items()]
    body += [_comment(doubt, t) for doubt in loose]
    doubts += [Doubt(lines[0].place, Msg(words.NOT_READ), [lines[0].text]) for lines in suspects(found)]
    if found.strays:
        body.append(
            _commented([t(words.STRAYS_HEAD), *(f"{t.say(one.place.said)}: {one.text}" for one in found.strays)])
        )
    text = (
        dump({"version": VERSION, "title": cleaned(paths[0].stem).strip() or "quiz"}) + "questions:\n" + "\n".join(body)
    )
    if len(text.encode()) > limits.BANK_MEGABYTES * 2**20:
        raise QuizzerError(words.TOO_BIG, limit=limits.BANK_MEGABYTES)
    entries = [one for one in settled.values() if not isinstance(one, Doubt)]
    ordered = sum("blanks" in entry and "any-order" not in entry for entry in entries)
    counts = (words.REPEATS, repeats), (words.ORDERED, ordered), (words.STRAYS, len(found.strays))
    return Imported(text, len(entries), doubts, [Msg(phrase, count=count) for phrase, count in counts if count])


def _read(source: Source, found: Found) -> None:
    if source.sort in UNREAD:
        raise QuizzerError(document_words.ABOUT_FILE, path=source.path, what=Msg(UNREAD[source.sort]))
    if source.sort in ("text", "csv"):
        sizes.check_text(source.text())
    if source.sort == "docx":
        lines = sizes.checked(read_word(source))
        found.strays += [line for line in lines if line.style == "aside" and line.text.strip()]
        read_pages([line for line in lines if line.style != "aside"], found)
    elif source.sort in ("csv", *SPREADSHEETS) or _is_separated(source):
        sheets = [sheet for sheet in read_sheets(source) if sheet.rows]
        sizes.check_lines(sum(any(cell != "" for cell in row) for sheet in sheets for row in sheet.rows))
        tables = [list(sheet_lines(sheet, source.path.name, len(sheets) > 1)) for sheet in sheets]
        unread = [rows for rows in tables if not read_table(rows, found)]
        for rows in unread:
            if len(unread) == len(tables) or "答案" in rows[0].place.sheet:
                read_pages(rows, found)
            else:
                found.strays += [row for row in rows if row.text]
    else:
        read_pages(sizes.checked(read_text(source)), found)


def _is_separated(source: Source) -> bool:
    """A sheet that was saved as text."""
    return bool(
        re.search(rf"(?im)^(?=.*\t)(?:.{{0,200}}\t)?(?:{forms.COLUMNS['stem']})\t(?![0-9])", source.text()[:2000])
    )


def _place(found: Found) -> Iterator[Doubt]:
    apart = [key for one in found.lists if not one.drafts for key in one.keys]
    for keys, drafts in [*(one for one in found.lists if one.drafts), (apart, found.drafts)]:
        for key in place_keys(keys, drafts) if keys else ():
            yield Doubt(key.place, Msg(words.UNPLACED), [f"{key.number}. {key.key}", *key.why])


def _settled(draft: Draft) -> Entry | Doubt:
    try:
        return settle(draft)
    except LeftOut as left:
        return Doubt(
            draft.place, left.why, draft.source + [key for key in draft.keys if key not in "".join(draft.source)]
        )


def _merge(settled: dict[Draft, Entry | Doubt]) -> int:
    """A question that comes twice is kept once, as when a paper is followed by its answered copy."""

    def key(entry: Entry) -> object:
        answer: Any = entry.get("answer", entry.get("blanks"))
        letters = answer["letter"] if isinstance(answer, dict) else answer
        return sorted(entry["options"][ord(one) - ord("A")] for one in letters) if "options" in entry else answer

    def look(draft: Draft) -> str:
        texts = [*draft.stem, *draft.code, *(text for _, text in draft.options.values())]
        return re.sub(r"[\W_]", "", "".join(line.text for line in texts))

    before = len(settled)
    copies: dict[str, list[tuple[Draft, Entry]]] = {}
    for draft, one in settled.items():
        if not isinstance(one, Doubt):
            copies.setdefault(one["id"], []).append((draft, one))
    for (first, entry), *others in copies.values():
        if all(key(other) == key(entry) for _, other in others):
            for draft, _ in others:
                del settled[draft]
        else:
            for draft, _ in [(first, entry), *others]:
                settled[draft] = Doubt(draft.place, Msg(words.COPIES_DIFFER), draft.source)
    keyed = {look(same[0][0]) for same in copies.values()}
    for draft, one in list(settled.items()):
        if isinstance(one, Doubt) and one.why.phrase == words.NO_KEY and look(draft) in keyed:
            del settled[draft]
    return before - len(settled)


def _checked(settled: dict[Draft, Entry | Doubt]) -> dict[Draft, str]:
    """Each entry's YAML. One that `bank check` would refuse becomes a doubt."""
    texts = {draft: dump([one]) for draft, one in settled.items() if not isinstance(one, Doubt)}
    for draft, text in texts.items():
        if faults := parse(text.encode(), "", "bank.yaml").faults:
            settled[draft] = Doubt(draft.place, faults[0].message, draft.source)
    return texts


def _commented(lines: Sequence[str]) -> str:
    return "".join(f"# {line}".rstrip() + "\n" for text in lines for line in legible(text).split("\n"))


def _comment(doubt: Doubt, t: Wording) -> str:
    return _commented([t(words.LEFT_OUT, file=doubt.place.file, place=doubt.place.said, why=doubt.why), *doubt.source])
