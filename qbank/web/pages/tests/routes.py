"""The list of tests."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.jobs.setting.manage import count_tests, latest_tests
from qbank.web.base.access import STAFF, allow
from qbank.web.base.context import stored_test, workspace
from qbank.web.base.menus import add_to_menu, links
from qbank.web.base.paging import PAGE_SIZE, Page, page_start

pages = Blueprint("tests", __name__, url_prefix="/tests")
_AREAS = ("making", "draft", "outcomes", "grading", "marking", "keys", "results", "sitting")
add_to_menu(pages, 20, "Tests", "tests.index", "paper", also=_AREAS)


@pages.get("/")
@allow(*STAFF)
def index() -> ResponseReturnValue:
    """List the tests that match the search, newest first."""
    search = request.args.get("search", "").strip()
    total = count_tests(workspace(), search=search)
    start = page_start(total)
    tests = latest_tests(workspace(), search=search, skip=start, limit=PAGE_SIZE)
    page = Page(tests, start, PAGE_SIZE, total)
    return render_template("tests/index.html", page=page, search=search)


@pages.get("/<name>/")
@allow(*STAFF)
def show(name: str) -> ResponseReturnValue:
    """Open the first of a test's tabs that the visitor may see."""
    test, tabs = stored_test(name), links("test_tabs") or abort(403)
    return redirect(url_for(tabs[0].endpoint, name=test.name, done=request.args.get("done")))
