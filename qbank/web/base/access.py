"""Who may open which page. A route that does not name its roles with `allow` is closed to all."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from flask import Blueprint, Flask, abort, current_app, redirect, request, session, url_for
from flask.typing import ResponseReturnValue
from flask_login import LoginManager, login_user

from qbank.jobs.staff.accounts import CLERK, OWNER, TEACHER
from qbank.store.accounts import Account, account_by_id
from qbank.web.base.context import Visitor, visitor, workspace

__all__ = ["ANYONE", "CANDIDATE", "CLERK", "OWNER", "STAFF", "TEACHER", "TEACHERS", "allow"]

CANDIDATE, ANYONE = "candidate", "anyone"
TEACHERS = (OWNER, TEACHER)
STAFF = (OWNER, TEACHER, CLERK)

MEGABYTE = 1_000_000
MAX_FORM_MEGABYTES = 2
MAX_UPLOAD_MEGABYTES = 500

View = TypeVar("View", bound=Callable[..., Any])


@dataclass(frozen=True)
class Access:
    roles: frozenset[str]
    megabytes: int


def allow(*roles: str, megabytes: int = MAX_FORM_MEGABYTES) -> Callable[[View], View]:
    """Open a route to these roles, for requests of at most this size."""
    assert megabytes <= MAX_UPLOAD_MEGABYTES

    def mark(view: View) -> View:
        view.access = Access(frozenset(roles), megabytes)  # type: ignore[attr-defined]
        return view

    return mark


def access_of(app: Flask, endpoint: str) -> Access:
    if endpoint == "static":
        return Access(frozenset([ANYONE]), 0)
    return getattr(app.view_functions.get(endpoint), "access", Access(frozenset(), 0))


def may_open(endpoint: str) -> bool:
    """Return whether the visitor may open a page. An endpoint that does not exist is closed."""
    roles = access_of(current_app, endpoint).roles
    return ANYONE in roles or ((person := visitor()) is not None and person.role in roles)


def wants_json() -> bool:
    """Return whether the request comes from a script, which cannot use an error page."""
    return request.is_json or request.headers.get("X-Requested-With") == "fetch"


def staff_visitor(account: Account) -> Visitor:
    key = f"staff:{account.id}:{account.stamp}"
    return Visitor(key, account.name, account.role, account, account.id)


def start_session(person: Visitor) -> None:
    """Sign `person` in, dropping all that the browser's session held before."""
    session.clear()
    login_user(person)


def _load_staff(key: str) -> Visitor | None:
    number, _, stamp = key.partition(":")
    with workspace().open_store() as store:
        account = account_by_id(store, int(number))
    if account and account.active and secrets.compare_digest(account.stamp, stamp):
        return staff_visitor(account)
    return None


def admit_candidates(
    pages: Blueprint, load: Callable[[str], Visitor | None], *, sign_in: str, home: str
) -> None:
    """Let candidates sign in. `load` is given what follows "candidate:" in a visitor's key.

    `sign_in` and `home` are the endpoints of their sign-in page and their first page.
    """

    def register(state: Any) -> None:
        state.app.extensions["visitor_loaders"][CANDIDATE] = load
        state.app.config.update(CANDIDATE_SIGN_IN=sign_in, CANDIDATE_HOME=home)

    pages.record_once(register)


def _load_visitor(key: str) -> Visitor | None:
    kind, _, rest = key.partition(":")
    load = current_app.extensions["visitor_loaders"].get(kind)
    return load(rest) if load else None


def _check_access() -> ResponseReturnValue | None:
    if request.endpoint is None:
        return None  # No route matched, and Flask answers 404 or 405.
    access = access_of(current_app, request.endpoint)
    request.max_content_length = access.megabytes * MEGABYTE
    if may_open(request.endpoint):
        return None
    config, person = current_app.config, visitor()
    if person and person.role == CANDIDATE and request.endpoint == "start.home":
        return redirect(url_for(config["CANDIDATE_HOME"]))
    if person or not access.roles:
        abort(403)
    if wants_json():
        abort(401)
    sign_in = config["CANDIDATE_SIGN_IN"] if access.roles == {CANDIDATE} else "start.sign_in"
    wanted = request.full_path.rstrip("?") if request.method == "GET" else "/"
    return redirect(url_for(sign_in, next=None if wanted == "/" else wanted))


def install_access(app: Flask) -> None:
    app.extensions["visitor_loaders"] = {"staff": _load_staff}
    app.config.update(CANDIDATE_SIGN_IN="start.sign_in", CANDIDATE_HOME="start.sign_in")
    logins = LoginManager(app, add_context_processor=False)
    logins.session_protection = None  # A phone changes its address as it moves between networks.
    logins.user_loader(_load_visitor)
    app.before_request(_check_access)
