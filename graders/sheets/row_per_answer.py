"""Read a table that has a row for each answer, of a whole class or of one candidate."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from graders.errors import Invalid
from graders.sheets.answer_columns import label_order
from graders.sheets.identity import People, list_problems, roll_fault
from graders.sheets.sheet import Sheet
from graders.tables import limits
from graders.tables.headings import Heading, listed, read_heading, read_label, short
from graders.tables.table import Table


def only_candidate(table: Table, top: int, count: int, fallback: str) -> People:
    """Return the candidate named above the headings, as in "Roll No: 17", or else `fallback`."""
    given = {}
    for index in range(top):
        cells = [part.strip() for cell in table.row(index) for part in cell.split(":", 1)]
        for caption, value in pairwise(filter(None, cells)):
            given[read_heading(caption).role] = value
    name, email = given.get("name", ""), given.get("email", "")
    roll = given.get("roll") or email or name or fallback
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


def read_row_per_answer(
    body: Table,
    headings: list[Heading],
    people: People,
    faults: dict[int, str],
    labels: Sequence[str] | None,
) -> Sheet:
    """Return each candidate's answers. Whoever has a row in `faults` goes to review."""
    roles = [h.role for h in headings]
    asked = body.categorical(body.cells[:, roles.index("question")])
    written = [read_label(text) for text in asked.categories]
    if labels is None:
        labels = sorted(dict.fromkeys(filter(None, written)), key=label_order)
    places = {read_label(label) or label: n for n, label in enumerate(labels)}
    question = np.array([places.get(label, -1) for label in written])[asked.codes]
    if (question < 0).all():
        raise Invalid(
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
    problems = list_problems(body, people, faults)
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
