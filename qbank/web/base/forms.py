"""A form that keeps what was typed, and shows a job's refusal beside the field at fault."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from flask import request
from markupsafe import Markup, escape
from werkzeug.datastructures import MultiDict

from graders.errors import Invalid, QbankError, word_mentions
from qbank.web.base.tasks import own_task
from qbank.web.base.transfers import fields_with_files
from qbank.web.base.wording import name_field, without_paths


class Form:
    """The values of a page's form: what was posted, or else `defaults`.

    Name each field after the keyword of the job that takes it, because errors carry that name.
    A page with several forms gives each a `name`, and only the one that was posted is `submitted`.
    Opened with ?retry=TASK, the form shows what was typed for that task and why it failed.
    """

    def __init__(self, form_name: str = "", /, **defaults: object) -> None:
        self.name = form_name
        self.errors: dict[str, str] = {}
        self.labels: dict[str, str] = {}
        self.submitted = request.method == "POST" and request.form.get("form", "") == form_name
        self.values: MultiDict[str, str] = MultiDict()
        self.files_sent: list[str] = []
        if self.submitted:
            self.values, self.files_sent = request.form.copy(), fields_with_files()
        elif not self._restore_failed_task():
            for field, value in defaults.items():
                self.set(field, value)

    def _restore_failed_task(self) -> bool:
        task = own_task(request.args["retry"]) if "retry" in request.args else None
        if task is None or task.request["typed"].get("form", [""]) != [self.name]:
            return False
        self.values, self.files_sent = MultiDict(task.request["typed"]), task.request["files"]
        if "error" in task.outcome:
            self.refuse(task.outcome["field"], task.outcome["error"])
        return True

    def set(self, field: str, value: object) -> None:
        values = value if isinstance(value, list | tuple) else [value]
        self.values.setlist(field, [str(v) for v in values if v is not None and v is not False])

    def raw(self, field: str) -> str:
        """Return a field exactly as it was typed, as a password needs."""
        return self.values.get(field, "")

    def text(self, field: str) -> str:
        return self.raw(field).replace("\r\n", "\n").strip()

    def all(self, field: str) -> list[str]:
        """Return the values of a group of tick boxes, or of fields that share a name."""
        return self.values.getlist(field)

    def ticked(self, field: str) -> bool:
        """Return whether the checkbox `field` was ticked."""
        return bool(self.raw(field))

    def whole_number(self, field: str, low: int = 1, high: int = 1_000_000) -> int | None:
        """Return a field as a number, or None if it is empty. Call this while catching errors."""
        if not (text := self.text(field)):
            return None
        if not re.fullmatch(r"-?\d{1,18}", text) or not low <= int(text) <= high:
            raise Invalid(f"Give a whole number from {low:,} to {high:,}.", field=field)
        return int(text)

    def refuse(self, field: str, message: str) -> None:
        self.errors.setdefault(field, without_paths(message))

    @contextmanager
    def catching_errors(self, **fields: str) -> Iterator[None]:
        """Keep a refusal raised in the block. `fields` maps a job's keywords to our own names."""
        try:
            yield
        except QbankError as error:
            self.refuse(fields.get(error.field, error.field), error.message)

    # The rest is for the macros in ui.html.

    def add_field(self, field: str, label: str) -> str:
        """Note that the page has this field, and return the id of its element."""
        self.labels[field] = label
        return "-".join(filter(None, ("field", self.name, field)))

    def errors_without_field(self) -> list[str]:
        return [message for field, message in self.errors.items() if field not in self.labels]

    def word_labels(self, html: str) -> Markup:
        """Replace the mentions of fields in the rendered form, now that all labels are known."""
        return Markup(word_mentions(html, lambda field: escape(name_field(field, self.labels))))
