"""Bring other layouts into the usual shape: a row per candidate and a column per question."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain

import numpy as np
import pandas as pd

from graders.errors import Invalid
from graders.sheets.absences import is_absence
from graders.sheets.identity import IDENTITY, find_column
from graders.sheets.sheet import Columns, Expected, Sheet
from graders.tables import limits
from graders.tables.headings import Heading, column_letter, read_heading, read_label
from graders.tables.table import Table

_NUMBERED_ANSWER = re.compile(r"(?i)q?(\d{1,4})\s*[-.:)=]?\s*\(?([a-f]+)\)?(?:[\s,;|]+|$|(?=\d))")
_ONE_CHARACTER_EACH = re.compile(r"[A-Za-z\d ._*?#–-]*")
_BLANK_CHARACTERS = " ._-–"


def table_of(file: str, how: str, rows: Sequence[Sequence[str]], numbers: Sequence[int]) -> Table:
    """Return a table of `rows`, which are all of one width and have these row `numbers`."""
    codes, texts = pd.factorize(np.array(["", *chain.from_iterable(rows)], dtype=object))
    cells = np.asfortranarray(codes[1:].reshape(len(rows), -1), np.int32)
    widths = np.full(len(rows), cells.shape[1], np.int32)
    return Table(file, how, texts, cells, np.array(numbers, np.int64), widths)


def with_empty_headings(table: Table, first: int) -> Table:
    """Return the table from the row `first` on, under an added row 0 of empty headings."""
    table = table.take(slice(first, None))
    return replace(
        table,
        cells=np.vstack([np.zeros_like(table.cells[:1]), table.cells]),
        rows=np.concatenate([[0], table.rows]),
        widths=np.concatenate([table.widths[:1], table.widths]),
    )


def _question_rows(table: Table) -> tuple[int, list[int]]:
    """Return the column that lists the questions from the first on, and their rows' indexes."""
    if len(table) <= limits.COLUMNS:
        for column in range(min(3, table.cells.shape[1] - 1)):
            headings = [read_heading(text) for text in table.column(column)]
            titled = any(h.role == "question" for h in headings)
            rows = [n for n, h in enumerate(headings) if h.label and (h.style or titled)]
            if rows and re.match(r"1(?!\d)", headings[rows[0]].label):
                return column, rows
    return 0, []


def turn_candidate_columns(table: Table, expected: Expected) -> Table | None:
    """Return a table that has a column per candidate with its columns as rows, or else None.

    The row numbers of the new table count the columns of the old one, from 1.
    """
    column, rows = _question_rows(table)
    if not rows or not rows[0] or (len(rows) == 1 and len(expected.labels or ()) != 1):
        return None
    captions = table.column(column)
    if len({captions[n] for n in rows}) < len(rows):
        return None
    # A title fills one cell. The rows that name the candidates reach to the right of the captions.
    naming = [n for n in range(rows[0]) if len(set(table.cells[n, column:].tolist()) - {0}) > 1]
    naming = naming or [rows[0] - 1]
    across = [read_heading(text) for text in table.row(naming[-1])]
    beside = across[:column] + across[column + 1 :]
    if any(h.role in (*IDENTITY, "answer") or h.style not in ("", "title") for h in beside):
        return None
    roles = {n: read_heading(captions[n]).role for n in naming}
    known = [n for n in naming if roles[n] not in ("", "question", "serial")]
    unknown = [n for n in naming if n not in known][-1:]
    if {roles[n] for n in known} & {"roll", "id"}:
        unknown = []
    kept = [*sorted(known + unknown), *range(rows[0], len(table))]
    grid = table.texts[table.cells[kept, column:]].T.tolist()
    for at, index in enumerate(kept):
        if index in unknown:
            numbered = any(re.search(r"\d", line[at]) for line in grid[1:])
            grid[0][at] = "Roll" if numbered or "name" in roles.values() else "Name"
        elif index in rows and not read_heading(captions[index]).style:
            grid[0][at] = f"Q{captions[index]}"
    filled = [n for n, line in enumerate(grid) if any(line)]
    numbers = [column + 1 + n for n in filled]
    turned = table_of(table.file, table.how, [grid[n] for n in filled], numbers)
    return replace(turned, worksheet=table.worksheet)


