"""The GATE score of marks out of 100, from a year's published figures or from a class."""

import math
from dataclasses import dataclass

import numpy as np

from graders.statistics.classical import Floats

_TOP = 10


@dataclass(frozen=True)
class GateScale:
    """`qualifying` marks score 350, and `top` marks 900. Unless `given`, they are the class's."""

    qualifying: float
    top: float
    given: bool = False

    def score(self, marks: float) -> int:
        """Return the GATE score, from 0 to 1000, for marks out of 100."""
        score = 350 + 550 * (marks - self.qualifying) / (self.top - self.qualifying)
        return math.floor(max(0, min(1000, score)) + 0.5)


def gate_scale(marks: Floats) -> GateScale | None:
    """Return the GATE scale that a class's marks define.

    None for fewer than ten candidates, or where the best do not pass the qualifying mark.
    """
    if len(marks) < _TOP:
        return None
    qualifying = max(25.0, min(40.0, float(marks.mean() + marks.std(ddof=1))))
    top = float(np.sort(marks)[-max(_TOP, math.ceil(len(marks) / 1000)) :].mean())
    return GateScale(qualifying, top) if top > qualifying else None
