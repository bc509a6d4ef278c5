"""What a candidate sees once a test's results are released."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import median
from typing import Any

from generators.question import Part, Question
from graders.errors import Conflict, NotFound
from graders.scoring import Status
from qbank.export.answers import Answer, describe_answer
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.reporting.cards import Cards, Line
from qbank.jobs.reporting.findings import summarise_class
from qbank.jobs.series.manage import read_standings
from qbank.jobs.sitting.answering import find_seat, own_seats, refuse_while_sitting, work_of
from qbank.jobs.sitting.challenges import (
    MAX_ANSWER_CHARACTERS,
    MAX_REASON_CHARACTERS,
    checked_text,
    same_question,
)
from qbank.jobs.sitting.memory import Memory
from qbank.settings import Settings
from qbank.store import challenges, seats
from qbank.store.challenges import Challenge
from qbank.store.seats import OwnSeat
from qbank.store.series import MemberFinder, StoredSeries
from qbank.store.totals import stamp_of
from qbank.workspace import Workspace

_MOST_CLASSES_KEPT = 40


@dataclass(frozen=True)
class Timing:
    """The seconds that a candidate spent on a question, and the median of all who opened it."""

    own: int
    usual: int


@dataclass(frozen=True)
class OwnResult:
    """`card` is what the printed score card shows. `timings` go by label."""

    own: OwnSeat
    set: str
    card: Mapping[str, Any]
    timings: Mapping[str, Timing]


@dataclass(frozen=True)
class ReviewedPart:
    """`line` is None for a question that the candidate chose not to answer."""

    part: Part
    answer: Answer
    typed: str
    line: Line | None
    timing: Timing | None
    challenge: Challenge | None


@dataclass(frozen=True)
class ReviewedQuestion:
    """`previous` and `following` are the labels of its neighbours, or ""."""

    title: str
    question: Question
    parts: tuple[ReviewedPart, ...]
    previous: str
    following: str


@dataclass(frozen=True)
class Step:
    """One released test in a candidate's progress. The percentages are of its maximum marks."""

    test: str
    card: Mapping[str, Any]
    percent: float
    class_percent: float


@dataclass(frozen=True)
class Place:
    """A candidate's rank in a series."""

    series: str
    rank: int
    size: int
    average: float


@dataclass(frozen=True)
class _Class:
    cards: Cards
    places: Mapping[str, int]
    usual_seconds: Mapping[tuple[object, ...], int]


