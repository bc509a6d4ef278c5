"""From the files that a user names to a request for grading. The store is not changed."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from graders.errors import Invalid
from graders.sheets import Columns, Sheet
from qbank.jobs.grading.register import Papers
from qbank.jobs.grading.run import Request
from qbank.jobs.grading.sources import Source, read_sources
from qbank.store import Store, StoredTest
from qbank.store.responses import StoredResponses
from qbank.workers import Progress


def stored_paths(store: Store, test: StoredTest) -> dict[str, set[str]]:
    """Return the paths of the files graded so far, by the name under which each is shown."""
    uploads, paths = StoredResponses(store, test).uploads, dict[str, set[str]]()
    uploads.load()
    for upload in uploads.values():
        if upload.source:
            paths.setdefault(upload.file, set()).add(upload.source)
    return paths


def _path_from(home: Path, file: Path) -> str:
    """Return the path of `file` from the workspace, which stays true if that folder is moved."""
    path = file.resolve()
    with suppress(ValueError):  # Windows has no relative path to another drive.
        path = Path(os.path.relpath(path, home.resolve()))
    return path.as_posix().encode(errors="replace").decode()


def _refuse_unfilled(sheets: Sequence[Sheet]) -> None:
    columns = (cells for s in sheets for cells in (*s.answers.values(), *s.marks.values()))
    unread = any(sheet.problems for sheet in sheets)
    if sum(map(len, sheets)) > 1 and not unread and not any(any(c.categories) for c in columns):
        raise Invalid(
            f"{sheets[0].file} lists candidates and holds no answers. Check that it is the filled "
            "sheet, and was saved.",
            field="files",
        )


def _with_prefix(sheet: Sheet, prefix: str) -> Sheet:
    problems = tuple(replace(p, roll=p.roll and prefix + p.roll) for p in sheet.problems)
    return replace(sheet, roll=[prefix + roll for roll in sheet.roll], problems=problems)


def read_request(
    home: Path,
    sources: Sequence[Source],
    test: StoredTest,
    papers: Papers,
    other_tests: Sequence[str],
    known: Mapping[str, set[str]],
    columns: Columns,
    roll_prefix: str = "",
    progress: Progress | None = None,
) -> Request:
    """Read `sources`. One that has the name of another file in `known` is shown by its path."""
    path_of = {source.shown: _path_from(home, source.path) for source in sources}
    reading = read_sources(sources, test, papers, other_tests, columns, progress)
    _refuse_unfilled(reading.sheets)
    sheets, paths = [], {}
    for sheet in reading.sheets:
        # A worksheet's name may follow the name of its file.
        ends = range(len(sheet.file), 0, -1)
        shown = next(sheet.file[:end] for end in ends if sheet.file[:end] in path_of)
        path = path_of[shown] + sheet.file.removeprefix(shown)
        taken = known.get(sheet.file, {path}) != {path}
        file = (f"./{path}" if path == sheet.file else path) if taken else sheet.file
        paths[file] = path
        problems = tuple(replace(problem, file=file) for problem in sheet.problems)
        sheet = replace(sheet, file=file, problems=problems)
        sheets.append(_with_prefix(sheet, roll_prefix) if roll_prefix else sheet)
    return Request(sheets, paths, reading.left_out, reading.how)
