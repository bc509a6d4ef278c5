"""The jobs of scanning: read bubble sheets into scanned.csv, settle its doubts, and grade it."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import Conflict, Invalid, NotFound
from graders.scans.geometry import has_bubbles
from graders.scans.sides import ReadSide, Unread
from graders.scoring import Review
from graders.scoring.totals import columns_of
from graders.sheets import Columns
from graders.tables.headings import listed
from qbank.export.pdf.page import fill
from qbank.files import Batch
from qbank.jobs.grading.publishing import after_commit, export_results, refuse_unwritable
from qbank.jobs.grading.run import Graded, Request, run_grading
from qbank.jobs.grading.sources import find_sources, read_sources
from qbank.jobs.scanning.pages import read_pages, require_scanning_libraries
from qbank.jobs.scanning.record import ANSWERS, Record, fingerprint_of_scans, stage_scans
from qbank.jobs.scanning.review import ScanReview, review_rows, row_id
from qbank.jobs.scanning.rows import Collator, Row
from qbank.jobs.scanning.scanned_test import ScannedTest, load_scanned_test
from qbank.jobs.series.standings_files import follow_test
from qbank.store.responses import CURRENT, HELD, StoredResponses
from qbank.store.totals import stamp_of
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function

_REVIEW_PAGE = "scan-review.html"
_MAX_PAGES_NAMED = 10


@dataclass(frozen=True)
class Scanned:
    """Of the sides given, `sides` were read now, `repeated` before, and `unread` not at all.

    `answers` is scanned.csv. `doubts` counts what `review_page` asks a person to settle.
    """

    sides: int
    repeated: int
    unread: int
    doubts: int
    answers: Path
    review_page: Path
    notes: tuple[str, ...]
    graded: Graded


def scan(
    workspace: Workspace,
    name: str,
    files: str | Path | Iterable[str | Path] = (),
    *,
    by: str = "",
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Scanned:
    """Add the bubble sheets in `files` (PDFs, pictures, folders) to scanned.csv, and grade it.

    Whatever a person has typed into scanned.csv is kept. With no files, its rows are joined by
    their corrected rolls and graded again. See docs/bubble-sheets.md.
    """
    require_scanning_libraries()
    paths = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    scanned = load_scanned_test(workspace, name)
    # A fault in scanned.csv, or a file left open in Excel, is better found before the long wait.
    record, _ = scanned.load_scans()
    refuse_unwritable(scanned.folder, ANSWERS, _REVIEW_PAGE)
    found, repeated = read_pages(scanned, paths, record.sides, jobs, progress)
    return replace(add_and_grade(workspace, scanned, found, by=by), repeated=repeated)


def review_scans(workspace: Workspace, name: str) -> ScanReview:
    """Return every doubt in a test's scans, each with its cut-out of the page. Nothing changes."""
    scanned = load_scanned_test(workspace, name)
    record, rows = scanned.load_scans()
    return review_rows(record, rows, scanned.collator(record))


def settle_doubts(
    workspace: Workspace,
    name: str,
    corrections: Mapping[tuple[str, str], str],
    *,
    leave_out: Collection[str] = (),
    seen: Mapping[str, str] | None = None,
    by: str = "",
) -> Scanned:
    """Type `corrections` into scanned.csv as a person would, and grade it again.

    Each is keyed by a `DoubtfulRow.id` and a heading: {("s1a2…", "Q3"): "B"}. "" is no answer.
    `leave_out` names rows to delete and unread pages to forget, by id. `seen` gives the roll under
    which a row was shown: if someone has changed that since, Conflict is raised.
    """
    scanned = load_scanned_test(workspace, name)
    refuse_unwritable(scanned.folder, ANSWERS, _REVIEW_PAGE)
    return add_and_grade(workspace, scanned, (), corrections, leave_out, seen, by)


def add_and_grade(
    workspace: Workspace,
    scanned: ScannedTest,
    found: Sequence[ReadSide | Unread],
    corrections: Mapping[tuple[str, str], str] | None = None,
    leave_out: Collection[str] = (),
    seen: Mapping[str, str] | None = None,
    by: str = "",
) -> Scanned:
    """Add pages and corrections to scanned.csv, grade it, and then write the results."""
    sides = [page for page in found if isinstance(page, ReadSide)]
    unread = [page for page in found if isinstance(page, Unread)]
    folder = scanned.folder
    left_out = [Review(p.place, None, "", "", "", f"not read: {p.problem}") for p in unread]
    # The files are prepared with no lock held. If another scan, a person or a change in the store
    # comes between, they are prepared again, so that nobody's rows are overwritten.
    while True:
        fingerprint = fingerprint_of_scans(folder)
        with workspace.open_store() as store:
            scanned = replace(scanned, test=(test := store.test(scanned.test.name)))
            stamp = stamp_of(store, test)
            record, rows = scanned.load_scans()
            if any((seen or {}).get(row_id(row), row.roll) != row.roll for row in rows):
                raise Conflict("Someone has changed that sheet's roll meanwhile. Look at it again.")
            _adopt_entries(StoredResponses(store, test), record, rows, scanned.collator(record))
        _type_corrections(rows, corrections or {}, scanned.headings)
        rows = [row for row in rows if row_id(row) not in leave_out]
        record.unread = {id_: page for id_, page in record.unread.items() if id_ not in leave_out}
        new_sides = record.add_pages(sides, unread)
        collator = scanned.collator(record)
        if not (rows := collator.collate(rows, new_sides)) and not leave_out:
            cause = f"There is no sheet of {test.name!r} to grade. Name scans of its filled sheets"
            afresh = f", or delete {folder / ANSWERS} to start afresh." if record.sides else "."
            raise NotFound("\n  ".join([cause + afresh, *_describe_unread(unread)]), field="files")
        with Batch() as batch:
            answers = stage_scans(batch, folder, record, rows, scanned.headings)
            with workspace.open_store(write=True) as store:
                now = stamp_of(store, store.test(test.name)), fingerprint_of_scans(folder)
                if now != (stamp, fingerprint):
                    batch.abandon()
                    continue
                batch.place()  # scanned.csv is what is graded, so it changes with the store.
                sources = find_sources([answers], folder)
                request = Request(
                    read_sources(sources, test, scanned.papers, (), Columns(), None).sheets
                    if rows
                    else (),
                    by=by,
                    withdraw=_rolls_taken_out(StoredResponses(store, test), record, rows, collator),
                    left_out=left_out,
                )
                outcome = run_grading(store, test, request)
        break

    review = review_rows(record, rows, collator)
    with after_commit(test.name) as batch:
        page = batch.write(folder / _REVIEW_PAGE, _review_page(test.name, review, unread))
        graded = outcome.graded.with_files(export_results(workspace, batch, outcome.scored))
    doubts = len(unread) + sum(len(row.doubts) for row in review.rows)
    notes = (*_describe_unread(unread), *_notes(scanned, review))
    notes += follow_test(workspace, graded.name)
    return Scanned(len(sides), 0, len(unread), doubts, answers, page, notes, graded)


