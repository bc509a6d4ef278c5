"""A candidate starts a paper, saves it and hands it in. Each is one small write.

A save carries the page's whole state, a token and a rising number. Only the page that opened the
paper last holds the token, and only a higher number is stored. So a save that is late, repeated
or from another computer never overwrites a newer one.
"""

import secrets
import time
from dataclasses import dataclass, replace
from typing import Any, Literal

from pydantic import BaseModel, Field, ValidationError

from graders.errors import Conflict, Invalid, NotFound
from qbank.files import folded
from qbank.store import Store, seats
from qbank.store.seats import BY_CANDIDATE, BY_CLOCK, OwnSeat, Seat
from qbank.workspace import Workspace

GRACE_SECONDS = 30  # How long after the deadline a save that was on its way still counts.
_CLOCK_ERROR_SECONDS = 2  # How far a page's idea of the server's clock may run ahead.
_MAX_FIELDS = 2_000


class Work(BaseModel):
    """The state of the exam page. `seconds` go by the label of each screen's first field."""

    at: int = Field(0, ge=0, le=_MAX_FIELDS)
    answers: dict[str, str] = Field({}, max_length=_MAX_FIELDS)
    cleared: dict[str, str] = Field({}, max_length=_MAX_FIELDS)
    seen: dict[str, bool] = Field({}, max_length=_MAX_FIELDS)
    marked: dict[str, bool] = Field({}, max_length=_MAX_FIELDS)
    seconds: dict[str, int] = Field({}, max_length=_MAX_FIELDS)


class Save(BaseModel):
    """One save. `ending` says who ends the paper with it, if anyone."""

    test_id: int = Field(ge=0, lt=2**31)
    login_id: int = Field(ge=0, lt=2**31)
    token: str = Field(pattern="^[0-9a-f]{32}$")
    number: int = Field(ge=1, lt=2**31)
    work: Work
    ending: Literal["", "candidate", "clock"] = ""


@dataclass(frozen=True)
class Receipt:
    """The reply to a save. `late` says that newer answers came too late, and do not count."""

    now: float
    deadline: float
    ended: float
    late: bool


def read_save(body: bytes) -> Save:
    try:
        return Save.model_validate_json(body)
    except ValidationError:
        raise Invalid("These answers could not be read. Reload the page.") from None


def work_of(text: str) -> Work:
    return Work.model_validate_json(text or "{}")


def count_answers(work: Work) -> int:
    return sum(bool(answer.strip("-. \n")) for answer in work.answers.values())


def own_seats(workspace: Workspace, login_id: int) -> list[OwnSeat]:
    """Return a candidate's seats, oldest test first."""
    with workspace.open_briefly() as store:
        return seats.seats_of_login(store, login_id)


def find_seat(own: list[OwnSeat], name: str) -> OwnSeat:
    if found := next((each for each in own if folded(each.test) == folded(name)), None):
        return found
    raise NotFound("You have no such test. Go back to your tests.", field="name")


def refuse_while_sitting(own: list[OwnSeat]) -> None:
    """Refuse whatever a candidate may not do beside a running paper."""
    if any(each.seat.is_running(time.time()) for each in own):
        raise Conflict("You are in the middle of a test. Submit it first.")


def _lock_own_seat(store: Store, login_id: int, name: str) -> tuple[Seat, list[OwnSeat]]:
    store.take_turn(f"/candidates/{login_id}", "another page of this candidate")
    own = seats.seats_of_login(store, login_id)
    seat = seats.lock_seat(store, find_seat(own, name).seat.test_id, login_id)
    assert seat is not None
    return seat, own


def start_paper(workspace: Workspace, login_id: int, name: str) -> None:
    """Start a candidate's clock. Starting a paper again changes nothing."""
    with workspace.open_briefly(write=True) as store:
        (seat, own), moment = _lock_own_seat(store, login_id, name), time.time()
        if seat.started:
            return
        if not seat.is_expected(moment):
            raise Conflict("This test is closed. Ask your teacher if you should have sat it.")
        if moment < seat.opens:
            raise Conflict("This test has not opened yet.")
        refuse_while_sitting(own)
        seats.update_seats(store, [seat], started=moment, last_seen=moment, pending=True)


def resume_paper(workspace: Workspace, login_id: int, name: str, *, browser: str) -> Seat:
    """Give a started paper to a page that has just loaded, and take it from any other page."""
    with workspace.open_briefly(write=True) as store:
        seat, _ = _lock_own_seat(store, login_id, name)
        if not seat.started:
            raise Conflict("You have not started this test. Go back to your tests.")
        changes: dict[str, Any] = {
            "token": secrets.token_hex(16),
            "save_number": 0,
            "browser": browser,
            "moves": seat.moves + (seat.browser not in ("", browser)),
            "last_seen": time.time(),
        }
        seats.update_seats(store, [seat], **changes)
    return replace(seat, **changes)


def _changes_of(save: Save, seat: Seat, moment: float) -> dict[str, Any]:
    """Return what a save changes in its seat."""
    changes: dict[str, Any] = {"last_seen": moment}
    if save.number <= seat.save_number or seat.ended_by == BY_CANDIDATE:
        return changes
    changes["save_number"] = save.number
    work = save.work.model_dump_json()
    if seat.ended or moment > seat.deadline + GRACE_SECONDS:
        differs = save.work.answers != work_of(seat.work).answers
        changes["late_work"] = work if differs else ""
        return changes if seat.ended else {**changes, "ended": seat.deadline, "ended_by": BY_CLOCK}
    changes.update(work=work, answered=count_answers(save.work))
    if save.ending == BY_CANDIDATE:
        changes.update(ended=min(moment, seat.deadline), ended_by=BY_CANDIDATE)
    elif save.ending == BY_CLOCK and moment >= seat.deadline - _CLOCK_ERROR_SECONDS:
        # A page that has not heard of extra time ends too soon, and is told to go on.
        changes.update(ended=seat.deadline, ended_by=BY_CLOCK)
    return changes


def save_work(workspace: Workspace, save: Save) -> Receipt:
    """Store a save. Once this returns, the answers are on the disk."""
    moment = time.time()  # Taken first, so that a wait for the store never makes a save late.
    with workspace.open_briefly(write=True) as store:
        seat = seats.lock_seat(store, save.test_id, save.login_id)
        if seat is None or not secrets.compare_digest(seat.token, save.token):
            raise Conflict("This test has been opened in another window or on another computer.")
        changes = _changes_of(save, seat, moment)
        changes_late_work = changes.get("late_work", seat.late_work) != seat.late_work
        if changes_late_work and seats.is_released_by_id(store, seat.test_id):
            # These answers may have been copied from the key.
            raise Conflict("The results are released, so this test takes no more answers.")
        seats.update_seats(store, [seat], **changes)
    seat = replace(seat, **changes)
    return Receipt(time.time(), seat.deadline, seat.ended, bool(seat.late_work))
