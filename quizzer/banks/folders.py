"""Where banks live: the built-in ones, and those installed in the data folder."""

from pathlib import Path

from quizzer.files import data_folder


def _banks_in(folder: Path) -> dict[str, Path]:
    return {path.stem: path for path in sorted(folder.glob("*.yaml"), key=lambda path: path.name)}


def builtin_paths() -> dict[str, Path]:
    package = Path(__file__).parent.parent
    return _banks_in(package / "question_bank") or _banks_in(package.parent / "question_bank")  # wheel, checkout


def installed_paths() -> dict[str, Path]:
    return _banks_in(data_folder() / "banks")
