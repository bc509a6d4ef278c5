"""A long question's marks, shared among its parts when a blueprint sets the total."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.papers.blueprint import BY_STEPS, load_pattern, pattern_names
from generators.papers.slots import slots_of
from generators.question import Part
from generators.questions.long import scheme_steps
from generators.questions.marks import marks_for_points, split_marks
from generators.templates.bank import load_bank
from generators.templates.schema import PointGroupFields
from generators.templates.steps import WrittenStep
from graders.items import Item
from graders.keys import Point, PointGroup, PointsKey
from qbank.export.answers import describe_answer


@pytest.mark.parametrize(
    ("total", "weights", "marks"),
    [
        (8, [1.5, 0.25, 6.25], [1.5, 0.25, 6.25]),  # the template's own total keeps its own steps
        (20, [2, 1, 4], [6, 3, 11]),  # 5.71, 2.86 and 11.43
        (4, [1, 1, 6], [0.5, 0.5, 3]),
        (1, [1, 1, 2], [0.25, 0.25, 0.5]),
    ],
)
def test_marks_are_shared_in_the_coarsest_fair_step(total, weights, marks):
    assert split_marks(Fraction(total), list(map(Fraction, weights))) == marks


@given(st.integers(1, 160), st.lists(st.integers(1, 24), min_size=1, max_size=12))
def test_every_part_has_marks_and_they_add_up(quarters, weights):
    marks = split_marks(Fraction(quarters, 4), [Fraction(each, 4) for each in weights])
    assert sum(marks) == Fraction(quarters, 4)
    assert min(marks) > 0


@pytest.mark.parametrize(
    ("total", "groups", "shared"),
    [
        (12, [(3, None)], [(3, 4)]),
        (10, [(3, None)], [(2, 3), (1, 4)]),  # not 3.33 each
        (20, [(7, None)], [(1, 2), (6, 3)]),  # not 2.86 each
        (20, [(5, 3), (3, None)], [(5, 3.5), (2, 3), (1, 3.5)]),  # any 3 of 5 stay equal
    ],
)
def test_marking_points_carry_marks_that_an_examiner_would_write(total, groups, shared):
    fields = [PointGroupFields(of=list("abcdefg"[:size]), take=take) for size, take in groups]
    made = list(marks_for_points(fields, Fraction(total)))
    assert [(len(group.of), each) for group, each in made] == shared
    assert [p for group, _ in made for p in group.of] == [p for group in fields for p in group.of]


def marks_in_scheme(template, total):
    if template.fields.points:
        return [each for _, each in marks_for_points(template.fields.points, total)]
    steps = scheme_steps(template)
    marks = split_marks(total, [step.marks for step in steps])
    written = [pair for pair in zip(steps, marks, strict=True) if isinstance(pair[0], WrittenStep)]
    return marks + [each for step, own in written for _, each in marks_for_points(step.points, own)]


def test_no_pattern_gives_a_step_or_point_marks_finer_than_a_quarter():
    bank = load_bank()
    slots = (slot for name in pattern_names() for slot in slots_of(load_pattern(name)))
    for slot in {s.marks: s for s in slots if set(s.forms.of) == set(BY_STEPS)}.values():
        for entry in bank.entries.values():
            if slot.forms_for(entry) and slot.divides_evenly(entry):
                marks = marks_in_scheme(bank.template(entry.id), slot.marks)
                assert not any(each * 4 % 1 for each in marks), (entry.id, slot.marks)


def test_marks_that_do_not_divide_are_printed_as_a_total():
    group = PointGroup("", tuple(map(Point, "abcd")), 3, Fraction(10, 3))
    part = Part("", Item("1", "WRITTEN", PointsKey((group,)), Fraction(10)))
    (points,) = describe_answer(part).marking_points
    assert points.rule == "any 3 of these, 10 marks in all, shared equally"
