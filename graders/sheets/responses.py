"""Read a class's responses: a row per candidate, a row per answer, or one candidate's list."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import compress, pairwise
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.errors import QbankError
from graders.plural import counted
from graders.sheets.answer_columns import find_answer_columns, label_order, tool_of
from graders.sheets.identity import (
    IDENTITY,
    People,
    read_headings,
    read_people,
    roll_fault,
    without_summaries,
)
from graders.sheets.sheet import Columns, Problem, Sheet
from graders.tables import limits
from graders.tables.headings import Heading, column_letter, listed, read_heading, read_label, short
from graders.tables.table import Table, read_table


def read_sheet(
    path: str | Path,
    labels: Sequence[str] | None,
    *,
    columns: Columns | None = None,
    optional: Collection[str] = (),
    within: Mapping[str, Sequence[str]] | None = None,
) -> Sheet:
    """The answers to `labels`, as typed. With None, to whatever questions the sheet has.

    Each label needs a column of answers or of examiner's marks, unless it is `optional`. `within`
    gives the problems and questions that enclose a label, which an examiner may mark as a whole.
    """
    columns = columns or Columns()
    table = read_table(path, worksheet=columns.worksheet, encoding=columns.encoding)
    top = _heading_row(table, columns)
    headings = read_headings(table, top, columns)
    body, notes = without_summaries(table.under(top), headings)
    if not len(body):
        raise QbankError(
            f"{table.file} has headings on row {table.rows[top]} and no responses below them. "
            "Check that it is the filled sheet."
        )
    faults = table.misshapen(body, top)
    roles = [h.role for h in headings]
    per_answer = roles.count("question") == 1 and roles.count("answer") == 1
    people = read_people(body, headings)
    _refuse_second_table(body, people, headings)
    if per_answer and not columns.answers and not any(h.label for h in headings):
        if not people.by:
            people = _one_candidate(table, top, len(body))
        sheet = _row_per_answer(body, headings, people, faults, labels)
        layout = "a row per answer"
    else:
        sheet = _row_per_candidate(
            body, headings, people, faults, labels, columns, optional, within
        )
        layout = f"{tool} layout" if (tool := tool_of(headings)) else "a row per candidate"
    who = f' by "{short(people.by)}"' if people.by else ""
    how = (
        f"{table.file}: {table.how}, {layout}, headings on row {table.rows[top]}, "
        f"{counted(len(sheet), 'candidate')}{who}."
    )
    return replace(sheet, how=how, notes=(*notes, *sheet.notes))


def _heading_row(table: Table, columns: Columns) -> int:
    top = table.heading_row()
    if top is not None:
        return top
    if columns.answers or columns.roll or columns.name:
        return table.heading_row(lambda cells: min(2, sum(map(bool, cells)))) or 0
    raise QbankError(
        f"{table.file} has no row of headings such as roll, Q1, Q2. Add one, or name the columns "
        "with --roll-column and --answer-columns."
    )


def _refuse_second_table(body: Table, people: People, headings: list[Heading]) -> None:
    """Two files pasted together may have their columns in different orders."""
    questions = {h.text for h in headings if h.label}
    for code in np.flatnonzero(body.texts == people.by) if people.by else ():
        for index in np.flatnonzero((body.cells == code).any(axis=1)):
            if questions & set(body.row(int(index))):
                raise QbankError(
                    f"{body.place(int(index))}: other headings start here. "
                    "Save each table as a file of its own."
                )


def _problems(body: Table, people: People, faults: dict[int, str]) -> list[Problem]:
    """Add the rows that name nobody to `faults`, and list them all."""
    for index, fault in enumerate(map(roll_fault, people.roll)):
        if fault:
            faults.setdefault(index, fault)
    return [
        Problem(body.file, int(body.rows[n]), people.roll[n], "", "", f"not graded: {fault}")
        for n, fault in sorted(faults.items())
    ]


def _row_per_candidate(
    body: Table,
    headings: list[Heading],
    people: People,
    faults: dict[int, str],
    labels: Sequence[str] | None,
    columns: Columns,
    optional: Collection[str],
    within: Mapping[str, Sequence[str]] | None,
) -> Sheet:
    good = np.ones(len(body), bool)
    good[list(faults)] = False
    sound = body.take(good) if faults else body
    found = find_answer_columns(sound, headings, labels, optional, columns.answers, within)
    notes = list(found.notes)
    read = {*found.answers.values(), *found.marks.values()}
    if not read:
        raise QbankError(f"{body.file} has no columns of answers. Head them Q1, Q2 and so on.")
    if not people.by:
        people = _unnamed(body, headings, people, read)
        notes.append(f"{body.file} names nobody, so each candidate is known by the file and row.")
    after = max(read) + 1
    if after < len(headings) and not headings[after].text and not columns.answers:
        # A spreadsheet pads every row to one width, which hides a row that has slipped.
        for index in np.flatnonzero(body.cells[:, after]):
            faults.setdefault(
                int(index),
                f"column {column_letter(after)} has an entry and no heading, so the answers may "
                "have slipped; move them back, or give the column a heading",
            )
    problems = _problems(body, people, faults)
    good[list(faults)] = False
    keep = good if faults else slice(None)

    def column(index: int | None) -> pd.Categorical:
        codes = np.zeros(len(body), np.int32) if index is None else body.cells[:, index]
        return body.categorical(codes[keep])

    fields = (people.roll, people.name, people.email, people.set, people.test)
    roll, name, email, set_, test = (list(compress(f, good)) if faults else f for f in fields)
    answered = (labels or found.answers) if found.answers else ()
    answers = {label: column(found.answers.get(label)) for label in answered}
    marks = {label: column(index) for label, index in found.marks.items()}
    who = (roll, name, email, set_, test)
    sheet = Sheet(body.file, "", body.rows[keep], *who, answers, marks, (*notes,), (*problems,))
    return replace(sheet, batch=list(compress(people.batch, good)))


def _unnamed(body: Table, headings: list[Heading], people: People, read: set[int]) -> People:
    unknown = [h.text for n, h in enumerate(headings) if h.text and not h.role and n not in read]
    if unknown := [text for text in unknown if not read_heading(text).label]:
        raise QbankError(
            f"{body.file} has no column of roll numbers, email addresses or names. If it is one "
            f"of {listed(unknown)}, head it Roll or name it with --roll-column."
        )
    if any(h.role in IDENTITY for h in headings) and len(body) > 1 and not tool_of(headings):
        return people  # the column is there and was left empty: each row goes to review
    return replace(people, roll=[f"{Path(body.file).stem} row {row}" for row in body.rows])


def _one_candidate(table: Table, top: int, count: int) -> People:
    """Named above the headings, as in "Roll No: 17", or else by the file."""
    given = {}
    for index in range(top):
        cells = [part.strip() for cell in table.row(index) for part in cell.split(":", 1)]
        for caption, value in pairwise(filter(None, cells)):
            given[read_heading(caption).role] = value
    name, email = given.get("name", ""), given.get("email", "")
    roll = given.get("roll") or email or name or Path(table.file).stem
    fields = (roll, name, email, given.get("set", ""), "")
    roll_, name_, email_, set_, test = ([field] * count for field in fields)
    return People(roll_, name_, email_, set_, test, [given.get("batch", "")] * count, "")


def _possible_owners(
    who: NDArray[np.intp],
    question: NDArray[np.intp],
    nameless: NDArray[np.bool_],
    has_row: NDArray[np.bool_],
) -> list[int]:
    """The first row of each candidate who lacks a question that a nameless row answers.

    Where each candidate's rows come together, only those on either side can own it.
    """
    strays, named = np.flatnonzero(nameless & (question >= 0)), np.flatnonzero(~nameless)
    if not len(strays) or not len(named):
        return []
    people, first = np.unique(who[named], return_index=True)
    if (np.diff(who[named]) >= 0).all():
        after = np.searchsorted(named, strays)
        beside = who[named[np.clip([after - 1, after], 0, len(named) - 1)]]
        lacking = np.isin(people, beside[~has_row[beside, question[strays]]])
    else:
        lacking = ~np.all(has_row[people][:, np.unique(question[strays])], axis=1)
    return [int(index) for index in named[first[lacking]]]


def _row_per_answer(
    body: Table,
    headings: list[Heading],
    people: People,
    faults: dict[int, str],
    labels: Sequence[str] | None,
) -> Sheet:
    roles = [h.role for h in headings]
    asked = body.categorical(body.cells[:, roles.index("question")])
    written = [read_label(text) for text in asked.categories]
    if labels is None:
        labels = sorted(dict.fromkeys(filter(None, written)), key=label_order)
    places = {read_label(label) or label: n for n, label in enumerate(labels)}
    question = np.array([places.get(label, -1) for label in written])[asked.codes]
    if (question < 0).all():
        raise QbankError(
            f"{body.file}: none of its questions ({listed(list(asked.categories))}) is in the "
            "test. Check that it is this test's sheet, and number them as the paper does."
        )
    for index in np.flatnonzero(question < 0):
        faults.setdefault(int(index), f'the test has no question "{short(str(asked[index]))}"')

    who, _ = pd.factorize(np.array(people.roll, dtype=object))
    count = int(who.max()) + 1
    limits.check_limit(body.file, count * len(labels), limits.CELLS, "cells")
    fields = []
    for field in (people.roll, people.name, people.email, people.set, people.test, people.batch):
        codes, texts = pd.factorize(np.array(["", *field], dtype=object))
        one = np.zeros(count, np.int64)
        np.maximum.at(one, who, codes[1:])
        fields.append(texts[one])
        if field is people.set:
            for index in np.flatnonzero((codes[1:] > 0) & (codes[1:] != one[who])):
                faults.setdefault(int(index), "this candidate's rows give different sets")

    known = question >= 0
    at = (who[known], question[known])

    def spread(values: NDArray[np.integer]) -> NDArray[np.int32]:
        grid = np.zeros((count, len(labels)), np.int32, order="F")
        grid[at] = values[known]
        return grid

    grids = {}
    for role in {"answer", "marks"} & set(roles):
        cells = body.cells[:, roles.index(role)]
        grids[role] = spread(cells)
        for index in np.flatnonzero(known)[grids[role][at] != cells[known]]:
            twice = f"question {labels[question[index]]} is given twice, and the rows differ"
            faults.setdefault(int(index), twice)

    nameless = np.array([bool(roll_fault(roll)) for roll in fields[0]])[who]
    for owner in _possible_owners(who, question, nameless, spread(body.rows) > 0):
        faults.setdefault(
            owner, "a row with no usable roll may be this candidate's; give the roll on every row"
        )

    # One doubtful row leaves the whole candidate out: a total without it would look final.
    problems = _problems(body, people, faults)
    good = np.ones(count, bool)
    good[who[list(faults)]] = False
    rows = spread(body.rows)[good]
    first = body.rows[np.unique(who, return_index=True)[1]][good]
    read = {
        role: {label: body.categorical(grid[good, n]) for n, label in enumerate(labels)}
        for role, grid in grids.items()
    }
    marks = {label: cells for label, cells in read.get("marks", {}).items() if (cells != "").any()}
    absent = [f"Q{label}" for n, label in enumerate(labels) if good.any() and not rows[:, n].any()]
    notes = (f"{body.file} has no row for {listed(absent)}: taken as blank.",) if absent else ()
    roll, name, email, set_, test, batch = (list(field[good]) for field in fields)
    answer_rows = dict(zip(first.tolist(), rows.tolist(), strict=True))
    named = (roll, name, email, set_, test)
    return Sheet(
        body.file, "", first, *named, read["answer"], marks, notes, (*problems,), answer_rows, batch
    )
