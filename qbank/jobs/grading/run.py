"""One run of grading inside an open transaction: take the sheets and score the class.

Nothing here reads or writes a file.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path

import numpy as np

from graders.candidates import roll_identity
from graders.errors import Conflict, Invalid, mention
from graders.plural import counted
from graders.scoring import Review, Scores, Status
from graders.sheets import Roster, Sheet
from graders.tables.headings import listed, short
from qbank.export.tables.results import ResultFiles
from qbank.jobs.grading.decisions import dismiss_problems, use_sheet, withdraw_sheets
from qbank.jobs.grading.enrolment import admit_from_series, enrol, matched_sheets
from qbank.jobs.grading.intake import Intake, store_sheets
from qbank.jobs.grading.movement import Amended
from qbank.jobs.grading.publishing import Scored, record_scores
from qbank.jobs.grading.scored import papers_of, stored_class
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest

_NOTES_TOLD = 20
_DOUBTS_TOLD = 200


@dataclass(frozen=True)
class Graded:
    """`added`, `replaced` and `unchanged` count this run's sheets, as do `joined` (marks added to
    answers, or answers to marks) and `held` (waiting for a person). The rest count the class.

    `candidates` are those with a total. `mean`, `highest` and `maximum` are exact marks, and None
    while nobody is ranked. `read` says how each file was read, and `to_review` counts the rows of
    review.csv. `amended` is what a changed key row did to those who were graded before.
    """

    name: str
    added: int
    replaced: int
    unchanged: int
    candidates: int
    absent: int
    provisional: int
    to_review: int
    mean: Fraction | None
    highest: Fraction | None
    maximum: Fraction | None
    read: tuple[str, ...]
    notes: tuple[str, ...]
    files: tuple[Path, ...]
    amended: Amended | None = None
    joined: int = 0
    held: int = 0

    def with_files(self, written: ResultFiles) -> "Graded":
        return replace(self, notes=(*self.notes, *written.notes), files=written.files)


@dataclass(frozen=True)
class Request:
    """What one run of grading is to do. The fields are those of the `grade` job, as values.

    `paths` gives the path of each sheet's `file`. `left_out` is listed for review this once, and
    not stored. `use` pairs a sheet's number with its roll, or with None for the roll that it has.
    `confirmed` says that a person means each row to replace the stored one. `revision` is that
    of the test when the sheets were read.
    """

    sheets: Sequence[Sheet] = ()
    paths: Mapping[str, str] = field(default_factory=dict)
    left_out: Sequence[Review] = ()
    read: Sequence[str] = ()
    roster: Roster | None = None
    blank: str = ""
    strict: bool = False
    withdraw: Collection[str] = ()
    use: Sequence[tuple[int, str | None]] = ()
    dismiss: Sequence[str] = ()
    confirmed: bool = False
    by: str = ""
    revision: int | None = None

    def with_sheets(self, read: "Request") -> "Request":
        """Return this request with the sheets of `read`, and all that is known about them."""
        fields = ("sheets", "paths", "left_out", "read", "revision")
        return replace(self, **{name: getattr(read, name) for name in fields})


@dataclass(frozen=True, eq=False)
class Outcome:
    """A run's summary, what became of each roll in it, and the class's scores after it."""

    graded: Graded
    intake: Intake
    scored: Scored


def _first_few(lines: Sequence[str], rest: str) -> list[str]:
    more = len(lines) - _NOTES_TOLD
    return [*lines[:_NOTES_TOLD], *([f"And {more:,} more {rest}."] if more > 0 else [])]


def _intake_notes(intake: Intake) -> Iterator[str]:
    replaced = [
        f"Replaced the sheet of {short(roll)} (changed: {change}). The old one is kept."
        for roll, change in intake.replaced.items()
    ]
    yield from _first_few(replaced, "sheets were replaced")
    for rolls, note in (
        (intake.held, "Different rows share a roll, and wait in review.csv"),
        (intake.outdated, "Corrected since from another file, and the correction stands"),
        (intake.left_empty, "The row is empty, so the stored sheet stands"),
    ):
        if rolls:
            yield f"{note}: {listed(rolls)}."
    if intake.held:
        yield (
            "Say which is meant with --use SHEET, or give a sheet its own roll with "
            "--use SHEET=ROLL. If each section is numbered from 1, grade the file again with "
            "--roll-prefix."
        )


def _class_notes(test: StoredTest, scores: Scores, intake: Intake) -> Iterator[str]:
    rolls = scores.responses.rolls
    absent = [rolls[at] for at in np.flatnonzero(scores.status == Status.ABSENT).tolist()]
    if absent:
        yield f"Absent: {listed(absent, 10)}."
    if barred := [
        rolls[at] for at in np.flatnonzero(scores.status == Status.DISQUALIFIED).tolist()
    ]:
        yield (
            f"Disqualified and not ranked, for too many questions with no bubble: "
            f'{listed(barred, 10)}. Where the bubble "not attempted" was filled, type E.'
        )
    if empty := set(intake.empty).intersection(absent):
        yield (
            f"An empty row counts as an absence ({listed(sorted(empty))}). "
            "For a script that was handed in blank, type - under any question."
        )
    if not test.roster and 0 < len(intake.added) < len(rolls):
        new = set(intake.added)
        earlier = {roll_identity(roll): roll for roll in rolls if roll not in new}
        twins = ((roll, earlier.get(roll_identity(roll))) for roll in intake.added)
        if alike := [f"{roll} and {twin}" for roll, twin in twins if twin]:
            yield (
                f"These rolls look alike, and count as two candidates: {listed(alike, 3)}. "
                "If they are one, take out the older with --withdraw ROLL."
            )


def _changed_set_notes(test: StoredTest, sheets: Sequence[Sheet]) -> Iterator[str]:
    finder = SetFinder(test)
    if not finder.dealt or test.personal:
        return
    rolls = [
        roll
        for sheet in sheets
        for roll, typed in zip(sheet.roll, sheet.set, strict=True)
        if roll in finder.dealt and finder.match(typed) not in (None, finder.of(roll, "", False))
    ]
    if rolls:
        yield f"The sheet's set is not the roster's, and the sheet's was used: {listed(rolls)}."


def _refuse_doubts(doubts: Sequence[Review]) -> None:
    lines = []
    for file, row, roll, question, value, problem in doubts[:_DOUBTS_TOLD]:
        place = (
            file,
            f"row {row}" if row else "",
            roll and f"roll {short(roll)}",
            question if question in ("", "set") else f"Q{question}",
            value and f'"{short(value)}"',
        )
        lines.append(f"  {', '.join(filter(None, place))}: {problem}")
    if len(doubts) > len(lines):
        lines.append(f"  And {len(doubts) - len(lines):,} more.")
    raise Invalid(
        f"Nothing was stored, because there {'is' if len(doubts) == 1 else 'are'} "
        f"{len(doubts):,} to review. Correct the sheet, or grade without {mention('strict')}.\n"
        + "\n".join(lines),
        field="strict",
    )


def _refuse_returning(withdrawn: Collection[str], sheets: Sequence[Sheet]) -> None:
    for sheet in sheets:
        if both := set(withdrawn).intersection(sheet.roll):
            raise Conflict(
                f"{sheet.file} has a row for roll {min(both)[:50]!r}, which would bring the "
                f"withdrawn sheet back. Delete that row, or withdraw it without naming a file.",
                field="withdraw",
            )


def _refuse_own_doubts(request: Request, sheets: Sequence[Sheet], scores: Scores) -> None:
    """Refuse the doubts about this run's `sheets`. Those of another day do not hold these up."""
    rolls = {roll for sheet in sheets for roll in sheet.roll}
    files = {sheet.file for sheet in sheets} | {entry.file for entry in request.left_out}
    places = {entry[:2] for entry in request.left_out}
    places.update((p.file, p.row) for sheet in sheets for p in sheet.problems)
    if doubts := [
        entry
        for entry in scores.review
        if entry.roll in rolls
        or entry[:2] in places
        or (entry.file in files and entry.value in rolls)
    ]:
        _refuse_doubts(doubts)


