"""Taking in sheets that are already in memory, and previewing what they would change."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from graders.errors import Invalid
from graders.scoring import Review
from graders.scoring.totals import columns_of
from graders.sheets import Sheet
from graders.sheets.identity import roll_fault
from graders.tables.headings import short
from qbank.jobs.grading.enrolment import admit_from_series, matched_sheets
from qbank.jobs.grading.intake import Intake, store_sheets
from qbank.jobs.grading.movement import Moved
from qbank.jobs.grading.register import Papers
from qbank.jobs.grading.run import Graded, Outcome, Request, run_grading
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.totals import WAITING, Totals
from qbank.jobs.marking.results import current_totals
from qbank.store import Store, StoredTest
from qbank.store.summaries import Summaries
from qbank.workspace import Workspace


@dataclass(frozen=True)
class Entry:
    """One candidate's sheet. `answers` and `marks` hold the cells as typed, by label."""

    roll: str
    name: str = ""
    set: str = ""
    batch: str = ""
    answers: Mapping[str, str] = field(default_factory=dict)
    marks: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Preview:
    """What a request would do. `moved` lists those whose existing total would change."""

    graded: Graded
    intake: Intake
    moved: tuple[Moved, ...]
    review: Sequence[Review]


def markable_labels(papers: Papers) -> set[str]:
    """Return the labels that take an examiner's mark: each step, problem and question."""
    return {label for item in columns_of(papers) for label in (item.label, *item.within)}


def clean_cell(text: str) -> str:
    return text.replace("\0", "").encode(errors="replace").decode().strip()


def _sheet_of(entries: Sequence[Entry], papers: Papers, source: str) -> Sheet:
    labels = [item.label for item in columns_of(papers)]
    answered = {label for entry in entries for label in entry.answers}
    marked = dict.fromkeys(label for entry in entries for label in entry.marks)
    if unknown := sorted((answered - set(labels)) | (marked.keys() - markable_labels(papers))):
        raise Invalid(f'The test has no question "{short(unknown[0])}".', field="entries")
    rolls = [clean_cell(entry.roll) for entry in entries]
    if fault := next(filter(None, map(roll_fault, rolls)), ""):
        raise Invalid(f"A sheet cannot be taken: {fault}.", field="roll")

    def column(cells: Sequence[Mapping[str, str]], label: str) -> "pd.Categorical[Any]":
        return pd.Categorical([clean_cell(own.get(label, "")) for own in cells])

    answers, marks = [e.answers for e in entries], [e.marks for e in entries]
    return Sheet(
        file=source,
        how="",
        rows=np.zeros(len(entries), np.int64),
        roll=rolls,
        name=[clean_cell(entry.name) for entry in entries],
        email=[""] * len(entries),
        set=[clean_cell(entry.set) for entry in entries],
        test=[""] * len(entries),
        batch=[clean_cell(entry.batch) for entry in entries],
        answers={label: column(answers, label) for label in labels if answered or not marked},
        marks={label: column(marks, label) for label in marked},
    )


def request_for(
    workspace: Workspace,
    name: str,
    entries: Sequence[Entry],
    *,
    source: str,
    by: str = "",
    confirmed: bool = False,
) -> Request:
    """Return the request that takes in `entries`. `source` stands where a file's name would."""
    with workspace.open_store() as store:
        test = store.test(name)
        sheet = _sheet_of(entries, papers_of(store, test), source)
    return Request([sheet], by=by, confirmed=confirmed, revision=test.revision)


def take_sheets(workspace: Workspace, name: str, request: Request) -> Outcome:
    """Store what `request` brings and decides, and score the class. No file is written."""
    with workspace.open_store(write=True) as store:
        return run_grading(store, store.test(name), request)


def preview_sheets(workspace: Workspace, name: str, request: Request) -> Preview:
    """Return what `take_sheets` would do with `request`, and store nothing."""
    with workspace.open_store(write=True) as store:
        test = store.test(name)
        before = current_totals(store, test)
        outcome = run_grading(store, test, request)
        store.roll_back()
    was = {result.roll: result.total for result in map(before.result, before.rows)}
    after = Totals.of(outcome.scored.scores)
    moved = tuple(
        Moved(now.roll, now.name, old, now.total)
        for now in map(after.result, after.rows)
        if (old := was.get(now.roll)) is not None and now.total is not None and old != now.total
    )
    return Preview(outcome.graded, outcome.intake, moved, after.review)


def hand_in(
    store: Store,
    test: StoredTest,
    entries: Sequence[Entry],
    *,
    source: str,
    by: str = "",
    confirmed: bool = False,
) -> Intake:
    """Store candidates' own answers in the caller's transaction, without scoring the class.

    This is quick enough for each submission in a hall. The results are scored when next read.
    """
    if any(entry.marks for entry in entries):
        raise Invalid("A candidate's sheet cannot hold an examiner's marks.", field="entries")
    papers = papers_of(store, test)
    Summaries(store, test_id=store.id_of(test.name)).save_one("", WAITING, None)
    test, sheets = admit_from_series(store, test, [_sheet_of(entries, papers, source)])
    sheets = matched_sheets(sheets, test.roster) if test.roster else sheets
    return store_sheets(store, test, papers, sheets, by=by, confirmed=confirmed)
