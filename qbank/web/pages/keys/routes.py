"""The Key tab. Every amendment, undoing and revised key first shows who gains and who loses."""

from typing import Any

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from qbank.jobs.keys.listing import read_key_of_set
from qbank.jobs.reporting.spelling import key_of
from qbank.store import tasks
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_test_tab
from qbank.web.base.paging import paged
from qbank.web.base.tasks import own_task, start_task
from qbank.web.base.transfers import save_upload
from qbank.web.pages.keys import work

pages = Blueprint("keys", __name__, url_prefix="/tests/<name>/key")
pages.add_app_template_filter(key_of)
add_test_tab(pages, 45, "Key", "keys.index")


@pages.route("", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def index(name: str) -> ResponseReturnValue:
    """Show the key of one set, and preview an uploaded revised key."""
    test, form = stored_test(name), Form()
    if form.submitted:
        with form.catching_errors():
            return start_task(
                f"Trying a revised key of {test.name}",
                work.preview_revision,
                then=url_for("keys.confirm", name=test.name, preview="TASK"),
                name=test.name,
                token=save_upload("file").token,
            )
    key = read_key_of_set(workspace(), test.name, request.args.get("set", test.sets[0]))
    return render_template("keys/index.html", test=test, key=key, form=form)


def _wish(form: Form, label: str, set_name: str) -> dict[str, Any]:
    """Return the fields of the Correction that the form asks for."""
    change = form.raw("change")
    if change == "key" and not form.text("key"):
        raise Invalid("Give the key that should stand.", field="key")
    return {
        "question": label,
        "set": set_name,
        "all_sets": form.ticked("all_sets"),
        "key": {"key": form.text("key"), "all": "MTA"}.get(change),
        "drop": change == "drop",
        "undo": change == "undo",
        "why": form.text("why"),
    }


@pages.route("/<label>", methods=["GET", "POST"])
@allow(*TEACHERS)
def amend(name: str, label: str) -> ResponseReturnValue:
    """Show the form that corrects one question's key, and preview the correction."""
    test = stored_test(name)
    paper = read_key_of_set(workspace(), test.name, request.args.get("set", test.sets[0])).paper
    own = [(q, p) for q in paper.questions for p in q.parts if p.item.belongs_to(label)] or abort(
        404
    )
    suggested = {field: request.args.get(field) for field in ("key", "all_sets", "why")}
    form = Form(change=request.args.get("change", "key"), **suggested)
    if form.submitted:
        with form.catching_errors():
            return start_task(
                f"Trying an amendment of {test.name}",
                work.preview,
                then=url_for("keys.confirm", name=test.name, preview="TASK"),
                name=test.name,
                wish=_wish(form, label, paper.set),
            )
    return render_template(
        "keys/amend.html",
        test=test,
        form=form,
        label=label,
        set=paper.set,
        question=own[0][0],
        parts=[part for _, part in own],
    )


@pages.route("/amendment/confirm", methods=["GET", "POST"])
@allow(*TEACHERS)
def confirm(name: str) -> ResponseReturnValue:
    """Show who gains and loses by a correction or a revised key, and apply it once confirmed."""
    test, tried = stored_test(name), own_task(request.args.get("preview", "")) or abort(404)
    arguments = tried.request["arguments"]
    is_preview = tried.request["endpoint"] in ("keys.amend", "keys.index")
    if not is_preview or tried.state != tasks.DONE or arguments.get("name") != test.name:
        abort(404)
    seen, wish = tried.outcome["data"], arguments.get("wish", {})  # A revised key has no wish.
    keys = url_for("keys.index", name=test.name, set=wish.get("set"))
    if request.method == "POST" and seen["number"]:
        title, by = f"Amending the key of {test.name}", signed_in().name
        apply = work.apply if wish else work.revise
        return start_task(
            title, apply, then=keys, back=keys, number=seen["number"], by=by, **arguments
        )
    page = paged([*seen["lost"], *seen["gained"]])
    return render_template(
        "keys/confirm.html",
        test=test,
        seen=seen,
        page=page,
        back=keys,
        undo=wish.get("undo"),
    )