def _adopt_entries(
    stored: StoredResponses, record: Record, rows: Sequence[Row], collator: Collator
) -> None:
    """Copy into `rows` what was typed over their scanned cells in the web app.

    Otherwise grading scanned.csv again would bring the old readings back.
    """
    stored.uploads.load()
    if not any(upload.action == "entry" for upload in stored.uploads.values()):
        return
    scanned = {"set", *(f"Q{label}" for labels in collator.labels.values() for label in labels)}
    typed = {
        sheet.roll: sheet
        for sheet in stored.all(state=CURRENT)
        if stored.uploads[sheet.upload].action == "entry"
        and stored.uploads[sheet.origin or sheet.upload].file == ANSWERS
    }
    for row in rows:
        sheet, written = (
            typed.get(collator.enrolled(row.roll)),
            record.written.get(" ".join(row.sides)),
        )
        if sheet is None or written is None:
            continue
        cells = {f"Q{h}": c for h, c in stored.uploads[sheet.upload].cells(sheet.answers).items()}
        for heading, cell in row.cells.items():
            now = sheet.set if heading == "set" else cells.get(heading, "")
            if heading in scanned and now != cell == written.cells.get(heading, ""):
                row.cells[heading] = now
                row.typed.add(heading)


def _type_corrections(
    rows: Sequence[Row], corrections: Mapping[tuple[str, str], str], questions: Sequence[str]
) -> None:
    by_id = {row_id(row): row for row in rows}
    for (id_, heading), text in corrections.items():
        if heading not in ("roll", "name", "set", *questions):
            raise Invalid(f"{ANSWERS} has no column {heading[:50]!r}.", field="corrections")
        if id_ not in by_id:
            raise Conflict(
                "That sheet has since been deleted or joined to another. Look at the doubts again.",
                field="corrections",
            )
        by_id[id_].cells[heading] = text.strip()
        by_id[id_].typed.add(heading)


def _rolls_taken_out(
    stored: StoredResponses, record: Record, rows: Sequence[Row], collator: Collator
) -> set[str]:
    """Return the rolls that were graded from scanned.csv, and are no longer in it."""
    gone = {collator.enrolled(row.roll) for row in record.written.values()}
    gone -= {collator.enrolled(row.roll) for row in rows}
    return {
        row.roll
        for row in (stored.all() if gone else ())
        if row.roll in gone
        and row.replaced_by in (CURRENT, HELD)
        and stored.uploads[row.origin or row.upload].file == ANSWERS
    }


def _describe_unread(unread: Sequence[Unread]) -> list[str]:
    more = len(unread) - _MAX_PAGES_NAMED
    lines = [f"{page.place}: {page.problem}." for page in unread[:_MAX_PAGES_NAMED]]
    return lines + [f"And {more:,} more that were not read."] * (more > 0)


def _review_page(name: str, review: ScanReview, unread_now: Sequence[Unread]) -> str:
    now = {page.id for page in unread_now}
    return fill(
        "bubble-review",
        name=name,
        argument=name if re.fullmatch(r"[\w.-]+", name) else f'"{name}"',
        rows=review.rows,
        unread=unread_now,
        twice=review.scanned_twice,
        deleted=review.deleted,
        earlier=[page for page in review.unread if page.id not in now],
    ).body


def _notes(scanned: ScannedTest, review: ScanReview) -> list[str]:
    notes = []
    if rolls := list(dict.fromkeys(roll for roll, _ in review.scanned_twice)):
        notes.append(f"Scanned twice, and counted once: {listed(rolls)}.")
    if places := [side.place for side in review.deleted]:
        notes.append(f"Deleted from {ANSWERS}, and left out: {listed(places)}.")
    if written := [f"Q{i.label}" for i in columns_of(scanned.papers) if not has_bubbles(i)]:
        notes.append(f"No bubbles for {listed(written)}: type in their marks.")
    return notes


scan_sheets = public_function(scan, "scan_sheets", "db", "out")
