"""The class of a stored test: who is in it, what is in doubt about them, and what they scored."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, replace

import numpy as np

from graders.items import Item
from graders.scoring import Column, Origin, Responses, Review, Scores, Status, score_class
from graders.scoring.responses import Flags, Integers
from graders.tables.headings import listed
from qbank.jobs.grading.loading import CurrentSheets, current_sheets
from qbank.jobs.grading.sets import SetFinder
from qbank.store import Store, StoredTest
from qbank.store.responses import Response, StoredResponses

_MISSING_SET = " "  # scoring would take "" for the test's only set


@dataclass(frozen=True, eq=False)
class StoredClass:
    """`review` holds the doubts about whole sheets, which no key can settle."""

    test: StoredTest
    responses: Responses
    review: Sequence[Review]

    def scored(self, papers: Mapping[str, Sequence[Item]]) -> Scores:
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
    """Everyone on the roster in its order, then the others, under the keys as amended."""
    return stored_class(store, test).scored(papers_of(store, test))


def papers_of(store: Store, test: StoredTest) -> dict[str, tuple[Item, ...]]:
    return {name: store.items(test, name) for name in test.sets}


def stored_class(store: Store, test: StoredTest) -> StoredClass:
    stored, finder = StoredResponses(store, test), SetFinder(test)
    sheets, held = current_sheets(stored), stored.held()
    everyone = [*(c.roll for c in test.roster), *sheets.roll, *(row.roll for row in held)]
    place = {roll: at for at, roll in enumerate(dict.fromkeys(everyone))}
    size, enrolled = len(place), len(test.roster)
    position = np.array([place[roll] for roll in sheets.roll], np.intp)

    names, sets = [""] * size, [""] * size
    for at, candidate in enumerate(test.roster):
        names[at], sets[at] = candidate.name, finder.of(candidate.roll, "", False)
    needs_set = {number: upload.needs_set for number, upload in stored.uploads.items()}
    fields = (position.tolist(), sheets.roll, sheets.name, sheets.set, sheets.upload)
    for at, roll, name, typed, upload in zip(*fields, strict=True):
        names[at] = names[at] or name
        sets[at] = finder.of(roll, typed, needs_set[upload]) or _MISSING_SET

    def spread(values: Sequence[int]) -> Integers:
        array = np.zeros(size, np.int64)
        array[position] = values
        return array

    answers, marks = sheets.answers(position, size), sheets.marks(position, size)
    origins = (Origin(u.file, u.blank, u.answers, u.answer_rows) for u in stored.uploads.values())
    responses = Responses(
        rolls=list(place),
        sets=Column.of(sets),
        answers=answers,
        examiner=marks,
        names=names,
        origins=[Origin(), *origins],
        origin=np.searchsorted([0, *stored.uploads], spread(sheets.upload)),
        rows=spread(sheets.line),
        absent=_absent([*answers.values(), *marks.values()], position, size, enrolled),
    )
    review = [Review(*astuple(problem)) for problem, still in stored.problems().items() if still]
    review += _doubled(stored, held, sheets.roll)
    review += _strangers(stored, test, finder, sheets)
    return StoredClass(test, responses, review)


def _absent(columns: Iterable[Column], position: Integers, size: int, enrolled: int) -> Flags:
    """Who has no sheet, or a row that says only "absent". The blank sheet lists the whole roster,
    so an empty row is an absence for the first `enrolled`, and a blank script for anyone else."""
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


def _doubled(
    stored: StoredResponses, held: Sequence[Response], graded: Sequence[str]
) -> Iterator[Review]:
    by_roll = defaultdict(list)
    for row in held:
        by_roll[row.roll].append(row)
    earlier = by_roll.keys() & graded if held else set()
    for roll, rows in by_roll.items():
        places = listed([f"{stored.uploads[row.upload].file} row {row.line}" for row in rows[:20]])
        outcome = "the earlier sheet stands" if roll in earlier else "none is graded"
        problem = (
            f"This roll has different rows ({places}), so {outcome}. "
            "Correct a roll or delete a row, and grade again."
        )
        for row in rows:
            yield Review(stored.uploads[row.upload].file, row.line, roll, "", "", problem)


def _strangers(
    stored: StoredResponses, test: StoredTest, finder: SetFinder, sheets: CurrentSheets
) -> Iterator[Review]:
    """Rolls that the roster lacks, and answers to a paper that was printed for someone else."""
    if not test.roster:
        return
    enrolled = {candidate.roll for candidate in test.roster}
    fields = (sheets.upload, sheets.line, sheets.roll, sheets.set)
    for upload, line, roll, typed in zip(*fields, strict=True):
        if roll not in enrolled:
            problem = "The roll is not on the roster. Correct it, or grade with a fuller --roster."
            yield Review(stored.uploads[upload].file, line, roll, "", roll, problem)
        elif test.personal and roll in finder.sets and (finder.match(typed) or roll) != roll:
            problem = "This is another candidate's paper. Check the roll and the set."
            yield Review(stored.uploads[upload].file, line, roll, "set", typed, problem)
