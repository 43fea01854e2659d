"""Where banks live: the built-in ones, and those installed in the data folder."""

from functools import cache, lru_cache
from pathlib import Path

from quizzer.banks.loader import load, parse, read_bytes
from quizzer.banks.model import Bank, BrokenBank
from quizzer.errors import QuizzerError
from quizzer.files import data_folder, whole_file
from quizzer.locales import Msg
from quizzer.questions.inputs import nearest

BUILTIN = "builtin"
"""The name of all the built-in banks together. Their ids share it, so a question may move between the files."""


def _banks_in(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.yaml"), key=lambda path: path.name)}


def builtin_paths() -> dict[str, Path]:
    package = Path(__file__).parent.parent
    return _banks_in(package / "question_bank") or _banks_in(package.parent / "question_bank")  # wheel, checkout


def installed_paths() -> dict[str, Path]:
    return _banks_in(data_folder() / "banks")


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
            notes.append(Msg("banks.skipped", name=name, path=path))
    return banks


def everything(notes: list[Msg]) -> list[Bank]:
    return [*builtin().values(), *installed(notes).values()]


def find(reference: str) -> list[Bank]:
    """A file, or else an installed or built-in bank by name."""
    path, known = Path(reference), installed_paths()
    if path.exists() and not path.is_dir():
        return [_sound(load(path))]
    if reference in known:
        return [_sound(load(known[reference]))]
    if reference == BUILTIN or reference in builtin_paths():
        return [bank for name, bank in builtin().items() if reference in (BUILTIN, name)]
    raise QuizzerError("banks.not-found", name=reference, mend=nearest(reference, [*known, BUILTIN, *builtin_paths()]))


def add(path: Path, force: bool) -> Bank:
    data = read_bytes(path)
    if path.stem == BUILTIN:
        raise QuizzerError("banks.reserved", name=BUILTIN)
    bank = _sound(parse(data, path.stem, str(path), thorough=True))
    target = data_folder() / "banks" / f"{bank.name}.yaml"
    if target.exists() and not force:
        raise QuizzerError("banks.already-installed", name=bank.name)
    target.parent.mkdir(parents=True, exist_ok=True)
    with whole_file(target, force=True) as stream:
        stream.write(data)
    return bank


def remove(name: str) -> None:
    known = installed_paths()
    name = name if name in known else name.removesuffix(".yaml")
    if name not in known:
        raise QuizzerError("banks.not-installed", name=name)
    known[name].unlink()