def with_true_places(sheet: Sheet, original: Table) -> Sheet:
    """Return the sheet of a turned table with its places as they are in the `original` file."""
    column, rows = _question_rows(original)
    captions = original.column(column)
    row_of = {read_heading(captions[n]).label: int(original.rows[n]) for n in rows}
    answer_rows = [row_of.get(read_label(label), 0) for label in sheet.answers]
    problems = (
        replace(p, row=0, problem=f"{p.problem} (column {column_letter(p.row - 1)})")
        for p in sheet.problems
    )
    notes = (
        re.sub(r", row (\d+)", lambda row: f", column {column_letter(int(row[1]) - 1)}", note)
        for note in sheet.notes
    )
    return replace(
        sheet,
        answer_rows=dict.fromkeys(sheet.rows.tolist(), answer_rows),
        by_column=True,
        problems=tuple(problems),
        notes=tuple(notes),
    )


@dataclass(frozen=True)
class SplitStrings:
    """`body` has a new column for each of `answers`, cut from the strings in `column`.

    `faults` says why a row's string could not be cut.
    """

    body: Table
    column: int
    answers: dict[str, int]
    faults: dict[int, str]


def _split_string(text: str, labels: Sequence[str]) -> list[str] | None:
    """Return an answer for each label, or None unless `text` holds exactly that many."""
    count = len(labels)
    if not text or (is_absence(text) and (len(text) != count or text.lower() != "ab")):
        return [text, *[""] * (count - 1)]
    if not _NUMBERED_ANSWER.sub("", text) and (len(text) != count or not text.isalnum()):
        pairs = _NUMBERED_ANSWER.findall(text)
        given = {number.lstrip("0"): answer for number, answer in pairs}
        sound = len(given) == len(pairs) and given.keys() <= set(labels)
        return [given.get(label, "") for label in labels] if sound else None
    for separator in "|,;\n":
        if separator in text:
            pieces = [piece.strip() for piece in text.split(separator)]
            pieces = pieces[:-1] if len(pieces) == count + 1 and not pieces[-1] else pieces
            if len(pieces) == count:
                return pieces
            if separator != ";":  # a semicolon may join the options of one answer
                return None
    groups = text.split()
    if len(groups) == count:
        return groups
    in_fives = all(len(group) in (5, 10) for group in groups[:-1]) and len(text) != count
    characters = "".join(groups) if in_fives else text
    if len(characters) != count or not _ONE_CHARACTER_EACH.fullmatch(characters):
        return None
    return ["-" if character in _BLANK_CHARACTERS else character for character in characters]


def split_answer_strings(
    body: Table, headings: list[Heading], expected: Expected, columns: Columns
) -> SplitStrings | None:
    """Cut a column of strings such as "BC-A" into answers. Return None if there is no such one."""
    labels = expected.labels or ()
    if len(labels) < 2 or re.search("[:,]", columns.answers or ""):
        return None
    if columns.answers:
        found = [find_column(body, headings, columns.answers, "answer_columns")]
    elif any(heading.label for heading in headings):
        return None
    else:
        found = [n for n, heading in enumerate(headings) if heading.role == "answer"]
    if len(found) != 1:
        return None
    limits.check_limit(body.file, len(body) * len(labels), limits.CELLS, "cells")
    which, distinct = pd.factorize(body.cells[:, found[0]])
    numbers = {text: code for code, text in enumerate(body.texts.tolist())}
    cut = np.zeros((len(distinct), len(labels)), np.int32)
    uncut = np.zeros(len(distinct), bool)
    for at, text in enumerate(body.texts[distinct].tolist()):
        if (answers := _split_string(text, labels)) is None:
            uncut[at] = True
        else:
            cut[at] = [numbers.setdefault(answer, len(numbers)) for answer in answers]
    cause = (
        f"does not hold one answer for each of the test's {len(labels)} questions; "
        "type - for each blank, or put commas between the answers"
    )
    if uncut.any() and uncut[distinct > 0].all():
        place = body.place(int(uncut[which].argmax()))
        raise Invalid(f"{place}: the string in column {column_letter(found[0])} {cause}.")
    faults = dict.fromkeys(np.flatnonzero(uncut[which]).tolist(), f"the string of answers {cause}")
    cells = np.asfortranarray(np.hstack([body.cells, cut[which]]))
    wider = replace(body, cells=cells, texts=np.array(list(numbers), dtype=object))
    places = {label: body.cells.shape[1] + at for at, label in enumerate(labels)}
    return SplitStrings(wider, found[0], places, faults)
