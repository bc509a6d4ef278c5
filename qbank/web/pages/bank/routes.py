"""Searching the bank, looking at a question, and collecting questions."""

import secrets

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.jobs.authoring import collecting
from qbank.jobs.authoring.catalogue import Search
from qbank.jobs.versions import version_of
from qbank.store.template_tallies import observed_facility
from qbank.web.base.access import TEACHERS, allow, wants_json
from qbank.web.base.bank import EXAMS, catalogue, collected, subject_options, topic_options
from qbank.web.base.context import signed_in, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu
from qbank.web.base.paging import paged
from qbank.web.base.safety import local_address

pages = Blueprint("bank", __name__, url_prefix="/bank")
add_to_menu(pages, 30, "Bank", "bank.index", "bank", also=("own",))

_FILTERS = ("words", "subject", "topic", "level", "form", "exam")


@pages.get("/")
@allow(*TEACHERS)
def index() -> ResponseReturnValue:
    """Show the bank's questions that match the search and filters."""
    wanted = {name: request.args.get(name, "").strip() for name in _FILTERS}
    if not wanted["topic"].startswith(f"{wanted['subject']}."):
        wanted["topic"] = ""  # The topic belongs to the subject that was chosen before.
    whose = request.args.get("whose", "")
    found = catalogue().find(Search(**wanted, own={"own": True, "shipped": False}.get(whose)))
    return render_template(
        "bank/index.html",
        form=Form(**wanted, whose=whose),
        page=paged(found),
        is_filtered=any(wanted.values()) or bool(whose),
        own=catalogue().own,
        collected={entry.id for entry in collected()},
        subjects=subject_options(),
        topics=topic_options(wanted["subject"]),
        exams=[(exam, EXAMS.get(exam, exam.upper())) for exam in catalogue().exams],
    )


@pages.get("/question/<template>")
@allow(*TEACHERS)
def show(template: str) -> ResponseReturnValue:
    """Show one draw of a template, with its key and solution."""
    seed = request.args.get("seed", 0, type=int)
    drawn = catalogue().draw(template, request.args.get("form", ""), seed)
    if wants_json():
        return render_template("bank/drawn.html", drawn=drawn)
    loaded = catalogue().bank_of(template).template(template)
    return render_template(
        "bank/show.html",
        entry=loaded.entry,
        fields=loaded.fields,
        drawn=drawn,
        next_seed=secrets.randbelow(10**6),
        is_own=template in catalogue().own,
        version=version_of(loaded.source),
        collected={entry.id for entry in collected()},
        observed=observed_facility(workspace().address).get(template),
    )


@pages.post("/question/<template>/collect")
@allow(*TEACHERS)
def collect(template: str) -> ResponseReturnValue:
    """Add a question to the teacher's collection, or take it out."""
    account, wanted = signed_in().account_id, request.form.get("wanted") == "yes"
    if wanted:
        collecting.collect(workspace(), account, catalogue().entry(template).id)
    else:
        collecting.put_back(workspace(), account, [template])
    if wants_json():
        return {"collected": wanted, "count": len(collected())}
    return redirect(local_address(request.form.get("back"), url_for("bank.index")))


@pages.get("/collected")
@allow(*TEACHERS)
def basket() -> ResponseReturnValue:
    """Show the questions that this teacher has collected for a test."""
    return render_template("bank/collected.html", page=paged(collected(), 100))


@pages.post("/collected")
@allow(*TEACHERS)
def arrange() -> ResponseReturnValue:
    """Move or remove a collected question, or empty the collection."""
    account, action = signed_in().account_id, request.form.get("action")
    template = request.form.get("template", "")
    if action == "empty":
        collecting.put_back(workspace(), account, collecting.read_collected(workspace(), account))
    elif action == "remove":
        collecting.put_back(workspace(), account, [template])
    else:
        collecting.move_collected(workspace(), account, template, -1 if action == "up" else 1)
    return redirect(url_for("bank.basket", page=request.args.get("page")))
