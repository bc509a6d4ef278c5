"""Every sheet that was stored for a candidate, and who changed each answer and mark, and when."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from graders.errors import NotFound
from graders.tables.headings import short
from qbank.jobs.grading.run import Request, run_grading
from qbank.jobs.grading.scripts import changed_headings
from qbank.jobs.versions import check_unchanged, version_of
from qbank.store import Amendment, Store
from qbank.store.responses import CURRENT, HELD, Response, StoredResponses
from qbank.workspace import Workspace

State = Literal["counts", "waiting", "replaced", "withdrawn"]
_ACTS = {"entry": "typed in", "decision": "chosen"}


class CellChange(NamedTuple):
    """`heading` is "4a" for an answer, "4a marks" for an examiner's mark, "name" or "set"."""

    heading: str
    was: str
    now: str


@dataclass(frozen=True)
class SheetVersion:
    """One stored sheet. `number` is what `use` takes to make it count.

    `source` is its file and row, or "typed in" or "chosen". `made` is an ISO time in UTC.
    `changes` are against the sheet that it replaced, and `cells` are all that it holds.
    """

    number: int
    state: State
    name: str
    source: str
    by: str
    made: str
    changes: tuple[CellChange, ...]
    cells: Mapping[str, str]


def _read_sheets(store: Store, name: str, roll: str) -> list[SheetVersion]:
    stored = StoredResponses(store, store.test(name))
    rows = list(stored.all(rolls=[roll]))
    return [_version(stored, row, rows) for row in rows]


def sheets_of(workspace: Workspace, name: str, roll: str) -> list[SheetVersion]:
    """Return all the sheets that were ever stored under `roll`, oldest first. There may be none."""
    with workspace.open_store() as store:
        return _read_sheets(store, name, roll)


def version_of_sheets(sheets: Sequence[SheetVersion]) -> str:
    return version_of([(sheet.number, sheet.state) for sheet in sheets])


def choose_sheet(
    workspace: Workspace, name: str, roll: str, number: int | None, *, version: str, by: str
) -> None:
    """Make the sheet `number` count for `roll` or, with None, withdraw that roll's sheets.

    `version` is `version_of_sheets` as they were shown. If they have changed, Conflict is raised.
    """
    request = Request(use=[(number, None)], by=by) if number else Request(withdraw=[roll], by=by)
    with workspace.open_store(write=True) as store:
        check_unchanged(version, version_of_sheets(_read_sheets(store, name, roll)), "this sheet")
        run_grading(store, store.test(name), request)


def sheet_history(workspace: Workspace, name: str, roll: str) -> list[SheetVersion]:
    """Return `sheets_of` a roll, and refuse one that has none."""
    if versions := sheets_of(workspace, name, roll):
        return versions
    raise NotFound(
        f'Test {name!r} has no sheet for roll "{short(roll)}". Give the roll as '
        "results.csv or review.csv spells it.",
        field="roll",
    )


@dataclass(frozen=True)
class Event:
    """One entry in a test's record of changes: an `amendment`, or else an act on sheets.

    `action` is that of the upload, and `rolls` are those whom it touched. `changes` are given for
    cells that were typed in.
    """

    made: str
    by: str
    amendment: Amendment | None = None
    action: str = ""
    file: str = ""
    rolls: tuple[str, ...] = ()
    changes: tuple[CellChange, ...] = ()


def count_events(workspace: Workspace, name: str) -> int:
    with workspace.open_store() as store:
        test = store.test(name)
        return len(StoredResponses(store, test).times_of_uploads()) + len(store.amendments(test))


def read_events(workspace: Workspace, name: str, *, skip: int = 0, limit: int) -> list[Event]:
    """Return some of the changes to a test's answers, marks and keys, newest first."""
    with workspace.open_store() as store:
        test = store.test(name)
        stored, amendments = StoredResponses(store, test), store.amendments(test)
        times = [(made, False, number) for number, made in stored.times_of_uploads()]
        times += [(one.made, True, at) for at, one in enumerate(amendments)]
        wanted = sorted(times, reverse=True)[skip : skip + limit]
        touched = stored.rolls_touched([number for _, of_key, number in wanted if not of_key])
        stored.uploads.load(touched)
        typed = {r for n in touched if stored.uploads[n].action == "entry" for r in touched[n]}
        rows = list(stored.all(rolls=typed))
        events = []
        for made, of_key, number in wanted:
            if of_key:
                events.append(Event(made, amendments[number].by, amendments[number]))
                continue
            upload, own = stored.uploads[number], [r for r in rows if r.roll in touched[number]]
            new = (row for row in own if row.upload == number and upload.action == "entry")
            changes = tuple(c for row in new for c in _version(stored, row, own).changes)
            rolls = tuple(touched[number])
            events.append(Event(made, upload.by, None, upload.action, upload.file, rolls, changes))
        return events


def _version(stored: StoredResponses, row: Response, rows: list[Response]) -> SheetVersion:
    """Describe one stored version of a sheet, with the cells that it changed."""

    def fields(of: Response) -> dict[str, str]:
        own = {"name": of.name, "set": of.set, **stored.uploads[of.upload].cells(of.answers)}
        return {heading: cell for heading, cell in own.items() if cell}

    upload = stored.uploads[row.upload]
    replaced = next((old for old in rows if old.replaced_by == row.upload > old.upload), None)
    was, now = fields(replaced) if replaced else {}, fields(row)
    state: State = "counts" if row.replaced_by == CURRENT else "waiting"
    if row.replaced_by not in (CURRENT, HELD):
        withdrawn = stored.uploads[row.replaced_by].action == "withdrawal"
        state = "withdrawn" if withdrawn else "replaced"
    return SheetVersion(
        number=row.id,
        state=state,
        name=row.name,
        source=_ACTS.get(upload.action, upload.place(0 if row.origin else row.line)),
        by=upload.by,
        made=upload.made,
        changes=tuple(
            CellChange(h, was.get(h, ""), now.get(h, "")) for h in changed_headings(was, now)
        ),
        cells=upload.cells(row.answers),
    )
