"""Typing answers, or an examiner's marks, into a grid. See static/grid.js."""

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest

from graders.errors import Invalid
from qbank.jobs.marking.grid import add_candidate, enter_cells, read_grid
from qbank.jobs.marking.results import results_page
from qbank.web.base.access import STAFF, allow
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.paging import Page, page_number, page_start
from qbank.web.pages.grading.frame import pages, render_under_grade

_PAGE_SIZE = 20


def _show_grid(name: str, *, marks: bool) -> ResponseReturnValue:
    test, form = stored_test(name), Form()
    if form.submitted:
        with form.catching_errors():
            if not form.text("roll"):
                raise Invalid("Give the roll that is on the sheet.", field="roll")
            who = {"candidate": form.text("candidate"), "set": form.text("set")}
            roll = add_candidate(
                workspace(), test.name, form.text("roll"), **who, by=signed_in().name
            )
            return redirect(url_for(str(request.endpoint), name=test.name, roll=roll))
    only = request.args.get("roll")
    found = results_page(
        workspace(),
        test.name,
        page=page_number(),
        size=_PAGE_SIZE,
        order="roll",
        roll=only,
        nearest=True,
    )
    page = Page(found.results, page_start(found.matching, _PAGE_SIZE), _PAGE_SIZE, found.matching)
    grid = read_grid(workspace(), test.name, page.rows, marks=marks)
    return render_under_grade(
        "grading/grid.html", test, form=form, page=page, grid=grid, marks=marks, only=only
    )


@pages.route("/answers", methods=["GET", "POST"])
@allow(*STAFF)
def answers(name: str) -> ResponseReturnValue:
    """Show the grid in which candidates' answers are typed."""
    return _show_grid(name, marks=False)


@pages.route("/marks", methods=["GET", "POST"])
@allow(*STAFF)
def marks(name: str) -> ResponseReturnValue:
    """Show the grid in which an examiner's marks are typed."""
    return _show_grid(name, marks=True)


@pages.post("/cells")
@allow(*STAFF)
def save_cells(name: str) -> ResponseReturnValue:
    """Save the cells typed in one row of a grid, and answer with those in doubt."""
    match request.get_json():
        case {"roll": str(roll), "cells": dict(cells), "seen": dict(seen)} if all(
            isinstance(text, str) for text in (*cells.values(), *seen.values())
        ):
            doubted = enter_cells(workspace(), name, roll, cells, seen=seen, by=signed_in().name)
            return {"doubted": doubted}
    raise BadRequest
