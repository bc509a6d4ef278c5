"""Series in the store: their rosters, their tests, and a copy of each test's marks."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from sqlalchemy import delete, insert, select, update
from sqlmodel import col

from graders.candidates import Candidate, roll_identity
from graders.errors import Conflict, NotFound, did_you_mean
from qbank.files import check_name, folded
from qbank.store.frozen import pack, unpack
from qbank.store.records import StoredTest, now
from qbank.store.store import Store
from qbank.store.tables import (
    LoginRow,
    MailRow,
    ResponseRow,
    SeatRow,
    SeriesRow,
    SeriesTestRow,
    SummaryRow,
    TestRow,
)


@dataclass(frozen=True)
class Member:
    """A person on a series' roster. One who has `left` keeps their results, and is not ranked."""

    roll: str
    name: str = ""
    batch: str = ""
    email: str = ""
    left: bool = False
    former_rolls: tuple[str, ...] = ()

    def as_candidate(self, set: str = "") -> Candidate:
        return Candidate(self.roll, self.name, set, self.email, self.batch)


@dataclass(frozen=True)
class SeriesTest:
    """A test of a series. `batches` are those that it was set for, and none means everyone."""

    name: str
    batches: tuple[str, ...] = ()


@dataclass(frozen=True)
class Series:
    """`tests` are in the order of joining. `best` is how many of them count, and 0 means all."""

    name: str
    best: int = 0
    members: tuple[Member, ...] = ()
    tests: tuple[SeriesTest, ...] = ()

    @property
    def batches(self) -> tuple[str, ...]:
        """The batches of those who have not left, in alphabetical order."""
        return tuple(sorted({m.batch for m in self.members if m.batch and not m.left}))

    def members_of(self, batches: Collection[str]) -> list[Member]:
        """Return those who are in one of `batches` (none means any), and have not left."""
        return [m for m in self.members if not m.left and (not batches or m.batch in batches)]


class MemberFinder:
    """Finds the member whom a roll in a test stands for."""

    def __init__(self, members: Iterable[Member]) -> None:
        self._exact = {member.roll: member for member in members}
        self._alike: dict[str, Member | None] = {}
        for member in self._exact.values():
            for key in {roll_identity(roll) for roll in (member.roll, *member.former_rolls)}:
                self._alike[key] = None if key in self._alike else member

    def find(self, roll: str) -> Member | None:
        """Return who has this roll, else the only member who has or had a look-alike of it."""
        return self._exact.get(roll) or self._alike.get(roll_identity(roll))


def _load_member(fields: list[Any]) -> Member:
    roll, name, batch, email, left, former_rolls = fields
    return Member(roll, name, batch, email, left, tuple(former_rolls))


def _lookup_name(name: str) -> str:
    """Return a series' name as it is compared: folded, and safe to store in any database."""
    return folded(name).encode(errors="replace").decode().replace("\0", "?")


