"""key.csv, and the blank sheets: answers.csv for answers, and examiner.csv for marks alone."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from qbank.export.request import ExportRequest, Written
from qbank.export.tables.csv_file import csv_bytes, encoded, field
from qbank.export.tables.set_table import KEY_COLUMNS, SetTable

_WHO = ("roll", "name", "set")


def _in_paper_order(labels: Iterable[str]) -> list[str]:
    # The sort is stable, so the parts of a question stay in their printed order.
    return sorted(labels, key=lambda label: int(re.split(r"\D", label)[0] or 0))


def _answer_headings(examined: dict[str, bool]) -> Iterator[str]:
    for label in _in_paper_order(examined):
        yield f"Q{label}"
        if examined[label]:
            yield f"Q{label} marks"


def _typed_in(path: Path, rolls: set[str]) -> bool:
    """Whether the file holds anything that a blank sheet for these rolls would not."""
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = csv.reader(file)
            if tuple(next(rows, _WHO)[: len(_WHO)]) != _WHO:
                return True
            return any(any(row) and (row[0] not in rolls or any(row[len(_WHO) :])) for row in rows)
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
        return False
    except (OSError, ValueError, csv.Error):
        return True


def _write_blank(request: ExportRequest, stem: str, headings: Sequence[str]) -> Written:
    """Write a blank sheet, under a numbered name if the usual file has been typed into."""
    roster = request.test.roster
    rolls = {roll for one in roster for roll in (one.roll, field(one.roll))}
    path = usual = request.folder / f"{stem}.csv"
    number = 1
    while _typed_in(path, rolls):
        number += 1
        path = usual.with_stem(f"{stem}-{number}")
    rows = ((one.roll, one.name, one.set, *[""] * len(headings)) for one in roster)
    request.batch.write(path, csv_bytes((*_WHO, *headings), rows))
    note = f"{usual} has entries in it and was left alone. The blank sheet is {path.name}."
    return Written((path,), () if path == usual else (note,))


def write_tables(
    request: ExportRequest, tables: Iterable[SetTable], *, key: bool, answers: bool
) -> Written:
    """Write key.csv if `key`, and the blank sheets if `answers`, from the table of each set."""
    if not (key or answers):
        return Written()
    examined: dict[str, bool] = {}  # label -> whether an examiner may mark it, in any set
    problems: dict[str, None] = {}

    def rows() -> Iterator[tuple[str]]:
        for table in tables:
            problems.update(dict.fromkeys(table.problems))
            for label, by_examiner in table.examined.items():
                examined[label] = examined.get(label) or by_examiner
            yield from zip(table.key_lines, strict=True)

    content = b"".join(encoded(KEY_COLUMNS, rows()))
    files = [request.batch.write(request.folder / "key.csv", content)] if key else []
    notes: list[str] = []
    marks = [f"Q{label} marks" for label in _in_paper_order(problems)]
    for stem, headings in (("answers", list(_answer_headings(examined))), ("examiner", marks)):
        if answers and headings:
            blank = _write_blank(request, stem, headings)
            files += blank.files
            notes += blank.notes
    return Written(tuple(files), tuple(notes))
