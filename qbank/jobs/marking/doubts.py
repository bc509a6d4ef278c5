"""Listing what waits for a person in a test, and settling it one doubt at a time."""

from collections.abc import Collection
from dataclasses import astuple, dataclass
from hashlib import sha256
from typing import Literal

from graders.errors import Conflict, Invalid
from graders.scoring import Review
from graders.sheets import Problem
from qbank.jobs.grading.decisions import close_problem, use_sheet, withdraw_sheets
from qbank.jobs.grading.scored import SET_CONFIRMED, papers_of
from qbank.jobs.grading.scripts import MARKS
from qbank.jobs.grading.totals import WAITING, awaits_marks
from qbank.jobs.marking.marks import change_cells
from qbank.jobs.marking.results import current_totals, read_totals
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, HELD, StoredResponses
from qbank.store.summaries import part_of_every_test
from qbank.workspace import Workspace

Kind = Literal["answer", "marks", "set", "sheet", "row"]


@dataclass(frozen=True)
class Doubt:
    """A row of review.csv. `id` names it for as long as it stays unchanged.

    `kind` says what is wanted: the "answer" that was meant, an examiner's "marks", the right
    "set", which "sheet" counts and for whom, or a look at a file's "row" that was not graded.
    """

    id: str
    kind: Kind
    review: Review


@dataclass(frozen=True)
class Waiting:
    """Counts of what waits for a person: `to_mark` answers, and `doubts` of every other kind."""

    to_mark: int
    doubts: int
    candidates: int


def _kind_of(entry: Review, unread_rows: Collection[tuple[object, ...]]) -> Kind:
    if tuple(entry) in unread_rows:
        return "row"
    if entry.question in ("", "set"):
        return "set" if entry.question else "sheet"
    return "marks" if awaits_marks(entry) else "answer"


def _doubts(store: Store, test: StoredTest, with_marks: bool) -> list[Doubt]:
    totals = current_totals(store, test)
    unread = set(map(astuple, StoredResponses(store, test).problems()))
    return [
        Doubt(sha256(ascii(tuple(entry)).encode()).hexdigest()[:16], _kind_of(entry, unread), entry)
        for entry in (totals.review if with_marks else totals.other_doubts)
    ]


def list_doubts(workspace: Workspace, name: str, *, with_marks: bool = True) -> list[Doubt]:
    """Return every open doubt of a test, in the order of review.csv.

    Without `with_marks`, the answers that only await an examiner are left out.
    """
    read_totals(workspace, name)
    with workspace.open_store() as store:
        return _doubts(store, store.test(name), with_marks)


def count_waiting(workspace: Workspace, name: str) -> Waiting:
    """Count the answers to mark and the other doubts, and the candidates whom they concern."""
    totals = read_totals(workspace, name)
    rolls = {entry.roll for entry in totals.review} - {""}
    return Waiting(len(totals.to_mark), len(totals.other_doubts), len(rolls))


def waiting_by_test(workspace: Workspace) -> dict[str, tuple[int, int] | None]:
    """Return each test's count of answers to mark and of other doubts, as it was last scored.

    A test has None if sheets were handed in since.
    """
    with workspace.open_store() as store:
        counts = part_of_every_test(store, WAITING)
    return {name: (own[0], own[1]) if own else None for name, own in counts.items()}


def settle_doubt(
    workspace: Workspace,
    name: str,
    doubt: str,
    *,
    value: str | None = None,
    sheet: int | None = None,
    roll: str | None = None,
    withdraw: bool = False,
    by: str = "",
) -> None:
    """Settle the doubt whose id is `doubt`. Raise Conflict if it is no longer open.

    `value` is the answer, marks or set that the doubt asks for. A doubt about a sheet takes the
    number of the `sheet` that is to count (by default the doubt's own) and, if it is another
    candidate's, their `roll`; or `withdraw`. A doubt about a row is simply dismissed.
    Giving the set that the sheet already has confirms it.
    """
    with workspace.open_store(write=True) as store:
        test = store.test(name)
        lists = (_doubts(store, test, with_marks) for with_marks in (False, True))
        found = next((one for each in lists for one in each if one.id == doubt), None)
        if found is None:
            raise Conflict("This doubt has been settled or changed meanwhile.", field="doubt")
        entry, stored = found.review, StoredResponses(store, test)
        if withdraw:
            withdraw_sheets(store, test, [entry.roll], by)
        elif found.kind == "row":
            close_problem(stored, entry)
        elif found.kind == "sheet" or sheet or roll:
            number = sheet or _sheet_of(stored, entry)
            use_sheet(store, test, papers_of(store, test), number, roll, by)
        elif value is None:
            raise Invalid(f"Give the {found.kind} that should stand.", field="value")
        elif found.kind == "set" and value == entry.value and value in test.sets:
            confirmed = Problem(entry.file, entry.row or 0, entry.roll, "set", value, SET_CONFIRMED)
            stored.set_problems(stored.problems() | {confirmed: False})
        else:
            heading = entry.question + MARKS * (found.kind == "marks")
            row = stored.find(_sheet_of(stored, entry, held=False))
            assert row
            seen = {**stored.uploads[row.upload].cells(row.answers), "set": row.set}
            change_cells(store, test, entry.roll, {heading: value}, seen, by)


def _sheet_of(stored: StoredResponses, entry: Review, *, held: bool = True) -> int:
    """Return the number of the held sheet that a doubt is about, or else of the current one."""
    for row in stored.all(state=HELD, rolls=[entry.roll]) if held else ():
        upload = stored.uploads[row.origin or row.upload]
        place = upload.file, upload.row_number(row.line)
        if (*place, row.name) == (entry.file, entry.row, entry.value):
            return row.id
    return next((row.id for row in stored.all(state=CURRENT, rolls=[entry.roll])), 0)
