"""The four ways to make a test."""

from itertools import count, zip_longest
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generators.papers.blueprint import MAX_QUESTIONS
from graders.errors import Invalid
from qbank.jobs.series.manage import find_series
from qbank.jobs.setting.generate import MAX_SETS
from qbank.jobs.setting.manage import check_new_name
from qbank.jobs.setting.patterns import list_patterns
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.bank import catalogue, collected, subject_options, topic_options
from qbank.web.base.context import signed_in, workspace
from qbank.web.base.forms import Form
from qbank.web.base.tasks import start_task
from qbank.web.base.transfers import has_upload, save_text, save_upload
from qbank.web.pages.making import work

pages = Blueprint("making", __name__, url_prefix="/make")

_WAYS = ("pattern", "topics", "collected", "key")
_MOST_TESTS_TO_AVOID = 30


@pages.get("/")
@allow(*TEACHERS)
def choose() -> ResponseReturnValue:
    """Show the ways in which a test can be made."""
    return render_template("making/choose.html", collected=len(collected()))


def _audiences() -> list[tuple[str, str]]:
    """Return each series and each of its batches, as "series/batch". No series has a slash."""
    options = []
    for series in find_series(workspace()):
        options.append((f"{series.name}/", f"{series.name}: everyone"))
        options += [
            (f"{series.name}/{b}", f"{series.name}: batch {b}") for b in series.batches if b
        ]
    return options


def _read_class(form: Form) -> dict[str, Any]:
    series, _, batch = form.raw("series").partition("/")
    roster = save_upload("roster").token if has_upload("roster") else ""
    return {"series": series or None, "batch": [batch] * bool(batch), "roster_token": roster}


def _read_topics(form: Form) -> list[str]:
    topics = []
    columns = (form.all(f"topic_{name}") for name in ("name", "count", "difficulty"))
    for name, number, difficulty in zip_longest(*columns, fillvalue=""):
        if name and not (number.isdecimal() and 0 < int(number[:6]) <= MAX_QUESTIONS):
            raise Invalid(f"Give each topic from 1 to {MAX_QUESTIONS} questions.", field="topic")
        topics += [f"{name}={number}" + f":{difficulty}" * bool(difficulty)] * bool(name)
    if not topics:
        raise Invalid("Choose at least one topic.", field="topic")
    return topics


def _read_questions(form: Form, way: str) -> dict[str, Any]:
    """Return the keywords of `generate` that say which questions the test has."""
    options: dict[str, Any] = {"own": form.text("own") or None, "avoid": form.all("avoid")}
    if way == "topics":
        return {**options, "topic": _read_topics(form)}
    options |= {name: form.all(name) for name in ("subject", "difficulty", "without_topic")}
    if way == "pattern":
        return {**options, "pattern": form.text("pattern")}
    options["question"] = [entry.id for entry in collected()]
    options["pattern"] = form.text("pattern") or None
    return {**options, "count": form.whole_number("count", 1, MAX_QUESTIONS)}


def _read_key(form: Form) -> dict[str, Any]:
    if has_upload("file") == bool(form.text("pasted")):
        raise Invalid("Choose the key’s file, or paste the key below, but not both.", field="file")
    upload = (
        save_upload("file") if has_upload("file") else save_text(form.text("pasted"), "key.txt")
    )
    return {
        "key_token": upload.token,
        "marking": form.text("marking") or None,
        "type": form.text("type") or None,
        "options": form.whole_number("options", 2, 6),
    }


def _start_making_test(form: Form, way: str) -> ResponseReturnValue:
    """Start the task that makes the test. `way` is the teacher's choice of how to make it."""
    name = form.text("name")
    check_new_name(workspace(), name)
    title, then = f"Making {name}", url_for("draft.questions", name=name)
    if way == "key":
        options = _read_key(form) | _read_class(form)
        return start_task(title, work.make_from_key, then=then, name=name, **options)
    personal = form.ticked("personal")
    return start_task(
        title,
        work.make,
        then=then,
        name=name,
        account=signed_in().account_id,
        title=form.text("title") or None,
        sets=None if personal else form.whole_number("sets", 1, MAX_SETS),
        personal=personal,
        **_read_questions(form, way),
        **_read_class(form),
    )


@pages.route("/<way>", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=50)
def make(way: str) -> ResponseReturnValue:
    """Show the form for one way of making a test, and start the work when it is sent."""
    if way not in _WAYS:
        abort(404)
    chosen = collected()
    if way == "collected" and not chosen:
        return redirect(url_for("bank.basket"))
    with workspace().open_store() as store:
        names = store.names()
    taken = {name.casefold() for name in names}
    fresh = next(f"Test {n}" for n in count(len(names) + 1) if f"test {n}" not in taken)
    form = Form(name=fresh, sets=1, pattern="gate-me" if way == "pattern" else "")
    if "series" in request.args and "series" not in form.values:
        form.set("series", request.args["series"] + "/")
    if form.submitted:
        with form.catching_errors(batch="series"):
            return _start_making_test(form, way)
    return render_template(
        f"making/{way}.html",
        form=form,
        collected=chosen,
        patterns=list_patterns(),
        subjects=subject_options(),
        topic_options=topic_options,
        has_own=bool(catalogue().own),
        audiences=_audiences(),
        earlier=[(name, name) for name in reversed(names[-_MOST_TESTS_TO_AVOID:])],
    )
