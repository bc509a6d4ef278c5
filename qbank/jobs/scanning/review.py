"""The review page: everything in scanned.csv that a person must look at, with its picture."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graders.scans.marks import DOUBT
from graders.scans.sides import ReadSide
from qbank.jobs.scanning.rows import Collator, Row, heading


@dataclass(frozen=True)
class Doubt:
    """`cell` is what scanned.csv says under the heading `what`, if the doubt is about one cell."""

    what: str
    problem: str
    cell: str = ""
    place: str = ""
    picture: str = ""


@dataclass(frozen=True)
class DoubtfulRow:
    line: int
    roll: str
    name: str
    doubts: tuple[Doubt, ...]


def _whose(row: Row, sides: Sequence[ReadSide], problem: str) -> Iterator[Doubt]:
    for side in sides:
        place = f"side {side.number}: {side.place}"
        yield Doubt("roll", problem, row.roll, place, side.pictures["header"])


def _doubts(row: Row, collator: Collator, shared: bool) -> Iterator[Doubt]:
    sides = collator.sides_of(row)
    waiting = {name for name, cell in row.cells.items() if cell.startswith(DOUBT)}
    stranger = collator.names and collator.enrolled(row.roll) not in collator.names
    if shared:
        problem = "another row has this roll and other answers; correct a roll, or delete a row"
        yield from _whose(row, sides, problem)
    elif stranger and "roll" not in waiting:
        yield from _whose(row, sides, "this roll is not on the roster")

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


def doubtful_rows(rows: Sequence[Row], collator: Collator) -> list[DoubtfulRow]:
    shared = {id(row) for group in collator.by_candidate(rows) if group[1:] for row in group}
    return [
        DoubtfulRow(line, row.roll, row.cells.get("name", ""), doubts)
        for line, row in enumerate(rows, 2)
        if (doubts := tuple(_doubts(row, collator, id(row) in shared)))
    ]


def scanned_twice(rows: Sequence[Row], collator: Collator) -> Iterator[tuple[str, list[ReadSide]]]:
    """Each roll with the scans of a side that was read more than once, and counted once."""
    for row in rows:
        sides = [side for side in collator.sides_of(row) if not side.fault]
        for number, count in Counter(side.number for side in sides).items():
            if count > 1:
                yield row.roll, [side for side in sides if side.number == number]
