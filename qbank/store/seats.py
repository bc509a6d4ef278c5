"""Candidates' logins, their seats in tests, and which tests' results are released."""

from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from typing import Any

from sqlalchemy import bindparam, delete, insert, literal, select, update

from qbank.store.records import now
from qbank.store.store import Store
from qbank.store.tables import LoginRow, ReleaseRow, Row, SeatRow, TestRow

BY_CANDIDATE, BY_CLOCK, BY_TEACHER = "candidate", "clock", "teacher"


@dataclass(frozen=True)
class Login:
    """A person who signs in with a roll and a code. A new `stamp` signs them out everywhere."""

    id: int
    roll: str
    name: str
    code: str = field(repr=False)
    stamp: str = field(repr=False)


@dataclass(frozen=True)
class Seat:
    """One candidate's place in one test. Times are seconds since 1970, and 0 means "not yet".

    A seat whose `closes` is 0 has no window: it only lets its owner see a result from paper.
    `token` is held by the one page that may save, and `save_number` counts that page's saves.
    `moves` counts the changes of `browser`. `work` is the last saved state of the page, as JSON,
    and `late_work` a newer one that came too late to count. A seat is `pending` from its start
    until its answers have been collected for grading.
    """

    test_id: int
    login_id: int
    roll: str
    name: str = ""
    batch: str = ""
    set_name: str = ""
    opens: float = 0
    closes: float = 0
    minutes: int = 0
    extra_seconds: int = 0
    started: float = 0
    ended: float = 0
    ended_by: str = ""
    last_seen: float = 0
    token: str = field(default="", repr=False)
    browser: str = ""
    moves: int = 0
    save_number: int = 0
    answered: int = 0
    work: str = ""
    late_work: str = ""
    times_collected: int = 0
    pending: bool = False

    @property
    def deadline(self) -> float:
        """When the paper ends or, before it is started, the last moment to start it."""
        ends = min(self.started + 60 * self.minutes, self.closes) if self.started else self.closes
        return ends + self.extra_seconds

    def is_running(self, moment: float) -> bool:
        return bool(self.started) and not self.ended and moment < self.deadline

    def is_expected(self, moment: float) -> bool:
        """Return whether the candidate has not started, and may still do so now or later."""
        return bool(self.closes) and not self.started and moment < self.deadline


_LOGINS, _SEATS, _TESTS, _RELEASES = (
    Row.metadata.tables[str(row.__tablename__)] for row in (LoginRow, SeatRow, TestRow, ReleaseRow)
)
# The statements that every request in a hall runs are built once, which halves their cost.
_ALL_LOGINS = select(*(_LOGINS.c[each.name] for each in fields(Login)))
_LOGIN_BY_ID = _ALL_LOGINS.where(_LOGINS.c.id == bindparam("login"))
_LOGINS_BY_ROLL = _ALL_LOGINS.where(_LOGINS.c.roll_identity == bindparam("identity"))
_SEAT_COLUMNS = [_SEATS.c[each.name] for each in fields(Seat)]
_IS_THE_SEAT = (_SEATS.c.test_id == bindparam("test"), _SEATS.c.login_id == bindparam("login"))
_LOCK_SEAT = select(*_SEAT_COLUMNS).where(*_IS_THE_SEAT).with_for_update()
_UPDATE_SEAT = update(_SEATS).where(*_IS_THE_SEAT)
_EDITION_COLUMNS = (_TESTS.c.name, _TESTS.c.id, _TESTS.c.made, _TESTS.c.revision)
_EDITION = select(*_EDITION_COLUMNS).where(_TESTS.c.name == bindparam("test"))
_SEATS_OF_LOGIN = (
    select(*_EDITION_COLUMNS, _RELEASES.c.made, *_SEAT_COLUMNS)
    .select_from(_SEATS.join(_TESTS).outerjoin(_RELEASES))
    .where(_SEATS.c.login_id == bindparam("login"))
    .order_by(_SEATS.c.test_id)
)


