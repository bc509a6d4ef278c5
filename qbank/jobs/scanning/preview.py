"""Reading scans to look at before they count."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import NamedTuple

from graders.scans.marks import DOUBT
from graders.scans.sides import ReadSide, Unread
from qbank.files import writing
from qbank.jobs.scanning.pages import read_pages, require_scanning_libraries
from qbank.jobs.scanning.record import side_from_json
from qbank.jobs.scanning.scan import Scanned, add_and_grade
from qbank.jobs.scanning.scanned_test import load_scanned_test
from qbank.workers import Progress
from qbank.workspace import Workspace


class ScannedRow(NamedTuple):
    """One candidate's sheet as it would stand. `answers` are its filled cells, by heading."""

    roll: str
    name: str
    set: str
    places: tuple[str, ...]
    answers: dict[str, str]
    doubts: int


@dataclass(frozen=True)
class ScanPreview:
    """`rows` are the sheets that the new pages make or join. `repeated` pages were read before."""

    rows: tuple[ScannedRow, ...]
    unread: tuple[Unread, ...]
    repeated: int


def preview_scans(
    workspace: Workspace,
    name: str,
    paths: Sequence[Path],
    keep_in: Path,
    progress: Progress | None = None,
) -> ScanPreview:
    """Read scans and store nothing. The file `keep_in` keeps the readings for later calls."""
    require_scanning_libraries()
    scanned = load_scanned_test(workspace, name)
    record, rows = scanned.load_scans()
    if not keep_in.exists():
        found, repeated = read_pages(scanned, paths, record.sides, 1, progress)
        with writing(keep_in):
            keep_in.parent.mkdir(exist_ok=True)
            draft = keep_in.with_suffix(".part")
            draft.write_text(json.dumps([list(map(asdict, found)), repeated]))
            draft.replace(keep_in)
    found, repeated = _load_pages(keep_in)
    unread = [page for page in found if isinstance(page, Unread)]
    new = record.add_pages([page for page in found if isinstance(page, ReadSide)], unread)
    collator, new_ids, shown = scanned.collator(record), {side.id for side in new}, []
    for row in collator.collate(rows, new):
        if new_ids.intersection(row.sides):
            shown.append(
                ScannedRow(
                    row.roll,
                    row.cells.get("name", ""),
                    row.cells.get("set", ""),
                    tuple(side.place for side in collator.sides_of(row)),
                    {h: row.cells[h] for h in scanned.headings if row.cells.get(h)},
                    sum(cell.startswith(DOUBT) for cell in row.cells.values()),
                )
            )
    return ScanPreview(tuple(shown), tuple(unread), repeated)


def _load_pages(file: Path) -> tuple[list[ReadSide | Unread], int]:
    pages, repeated = json.loads(file.read_bytes())
    return [side_from_json(p) if "readings" in p else Unread(**p) for p in pages], repeated


def take_scans(workspace: Workspace, name: str, kept_in: Path, *, by: str = "") -> Scanned:
    """Grade the pages that `preview_scans` kept."""
    return add_and_grade(
        workspace, load_scanned_test(workspace, name), _load_pages(kept_in)[0], by=by
    )
