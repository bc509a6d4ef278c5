"""What a class scored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graders.items import Item
from graders.marking.mark import Mark, Outcome
from graders.scoring.responses import Column, Flags, Integers, Responses

SURPLUS = "Not counted: more questions were answered than the paper asks for."


class Status(IntEnum):
    FINAL = 0
    PROVISIONAL = 1
    ABSENT = 2
    DISQUALIFIED = 3

    @property
    def word(self) -> str:
        return self.name.lower()


class Review(NamedTuple):
    """A row of review.csv. `question` is an item's label, "set", or empty."""

    file: str
    row: int | None
    roll: str
    question: str
    value: str
    problem: str


@dataclass(frozen=True, eq=False)
class Verdicts:
    """The marks of one item, each held once: candidate i has `marks[codes[i]]`."""

    codes: Integers
    marks: Sequence[Mark]


@dataclass(frozen=True, eq=False)
class Scores:
    """Arrays have a row for each candidate of `responses`, and a column for each of `labels`.

    `marks`, `total`, `maximum` and `sections` are exact: whole numbers over `denominator`.
    `marks` is what each answer earned; `total` adds those that are `counted` under the choice
    rules. `outcomes` holds values of Outcome, and `status` values of Status.

    `graded` is false for an absentee and for a candidate whose set is unknown. `rank` is 0 and
    `percentile` (0 to 100) is nan for them and for the disqualified: statistics want `rank > 0`.
    """

    papers: Mapping[str, Sequence[Item]]
    responses: Responses
    labels: tuple[str, ...]
    denominator: int
    verdicts: tuple[Verdicts, ...]
    marks: Integers
    outcomes: NDArray[np.uint8]
    counted: Flags
    graded: Flags
    total: Integers
    maximum: Integers
    sections: Mapping[str, Integers]
    correct: Integers
    partial: Integers
    wrong: Integers
    blank: Integers
    unreadable: Integers
    rank: Integers
    percentile: NDArray[np.float64]
    status: NDArray[np.uint8]
    review: Sequence[Review]

    def exact(self, whole: int | np.integer) -> Fraction:
        """An entry of `marks`, `total`, `maximum` or `sections` as marks."""
        return Fraction(int(whole), self.denominator)

    def batch_ranks(self) -> Integers:
        """Return each candidate's rank within their batch, or 0 if they have no rank or batch."""
        batches = Column.of(self.responses.batches or [""] * len(self.rank))
        named = np.array([bool(cell) for cell in batches.cells], bool)[batches.codes]
        who = np.flatnonzero(named & (self.rank > 0))
        # Sorted by this key, each batch is a run of its own, with the best candidate first.
        starts = batches.codes[who].astype(np.int64) * (len(self.rank) + 1)
        order = np.sort(keys := starts + self.rank[who])
        ranks = np.zeros(len(self.rank), np.int64)
        ranks[who] = 1 + np.searchsorted(order, keys) - np.searchsorted(order, starts)
        return ranks

    def typed(self, candidate: int, label: str) -> str:
        """Return what a candidate entered for the question `label`, or "" if nothing."""
        column = self.responses.answers.get(label)
        return "" if column is None else column[candidate]

    def mark(self, candidate: int, label: str) -> Mark:
        """What one answer adds to the total, with its note."""
        at = self.labels.index(label)
        verdicts = self.verdicts[at]
        mark = verdicts.marks[int(verdicts.codes[candidate])]
        return mark if self.counted[candidate, at] else uncounted(mark)


def uncounted(mark: Mark) -> Mark:
    """The mark of an answer that is left out of the total."""
    if mark.outcome in (Outcome.NOT_ASKED, Outcome.DROPPED):
        return mark
    note = "Not chosen." if mark.outcome in (Outcome.BLANK, Outcome.NO_BUBBLE) else SURPLUS
    return replace(mark, marks=Fraction(0), note=note)
