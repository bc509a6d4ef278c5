"""A candidate's sign-in, their list of tests, and sitting one."""

import gzip
import secrets
import time
from pathlib import Path
from typing import Any

from flask import (
    Blueprint,
    Response,
    abort,
    current_app,
    jsonify,
    redirect,
    render_template,
    request,
    session,
    url_for,
)
from flask.typing import ResponseReturnValue

from qbank.jobs.sitting import answering, logins
from qbank.jobs.sitting.afterwards import ReleasedResults
from qbank.jobs.sitting.papers import ServedPapers
from qbank.store.seats import Login
from qbank.web.base.access import ANYONE, CANDIDATE, admit_candidates, allow, start_session
from qbank.web.base.context import Visitor, signed_in, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import add_to_menu
from qbank.web.base.safety import local_address

pages = Blueprint("candidates", __name__, url_prefix="/me")
add_to_menu(pages, 10, "My tests", "candidates.home", "paper")
add_to_menu(pages, 20, "Progress", "candidates.progress", "chart")


def _visitor_of(login: Login) -> Visitor:
    return Visitor(
        f"candidate:{login.id}:{login.stamp}", login.name or login.roll, CANDIDATE, login
    )


def _load_candidate(key: str) -> Visitor | None:
    number, _, stamp = key.partition(":")
    login = logins.signed_in_login(workspace(), int(number), stamp)
    return _visitor_of(login) if login else None


admit_candidates(pages, _load_candidate, sign_in="candidates.sign_in", home="candidates.home")


@pages.record_once
def _prepare(state: Any) -> None:
    extensions = state.app.extensions
    script = Path(__file__).with_name("host.js").read_text(encoding="utf-8")
    extensions["served_papers"] = ServedPapers(extensions["workspace"], script)
    extensions["released_results"] = ReleasedResults(extensions["workspace"])
    extensions["csrf"].exempt(save)
    extensions["csrf"].exempt(resume)


def _papers() -> ServedPapers:
    papers: ServedPapers = current_app.extensions["served_papers"]
    return papers


def _results() -> ReleasedResults:
    results: ReleasedResults = current_app.extensions["released_results"]
    return results


def _login_id() -> int:
    login = signed_in().record
    assert isinstance(login, Login)
    return login.id


def _first_page(login: Login) -> str:
    """Return the page that was asked for or, in a hall, the instructions of the one open test."""
    home, now = url_for("candidates.home"), time.time()
    if (wanted := local_address(request.args.get("next"), home)) != home:
        return wanted
    own = answering.own_seats(workspace(), login.id)
    due = [each for each in own if each.seat.is_expected(now) and each.seat.opens <= now]
    if len(due) == 1 and not any(each.seat.is_running(now) for each in own):
        return url_for("candidates.start", name=due[0].test)
    return home


@pages.route("/sign-in", methods=["GET", "POST"])
@allow(ANYONE)
def sign_in() -> ResponseReturnValue:
    """Sign a candidate in with a roll and a code."""
    form = Form()
    if form.submitted:
        with form.catching_errors():
            address = request.remote_addr or ""
            login = logins.sign_in(
                workspace(), form.text("roll"), form.text("code"), address=address
            )
            browser = session.get("browser") or secrets.token_hex(8)
            start_session(_visitor_of(login))
            session["browser"] = browser
            return redirect(_first_page(login))
    return render_template("candidates/sign_in.html", form=form)


@pages.get("/")
@allow(CANDIDATE)
def home() -> ResponseReturnValue:
    """Show a candidate's coming, running and past tests."""
    own, now = answering.own_seats(workspace(), _login_id()), time.time()
    current = [each for each in own if each.seat.is_running(now) or each.seat.is_expected(now)]
    return render_template(
        "candidates/home.html",
        current=sorted(current, key=lambda each: (not each.seat.started, each.seat.opens)),
        past=[each for each in reversed(own) if each not in current],
        title_of=_papers().title,
        now=now,
    )


