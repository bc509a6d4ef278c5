"""Read a scanner's fixed-width lines, in which each field has its own character positions."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from graders.errors import Invalid, mention
from graders.sheets.reshaping import table_of
from graders.sheets.sheet import Columns
from graders.tables.table import Table
from graders.tables.text_file import find_encoding

_POSITIONS = re.compile(r"\s*([1-9]\d{0,4})\s*(?:[-:]\s*([1-9]\d{0,4})?)?\s*")
_MARKS = re.compile(r"[A-Fa-f\d ._*?#-]*")
_LINES_SAMPLED = 2000


def is_fixed_width(table: Table, columns: Columns) -> bool:
    """Return whether a text file has neither headings nor separators between its fields."""
    if table.worksheet or np.median(table.widths) > 1:
        return False
    by_position = _POSITIONS.fullmatch(columns.answers or "")
    return bool(by_position) or (
        table.heading_row() is None and bool(re.search(r"\d", table.row(0)[0]))
    )


def _refusal(file: str, cause: str, field: str) -> Invalid:
    return Invalid(
        f"{file} seems to hold a scanner's fixed-width lines, but {cause}. Give the character "
        f"positions, as in {mention('roll_column')} 12-20 {mention('answer_columns')} 22. "
        "If it is a table, add headings such as roll, Q1, Q2.",
        field=field,
    )


def _named_span(file: str, named: str, field: str, width: int = 1) -> slice:
    """Return the characters that a user names as "12-20", or `width` of them from "22" on."""
    found = _POSITIONS.fullmatch(named)
    if not found or int(found[2] or found[1]) < int(found[1]):
        raise _refusal(file, f'"{named[:40]}" is not a range of characters', field)
    start = int(found[1]) - 1
    return slice(start, int(found[2]) if found[2] else start + width)


def _fields(lines: Sequence[str], end: int) -> list[slice]:
    """Return the runs of positions before `end` that most lines fill."""
    filled = "".join(
        "x" if sum(line[at : at + 1].strip() != "" for line in lines) * 2 > len(lines) else " "
        for at in range(end)
    )
    return [slice(*run.span()) for run in re.finditer("x+", filled)]


def _find_answers(file: str, lines: Sequence[str], count: int) -> slice:
    """Return the last `count` positions, if a gap that every line keeps sets them apart."""
    end = max(len(line.rstrip()) for line in lines)
    start = end - count
    set_apart = start > 1 and all(
        not line[start - 1 : start].strip() and _MARKS.fullmatch(line[start:]) for line in lines
    )
    if set_apart and any(line[start : start + 1].strip() for line in lines):
        return slice(start, end)
    raise _refusal(file, f"where its {count} answers start cannot be told", "answer_columns")


def _find_roll(file: str, lines: Sequence[str], end: int) -> slice:
    """Return the only field before the answers that holds digits."""
    found = [s for s in _fields(lines, end) if any(re.search(r"\d", line[s]) for line in lines)]
    if len(found) != 1:
        raise _refusal(file, "which characters are the roll cannot be told", "roll_column")
    start, stop = found[0].start, found[0].stop
    letters = {line[start : start + 1] for line in lines}
    after_one_letter = all(re.fullmatch(r"\D[\d *]*", line[start:stop] or " ") for line in lines)
    if after_one_letter and (len(letters) > 1 or len(lines) < 3):
        start += 1  # a letter that changes from line to line is an initial or a set
    return slice(start, stop)


def cut_fixed_width(path: Path, labels: Sequence[str], columns: Columns) -> Table:
    """Return the lines of a scanner's file as a table of roll, name, set and answers."""
    file, count = path.name, len(labels)
    text = path.read_text(find_encoding(path, columns.encoding)).lstrip("\ufeff")
    numbered = enumerate(text.replace("\x1a", "").replace("\u00a0", " ").split("\n"), 1)
    lines = {number: line for number, line in numbered if line.strip()}
    sample = list(lines.values())[:_LINES_SAMPLED]
    if columns.answers:
        answers = _named_span(file, columns.answers, "answer_columns", count)
        if answers.stop - answers.start != count or not any(s[answers].strip() for s in sample):
            cause = f"characters {columns.answers} do not hold the test's {count} answers"
            raise _refusal(file, cause, "answer_columns")
    else:
        answers = _find_answers(file, list(lines.values()), count)
    if columns.roll:
        roll = _named_span(file, columns.roll, "roll_column")
    else:
        roll = _find_roll(file, sample, answers.start)
    set_ = _named_span(file, columns.set, "set_column") if columns.set else slice(0)
    before = slice(min(roll.start, answers.start, set_.start if columns.set else roll.start))
    name = before if not any(re.search(r"\d", line[before]) for line in sample) else slice(0)
    if columns.name:
        name = _named_span(file, columns.name, "name_column")
    elif not columns.roll and any(line[roll.stop : answers.start].strip() for line in sample):
        if any(line[before].strip() for line in sample):
            cause = "what stands between the roll and the answers cannot be told"
            raise _refusal(file, cause, "answer_columns")
        name = slice(roll.stop, answers.start)
        if not any(
            re.search(r"[^\W\d]{3}", line[name]) and line[name][-1] == " " for line in sample
        ):
            raise _refusal(file, "where its answers start cannot be told", "answer_columns")

    rows = [["roll", "name", "set", *(f"Q{label}" for label in labels)]]
    for line in lines.values():
        marks = [mark.strip(" ._") for mark in line[answers].ljust(count)]
        if not any(marks):
            marks[0] = "-"  # a sheet that was scanned is no absence
        typed = line[roll].strip()
        doubt = "?" * bool(re.search(r"[ *?]", typed))  # a digit was left out or marked twice
        rows.append([doubt + typed, " ".join(line[name].split()), line[set_].strip(), *marks])
    how = (
        f"roll in characters {roll.start + 1} to {roll.stop}, "
        f"answers in {answers.start + 1} to {answers.stop}"
    )
    return table_of(file, how, rows, [0, *lines])
