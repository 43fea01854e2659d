"""A bank file, from bytes to entries, with all of its faults found in one run."""

import re
from pathlib import Path
from random import Random
from typing import Any

from quizzer import limits
from quizzer.banks import words
from quizzer.banks.entries import EntryReader, keys_of
from quizzer.banks.keys import gaps_in
from quizzer.banks.model import FILE_KEYS, VERSION, Bank, Entry, Fault, Faults
from quizzer.banks.repair import repair
from quizzer.banks.tree import Node, read_tree
from quizzer.banks.values import bilingual, fields, known_fields
from quizzer.documents.decoding import decode
from quizzer.documents.file_types import SPREADSHEETS, UNREAD, type_of
from quizzer.documents.source import read_bytes
from quizzer.errors import Refusal
from quizzer.kinds import problem_of
from quizzer.kinds.generator import Generator
from quizzer.language import Bilingual, Msg, Phrase
from quizzer.questions.inputs import BASE, Param
from quizzer.questions.model import Question

_MOST_BYTES = limits.BANK_MEGABYTES * 2**20


def load(path: Path, name: str = "", thorough: bool = False) -> Bank:
    return parse(read_bytes(path), name or path.stem, str(path), thorough)


def parse(data: bytes, name: str, path: str, thorough: bool = False) -> Bank:
    """`thorough` also draws every recipe's questions. A bank with faults has no entries: it is never used in part."""
    faults = Faults()
    title, entries = None, list[Entry]()
    try:
        if len(data) > _MOST_BYTES:
            raise Refusal(1, words.TOO_BIG, limit=limits.BANK_MEGABYTES)
        root = read_tree(repair(decode(data), keys_of(None), faults), faults)
        title, entries = _read(root, name, faults)
        if thorough:
            _try_recipes(entries, faults)
    except Refusal as refusal:
        faults.append(Fault(refusal.line, refusal.message))
    if faults and not entries and len(data) <= _MOST_BYTES and (other := _other_type(data, path)):
        faults = Faults([Fault(1, Msg(other))])
    once = {(fault.line, fault.message.phrase, str(fault.message.values.get("key"))): fault for fault in faults}
    if faults:
        return Bank(name, path, title, [], sorted(once.values(), key=lambda fault: fault.line))
    return Bank(name, path, title, entries, [], _warnings(entries) if thorough else ())


def _other_type(data: bytes, path: str) -> Phrase | None:
    """What to say of a file that was never meant as a bank."""
    ending = Path(path).suffix.lower()
    type_, letters = type_of(data, ending), data.replace(b"\0", b"")
    if type_ in ("docx", *SPREADSHEETS):
        return words.NOT_TEXT
    if re.search(rb"(?mi)^[-{ \t]{0,40}(?:kind|questions)", letters) and type_ in ("text", "gift"):
        return None
    has_options = re.search(rb"(?m)^ {0,9}A(?:[.)]|\xe3\x80\x81|\xef\xbc\x8e|\xa1\xa2|\xa3\xae)", letters)
    return UNREAD.get(type_) or (words.NOT_A_BANK if has_options or ending not in (".yaml", ".yml") else None)


def _warnings(entries: list[Entry]) -> tuple[Fault, ...]:
    def lists_spellings(question: Question) -> bool:
        key: Any = question.key
        return question.kind == "blank" and not question.blanks and len(key) > 1

    gaps = {entry.line: gaps_in(entry.question) for entry in entries if lists_spellings(entry.question)}
    found = [Fault(line, Msg(words.GAPS_WARNING, gaps=count)) for line, count in gaps.items() if count > 1]
    assumed = {entry.line: problem_of(entry.question).assumed() for entry in entries if "code" in entry.question.inputs}
    return (*found, *(Fault(line, message) for line, message in assumed.items() if message))


def _read(root: Node | None, name: str, faults: Faults) -> tuple[Bilingual | None, list[Entry]]:
    header, questions = EntryReader(root or Node(1), faults), root
    if root and root.mapping:
        found = fields(root, faults)
        if "kind" in found and "questions" not in found:
            raise Refusal(root.line, words.NO_QUESTIONS)
        header.values = known_fields(found, FILE_KEYS, faults)
        questions = header.values.get("questions")
    version = header.param(Param("version", "integer", least=1)) or VERSION
    if version > VERSION:
        faults.clear()
        raise Refusal(header.values["version"].line, words.NEWER, version=version, known=VERSION)
    title = header.get("title", lambda node: bilingual(node, "title"))
    base = header.param(BASE)
    if questions is None or questions.mapping or not questions.items:
        if not faults or (questions and questions.mapping):
            faults.add(questions.line if questions else 1, words.NO_QUESTIONS)
        return title, []
    entries, ids, total = [], dict[str, int](), 0
    for node in questions.items:
        reader = EntryReader(node, faults)
        entry = reader.read(name, base and int(base))
        if reader.id:
            if reader.id in ids:
                faults.add(reader.values["id"].line, words.REPEATED_ID, id=reader.id[:40], first=ids[reader.id])
            ids.setdefault(reader.id, reader.values["id"].line)
        if entry:
            entries.append(entry)
            total += entry.generate or 1
        if total > limits.BANK_QUESTIONS:
            raise Refusal(node.line, words.TOO_MANY, limit=limits.BANK_QUESTIONS)
    return title, entries


def _try_recipes(entries: list[Entry], faults: Faults) -> None:
    generator = Generator(Random(0))
    for entry in entries:
        made = 0
        while made < entry.generate and generator.fresh(entry.recipe("medium", 1)):
            made += 1
        if made < entry.generate:
            faults.add(entry.line, words.RECIPE_RUNS_OUT, made=made, wanted=entry.generate)
