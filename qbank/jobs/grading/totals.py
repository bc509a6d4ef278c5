"""Each candidate's result as plain values, kept in the store so that it is read without scoring."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from math import lcm
from typing import Any, NamedTuple

from graders.scoring import Review, Scores, Status
from qbank.jobs.grading.scripts import MARKS
from qbank.store import Store, StoredTest
from qbank.store.frozen import unpack
from qbank.store.summaries import Summaries
from qbank.store.totals import load_totals, save_totals

_MOST_BYTES_REMEMBERED = 1_000_000
WAITING = "waiting"  # The summary that counts a test's answers to mark, and its other doubts.


def awaits_marks(entry: Review) -> bool:
    """Return whether a row of the review asks for an examiner's marks."""
    return bool(entry.question) and f"Q{entry.question}{MARKS}" in entry.problem


class Result(NamedTuple):
    """One row of results. `total` and `maximum` are None for a candidate who is not graded, and
    `rank` and `percentile` for one who is not ranked. `status` is as in results.csv."""

    roll: str
    name: str
    batch: str
    set: str
    status: str
    total: Fraction | None
    maximum: Fraction | None
    correct: int
    partial: int
    wrong: int
    blank: int
    unreadable: int
    sections: Mapping[str, Fraction]
    rank: int | None
    percentile: float | None


@dataclass(frozen=True)
class Totals:
    """`rows` hold the fields of Result as far as `unreadable`, then the total of each section.

    Marks are whole numbers over `denominator`.
    """

    denominator: int
    sections: Sequence[str]
    rows: Sequence[Sequence[Any]]
    review: Sequence[Review]

    @classmethod
    def of(cls, scores: Scores) -> "Totals":
        responses, nobody = scores.responses, [""] * len(scores.responses)
        marks = [
            [
                whole if graded else None
                for whole, graded in zip(a.tolist(), scores.graded, strict=True)
            ]
            for a in (scores.total, scores.maximum)
        ]
        counts = (scores.correct, scores.partial, scores.wrong, scores.blank, scores.unreadable)
        rows = zip(
            responses.rolls,
            responses.names or nobody,
            responses.batches or nobody,
            map(str.strip, responses.sets.texts()),
            [Status(status).word for status in scores.status.tolist()],
            *marks,
            *(array.tolist() for array in (*counts, *scores.sections.values())),
            strict=True,
        )
        return cls(scores.denominator, list(scores.sections), list(rows), scores.review)

    @classmethod
    def load(cls, store: Store, test: StoredTest) -> "Totals | None":
        """Return the stored totals, or None if anything has changed since they were saved."""
        if (packed := load_totals(store, test)) is None:
            return None
        return (_remembered if len(packed) <= _MOST_BYTES_REMEMBERED else _unpack_totals)(packed)

    def save(self, store: Store, test: StoredTest) -> None:
        save_totals(store, test, (self.denominator, self.sections, self.rows, self.review))
        counts = (len(self.to_mark), len(self.other_doubts))
        Summaries(store, test_id=store.id_of(test.name)).save_one("", WAITING, counts)

    @cached_property
    def to_mark(self) -> list[Review]:
        """The rows of the review that ask for an examiner's marks."""
        return list(filter(awaits_marks, self.review))

    @cached_property
    def other_doubts(self) -> list[Review]:
        return [entry for entry in self.review if not awaits_marks(entry)]

    @cached_property
    def ranked_totals(self) -> list[int]:
        """The totals of the ranked candidates, lowest first."""
        return sorted(row[5] for row in self.rows if self._is_ranked(row))

    @staticmethod
    def _is_ranked(row: Sequence[Any]) -> bool:
        return row[5] is not None and row[4] != Status.DISQUALIFIED.word

    def rank_of(self, row: Sequence[Any]) -> int | None:
        ranked = self.ranked_totals
        return 1 + len(ranked) - bisect_right(ranked, row[5]) if self._is_ranked(row) else None

    def result(self, row: Sequence[Any]) -> Result:
        rank, size, unit = self.rank_of(row), len(self.ranked_totals), self.denominator
        marks = [None if whole is None else Fraction(whole, unit) for whole in row[5:7]]
        sections = {s: Fraction(m, unit) for s, m in zip(self.sections, row[12:], strict=True)}
        percentile = 100 * (size + 1 - rank) / size if rank else None
        return Result._make((*row[:5], *marks, *row[7:12], sections, rank, percentile))

    def find(self, roll: str) -> Result | None:
        return next((self.result(row) for row in self.rows if row[0] == roll), None)

    def _rows_over(self, denominator: int) -> Sequence[Sequence[Any]]:
        if (factor := denominator // self.denominator) == 1:
            return self.rows

        def scale(marks: Sequence[int | None]) -> list[int | None]:
            return [whole and whole * factor for whole in marks]

        return [(*row[:5], *scale(row[5:7]), *row[7:12], *scale(row[12:])) for row in self.rows]

    def updated(self, some: "Totals") -> "Totals":
        """Return these totals with the rows and doubts of `some` candidates, scored afresh."""
        denominator = lcm(self.denominator, some.denominator)
        rows = {row[0]: row for row in self._rows_over(denominator)}
        for row in some._rows_over(denominator):
            sections = dict(zip(some.sections, row[12:], strict=True))
            rows[row[0]] = (*row[:12], *(sections.get(name, 0) for name in self.sections))
        rolls = {row[0] for row in some.rows}
        review = [entry for entry in self.review if entry.roll not in rolls]
        review += [entry for entry in some.review if entry.roll in rolls]
        return Totals(denominator, self.sections, list(rows.values()), review)


def _unpack_totals(packed: bytes) -> Totals:
    denominator, sections, rows, review = unpack(packed)
    return Totals(denominator, sections, rows, list(map(Review._make, review)))


# One page reads the same totals several times. Equal bytes give equal totals, so none is stale.
_remembered = lru_cache(maxsize=4)(_unpack_totals)
