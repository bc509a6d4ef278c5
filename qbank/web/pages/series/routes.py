"""The list of series, and each one's standings, progress, tests and cards."""

from typing import Any

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from graders.sheets import read_roster
from qbank.jobs.outcomes.mapping import has_course
from qbank.jobs.series import overview
from qbank.jobs.series.manage import (
    create_series,
    find_series,
    free_tests,
    remove_series,
    version_of_series,
)
from qbank.store import tasks
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu
from qbank.web.base.paging import address_with, paged
from qbank.web.base.tasks import own_task, start_task
from qbank.web.base.transfers import has_upload, save_upload
from qbank.web.pages.results.kept import current_files, current_summary
from qbank.web.pages.series import roster, work
from qbank.web.pages.series.frame import matching_people, pages, stored_series

__all__ = ["pages", "roster"]  # Importing `roster` adds its routes.

add_to_menu(pages, 40, "Series", "series.index", "chart")

_RESULTS_WORKED_OUT_AT_ONCE = 300


def _summary(name: str, part: str) -> Any:
    return current_summary(
        lambda: overview.read_overview(workspace(), name, part),
        work.work_out,
        name,
        f"Working out the standings of {name}",
        quick_up_to=_RESULTS_WORKED_OUT_AT_ONCE,
    )


@pages.route("/", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def index() -> ResponseReturnValue:
    """List the series, and make a new one when the form is sent."""
    form = Form()
    if form.submitted:
        with form.catching_errors():
            listed = read_roster(save_upload("roster").files[0]) if has_upload("roster") else None
            made = create_series(
                workspace(), form.text("name"), listed.candidates if listed else ()
            )
            flash(f"The series is made. {listed.how if listed else ''}")
            return redirect(url_for("series.members", name=made.name))
    return render_template(
        "series/index.html", form=form, page=paged(find_series(workspace())[::-1])
    )


@pages.get("/<name>/")
@allow(*TEACHERS)
def standings(name: str) -> ResponseReturnValue:
    """Show a page of a series' standings."""
    series = stored_series(name)
    table = _summary(series.name, overview.STANDINGS)
    page, form = paged(matching_people(table["rows"]), 50), Form(**request.args.to_dict())
    return render_template(
        "series/standings.html", series=series, table=table, page=page, form=form
    )


@pages.get("/<name>/progress")
@allow(*TEACHERS)
def progress(name: str) -> ResponseReturnValue:
    """Show how the class has done from test to test in a series."""
    series = stored_series(name)
    report = _summary(series.name, overview.REPORT)
    return render_template(
        "series/progress.html", series=series, report=report, page=paged(report["tests"][::-1])
    )


@pages.route("/<name>/candidate", methods=["GET", "POST"])
@allow(*TEACHERS)
def candidate(name: str) -> ResponseReturnValue:
    """Show one candidate's progress in a series, and print the card on request."""
    series, roll, here = stored_series(name), request.args.get("roll", ""), address_with(done=None)
    if request.method == "POST":
        title = f"Printing the progress card of {roll[:50]}"
        return start_task(title, work.make_card, then=here, back=here, name=series.name, roll=roll)
    card = _summary(series.name, overview.card_part(roll))
    return render_template(
        "series/candidate.html",
        series=series,
        roll=roll,
        card=card,
        page=paged(card["attempts"][::-1] if card else []),
        ready=current_files(series.name, overview.series_stamp(workspace(), series.name)),
    )


@pages.route("/<name>/tests", methods=["GET", "POST"])
@allow(*TEACHERS)
def tests(name: str) -> ResponseReturnValue:
    """List a series' tests, add or remove one, and set how many of the best count."""
    series, here = stored_series(name), address_with(done=None, retry=None)
    adding, counting = Form("add"), Form("best", best=series.best or None)

    def change(
        version: str | None = None, back: str | None = None, **wish: Any
    ) -> ResponseReturnValue:
        arguments: dict[str, Any] = {"name": series.name, "wish": wish, "version": version}
        return start_task(f"Changing {series.name}", work.change, then=here, back=back, **arguments)

    if adding.submitted:
        with adding.catching_errors():
            if not adding.raw("add"):
                raise Invalid("Choose a test.", field="add")
            return change(add=[adding.raw("add")])
    elif counting.submitted:
        with counting.catching_errors():
            return change(
                counting.raw("version"), best=counting.whole_number("best", 0, 10_000) or 0
            )
    elif request.method == "POST":
        return change(back=here, remove=[request.form["remove"]])
    return render_template(
        "series/tests.html",
        series=series,
        adding=adding,
        counting=counting,
        version=version_of_series(series),
        free=free_tests(workspace()),
        page=paged(series.tests[::-1]),
    )


@pages.post("/<name>/delete")
@allow(*TEACHERS)
def delete(name: str) -> ResponseReturnValue:
    """Delete a series, and keep its tests."""
    flash(f"The series {remove_series(workspace(), name).name} is deleted. Its tests remain.")
    return redirect(url_for("series.index"))


@pages.route("/<name>/cards", methods=["GET", "POST"])
@allow(*TEACHERS)
def downloads(name: str) -> ResponseReturnValue:
    """List a series' files, and prepare the kind that is asked for."""
    series, form = stored_series(name), Form()
    if form.submitted:
        title, here = f"Preparing the files of {series.name}", address_with(done=None, retry=None)
        return start_task(
            title, work.make_files, then=here, name=series.name, kind=form.raw("kind")
        )
    ready = current_files(series.name, overview.series_stamp(workspace(), series.name))
    has_outcomes = has_course(workspace(), (test.name for test in series.tests))
    return render_template(
        "series/downloads.html", series=series, form=form, ready=ready, has_outcomes=has_outcomes
    )


@pages.route("/<name>/mail", methods=["GET", "POST"])
@allow(*TEACHERS)
def mail(name: str) -> ResponseReturnValue:
    """Check the addresses or mail the progress cards, and show how each letter fared."""
    series, form = stored_series(name), Form()
    if form.submitted:
        send, then = form.ticked("send"), url_for("series.mail", name=series.name, run="TASK")
        title = f"{'Mailing' if send else 'Checking the addresses of'} {series.name}"
        return start_task(title, work.mail, then=then, name=series.name, send=send)
    task = own_task(request.args.get("run", ""))
    ours = task and task.state == tasks.DONE and task.request["endpoint"] == "series.mail"
    run = task.outcome["data"] if task and ours else None
    page = paged(run["letters"] if run else [], 50)
    return render_template("series/mail.html", series=series, form=form, run=run, page=page)
