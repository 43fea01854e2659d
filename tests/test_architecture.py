import ast
import re
import subprocess
import sys
from importlib import import_module
from string import Formatter

from quizzer.kinds import GENERATED
from tests.support import ROOT

PACKAGE = ROOT / "quizzer"
LAYERS = [
    "locales",
    "limits",
    "errors",
    "files",
    "strings",
    "questions",
    "kinds",
    "banks",
    "study",
    "export",
    "tui",
    "cli",
]
TREES = {path.relative_to(PACKAGE): ast.parse(path.read_text("utf-8")) for path in sorted(PACKAGE.rglob("*.py"))}
WORDS = {
    f"{path.stem}.{key}": pair
    for path in (PACKAGE / "locales").glob("[!_]*.py")
    for key, pair in import_module(f"quizzer.locales.{path.stem}").WORDS.items()
}


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import | ast.ImportFrom):
            yield from (f"{getattr(node, 'module', '')}.{alias.name}".strip(".").split(".") for alias in node.names)


def strings(tree):
    return {node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)}


def test_imports_point_one_way():
    for path, tree in TREES.items():
        layer = path.parts[0].removesuffix(".py")
        for top, *rest in imports(tree) if layer in LAYERS else ():
            assert top not in ("textual", "rich") or layer == "tui", path
            if top == "quizzer" and rest[0] in LAYERS:
                assert LAYERS.index(rest[0]) <= LAYERS.index(layer), path


def test_no_screen_or_exporter_names_a_kind():
    also_words = {"next", "index"}  # a key's label, and what a statistic advises
    for path, tree in TREES.items():
        if path.parts[0] in ("tui", "export"):
            assert strings(tree).isdisjoint(set(GENERATED) - also_words), path
            assert not any(name[:2] == ["quizzer", "kinds"] and name[3:] for name in imports(tree)), path


def test_solve_loads_no_heavy_library():
    script = "import sys; from quizzer.cli import run; run(['solve', 'next', 'ab']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "quizzer.kinds.tables" in loaded
    assert {"textual", "yaml", "sqlite3", "docx", "fsrs", "quizzer.kinds.counts"}.isdisjoint(loaded)


def test_both_languages_have_the_same_fields():
    for key, (zh, en) in WORDS.items():
        assert (
            len({frozenset(field for _, field, _, _ in Formatter().parse(text) if field) for text in (zh, en)}) == 1
        ), key
        assert zh.replace("\u2003", " ").encode("gbk")


def test_every_key_in_the_code_has_wording():
    areas = "|".join({key.partition(".")[0] for key in WORDS})
    used = (text for path, tree in TREES.items() if path.parts[0] != "locales" for text in strings(tree))
    keys = {text for text in used if re.fullmatch(rf"({areas})\.[a-z0-9.-]*[a-z0-9]", text)}
    assert keys - WORDS.keys() == set()
