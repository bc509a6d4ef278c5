"""The Outcomes tab of a test, and the workbook of attainment for a test or a series."""

from io import BytesIO

from flask import Blueprint, flash, redirect, render_template, send_file, url_for
from flask.typing import ResponseReturnValue

from generators.course import BLOOM_LEVELS
from graders.errors import Conflict
from graders.marking.mark import short
from qbank.jobs.outcomes import workbook
from qbank.jobs.outcomes.attainment import read_attainment
from qbank.jobs.outcomes.form import ORIGIN, course_from_form
from qbank.jobs.outcomes.mapping import MappedTest, outcomes, set_course
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.context import stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_test_tab

pages = Blueprint("outcomes", __name__)
add_test_tab(pages, 60, "Outcomes", "outcomes.show")


def _form_of(test: MappedTest) -> Form:
    values: dict[str, object] = {"target": "60", "thresholds": "50, 60, 70"}
    if course := test.course:
        values = {
            "code": course.code,
            "target": short(course.target * 100),
            "thresholds": ", ".join(short(share * 100) for share in course.thresholds),
            "print": course.printed,
            "statement_name": list(course.statements),
            "statement_text": list(course.statements.values()),
        }
    for question in test.questions:
        values[f"outcome-{question.number}"] = question.outcome
        values[f"bloom-{question.number}"] = question.bloom
    return Form("", **values)


@pages.route("/tests/<name>/outcomes", methods=["GET", "POST"])
@allow(*TEACHERS)
def show(name: str) -> ResponseReturnValue:
    """Show a test's course outcomes and their attainment, and save changes to them."""
    test = stored_test(name)
    (mapped,) = outcomes(workspace(), test.name)
    form = _form_of(mapped)
    if form.submitted:
        with form.catching_errors():
            fields = course_from_form(
                mapped,
                list(zip(form.all("statement_name"), form.all("statement_text"), strict=False)),
                {
                    one.number: (
                        form.text(f"outcome-{one.number}"),
                        form.text(f"bloom-{one.number}") or str(one.bloom),
                    )
                    for one in mapped.questions
                },
                print=form.ticked("print"),
                **{field: form.text(field) for field in ("code", "target", "thresholds")},
            )
            set_course(workspace(), test.name, fields, ORIGIN, form.raw("version"))
            flash("The outcomes are saved.")
            return redirect(url_for("outcomes.show", name=test.name))
    return render_template(
        "outcomes/show.html",
        test=test,
        mapped=mapped,
        form=form,
        attainments=read_attainment(workspace(), test.name),
        workbook=workbook,
        levels=[(at, f"L{at} {word}") for at, word in enumerate(BLOOM_LEVELS, 1)],
    )


@pages.get("/attainment/<name>.xlsx")
@allow(*TEACHERS)
def download(name: str) -> ResponseReturnValue:
    """Send the workbook of course outcome attainment."""
    if not (courses := read_attainment(workspace(), name)):
        raise Conflict("No graded test here has outcomes yet. Give them on a test's Outcomes tab.")
    content = BytesIO(workbook.attainment_workbook(name, courses))
    return send_file(content, as_attachment=True, download_name=workbook.FILE, max_age=0)
