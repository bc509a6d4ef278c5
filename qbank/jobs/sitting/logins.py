"""Candidates' personal codes: issuing them, and signing in with one."""

import secrets
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from graders.candidates import Candidate, roll_identity
from graders.errors import Invalid, NotFound
from qbank.jobs.marking.sheets import clean_cell
from qbank.jobs.staff.guessing import has_failed_lately, slowed_guessing
from qbank.store import Store, StoredTest, seats
from qbank.store.seats import Login
from qbank.store.series import StoredSeries
from qbank.workspace import Workspace

_CODE_LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # Without 0, O, 1, I and L, which look alike.
_CODE_LENGTH = 10


@dataclass(frozen=True)
class Slip:
    """What is printed for one candidate. `code` is written in two halves, as in K7M2P-9XQ4D."""

    login_id: int
    roll: str
    name: str
    batch: str
    code: str


def _new_secrets() -> dict[str, str]:
    code = "".join(secrets.choice(_CODE_LETTERS) for _ in range(_CODE_LENGTH))
    return {"code": code, "stamp": secrets.token_hex(8)}


def logins_for(store: Store, test: StoredTest, people: Sequence[Candidate]) -> list[int]:
    """Return the id of each person's login, and make one for whoever is new.

    Two classes may both have a roll 1. So a login is shared only with the same roll in the same
    series, or with the same roll under the same name.
    """
    store.take_turn("/logins", "the candidates' codes")
    series = StoredSeries(store).of_test(test.name)
    in_series = {
        seat.roll: seat.login_id
        for other in (series.tests if series else ())
        for seat in seats.seats_of_test(store, other.name)
    }
    namesakes = defaultdict(list)
    for login in seats.all_logins(store).values():
        namesakes[login.roll, login.name.casefold()].append(login.id)
    taken, found = {seat.login_id for seat in seats.seats_of_test(store, test.name)}, []
    for person in people:
        known = [in_series[person.roll]] if person.roll in in_series else []
        known += namesakes[person.roll, person.name.casefold()] if person.name else []
        login_id = next((each for each in known if each not in taken), None)
        if login_id is None:
            who = {"roll": person.roll, "roll_identity": roll_identity(person.roll)}
            login_id = seats.insert_login(store, name=person.name, **who, **_new_secrets())
        taken.add(login_id)
        found.append(login_id)
    return found


def list_slips(workspace: Workspace, name: str) -> list[Slip]:
    """Return the slip of everyone who has a seat in a test."""
    with workspace.open_store() as store:
        logins, own = seats.all_logins(store), seats.seats_of_test(store, name)
    codes = (logins[seat.login_id].code for seat in own)
    return [
        Slip(seat.login_id, seat.roll, seat.name, seat.batch, f"{code[:5]}-{code[5:]}")
        for seat, code in zip(own, codes, strict=True)
    ]


def renew_code(workspace: Workspace, login_id: int) -> None:
    """Give a candidate a new code, and shut out every browser that used the old one."""
    with workspace.open_store(write=True) as store:
        if not seats.login_by_id(store, login_id):
            raise NotFound("There is no such candidate.", field="candidate")
        seats.update_login(store, login_id, **_new_secrets())
        own = [each.seat for each in seats.seats_of_login(store, login_id)]
        seats.update_seats(store, own, token="")


def sign_in(workspace: Workspace, roll: str, code: str, *, address: str = "") -> Login:
    """Return whose roll and code these are. Capitals, spaces and hyphens in a code are ignored."""
    identity = roll_identity(clean_cell(roll)[:200])
    typed = "".join(filter(str.isalnum, code[:200].upper())).encode()
    # Failures count by address, so that nobody can lock a classmate out of a test.
    guesser = f"candidate {identity} {address}"
    with workspace.open_briefly() as store:
        logins, suspect = seats.logins_by_roll(store, identity), has_failed_lately(store, guesser)
    found = next((one for one in logins if secrets.compare_digest(one.code.encode(), typed)), None)
    if found and not suspect:
        return found  # The usual case writes nothing, as a whole hall signs in at once.
    with slowed_guessing(workspace, guesser, address):
        if found is None:
            raise Invalid("That roll number and code do not match. Check your slip.", field="code")
    return found


def signed_in_login(workspace: Workspace, login_id: int, stamp: str) -> Login | None:
    """Return the login that a cookie names, or None if its code has been renewed since."""
    with workspace.open_briefly() as store:
        login = seats.login_by_id(store, login_id)
    return login if login and secrets.compare_digest(login.stamp, stamp) else None
