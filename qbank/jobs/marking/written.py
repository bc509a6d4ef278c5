"""Long and written answers, a problem at a time, for an examiner to mark beside its scheme."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from generators.question import Part, Question
from graders.errors import NotFound
from graders.marking.mark import Outcome
from graders.tables.headings import short
from qbank.export.tables.set_table import problem_labels
from qbank.jobs.marking.results import (
    CandidateResult,
    describe_candidate,
    read_totals,
    score_candidates,
)
from qbank.workspace import Workspace


@dataclass(frozen=True)
class Problem:
    """One long or written problem of a set. `steps` are the parts of its marking scheme.

    `rolls` are all who were given it, and `waiting` those with a typed answer still to be marked.
    """

    set: str
    label: str
    question: Question
    steps: tuple[Part, ...]
    rolls: tuple[str, ...]
    waiting: tuple[str, ...]

    @property
    def marks(self) -> Fraction:
        return sum((step.item.marks for step in self.steps), Fraction(0))


class MarkBox(NamedTuple):
    """One mark to give. `given` is the examiner's, as typed, and `earned` is what counts now."""

    label: str
    most: Fraction
    typed: str
    given: str
    earned: Fraction
    suggested: bool
    note: str


class AnswerToMark(NamedTuple):
    roll: str
    name: str
    boxes: tuple[MarkBox, ...]


def count_to_mark(workspace: Workspace, name: str) -> Counter[str]:
    """Count the typed answers that wait for an examiner, by set."""
    totals = read_totals(workspace, name)
    sets = {row[0]: row[3] for row in totals.rows}
    return Counter(sets[entry.roll] for entry in totals.to_mark)


def list_problems(workspace: Workspace, name: str, set_name: str) -> list[Problem]:
    """Return the long and written problems of one set, in the order of the paper."""
    totals = read_totals(workspace, name)
    with workspace.open_store() as store:
        test = store.test(name)
        if set_name not in test.sets:
            raise NotFound(f'Test {test.name!r} has no set "{short(set_name)}".', field="set")
        paper = store.paper(test, set_name)
    rolls = tuple(row[0] for row in totals.rows if row[3] == set_name)
    unmarked = defaultdict(set)
    for entry in totals.to_mark:
        unmarked[entry.question].add(entry.roll)
    problems = []
    for label in problem_labels(paper.items, test.rules):
        own = [
            (q, part) for q in paper.questions for part in q.parts if part.item.belongs_to(label)
        ]
        steps = tuple(part for _, part in own)
        in_any_step = {roll for step in steps for roll in unmarked[step.item.label]}
        waiting = tuple(roll for roll in rolls if roll in in_any_step)
        problems.append(Problem(set_name, label, own[0][0], steps, rolls, waiting))
    return problems


def _boxes(problem: Problem, result: CandidateResult) -> tuple[MarkBox, ...]:
    """Return a box for each step, or one for the whole problem if it is marked from the script."""
    answers = [answer for answer in result.answers if answer.item.belongs_to(problem.label)]
    by_step = any(answer.typed or answer.item.label in result.examiner for answer in answers)
    given = result.examiner.get(problem.label, "")
    if not by_step or (given and len(answers) > 1):
        typed = "\n".join(f"{one.item.label}: {one.typed}" for one in answers if one.typed)
        earned = sum((answer.mark.marks for answer in answers), Fraction(0))
        return (MarkBox(problem.label, problem.marks, typed, given, earned, False, ""),)
    return tuple(
        MarkBox(
            one.item.label,
            one.item.marks,
            one.typed,
            result.examiner.get(one.item.label, ""),
            one.mark.marks,
            one.counted and one.mark.outcome is Outcome.SUGGESTED,  # An extra answer shows 0.
            one.mark.note,
        )
        for one in answers
    )


def read_answers(
    workspace: Workspace, name: str, problem: Problem, rolls: Sequence[str]
) -> list[AnswerToMark]:
    """Return what a few candidates wrote for `problem`, and the marks that it has or may get."""
    if not rolls:
        return []
    totals = read_totals(workspace, name)
    with workspace.open_store() as store:
        scores = score_candidates(store, store.test(name), rolls)
    results = (describe_candidate(scores, totals, roll) for roll in rolls)
    return [AnswerToMark(r.result.roll, r.result.name, _boxes(problem, r)) for r in results]


def has_problems(workspace: Workspace, name: str) -> bool:
    """Return whether a test has any long or written question."""
    with workspace.open_store() as store:
        test = store.test(name)
        return bool(problem_labels(store.items(test, test.sets[0]), test.rules))
