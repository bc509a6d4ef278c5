"""Taking one run's sheets into the store: what is new, what corrects, and what is in doubt."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain, repeat

from graders.errors import QbankError
from graders.sheets import Problem, Sheet
from qbank.jobs.grading.sets import SetFinder
from qbank.store import StoredTest
from qbank.store.answers import join_rows
from qbank.store.responses import CURRENT, HELD, Response, StoredResponses, Upload


@dataclass
class Intake:
    """What became of each roll of a run. `replaced` also says what changed."""

    added: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    replaced: dict[str, str] = field(default_factory=dict)
    doubled: list[str] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)
    left_empty: list[str] = field(default_factory=list)
    empty: list[str] = field(default_factory=list)


def _is_empty(row: Response) -> bool:
    return not row.answers.strip("\t")


class _Run:
    """Decides roll by roll, and writes only when all is decided."""

    def __init__(self, stored: StoredResponses, test: StoredTest) -> None:
        self.stored = stored
        self.uploads = dict(stored.uploads)
        self.sets = SetFinder(test)
        self.intake = Intake()
        self.current: dict[str, Response] = {}
        self.held: defaultdict[str, list[Response]] = defaultdict(list)
        self.past: defaultdict[str, list[Response]] = defaultdict(list)
        for row in stored.all():
            if row.replaced_by == CURRENT:
                self.current[row.roll] = row
            else:
                (self.held if row.replaced_by == HELD else self.past)[row.roll].append(row)
        self.new: list[Response] = []
        self.again: list[tuple[Response, Response]] = []  # the stored row, and the same row now
        self.retired: defaultdict[int, list[int]] = defaultdict(list)
        self.settled: set[str] = set()
        self.seen_before: set[str] = set()  # files that are later copies of stored ones

    def file(self, row: Response) -> str:
        return self.uploads[row.upload].file

    def lines(self, row: Response) -> tuple[int, Sequence[int] | None]:
        return row.line, self.uploads[row.upload].answer_rows.get(row.line)

    def difference(self, old: Response, new: Response) -> str:
        """What `new` changes, or "" where the two are one sheet. A name may be left out."""
        before, after = self.uploads[old.upload], self.uploads[new.upload]
        changes = []
        if old.answers != new.answers or (before.answers, before.marks) != (
            after.answers,
            after.marks,
        ):
            was, now = before.cells(old.answers), after.cells(new.answers)
            headings = dict.fromkeys((*after.headings, *before.headings))
            changes = [f"Q{h}" for h in headings if was.get(h) != now.get(h)]
        if self.sets.of(old.roll, old.set, before.needs_set) != self.sets.of(
            new.roll, new.set, after.needs_set
        ):
            changes.insert(0, "set")
        if old.name and new.name and old.name.casefold() != new.name.casefold():
            changes.insert(0, "name")
        return ", ".join(changes[:5]) + (f" and {len(changes) - 5} more" if changes[5:] else "")

    def outdated(self, row: Response) -> bool:
        """Whether this very row of this file was corrected from another file since."""
        latest, file = self.current.get(row.roll), self.file(row)
        if latest is None or not self.difference(latest, row):
            return False
        return any(
            self.file(old) == file
            and self.uploads[old.replaced_by].file not in (file, "")
            and not self.difference(old, row)
            for old in self.past[row.roll]
        )

    def take(self, roll: str, rows: list[Response]) -> None:
        if roll in self.past:
            if not (fresh := [row for row in rows if not self.outdated(row)]):
                self.intake.outdated.append(roll)
                return
            rows = fresh
        # Each copy of the blank answers.csv lists the whole class, so an empty row gives way.
        distinct: list[Response] = []
        for row in [row for row in rows if not _is_empty(row)] or rows[:1]:
            if len(distinct) > 50 or all(self.difference(other, row) for other in distinct):
                distinct.append(row)
        if len(distinct) > 1:
            self.hold(roll, distinct)
        else:
            self.accept(distinct[0])

    def hold(self, roll: str, rows: list[Response]) -> None:
        self.intake.doubled.append(roll)
        held = self.held.get(roll, [])
        places = [(self.file(row), row.line, row[3:6]) for row in rows]
        if places != [(self.file(row), row.line, row[3:6]) for row in held]:
            self.retired[rows[0].upload] += [row.id for row in held]
            self.new += [row._replace(replaced_by=HELD) for row in rows]

    def accept(self, row: Response) -> None:
        old, held = self.current.get(row.roll), self.held.get(row.roll, [])
        if _is_empty(row) and (held or (old and not _is_empty(old))):
            self.intake.left_empty.append(row.roll)
            return
        if held:
            self.retired[row.upload] += [other.id for other in held]
        if old is None:
            self.add(row)
            return
        self.settled.add(row.roll)
        blank = self.uploads[row.upload].blank
        change = self.difference(old, row)
        if not change and blank and blank != self.uploads[old.upload].blank:
            change = "the code for a blank"
        if self.file(old) == self.file(row) and not _is_empty(old):
            self.seen_before.add(self.file(row))
        if change or (row.name and not old.name):
            self.retired[row.upload].append(old.id)
            self.new.append(row._replace(name=row.name or old.name))
            self.intake.replaced[row.roll] = change or "name"
            return
        self.intake.unchanged.append(row.roll)
        if self.file(old) == self.file(row) and blank == self.uploads[old.upload].blank:
            self.again.append((old, row if row.name else row._replace(name=old.name)))

    def add(self, row: Response) -> None:
        self.new.append(row)
        self.intake.added.append(row.roll)
        if _is_empty(row):
            self.intake.empty.append(row.roll)

    def mend_rolls(self, rolls: Collection[str], roster: Collection[str]) -> None:
        """Retires a sheet whose row returns, in a later copy of its file, under another roll."""
        files = {self.uploads[number].file for number in {row.upload for row in self.new}}
        gone = {
            (file, row.line, row.answers): row
            for roll, row in self.current.items()
            if roll not in rolls and (file := self.file(row)) in files and not _is_empty(row)
        }
        for row in self.new if gone else ():
            old = gone.get((self.file(row), row.line, row.answers))
            if not old or (old.name and row.name and old.name.casefold() != row.name.casefold()):
                continue
            # Two centres may both send answers.csv, with a perfect script on the same line.
            if (
                self.file(row) in self.seen_before
                or old.roll.lstrip("0").casefold() == row.roll.lstrip("0").casefold()
                or (row.roll in roster and old.roll not in roster)
            ):
                self.retired[row.upload].append(old.id)
                self.intake.replaced[old.roll] = f"the roll, to {row.roll}"

    def write(self) -> None:
        changed = {row.upload for row in self.new} | {n for n, ids in self.retired.items() if ids}
        changed |= {row.upload for old, row in self.again if self.lines(old) != self.lines(row)}
        # A file's spelling is worked out from all its rows, so its unchanged ones move with it.
        moved = [(old, row) for old, row in self.again if row.upload in changed]
        for number in sorted(changed):
            self.stored.add_upload(self.uploads[number])
            self.stored.retire(self.retired[number], number)
        self.stored.discard(old.id for old, _ in moved)
        self.stored.add(sorted(chain(self.new, (row for _, row in moved))))


def _rows(sheet: Sheet, number: int) -> Iterable[Response]:
    lines = join_rows([*sheet.answers.values(), *sheet.marks.values()])
    return map(
        Response, repeat(number), sheet.rows.tolist(), sheet.roll, sheet.name, sheet.set, lines
    )


def _problems(run: _Run, sheets: Sequence[Sheet]) -> dict[Problem, bool]:
    """A file's problem is settled by a later copy of the file, or a later sheet for that roll."""
    known = {run.file(row) for row in run.current.values()}
    copies = run.seen_before | ({sheet.file for sheet in sheets} - known)
    found = dict.fromkeys((problem for sheet in sheets for problem in sheet.problems), True)
    earlier = run.stored.problems()
    settled = run.settled.union(run.intake.added) if earlier else set()
    for problem, still in earlier.items():
        if problem in found:
            found[problem] = still
        elif problem.file not in copies:
            found[problem] = still and problem.roll not in settled
    return {p: found[p] for p in chain(earlier, found) if p in found}


