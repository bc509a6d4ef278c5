"""Ending the papers whose time is up, and passing finished papers on to be graded.

Handing in only marks a seat as ended. The answers join the test's other sheets here, many at a
time, because taking in a sheet reads all that the test has.
"""

import logging
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from threading import Event, Thread

from graders.errors import QbankError
from graders.items import Item
from qbank.export.browser.questions import has_lettered_options
from qbank.jobs.marking.sheets import Entry, hand_in
from qbank.jobs.sitting.answering import GRACE_SECONDS, work_of
from qbank.store import Store, seats
from qbank.store.seats import BY_CLOCK, Seat
from qbank.workspace import Workspace

SOURCE = "the sitting on the server"
_BLANK = "-"
_MAX_CHARACTERS = 30_000  # The exam page warns of anything longer.
_LOOK_EVERY_SECONDS = 3
_LONGEST_WAIT_SECONDS = 30


def response_cell(item: Item, typed: str) -> str:
    """Return an answer as the offline page would write it, but with a dash for a cleared one."""
    typed = typed.strip()[:_MAX_CHARACTERS]
    if not (typed if item.type == "WRITTEN" else typed.strip("-.")):
        return _BLANK
    if has_lettered_options(item):
        return ";".join(f"Option {letter}" for letter in typed.split(";"))
    return typed


def _entry(seat: Seat, items: Sequence[Item]) -> Entry:
    typed = work_of(seat.work).answers
    cells = {
        item.label: response_cell(item, typed[item.label]) for item in items if item.label in typed
    }
    # An empty row would mean that the candidate was absent.
    return Entry(seat.roll, seat.name, seat.set_name, seat.batch, cells or {items[0].label: _BLANK})


def _is_overdue(seat: Seat, moment: float) -> bool:
    return seat.pending and not seat.ended and moment > seat.deadline + GRACE_SECONDS


def collect_in(store: Store, name: str, *, by: str = "") -> None:
    """Hand in for whoever is out of time, and store every finished paper as a sheet."""
    everyone, moment = seats.seats_of_test(store, name, lock=True), time.time()
    overdue = [seat for seat in everyone if _is_overdue(seat, moment)]
    for seat in overdue:
        seats.update_seats(store, [seat], ended=seat.deadline, ended_by=BY_CLOCK)
    by_turn = defaultdict(list)
    for seat in [*overdue, *(seat for seat in everyone if seat.pending and seat.ended)]:
        by_turn[seat.times_collected].append(seat)
    for earlier, finished in by_turn.items():
        test = store.test(name)
        items = cache(partial(store.items, test))
        entries = [_entry(seat, items(seat.set_name)) for seat in finished]
        # A paper that was reopened is meant to replace its own earlier sheet.
        hand_in(store, test, entries, source=SOURCE, by=by, confirmed=earlier > 0)
        seats.update_seats(store, finished, pending=False, times_collected=earlier + 1)


def collect_papers(workspace: Workspace, *, at_once: bool = True) -> None:
    """Collect the finished papers of every test. Unless `at_once`, first let a rush pass."""
    with workspace.open_store() as store:
        pending, moment = seats.pending_seats(store), time.time()
    waits = defaultdict(list)
    for name, seat in pending:
        if seat.ended or _is_overdue(seat, moment):
            waits[name].append(moment - (seat.ended or seat.deadline))
    failures = []
    for name, waited in waits.items():
        if at_once or min(waited) > _LOOK_EVERY_SECONDS or max(waited) > _LONGEST_WAIT_SECONDS:
            try:
                with workspace.open_store(write=True) as store:
                    collect_in(store, name)
            except QbankError as error:  # One test's fault must not hold up the others.
                failures.append(error)
    if failures:
        raise failures[0]


@contextmanager
def collecting_papers(workspace: Workspace) -> Iterator[None]:
    """Collect papers in the background while the block runs, and once more when it ends."""
    stopping = Event()

    def collect_until_stopped() -> None:
        last = False
        while not last:
            last = stopping.wait(_LOOK_EVERY_SECONDS)
            try:
                collect_papers(workspace, at_once=last)
            except Exception:  # The answers are safe in their seats, so the next turn tries again.
                logging.getLogger(__name__).exception("Finished papers could not be collected.")

    thread = Thread(target=collect_until_stopped, name="collecting papers", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join(_LONGEST_WAIT_SECONDS)
