import json

import pytest

from tests.marking.sheets import PAPERS


@pytest.fixture
def marked(cli):
    def run(sheet, *more, papers=PAPERS):
        done = cli("mark", papers, sheet, "--json", *more)
        assert done.code < 2, done.err
        result = json.loads(done.out)
        assert done.code == bool(result["check"])
        return result

    return run
