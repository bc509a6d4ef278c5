"""key.csv, and answers.csv: the blank sheet into which answers are typed."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path

from graders.items import Item
from graders.keys import spell
from qbank.export.request import ExportRequest, Written
from qbank.export.tables.csv_file import csv_bytes, field

_KEY = ("set", "question", "type", "section", "key", "marks", "negative", "template", "options")
_WHO = ("roll", "name", "set")


def _decimal(marks: Fraction) -> str:
    """0.6667, since a spreadsheet would turn 2/3 into a date."""
    return f"{float(marks):.4f}".rstrip("0").rstrip(".")


def _key_row(name: str, item: Item) -> tuple[str, ...]:
    key = "DROPPED" if item.dropped else spell(item.key)
    marks = (_decimal(item.marks), _decimal(item.negative))
    options = str(len(item.options) or "")
    return (name, item.label, item.type, item.section, key, *marks, item.template, options)


def _headings(examined: dict[str, bool]) -> Iterator[str]:
    # The sort is stable, so the parts of a question stay in their printed order.
    for label in sorted(examined, key=lambda label: int(re.split(r"\D", label)[0] or 0)):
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


def _write_blank(request: ExportRequest, examined: dict[str, bool]) -> Written:
    roster, headings = request.test.roster, list(_headings(examined))
    rolls = {roll for one in roster for roll in (one.roll, field(one.roll))}
    path = usual = request.folder / "answers.csv"
    number = 1
    while _typed_in(path, rolls):
        number += 1
        path = usual.with_stem(f"answers-{number}")
    rows = ((one.roll, one.name, one.set, *[""] * len(headings)) for one in roster)
    request.batch.write(path, csv_bytes((*_WHO, *headings), rows))
    note = f"{usual} has entries in it and was left alone. The blank sheet is {path.name}."
    return Written((path,), () if path == usual else (note,))


def write_tables(
    request: ExportRequest,
    papers: Iterable[tuple[str, Sequence[Item]]],
    *,
    key: bool,
    answers: bool,
) -> Written:
    """Both files in one pass over `papers`, the items of each set."""
    if not (key or answers):
        return Written()
    examined: dict[str, bool] = {}  # label -> whether an examiner may mark it, in any set

    def rows() -> Iterator[tuple[str, ...]]:
        for name, items in papers:
            for item in items:
                examined[item.label] = examined.get(item.label) or item.type in ("LONG", "WRITTEN")
                yield _key_row(name, item)

    content = csv_bytes(_KEY, rows())
    files = [request.batch.write(request.folder / "key.csv", content)] if key else []
    blank = _write_blank(request, examined) if answers else Written()
    return Written((*files, *blank.files), blank.notes)