def take_sheets(
    stored: StoredResponses, test: StoredTest, sheets: Sequence[Sheet], blank: str
) -> Intake:
    """Stores what `sheets` add or correct. Rows that are stored already change nothing."""
    run = _Run(stored, test)
    first: dict[str, Response] = {}
    others: defaultdict[str, list[Response]] = defaultdict(list)
    for number, sheet in enumerate(sheets, stored.next_upload()):
        layout = tuple(sheet.answers), tuple(sheet.marks)
        needs_set = run.sets.names_others(sheet.set)
        run.uploads[number] = Upload(
            number, sheet.file, *layout, blank, needs_set, sheet.answer_rows
        )
        for row in _rows(sheet, number) if len(sheet) else ():
            if first.setdefault(row.roll, row) is not row:
                others[row.roll].append(row)
    met = others.keys() | run.current.keys() | run.held.keys()
    for roll, row in first.items():
        if roll in met:
            run.take(roll, [row, *others.get(roll, ())])
        else:
            run.add(row)
    if run.current:
        run.mend_rolls(first, {candidate.roll for candidate in test.roster})
    run.write()
    if (problems := _problems(run, sheets)) != stored.problems():
        stored.set_problems(problems)
    return run.intake


def withdraw_sheets(stored: StoredResponses, rolls: Collection[str]) -> None:
    """Takes the sheets of `rolls` out of the results and the review. They stay as history."""
    rows = [r for r in stored.all() if r.roll in rolls and r.replaced_by in (CURRENT, HELD)]
    problems = stored.problems()
    found = {row.roll for row in rows} | {p.roll for p, still in problems.items() if still}
    if unknown := sorted(set(rolls) - found):
        raise QbankError(
            f"No sheet is stored for roll {unknown[0][:50]!r}, so it cannot be withdrawn. "
            "Give the roll as results.csv or review.csv spells it."
        )
    upload = Upload(stored.next_upload(), "", ())
    stored.add_upload(upload)
    stored.retire((row.id for row in rows), upload.number)
    stored.set_problems({p: still and p.roll not in rolls for p, still in problems.items()})
