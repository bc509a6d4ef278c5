"""The Sitting tab of a test."""

import socket
import time
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from ipaddress import ip_address
from urllib.parse import urlencode, urlsplit

import segno
from flask import Blueprint, abort, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from graders.errors import Invalid
from graders.plural import counted
from qbank.jobs.sitting import challenges, invigilating, logins, opening
from qbank.web.base.access import TEACHERS, allow, may_open, wants_json
from qbank.web.base.context import signed_in, stored_test, workspace
from qbank.web.base.forms import Form
from qbank.web.base.menus import Waiting, add_test_tab, add_waiting
from qbank.web.base.paging import paged
from qbank.web.base.safety import local_address
from qbank.web.base.transfers import has_upload, save_upload

pages = Blueprint("sitting", __name__, url_prefix="/tests/<name>/sitting")
add_test_tab(pages, 50, "Sitting", "sitting.hall")

_USUAL_MINUTES = 60
_USUAL_LEEWAY_MINUTES = 30
_SEATS_ON_A_PAGE = 100
_SLIPS_ON_A_PAGE = 50  # Each QR code takes 2 ms to draw.
_SLIPS_IN_A_LONG_RUN = 1000
_TIME_FORMAT = "%Y-%m-%dT%H:%M"


def _waiting_challenges() -> Iterator[Waiting]:
    if may_open("sitting.reply"):
        for name, count in challenges.count_waiting_challenges(workspace()).items():
            text = f"{name}: {counted(count, 'challenge')} to the key"
            yield Waiting(text, "Read", url_for("keys.index", name=name))


add_waiting(pages, _waiting_challenges)


@pages.app_template_global()
def challenges_of(name: str, only: tuple[str, str] | None) -> list[challenges.ChallengedQuestion]:
    return challenges.list_challenges(workspace(), name, only=only)


def _back_to_hall(name: str, message: str) -> ResponseReturnValue:
    flash(message)
    return redirect(url_for("sitting.hall", name=name))


def _read_time(form: Form, field: str) -> float:
    try:
        return datetime.fromisoformat(form.text(field)).timestamp()
    except (ValueError, OverflowError, OSError):
        raise Invalid("Choose a day and a time.", field=field) from None


def _read_minutes(form: Form) -> int:
    return form.whole_number("minutes", 1, opening.MAX_MINUTES) or 0


@pages.route("/", methods=["GET", "POST"])
@allow(*TEACHERS)
def hall(name: str) -> ResponseReturnValue:
    """Show every seat of a sitting, and give everyone extra time when the form is sent."""
    test, form = stored_test(name), Form(minutes=10)
    if form.submitted:
        with form.catching_errors():
            count = invigilating.give_extra_time(workspace(), name, minutes := _read_minutes(form))
            gained = f"{counted(minutes, 'minute')} for {counted(count, 'candidate')}"
            return _back_to_hall(name, f"Added {gained}.")
    seen = invigilating.read_hall(workspace(), name)
    search, state = request.args.get("search", "").strip(), request.args.get("state", "")
    rows = [
        (seat, own_state)
        for seat, own_state in seen.seats
        if state in ("", own_state) and search.casefold() in f"{seat.roll} {seat.name}".casefold()
    ]
    return render_template(
        "sitting/live.html" if wants_json() else "sitting/hall.html",
        test=test,
        form=form,
        hall=seen,
        page=paged(rows, _SEATS_ON_A_PAGE),
        search=search,
        state=state,
        states=invigilating.STATES,
        address=_address_for_candidates(),
    )


@pages.route("/open", methods=["GET", "POST"])
@allow(*TEACHERS, megabytes=20)
def open_test(name: str) -> ResponseReturnValue:
    """Show the form that opens a test to candidates, and open it when the form is sent."""
    test, batches = stored_test(name), opening.count_by_batch(workspace(), name)
    minutes, now = test.cover.minutes or _USUAL_MINUTES, time.time()
    closes = now + 60 * (minutes + _USUAL_LEEWAY_MINUTES)
    form = Form(
        minutes=minutes,
        opens=time.strftime(_TIME_FORMAT, time.localtime(now)),
        closes=time.strftime(_TIME_FORMAT, time.localtime(closes)),
        batches=list(batches),
    )
    if form.submitted:
        with form.catching_errors():
            roster = save_upload("roster").files[0] if has_upload("roster") else None
            count = opening.open_sitting(
                workspace(),
                name,
                opens=_read_time(form, "opens"),
                closes=_read_time(form, "closes"),
                minutes=_read_minutes(form),
                batches=form.all("batches") if len(batches) > 1 else None,
                roster=roster,
                version=form.raw("version") or None,
            )
            return _back_to_hall(name, f"Opened for {counted(count, 'candidate')}.")
    version = opening.times_version(workspace(), name)
    return render_template(
        "sitting/open.html", test=test, form=form, batches=batches, now=now, version=version
    )


