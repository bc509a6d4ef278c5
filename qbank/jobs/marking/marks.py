"""Entering an examiner's marks, or correcting an answer, for one candidate."""

from collections.abc import Mapping
from dataclasses import replace

from graders.errors import Conflict, Invalid, NotFound
from graders.tables.headings import short
from qbank.jobs.grading.register import Register
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.scripts import MARKS, Piece, Script
from qbank.jobs.grading.totals import Totals
from qbank.jobs.marking.results import (
    CandidateResult,
    current_totals,
    describe_candidate,
    score_candidates,
)
from qbank.jobs.marking.sheets import clean_cell, markable_labels
from qbank.store import Store, StoredTest
from qbank.store.responses import Response
from qbank.workspace import Workspace

SET = "set"


def _refuse_stale(register: Register, script: Script, heading: str, seen: str, new: str) -> None:
    stored = script.row.set if heading == SET else script.cells.get(heading, "")
    if stored not in (clean_cell(seen), new) and (
        heading != SET or seen != register.set_of(script)
    ):
        what = "The set" if heading == SET else f"Q{heading}"
        now = f'is now "{short(stored)}"' if stored else "is now empty"
        raise Conflict(
            f"{what} of roll {short(script.row.roll)} was changed after you opened it, and {now}. "
            "Nothing was saved. Look at it again before you change it.",
            field=heading.removesuffix(MARKS),
        )


def _with_cell(register: Register, script: Script, heading: str, cell: str) -> Script:
    if heading == SET:
        return script.with_row(set=cell)
    key = heading if heading.endswith(MARKS) else register.half_of(heading)
    pieces = {} if script.says_absent else dict(script.pieces)
    old = pieces.pop(key, Piece({}))
    if cells := {h: text for h, text in {**old.cells, heading: cell}.items() if text}:
        # The other answers must still be read by their own file's spelling and code for a blank.
        pieces[key] = Piece(cells) if key == heading else old._replace(cells=cells)
    return replace(script, pieces=pieces)


def change_cells(
    store: Store,
    test: StoredTest,
    roll: str,
    cells: Mapping[str, str],
    seen: Mapping[str, str],
    by: str,
) -> CandidateResult:
    """Store `cells`, by heading, on one candidate's sheet, and score that candidate again."""
    totals = current_totals(store, test)
    if (result := totals.find(roll)) is None:
        raise NotFound(f'Test {test.name!r} has no candidate "{short(roll)}".', field="roll")
    papers = (
        {result.set: store.items(test, result.set)}
        if result.set in test.sets
        else papers_of(store, test)
    )
    register = Register(store, test, papers, [roll])
    upload = register.begin_action("entry", by).number
    row = register.current.get(roll)
    old = new = register.script(row) if row else Script(Response(upload, 0, roll, "", "", ""), {})
    steps = {item.label for items in papers.values() for item in items}
    known = {SET, *steps, *(label + MARKS for label in markable_labels(papers))}
    for heading, typed in cells.items():
        if heading not in known:
            label = heading.removesuffix(MARKS)
            raise NotFound(f'The paper has no question "{short(label)}".', field=label)
        _refuse_stale(register, old, heading, seen.get(heading, ""), cell := clean_cell(typed))
        if cell != (old.row.set if heading == SET else old.cells.get(heading, "")):
            new = _with_cell(register, new, heading, cell)
    if new != old:
        register.uploads[upload] = replace(register.uploads[upload], marks_only=not new.answers)
        register.retire([row] if row else [], upload)
        register.add(new, upload)
        register.write()
    scores = score_candidates(store, test, [roll])
    for doubt in scores.review:
        if (
            doubt.roll == roll
            and doubt.question + MARKS in cells
            and doubt.problem.startswith(f"Q{doubt.question}{MARKS}:")
        ):
            raise Invalid(doubt.problem, field=doubt.question)
    totals = totals.updated(Totals.of(scores))
    totals.save(store, test)
    return describe_candidate(scores, totals, roll)


def set_marks(
    workspace: Workspace,
    name: str,
    roll: str,
    marks: Mapping[str, str],
    *,
    seen: Mapping[str, str],
    by: str = "",
) -> CandidateResult:
    """Store an examiner's `marks` for one candidate, by label. An empty text takes a mark away.

    `seen` is `CandidateResult.examiner` as the examiner was shown it. If someone has changed one
    of these marks since, nothing is stored and Conflict is raised, with that label as its field.
    """
    cells, before = ({label + MARKS: text for label, text in m.items()} for m in (marks, seen))
    with workspace.open_store(write=True) as store:
        return change_cells(store, store.test(name), roll, cells, before, by)
