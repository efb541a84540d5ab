import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.support import serving

BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
"""The first has the same engine with no window around it, and does half the work."""


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        pytest.skip("needs Chromium on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def script():
    return True


@pytest.fixture
def prefix():
    return ""


@pytest.fixture
def page(browser, sqlite_url, script, prefix):
    """On a server of its own. It fails the test if a page asks for anything from elsewhere, or its script fails."""
    options = {"java_script_enabled": script, "viewport": {"width": 1366, "height": 768}}
    with (
        serving(sqlite_url, root_path=prefix) as server,
        browser.new_context(base_url=str(server.base_url), **options) as context,
    ):
        context.set_default_timeout(15_000)
        asked, failures = [], []
        context.on("weberror", lambda failure: failures.append(failure.error))
        context.on("request", lambda request: asked.append(request.url))
        yield context.new_page()
        assert [url for url in asked if not url.startswith((str(server.base_url), "data:"))] == []
        assert failures == []
