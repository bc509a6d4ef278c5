"""What a series shows over time: for each test, batch, topic and candidate. See docs/series.md.

Everything here is a plain value, which a printed page and a screen can both show.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from statistics import fmean, median
from typing import NamedTuple

import numpy as np

from qbank.jobs.series.marks import TestMarks
from qbank.jobs.series.standings import (
    Attempt,
    Standing,
    Standings,
    members_of,
    rows_by_member,
    work_out_standings,
)
from qbank.store.series import Series

RECENT_TESTS = 3
FALL_IN_PERCENTILE = 25  # A smaller fall over three tests is often chance.
MIN_MARKS_TO_JUDGE_A_TOPIC = 4
_MOST_LISTED = 5


class TestSummary(NamedTuple):
    """`mean` is a percentage, as are `batch_means`, which follow the order of the batches."""

    name: str
    sat: int
    absent: int
    mean: float | None
    batch_means: tuple[float | None, ...]


class BatchSummary(NamedTuple):
    """`averages` are its ranked candidates'. `attendance` is the share of tests that they sat."""

    name: str
    averages: tuple[float, ...]
    mean: float | None
    median: float | None
    attendance: float | None


class ClassTopic(NamedTuple):
    """The share of a topic's marks that the class earned, and that each batch did."""

    name: str
    tests: int
    share: float
    batch_shares: tuple[float | None, ...]


class OwnTopic(NamedTuple):
    """A candidate's marks in a subject or topic. `own` and `others` are shares of its marks."""

    name: str
    earned: float
    possible: float
    own: float
    others: float


class Mistake(NamedTuple):
    """A mistake made in several tests. `why` is Markdown, or "" for any mistake in `topics`."""

    why: str
    topics: tuple[str, ...]
    tests: tuple[str, ...]


class Fall(NamedTuple):
    """A candidate's mean percentile before, and in, the latest tests that they sat."""

    standing: Standing
    earlier: float
    lately: float


class Absence(NamedTuple):
    standing: Standing
    recently_missed: tuple[str, ...]


@dataclass(frozen=True)
class ProgressCard:
    """One candidate's progress. Of the others it holds only averages and counts.

    `attempts` pairs each test that was set for them with their result and the class's mean
    percentage. `ranked` and `ranked_in_batch` are the sizes behind their two ranks.
    """

    series: str
    best: int
    standing: Standing
    ranked: int
    ranked_in_batch: int
    attempts: tuple[tuple[str, Attempt, float | None], ...]
    lost: Fraction
    subjects: tuple[OwnTopic, ...]
    weak_topics: tuple[OwnTopic, ...]
    mistakes: tuple[Mistake, ...]


@dataclass(frozen=True)
class SeriesReview:
    """`subjects` and `topics` come weakest first. `cards` are in the order of the standings."""

    standings: Standings
    tests: tuple[TestSummary, ...]
    batches: tuple[BatchSummary, ...]
    subjects: tuple[ClassTopic, ...]
    topics: tuple[ClassTopic, ...]
    falling_behind: tuple[Fall, ...]
    often_absent: tuple[Absence, ...]
    cards: tuple[ProgressCard, ...]


def _mean_percent(attempts: Iterable[Attempt | None]) -> float | None:
    percents = [one.percent for one in attempts if one and one.percent is not None]
    return fmean(percents) if percents else None


def _summarise_tests(standings: Standings) -> Iterator[TestSummary]:
    batches = [[row for row in standings.rows if row.batch == b] for b in standings.batches]
    for at, name in enumerate(standings.tests):
        attempts = [one for row in standings.rows if (one := row.attempts[at])]
        yield TestSummary(
            name,
            sum(one.total is not None for one in attempts),
            sum(one.status == "absent" for one in attempts),
            _mean_percent(attempts),
            tuple(_mean_percent(row.attempts[at] for row in rows) for rows in batches),
        )


def _summarise_batch(name: str, rows: Sequence[Standing]) -> BatchSummary:
    averages = tuple(float(row.average) for row in rows if row.average is not None)
    taken, due = sum(row.taken for row in rows), sum(row.taken + row.missed for row in rows)
    mean, middle = (fmean(averages), median(averages)) if averages else (None, None)
    return BatchSummary(name, averages, mean, middle, taken / due if due else None)


class _TopicMarks:
    """The marks earned and possible, with a row for each candidate and a column for each topic."""

    def __init__(
        self,
        rows: Sequence[Standing],
        tests: Sequence[TestMarks],
        places: Sequence[dict[str, int]],
        *,
        by_subject: bool,
    ) -> None:
        def group(topic: str) -> str:
            return topic.partition(": ")[0] if by_subject else topic

        self.tests = Counter(name for test in tests for name in set(map(group, test.topics)))
        self.names = sorted(self.tests)
        marks = np.zeros((2, len(rows), len(self.names)))
        for test, place in zip(tests, places, strict=True):
            own = [(at, place[row.roll]) for at, row in enumerate(rows) if row.roll in place]
            graded = [pair for pair in own if test.totals[pair[1]] is not None]
            here, there = np.array(graded, np.intp).reshape(-1, 2).T
            for topic, both in test.topics.items():
                column = self.names.index(group(topic))
                marks[:, here, column] += np.array(both)[:, there] / test.denominator
        self.earned, self.possible = marks
        self.class_shares = self._shares(list(range(len(rows))))

    def _shares(self, who: list[int]) -> list[float | None]:
        totals = zip(self.earned[who].sum(0), self.possible[who].sum(0), strict=True)
        return [float(earned / possible) if possible else None for earned, possible in totals]

    def of_class(self, batches: Sequence[list[int]]) -> tuple[ClassTopic, ...]:
        by_batch = list(map(self._shares, batches))
        topics = (
            ClassTopic(name, self.tests[name], share, tuple(own[at] for own in by_batch))
            for at, name in enumerate(self.names)
            if (share := self.class_shares[at]) is not None
        )
        return tuple(sorted(topics, key=lambda topic: topic.share))

    def of_candidate(self, at: int) -> list[OwnTopic]:
        columns = (self.earned[at].tolist(), self.possible[at].tolist(), self.class_shares)
        return [
            OwnTopic(name, earned, possible, earned / possible, others or 0)
            for name, earned, possible, others in zip(self.names, *columns, strict=True)
            if possible
        ]