class StoredSeries:
    """The series of an open store."""

    def __init__(self, store: Store) -> None:
        self._store, self._connection = store, store.connection

    def _id(self, name: str) -> Any:
        query = select(col(SeriesRow.id)).where(col(SeriesRow.folded_name) == _lookup_name(name))
        return query.scalar_subquery()

    def id_of(self, name: str) -> int:
        """Return the id of the series called `name`, without reading its roster."""
        if (found := self._connection.scalar(select(self._id(name)))) is None:
            return self.id_of(self.get(name).name)  # This refuses the name, with a hint.
        return int(found)

    def names(self) -> list[str]:
        query = select(col(SeriesRow.name)).order_by(col(SeriesRow.id))
        return list(self._connection.scalars(query))

    def find(self, name: str) -> Series | None:
        """Return the series called `name`, in any mix of capitals. A writer waits its turn."""
        self._store.take_turn(_lookup_name(name), f"the series {name[:80]!r}")
        return self._read(col(SeriesRow.folded_name) == _lookup_name(name))

    def _read(self, condition: Any) -> Series | None:
        """Return the series that meets `condition`, with its roster and tests, or None."""
        if (row := self._connection.execute(select(SeriesRow).where(condition)).first()) is None:
            return None
        tests = (
            select(col(TestRow.name), col(SeriesTestRow.batches))
            .join(SeriesTestRow, col(SeriesTestRow.test_id) == TestRow.id)
            .where(col(SeriesTestRow.series_id) == row.id)
            .order_by(col(SeriesTestRow.position))
        )
        return Series(
            row.name,
            row.best,
            tuple(map(_load_member, unpack(row.roster))),
            tuple(SeriesTest(n, tuple(unpack(b))) for n, b in self._connection.execute(tests)),
        )

    def get(self, name: str) -> Series:
        if series := self.find(name):
            return series
        hint = did_you_mean(name, self.names()) or " Make it with `qbank series NAME`."
        raise NotFound(
            f"There is no series called {name[:100]!r} in {self._store.address}.{hint}",
            field="series",
        )

    def of_test(self, test: str) -> Series | None:
        """Return the series that the test called `test` belongs to, if any."""
        owner = select(col(SeriesTestRow.series_id)).where(self._of_test(test))
        return self._read(col(SeriesRow.id) == owner.scalar_subquery())

    def _of_test(self, test: str) -> Any:
        return col(SeriesTestRow.test_id) == self._store.id_of(test)

    def create(self, name: str) -> Series:
        if self._store.has_test(check_name(name, "series")):
            raise Conflict(
                f"There is a test called {name!r}, and the two would share a folder. "
                "Give the series another name.",
                field="name",
            )
        row = {"folded_name": _lookup_name(name), "name": name, "made": now()}
        self._connection.execute(insert(SeriesRow).values(**row, best=0, roster=pack([])))
        return Series(name)

    def save(self, series: Series) -> None:
        """Store the roster and `best` of a series. Its tests change by `add_test`."""
        roster = [
            (m.roll, m.name, m.batch, m.email, m.left, m.former_rolls) for m in series.members
        ]
        change = update(SeriesRow).where(col(SeriesRow.folded_name) == _lookup_name(series.name))
        self._connection.execute(change.values(best=series.best, roster=pack(roster)))

    def delete(self, name: str) -> None:
        for table in (SeriesTestRow, MailRow, SummaryRow):
            self._connection.execute(delete(table).where(col(table.series_id) == self._id(name)))
        self._connection.execute(
            delete(SeriesRow).where(col(SeriesRow.folded_name) == _lookup_name(name))
        )

    def add_test(self, name: str, test: SeriesTest) -> None:
        places = select(col(SeriesTestRow.position)).filter_by(series_id=self._id(name))
        self._connection.execute(
            insert(SeriesTestRow).values(
                test_id=self._store.id_of(test.name),
                series_id=self._id(name),
                position=max(self._connection.scalars(places), default=0) + 1,
                batches=pack(test.batches),
                stamp="",
                marks=b"",
                details=b"",
            )
        )

    def remove_test(self, test: str) -> None:
        self._connection.execute(delete(SeriesTestRow).where(self._of_test(test)))

    def marks(self, test: str, stamp: str, *, details: bool) -> tuple[Any, Any] | None:
        """Return what `save_marks` kept of a test, or None unless it was kept under `stamp`."""
        columns = [col(SeriesTestRow.marks), *[col(SeriesTestRow.details)] * details]
        query = select(*columns).where(self._of_test(test), col(SeriesTestRow.stamp) == stamp)
        if (row := self._connection.execute(query).first()) is None:
            return None
        return unpack(row[0]), unpack(row[1]) if details else None

    def save_marks(self, test: str, stamp: str, marks: bytes, details: bytes) -> None:
        change = update(SeriesTestRow).where(self._of_test(test))
        self._connection.execute(change.values(stamp=stamp, marks=marks, details=details))

    def restamp(self, test: str, old: str, new: str) -> None:
        """Move the copy of a test's marks to a new stamp. The stamp "" discards it."""
        change = update(SeriesTestRow).where(self._of_test(test), col(SeriesTestRow.stamp) == old)
        self._connection.execute(change.values(stamp=new))

    def names_on_sheets(self, test: StoredTest) -> dict[str, str]:
        """Return the roll and name of every sheet of a test that has not been replaced."""
        query = self._store.rows(ResponseRow, test, ResponseRow.roll, ResponseRow.name)
        query = query.where(ResponseRow.replaced_by <= 0).order_by(ResponseRow.id)
        return dict(iter(self._connection.execute(query)))

    def rename_sheets(self, test: StoredTest, rolls: Mapping[str, str]) -> None:
        """Give each sheet and seat of a test, with its history, the new roll that `rolls` has."""
        query = self._store.rows(ResponseRow, test, ResponseRow.roll, ResponseRow.id)
        for roll, row in self._connection.execute(query).all():
            if roll in rolls:
                change = update(ResponseRow).where(col(ResponseRow.id) == row)
                self._connection.execute(change.values(roll=rolls[roll]))
        query = self._store.rows(SeatRow, test, SeatRow.roll, SeatRow.test_id, SeatRow.login_id)
        for roll, test_id, login_id in self._connection.execute(query).all():
            if new := rolls.get(roll):
                seat = update(SeatRow).filter_by(test_id=test_id, login_id=login_id)
                self._connection.execute(seat.values(roll=new))
                login = update(LoginRow).filter_by(id=login_id)
                self._connection.execute(login.values(roll=new, roll_identity=roll_identity(new)))