@dataclass(frozen=True)
class OwnSeat:
    """A seat, with its test's name and `edition_of`, and whether the results are released."""

    test: str
    edition: tuple[object, ...]
    released: bool
    seat: Seat


def login_by_id(store: Store, login_id: int) -> Login | None:
    row = store.connection.execute(_LOGIN_BY_ID, {"login": login_id}).first()
    return None if row is None else Login(*row)


def logins_by_roll(store: Store, identity: str) -> list[Login]:
    return [Login(*r) for r in store.connection.execute(_LOGINS_BY_ROLL, {"identity": identity})]


def all_logins(store: Store) -> dict[int, Login]:
    return {row.id: Login(*row) for row in store.connection.execute(_ALL_LOGINS)}


def insert_login(store: Store, **values: str) -> int:
    added = store.connection.execute(insert(_LOGINS).returning(_LOGINS.c.id), values)
    return int(added.scalar_one())


def update_login(store: Store, login_id: int, **values: str) -> None:
    store.connection.execute(update(_LOGINS).where(_LOGINS.c.id == login_id).values(values))


def seats_of_login(store: Store, login_id: int) -> list[OwnSeat]:
    rows = store.connection.execute(_SEATS_OF_LOGIN, {"login": login_id})
    return [OwnSeat(row[0], row[:4], row[4] is not None, Seat(*row[5:])) for row in rows]


def lock_seat(store: Store, test_id: int, login_id: int) -> Seat | None:
    """Return a seat, and keep other writers from it until the transaction ends."""
    row = store.connection.execute(_LOCK_SEAT, {"test": test_id, "login": login_id}).first()
    return None if row is None else Seat(*row)


def seats_of_test(store: Store, name: str, *, lock: bool = False) -> list[Seat]:
    query = select(*_SEAT_COLUMNS).where(_SEATS.c.test_id == store.id_of(name))
    query = query.order_by(_SEATS.c.login_id)
    return [Seat(*r) for r in store.connection.execute(query.with_for_update() if lock else query)]


def pending_seats(store: Store) -> list[tuple[str, Seat]]:
    """Return each seat that is started and not yet collected, without its work, by test name."""
    columns = [literal("") if c.name.endswith("work") else c for c in _SEAT_COLUMNS]
    query = select(_TESTS.c.name.label("test"), *columns).select_from(_SEATS.join(_TESTS))
    return [(r[0], Seat(*r[1:])) for r in store.connection.execute(query.where(_SEATS.c.pending))]


def insert_seats(store: Store, seats: Iterable[Seat]) -> None:
    if rows := [vars(seat) for seat in seats]:
        store.connection.execute(insert(_SEATS), rows)


def update_seats(store: Store, seats: Iterable[Seat], **values: Any) -> None:
    """Give each of `seats` the same new values."""
    if rows := [{"test": seat.test_id, "login": seat.login_id, **values} for seat in seats]:
        store.connection.execute(_UPDATE_SEAT, rows)


def delete_seats(store: Store, seats: Iterable[Seat]) -> None:
    if rows := [{"test": seat.test_id, "login": seat.login_id} for seat in seats]:
        store.connection.execute(delete(_SEATS).where(*_IS_THE_SEAT), rows)


def is_released(store: Store, name: str) -> bool:
    return is_released_by_id(store, store.id_of(name))


def is_released_by_id(store: Store, test_id: int) -> bool:
    query = select(_RELEASES.c.made).where(_RELEASES.c.test_id == test_id)
    return store.connection.scalar(query) is not None


def set_released(store: Store, name: str, released: bool) -> None:
    test_id = store.id_of(name)
    store.connection.execute(delete(_RELEASES).where(_RELEASES.c.test_id == test_id))
    if released:
        store.connection.execute(insert(_RELEASES).values(test_id=test_id, made=now()))


def edition_of(store: Store, name: str) -> tuple[object, ...]:
    """Return a value that changes if a test's questions do. `name` is spelled as it is stored."""
    return tuple(store.connection.execute(_EDITION, {"test": name}).one())
