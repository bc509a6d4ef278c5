from fractions import Fraction

import numpy as np
import pytest

from graders.items import Item
from graders.keys import PointsKey
from graders.statistics import analyse, template_tallies
from tests.graders.marking.hall import score


def test_written_questions_are_analysed_by_their_share_of_the_marks():
    most = np.array([10, 4, 5])
    marks = np.array([[6, 1, 2], [5, 2, 2.5], [10, 4, 4], [0, 1, 1], [8.5, 3, 5]])
    paper = [
        Item(str(n), "WRITTEN", PointsKey(()), Fraction(int(full)), template=f"a.b.t{n}")
        for n, full in enumerate(most, 1)
    ]
    examiner = [{str(n): f"{mark:g}" for n, mark in enumerate(row, 1)} for row in marks]
    scores = score(paper, [["text"] * 3] * 5, examiner=examiner)
    found, shares = analyse(scores), marks / most
    assert [item.figures.facility for item in found.items] == pytest.approx([0.59, 0.55, 0.58])
    assert found.alpha == pytest.approx(1.5 * (1 - shares.var(0).sum() / shares.sum(1).var()))
    rest = shares[:, 1:].sum(1)
    first = found.items[0].figures
    assert first.point_biserial == pytest.approx(np.corrcoef(shares[:, 0], rest)[0, 1])
    assert first.alpha_without == pytest.approx(2 * (1 - shares[:, 1:].var(0).sum() / rest.var()))
    assert template_tallies(scores)["a.b.t1"] == (3, 5)
