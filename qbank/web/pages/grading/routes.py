"""The Grade tab: sending files, seeing how they were read, and making them count."""

from collections.abc import Iterator
from typing import Any

from flask import abort, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response

from graders.plural import counted
from graders.sheets.captions import KEY_ROW_DIFFERS
from qbank.jobs.marking.doubts import waiting_by_test
from qbank.jobs.marking.results import results_page
from qbank.web.base.access import STAFF, allow, may_open
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import Waiting, add_test_tab, add_waiting
from qbank.web.base.paging import paged
from qbank.web.base.tasks import start_task
from qbank.web.base.transfers import save_upload
from qbank.web.pages.grading import doubts, grid, work
from qbank.web.pages.grading.frame import may_see_keys, pages, render_under_grade

__all__ = ["doubts", "grid", "pages"]  # Importing the first two adds their routes.

add_test_tab(pages, 30, "Grade", "grading.index")

_MOST_WAITING_SHOWN = 8
_COLUMN_FIELDS = ("roll", "name", "set", "answers", "worksheet", "encoding")


def _list_waiting_work() -> Iterator[Waiting]:
    """Yield the home page's reminders of doubts to settle and answers to mark."""
    counts = [(name, own) for name, own in waiting_by_test(workspace()).items() if own != (0, 0)]
    for name, own in counts[:_MOST_WAITING_SHOWN]:
        to_mark, open_doubts = own or (0, 0)
        if own is None:
            yield Waiting(f"{name}: new sheets are in", "Look", url_for("grading.index", name=name))
        if open_doubts:
            yield Waiting(
                f"{name}: doubts to settle", "Settle", url_for("grading.doubts", name=name)
            )
        if to_mark and may_open("marking.index"):
            text = f"{name}: {counted(to_mark, 'written answer')} to mark"
            yield Waiting(text, "Mark", url_for("marking.index", name=name))


add_waiting(pages, _list_waiting_work)


def _read_files(
    name: str, token: str, choices: dict[str, Any], back: str | None = None
) -> Response:
    then = url_for("grading.preview", name=name, token=token)
    arguments: dict[str, Any] = {"name": name, "token": token, "choices": choices}
    return start_task(
        f"Reading files for {name}", work.read_upload, then=then, back=back, **arguments
    )


@pages.route("", methods=["GET", "POST"])
@allow(*STAFF, megabytes=500)
def index(name: str) -> ResponseReturnValue:
    """Show a test's grading page, and take uploaded answers or a roster."""
    test, form, roster_form = stored_test(name), Form(), Form("roster")
    if form.submitted:
        with form.catching_errors():
            choices = {"blank": form.text("blank"), "roll_prefix": form.text("roll_prefix")}
            token = save_upload("files").token
            return _read_files(test.name, token, {**choices, "columns": {}, "left_out": []})
    if roster_form.submitted:
        if not may_see_keys():
            abort(403)
        with roster_form.catching_errors():
            title, token = f"Reading the roster of {test.name}", save_upload("roster").token
            then = url_for("grading.index", name=test.name)
            return start_task(title, work.enrol_class, then=then, name=test.name, token=token)
    statuses = results_page(workspace(), test.name, size=1).statuses
    return render_under_grade(
        "grading/index.html", test, form=form, roster_form=roster_form, statuses=statuses
    )


@pages.route("/files/<token>", methods=["GET", "POST"])
@allow(*STAFF)
def preview(name: str, token: str) -> ResponseReturnValue:
    """Show what uploaded files would change, and grade them once that is confirmed."""
    test = stored_test(name)
    seen = work.load_preview(workspace(), test.name, token)
    here = url_for("grading.preview", name=test.name, token=token)
    if request.method == "POST" and "leave_out" in request.form:
        left_out = [*seen["choices"]["left_out"], request.form["leave_out"]]
        return _read_files(test.name, token, {**seen["choices"], "left_out": left_out}, here)
    if request.method == "POST" and "again" in request.form:
        return _read_files(test.name, token, seen["choices"], here)
    if request.method == "POST":
        return start_task(
            f"Grading {test.name}",
            work.take_upload,
            then=url_for("grading.index", name=test.name),
            back=here,
            name=test.name,
            token=token,
            by=signed_in().name,
        )
    if not may_see_keys():  # Otherwise a few files with made-up key rows would spell out the key.
        for file in seen["files"]:
            file["problems"] = [each for each in file["problems"] if KEY_ROW_DIFFERS not in each]
    return render_under_grade(
        "grading/preview.html",
        test,
        seen=seen,
        token=token,
        files=paged(seen["files"], 10),
        scans=paged(seen["scans"]),
        show_totals=may_see_keys(),
    )


@pages.route("/files/<token>/<int:number>", methods=["GET", "POST"])
@allow(*STAFF)
def columns(name: str, token: str, number: int) -> ResponseReturnValue:
    """Let the teacher say what each column of an uploaded file holds."""
    test = stored_test(name)
    seen = work.load_preview(workspace(), test.name, token)
    file = next((one for one in seen["files"] if one["number"] == number), None) or abort(404)
    choices = seen["choices"]
    form = Form(**choices["columns"].get(file["name"], {}))
    if form.submitted:
        named = {field: form.text(field) for field in _COLUMN_FIELDS if form.text(field)}
        changed = {**choices, "columns": {**choices["columns"], file["name"]: named}}
        return _read_files(test.name, token, changed)
    return render_under_grade("grading/columns.html", test, form=form, file=file, token=token)
