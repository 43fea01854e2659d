"""Full disks, kills and permissions, as a POSIX system stages them."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import COMMAND

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's limits, signals and terminals")


@pytest.mark.parametrize("name", ["q.apkg", "q.docx", "q.zip", "q.html", "q.json"])
def test_a_full_disk_gets_a_message_and_keeps_the_old_file(name):
    import resource

    Path(name).write_text("mine", "utf-8")
    done = subprocess.run(
        [*COMMAND, "export", "-n40", "--force", "-o", name],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )
    assert (done.returncode, done.stderr) == (2, f"Cannot write {name}: File too large.\n")
    assert os.listdir() == [name] and Path(name).read_text("utf-8") == "mine"


def test_anki_leaves_nothing_in_the_temporary_folder(tmp_path):
    Path("temporary").mkdir()
    subprocess.run(
        [*COMMAND, "export", "-o", "q.apkg"], env=os.environ | {"TMPDIR": f"{tmp_path}/temporary"}, check=True
    )
    assert os.listdir("temporary") == []


@pytest.mark.parametrize("signal", ["SIGKILL", "SIGTERM", "SIGHUP", "SIGINT"])
def test_an_interrupted_export_leaves_nothing(signal):
    script = f"""import os, signal
from quizzer.cli import run
from quizzer.export import to_json
to_json.describe = lambda *_, **__: os.kill(os.getpid(), signal.{signal})
raise SystemExit(run(["export", "-o", "q.json"]))"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).returncode
    assert os.listdir() == []


def test_a_replaced_file_is_synced_first_and_keeps_its_permissions(cli, monkeypatch):
    path, seen = Path("q.json"), []
    path.write_text("mine", "utf-8")
    path.chmod(0o600)
    monkeypatch.setattr(os, "fsync", lambda number: seen.append((path.read_text("utf-8"), os.fstat(number).st_size)))
    assert cli("export", "-o", path, "--force").code == 0
    assert seen == [("mine", path.stat().st_size)] and path.stat().st_mode & 0o777 == 0o600


def test_the_screen_is_drawn_when_errors_go_to_a_log():
    from tests.benchmarks.run import terminal

    with terminal("sh", "-c", f"exec '{sys.executable}' -m quizzer practice 2>log") as wait:
        wait("submit")
    assert Path("log").read_text("utf-8") == ""
