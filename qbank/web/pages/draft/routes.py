"""Reading and changing a test's questions, downloading its files, and deleting it."""

from pathlib import Path
from typing import Any

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generators.papers.rewording import wording_of
from generators.question import Paper
from graders.errors import Invalid, NotFound
from graders.scoring import maximum_marks
from qbank.export.answers import format_key
from qbank.jobs.setting.downloads import list_downloads
from qbank.jobs.setting.manage import delete_with_files
from qbank.jobs.setting.revising import draft_version, find_question, find_set
from qbank.store import StoredTest
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.bank import collected
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_test_tab
from qbank.web.base.paging import PAGE_SIZE, paged
from qbank.web.base.tasks import start_task
from qbank.web.base.transfers import send_one_of, send_zip
from qbank.web.pages.draft import work

pages = Blueprint("draft", __name__, url_prefix="/tests/<name>")
add_test_tab(pages, 10, "Questions", "draft.questions")
add_test_tab(pages, 20, "Files", "draft.files")

_KEY_ROWS_PER_PAGE = 200
_MOST_SETS_CHANGED_AT_ONCE = 4  # With more, a change takes long enough to show its progress.


def _open_paper(name: str) -> tuple[StoredTest, Paper, int]:
    """Return a test, the set that ?set= names, and how many sheets have been graded."""
    with workspace().open_store() as store:
        test = store.test(name)
        paper = store.paper(test, find_set(test, request.args.get("set") or None))
        return test, paper, store.graded(test)


def _address_of(test: StoredTest, paper: Paper, at: int) -> str:
    """Return the address of the place in the draft that has this index."""
    page, shown = at // PAGE_SIZE + 1, request.args.get("set")
    at = min(at, len(paper.questions) - 1)
    return url_for("draft.questions", name=test.name, set=shown, page=page, _anchor=f"place-{at}")


@pages.get("/questions")
@allow(*TEACHERS)
def questions(name: str) -> ResponseReturnValue:
    """Show the questions of one set of a test."""
    test, paper, graded = _open_paper(name)
    return render_template(
        "draft/questions.html",
        test=test,
        paper=paper,
        page=paged(paper.items, _KEY_ROWS_PER_PAGE) if test.imported else paged(paper.questions),
        maximum=maximum_marks(paper.items, test.rules),
        graded=graded,
        version=draft_version(test),
        format_key=format_key,
    )


def _read_change(form: Form, action: str) -> dict[str, Any]:
    changes: dict[str, dict[str, Any]] = {
        "redraw": {"redraw": True},
        "remove": {"remove": True},
        "move": {"move_to": form.text("move_to")},
        "swap": {"template": form.text("template") or None},
        "words": {"replace": [form.text("old"), form.text("new")]},
        "wording": {
            "wording": [text.replace("\r\n", "\n").strip() for text in form.all("wording")]
        },
    }
    if action not in changes:
        raise Invalid("Choose what to do with the question.")
    return changes[action]


def _start_change(
    test: StoredTest, paper: Paper, label: str, form: Form, action: str, back: str | None
) -> ResponseReturnValue:
    change = _read_change(form, action)
    labels = [question.label for question in paper.questions]
    place = change.get("move_to", label)
    return start_task(
        f"Changing question {label} of {test.name}",
        work.swap if action == "swap" else work.change,
        then=_address_of(test, paper, labels.index(place) if place in labels else 0),
        back=back,
        at_once=len(test.sets) <= _MOST_SETS_CHANGED_AT_ONCE and action != "swap",
        name=test.name,
        question=label,
        set=paper.set,
        version=form.text("version"),
        by=signed_in().name,
        **change,
    )


@pages.post("/questions/<label>/change")
@allow(*TEACHERS)
def change(name: str, label: str) -> ResponseReturnValue:
    """Do what one of the buttons beside a question says."""
    (test, paper, _), form = _open_paper(name), Form()
    action, _, form.values["move_to"] = form.text("action").partition(" ")
    back = url_for("draft.questions", name=test.name, set=request.args.get("set"))
    return _start_change(test, paper, label, form, action, back)


@pages.route("/questions/<label>", methods=["GET", "POST"])
@allow(*TEACHERS)
def question(name: str, label: str) -> ResponseReturnValue:
    """Show one question of a draft, with forms to change its words or swap it."""
    test, paper, graded = _open_paper(name)
    if test.imported:
        raise NotFound("This test was made from a key alone, so it has no words to change.")
    shown = find_question(paper, label)
    forms = {action: Form(action) for action in ("words", "swap")}
    forms["wording"] = Form("wording", wording=wording_of(shown))
    forms["move"] = Form("move", move_to=shown.label)
    for action, form in forms.items():
        if form.submitted:
            return _start_change(test, paper, shown.label, form, action, None)
    return render_template(
        "draft/question.html",
        test=test,
        paper=paper,
        shown=shown,
        wording=wording_of(shown),
        forms=forms,
        graded=graded,
        version=draft_version(test),
        back=_address_of(test, paper, paper.questions.index(shown)),
        collected=[(entry.id, entry.title) for entry in collected()],
    )


@pages.route("/files", methods=["GET", "POST"])
@allow(*TEACHERS)
def files(name: str) -> ResponseReturnValue:
    """List a test's files for download, and prepare the kinds that are asked for."""
    test, form = stored_test(name), Form()
    if form.submitted:
        then, kinds = url_for("draft.files", name=test.name), form.text("kinds").split()
        title = f"Preparing the files of {test.name}"
        return start_task(title, work.prepare, then=then, name=test.name, kinds=kinds)
    downloads = list_downloads(workspace(), test.name)
    return render_template("draft/files.html", test=test, form=form, downloads=downloads)


def _current_files(name: str, kind: str | None) -> list[Path]:
    downloads = list_downloads(workspace(), name)
    found = [path for one in downloads if kind in (None, one.kind) for path in one.files]
    if not found:
        raise NotFound("The test has changed since those files were written. Prepare them again.")
    return list(dict.fromkeys(found))


@pages.get("/files/<kind>/<file>")
@allow(*TEACHERS)
def download(name: str, kind: str, file: str) -> ResponseReturnValue:
    """Send one of a test's prepared files."""
    return send_one_of(_current_files(name, kind), file)


@pages.get("/files.zip")
@allow(*TEACHERS)
def download_zip(name: str) -> ResponseReturnValue:
    """Send a test's prepared files, of one kind or all, as a zip."""
    test, kind = stored_test(name), request.args.get("kind")
    found = _current_files(name, kind)
    return send_zip(
        found, workspace().output_folder(test.name), f"{test.name} {kind or 'files'}.zip"
    )


@pages.route("/delete", methods=["GET", "POST"])
@allow(*TEACHERS)
def delete(name: str) -> ResponseReturnValue:
    """Ask whether to delete a test, and delete it when the form is sent."""
    (test, _, graded), form = _open_paper(name), Form()
    if form.submitted:
        with form.catching_errors():
            sheets = form.whole_number("version", 0, 10**9)
            delete_with_files(workspace(), test.name, sheets=sheets)
            flash(f"{test.name} is deleted.")
            return redirect(url_for("start.home" if test.simulated else "tests.index"))
    return render_template("draft/delete.html", test=test, form=form, graded=graded)
