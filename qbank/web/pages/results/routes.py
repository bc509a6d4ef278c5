"""The Results tab."""

from pathlib import Path
from typing import Literal

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from qbank.jobs.marking.history import (
    choose_sheet,
    count_events,
    read_events,
    sheets_of,
    version_of_sheets,
)
from qbank.jobs.marking.results import candidate_result, results_page, results_stamp
from qbank.jobs.reporting import spelling
from qbank.jobs.reporting.cards import card_line
from qbank.jobs.reporting.overview import read_class_report
from qbank.store import tasks
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_test_tab
from qbank.web.base.paging import PAGE_SIZE, Page, address_with, page_number, page_start
from qbank.web.base.tasks import own_task, start_task
from qbank.web.base.transfers import send_one_of, send_zip
from qbank.web.pages.results import plots, work
from qbank.web.pages.results.kept import current_files, current_summary

pages = Blueprint("results", __name__)
add_test_tab(pages, 40, "Results", "results.ranks")
pages.add_app_template_filter(spelling.number, "figure")
pages.add_app_template_filter(spelling.percent)
pages.add_app_template_filter(plots.format_briefly, "brief")
pages.add_app_template_filter(lambda value: (value, value), "pair")
pages.add_app_template_global(plots.axis_across)
pages.add_app_template_global(plots.axis_up)

_ORDERS: dict[str, Literal["rank", "roll", "name"]] = {"roll": "roll", "name": "name"}
_RANKS_ON_A_PAGE = 50
_SHEETS_ANALYSED_AT_ONCE = 100


@pages.get("/tests/<name>/results")
@allow(*TEACHERS)
def ranks(name: str) -> ResponseReturnValue:
    """Show a page of the rank list, searched and ordered as asked."""
    test, form = stored_test(name), Form(**request.args.to_dict())
    found = results_page(
        workspace(),
        test.name,
        page=page_number(),
        size=_RANKS_ON_A_PAGE,
        nearest=True,
        order=_ORDERS.get(form.raw("order"), "rank"),
        search=form.text("search"),
        batch=form.raw("batch") or None,
    )
    start = page_start(found.matching, _RANKS_ON_A_PAGE)
    page = Page(found.results, start, _RANKS_ON_A_PAGE, found.matching)
    return render_template("results/ranks.html", test=test, form=form, found=found, page=page)


@pages.get("/tests/<name>/results/report")
@allow(*TEACHERS)
def report(name: str) -> ResponseReturnValue:
    """Show the class report of a test."""
    test = stored_test(name)
    figures = current_summary(
        lambda: read_class_report(workspace(), test.name),
        work.analyse,
        test.name,
        f"Analysing {test.name}",
        quick_up_to=_SHEETS_ANALYSED_AT_ONCE,
    )
    return render_template("results/report.html", test=test, report=figures)


@pages.route("/tests/<name>/results/candidate", methods=["GET", "POST"])
@allow(*TEACHERS)
def candidate(name: str) -> ResponseReturnValue:
    """Show one candidate's marks and sheet history, and print the score card on request."""
    test, roll, here = stored_test(name), request.args.get("roll", ""), address_with(done=None)
    if request.method == "POST" and "print" in request.form:
        title = f"Printing the score card of {roll[:50]}"
        return start_task(title, work.make_card, then=here, back=here, name=test.name, roll=roll)
    if request.method == "POST":
        number, version = request.form.get("sheet", type=int), request.form.get("version", "")
        choose_sheet(workspace(), test.name, roll, number, version=version, by=signed_in().name)
        flash("That sheet now counts." if number else "The sheet is withdrawn.")
        return redirect(here)
    history = sheets_of(workspace(), test.name, roll)
    everyone = results_page(workspace(), test.name, roll=roll)
    withdrawn = history and not everyone.results
    card = None if withdrawn else candidate_result(workspace(), test.name, roll)
    lines = [card_line(a.item, a.typed, a.mark, a.counted) for a in card.answers] if card else []
    return render_template(
        "results/candidate.html",
        test=test,
        roll=roll,
        card=card,
        everyone=everyone,
        lines=list(filter(None, lines)),
        history=history[::-1],
        seen=version_of_sheets(history),
        ready=current_files(test.name, results_stamp(workspace(), test.name)),
    )


def _marks(form: Form, field: str) -> float | None:
    try:
        return float(form.text(field)) if form.text(field) else None
    except ValueError:
        raise Invalid("Give a number, such as 28.6.", field=field) from None


@pages.route("/tests/<name>/results/downloads", methods=["GET", "POST"])
@allow(*TEACHERS)
def downloads(name: str) -> ResponseReturnValue:
    """List a test's result files, and prepare the kind that is asked for."""
    test, form = stored_test(name), Form()
    if form.submitted:
        with form.catching_errors():
            return start_task(
                f"Preparing the results of {test.name}",
                work.make_files,
                then=url_for("results.downloads", name=test.name),
                name=test.name,
                kind=form.raw("kind"),
                scale=[_marks(form, field) for field in ("qualifying_marks", "topper_marks")],
            )
    ready = current_files(test.name, results_stamp(workspace(), test.name))
    return render_template("results/downloads.html", test=test, form=form, ready=ready)


@pages.get("/printed/<task_id>/<file>")
@allow(*TEACHERS)
def printed_file(task_id: str, file: str) -> ResponseReturnValue:
    """Send one of the files that a task printed, or all its cards as a zip."""
    task = own_task(task_id) or abort(404)
    data = task.outcome["data"] if task.state == tasks.DONE else {}
    if file == "cards.zip" and (
        cards := [p for p in map(Path, data.get("cards", ())) if p.is_file()]
    ):
        return send_zip(cards, cards[0].parents[1], file)
    return send_one_of(map(Path, data.get("files", ())), file)


@pages.get("/tests/<name>/results/changes")
@allow(*TEACHERS)
def changes(name: str) -> ResponseReturnValue:
    """Show the history of changes to a test's answers and key."""
    test = stored_test(name)
    start = page_start(total := count_events(workspace(), test.name))
    events = read_events(workspace(), test.name, skip=start, limit=PAGE_SIZE)
    page = Page(events, start, PAGE_SIZE, total)
    return render_template("results/changes.html", test=test, page=page)