def _recurring_mistakes(
    roll: str, tests: Sequence[TestMarks], places: Sequence[dict[str, int]]
) -> tuple[Mistake, ...]:
    """Return the slips that a candidate made in two tests or more, then topics wrong in three."""
    by_reason: dict[str, list[tuple[str, str]]] = defaultdict(list)
    by_topic: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for test, place in zip(tests, places, strict=True):
        for slip in test.mistakes[place[roll]] if roll in place else ():
            topic, why = test.slips[slip]
            by_reason[why].append((topic, test.name))
            by_topic[topic].append((topic, test.name))

    def commonest(groups: dict[str, list[tuple[str, str]]], fewest: int) -> list[Mistake]:
        found = []
        for key, cases in groups.items():
            topics, names = (
                tuple(filter(None, dict.fromkeys(c))) for c in zip(*cases, strict=True)
            )
            if key and len(names) >= fewest:
                found.append(Mistake(key if groups is by_reason else "", topics, names))
        return sorted(found, key=lambda mistake: -len(mistake.tests))

    return (*commonest(by_reason, 2)[:_MOST_LISTED], *commonest(by_topic, 3)[:3])


def _fall(row: Standing) -> Fall | None:
    percentiles = [one.percentile for one in row.attempts if one and one.percentile is not None]
    if len(percentiles) < RECENT_TESTS + 2:
        return None
    earlier, lately = fmean(percentiles[:-RECENT_TESTS]), fmean(percentiles[-RECENT_TESTS:])
    return Fall(row, earlier, lately) if earlier - lately >= FALL_IN_PERCENTILE else None


def _absence(row: Standing, tests: Sequence[str]) -> Absence | None:
    """Return a candidate who missed two of their last three tests, or a third of all of them."""
    own = [(name, one) for name, one in zip(tests, row.attempts, strict=True) if one]
    missed = tuple(name for name, one in own[-RECENT_TESTS:] if one.status == "absent")
    often = row.missed >= 2 and 3 * row.missed >= len(own)
    return Absence(row, missed) if len(missed) >= 2 or often else None


def review_series(series: Series, tests: Sequence[TestMarks]) -> SeriesReview:
    """Return all that the report and the cards show. `tests` must hold their details."""
    standings = work_out_standings(series, tests)
    rows, places = standings.rows, rows_by_member(members_of(series, tests), tests)
    present = [row for row in rows if not row.left]
    summaries = tuple(_summarise_tests(standings))
    subjects, topics = (_TopicMarks(rows, tests, places, by_subject=b) for b in (True, False))
    in_batch = [[at for at, r in enumerate(rows) if r.batch == b] for b in standings.batches]
    ranked = Counter(row.batch for row in rows if row.rank)

    def card(at: int, row: Standing) -> ProgressCard:
        own = topics.of_candidate(at)
        weak = [t for t in own if t.possible >= MIN_MARKS_TO_JUDGE_A_TOPIC and t.own < t.others]
        weak.sort(key=lambda topic: (topic.own - topic.others) * topic.possible)
        by_subject = subjects.of_candidate(at)
        apart = 1 < len(by_subject) < len(own)
        pairs = zip(summaries, row.attempts, strict=True)
        return ProgressCard(
            series=series.name,
            best=series.best,
            standing=row,
            ranked=ranked.total(),
            ranked_in_batch=ranked[row.batch],
            attempts=tuple((test.name, one, test.mean) for test, one in pairs if one),
            lost=sum((one.lost for one in row.attempts if one), Fraction(0)),
            subjects=tuple(by_subject if apart else own),
            weak_topics=tuple(weak[:_MOST_LISTED]) if apart else (),
            mistakes=_recurring_mistakes(row.roll, tests, places),
        )

    falls = filter(None, map(_fall, present))
    absences = filter(None, (_absence(row, standings.tests) for row in present))
    return SeriesReview(
        standings=standings,
        tests=summaries,
        batches=tuple(
            _summarise_batch(batch, [row for row in present if row.batch == batch])
            for batch in standings.batches
        ),
        subjects=subjects.of_class(in_batch),
        topics=topics.of_class(in_batch),
        falling_behind=tuple(sorted(falls, key=lambda fall: fall.lately - fall.earlier)),
        often_absent=tuple(sorted(absences, key=lambda absence: -absence.standing.missed)),
        cards=tuple(card(at, row) for at, row in enumerate(rows) if row.taken and not row.left),
    )
