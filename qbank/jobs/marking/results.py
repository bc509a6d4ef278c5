"""Reading a test's results a page or a candidate at a time, from the stored totals."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil
from typing import Literal

from graders.answers import read_answer
from graders.errors import Invalid, NotFound
from graders.items import Item
from graders.marking.mark import Mark
from graders.scoring import Review, Scores
from graders.scoring.set_codes import MOST_SETS
from graders.tables.headings import short
from qbank.export.tables.results import ResultFiles
from qbank.files import Batch
from qbank.jobs.grading.publishing import Scored, export_results, record_tallies
from qbank.jobs.grading.scored import papers_of, scored_class, stored_class
from qbank.jobs.grading.totals import Result, Totals
from qbank.store import Store, StoredTest
from qbank.store.totals import stamp_of
from qbank.workspace import Workspace


@dataclass(frozen=True)
class ResultsPage:
    """One page of `matching` results. The other fields describe the whole class."""

    results: tuple[Result, ...]
    matching: int
    statuses: Mapping[str, int]
    batches: tuple[str, ...]
    mean: Fraction | None
    highest: Fraction | None


@dataclass(frozen=True)
class MarkedAnswer:
    """One item of a candidate's paper, what they typed for it, and what that adds to the total."""

    item: Item
    typed: str
    mark: Mark
    counted: bool = True


@dataclass(frozen=True)
class CandidateResult:
    """`examiner` holds the examiner's marks as typed, by label."""

    result: Result
    answers: tuple[MarkedAnswer, ...]
    examiner: Mapping[str, str]
    doubts: tuple[Review, ...]


def current_totals(store: Store, test: StoredTest) -> Totals:
    """Return the stored totals, or score the class if they are out of date."""
    return Totals.load(store, test) or Totals.of(scored_class(store, test))


def read_totals(workspace: Workspace, name: str) -> Totals:
    """Return a test's totals. If the class had to be scored, keep them for the next reader."""
    with workspace.open_store() as store:
        test = store.test(name)
        if totals := Totals.load(store, test):
            return totals
        totals, stamp = Totals.of(scored := scored_class(store, test)), stamp_of(store, test)
    with workspace.open_store(write=True) as store:
        if stamp_of(store, test := store.test(name)) == stamp:
            record_tallies(store, test, scored)
            totals.save(store, test)
    return totals


def results_stamp(workspace: Workspace, name: str) -> str:
    """Return a text that changes whenever the results of a test may have."""
    with workspace.open_store() as store:
        return stamp_of(store, store.test(name))


def results_page(
    workspace: Workspace,
    name: str,
    *,
    page: int = 1,
    size: int = 50,
    order: Literal["rank", "roll", "name"] = "rank",
    search: str = "",
    batch: str | None = None,
    status: str | None = None,
    roll: str | None = None,
    nearest: bool = False,
) -> ResultsPage:
    """Return one page of results. `search` is part of a roll or a name, in any capitals.

    With `nearest`, a page beyond the last gives the last.
    """
    if page < 1 or size < 1:
        raise Invalid("Pages are counted from 1, and hold at least one result.", field="page")
    totals, wanted = read_totals(workspace, name), search.strip().casefold()
    rows = [
        row
        for row in totals.rows
        if batch in (None, row[2]) and status in (None, row[4]) and roll in (None, row[0])
        if not wanted or wanted in row[0].casefold() or wanted in row[1].casefold()
    ]
    if order == "rank":
        rows.sort(key=lambda row: totals.rank_of(row) or len(totals.rows) + 1)
    elif order == "name":
        rows.sort(key=lambda row: (not row[1], row[1].casefold()))
    else:
        rows.sort(key=lambda row: re.sub(r"\d+", lambda n: n[0].zfill(20), row[0].casefold()))
    page = min(page, ceil(len(rows) / size) or 1) if nearest else page
    ranked, unit = totals.ranked_totals, totals.denominator
    return ResultsPage(
        results=tuple(map(totals.result, rows[(page - 1) * size : page * size])),
        matching=len(rows),
        statuses=Counter(row[4] for row in totals.rows),
        batches=tuple(sorted({row[2] for row in totals.rows} - {""})),
        mean=Fraction(sum(ranked), unit * len(ranked)) if ranked else None,
        highest=Fraction(ranked[-1], unit) if ranked else None,
    )


def score_candidates(store: Store, test: StoredTest, rolls: Sequence[str]) -> Scores:
    """Return scores that include `rolls`. Use only their marks from them, and no rank.

    The whole class is scored only if an answer's meaning depends on the rest of its file.
    """
    own = stored_class(store, test, rolls)
    responses = own.responses
    if unknown := [roll for roll in rolls if roll not in responses.rolls]:
        raise NotFound(f'Test {test.name!r} has no candidate "{short(unknown[0])}".', field="roll")
    sat = [responses.sets[at] for at in range(len(responses))]
    # Each candidate may have a personal set, and then only theirs are read.
    alone = set(sat) <= set(test.sets) and len(test.sets) > MOST_SETS
    papers = {s: store.items(test, s) for s in sat} if alone else papers_of(store, test)
    for at, set_name in enumerate(sat):
        for item in papers.get(set_name, ()):
            cells = responses.answers.get(item.label)
            if cells and len(read_answer(item, cells[at], test.rules)) > 1:
                return scored_class(store, test)
    return own.scored(papers)


def candidate_result(workspace: Workspace, name: str, roll: str) -> CandidateResult:
    """Return one candidate's result, with the mark of each answer and their open doubts."""
    read_totals(workspace, name)
    with workspace.open_store() as store:
        test = store.test(name)
        return describe_candidate(
            score_candidates(store, test, [roll]), current_totals(store, test), roll
        )


def describe_candidate(scores: Scores, totals: Totals, roll: str) -> CandidateResult:
    """Return the result of `roll`, with marks from `scores` and the rank from `totals`."""
    at, result = scores.responses.rolls.index(roll), totals.find(roll)
    assert result
    items: Sequence[Item] = scores.papers.get(result.set, ()) if scores.graded[at] else ()
    counted = dict(zip(scores.labels, scores.counted[at].tolist(), strict=True))
    return CandidateResult(
        result,
        tuple(
            MarkedAnswer(i, scores.typed(at, i.label), scores.mark(at, i.label), counted[i.label])
            for i in items
        ),
        {label: cells[at] for label, cells in scores.responses.examiner.items() if cells[at]},
        tuple(entry for entry in totals.review if entry.roll == roll),
    )


def write_result_files(workspace: Workspace, name: str, *, per_answer: bool = False) -> ResultFiles:
    """Write results.csv, review.csv and results.xlsx from the store as it now stands."""
    with workspace.open_store() as store:
        test = store.test(name)
        scored = Scored(test, scored_class(store, test), stamp_of(store, test))
    with Batch() as batch:
        return export_results(workspace, batch, scored, per_answer=per_answer)
