"""Every sheet that was stored for a candidate, and who changed each answer and mark, and when."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from graders.errors import NotFound
from graders.tables.headings import short
from qbank.jobs.grading.scripts import changed_headings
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


def sheet_history(workspace: Workspace, name: str, roll: str) -> list[SheetVersion]:
    """Return all the sheets that were ever stored under `roll`, oldest first."""
    with workspace.open_store() as store:
        test = store.test(name)
        stored = StoredResponses(store, test)
        rows = list(stored.all(rolls=[roll]))
        if not rows:
            raise NotFound(
                f'Test {test.name!r} has no sheet for roll "{short(roll)}". Give the roll as '
                "results.csv or review.csv spells it.",
                field="roll",
            )
        return [_version(stored, row, rows) for row in rows]


def _version(stored: StoredResponses, row: Response, rows: list[Response]) -> SheetVersion:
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
    line = f" row {row.line}" * (bool(row.line) and not row.origin)
    return SheetVersion(
        number=row.id,
        state=state,
        name=row.name,
        source=_ACTS.get(upload.action, upload.file + line),
        by=upload.by,
        made=upload.made,
        changes=tuple(
            CellChange(h, was.get(h, ""), now.get(h, "")) for h in changed_headings(was, now)
        ),
        cells=upload.cells(row.answers),
    )
