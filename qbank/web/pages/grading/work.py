"""The long work of grading: reading what was sent, and storing it."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from graders.errors import NotFound, QbankError
from graders.plural import counted
from graders.scans.sides import SCAN_SUFFIX
from graders.sheets import Columns, list_columns, read_roster
from qbank.files import Batch
from qbank.jobs.grading.run import Request
from qbank.jobs.marking.sheets import preview_sheets, take_sheets
from qbank.jobs.marking.uploads import ReadFile, join_requests, read_each_file, take_previewed
from qbank.jobs.scanning.open_doubts import read_scan_doubts
from qbank.jobs.scanning.preview import preview_scans, take_scans
from qbank.jobs.scanning.scan import settle_doubts
from qbank.jobs.summaries import to_json_values
from qbank.web.base.tasks import Outcome, task
from qbank.web.base.transfers import find_upload
from qbank.web.pages.grading.frame import without_flags
from qbank.workers import Progress
from qbank.workspace import Workspace

_MOST_LISTED = 20


def _kept(workspace: Workspace, token: str, file: str) -> Path:
    """Return the place of one of our own files, apart from those that were sent."""
    return find_upload(workspace, token).folder / ".read" / file


def load_preview(workspace: Workspace, name: str, token: str) -> dict[str, Any]:
    """Return what `read_upload` last found in the files that were sent for this test."""
    file = _kept(workspace, token, "preview.json")
    seen: dict[str, Any] = json.loads(file.read_bytes()) if file.is_file() else {}
    if seen.get("test") != name:
        raise NotFound("Those files are no longer here. Send them again.")
    return seen


def _read_tables(
    workspace: Workspace, name: str, token: str, choices: dict[str, Any], progress: Progress
) -> list[ReadFile]:
    sent = (p for p in find_upload(workspace, token).files if p.name not in choices["left_out"])
    paths = [path for path in sent if not SCAN_SUFFIX.fullmatch(path.suffix)]
    columns = {file: Columns(**named) for file, named in choices["columns"].items()}
    prefix = choices["roll_prefix"]
    return read_each_file(workspace, name, paths, columns, roll_prefix=prefix, progress=progress)


def _describe_file(number: int, file: ReadFile, named: dict[str, str]) -> dict[str, Any]:
    sheets = file.request.sheets
    tables = [sheet.description for sheet in sheets]
    if file.refusal:
        with suppress(QbankError):
            tables = list_columns(file.path, Columns(encoding=named.get("encoding")))
    problems = [
        *(f"Row {p.row}: {p.problem}" for sheet in sheets for p in sheet.problems),
        *(entry.problem for entry in file.request.left_out),
    ]
    return {
        "number": number,
        "name": file.path.name,
        "refusal": file.refusal.message if file.refusal else "",
        "candidates": sum(map(len, sheets)),
        "how": [sheet.how for sheet in sheets],
        "problems": problems[:_MOST_LISTED],
        "tables": tables,
    }


@task
def read_upload(
    workspace: Workspace, progress: Progress, name: str, token: str, choices: dict[str, Any]
) -> Outcome:
    files = _read_tables(workspace, name, token, choices, progress)
    described = (
        _describe_file(number, file, choices["columns"].get(file.path.name, {}))
        for number, file in enumerate(files)
    )
    seen: dict[str, Any] = {
        "test": name,
        "choices": choices,
        "files": sorted(described, key=lambda file: not file["refusal"]),
        "refusal": "",
        "tables": None,
        "scans": [],
        "unread": [],
        "repeated": 0,
    }
    if (request := join_requests(files, blank=choices["blank"])).sheets:
        try:
            preview = preview_sheets(workspace, name, request)
        except QbankError as error:  # Shown beside the files, whose columns may be the cause.
            seen["refusal"] = error.message
        else:
            notes = [note for note in preview.graded.notes if not note.startswith("Replaced")]
            seen["tables"] = {
                **vars(preview.intake),
                "moved": preview.moved,
                "notes": without_flags(notes),
            }
    sent = find_upload(workspace, token).files
    if scans := [path for path in sent if SCAN_SUFFIX.fullmatch(path.suffix)]:
        read = preview_scans(
            workspace, name, scans, _kept(workspace, token, "scans.json"), progress
        )
        unread = [(page.place, page.problem) for page in read.unread]
        seen.update(scans=read.rows, unread=unread, repeated=read.repeated)
    with Batch() as batch:
        batch.write(_kept(workspace, token, "preview.json"), json.dumps(to_json_values(seen)))
    return Outcome()


@task
def take_upload(
    workspace: Workspace, progress: Progress, name: str, token: str, by: str
) -> Outcome:
    seen, runs = load_preview(workspace, name, token), []
    if seen["tables"]:
        files = _read_tables(workspace, name, token, seen["choices"], progress)
        request = join_requests(files, blank=seen["choices"]["blank"], by=by)
        runs.append(
            take_previewed(workspace, name, request, may_replace=seen["tables"]["replaced"]).graded
        )
    if seen["scans"]:
        runs.append(
            take_scans(workspace, name, _kept(workspace, token, "scans.json"), by=by).graded
        )
        read_scan_doubts(workspace, name)  # Done here, so that the page of doubts opens at once.
    added, changed = sum(r.added for r in runs), sum(r.replaced + r.joined for r in runs)
    return Outcome(
        f"Graded: {counted(added, 'new sheet')}" + f" and {changed:,} changed" * bool(changed) + "."
    )


@task
def settle_scan(
    workspace: Workspace,
    progress: Progress,
    name: str,
    row: str,
    seen: str,
    roll: str | None,
    by: str,
) -> Outcome:
    """Give a scanned sheet its `roll` or, with None, leave out that sheet or unread page."""
    corrections, leave_out = ({}, [row]) if roll is None else ({(row, "roll"): roll}, [])
    settle_doubts(workspace, name, corrections, leave_out=leave_out, seen={row: seen}, by=by)
    read_scan_doubts(workspace, name)
    return Outcome("The scan is left out." if roll is None else f"The sheet now has roll {roll}.")


@task
def enrol_class(workspace: Workspace, progress: Progress, name: str, token: str) -> Outcome:
    roster = read_roster(find_upload(workspace, token).files[0])
    take_sheets(workspace, name, Request(roster=roster))
    return Outcome(roster.how, without_flags(roster.notes))
