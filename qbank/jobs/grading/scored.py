"""The class of a stored test: who is in it, what is in doubt about them, and what they scored."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass, replace

import numpy as np

from graders.items import Item
from graders.scoring import Column, Origin, Responses, Review, Scores, Status, score_class
from graders.scoring.responses import Flags, Integers
from qbank.jobs.grading.loading import CurrentSheets, current_sheets
from qbank.jobs.grading.sets import SetFinder
from qbank.jobs.grading.sheet_doubts import held_doubts, marks_without_answers, roster_doubts
from qbank.store import Store, StoredTest
from qbank.store.responses import HELD, StoredResponses

SET_CONFIRMED = "A person has confirmed this set."  # Stored as a problem that is closed.
_MISSING_SET = " "  # scoring would take "" for the test's only set


@dataclass(frozen=True, eq=False)
class StoredClass:
    """`review` holds the doubts about whole sheets, which no key can settle."""

    test: StoredTest
    responses: Responses
    review: Sequence[Review]

    def scored(self, papers: Mapping[str, Sequence[Item]]) -> Scores:
        """Score the stored answers against `papers`, adding the doubts that are still open."""
        scores = score_class(papers, self.test.rules, self.responses)
        status = scores.status.copy()
        if doubtful := {entry.roll for entry in self.review}:
            # Whoever handed in a sheet that cannot be graded yet is not absent.
            waiting = np.array([roll in doubtful for roll in self.responses.rolls], bool)
            status[waiting & (status != Status.DISQUALIFIED)] = Status.PROVISIONAL
        own = [
            entry._replace(value="") if entry.value == _MISSING_SET else entry
            for entry in scores.review
        ]
        return replace(scores, status=status, review=[*self.review, *own])


def scored_class(store: Store, test: StoredTest) -> Scores:
    """Score everyone on the roster in its order, then the others, by the keys as amended."""
    return stored_class(store, test).scored(papers_of(store, test))


def papers_of(store: Store, test: StoredTest) -> dict[str, tuple[Item, ...]]:
    """Return the items of each set, with amendments applied."""
    return {name: store.items(test, name) for name in test.sets}


def stored_class(
    store: Store, test: StoredTest, rolls: Collection[str] | None = None
) -> StoredClass:
    """Read the whole class, or only a few `rolls`, ready to be scored."""
    stored, finder = StoredResponses(store, test), SetFinder(test)
    sheets, held = current_sheets(stored, rolls), list(stored.all(state=HELD, rolls=rolls))
    roster = [c for c in test.roster if rolls is None or c.roll in rolls]
    # A sheet keeps the place of its answers, however often marks are added to it.
    arrived = (sheets.roll[at] for at in np.lexsort((sheets.line, sheets.origin)).tolist())
    everyone = [*(c.roll for c in roster), *arrived, *(row.roll for row in held)]
    place = {roll: at for at, roll in enumerate(dict.fromkeys(everyone))}
    size = len(place)
    position = np.array([place[roll] for roll in sheets.roll], np.intp)

    elsewhere = {number for cells in sheets.places.values() for number, _ in cells.values()}
    stored.uploads.load(numbers := sorted({*sheets.origin, *elsewhere} - {0}))
    uploads = [stored.uploads[number] for number in numbers]
    names, sets, batches = [""] * size, [""] * size, [""] * size
    for at, candidate in enumerate(roster):
        names[at], batches[at] = candidate.name, candidate.batch
        sets[at] = finder.of(candidate.roll, "", False)
    needs_set = {upload.number: upload.needs_set for upload in uploads}
    fields = (position.tolist(), sheets.roll, sheets.name, sheets.set, sheets.batch, sheets.origin)
    for at, roll, name, typed, batch, upload in zip(*fields, strict=True):
        names[at], batches[at] = names[at] or name, batches[at] or batch
        sets[at] = finder.of(roll, typed, needs_set[upload]) or _MISSING_SET

    def spread(values: Sequence[int]) -> Integers:
        array = np.zeros(size, np.int64)
        array[position] = values
        return array

    answers, marks = sheets.answers(position, size), sheets.marks(position, size)
    problems = stored.problems()
    confirmed = {(p.roll, p.value) for p in problems if p.problem == SET_CONFIRMED}
    responses = Responses(
        set_confirmed=np.array([pair in confirmed for pair in zip(place, sets, strict=True)], bool)
        if confirmed
        else None,
        rolls=list(place),
        sets=Column.of(sets),
        answers=answers,
        examiner=marks,
        names=names,
        batches=batches if any(batches) else None,
        origins=[
            Origin(),
            *(Origin(u.file, u.blank, u.answers, u.answer_rows, u.by_column) for u in uploads),
        ],
        origin=np.searchsorted([0, *numbers], spread(sheets.origin)),
        rows=spread(sheets.line),
        absent=_absent([*answers.values(), *marks.values()], position, size, len(roster)),
        other_places=_other_places(sheets, position, size, [0, *numbers]),
    )
    review = [Review(*astuple(problem)) for problem, still in problems.items() if still]
    review += held_doubts(stored, held)
    review += roster_doubts(stored, test, finder, sheets)
    review += marks_without_answers(store, stored, test, sheets, responses, position)
    return StoredClass(test, responses, review)


def _other_places(
    sheets: CurrentSheets, position: Integers, size: int, uploads: Sequence[int]
) -> dict[str, tuple[Integers, Integers]]:
    """Return `Responses.other_places`, whose origins are indexes into `uploads`."""
    index = {number: at for at, number in enumerate(uploads)}
    found: defaultdict[str, Integers] = defaultdict(lambda: np.zeros((2, size), np.int64))
    for at, cells in sheets.places.items():
        for heading, (upload, line) in cells.items():
            found[heading][:, position[at]] = index[upload], line
    return {heading: (pair[0], pair[1]) for heading, pair in found.items()}


def _absent(columns: Iterable[Column], position: Integers, size: int, enrolled: int) -> Flags:
    """Return who has no sheet, or a row that says only "absent".

    The blank sheet lists the whole roster, so an empty row is an absence for the first `enrolled`
    candidates, and a blank script for anyone else.
    """
    absent, answered = np.ones(size, bool), np.zeros(size, bool)
    absent[position[position >= enrolled]] = False
    for column in columns:
        says_so = np.array([len(cell) == 6 and cell.lower() == "absent" for cell in column.cells])
        if says_so.any():
            absent |= says_so[column.codes]
            answered |= (column.codes > 0) & ~says_so[column.codes]
        else:
            answered |= column.codes > 0
    return absent & ~answered
