"""Working out a series' standings from the marks of its tests. Nothing here touches the store."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from math import lcm
from typing import NamedTuple

from graders.candidates import roll_identity
from graders.tables.headings import listed
from qbank.jobs.grading.names import names_differ
from qbank.jobs.series.marks import TestMarks
from qbank.store.series import Member, MemberFinder, Series


class Attempt(NamedTuple):
    """One candidate's result in one test. `status` is as in results.csv.

    `total` and `percent` are None for an absentee, or a sheet that cannot be graded yet.
    `percentile` is among those ranked in that test. `lost` went to negative marking.
    """

    status: str
    total: Fraction | None
    maximum: Fraction
    percent: float | None
    percentile: float | None
    lost: Fraction


@dataclass(frozen=True)
class Standing:
    """One candidate's row. `attempts` has an entry for each test: None if it was not set for them.

    `average` is an exact percentage. Someone who has left or has sat nothing has no `rank`.
    """

    roll: str
    name: str
    batch: str
    email: str
    left: bool
    taken: int
    missed: int
    average: Fraction | None
    attempts: tuple[Attempt | None, ...]
    rank: int | None = None
    batch_rank: int | None = None

    @property
    def status(self) -> str:
        """The word left, provisional or final."""
        waiting = any(one and one.status == "provisional" for one in self.attempts)
        return "left" if self.left else "provisional" if waiting else "final"


@dataclass(frozen=True)
class Standings:
    """A series' candidates, best first. `best` is how many tests count, and 0 means all."""

    name: str
    best: int
    tests: tuple[str, ...]
    batches: tuple[str, ...]
    rows: tuple[Standing, ...]
    notes: tuple[str, ...]


def members_of(series: Series, tests: Sequence[TestMarks]) -> Sequence[Member]:
    """Return the series' roster or, if it has none, everyone whom its tests know."""
    if series.members:
        return series.members
    found: dict[str, Member] = {}
    identity = cache(roll_identity)
    for test in tests:
        own = set(test.rolls)
        for roll, name, batch in zip(test.rolls, test.names, test.batches, strict=True):
            key, known = identity(roll), found.get(identity(roll))
            if known and known.roll != roll and known.roll in own:
                key, known = f" {roll}", found.get(f" {roll}")  # One test has both look-alikes.
            if known is None:
                found[key] = Member(roll, name, batch)
            elif (name and not known.name) or (batch and batch != known.batch):
                found[key] = replace(known, name=known.name or name, batch=batch or known.batch)
    return list(found.values())


def rows_by_member(members: Sequence[Member], tests: Sequence[TestMarks]) -> list[dict[str, int]]:
    """Return, for each test, each member's place in its lists, by the member's roll.

    If two rolls of a test lead to one member, a graded sheet counts first, then the exact roll.
    """
    find, places = cache(MemberFinder(members).find), []
    for test in tests:
        own: dict[str, int] = {}
        for at, roll in enumerate(test.rolls):
            if (member := find(roll)) is None:
                continue
            rival = own.setdefault(member.roll, at)
            if rival != at and test.totals[at] is not None:  # noqa: SIM102
                if test.totals[rival] is None or roll == member.roll:
                    own[member.roll] = at
        places.append(own)
    return places


def _attempts(test: TestMarks) -> list[Attempt]:
    """Return each candidate's attempt at a test, with the percentage and percentile."""
    size = sum(map(bool, test.ranks))
    exact = cache(lambda whole: Fraction(whole, test.denominator))

    @cache
    def attempt(status: str, total: int | None, maximum: int, rank: int, lost: int) -> Attempt:
        if total is None:
            return Attempt(status, None, exact(maximum), None, None, exact(0))
        percent = 100 * total / maximum if maximum else None
        percentile = 100 * (size + 1 - rank) / size if rank else None
        return Attempt(status, exact(total), exact(maximum), percent, percentile, exact(lost))

    return list(map(attempt, test.statuses, test.totals, test.maxima, test.ranks, test.lost))


def _ranked(rows: Sequence[Standing]) -> Iterator[Standing]:
    """Yield the rows with their ranks. A rank is one more than the number who did better."""
    averages: dict[str | None, list[Fraction]] = defaultdict(list)
    rivals = [(row.average, row.batch) for row in rows if row.average is not None and not row.left]
    for average, batch in sorted(rivals):
        averages[None].append(average)
        averages[batch].append(average)
    for row in rows:
        if row.average is None or row.left:
            yield row
            continue
        rank, in_batch = (
            1 + len(averages[among]) - bisect_right(averages[among], row.average)
            for among in (None, row.batch)
        )
        yield replace(row, rank=rank, batch_rank=in_batch if row.batch else None)


def _notes(
    series: Series,
    members: Sequence[Member],
    tests: Sequence[TestMarks],
    places: Sequence[dict[str, int]],
) -> Iterator[str]:
    """Yield warnings about rolls that are not on the roster or have changed their name."""
    strangers, namesakes = [], []
    names = {member.roll: member.name for member in members}
    for test, own in zip(tests, places, strict=True):
        unclaimed = sorted(set(range(len(test.rolls))) - set(own.values()))
        sat = (at for at in unclaimed if test.totals[at] is not None)
        strangers += [f"{test.rolls[at]} in {test.name}" for at in sat]
        if not series.members:
            odd = (roll for roll, at in own.items() if names_differ(names[roll], test.names[at]))
            namesakes += [f"{roll} in {test.name}" for roll in odd]
    if strangers:
        yield f"These sheets match nobody on the roster, and do not count: {listed(strangers)}."
    if namesakes:
        yield (
            f"These rolls have another name than in an earlier test: {listed(namesakes)}. "
            "A roll counts as one person throughout a series."
        )


def work_out_standings(series: Series, tests: Sequence[TestMarks]) -> Standings:
    """Return every candidate's mean percentage over the tests that they sat, or their best."""
    members = members_of(series, tests)
    places, attempts = rows_by_member(members, tests), list(map(_attempts, tests))
    # Shares of the marks are added as whole numbers over one denominator, so that ties are exact.
    maxima = {maximum for test in tests for maximum in test.maxima if maximum}
    unit = lcm(*maxima)
    scale = {maximum: unit // maximum for maximum in maxima}
    rows = []
    for member in members:
        own: list[Attempt | None] = []
        shares = []
        for test, place, results in zip(tests, places, attempts, strict=True):
            at = place.get(member.roll)
            own.append(None if at is None else results[at])
            if at is not None and (total := test.totals[at]) is not None and test.maxima[at]:
                shares.append(total * scale[test.maxima[at]])
        if member.left and not shares:
            continue
        counted = sorted(shares, reverse=True)[: series.best or None]
        average = Fraction(100 * sum(counted), unit * len(counted)) if counted else None
        missed = sum(one is not None and one.status == "absent" for one in own)
        who = (member.roll, member.name, member.batch, member.email, member.left)
        rows.append(Standing(*who, len(shares), missed, average, tuple(own)))
    return Standings(
        series.name,
        series.best,
        tuple(test.name for test in tests),
        tuple(sorted({row.batch for row in rows if row.batch and not row.left})),
        tuple(sorted(_ranked(rows), key=lambda row: (row.left, row.rank is None, row.rank or 0))),
        tuple(_notes(series, members, tests, places)),
    )
