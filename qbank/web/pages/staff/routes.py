"""The owner's pages: staff, the institute's details, and backups."""

from pathlib import Path
from tempfile import TemporaryFile

from flask import Blueprint, abort, flash, redirect, render_template, send_file, url_for
from flask.typing import ResponseReturnValue

from qbank.jobs.backup import archive_name, write_archive
from qbank.jobs.staff import accounts
from qbank.jobs.staff.institute import institute_version, set_institute
from qbank.store.accounts import Account
from qbank.web.base.access import OWNER, TEACHER, allow, staff_visitor, start_session
from qbank.web.base.context import signed_in, workspace
from qbank.web.base.display import institute
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu
from qbank.web.base.transfers import uploaded_bytes

pages = Blueprint("staff", __name__, url_prefix="/settings")
add_to_menu(pages, 90, "Settings", "staff.index", "settings")


def _find(account_id: int) -> Account:
    found = (one for one in accounts.list_accounts(workspace()) if one.id == account_id)
    return next(found, None) or abort(404)


@pages.get("/staff")
@allow(OWNER)
def index() -> ResponseReturnValue:
    """List the staff accounts."""
    return render_template("staff/index.html", accounts=accounts.list_accounts(workspace()))


@pages.route("/staff/new", methods=["GET", "POST"])
@allow(OWNER)
def add() -> ResponseReturnValue:
    """Show the form for a new staff account, and add the account when it is sent."""
    form = Form(role=TEACHER)
    if form.submitted:
        with form.catching_errors():
            account = accounts.add_account(
                workspace(),
                form.text("login"),
                name=form.text("name"),
                role=form.text("role"),
                password=form.raw("password"),
            )
            flash(f"{account.name} can now sign in as {account.login}.")
            return redirect(url_for("staff.index"))
    return render_template("staff/add.html", form=form)


@pages.route("/staff/<int:account_id>", methods=["GET", "POST"])
@allow(OWNER)
def edit(account_id: int) -> ResponseReturnValue:
    """Show a staff account, and change its details or reset its password."""
    account = _find(account_id)
    details = Form("details", name=account.name, role=account.role, active=account.active)
    reset = Form("reset")
    if details.submitted:
        with details.catching_errors():
            accounts.change_account(
                workspace(),
                account.login,
                name=details.text("name"),
                role=details.text("role"),
                active=details.ticked("active"),
                version=details.text("version"),
            )
            flash("The account is saved.")
            is_own = account.id == signed_in().account_id
            return redirect(url_for("start.home" if is_own else "staff.index"))
    if reset.submitted:
        with reset.catching_errors():
            changed = accounts.set_password(workspace(), account.login, reset.raw("password"))
            if changed.id == signed_in().account_id:
                start_session(staff_visitor(changed))
            flash(f"{account.name} has a new password.")
            return redirect(url_for("staff.index"))
    version = accounts.account_version(account)
    return render_template(
        "staff/edit.html", account=account, details=details, reset=reset, version=version
    )


@pages.route("/institute", methods=["GET", "POST"])
@allow(OWNER, megabytes=12)
def details() -> ResponseReturnValue:
    """Show the institute's name, address and logo, and save changes to them."""
    form = Form(institute=institute().institute, address=institute().address)
    if form.submitted:
        with form.catching_errors():
            set_institute(
                workspace(),
                form.text("institute"),
                address=form.text("address"),
                logo=uploaded_bytes("logo") or (b"" if form.ticked("no_logo") else None),
                version=form.text("version"),
            )
            flash("Saved. Files that are printed from now on carry these details.")
            return redirect(url_for("staff.details"))
    version = institute_version(workspace())
    return render_template("staff/institute.html", form=form, version=version)


@pages.get("/backup")
@allow(OWNER)
def backup() -> ResponseReturnValue:
    """Show the page from which a backup is downloaded."""
    return render_template("staff/backup.html", is_file=isinstance(workspace().address.place, Path))


@pages.post("/backup")
@allow(OWNER)
def download_backup() -> ResponseReturnValue:
    """Send a backup of the workspace as one archive."""
    archive = TemporaryFile()  # noqa: SIM115  The response closes it.
    write_archive(workspace(), archive)
    archive.seek(0)
    return send_file(archive, as_attachment=True, download_name=archive_name(), max_age=0)
