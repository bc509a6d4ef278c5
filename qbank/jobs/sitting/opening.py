"""Opening a test to a batch, closing it, and releasing its results."""

import time
from collections import Counter
from collections.abc import Collection, Sequence
from pathlib import Path

from graders.candidates import Candidate
from graders.errors import Conflict, Invalid, mention
from graders.plural import counted
from graders.scoring import Status
from graders.sheets import read_roster
from qbank.jobs.grading.enrolment import enrol
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.sets import SetFinder
from qbank.jobs.marking.results import current_totals
from qbank.jobs.sitting.collecting import collect_in
from qbank.jobs.sitting.logins import logins_for
from qbank.jobs.versions import check_unchanged, version_of
from qbank.store import Store, StoredTest, seats
from qbank.store.seats import BY_TEACHER, Seat
from qbank.store.series import MemberFinder, StoredSeries
from qbank.workspace import Workspace

MAX_MINUTES = 24 * 60


def _people_of(store: Store, test: StoredTest) -> list[Candidate]:
    """Return the roster, and those who have joined the test's series since it was made."""
    series = StoredSeries(store).of_test(test.name)
    if series is None:
        return list(test.roster)
    find = MemberFinder(series.members).find
    enrolled = {candidate: find(candidate.roll) for candidate in test.roster}
    (batches,) = (each.batches for each in series.tests if each.name == test.name)
    known = set(enrolled.values())
    joined = [] if test.personal else [m for m in series.members_of(batches) if m not in known]
    staying = [candidate for candidate, member in enrolled.items() if not (member and member.left)]
    return [*staying, *(member.as_candidate() for member in joined)]


def count_by_batch(workspace: Workspace, name: str) -> dict[str, int]:
    """Return how many candidates a test can be opened to in each batch. "" is no batch."""
    with workspace.open_store() as store:
        return dict(sorted(Counter(c.batch for c in _people_of(store, store.test(name))).items()))


def _match_seats_to_roster(store: Store, test: StoredTest, people: Sequence[Candidate]) -> None:
    """Bring the seats that are not started up to date with a roster that has changed.

    A seat whose roll is now another person's is removed, so that its code opens nothing here.
    """
    by_roll, finder = {person.roll: person for person in people}, SetFinder(test)
    for seat in seats.seats_of_test(store, test.name, lock=True):
        if seat.started or not (person := by_roll.get(seat.roll)):
            continue
        if names_differ(seat.name, person.name):
            seats.delete_seats(store, [seat])
            continue
        dealt = finder.of(seat.roll, "", False)
        set_name = dealt if dealt in test.sets else seat.set_name
        if (seat.name, seat.batch, seat.set_name) != (person.name, person.batch, set_name):
            seats.update_seats(
                store, [seat], name=person.name, batch=person.batch, set_name=set_name
            )


def _add_seats(store: Store, test: StoredTest, people: Sequence[Candidate]) -> list[Seat]:
    """Seat whoever has no seat yet, and return all seats. Sets not yet dealt go round in turn."""
    seated, finder = seats.seats_of_test(store, test.name, lock=True), SetFinder(test)
    rolls, test_id = {seat.roll for seat in seated}, store.id_of(test.name)
    new, before = [person for person in people if person.roll not in rolls], len(seated)
    for person, login_id in zip(new, logins_for(store, test, new), strict=True):
        own = finder.of(person.roll, "", False)
        if own not in test.sets:
            own = "" if test.personal else test.sets[len(seated) % len(test.sets)]
        seated.append(Seat(test_id, login_id, person.roll, person.name, person.batch, own))
    seats.insert_seats(store, seated[before:])
    return seated


def refuse_if_released(store: Store, name: str) -> None:
    if seats.is_released(store, name):
        raise Conflict(
            "The results are released, so candidates can see the keys. "
            "Take the results back before anyone sits this test."
        )


def _check_window(opens: float, closes: float, minutes: int) -> None:
    if not 1 <= minutes <= MAX_MINUTES:
        raise Invalid(f"Give from 1 to {MAX_MINUTES:,} minutes.", field="minutes")
    if closes <= time.time():
        raise Invalid("This time has passed. Give a later one.", field="closes")
    if closes - opens < 60 * minutes:
        raise Invalid(
            f"The test must stay open for its {counted(minutes, 'minute')}. "
            f"Close it later, or shorten {mention('minutes')}.",
            field="closes",
        )


