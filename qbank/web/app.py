"""Putting the web app together."""

from collections.abc import Collection
from hashlib import sha256
from importlib import import_module
from pathlib import Path
from pkgutil import iter_modules

from flask import Flask
from flask_wtf import CSRFProtect
from jinja2 import FileSystemLoader, StrictUndefined

from qbank.files import writing
from qbank.jobs.authoring.catalogue import CatalogueKeeper
from qbank.jobs.staff.guessing import forget_old_guesses
from qbank.store.accounts import ensure_secret
from qbank.web.base.access import MAX_FORM_MEGABYTES, MEGABYTE, install_access
from qbank.web.base.display import install_display
from qbank.web.base.error_pages import install_error_pages
from qbank.web.base.safety import install_safety
from qbank.web.base.task_runner import WORKERS, TaskRunner
from qbank.workspace import Workspace

_HERE = Path(__file__).parent
_DAY_SECONDS = 24 * 60 * 60


def create_app(
    workspace: Workspace,
    *,
    server: str = "",
    host_names: Collection[str] = (),
    https: bool = False,
    workers: int = WORKERS,
) -> Flask:
    """Return the app for one workspace. Close `app.extensions["task_runner"]` when it stops.

    `server` tells this process from others on the same store. `host_names` are the names that it
    answers to, besides localhost and numeric addresses.
    """
    with workspace.open_store(write=True) as store:
        secret = ensure_secret(store, "cookies")
        forget_old_guesses(store)
    app = Flask(__name__)
    app.config.update(
        SECRET_KEY=secret,
        # Browsers share cookies between ports, so each store's cookie has a name of its own.
        SESSION_COOKIE_NAME=f"qbank-{sha256(secret.encode()).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=https,
        PERMANENT_SESSION_LIFETIME=_DAY_SECONDS,
        WTF_CSRF_TIME_LIMIT=None,  # A form lasts as long as its session.
        MAX_CONTENT_LENGTH=MAX_FORM_MEGABYTES * MEGABYTE,
        MAX_FORM_MEMORY_SIZE=MAX_FORM_MEGABYTES * MEGABYTE,
        MAX_FORM_PARTS=20_000,
        SEND_FILE_MAX_AGE_DEFAULT=_DAY_SECONDS,
    )
    app.jinja_options = {
        "loader": FileSystemLoader([_HERE / "base" / "templates", _HERE / "pages"]),
        "undefined": StrictUndefined,
        "autoescape": True,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    workspace.include_own_bank()
    with writing(workspace.own_bank):
        workspace.own_bank.mkdir(parents=True, exist_ok=True)
    app.extensions["workspace"] = workspace
    app.extensions["catalogue"] = CatalogueKeeper(workspace)
    app.extensions["task_runner"] = TaskRunner(workspace, server, workers)
    # In this order: the host and the role are checked before the body of a request is read.
    install_safety(app, host_names, https)
    install_access(app)
    CSRFProtect(app)
    install_display(app)
    install_error_pages(app)
    for area in iter_modules([str(_HERE / "pages")]):
        app.register_blueprint(import_module(f"qbank.web.pages.{area.name}.routes").pages)
    return app
