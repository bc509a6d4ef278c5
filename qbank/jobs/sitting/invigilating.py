"""Watching a hall, giving extra time, and reopening a paper."""

import time
from collections import Counter
from dataclasses import dataclass
from math import ceil
from typing import Any

from graders.errors import Conflict, Invalid, NotFound
from qbank.jobs.sitting.answering import count_answers, work_of
from qbank.jobs.sitting.collecting import collect_in
from qbank.jobs.sitting.opening import MAX_MINUTES, refuse_if_released
from qbank.store import Store, seats
from qbank.store.seats import BY_CLOCK, Seat
from qbank.workspace import Workspace

OFFLINE_AFTER_SECONDS = 25  # A page reports every 10 s, so this is two reports missed.
OFFLINE, SITTING, NOT_STARTED = "Offline", "Sitting", "Not started"
HANDED_IN, ABSENT, ON_PAPER = "Handed in", "Absent", "On paper"
STATES = (OFFLINE, SITTING, NOT_STARTED, HANDED_IN, ABSENT, ON_PAPER)


@dataclass(frozen=True)
class Hall:
    """A test's seats at one `moment`, each with its state. Those who need help come first."""

    moment: float
    seats: list[tuple[Seat, str]]
    counts: Counter[str]
    released: bool

    @property
    def is_open(self) -> bool:
        return any(self.counts[state] for state in (OFFLINE, SITTING, NOT_STARTED))


def state_of(seat: Seat, moment: float) -> str:
    if seat.is_running(moment):
        return OFFLINE if moment - seat.last_seen > OFFLINE_AFTER_SECONDS else SITTING
    if seat.started:
        return HANDED_IN
    return NOT_STARTED if seat.is_expected(moment) else ABSENT if seat.closes else ON_PAPER


def read_hall(workspace: Workspace, name: str) -> Hall:
    with workspace.open_store() as store:
        everyone, released = seats.seats_of_test(store, name), seats.is_released(store, name)
    moment = time.time()
    rows = [(seat, state_of(seat, moment)) for seat in everyone]
    rows.sort(key=lambda row: (not row[0].late_work, row[1] != OFFLINE))
    return Hall(moment, rows, Counter(state for _, state in rows), released)


def _check_minutes(minutes: int) -> None:
    if not 1 <= minutes <= MAX_MINUTES:
        raise Invalid(f"Give from 1 to {MAX_MINUTES:,} minutes.", field="minutes")


def _lock_seat(store: Store, name: str, login_id: int) -> Seat:
    if seat := seats.lock_seat(store, store.id_of(name), login_id):
        return seat
    raise NotFound("This candidate has no seat in this test.", field="candidate")


def _with_late_work(seat: Seat) -> dict[str, Any]:
    work = seat.late_work or seat.work
    return {"work": work, "late_work": "", "answered": count_answers(work_of(work))}


def _reopen(store: Store, seat: Seat, extra_seconds: int) -> None:
    running = {"ended": 0, "ended_by": "", "pending": True, **_with_late_work(seat)}
    extra = seat.extra_seconds + extra_seconds
    seats.update_seats(store, [seat], extra_seconds=extra, **(running if seat.started else {}))


def give_extra_time(
    workspace: Workspace, name: str, minutes: int, *, login_id: int | None = None
) -> int:
    """Move the deadline of one candidate, or of all who may sit now. Return how many gained.

    A paper that the clock ended less than `minutes` ago runs again, as after a power cut.
    """
    _check_minutes(minutes)
    with workspace.open_store(write=True) as store:
        refuse_if_released(store, name)
        moment = time.time()
        if login_id is None:
            chosen = [s for s in seats.seats_of_test(store, name, lock=True) if s.opens <= moment]
        else:
            chosen = [_lock_seat(store, name, login_id)]
        gaining = [
            seat
            for seat in chosen
            if seat.ended_by in ("", BY_CLOCK) and seat.deadline + 60 * minutes > moment
        ]
        if not gaining:
            raise Conflict("No paper is running. Open a candidate's page to reopen theirs.")
        for seat in gaining:
            _reopen(store, seat, 60 * minutes)
    return len(gaining)


def reopen_paper(workspace: Workspace, name: str, login_id: int, minutes: int) -> None:
    """Let a candidate go on with their answers, for their unused time or at least `minutes`."""
    _check_minutes(minutes)
    with workspace.open_store(write=True) as store:
        refuse_if_released(store, name)
        seat = _lock_seat(store, name, login_id)
        if not seat.started:
            raise Conflict("This candidate has not started. Open the test to their batch again.")
        _reopen(store, seat, max(0, ceil(time.time() + 60 * minutes - seat.deadline)))


def settle_late_answers(
    workspace: Workspace, name: str, login_id: int, *, count: bool, by: str = ""
) -> None:
    """Count the answers that reached the server after a paper had ended, or discard them."""
    with workspace.open_store(write=True) as store:
        collect_in(store, name)  # First, so that the record names `by` for this change alone.
        seat = _lock_seat(store, name, login_id)
        if not seat.late_work:
            raise Conflict("This candidate has no late answers.")
        changes = {"pending": True, **_with_late_work(seat)} if count else {"late_work": ""}
        seats.update_seats(store, [seat], **changes)
        collect_in(store, name, by=by)
