"""Writing, changing and importing a teacher's own questions."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from generators.templates.template import Template
from graders.errors import Conflict, Invalid
from qbank.jobs.authoring.catalogue import name_in_words
from qbank.jobs.authoring.own_question import delete_question, try_question
from qbank.jobs.authoring.question_form import QuestionForm, from_source
from qbank.jobs.versions import version_of
from qbank.web.base.access import TEACHERS, allow
from qbank.web.base.bank import EXAMS, catalogue, subject_options
from qbank.web.base.context import workspace
from qbank.web.base.forms import Form
from qbank.web.base.paging import paged
from qbank.web.base.tasks import start_task, task_data
from qbank.web.base.transfers import find_upload, has_upload, save_upload
from qbank.web.base.wording import in_web_words
from qbank.web.pages.own import editor, import_preview, work

pages = Blueprint("own", __name__, url_prefix="/bank")


def _template(template_id: str | None) -> Template | None:
    return catalogue().bank_of(template_id).template(template_id) if template_id else None


def _edit(base: Template | None, *, is_copy: bool) -> ResponseReturnValue:
    """Show the question editor, filled from `base` if given, and save what is sent."""
    base_id = base.id if base else None
    stored = from_source(base.id, base.source) if base else QuestionForm()
    form = Form(**editor.defaults(stored))
    if form.submitted:
        with form.catching_errors():
            editor.keep_picture(form)
            return start_task(
                "Checking and saving the question",
                work.save,
                typed=form.values,
                then=url_for("own.saved"),
                values=form.values.to_dict(flat=False),
                like=base_id if is_copy else None,
                changing=None if is_copy else base_id,
            )
    exams = {**EXAMS, **{exam: exam.upper() for exam in stored.exams if exam not in EXAMS}}
    return render_template(
        "own/editor.html",
        form=form,
        base=base,
        is_copy=is_copy,
        is_template=stored.kind == "template",
        version=version_of(base.source) if base else "",
        subjects=subject_options(),
        topics=[(subject, name_in_words(topic)) for subject, topic in sorted(catalogue().topics)],
        exams=list(exams.items()),
    )


@pages.route("/write", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def write() -> ResponseReturnValue:
    """Show the editor for a new question, blank or copied from another."""
    return _edit(_template(request.args.get("like")), is_copy=True)


@pages.route("/question/<template>/change", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def change(template: str) -> ResponseReturnValue:
    """Show the editor for one of the institute's own questions."""
    base = _template(template)
    if template not in catalogue().own:
        raise Conflict("Only your own questions can be changed. Copy this one, and change that.")
    return _edit(base, is_copy=False)


@pages.get("/saved")
@allow(*TEACHERS)
def saved() -> ResponseReturnValue:
    """Go on to the question that a task has just saved."""
    done = request.args.get("done", "")
    if template := task_data(done).get("template"):
        return redirect(url_for("bank.show", template=template, done=done))
    return redirect(url_for("bank.index"))


@pages.post("/preview")
@allow(*TEACHERS, megabytes=20)
def preview() -> ResponseReturnValue:
    """Answer the editor with a trial draw of the question being typed, and its faults."""
    form = Form()
    with form.catching_errors():
        editor.keep_picture(form)
    trial = try_question(
        editor.read_question(form.values),
        picture=editor.read_picture(workspace(), form.values),
        base=_template(request.args.get("base")),
        seed=request.args.get("seed", 0, type=int),
    )
    return {
        "html": render_template("own/preview.html", drawn=trial.question),
        "faults": {name: in_web_words(text) for name, text in (trial.faults | form.errors).items()},
        "advice": {name: in_web_words(text) for name, text in trial.advice.items()},
        "picture_token": form.raw("picture_token"),
    }


@pages.post("/question/<template>/delete")
@allow(*TEACHERS)
def delete(template: str) -> ResponseReturnValue:
    """Delete one of the institute's own questions."""
    delete_question(workspace(), template, version=request.form.get("version"))
    flash("The question is deleted.")
    return redirect(url_for("bank.index", whose="own"))


@pages.route("/import", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=200)
def importing() -> ResponseReturnValue:
    """Take an uploaded file of questions, and start reading it."""
    form = Form()
    if form.submitted:
        with form.catching_errors():
            upload = save_upload("file")
            if len(upload.files) > 1:
                raise Invalid("Choose one file of questions at a time.", field="file")
            name = upload.files[0].name
            if has_upload("pictures"):
                save_upload("pictures", upload)
            return start_task(
                f"Reading {name}",
                work.read,
                then=url_for("own.review", token=upload.token),
                token=upload.token,
                name=name,
                key_token=save_upload("key").token if has_upload("key") else "",
                subject=form.text("subject"),
                topic=form.text("topic"),
            )
    return render_template("own/import.html", form=form, subjects=subject_options())


@pages.route("/import/<token>", methods=["GET", "POST"])
@allow(*TEACHERS)
def review(token: str) -> ResponseReturnValue:
    """Show the questions read from an uploaded file, and import those that are accepted."""
    upload, form = find_upload(workspace(), token), Form()
    read = import_preview.read_summary(upload)
    if form.submitted:
        return start_task(
            f"Importing {read['request']['name']}",
            work.add,
            then=url_for("bank.index", whose="own"),
            accept=form.all("accept"),
            **read["request"],
        )
    groups = import_preview.group_by_status(read["questions"])
    shown = request.args.get("status", "")
    shown = shown if shown in groups else next(iter(groups), "")
    # Whatever was held back is on one page, so that one form holds every tick.
    page = paged(groups.get(shown, []), len(groups[shown]) if shown == "held" else 25)
    return render_template(
        "own/review.html",
        form=form,
        read=read,
        groups=groups,
        shown=shown,
        page=page,
        drawn=import_preview.read_drawn(upload, page.rows),
    )
