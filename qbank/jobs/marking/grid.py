"""A page of candidates with their cells as typed, for a grid. It holds no key and no verdict."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from graders.candidates import roll_identity
from graders.items import Item
from graders.keys import LETTERS
from graders.scoring.totals import columns_of
from qbank.export.tables.set_table import problem_labels
from qbank.jobs.grading.scripts import MARKS
from qbank.jobs.grading.totals import Result, awaits_marks
from qbank.jobs.marking.marks import change_cells
from qbank.jobs.marking.results import read_totals
from qbank.jobs.marking.sheets import Entry, clean_cell, request_for, take_sheets
from qbank.store import StoredTest
from qbank.store.responses import CURRENT, StoredResponses
from qbank.workspace import Workspace


class Box(NamedTuple):
    """What one cell takes. `letters` are the options if exactly one is to be chosen.

    `most` is the maximum, in a cell for marks.
    """

    letters: str = ""
    most: Fraction | None = None


@dataclass(frozen=True)
class GridRow:
    """`cells` and `boxes` are by heading. `doubts` are the headings that wait for a person."""

    roll: str
    name: str
    set: str
    cells: Mapping[str, str]
    boxes: Mapping[str, Box]
    doubts: frozenset[str]


@dataclass(frozen=True)
class Grid:
    """A heading is "4" for an answer and "4 marks" for an examiner's marks."""

    headings: tuple[str, ...]
    rows: tuple[GridRow, ...]


def _answer_boxes(items: Sequence[Item]) -> dict[str, Box]:
    return {i.label: Box(LETTERS[: len(i.options)] if i.type == "MCQ" else "") for i in items}


def _mark_boxes(test: StoredTest, items: Sequence[Item], filled: set[str]) -> dict[str, Box]:
    """Return a box for each problem, and for any other question or step that has marks already."""
    wanted = {*problem_labels(items, test.rules), *filled}
    labels = dict.fromkeys(label for item in items for label in (*item.within, item.label))
    return {
        label + MARKS: Box(most=sum((i.marks for i in items if i.belongs_to(label)), Fraction(0)))
        for label in labels
        if label in wanted
    }


def read_grid(workspace: Workspace, name: str, people: Sequence[Result], *, marks: bool) -> Grid:
    """Return the answers of some candidates or, with `marks`, the examiner's marks for them."""
    review = read_totals(workspace, name).other_doubts
    with workspace.open_store() as store:
        test = store.test(name)
        stored = StoredResponses(store, test)
        rows = stored.all(state=CURRENT, rolls=[person.roll for person in people])
        cells = {row.roll: stored.uploads[row.upload].cells(row.answers) for row in rows}
        sat = {person.set for person in people}
        sets = [s for s in test.sets if s in sat] or test.sets[:1]
        if not test.personal and not sat <= set(sets):
            sets = test.sets
        papers = {each: store.items(test, each) for each in sets}
    filled = {h.removesuffix(MARKS) for own in cells.values() for h in own if h.endswith(MARKS)}
    boxes = {
        each: _mark_boxes(test, items, filled) if marks else _answer_boxes(items)
        for each, items in papers.items()
    }
    suffix, columns = MARKS * marks, columns_of(papers)
    labels = dict.fromkeys(label + suffix for i in columns for label in (*i.within, i.label))
    headings = tuple(h for h in labels if any(h in own for own in boxes.values()))
    plain = dict.fromkeys(headings, Box())
    return Grid(
        headings,
        tuple(
            GridRow(
                person.roll,
                person.name,
                person.set,
                {h: c for h, c in cells.get(person.roll, {}).items() if c.lower() != "absent"},
                boxes.get(person.set, plain),
                frozenset(d.question for d in review if d.roll == person.roll),
            )
            for person in people
        ),
    )


def add_candidate(
    workspace: Workspace, name: str, roll: str, *, candidate: str = "", set: str = "", by: str = ""
) -> str:
    """Give `roll` an empty sheet unless the test knows it, and return the roll as it is stored."""

    def find() -> str | None:
        rolls = [row[0] for row in read_totals(workspace, name).rows]
        alike = (own for own in rolls if roll_identity(own) == roll_identity(roll))
        return roll if roll in rolls else next(alike, None)

    roll = clean_cell(roll)
    if known := find():
        return known
    entries = [Entry(roll, candidate, set)]
    intake = take_sheets(
        workspace, name, request_for(workspace, name, entries, source="typed in", by=by)
    ).intake
    return next(iter(intake.added), roll)


def enter_cells(
    workspace: Workspace,
    name: str,
    roll: str,
    cells: Mapping[str, str],
    *,
    seen: Mapping[str, str],
    by: str = "",
) -> dict[str, bool]:
    """Store some of a candidate's cells, by heading. Return whether each is now in doubt.

    `seen` holds those cells as they were shown. If one has changed since, Conflict is raised.
    """
    with workspace.open_store(write=True) as store:
        result = change_cells(store, store.test(name), roll, cells, seen, by)
    doubted = {doubt.question for doubt in result.doubts if not awaits_marks(doubt)}
    return {heading: heading in doubted for heading in cells}
