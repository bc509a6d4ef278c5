"""Reading the pages of scanned files, in worker processes. Nothing is stored or written."""

import sys
from collections.abc import Collection, Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from graders.errors import Invalid, QbankError
from graders.scans.code import name_tag, token
from graders.scans.geometry import MOST_COLUMNS, grid_columns, shape_of
from graders.scans.sides import ReadSide, Unread
from qbank.jobs.scanning.scanned_test import ScannedTest
from qbank.workers import Progress, in_order


def require_scanning_libraries() -> None:
    """Refuse, with the remedy, where the optional libraries for scans are not installed."""
    try:
        import_module("cv2")
        import_module("zxingcpp")
    except ImportError as error:
        raise QbankError(
            f"Reading scans needs OpenCV and a QR reader ({error}). "
            'To install them, go to the folder of qbank\'s source and run: pip install ".[scan]"'
        ) from error


def _grid_width(scanned: ScannedTest) -> int:
    try:
        return max(map(grid_columns, scanned.papers.values()))
    except Invalid:  # A key was amended to more digits than the printed sheets hold.
        return MOST_COLUMNS


def read_pages(
    scanned: ScannedTest,
    paths: Sequence[Path],
    known: Collection[str],
    jobs: int | None,
    progress: Progress | None,
) -> tuple[list[ReadSide | Unread], int]:
    """Return what is on the pages whose ids are not `known`, and how many pages were known."""
    from graders.scans.pictures import BadPicture, find_files, pages_of, printable
    from graders.scans.reader import Expected, read_source

    test, papers = scanned.test, scanned.papers
    expected = Expected(
        name_tag(test.name),
        # Interned, so that a thousand personal sets send one shape to a worker.
        {token(s): (s, sys.intern(shape_of(items, test.rules))) for s, items in papers.items()},
        () if test.personal else test.sets,
        {token(r): r for r in (*test.sets, *(c.roll for c in test.roster)) if token(r) != r},
        _grid_width(scanned),
    )
    found: list[ReadSide | Unread] = []
    sources = []
    for file in find_files(paths, scanned.folder):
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
