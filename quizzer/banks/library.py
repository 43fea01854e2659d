"""Finding, installing and removing banks."""

import os
from functools import cache, lru_cache
from pathlib import Path

from quizzer.banks import words
from quizzer.banks.folders import builtin_paths, installed_paths
from quizzer.banks.loader import load, parse
from quizzer.banks.model import Bank, BrokenBank
from quizzer.documents.source import read_bytes
from quizzer.errors import QuizzerError
from quizzer.files import as_on_disk, data_folder, save, typed_paths
from quizzer.language import Msg
from quizzer.questions.inputs import nearest

BUILTIN = "builtin"
"""The name of all the built-in banks together. Their ids share it, so a question may move between the files."""


def _sound(bank: Bank) -> Bank:
    if bank.faults:
        raise BrokenBank(bank)
    return bank


@cache
def builtin() -> dict[str, Bank]:
    return {name: _sound(load(path, BUILTIN)) for name, path in builtin_paths().items()}


_parsed = lru_cache(maxsize=16)(parse)  # the notebook asks again at every key


def installed(notes: list[Msg]) -> dict[str, Bank]:
    """A broken bank is noted and left out, and the rest are used."""
    banks = {}
    for name, path in installed_paths().items():
        try:
            banks[name] = _sound(_parsed(read_bytes(path), name, str(path)))
        except QuizzerError:
            notes.append(Msg(words.SKIPPED, name=name, path=path))
    return banks


def everything(notes: list[Msg]) -> list[Bank]:
    return [*builtin().values(), *installed(notes).values()]


def installed_path(name: str) -> Path | None:
    """The name may be in another case wherever the system would open the file by it."""
    known = installed_paths()
    return known.get(name) or known.get(as_on_disk(_place(name)).stem if Path(name).name == name else "")


def _place(name: str) -> Path:
    return data_folder() / "banks" / f"{name}.yaml"


def opened(path: Path) -> Bank:
    """A bank that is not installed. Its questions say where it is, so that a student's record can follow it."""
    path = as_on_disk(path)
    bank, place = _sound(_parsed(read_bytes(path), path.stem, str(path))), os.path.abspath(path)
    return bank._replace(entries=[one._replace(question=one.question._replace(path=place)) for one in bank.entries])


def find(reference: str) -> list[Bank]:
    """Files, or else an installed or built-in bank by name."""
    paths = typed_paths(reference)
    if files := [path for path in paths if os.path.exists(path) and not os.path.isdir(path)]:
        return [opened(path) for path in files]
    name = str(paths[0])
    if path := installed_path(name):
        return [_sound(load(path))]
    if name == BUILTIN or name in builtin_paths():
        return [bank for part, bank in builtin().items() if name in (BUILTIN, part)]
    mend = nearest(name, [*installed_paths(), BUILTIN, *builtin_paths()])
    raise QuizzerError(words.NOT_FOUND, name=reference, mend=mend)


def add(path: Path, force: bool) -> Bank:
    data, name = read_bytes(path), as_on_disk(path).stem
    if name == BUILTIN:
        raise QuizzerError(words.RESERVED, name=BUILTIN)
    installed = installed_path(name)
    target = installed or _place(name)
    bank = _sound(parse(data, target.stem, str(path), thorough=True))
    if installed and not force:
        raise QuizzerError(words.ALREADY_INSTALLED, name=bank.name)
    target.parent.mkdir(parents=True, exist_ok=True)
    save(target, data, force=True)
    return bank


def remove(name: str) -> None:
    path = installed_path(name) or installed_path(name.removesuffix(".yaml"))
    if path is None:
        raise QuizzerError(words.NOT_INSTALLED, name=name)
    path.unlink()