@pages.route("/tests/<name>/start", methods=["GET", "POST"])
@allow(CANDIDATE)
def start(name: str) -> ResponseReturnValue:
    """Show the instructions, and start the candidate's clock when the form is sent."""
    form, exam = Form(), redirect(url_for("candidates.exam", name=name))
    if form.submitted:
        with form.catching_errors():
            answering.start_paper(workspace(), _login_id(), name)
            session.modified = True  # The cookie is signed afresh, and so outlasts the paper.
            return exam
    own, now = answering.find_seat(answering.own_seats(workspace(), _login_id()), name), time.time()
    if own.seat.started:
        return exam
    if not own.seat.is_expected(now):
        return redirect(url_for("candidates.home"))
    paper, title = _papers().paper(own), _papers().title(own)
    return render_template(
        "candidates/start.html", form=form, seat=own.seat, paper=paper, title=title, now=now
    )


@pages.get("/tests/<name>/exam")
@allow(CANDIDATE)
def exam(name: str) -> ResponseReturnValue:
    """Send the exam page to a candidate whose time is running."""
    own = answering.find_seat(answering.own_seats(workspace(), _login_id()), name)
    if not own.seat.is_running(time.time()):
        return redirect(url_for("candidates.home"))
    page = _papers().paper(own).gzipped_page
    # The page states the rest of its policy itself, with the hash of its script.
    headers = {"Content-Security-Policy": "frame-ancestors 'none'"}
    if request.accept_encodings.quality("gzip"):
        return Response(page, mimetype="text/html", headers={**headers, "Content-Encoding": "gzip"})
    return Response(gzip.decompress(page), mimetype="text/html", headers=headers)


@pages.post("/tests/<name>/resume")
@allow(CANDIDATE)
def resume(name: str) -> ResponseReturnValue:
    """Tell an exam page whose it is. The page is the same for all, so it has no CSRF token."""
    if not request.is_json:  # A browser lets no other site send JSON here.
        abort(400)
    browser = session.get("browser", "")
    seat = answering.resume_paper(workspace(), _login_id(), name, browser=browser)
    shown = ("test_id", "login_id", "token", "roll", "name", "started", "deadline", "ended")
    work = answering.work_of(seat.work).model_dump()
    return jsonify(now=time.time(), work=work, **{each: getattr(seat, each) for each in shown})


@pages.post("/save")
@allow(ANYONE, megabytes=5)
def save() -> ResponseReturnValue:
    """A save proves itself with its token, so that no lost cookie can lose an answer."""
    return jsonify(vars(answering.save_work(workspace(), answering.read_save(request.get_data()))))


@pages.get("/tests/<name>/result")
@allow(CANDIDATE)
def result(name: str) -> ResponseReturnValue:
    """Show a candidate's own released result."""
    found = _results().result(_login_id(), name)
    return render_template("candidates/result.html", result=found, card=found.card)


@pages.route("/tests/<name>/questions/<label>", methods=["GET", "POST"])
@allow(CANDIDATE)
def question(name: str, label: str) -> ResponseReturnValue:
    """Show a candidate one marked question, and take a challenge to its key."""
    reviewed, form = _results().question(_login_id(), name, label), Form()
    if form.submitted:
        with form.catching_errors():
            texts = form.text("label"), form.text("proposed"), form.text("reason")
            _results().challenge(_login_id(), name, *texts)
            return redirect(
                url_for("candidates.question", name=name, label=label, _anchor="challenge")
            )
    return render_template("candidates/question.html", name=name, reviewed=reviewed, form=form)


@pages.get("/progress")
@allow(CANDIDATE)
def progress() -> ResponseReturnValue:
    """Show a candidate's results from test to test, and ranks in each series."""
    steps, places = _results().progress(_login_id())
    return render_template("candidates/progress.html", steps=steps, places=places)
