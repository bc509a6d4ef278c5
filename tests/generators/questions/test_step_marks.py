"""A long question's marks, shared among its parts when a blueprint sets the total."""

from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generators.questions.long import split_marks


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
