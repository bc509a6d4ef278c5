"""The fields of the page on which a question is written, read into a job's values and back."""

from collections.abc import Iterator
from dataclasses import fields
from itertools import zip_longest
from typing import Any

from werkzeug.datastructures import MultiDict

from qbank.files import write_file
from qbank.jobs.authoring.catalogue import name_in_words
from qbank.jobs.authoring.own_question import prepare_picture
from qbank.jobs.authoring.question_form import Given, Mistake, QuestionForm
from qbank.web.base.context import workspace
from qbank.web.base.forms import Form
from qbank.web.base.transfers import find_upload, new_upload, uploaded_bytes
from qbank.workspace import Workspace

_TEXT_FIELDS = [each.name for each in fields(QuestionForm) if each.type is str]


def defaults(question: QuestionForm) -> dict[str, Any]:
    values = {**vars(question), "topic": name_in_words(question.topic)}
    for name in Given._fields:
        values[f"given_{name}"] = [getattr(given, name) for given in question.givens]
    for name in Mistake._fields:
        values[f"mistake_{name}"] = [getattr(mistake, name) for mistake in question.mistakes]
    return values


def _rows(values: MultiDict[str, str], prefix: str, names: tuple[str, ...]) -> Iterator[list[str]]:
    columns = (values.getlist(f"{prefix}_{name}") for name in names)
    rows = ([cell.strip() for cell in row] for row in zip_longest(*columns, fillvalue=""))
    return filter(any, rows)


def read_question(values: MultiDict[str, str]) -> QuestionForm:
    texts: dict[str, Any] = {
        name: values.get(name, "").replace("\r\n", "\n").strip() for name in _TEXT_FIELDS
    }
    return QuestionForm(
        **texts,
        exams=tuple(values.getlist("exams")),
        options=tuple(option.strip() for option in values.getlist("options")),
        right=tuple(values.getlist("right")),
        several=bool(values.get("several")),
        givens=tuple(Given(*row) for row in _rows(values, "given", Given._fields)),
        mistakes=tuple(Mistake(*row) for row in _rows(values, "mistake", Mistake._fields)),
    )


def keep_picture(form: Form) -> None:
    """Keep a picture that came with the form, so that it need not be chosen or sent again."""
    if content := uploaded_bytes("picture"):
        picture, upload = prepare_picture(content), new_upload(workspace())
        write_file(upload.folder / "picture", picture)
        form.set("picture_token", upload.token)
        form.files_sent.remove("picture")


def read_picture(place: Workspace, values: MultiDict[str, str]) -> bytes | None:
    """Return the picture that was chosen, b"" if there is to be none, or None for no change."""
    if values.get("no_picture"):
        return b""
    token = values.get("picture_token")
    return find_upload(place, token).files[0].read_bytes() if token else None
