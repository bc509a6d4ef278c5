"""Marking one problem for the whole class. The marks are saved by the grid's script and route."""

from fractions import Fraction

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from qbank.export.answers import describe_answer
from qbank.jobs.marking.written import count_to_mark, list_problems, read_answers
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import stored_test, workspace
from qbank.web.base.paging import paged
from qbank.web.pages.grading.frame import render_under_grade

pages = Blueprint("marking", __name__, url_prefix="/tests/<name>/written")
pages.add_app_template_global(describe_answer)

_PAGE_SIZE = 10


@pages.get("")
@allow(*TEACHERS)
def index(name: str) -> ResponseReturnValue:
    """List a set's long and written problems, with how many answers wait to be marked."""
    test = stored_test(name)
    waiting = count_to_mark(workspace(), test.name)
    chosen = request.args.get("set") or next((s for s in test.sets if waiting[s]), test.sets[0])
    problems = list_problems(workspace(), test.name, chosen)
    return render_under_grade(
        "marking/index.html", test, problems=problems, chosen=chosen, waiting=waiting
    )


@pages.get("/<label>")
@allow(*TEACHERS)
def problem(name: str, label: str) -> ResponseReturnValue:
    """Show the candidates' answers to one problem, to be marked."""
    test = stored_test(name)
    problems = list_problems(workspace(), test.name, request.args.get("set", test.sets[0]))
    found = next((one for one in problems if one.label == label), None) or abort(404)
    only_waiting = request.args.get("show") == "waiting"
    page = paged(found.waiting if only_waiting else found.rolls, _PAGE_SIZE)
    return render_under_grade(
        "marking/problem.html",
        test,
        problem=found,
        following=next(iter(problems[problems.index(found) + 1 :]), None),
        page=page,
        only_waiting=only_waiting,
        answers=read_answers(workspace(), test.name, found, page.rows),
    )


@pages.app_template_filter()
def as_typed(marks: Fraction) -> str:
    """Return marks with enough decimals that a third is read back as a third."""
    return f"{round(float(marks), 5):.10g}"
