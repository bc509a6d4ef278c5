"""From the files and folders that a user names to the sheets of one test."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np

from graders.errors import QbankError
from graders.items import Item
from graders.scoring import Review
from graders.scoring.totals import columns_of
from graders.sheets import Columns, Problem, Sheet, read_sheet
from graders.tables.headings import short
from qbank.files import folded
from qbank.store import StoredTest
from qbank.workers import Progress

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_RESULTS = ("results.csv", "results.xlsx", "review.csv", "marks.csv")
_OURS = re.compile(r"(results|review|marks|key|items|amendment-\d+)\.(csv|xlsx)")
_REVISION = re.compile(r"(.*?)(?: \(revision (\d{1,6})\))?", re.DOTALL)
_FILES_TOLD = 5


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
        raise QbankError(f"The folder {folder} cannot be read: {error.strerror}.") from error
    ours = folder.resolve() == output.resolve()
    tables = [
        path
        for path in paths
        if path.suffix.lower() in _TABLES
        and not path.name.startswith((".", "~$"))  # what macOS and Excel leave beside a file
        and not (ours and _OURS.fullmatch(path.name))
    ]
    if not tables:
        raise QbankError(f"The folder {folder} holds no CSV file or workbook. Check its name.")
    return tables


def refuse_overwriting(paths: Iterable[Path], output: Path) -> None:
    results = {(output / name).resolve() for name in _RESULTS}
    for path in paths:
        if path.resolve() in results:
            raise QbankError(
                f"{path} is where grading writes, so it would be lost. "
                "Rename it, or choose another folder with --out."
            )


def find_sources(named: Iterable[Path], output: Path) -> list[Source]:
    """Each file once. Files that share a name are told apart by their folders."""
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


def without_rows(sheet: Sheet, unwanted: Sequence[bool]) -> Sheet:
    if not any(unwanted):
        return sheet
    keep = ~np.array(unwanted, bool)
    fields = (sheet.roll, sheet.name, sheet.email, sheet.set, sheet.test)
    roll, name, email, set_, test = (list(compress(field, keep)) for field in fields)
    return replace(
        sheet,
        rows=sheet.rows[keep],
        roll=roll,
        name=name,
        email=email,
        set=set_,
        test=test,
        batch=list(compress(sheet.batch, keep)),
        answers={label: cells[keep] for label, cells in sheet.answers.items()},
        marks={label: cells[keep] for label, cells in sheet.marks.items()},
    )


def _own_rows(
    sheet: Sheet, test: StoredTest, stored: Collection[str], left_out: list[Review]
) -> Sheet:
    """Without the rows whose `test` cell names another test, or this one as it once was."""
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
    """A file that was named must be readable. One that a folder merely holds is left out."""
    labels = [item.label for item in columns_of(papers)]
    asked = Counter(item.label for items in papers.values() for item in items)
    optional = {label for label in labels if asked[label] < len(papers)}
    within = {item.label: item.within for item in columns_of(papers)}
    stored = set(map(folded, other_tests))
    sheets: list[Sheet] = []
    left_out: list[Review] = []
    for done, source in enumerate(sources, 1):
        try:
            sheet = read_sheet(
                source.path, labels, columns=columns, optional=optional, within=within
            )
        except QbankError as error:
            if not source.found:
                raise
            left_out.append(Review(source.shown, None, "", "", "", f"not graded: {error}"))
            continue
        problems = tuple(replace(problem, file=source.shown) for problem in sheet.problems)
        sheet = replace(sheet, file=source.shown, problems=problems)
        sheets.append(_own_rows(sheet, test, stored, left_out))
        if progress:
            progress("Reading", done, len(sources))
    if left_out and not any(len(sheet) or sheet.problems for sheet in sheets):
        first = left_out[0]
        raise QbankError(
            f"Nothing here can be graded as {test.name}. {first.file} is {first.problem}"
            + "." * (not first.problem.endswith("."))
        )
    how = [sheet.how for sheet in sheets]
    if len(how) > _FILES_TOLD:
        how[1:] = [f"{len(how) - 1:,} more files, with {sum(map(len, sheets[1:])):,} candidates."]
    return Reading(tuple(sheets), tuple(how), tuple(left_out))
