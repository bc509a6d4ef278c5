import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("qbank", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("qbank")


@pytest.fixture(scope="session")
def reference():
    """The folder of real keys, sheets and the catalogue, which is not part of the project."""
    folder = os.environ.get("QBANK_REFERENCE")
    if not folder:
        pytest.skip("QBANK_REFERENCE does not name the folder of reference data")
    return Path(folder).resolve()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder, as a new user has."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("QBANK_DB", raising=False)
    return tmp_path


@pytest.fixture(scope="session")
def browser():
    """One Chromium for all tests, since Playwright can be started only once in a thread."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()
