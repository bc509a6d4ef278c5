"""What a visitor sees when a request is refused or fails."""

from flask import Flask, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException

from graders.errors import Conflict, Invalid, NotFound, QbankError
from qbank.web.base.access import MEGABYTE, wants_json
from qbank.web.base.task_runner import UNEXPECTED
from qbank.web.base.wording import in_web_words

_EXPLANATIONS = {
    401: ("You are signed out", "Sign in again to go on."),
    403: ("This page is not open to you", "Ask the owner of this qbank if you need it."),
    404: ("There is no such page", "It may have been deleted, or the address may be mistyped."),
    405: ("This page cannot be opened directly", "Go back, and use the button on the page."),
    500: ("Something went wrong", UNEXPECTED),
}
_STATUSES = {NotFound: 404, Conflict: 409, Invalid: 400}


def _show(status: int, title: str, message: str, field: str = "") -> ResponseReturnValue:
    if wants_json():
        return jsonify(error=message, field=field), status
    return render_template("error.html", title=title, message=message), status


def _show_refusal(error: QbankError) -> ResponseReturnValue:
    status = next((code for kind, code in _STATUSES.items() if isinstance(error, kind)), 503)
    title = "That is not here" if status == 404 else "That could not be done"
    return _show(status, title, in_web_words(error.message), error.field)


def _show_http_error(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    if isinstance(error, CSRFError):
        message = "Nothing was changed. Go back, reload the page and try again."
        return _show(status, "This form has expired", message, "csrf_token")
    if status == 413:
        limit = (request.max_content_length or 0) // MEGABYTE
        message = f"This page takes at most {limit} MB at once. Send fewer or smaller files."
        return _show(status, "That is too large", message)
    return _show(status, *_EXPLANATIONS.get(status, (error.name, "Go back and try again.")))


def install_error_pages(app: Flask) -> None:
    app.register_error_handler(QbankError, _show_refusal)
    app.register_error_handler(HTTPException, _show_http_error)
