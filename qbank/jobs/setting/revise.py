"""What each candidate got wrong in some tests, for `qbank generate --revise`."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from generators.question import Form, Question
from graders.candidates import Candidate, roll_identity
from graders.errors import Conflict, mention
from graders.marking import Outcome
from graders.statistics.pooling import paper_numbers
from graders.tables.headings import short
from qbank.jobs.grading.names import names_differ
from qbank.jobs.grading.scored import scored_class
from qbank.jobs.series.manage import split_test_names
from qbank.store import Store, StoredTest
from qbank.store.series import MemberFinder, Series, StoredSeries

MAX_QUESTIONS_FROM_SEVERAL = 50  # A year's mistakes would make a paper of many hundreds.

# An unreadable or unmarked answer is not known to be wrong, and one that follows through is right.
_MISSED = (Outcome.WRONG, Outcome.PARTIAL, Outcome.BLANK, Outcome.NO_BUBBLE)
_RIGHT = (Outcome.CORRECT, Outcome.FOLLOWED)


@dataclass(frozen=True)
class Missed:
    """How to draw a question again. `marks` is the total if long or written, else per part."""

    template: str
    form: Form
    ask: str | None
    marks: Fraction
    negative: Fraction
    section: str


@dataclass(frozen=True)
class Revision:
    """One candidate's revision paper, before it is drawn."""

    candidate: Candidate
    missed: tuple[Missed, ...]


def _how_to_draw_again(question: Question) -> Missed:
    items = [part.item for part in question.parts]
    whole = question.form in ("long", "written")
    marks = sum((item.marks for item in items), Fraction(0)) if whole else items[0].marks
    ask = items[0].ask or None
    return Missed(question.template, question.form, ask, marks, items[0].negative, question.section)


def tests_to_revise(store: Store, given: str | Iterable[str]) -> tuple[list[StoredTest], str]:
    """Return the tests that `given` names, and what to call them on the cover.

    A series stands for those of its tests that qbank drew and that have been graded.
    """
    tests, titles = dict[str, StoredTest](), []
    for name in split_test_names(store, given):
        if series := StoredSeries(store).find(name):
            own = map(store.test, (entry.name for entry in series.tests))
            if not (graded := [t for t in own if not t.imported and store.graded(t)]):
                raise Conflict(
                    f"Series {series.name!r} has no graded test that qbank drew.", field="revise"
                )
            tests |= {test.name: test for test in graded}
            titles.append(series.name)
            continue
        test = store.test(name)
        if test.imported:
            raise Conflict(
                f"Test {test.name!r} came from a key alone, so it has no questions to draw afresh. "
                f"Give {mention('revise')} a test made by `qbank generate`.",
                field="revise",
            )
        if not store.graded(test):
            raise Conflict(
                f"Test {test.name!r} has no graded answers. Run `qbank grade` first.",
                field="revise",
            )
        tests[test.name] = test
        titles.append(test.name)
    if not tests:
        raise Conflict(f"Give {mention('revise')} a test or a series.", field="revise")
    only = tests.get(titles[0]) if len(titles) == 1 else None
    named = ", ".join(titles) if len(titles) <= 3 else f"{len(tests)} tests"
    return list(tests.values()), only.cover.title if only else named


def _outcomes(store: Store, test: StoredTest) -> Iterator[tuple[Candidate, list[Missed], set[str]]]:
    """Yield each graded candidate, the questions they missed, and the templates they got right."""
    scores = scored_class(store, test)
    lost = np.isin(scores.outcomes, _MISSED) & scores.counted
    right = np.isin(scores.outcomes, _RIGHT)
    column = {label: at for at, label in enumerate(scores.labels)}
    questions = [
        [(_how_to_draw_again(q), [column[p.item.label] for p in q.parts]) for q in paper.questions]
        for paper in store.papers(test, scores.papers)
    ]
    paper_of, names = paper_numbers(scores), scores.responses.names
    roster = {candidate.roll: candidate for candidate in test.roster}
    for at in np.flatnonzero(scores.graded).tolist():
        roll, own = scores.responses.rolls[at], questions[paper_of[at]]
        wrong, correct = lost[at].tolist(), right[at].tolist()
        candidate = replace(roster.get(roll, Candidate(roll)), name=names[at] if names else "")
        yield (
            candidate,
            [again for again, parts in own if any(wrong[part] for part in parts)],
            {again.template for again, parts in own if all(correct[part] for part in parts)},
        )


def _shared_series(store: Store, tests: Sequence[StoredTest]) -> Series | None:
    found = {StoredSeries(store).of_test(test.name) for test in tests}
    return found.pop() if len(found) == 1 else None


def to_revise(
    store: Store, tests: Sequence[StoredTest], rolls: Collection[str] | None = None
) -> tuple[list[Revision], list[str]]:
    """Return every candidate who has a question wrong, partly right or blank, and some notes.

    Over several tests, a template that was got right later is left out, as is anyone who has left.
    """
    several = len(tests) > 1
    series = _shared_series(store, tests)
    finder = MemberFinder(series.members if series else ())
    people: dict[str, Candidate] = {}
    pending: dict[str, dict[str, Missed]] = {}
    for test in tests:
        for candidate, missed, mastered in _outcomes(store, test):
            if (member := finder.find(candidate.roll)) and member.left:
                continue
            key = roll_identity(candidate.roll) if several else candidate.roll
            if member:
                key, candidate = f" {member.roll}", member.as_candidate()
            if rolls is not None and candidate.roll not in rolls:
                continue
            first = people.setdefault(key, candidate)
            if not series and names_differ(first.name, candidate.name):
                raise Conflict(
                    f"Roll {short(candidate.roll)} is {short(candidate.name)} in {test.name!r} and "
                    f"{short(first.name)} in an earlier test. Revise those tests one at a time.",
                    field="revise",
                )
            settled = mastered.union(again.template for again in missed)
            earlier = {t: again for t, again in pending.get(key, {}).items() if t not in settled}
            pending[key] = earlier | {again.template: again for again in missed}
    revisions, cut = [], 0
    for key, own in pending.items():
        missed = list(own.values())
        if several:  # The tests' sections need not agree.
            cut += len(missed) > MAX_QUESTIONS_FROM_SEVERAL
            missed = [replace(again, section="") for again in missed[-MAX_QUESTIONS_FROM_SEVERAL:]]
        if missed:
            revisions.append(Revision(people[key], tuple(missed)))
    if not revisions:
        where = "those tests" if several else repr(tests[0].name)
        raise Conflict(
            f"No candidate got anything wrong in {where}: nothing to revise.", field="revise"
        )
    note = f"{cut:,} of the papers hold only the latest {MAX_QUESTIONS_FROM_SEVERAL} mistakes."
    return revisions, [note] * bool(cut)
