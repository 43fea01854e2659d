from pathlib import Path

import pytest

from tests.export.samples import AWKWARD_BANK


@pytest.fixture
def export(cli):
    """Export to a file. awkward.yaml is there to be named as a bank."""
    Path("awkward.yaml").write_text(AWKWARD_BANK, "utf-8")

    def run(name, *words):
        done = cli("export", "--seed=1", "--force", "-o", name, *words)
        assert done.code == 0, done.err
        return Path(name)

    return run
