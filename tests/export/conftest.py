import json
from pathlib import Path

import pytest

from tests.export.samples import AWKWARD_BANK
from tests.export.test_consumers import module
from tests.support import program


@pytest.fixture
def export(cli):
    """Export to a file. awkward.yaml is there to be named as a bank."""
    Path("awkward.yaml").write_text(AWKWARD_BANK, "utf-8")

    def run(name, *words):
        done = cli("export", "--seed=1", "--force", "-o", name, *words)
        assert done.code == 0, done.err
        return Path(name)

    return run


@pytest.fixture(scope="module")
def browser():
    with module("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium", "chromium-browser", "google-chrome"))


@pytest.fixture
def opened(browser, export):
    errors, contexts = [], []

    def run(*words, scripts=True):
        path = export("page.html", "--format=web", "-o", "page.json", *words)
        contexts.append(
            browser.new_context(viewport={"width": 360, "height": 700}, offline=True, java_script_enabled=scripts)
        )
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("request", lambda request: request.url.startswith("file:") or errors.append(request))
        page.goto(path.resolve().as_uri())
        return page, json.loads(Path("page.json").read_text("utf-8"))["questions"]

    yield run
    for context in contexts:
        context.close()
    assert not errors
