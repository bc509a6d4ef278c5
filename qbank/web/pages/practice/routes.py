"""Choosing a topic, and answering its questions one at a time."""

import time
from typing import Any

from flask import Blueprint, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import NotFound
from qbank.export.answers import describe_answer
from qbank.jobs.practice.exercises import REVIEW, Practice, hints_of
from qbank.jobs.practice.topics import name_of
from qbank.jobs.sitting.answering import own_seats, refuse_while_sitting
from qbank.store.seats import Login
from qbank.web.base.access import CANDIDATE, TEACHERS, allow
from qbank.web.base.context import signed_in, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu

pages = Blueprint("practice", __name__, url_prefix="/practice")
add_to_menu(pages, 70, "Practice", "practice.home", "pencil")


@pages.record_once
def _prepare(state: Any) -> None:
    state.app.extensions["practice"] = Practice(state.app.extensions["workspace"])


def _practice() -> Practice:
    practice: Practice = current_app.extensions["practice"]
    return practice


def _learner() -> str:
    """Return who is practising. A candidate may not, while a paper of theirs is running."""
    person = signed_in()
    if not isinstance(person.record, Login):
        return f"staff {person.account_id}"
    refuse_while_sitting(own_seats(workspace(), person.record.id))
    return f"candidate {person.record.id}"


@pages.get("/")
@allow(*TEACHERS, CANDIDATE)
def home() -> ResponseReturnValue:
    """Show a learner's practice so far, with the weak and strong topics."""
    overview = _practice().overview(_learner())
    topics = [topic for subject in overview.subjects for topic in subject.topics]
    topics.sort(key=lambda topic: topic.share)
    return render_template(
        "practice/home.html",
        overview=overview,
        weak=[topic for topic in topics if topic.is_weak],
        strong=[topic for topic in reversed(topics) if topic.is_strong],
        review=REVIEW,
        name_of=name_of,
        now=time.time(),
    )


@pages.post("/next")
@allow(*TEACHERS, CANDIDATE)
def draw_next() -> ResponseReturnValue:
    """Draw the learner's next practice question, and go to it."""
    try:
        _practice().draw_next(_learner(), request.form.get("scope", ""))
    except NotFound as error:
        flash(error.message, "warn")
        return redirect(url_for("practice.home"))
    return redirect(url_for("practice.question"))


@pages.route("/question", methods=["GET", "POST"])
@allow(*TEACHERS, CANDIDATE)
def question() -> ResponseReturnValue:
    """Show the present practice question, and take an answer or give a hint."""
    learner, form = _learner(), Form()
    if form.submitted:
        with form.catching_errors():
            action, exercise_id = form.text("action"), form.text("exercise")
            if action == "hint":
                _practice().take_hint(learner, exercise_id)  # What was typed stays in the form.
            else:
                typed = None if action == "give up" else ";".join(form.all("answer"))
                _practice().answer(learner, exercise_id, typed)
                return redirect(url_for("practice.question", _anchor="verdict"))
    if (current := _practice().current(learner)) is None:
        return redirect(url_for("practice.home"))
    exercise, marked = current
    return render_template(
        "practice/question.html",
        form=form,
        exercise=exercise,
        marked=marked,
        key=describe_answer(exercise.question.parts[0]).text if marked else "",
        hints=hints_of(exercise.question),
        name_of=name_of,
        now=time.time(),
    )
