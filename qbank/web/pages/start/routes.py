"""The one-time link, signing in and out, and what a page needs before anyone has signed in."""

from flask import (
    Blueprint,
    Response,
    abort,
    current_app,
    flash,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from qbank.export.embedded import figure_file
from qbank.jobs.staff import accounts
from qbank.jobs.staff.institute import check_institute, set_institute
from qbank.store.accounts import Account
from qbank.web.base.access import (
    ANYONE,
    CANDIDATE,
    OWNER,
    STAFF,
    TEACHERS,
    allow,
    staff_visitor,
    start_session,
)
from qbank.web.base.context import signed_in, visitor, workspace
from qbank.web.base.display import institute
from qbank.web.base.fonts import FONTS
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu
from qbank.web.base.safety import local_address
from qbank.web.base.tasks import start_task
from qbank.web.base.transfers import uploaded_bytes
from qbank.web.pages.start.home import show_home
from qbank.web.pages.start.work import load_sample

pages = Blueprint("start", __name__)
add_to_menu(pages, 10, "Home", "start.home", "home")

_KEEP_FOR_A_DAY = {"Cache-Control": "max-age=86400"}


@pages.get("/")
@allow(*STAFF)
def home() -> ResponseReturnValue:
    """Show the home page."""
    return show_home()


@pages.post("/sample")
@allow(*TEACHERS)
def sample() -> ResponseReturnValue:
    """Start the task that loads the sample test."""
    here = url_for("start.home")
    return start_task("Loading the sample test", load_sample, then=here, back=here)


@pages.get("/healthz")
@allow(ANYONE)
def health() -> ResponseReturnValue:
    """Answer "ok" if the store can be opened."""
    with workspace().open_store():
        return Response("ok\n", mimetype="text/plain")


@pages.get("/logo")
@allow(ANYONE)
def logo() -> ResponseReturnValue:
    """Send the institute's logo."""
    kind, content = figure_file(institute().logo or abort(404))
    return Response(content, mimetype=kind, headers=_KEEP_FOR_A_DAY)


@pages.get("/fonts/<name>.woff")
@allow(ANYONE)
def font(name: str) -> ResponseReturnValue:
    """Send one of the fonts that the pages use."""
    read = FONTS.get(name) or abort(404)
    return Response(read(), mimetype="font/woff", headers=_KEEP_FOR_A_DAY)


def _new_password(form: Form) -> str:
    if form.raw("password") != form.raw("password_again"):
        raise Invalid("The two passwords differ. Type them again.", field="password_again")
    return form.raw("password")


@pages.route("/setup/<token>", methods=["GET", "POST"])
@allow(ANYONE, megabytes=12)
def setup(token: str) -> ResponseReturnValue:
    """Make the first account and name the institute, given the setup link's token."""
    if not accounts.is_setup_token(workspace(), token):
        return redirect(url_for("start.sign_in"))
    form = Form(institute=institute().institute)
    if form.submitted:
        with form.catching_errors():
            picture = uploaded_bytes("logo")
            check_institute(form.text("institute"), picture)
            owner = accounts.add_account(
                workspace(),
                form.text("login"),
                name=form.text("name"),
                role=OWNER,
                password=_new_password(form),
                token=token,
            )
            start_session(staff_visitor(owner))
            address = institute().address
            set_institute(workspace(), form.text("institute"), address=address, logo=picture)
            return redirect(url_for("start.home"))
    return render_template("start/setup.html", form=form)


@pages.route("/sign-in", methods=["GET", "POST"])
@allow(ANYONE)
def sign_in() -> ResponseReturnValue:
    """Sign a member of staff in, and go on to the page that was asked for."""
    form, person = Form(), visitor()
    onward = redirect(local_address(request.args.get("next"), url_for("start.home")))
    if form.submitted:
        with form.catching_errors():
            login, address = form.text("login"), request.remote_addr or ""
            account = accounts.sign_in(workspace(), login, form.raw("password"), address=address)
            start_session(staff_visitor(account))
            return onward
    elif person and person.role in STAFF:
        return onward
    has_staff = bool(accounts.list_accounts(workspace()))
    return render_template("start/sign_in.html", form=form, has_staff=has_staff)


@pages.post("/sign-out")
@allow(*STAFF, CANDIDATE)
def sign_out() -> ResponseReturnValue:
    """End the session, and go to the sign-in page for staff or for candidates."""
    is_candidate = signed_in().role == CANDIDATE
    session.clear()
    return redirect(
        url_for(current_app.config["CANDIDATE_SIGN_IN"] if is_candidate else "start.sign_in")
    )


@pages.route("/password", methods=["GET", "POST"])
@allow(*STAFF)
def password() -> ResponseReturnValue:
    """Let whoever is signed in change their own password."""
    form, account = Form(), signed_in().record
    assert isinstance(account, Account)
    if form.submitted:
        with form.catching_errors():
            changed = accounts.change_password(
                workspace(),
                account.login,
                old_password=form.raw("old_password"),
                password=_new_password(form),
                address=request.remote_addr or "",
            )
            start_session(staff_visitor(changed))
            flash("Your password is changed. Other browsers are signed out.")
            return redirect(url_for("start.home"))
    return render_template("start/password.html", form=form)