def run_grading(store: Store, test: StoredTest, request: Request) -> Outcome:
    """Store what `request` brings and decides, and score the whole class."""
    if request.revision not in (None, test.revision):
        raise Conflict("A question was replaced while these sheets were read. Grade them again.")
    notes: list[str] = []
    sheets, roster, papers = request.sheets, request.roster, papers_of(store, test)
    if roster:
        test, changes = enrol(store, test, roster)
        notes += [*roster.notes, *changes]
    if test.roster:
        test, sheets = admit_from_series(store, test, sheets)
        sheets = matched_sheets(sheets, test.roster)
    notes += _first_few([note for sheet in sheets for note in sheet.notes], "notes of this kind")
    if request.withdraw:
        _refuse_returning(request.withdraw, sheets)
        withdraw_sheets(store, test, request.withdraw, request.by)
        notes.append(f"Withdrawn, and kept as history: {listed(sorted(request.withdraw), 10)}.")
    notes += [use_sheet(store, test, papers, *choice, request.by) for choice in request.use]
    for place in request.dismiss:
        notes.append(
            f"Dismissed {counted(dismiss_problems(store, test, place), 'doubt')} at {place}."
        )
    intake = Intake()
    if sheets:
        intake = store_sheets(
            store,
            test,
            papers,
            sheets,
            blank=request.blank,
            by=request.by,
            paths=request.paths,
            confirmed=request.confirmed,
        )

    scored = record_scores(store, test, stored_class(store, test).scored(papers))
    scores = replace(scored.scores, review=[*request.left_out, *scored.scores.review])
    if request.strict:
        _refuse_own_doubts(request, sheets, scores)
    notes += _intake_notes(intake)
    notes += [*_changed_set_notes(test, sheets), *_class_notes(test, scores, intake)]
    totals = scores.total[scores.rank > 0]
    ranked = len(totals)
    graded = Graded(
        name=test.name,
        added=len(intake.added),
        replaced=len(intake.replaced),
        unchanged=len(intake.unchanged),
        joined=len(intake.joined),
        held=len(intake.held),
        candidates=int(scores.graded.sum()),
        absent=int((scores.status == Status.ABSENT).sum()),
        provisional=int((scores.status == Status.PROVISIONAL).sum()),
        to_review=len(scores.review),
        mean=scores.exact(sum(totals.tolist())) / ranked if ranked else None,
        highest=scores.exact(totals.max()) if ranked else None,
        maximum=scores.exact(scores.maximum.max()) if ranked else None,
        read=(*request.read, *([roster.how] if roster else [])),
        notes=tuple(notes),
        files=(),
    )
    return Outcome(graded, intake, replace(scored, scores=scores))