@pages.post("/close")
@allow(*TEACHERS)
def close(name: str) -> ResponseReturnValue:
    """Close a sitting, handing in the papers of those who are still working."""
    count = opening.close_sitting(workspace(), name)
    handed_in = f" Handed in for {counted(count, 'candidate')}." if count else ""
    return _back_to_hall(name, f"The sitting is closed.{handed_in}")


@pages.post("/release")
@allow(*TEACHERS)
def release(name: str) -> ResponseReturnValue:
    """Let candidates see their results and the solutions."""
    opening.release_results(workspace(), name)
    return _back_to_hall(name, "Candidates can now see their results and the solutions.")


@pages.post("/take-back")
@allow(*TEACHERS)
def take_back(name: str) -> ResponseReturnValue:
    """Hide released results from candidates again."""
    opening.take_back_results(workspace(), name)
    return _back_to_hall(name, "The results are hidden from candidates again.")


def _is_loopback(host: str) -> bool:
    with suppress(ValueError):
        return ip_address(host).is_loopback
    return host == "localhost"


def _address_for_candidates() -> str:
    """Return the address at which other computers are likeliest to reach this server."""
    own, config = urlsplit(request.host_url), current_app.config
    if config.get("PUBLIC_URL"):
        return str(config["PUBLIC_URL"])
    if config.get("LOOPBACK_ONLY", True) or not _is_loopback(own.hostname or ""):
        return request.host_url.rstrip("/")
    host = f"{socket.gethostname()}.local"
    with suppress(OSError):
        numbers = socket.gethostbyname_ex(socket.gethostname())[2]
        host = next((each for each in numbers if not _is_loopback(each)), host)
    return f"http://{host}:{own.port or 80}"


@pages.get("/slips")
@allow(*TEACHERS)
def slips(name: str) -> ResponseReturnValue:
    """Show the candidates' sign-in slips, ready to print."""
    everyone, batch = logins.list_slips(workspace(), name), request.args.get("batch", "")
    only = request.args.get("candidate", type=int)
    address = request.args.get("address", "").strip()[:200].rstrip("/") or _address_for_candidates()
    address = address if "://" in address else f"http://{address}"

    def qr_code(slip: logins.Slip) -> str:
        # What follows "#" is never sent to a server, so no log holds a code.
        typed = urlencode({"roll": slip.roll, "code": slip.code})
        link = f"{address}{url_for('candidates.sign_in')}#{typed}"
        return segno.make_qr(link, error="m", mask=2).svg_data_uri(border=2, omitsize=True)

    chosen = [s for s in everyone if batch in ("", s.batch) and only in (None, s.login_id)]
    return render_template(
        "sitting/slips.html",
        test=stored_test(name),
        page=paged(chosen, _SLIPS_IN_A_LONG_RUN if "many" in request.args else _SLIPS_ON_A_PAGE),
        batches=sorted({slip.batch for slip in everyone} - {""}),
        batch=batch,
        address=address,
        qr_code=qr_code,
    )


@pages.route("/candidates/<int(max=2147483647):login_id>", methods=["GET", "POST"])
@allow(*TEACHERS)
def candidate(name: str, login_id: int) -> ResponseReturnValue:
    """Show one candidate's seat to the invigilator, and carry out an action on it."""
    seen, form = invigilating.read_hall(workspace(), name), Form(minutes=10)
    ((seat, state),) = [row for row in seen.seats if row[0].login_id == login_id] or abort(404)
    who = seat.name or seat.roll
    if form.submitted:
        with form.catching_errors():
            match form.text("action"):
                case "extra":
                    minutes = _read_minutes(form)
                    invigilating.give_extra_time(workspace(), name, minutes, login_id=login_id)
                    return _back_to_hall(name, f"Added {counted(minutes, 'minute')} for {who}.")
                case "reopen":
                    invigilating.reopen_paper(workspace(), name, login_id, _read_minutes(form))
                    return _back_to_hall(name, f"Reopened. {who} can go on from “My tests”.")
                case "count" | "discard" as action:
                    count, by = action == "count", signed_in().name
                    invigilating.settle_late_answers(
                        workspace(), name, login_id, count=count, by=by
                    )
                    return _back_to_hall(name, f"The late answers of {who} are {action}ed.")
                case "renew":
                    logins.renew_code(workspace(), login_id)
                    flash(f"{who} has a new code. The old one no longer works.")
                    return redirect(url_for("sitting.slips", name=name, candidate=login_id))
    return render_template(
        "sitting/candidate.html",
        test=stored_test(name),
        form=form,
        seat=seat,
        state=state,
        hall=seen,
    )


@pages.post("/challenges")
@allow(*TEACHERS)
def reply(name: str) -> ResponseReturnValue:
    """Send the teacher's reply to the chosen challenges to a key."""
    ids = request.form.getlist("ids", type=int)
    challenges.answer_challenges(workspace(), name, ids, request.form.get("reply", ""))
    flash("Your reply is shown to those who challenged the key.")
    return redirect(local_address(request.form.get("back"), url_for("sitting.hall", name=name)))
