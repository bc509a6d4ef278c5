"""A test's questions, each with the outcome and the Bloom level that its course gives it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import groupby

from generators.course import Course, default_bloom_level, question_place
from graders.items import Item
from qbank.jobs.topics import topic_of

_MOST_NUMBERS_LISTED = 12


@dataclass(frozen=True)
class MappedQuestion:
    """`number` is "4" or "1a", or "B:4" where each set's questions are mapped on their own."""

    number: str
    topic: str
    marks: Fraction
    outcome: str
    bloom: int


def _whole_label(steps: Sequence[Item]) -> str:
    """Return the narrowest label that holds all the steps of one problem."""
    labels = reversed((*steps[0].within, steps[0].label))
    return next((n for n in labels if all(s.belongs_to(n) for s in steps)), steps[0].label)


def mapped_questions(
    course: Course | None, papers: Mapping[str, Sequence[Item]]
) -> list[MappedQuestion]:
    """Return each question once, under its number in the first set that has it."""
    found: dict[str, MappedQuestion] = {}
    for at, (name, items) in enumerate(papers.items()):
        for place, run in groupby(items, partial(question_place, name)):
            if place in found:
                continue
            steps = list(run)
            by_set = at > 0 or (len(papers) > 1 and not steps[0].template)
            found[place] = MappedQuestion(
                f"{name}:" * by_set + _whole_label(steps),
                topic_of(steps[0]) or steps[0].section,
                sum((step.marks for step in steps), Fraction(0)),
                course.outcome_of(name, steps[0]) if course else "",
                course.bloom_level_of(name, steps) if course else default_bloom_level(steps),
            )
    return list(found.values())


def note_unmapped(name: str, questions: Sequence[MappedQuestion]) -> tuple[str, ...]:
    """Return a note that lists the questions of test `name` that assess no outcome, if any."""
    numbers = [question.number for question in questions if not question.outcome]
    if not numbers:
        return ()
    listed = ", ".join(numbers[:_MOST_NUMBERS_LISTED])
    listed += " and more" * (len(numbers) > _MOST_NUMBERS_LISTED)
    return (f"In {name}, these questions assess no outcome and count towards none: {listed}.",)
