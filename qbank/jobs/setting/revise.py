"""What each candidate got wrong in a test, for `qbank generate --revise`."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from generators.question import Form, Question
from graders.candidates import Candidate
from graders.errors import QbankError
from graders.marking import Outcome
from graders.statistics.pooling import paper_numbers
from qbank.jobs.grading.scored import scored_class
from qbank.store import Store

# An unreadable or unmarked answer is not known to be wrong, and one that follows through is right.
_MISSED = (Outcome.WRONG, Outcome.PARTIAL, Outcome.BLANK, Outcome.NO_BUBBLE)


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
    candidate: Candidate
    missed: tuple[Missed, ...]


def _missed(question: Question) -> Missed:
    items = [part.item for part in question.parts]
    whole = question.form in ("long", "written")
    marks = sum((item.marks for item in items), Fraction(0)) if whole else items[0].marks
    ask = items[0].ask or None
    return Missed(question.template, question.form, ask, marks, items[0].negative, question.section)


def to_revise(store: Store, name: str) -> list[Revision]:
    """Every candidate who has a question wrong, partly right or blank, with those questions."""
    test = store.test(name)
    if test.imported:
        raise QbankError(
            f"Test {test.name!r} came from a key alone, so it has no questions to draw afresh. "
            "Give --revise a test made by `qbank generate`."
        )
    if not store.graded(test):
        raise QbankError(f"Test {test.name!r} has no graded answers. Run `qbank grade` first.")
    scores = scored_class(store, test)
    lost = np.isin(scores.outcomes, _MISSED) & scores.counted
    column = {label: at for at, label in enumerate(scores.labels)}
    questions = [
        [(_missed(q), [column[part.item.label] for part in q.parts]) for q in paper.questions]
        for paper in store.papers(test, scores.papers)
    ]
    paper_of, names = paper_numbers(scores), scores.responses.names
    emails = {candidate.roll: candidate.email for candidate in test.roster}
    revisions = []
    for at in np.flatnonzero(lost.any(axis=1)).tolist():
        roll, own = scores.responses.rolls[at], lost[at].tolist()
        candidate = Candidate(roll, "" if names is None else names[at], "", emails.get(roll, ""))
        missed = (again for again, parts in questions[paper_of[at]] if any(own[p] for p in parts))
        revisions.append(Revision(candidate, tuple(missed)))
    if not revisions:
        raise QbankError(f"No candidate got anything wrong in {test.name!r}: nothing to revise.")
    return revisions
