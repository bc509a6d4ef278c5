"""A series' roster and its batches."""

from collections import Counter
from typing import Any

from flask import abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Conflict, Invalid
from graders.sheets.identity import roll_fault
from qbank.jobs.series.manage import preview_roster, version_of_series
from qbank.jobs.series.roster import read_corrections
from qbank.store.series import MemberFinder, Series
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import workspace
from qbank.web.base.forms import Form
from qbank.web.base.paging import paged
from qbank.web.base.tasks import start_task
from qbank.web.base.transfers import save_upload
from qbank.web.pages.series import work
from qbank.web.pages.series.frame import matching_people, pages, stored_series


def _store(
    series: Series, form: Form, wish: dict[str, Any], token: str = ""
) -> ResponseReturnValue:
    """Start the task that changes a series' roster."""
    return start_task(
        f"Changing the roster of {series.name}",
        work.change,
        then=url_for("series.members", name=series.name),
        name=series.name,
        wish=wish,
        version=form.raw("version"),
        token=token,
    )


def _wish_for_ticked(form: Form) -> dict[str, Any]:
    if not (rolls := form.all("rolls")):
        raise Invalid("Tick the candidates first.")
    if form.raw("act") == "leave":
        return {"leave": rolls}
    if not form.text("to_batch"):
        raise Invalid("Name a batch. A new name makes a new batch.", field="to_batch")
    return {"people": [{"roll": roll, "batch": form.text("to_batch")} for roll in rolls]}


@pages.route("/<name>/roster", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def members(name: str) -> ResponseReturnValue:
    """Show a series' roster, and take an uploaded roster or changes to ticked members."""
    series, sending, ticked = stored_series(name), Form("file", scope="some"), Form("ticked")
    if sending.submitted:
        with sending.catching_errors():
            token, scope = save_upload("roster").token, sending.raw("scope")
            return redirect(
                url_for("series.roster_file", name=series.name, token=token, scope=scope)
            )
    if ticked.submitted:
        with ticked.catching_errors():
            return _store(series, ticked, _wish_for_ticked(ticked))
    return render_template(
        "series/roster.html",
        series=series,
        sending=sending,
        ticked=ticked,
        search=Form("search", **request.args.to_dict()),
        version=version_of_series(series),
        sizes=Counter(member.batch for member in series.members_of(())),
        page=paged(matching_people(map(vars, series.members)), 50),
    )


@pages.route("/<name>/roster/files/<token>", methods=["GET", "POST"])
@allow(*TEACHERS)
def roster_file(name: str, token: str) -> ResponseReturnValue:
    """Show who would join, leave or move, and then store that."""
    series, form, change = stored_series(name), Form(), None
    with form.catching_errors():
        wish = {
            "whole": request.args.get("scope") == "whole",
            "corrections": read_corrections(
                filter(str.strip, form.text("correct_roll").splitlines())
            ),
            "leave": [roll.strip() for roll in form.text("leave").splitlines() if roll.strip()],
        }
        change = preview_roster(workspace(), series.name, work.change_of(workspace(), wish, token))
        if form.submitted and form.raw("act") == "save":
            return _store(series, form, wish, token)
    return render_template(
        "series/roster_file.html",
        series=series,
        form=form,
        change=change,
        version=version_of_series(series),
    )


def _wish_for_one(series: Series, form: Form, old_roll: str | None) -> dict[str, Any]:
    person = {
        field: " ".join(form.raw(field).split()) for field in ("roll", "name", "batch", "email")
    }
    if fault := roll_fault(person["roll"]):
        raise Invalid(f"This cannot be a roll: {fault}.", field="roll")
    other = MemberFinder(series.members).find(person["roll"])
    if other and other.roll != old_roll:
        raise Conflict(f"{other.name or 'Another candidate'} has or had this roll.", field="roll")
    corrections = {old_roll: person["roll"]} if old_roll else {}
    leave = [old_roll] if old_roll and form.ticked("left") else []
    return {"people": [person], "corrections": corrections, "leave": leave, "exact": True}


@pages.route("/<name>/roster/candidate", methods=["GET", "POST"])
@allow(*TEACHERS)
def member(name: str) -> ResponseReturnValue:
    """Add a candidate, or change the one whom ?roll= names."""
    series, roll = stored_series(name), request.args.get("roll")
    old = None if roll is None else MemberFinder(series.members).find(roll) or abort(404)
    form = Form(**vars(old)) if old else Form()
    if form.submitted:
        with form.catching_errors():
            return _store(series, form, _wish_for_one(series, form, old.roll if old else None))
    return render_template(
        "series/member.html", series=series, form=form, old=old, version=version_of_series(series)
    )
