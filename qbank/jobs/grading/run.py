"""One run of grading inside an open transaction: take the sheets, score the class, publish."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from graders.errors import QbankError
from graders.scoring import Review, Scores, Status
from graders.sheets import Roster, Sheet
from graders.tables.headings import listed, short
from qbank.files import Batch
from qbank.jobs.grading.enrolment import enrol, matched_sheets
from qbank.jobs.grading.intake import Intake, take_sheets, withdraw_sheets
from qbank.jobs.grading.publishing import publish
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest
from qbank.store.responses import StoredResponses

if TYPE_CHECKING:
    from qbank.jobs.keys.amend import Amended

_NOTES_TOLD = 20
_DOUBTS_TOLD = 200


@dataclass(frozen=True)
class Graded:
    """`added`, `replaced` and `unchanged` count this run's sheets, and the rest the whole class.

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
    amended: "Amended | None" = None


def _few(lines: Sequence[str], rest: str) -> list[str]:
    more = len(lines) - _NOTES_TOLD
    return [*lines[:_NOTES_TOLD], *([f"And {more:,} more {rest}."] if more > 0 else [])]


def _intake_notes(intake: Intake) -> Iterator[str]:
    replaced = [
        f"Replaced the sheet of {short(roll)} (changed: {change}). The old one is kept."
        for roll, change in intake.replaced.items()
    ]
    yield from _few(replaced, "sheets were replaced")
    for rolls, note in (
        (intake.doubled, "Different rows share a roll, and wait in review.csv"),
        (intake.outdated, "Corrected since from another file, and the correction stands"),
        (intake.left_empty, "The row is empty, so the stored sheet stands"),
    ):
        if rolls:
            yield f"{note}: {listed(rolls)}."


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
        earlier = {roll.lstrip("0").casefold(): roll for roll in rolls if roll not in new}
        twins = ((roll, earlier.get(roll.lstrip("0").casefold())) for roll in intake.added)
        if alike := [f"{roll} and {twin}" for roll, twin in twins if twin]:
            yield (
                f"These rolls look alike, and count as two candidates: {listed(alike, 3)}. "
                "If they are one, take out the older with --withdraw ROLL."
            )


def _redealt(test: StoredTest, sheets: Sequence[Sheet]) -> Iterator[str]:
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
    raise QbankError(
        f"Nothing was stored, because there {'is' if len(doubts) == 1 else 'are'} "
        f"{len(doubts):,} to review. Correct the sheet, or grade without --strict.\n"
        + "\n".join(lines)
    )


def grade_into(
    store: Store,
    test: StoredTest,
    sheets: Sequence[Sheet],
    batch: Batch,
    folder: Path,
    *,
    roster: Roster | None = None,
    blank: str = "",
    strict: bool = False,
    per_answer: bool = False,
    withdraw: Collection[str] = (),
    left_out: Sequence[Review] = (),
) -> Graded:
    """Stages the results in `batch`. `left_out` is listed for review this once, and not stored."""
    notes: list[str] = []
    if roster:
        test, changes = enrol(store, test, roster)
        notes += [*roster.notes, *changes]
    if test.roster:
        sheets = matched_sheets(sheets, test.roster)
    notes += _few([note for sheet in sheets for note in sheet.notes], "notes of this kind")
    stored = StoredResponses(store, test)
    if withdraw:
        withdraw_sheets(stored, withdraw)
        notes.append(f"Withdrawn, and kept as history: {listed(sorted(withdraw), 10)}.")
    intake = take_sheets(stored, test, sheets, blank) if sheets else Intake()

    scores = scored_class(store, test)
    scores = replace(scores, review=[*left_out, *scores.review])
    if strict:
        # A doubt about another day's sheets does not hold up these.
        rolls = {roll for sheet in sheets for roll in sheet.roll}
        problems = {entry[:2] for entry in left_out}
        problems.update((p.file, p.row) for sheet in sheets for p in sheet.problems)
        if doubts := [e for e in scores.review if e.roll in rolls or e[:2] in problems]:
            _refuse_doubts(doubts)
    written = publish(store, batch, test, scores, folder, per_answer=per_answer)

    notes += [*_intake_notes(intake), *_redealt(test, sheets), *_class_notes(test, scores, intake)]
    totals = scores.total[scores.rank > 0]
    ranked = len(totals)
    return Graded(
        name=test.name,
        added=len(intake.added),
        replaced=len(intake.replaced),
        unchanged=len(intake.unchanged),
        candidates=int(scores.graded.sum()),
        absent=int((scores.status == Status.ABSENT).sum()),
        provisional=int((scores.status == Status.PROVISIONAL).sum()),
        to_review=written.to_review,
        mean=scores.exact(sum(totals.tolist())) / ranked if ranked else None,
        highest=scores.exact(totals.max()) if ranked else None,
        maximum=scores.exact(scores.maximum.max()) if ranked else None,
        read=(roster.how,) if roster else (),
        notes=(*notes, *written.notes),
        files=written.files,
    )
