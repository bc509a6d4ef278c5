"""The rows of scanned.csv: which sides make one, and what its cells say."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from graders.candidates import Candidate, roll_identity
from graders.scans.marks import DOUBT, Reading
from graders.scans.sides import ReadSide

SIDES = "scans"  # the heading of the column that ties a row to its sides

_ENOUGH_ALIKE = 3  # answers by which a side is known again, whatever roll its row has now


@dataclass
class Row:
    """A row of scanned.csv. `typed` names the cells that a person wrote, which no scan changes."""

    cells: dict[str, str] = field(default_factory=dict)
    sides: list[str] = field(default_factory=list)
    typed: set[str] = field(default_factory=set)

    @property
    def roll(self) -> str:
        return self.cells.get("roll", "")


def heading(label: str) -> str:
    """Return the heading in scanned.csv of a question, the roll or the set."""
    return label if label in ("roll", "set") else f"Q{label}"


def _differ(one: ReadSide, other: ReadSide) -> bool:
    """Return whether two sides disagree, so that they cannot be of one sheet."""
    if one.set and other.set and one.set != other.set:
        return True
    theirs = other.answers
    pairs = ((mine, theirs[label]) for label, mine in one.answers.items() if label in theirs)
    return any(a != b and not (a.problem or b.problem) for a, b in pairs)


class Collator:
    """Joins sides into candidates' rows. `labels` has the questions with bubbles in each set."""

    def __init__(
        self,
        sides: Mapping[str, ReadSide],
        labels: Mapping[str, Sequence[str]],
        roster: Iterable[Candidate],
    ) -> None:
        self.sides, self.labels = sides, labels
        self.names = {candidate.roll: candidate.name for candidate in roster}
        self._spellings: defaultdict[str, list[str]] = defaultdict(list)
        for roll in self.names:
            self._spellings[roll_identity(roll)].append(roll)

    def enrolled(self, roll: str) -> str:
        """Return a roll as the roster spells it, or unchanged if it is not on the roster."""
        spellings = self._spellings.get(roll_identity(roll), [])
        return spellings[0] if len(spellings) == 1 else roll

    def sides_of(self, row: Row) -> list[ReadSide]:
        return [self.sides[id_] for id_ in row.sides if id_ in self.sides]

    def by_candidate(self, rows: Iterable[Row]) -> Iterable[list[Row]]:
        """Return the rows grouped by roll, leaving out those whose roll is in doubt."""
        groups = defaultdict(list)
        for row in rows:
            if row.roll and not row.roll.startswith(DOUBT):
                roll = self.enrolled(row.roll)
                groups[roll if roll in self.names else roll_identity(roll)].append(row)
        return groups.values()

    def collate(self, rows: Sequence[Row], new: Iterable[ReadSide]) -> list[Row]:
        """Return `rows` with the `new` sides added, and each candidate's sides joined."""
        rows = list(rows)
        placed = {id_ for row in rows for id_ in row.sides}
        corrected = [row for row in rows if "roll" in row.typed]
        for side in new:
            if side.id in placed:
                continue
            if twin := next((row for row in corrected if self._holds(row, side)), None):
                twin.sides.append(side.id)
            else:
                rows.append(Row(sides=[side.id]))
        for row in rows:
            self._fill(row)
        joined = set()
        for first, *others in self.by_candidate(rows):
            # With two sheets under one roll, nothing says which front goes with which back.
            if not others or any(self._clash(*two) for two in combinations([first, *others], 2)):
                continue
            for other in others:
                first.sides += [id_ for id_ in other.sides if id_ not in first.sides]
                first.cells = other.cells | first.cells | {h: other.cells[h] for h in other.typed}
                first.typed |= other.typed
                joined.add(id(other))
            self._fill(first)
        return [row for row in rows if id(row) not in joined]

    def _holds(self, row: Row, side: ReadSide) -> bool:
        """Return whether `side` is another scan of one that the row already has."""
        roll = side.readings["roll"].text
        return any(
            (old.readings["roll"].text, old.number) == (roll, side.number)
            and not _differ(old, side)
            and sum(bool(r.text) and r == old.readings[q] for q, r in side.answers.items())
            >= _ENOUGH_ALIKE
            for old in self.sides_of(row)
        )

    def _clash(self, one: Row, other: Row) -> bool:
        both = one.typed & other.typed - {"roll"}
        return any(one.cells[h] != other.cells[h] for h in both) or any(
            _differ(a, b) for a in self.sides_of(one) for b in self.sides_of(other)
        )

    def _readings(self, row: Row) -> Iterator[tuple[str, Reading]]:
        """Yield one reading for each field of a row, doubted where two scans of it differ."""
        sides = self.sides_of(row)
        found: defaultdict[str, list[Reading]] = defaultdict(list)
        for side in sides:
            if not side.fault or all(s.fault for s in sides if s.number == side.number):
                for label, reading in side.readings.items():
                    found[label].append(reading)
        # Where no side's code told its set, any set's questions show which sides are missing.
        printed_for = next((s.set for s in sides if s.set), next(iter(self.labels)))
        for label in self.labels.get(printed_for, ()) if sides else ():
            found.setdefault(label, [Reading("", "the side is missing")])
        for label, readings in found.items():
            # A mark that looked doubtful once is not cleared by a scan that shows it less well.
            doubtful = next((reading for reading in readings if reading.problem), None)
            if label != "roll" and not doubtful and len(set(readings)) > 1:
                doubtful = Reading(readings[0].text, "two scans differ")
            yield label, doubtful or readings[0]

    def _fill(self, row: Row) -> None:
        for label, reading in self._readings(row):
            if heading(label) not in row.typed:
                text = self.enrolled(reading.cell) if label == "roll" else reading.cell
                row.cells[heading(label)] = text
        if "name" not in row.typed:
            row.cells["name"] = self.names.get(self.enrolled(row.roll), "")
