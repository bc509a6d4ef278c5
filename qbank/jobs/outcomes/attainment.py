"""How far a class attained each course outcome, in one test or over a series."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from generators.course import Course
from graders.scoring import Scores, Status
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.outcomes.mapping import tests_named
from qbank.jobs.outcomes.questions import MappedQuestion, mapped_questions, note_unmapped
from qbank.jobs.topics import areas
from qbank.store import Store, StoredTest
from qbank.store.series import MemberFinder, StoredSeries
from qbank.workspace import Workspace


@dataclass(frozen=True)
class OutcomeAttainment:
    """`assessed` candidates had a question on the outcome, and `attained` of them met the target.

    `mean` is their mean share of the outcome's marks. It and `level` are None if nobody was
    assessed.
    """

    name: str
    statement: str
    assessed: int
    attained: int
    mean: Fraction | None
    level: int | None


@dataclass
class CandidateMarks:
    """`marks` holds what the candidate earned and could have earned, by outcome."""

    name: str
    marks: dict[str, tuple[Fraction, Fraction]] = field(default_factory=dict)

    def share(self, outcome: str) -> Fraction | None:
        earned, possible = self.marks.get(outcome, (Fraction(0), Fraction(0)))
        return earned / possible if possible else None


@dataclass
class CourseAttainment:
    """One course's marks, added up over its tests. `course` is that of the latest test."""

    course: Course
    statements: dict[str, str] = field(default_factory=dict)
    questions: dict[str, list[MappedQuestion]] = field(default_factory=dict)
    candidates: dict[str, CandidateMarks] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def add_test(self, name: str, course: Course, scores: Scores, members: MemberFinder) -> None:
        rules = (course.target, course.thresholds)
        if rules != (self.course.target, self.course.thresholds):
            self.notes.append(
                f"The target or the thresholds changed at {name}. The latest apply to every test."
            )
        self.course = course
        self.statements.update(course.statements)
        self.questions[name] = mapped_questions(course, scores.papers)
        self.notes += note_unmapped(name, self.questions[name])
        # Equal items of two imported sets may assess different outcomes, so they go by identity.
        outcome_of = {
            id(item): course.outcome_of(set_name, item)
            for set_name, items in scores.papers.items()
            for item in items
        }
        by_outcome = areas(scores, lambda item: outcome_of[id(item)])
        ranked, responses = (scores.rank > 0).nonzero()[0].tolist(), scores.responses
        for at in ranked:
            roll, own_name = responses.rolls[at], responses.names[at] if responses.names else ""
            if member := members.find(roll):
                roll, own_name = member.roll, member.name or own_name
            marks = self.candidates.setdefault(roll, CandidateMarks(own_name)).marks
            for area in by_outcome:
                earned, possible = marks.get(area.name, (Fraction(0), Fraction(0)))
                marks[area.name] = (
                    earned + scores.exact(area.earned[at]),
                    possible + scores.exact(area.possible[at]),
                )
        if waiting := int((scores.status == Status.PROVISIONAL).sum()):
            self.notes.append(
                f"In {name}, the marks of {waiting:,} of the candidates are provisional, so these "
                "figures may change."
            )

    def outcomes(self) -> Iterator[OutcomeAttainment]:
        """Yield the attainment of each outcome, in the course's order."""
        for name, statement in self.statements.items():
            each = (candidate.share(name) for candidate in self.candidates.values())
            shares = [share for share in each if share is not None]
            attained = sum(share >= self.course.target for share in shares)
            mean = level = None
            if shares:
                mean = sum(shares, Fraction(0)) / len(shares)
                level = sum(attained >= least * len(shares) for least in self.course.thresholds)
            yield OutcomeAttainment(name, statement, len(shares), attained, mean, level)


def attainment_of(
    scored: Iterable[tuple[StoredTest, Scores]], members: MemberFinder | None = None
) -> list[CourseAttainment]:
    """Return the attainment of each course, told apart by its code, that the tests assess."""
    found: dict[str, CourseAttainment] = {}
    for test, scores in scored:
        if course := test.cover.course:
            attainment = found.setdefault(course.code.casefold(), CourseAttainment(course))
            attainment.add_test(test.name, course, scores, members or MemberFinder(()))
    return list(found.values())


def _score_mapped_tests(store: Store, name: str) -> Iterator[tuple[StoredTest, Scores]]:
    """Yield each graded test of this name or series that has outcomes, with its scores."""
    for test in tests_named(store, name):
        if test.cover.course and store.graded(test):
            yield test, scored_class(store, test)


def read_attainment(workspace: Workspace, name: str) -> list[CourseAttainment]:
    """Return the attainment in a test or a series: empty until a test with a course is graded."""
    with workspace.open_store() as store:
        series = StoredSeries(store).find(name)
        return attainment_of(
            _score_mapped_tests(store, name), MemberFinder(series.members if series else ())
        )
