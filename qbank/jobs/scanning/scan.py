"""Scanning: read bubble sheets into scanned.csv, and grade it."""

import hashlib
import re
import sys
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path

from graders.errors import QbankError
from graders.items import Item
from graders.scans.code import name_tag, token
from graders.scans.geometry import has_bubbles, shape_of
from graders.scans.sides import ReadSide, Unread
from graders.scoring import Review
from graders.scoring.totals import columns_of
from graders.sheets import Columns
from graders.tables.headings import listed
from qbank.export.pdf.page import fill
from qbank.files import Batch
from qbank.jobs.grading.publishing import stage_results
from qbank.jobs.grading.run import Graded, Request, run_grading
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.sources import find_sources, read_sources
from qbank.jobs.scanning.record import ANSWERS, Record, load_record, load_rows, save
from qbank.jobs.scanning.review import doubtful_rows, scanned_twice
from qbank.jobs.scanning.rows import Collator, Row
from qbank.store import Store, StoredTest
from qbank.store.responses import CURRENT, HELD, StoredResponses
from qbank.workers import Progress, in_order
from qbank.workspace import Workspace, public_function

_Papers = Mapping[str, Sequence[Item]]

_PAGES_TOLD = 10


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


def _require_extra() -> None:
    try:
        import_module("cv2")
        import_module("zxingcpp")
    except ImportError as error:
        raise QbankError(
            f"Reading scans needs OpenCV and a QR reader ({error}). "
            'Install them with: pip install "qbank[scan]"'
        ) from error


def _identity(store: Store, test: StoredTest, papers: _Papers) -> str:
    """Differs for a test that was drawn again under its old name, but not for a key read again."""
    drawn = "" if test.imported else store.tests(test.name)[0].made
    labels = sorted({item.label for items in papers.values() for item in items})
    return hashlib.sha256(repr((name_tag(test.name), drawn, labels)).encode()).hexdigest()


def _read_pages(
    test: StoredTest,
    papers: _Papers,
    paths: Sequence[Path],
    folder: Path,
    known: Collection[str],
    jobs: int | None,
    progress: Progress | None,
) -> tuple[list[ReadSide | Unread], int]:
    """What is on the pages that are not `known`, and the number that are."""
    from graders.scans.pictures import BadPicture, find_files, pages_of, printable
    from graders.scans.reader import Expected, read_source

    expected = Expected(
        name_tag(test.name),
        # Interned, so that a thousand personal sets send one shape to a worker.
        {token(s): (s, sys.intern(shape_of(items, test.rules))) for s, items in papers.items()},
        () if test.personal else test.sets,
        {token(r): r for r in (*test.sets, *(c.roll for c in test.roster)) if token(r) != r},
    )
    found: list[ReadSide | Unread] = []
    sources = []
    for file in find_files(paths, folder):
        try:
            sources += pages_of(file)
        except BadPicture as error:
            found.append(Unread(printable(str(file)), printable(file.name), str(error)))
    fresh = {source.id: source for source in sources if source.id not in known}
    for pages in in_order(
        partial(read_source, expected),
        fresh.values(),
        len(fresh),
        stage="Reading scans",
        jobs=jobs,
        per_worker=6,
        progress=progress,
    ):
        found += pages
    return found, len(sources) - len(fresh)


def _told(unread: Sequence[Unread]) -> list[str]:
    more = len(unread) - _PAGES_TOLD
    lines = [f"{page.place}: {page.problem}." for page in unread[:_PAGES_TOLD]]
    return lines + [f"And {more:,} more that were not read."] * (more > 0)


def _headings(papers: _Papers) -> list[str]:
    examined = {i.label for items in papers.values() for i in items if not has_bubbles(i)}
    return [
        f"Q{item.label}{suffix}"
        for item in columns_of(papers)
        for suffix in ("", " marks")[: 1 + (item.label in examined)]
    ]


def _gone(
    stored: StoredResponses, record: Record, rows: Sequence[Row], collator: Collator
) -> set[str]:
    """Rolls that were graded from scanned.csv, and have been corrected or deleted there since."""
    gone = {collator.enrolled(row.roll) for row in record.written.values()}
    gone -= {collator.enrolled(row.roll) for row in rows}
    return {
        row.roll
        for row in (stored.all() if gone else ())
        if row.roll in gone
        and row.replaced_by in (CURRENT, HELD)
        and stored.uploads[row.origin or row.upload].file == ANSWERS
    }