def _times_version(store: Store, name: str) -> str:
    seated = seats.seats_of_test(store, name)
    return version_of(
        sorted((s.roll, s.opens, s.closes, s.minutes, s.extra_seconds) for s in seated)
    )


def times_version(workspace: Workspace, name: str) -> str:
    """Return a text that changes whenever any candidate's times for a test do."""
    with workspace.open_store() as store:
        return _times_version(store, name)


def open_sitting(
    workspace: Workspace,
    name: str,
    *,
    opens: float,
    closes: float,
    minutes: int,
    batches: Collection[str] | None = None,
    roster: Path | None = None,
    version: str | None = None,
) -> int:
    """Let `batches` (by default all) sit a test between two times, and return how many may.

    Opening it again changes the times of those who have not started. Whoever has a sheet from
    paper is left out. `roster` replaces the test's roster first, and shuts out those not on it.
    With a `version` from `times_version`, it is refused if someone has changed the times since.
    """
    _check_window(opens, closes, minutes)
    listed = read_roster(roster) if roster else None
    with workspace.open_store(write=True) as store:
        test = store.test(name)
        if test.imported:
            raise Conflict("This test is only a key, so it has no questions to show on a screen.")
        refuse_if_released(store, name)
        check_unchanged(version, _times_version(store, name), "the times of this test")
        test = enrol(store, test, listed)[0] if listed else test
        if not (everyone := _people_of(store, test)):
            raise Invalid("Choose a file that lists the candidates.", field="roster")
        people = [each for each in everyone if batches is None or each.batch in batches]
        if not people:
            raise Invalid("Choose at least one batch.", field="batches")
        rolls = {person.roll for person in people} - _rolls_with_answers(store, test)
        _match_seats_to_roster(store, test, everyone)
        seated = _add_seats(store, test, people)
        invited = [s for s in seated if s.roll in rolls and s.set_name and not s.started]
        if not invited:
            raise Conflict("All of these candidates have already started or sat this test.")
        enrolled = {person.roll for person in everyone}
        dropped = [seat for seat in seated if seat.roll not in enrolled and not seat.started]
        seats.update_seats(store, dropped, opens=0, closes=0, extra_seconds=0)
        window = {"opens": opens, "closes": closes, "minutes": minutes}
        seats.update_seats(store, invited, extra_seconds=0, **window)
    return len(invited)


def _rolls_with_answers(store: Store, test: StoredTest) -> set[str]:
    if not store.graded(test):
        return set()
    return {row[0] for row in current_totals(store, test).rows if row[4] != Status.ABSENT.word}


def close_sitting(workspace: Workspace, name: str) -> int:
    """Hand in every running paper now and let nobody else start. Return how many were running."""
    with workspace.open_store(write=True) as store:
        everyone, moment = seats.seats_of_test(store, name, lock=True), time.time()
        running = [seat for seat in everyone if seat.started and not seat.ended]
        seats.update_seats(store, running, ended=moment, ended_by=BY_TEACHER)
        expected = [seat for seat in everyone if seat.is_expected(moment)]
        seats.update_seats(store, expected, closes=moment, extra_seconds=0)
        collect_in(store, name)
    return len(running)


def release_results(workspace: Workspace, name: str) -> None:
    """Show each candidate their card, the keys and the solutions. Those from paper get slips."""
    with workspace.open_store(write=True) as store:
        collect_in(store, name)
        test, moment = store.test(name), time.time()
        everyone = seats.seats_of_test(store, name)
        if left := sum(seat.pending or seat.is_expected(moment) for seat in everyone):
            raise Conflict(
                f"{counted(left, 'candidate')} can still sit this test. Close the sitting first."
            )
        rolls = _rolls_with_answers(store, test)
        if not rolls:
            raise Conflict("Nobody has handed in this test, so it has no results to release.")
        rows = [row for row in current_totals(store, test).rows if row[0] in rolls]
        people = [Candidate(row[0], row[1], batch=row[2]) for row in rows]
        _match_seats_to_roster(store, test, people)
        _add_seats(store, test, people)
        seats.set_released(store, name, True)


def take_back_results(workspace: Workspace, name: str) -> None:
    """Hide a test's results from its candidates again."""
    with workspace.open_store(write=True) as store:
        seats.set_released(store, name, False)
