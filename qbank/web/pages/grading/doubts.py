"""Settling doubts, each beside its cell or the cut-out of its bubbles."""

from flask import flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from qbank.jobs.marking.doubts import settle_doubt
from qbank.jobs.marking.history import SheetVersion, sheets_of
from qbank.jobs.scanning.open_doubts import OpenDoubt
from qbank.web.base.access import STAFF, allow
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.paging import address_with, paged
from qbank.web.base.tasks import start_task
from qbank.web.pages.grading import work
from qbank.web.pages.grading.frame import doubts_of, pages, render_under_grade

_PAGE_SIZE = 10


def _settle(name: str, doubt: OpenDoubt, form: Form) -> ResponseReturnValue:
    """Carry out what the teacher decided about one doubt, and go to the next."""
    act, by = form.raw("act"), signed_in().name
    if doubt.kind in ("roll", "side", "page"):
        if act != "leave out" and not form.text("roll"):
            raise Invalid("Give the roll that is on the sheet.", field="roll")
        here = url_for("grading.doubts", name=name)
        return start_task(
            f"Grading the scans of {name}",
            work.settle_scan,
            then=here,
            back=here,
            name=name,
            row=doubt.id,
            seen=form.raw("seen"),
            roll=None if act == "leave out" else form.text("roll"),
            by=by,
        )
    if doubt.kind in ("answer", "set") and not act and not form.text("value"):
        raise Invalid(f"Give the {doubt.kind} that is on the sheet.", field="value")
    settle_doubt(
        workspace(),
        name,
        doubt.id,
        value="" if act == "blank" else form.text("value"),
        sheet=form.whole_number("sheet", high=10**18),
        roll=form.text("roll") or None,
        withdraw=act == "withdraw",
        by=by,
    )
    flash(f"Saved for roll {doubt.roll[:50]}." if doubt.roll else "Dismissed.")
    return redirect(address_with(at=form.raw("at"), done=None))


def _sheets_in_question(name: str, doubt: OpenDoubt) -> list[SheetVersion]:
    versions = sheets_of(workspace(), name, doubt.roll) if doubt.kind == "sheet" else []
    return [version for version in versions if version.state in ("counts", "waiting")]


@pages.route("/doubts", methods=["GET", "POST"])
@allow(*STAFF)
def doubts(name: str) -> ResponseReturnValue:
    """Show a test's open doubts, and take the decision on one."""
    test = stored_test(name)
    found, forms = doubts_of(test), {}
    if request.method == "POST":
        doubt = next((one for one in found if one.id == request.form.get("form")), None)
        if doubt is None:
            flash(
                "Someone has settled or changed that doubt meanwhile. Yours was not saved.", "warn"
            )
            return redirect(address_with(done=None))
        form = forms[doubt.id] = Form(doubt.id)
        with form.catching_errors(use="roll"):
            return _settle(test.name, doubt, form)
    page = paged(found, _PAGE_SIZE)
    shown = [
        (
            doubt,
            forms.get(doubt.id) or Form(doubt.id, roll=doubt.roll * ("?" not in doubt.roll)),
            _sheets_in_question(test.name, doubt),
        )
        for doubt in page.rows
    ]
    at = min(request.args.get("at", 0, type=int), len(shown) - 1)
    return render_under_grade(
        "grading/doubts.html", test, doubts=found, page=page, shown=shown, at=at
    )
