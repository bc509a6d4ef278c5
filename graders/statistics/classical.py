"""Classical item analysis of answers, each scored from 0 (wrong) to 1 (right).

`credit` and `asked` have a row for each candidate and a column for each item. A figure that the
data do not define is None, never nan.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from graders.scoring.responses import Flags

Floats = NDArray[np.float64]
Credit = Floats | Flags

GROUP = 0.27  # Kelley's share for the upper and the lower group
_NOISE = 1e-9


@dataclass(frozen=True)
class ItemFigures:
    """One question's statistics. `facility` is the mean credit of those who were asked."""

    candidates: int
    facility: float | None
    point_biserial: float | None
    discrimination: float | None
    alpha_without: float | None


@dataclass(frozen=True)
class Classical:
    """The statistics of each question, and Cronbach's alpha for the test."""

    items: tuple[ItemFigures, ...]
    alpha: float | None


def correlation(x: Floats | Flags, y: Floats) -> float | None:
    """Return Pearson's correlation, or None if either series does not vary."""
    if len(x) < 2:
        return None
    dx, dy = x - x.mean(), y - y.mean()
    xx, yy = float((dx * dx).sum()), float((dy * dy).sum())
    if min(xx, yy) < _NOISE:
        return None
    return max(-1.0, min(1.0, float((dx * dy).sum()) / math.sqrt(xx * yy)))


def upper_group(score: Floats) -> Floats:
    """Each candidate's weight in the top 27 %. Those tied at its edge share the places left,
    so that the order of the rows does not matter."""
    if not len(score):
        return score
    places = max(round(GROUP * len(score)), 1)
    edge = np.partition(score, -places)[-places]
    above, tied = score > edge, score == edge
    weights: Floats = above + tied * ((places - above.sum()) / tied.sum())
    return weights


def _alpha(squares: float, totals: float, counts: Floats) -> float | None:
    """k·c / (v + (k − 1)·c), from the mean item variance v and the mean covariance c.

    This is Cronbach's alpha where everyone is asked everything, and is still defined where not.
    `squares` sums the squared deviations of single answers, and `totals` those of candidates.
    """
    answers, pairs = float(counts.sum()), float((counts * (counts - 1)).sum())
    if not pairs:
        return None
    length = answers / np.count_nonzero(counts)
    covariance = (totals - squares) / pairs
    spread = squares / answers + (length - 1) * covariance
    return float(length * covariance / spread) if spread > _NOISE else None


def _weighted_mean(values: Credit, weights: Floats) -> float | None:
    """Return the weighted mean, or None if the weights add to zero."""
    total = float(weights.sum())
    return float((values * weights).sum()) / total if total else None


def rest_share(total: Floats, count: Floats, credit: Credit) -> Floats:
    """Return each candidate's mean credit on all the items but this one."""
    share: Floats = (total - credit) / np.maximum(count - 1, 1)
    return share


def classical(credit: Credit, asked: Flags) -> Classical:
    """Return each item's facility, correlation and discrimination, and the test's alpha."""
    total, count = credit.sum(axis=1, dtype=float), asked.sum(axis=1, dtype=float)
    takers = asked.sum(axis=0)
    facility = credit.sum(axis=0) / np.maximum(takers, 1)
    deviation = total.copy()
    for at, share in enumerate(facility):
        deviation -= share * asked[:, at]
    mean_square = facility if credit.dtype == bool else (credit**2).sum(0) / np.maximum(takers, 1)
    own_squares = takers * (mean_square - facility**2)
    squares, totals = float(own_squares.sum()), float((deviation**2).sum())

    upper, lower, sat = np.zeros(len(total)), np.zeros(len(total)), count > 0
    standing = total[sat] / count[sat]
    upper[sat], lower[sat] = upper_group(standing), upper_group(-standing)

    items = []
    for at, size in enumerate(takers.tolist()):
        if not size:
            items.append(ItemFigures(0, None, None, None, None))
            continue
        who = slice(None) if size == len(total) else asked[:, at]
        own = credit[who, at]
        high, low = _weighted_mean(own, upper[who]), _weighted_mean(own, lower[who])
        shared = float(((own - facility[at]) * deviation[who]).sum())
        items.append(
            ItemFigures(
                size,
                float(facility[at]),
                correlation(own, rest_share(total[who], count[who], own)),
                None if high is None or low is None or size < 2 else high - low,
                _alpha(
                    squares - own_squares[at],
                    totals - 2 * shared + own_squares[at],
                    count - asked[:, at],
                ),
            )
        )
    return Classical(tuple(items), _alpha(squares, totals, count))
