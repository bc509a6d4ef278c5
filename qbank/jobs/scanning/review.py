"""Everything in scanned.csv that a person must look at, with its picture, as values."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graders.scans.marks import DOUBT
from graders.scans.sides import ReadSide, Unread
from qbank.jobs.scanning.record import Record
from qbank.jobs.scanning.rows import Collator, Row, heading


@dataclass(frozen=True)
class Doubt:
    """One thing to look at. `picture` is a cut-out of the scan as a JPEG in base64, or "".

    If the doubt is about one cell, `what` is its heading and `cell` is its text, such as "?B".
    """

    what: str
    problem: str
    cell: str = ""
    place: str = ""
    picture: str = ""


@dataclass(frozen=True)
class DoubtfulRow:
    """A row of scanned.csv with its doubts. `id` stays the same when other rows come or go."""

    id: str
    line: int
    roll: str
    name: str
    doubts: tuple[Doubt, ...]


@dataclass(frozen=True)
class ScanReview:
    """All that a review page shows.

    `scanned_twice` has each roll with the scans of a side that was counted once. `deleted` are
    the sides whose rows a person took out of scanned.csv.
    """

    rows: tuple[DoubtfulRow, ...]
    unread: tuple[Unread, ...]
    scanned_twice: tuple[tuple[str, list[ReadSide]], ...]
    deleted: tuple[ReadSide, ...]


def row_id(row: Row) -> str:
    """Return the id of a row's first side or, for a row that a person added, its roll."""
    return row.sides[0] if row.sides else f"roll {row.roll}"


def review_rows(record: Record, rows: Sequence[Row], collator: Collator) -> ScanReview:
    """Return what a person must look at in these rows, and the pages that were never read."""
    placed = {id_ for row in rows for id_ in row.sides}
    return ScanReview(
        tuple(_doubtful_rows(rows, collator)),
        tuple(record.unread.values()),
        tuple(_sides_scanned_twice(rows, collator)),
        tuple(side for side in record.sides.values() if side.id not in placed),
    )


def _doubts_of_roll(row: Row, sides: Sequence[ReadSide], problem: str) -> Iterator[Doubt]:
    for side in sides:
        place = f"side {side.number}: {side.place}"
        yield Doubt("roll", problem, row.roll, place, side.pictures["header"])


def _doubts(row: Row, collator: Collator, shared: bool) -> Iterator[Doubt]:
    """Yield all that a person must check in a scanned row: its roll, cells and missing sides."""
    sides = collator.sides_of(row)
    waiting = {name for name, cell in row.cells.items() if cell.startswith(DOUBT)}
    stranger = collator.names and collator.enrolled(row.roll) not in collator.names
    if shared:
        problem = "another row has this roll and other answers; correct a roll, or delete a row"
        yield from _doubts_of_roll(row, sides, problem)
    elif stranger and "roll" not in waiting:
        yield from _doubts_of_roll(row, sides, "this roll is not on the roster")

    sound = {side.number for side in sides if not side.fault}
    for side in sides:
        doubtful = {q: r for q, r in side.readings.items() if r.problem and heading(q) in waiting}
        if not side.fault:
            for label, reading in doubtful.items():
                name = heading(label)
                picture = side.pictures.get("header" if name == label else label, "")
                yield Doubt(name, reading.problem, row.cells[name], side.place, picture)
        elif doubtful and side.number not in sound:
            problem = f"{side.fault}; scan it again, or type its answers in"
            yield Doubt(f"Side {side.number}", problem, "", side.place, side.pictures["header"])
        else:
            continue
        waiting -= set(map(heading, doubtful))

    scans = Counter(side.number for side in sides)
    missing = [n for n in range(1, sides[0].count + 1) if n not in scans] if sides else []
    if waiting and not missing:
        names = ", ".join(name for name in row.cells if name in waiting)
        yield Doubt(names, "in doubt, and no picture is kept; look at the sheet")
    elif waiting and not shared and not row.roll.startswith(DOUBT):
        problem = "missing; scan it, or find it among the rows whose roll is in doubt"
        yield from (Doubt(f"Side {number}", problem) for number in missing)


def _doubtful_rows(rows: Sequence[Row], collator: Collator) -> list[DoubtfulRow]:
    shared = {id(row) for group in collator.by_candidate(rows) if group[1:] for row in group}
    return [
        DoubtfulRow(row_id(row), line, row.roll, row.cells.get("name", ""), doubts)
        for line, row in enumerate(rows, 2)
        if (doubts := tuple(_doubts(row, collator, id(row) in shared)))
    ]


def _sides_scanned_twice(
    rows: Sequence[Row], collator: Collator
) -> Iterator[tuple[str, list[ReadSide]]]:
    """Yield each roll with the scans of a side that was read more than once, and counted once."""
    for row in rows:
        sides = [side for side in collator.sides_of(row) if not side.fault]
        for number, count in Counter(side.number for side in sides).items():
            if count > 1:
                yield row.roll, [side for side in sides if side.number == number]
