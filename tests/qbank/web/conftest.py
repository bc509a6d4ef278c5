import pytest

from tests.engines import hide_engines
from tests.web import DESKTOP, PASSWORD, Server, Site, add_staff


@pytest.fixture
def site(tmp_path, monkeypatch):
    """An app with an owner, a teacher and a clerk. Pages are printed as HTML, which is quick."""
    monkeypatch.delenv("QBANK_DB", raising=False)
    hide_engines(monkeypatch)
    return Site(tmp_path)


@pytest.fixture(scope="package")
def server(tmp_path_factory):
    """One real server for all browser tests, so each must use names of its own."""
    running = Server(tmp_path_factory.mktemp("served"))
    add_staff(running.workspace)
    yield running
    running.stop()


@pytest.fixture
def visit(browser, request):
    """Opens a page in a new browser, signed in with a role. A console error fails the test.

    A test that provokes an error on purpose takes it out of `visit.faults`.
    """
    contexts, faults = [], []

    def visit(role=None, path="/", *, at=None, **device):
        address = (at or request.getfixturevalue("server")).address
        contexts.append(browser.new_context(base_url=address, **{"viewport": DESKTOP, **device}))
        contexts[-1].set_default_timeout(90_000)
        page = contexts[-1].new_page()
        own = (address, "data:", "blob:")
        page.on("pageerror", faults.append)
        page.on("console", lambda said: said.type == "error" and faults.append(said.text))
        page.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
        page.goto(path)
        if role:
            page.get_by_label("User name").fill(role)
            page.get_by_label("Password").fill(PASSWORD)
            page.get_by_role("button", name="Sign in").click()
            page.get_by_role("button", name="Sign out").wait_for()
        return page

    visit.faults = faults
    yield visit
    for context in contexts:
        context.close()
    assert not faults
