"""From the files and folders that a user names to the sheets of one test."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import Conflict, Invalid, NotFound, QbankError, mention
from graders.items import Item
from graders.scoring import Review
from graders.sheets import Columns, Expected, Problem, Sheet, read_sheets
from graders.sheets.sheet import without_rows
from graders.tables.headings import short
from qbank.files import folded
from qbank.store import StoredTest
from qbank.workers import Progress

__all__ = [
    "Reading",
    "Source",
    "find_sources",
    "read_sources",
    "refuse_overwriting",
    "without_rows",
]

_TABLES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods")
_PAGES = (".html", ".htm", ".mhtml", ".mht")
_RESULTS = ("results.csv", "results.xlsx", "review.csv", "marks.csv")
_OURS = re.compile(r"(results|review|marks|key|items|amendment-\d+)\.(csv|xlsx)")
_REVISION = re.compile(r"(.*?)(?: \(revision (\d{1,6})\))?", re.DOTALL)
_FILES_TOLD = 5  # Of more files than this, only the first is described.


@dataclass(frozen=True)
class Source:
    """`shown` names the file in review.csv. A `found` one came from a folder."""

    path: Path
    shown: str
    found: bool


@dataclass(frozen=True)
class Reading:
    """`how` says how the files were read. `left_out` is what seems not to belong to the test."""

    sheets: tuple[Sheet, ...]
    how: tuple[str, ...]
    left_out: tuple[Review, ...]


def _tables_in(folder: Path, output: Path) -> list[Path]:
    try:
        paths = sorted(path for path in folder.iterdir() if path.is_file())
    except OSError as error:
        raise Invalid(f"The folder {folder} cannot be read: {error.strerror}.") from error
    ours = folder.resolve() == output.resolve()
    tables = [
        path
        for path in paths
        if (path.suffix.lower() in _TABLES or (path.suffix.lower() in _PAGES and not ours))
        and not path.name.startswith((".", "~$"))  # what macOS and Excel leave beside a file
        and not (ours and _OURS.fullmatch(path.name))
    ]
    if not tables:
        raise NotFound(
            f"The folder {folder} holds no CSV file, workbook or response page. Check its name."
        )
    return tables


def refuse_overwriting(paths: Iterable[Path], output: Path) -> None:
    """Refuse any of `paths` that grading would write over in the folder `output`."""
    results = {(output / name).resolve() for name in _RESULTS}
    for path in paths:
        if path.resolve() in results:
            raise Conflict(
                f"{path} is where grading writes, so it would be lost. "
                f"Rename it, or choose another folder with {mention('out')}.",
                field="files",
            )


def find_sources(named: Iterable[Path], output: Path) -> list[Source]:
    """Return each named file, and each in a named folder, once.

    Files that share a name are told apart by their folders.
    """
    files: dict[Path, tuple[Path, bool]] = {}
    for given in named:
        found = given.is_dir()
        for path in _tables_in(given, output) if found else [given]:
            files.setdefault(path.resolve(), (path, found))
    refuse_overwriting((path for path, found in files.values() if not found), output)
    names = Counter(path.name for path, _ in files.values())
    return [
        Source(path, path.name if names[path.name] == 1 else path.as_posix(), found)
        for path, found in files.values()
    ]


def _own_rows(
    sheet: Sheet, test: StoredTest, stored: Collection[str], left_out: list[Review]
) -> Sheet:
    """Return `sheet` without the rows that answer another test, or an earlier revision."""
    others, outdated, notes = set(), set(), []
    for cell in sorted(set(sheet.test) - {""}):
        parts = _REVISION.fullmatch(cell)
        assert parts
        if folded(test.name) in (folded(cell), folded(parts[1])):
            revision = 1 if folded(cell) == folded(test.name) else int(parts[2])
            if revision != test.revision:
                outdated.add(cell)
        elif len(sheet) == 1 or folded(parts[1]) in stored:
            others.add(cell)
        else:  # a class's sheet may give the title in the teacher's own words
            notes.append(f'{sheet.file} calls the test "{short(cell)}".')
    if not (others or outdated):
        return replace(sheet, notes=(*sheet.notes, *notes[:1]))
    problems = list(sheet.problems)
    for row, roll, cell in zip(sheet.rows.tolist(), sheet.roll, sheet.test, strict=True):
        if cell in others:
            fault = f"not graded: it answers another test. If it is {test.name}, empty that cell"
            left_out.append(Review(sheet.file, row, roll, "", cell, fault))
        elif cell in outdated:
            fault = f"not graded: a question was replaced, and this is not revision {test.revision}"
            problems.append(Problem(sheet.file, row, roll, "", cell, fault))
    sheet = without_rows(sheet, [cell in others or cell in outdated for cell in sheet.test])
    return replace(sheet, problems=tuple(problems))


def read_sources(
    sources: Sequence[Source],
    test: StoredTest,
    papers: Mapping[str, Sequence[Item]],
    other_tests: Iterable[str],
    columns: Columns,
    progress: Progress | None,
) -> Reading:
    """Return the sheets in `sources`, and store nothing.

    A file that was named must be readable. One that a folder merely holds is listed for review.
    """
    expected = Expected.of(papers)
    stored = set(map(folded, other_tests))
    sheets: list[Sheet] = []
    left_out: list[Review] = []
    for done, source in enumerate(sources, 1):
        try:
            read = read_sheets(source.path, expected, columns)
        except QbankError as error:
            if not source.found:
                raise
            left_out.append(Review(source.shown, None, "", "", "", f"not graded: {error}"))
            continue
        left_out += [Review(source.shown, None, "", "", "", why) for why in read.skipped]
        for sheet in read.sheets:
            shown = source.shown + sheet.file.removeprefix(source.path.name)
            problems = tuple(replace(problem, file=shown) for problem in sheet.problems)
            sheet = replace(sheet, file=shown, problems=problems)
            sheets.append(_own_rows(sheet, test, stored, left_out))
        if progress:
            progress("Reading", done, len(sources))
    if left_out and not any(len(sheet) or sheet.problems for sheet in sheets):
        first = left_out[0]
        raise Invalid(
            f"Nothing here can be graded as {test.name}. {first.file} is {first.problem}"
            + "." * (not first.problem.endswith("."))
        )
    how = [sheet.how for sheet in sheets]
    if len(how) > _FILES_TOLD:
        how[1:] = [f"{len(how) - 1:,} more files, with {sum(map(len, sheets[1:])):,} candidates."]
    return Reading(tuple(sheets), tuple(how), tuple(left_out))