def _review(
    name: str, record: Record, rows: Sequence[Row], collator: Collator, unread: Sequence[Unread]
) -> tuple[str, int, list[str]]:
    """The review page, the number of doubts on it, and notes on what else it shows."""
    doubtful, twice = doubtful_rows(rows, collator), list(scanned_twice(rows, collator))
    placed, now = {id_ for row in rows for id_ in row.sides}, {page.id for page in unread}
    deleted = [side for side in record.sides.values() if side.id not in placed]
    page = fill(
        "bubble-review",
        name=name,
        argument=name if re.fullmatch(r"[\w.-]+", name) else f'"{name}"',
        rows=doubtful,
        unread=unread,
        twice=twice,
        deleted=deleted,
        earlier=[page for page in record.unread.values() if page.id not in now],
    )
    notes = []
    if rolls := list(dict.fromkeys(roll for roll, _ in twice)):
        notes.append(f"Scanned twice, and counted once: {listed(rolls)}.")
    if places := [side.place for side in deleted]:
        notes.append(f"Deleted from {ANSWERS}, and left out: {listed(places)}.")
    return page.body, len(unread) + sum(len(row.doubts) for row in doubtful), notes


def scan(
    workspace: Workspace,
    name: str,
    files: str | Path | Iterable[str | Path] = (),
    *,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Scanned:
    """Adds the bubble sheets in `files` (PDFs, pictures, folders) to scanned.csv, and grades it.

    Whatever a person has typed into scanned.csv is kept. With no files, its rows are joined by
    their corrected rolls and graded again. See docs/bubble-sheets.md.
    """
    _require_extra()
    paths = [Path(files)] if isinstance(files, str | Path) else [Path(file) for file in files]
    with workspace.open_store() as store:
        test = store.test(name)
        papers = papers_of(store, test)
        identity = _identity(store, test, papers)
    labels = {s: [item.label for item in items if has_bubbles(item)] for s, items in papers.items()}
    if not any(labels.values()):
        raise QbankError(
            f"Test {test.name!r} has no objective questions, and so no bubble sheets. "
            "Type its marks into answers.csv, and use qbank grade."
        )
    folder = workspace.output_folder(test.name)
    record, questions = load_record(folder, identity), _headings(papers)
    load_rows(folder, record, questions)  # a fault in it is better found before the long wait
    found, repeated = _read_pages(test, papers, paths, folder, record.sides, jobs, progress)
    sides = [page for page in found if isinstance(page, ReadSide)]
    unread = [page for page in found if isinstance(page, Unread)]

    with Batch() as batch, workspace.open_store(write=True) as store:
        # Read again: the file may have been corrected, or added to, while the pages were read.
        test, record = store.test(name), load_record(folder, identity)
        rows = load_rows(folder, record, questions)
        new = [side for side in sides if side.id not in record.sides]
        record.sides |= {side.id: side for side in new}
        record.unread |= {page.id: page for page in unread}
        for side in sides:
            record.unread.pop(side.id, None)
        collator = Collator(record.sides, labels, test.roster)
        rows = collator.collate(rows, new)
        if not rows:
            cause = f"There is no sheet of {test.name!r} to grade. Name scans of its filled sheets"
            afresh = f", or delete {folder / ANSWERS} to start afresh." if record.sides else "."
            raise QbankError("\n  ".join([cause + afresh, *_told(unread)]))

        answers = save(batch, folder, record, rows, questions)
        page, doubts, notes = _review(test.name, record, rows, collator, unread)
        review_page = batch.write(folder / "scan-review.html", page)
        batch.place()  # the very file is graded, as `qbank grade` would read it
        reading = read_sources(find_sources([answers], folder), test, papers, (), Columns(), None)
        request = Request(
            reading.sheets,
            withdraw=_gone(StoredResponses(store, test), record, rows, collator),
            left_out=[Review(p.place, None, "", "", "", f"not read: {p.problem}") for p in unread],
        )
        outcome = run_grading(store, test, request)
        graded = outcome.graded.with_files(stage_results(batch, folder, outcome.scored))
        batch.place()
    if written := [item.label for item in columns_of(papers) if not has_bubbles(item)]:
        notes.append(f"No bubbles for {listed([f'Q{q}' for q in written])}: type in their marks.")
    told = (*_told(unread), *notes)
    return Scanned(len(sides), repeated, len(unread), doubts, answers, review_page, told, graded)


scan_sheets = public_function(scan, "scan_sheets", "db", "out")
