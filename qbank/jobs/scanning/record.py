"""scanned.csv, and the record beside it by which a person's corrections are told from readings."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from hashlib import sha256
from pathlib import Path
from typing import Any

from graders.errors import Conflict, Invalid, mention
from graders.scans.marks import DOUBT, Reading
from graders.scans.sides import ReadSide, Unread
from graders.tables.table import read_table
from qbank.export.tables.csv_file import csv_bytes
from qbank.files import Batch
from qbank.jobs.scanning.rows import SIDES, Row

ANSWERS = "scanned.csv"

_RECORD = ".scanned.json"
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d\d")


@dataclass
class Record:
    """Every side read so far, and the rows as they were last written, by their SIDES cell."""

    test: str
    sides: dict[str, ReadSide] = field(default_factory=dict)
    unread: dict[str, Unread] = field(default_factory=dict)
    written: dict[str, Row] = field(default_factory=dict)

    def add_pages(self, sides: Sequence[ReadSide], unread: Sequence[Unread]) -> list[ReadSide]:
        """Take in what a run of scanning found, and return the sides that are new."""
        new = [side for side in sides if side.id not in self.sides]
        self.sides |= {side.id: side for side in new}
        self.unread |= {page.id: page for page in unread}
        for side in sides:
            self.unread.pop(side.id, None)
        return new


def side_from_json(fields: dict[str, Any]) -> ReadSide:
    readings = {label: Reading(**reading) for label, reading in fields["readings"].items()}
    return ReadSide(**{**fields, "readings": readings})


def fingerprint_of_scans(folder: Path) -> list[bytes | None]:
    """Return a value that changes whenever scanned.csv or its record does."""
    digests: list[bytes | None] = []
    for name in (ANSWERS, _RECORD):
        try:
            digests.append(sha256((folder / name).read_bytes()).digest())
        except OSError:
            digests.append(None)
    return digests


def load_record(folder: Path, test: str) -> Record:
    """Return what was read so far, or an empty record if it or scanned.csv is missing.

    Deleting scanned.csv starts scanning afresh. Losing the record loses only the pictures.
    """
    try:
        if not (folder / ANSWERS).exists():
            return Record(test)
        saved = json.loads((folder / _RECORD).read_bytes())
        record = Record(saved["test"])
        for side in saved["sides"]:
            record.sides[side["id"]] = side_from_json(side)
        record.unread = {page["id"]: Unread(**page) for page in saved["unread"]}
        for cells, typed in saved["written"]:
            record.written[cells[SIDES]] = Row(cells, cells[SIDES].split(), set(typed))
    except (OSError, ValueError, KeyError, TypeError):
        return Record(test)
    if record.test != test:
        raise Conflict(
            f"{folder / ANSWERS} holds the scans of another test, or of an earlier one of this "
            f"name. Move it away, or choose another folder with {mention('out')}.",
            field="out",
        )
    return record


def _cells(path: Path, needed: Sequence[str]) -> Iterator[dict[str, str]]:
    """Yield each row of a file by its headings, and refuse a file that lacks a `needed` one."""
    table = read_table(path)
    headings, body = table.row(0), table.under(0)
    for name in needed:
        if name not in headings:
            raise Invalid(
                f'{path} has no column "{name}" in its first row. Put it back, or rename the file '
                "to start scanning afresh."
            )
    for index, fault in table.misshapen(body, 0).items():
        raise Invalid(f"{body.place(index)}: {fault}.")
    count = Counter(headings)
    for at, name in enumerate(headings):
        if (not name or count[name] > 1) and body.cells[:, at].any():
            raise Invalid(f"{path}: column {at + 1} needs a heading of its own. Give it one.")
    for index in range(len(body)):
        yield {name: cell for name, cell in zip(headings, body.row(index), strict=True) if name}


def load_rows(folder: Path, record: Record, questions: Sequence[str]) -> list[Row]:
    """Return the rows of scanned.csv as they are now, with the cells that a person typed marked."""
    rows = []
    path = folder / ANSWERS
    for cells in _cells(path, ("roll", "set", *questions, SIDES)) if path.exists() else ():
        sides = cells.pop(SIDES).split()
        if before := record.written.get(" ".join(sides)) if sides else None:
            for name in ("roll", "set"):
                if _ROUNDED.fullmatch(cells[name]):  # by a spreadsheet, not by a person
                    cells[name] = before.cells[name]
            changed = {name for name, cell in cells.items() if cell != before.cells.get(name, "")}
            typed = changed | before.typed & cells.keys()
        else:
            # Nothing says what was read, so all that could be a correction is taken for one.
            whole = bool(sides and cells["roll"])
            typed = {n for n, cell in cells.items() if (cell or whole) and cell[:1] != DOUBT}
        rows.append(Row(cells, sides, typed))
    return rows


def stage_scans(
    batch: Batch, folder: Path, record: Record, rows: Sequence[Row], questions: Sequence[str]
) -> Path:
    """Stage scanned.csv and its record. Columns that are not among `questions` are kept last."""
    lines = [row.cells | {SIDES: " ".join(row.sides)} for row in rows]
    ours = dict.fromkeys(("roll", "name", "set", *questions, SIDES))
    headings = list(ours | dict.fromkeys(name for line in lines for name in line))
    saved = {
        "test": record.test,
        "sides": [asdict(side) for side in record.sides.values()],
        "unread": [asdict(page) for page in record.unread.values()],
        "written": [(line, sorted(row.typed)) for line, row in zip(lines, rows, strict=True)],
    }
    batch.write(folder / _RECORD, json.dumps(saved))
    cells = ([line.get(name, "") for name in headings] for line in lines)
    return batch.write(folder / ANSWERS, csv_bytes(headings, cells))