class ReleasedResults:
    """Scores each released test once, until its sheets or keys change."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._classes = workspace, Memory[_Class](_MOST_CLASSES_KEPT)

    def _class_of(self, name: str) -> _Class:
        with self._workspace.open_store() as store:
            key = seats.edition_of(store, name), stamp_of(store, store.test(name))
        return self._classes.get(key, lambda: self._score(name))

    def _score(self, name: str) -> _Class:
        """Score a test's class, and find the median time spent on each question."""
        with self._workspace.open_store() as store:
            test = store.test(name)
            scores, templates = scored_class(store, test), store.templates(test)
            everyone = seats.seats_of_test(store, name)
        likeness = {set: same_question(items) for set, items in scores.papers.items()}
        spent = defaultdict(list)
        for seat in everyone:
            for label, seconds in work_of(seat.work).seconds.items():
                if seconds > 0 and label in likeness.get(seat.set_name, ()):
                    spent[likeness[seat.set_name][label]].append(min(seconds, 60 * seat.minutes))
        return _Class(
            Cards(summarise_class(test, scores, templates), Settings()),
            {roll: at for at, roll in enumerate(scores.responses.rolls) if scores.graded[at]},
            {question: round(median(all_seconds)) for question, all_seconds in spent.items()},
        )

    def _find(self, login_id: int, name: str) -> tuple[OwnSeat, _Class, int]:
        all_own = own_seats(self._workspace, login_id)
        if not (own := find_seat(all_own, name)).released:
            raise Conflict("Your teacher has not released the results of this test yet.")
        refuse_while_sitting(all_own)
        scored = self._class_of(own.test)
        if own.seat.roll not in scored.places:
            raise NotFound("You have no result in this test. If you sat it, tell your teacher.")
        return own, scored, scored.places[own.seat.roll]

    @staticmethod
    def _result(own: OwnSeat, scored: _Class, at: int) -> OwnResult:
        """Build one candidate's result, with the time that each question took."""
        cards = scored.cards
        sat = cards.sets[cards.paper[at]]
        likeness = same_question(cards.scores.papers[sat])
        timings = {
            label: Timing(seconds, scored.usual_seconds.get(likeness[label], seconds))
            for label, seconds in work_of(own.seat.work).seconds.items()
            if seconds > 0 and label in likeness and sat == own.seat.set_name
        }
        return OwnResult(own, sat, cards.contents(at), timings)

    def result(self, login_id: int, name: str) -> OwnResult:
        return self._result(*self._find(login_id, name))

    def question(self, login_id: int, name: str, label: str) -> ReviewedQuestion:
        """Return the question that has a part called `label`, with the candidate's answers."""
        own, scored, at = self._find(login_id, name)
        result = self._result(own, scored, at)
        with self._workspace.open_store() as store:
            questions = store.paper(store.test(name), result.set).questions
            raised = {c.label: c for c in challenges.read_challenges(store, name, login_id)}
        labels = [[part.item.label for part in question.parts] for question in questions]
        place = next((n for n, own_labels in enumerate(labels) if label in own_labels), None)
        if place is None:
            raise NotFound("Your paper has no such question.", field="label")
        lines = {line.label: line for line in result.card["lines"]}
        parts = tuple(
            ReviewedPart(
                part,
                describe_answer(part),
                scored.cards.scores.typed(at, each),
                lines.get(each),
                result.timings.get(each),
                raised.get(each),
            )
            for part, each in zip(questions[place].parts_to_type, labels[place], strict=True)
        )
        firsts = ["", *(own_labels[0] for own_labels in labels), ""]
        title = result.card["title"]
        return ReviewedQuestion(title, questions[place], parts, firsts[place], firsts[place + 2])

    def challenge(self, login_id: int, name: str, label: str, proposed: str, reason: str) -> None:
        """Record a challenge to a key. It replaces the candidate's earlier one, if any."""
        result = self.result(login_id, name)
        texts = {
            "proposed": checked_text(proposed, "proposed", MAX_ANSWER_CHARACTERS, required=False),
            "reason": checked_text(reason, "reason", MAX_REASON_CHARACTERS),
        }
        with self._workspace.open_store(write=True) as store:
            if all(item.label != label for item in store.items(store.test(name), result.set)):
                raise NotFound("Your paper has no such question.", field="label")
            challenges.put_challenge(store, result.own.seat, label, set_name=result.set, **texts)

    def progress(self, login_id: int) -> tuple[list[Step], list[Place]]:
        """Return a candidate's released results, oldest first, and their rank in each series."""
        released = [own for own in own_seats(self._workspace, login_id) if own.released]
        steps = []
        for own in released:
            scored = self._class_of(own.test)
            if (at := scored.places.get(own.seat.roll)) is None:
                continue
            scores = scored.cards.scores
            if scores.status[at] != Status.DISQUALIFIED and (most := int(scores.maximum[at])):
                mean = (scored.cards.findings.mean or 0) * scores.denominator
                percents = 100 * int(scores.total[at]) / most, 100 * mean / most
                steps.append(Step(own.test, scored.cards.contents(at), *percents))
        return steps, self._places(released)

    def _places(self, released: list[OwnSeat]) -> list[Place]:
        """Return a candidate's rank in each series whose results are all released."""
        rolls = {}
        with self._workspace.open_store() as store:
            found = {StoredSeries(store).of_test(own.test): own.seat.roll for own in released}
            for series, roll in found.items():
                # A rank that counted an unreleased test would give its result away.
                if series and all(
                    seats.is_released(store, each.name) or not store.graded(store.test(each.name))
                    for each in series.tests
                ):
                    member = MemberFinder(series.members).find(roll)
                    rolls[series.name] = member.roll if member else roll
        places = []
        for name, roll in rolls.items():
            ranked = [row for row in read_standings(self._workspace, name).rows if row.rank]
            places += [
                Place(name, row.rank or 0, len(ranked), float(row.average or 0))
                for row in ranked
                if row.roll == roll
            ]
        return places
