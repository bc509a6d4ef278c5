"""Rasch difficulties by marginal maximum likelihood.

P(right) = 1 / (1 + exp(difficulty − ability)), with ability normal about 0 and its variance free.
"""

from dataclasses import dataclass

import numpy as np

from graders.scoring.responses import Flags
from graders.statistics.classical import Floats

# An even grid, since a long test pins an ability down more finely than Gauss-Hermite nodes lie.
_NODES = np.linspace(-6, 6, 161)
_LOG_WEIGHTS = -(_NODES**2) / 2 - np.log(np.exp(-(_NODES**2) / 2).sum())
_WIDEST = 6.0  # answers in a perfect staircase drive the spread of ability to infinity


@dataclass(frozen=True)
class Rasch:
    """A fitted Rasch model. An item that everyone or no one has right has no difficulty."""

    difficulties: tuple[float | None, ...]
    variance: float
    log_likelihood: float


def _group_candidates(right: Flags, asked: Flags) -> tuple[Floats, Floats, Floats]:
    """Return the items, score and size of each group with the same items and score.

    Fitting groups costs no more for a million candidates than for a thousand.
    """
    score = right.sum(axis=1)
    keys = score
    if not asked.all():
        packed = np.ascontiguousarray(np.packbits(asked, axis=1))
        form = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_inverse=True)[1]
        keys = form * (asked.shape[1] + 1) + score
    _, first, size = np.unique(keys, return_index=True, return_counts=True)
    return asked[first].astype(float), score[first].astype(float), size.astype(float)


def rasch(right: Flags, asked: Flags) -> Rasch | None:
    """Fit the Rasch model. Return None if there is no finite estimate, as in a tiny class."""
    from scipy.optimize import minimize
    from scipy.special import expit, logsumexp

    hits, takers = right.sum(axis=0), asked.sum(axis=0)
    usable = (hits > 0) & (hits < takers)
    if usable.sum() < 2:
        return None
    hits, takers = hits[usable], takers[usable]
    items, score, size = _group_candidates(right[:, usable], asked[:, usable])
    candidates = len(right)

    def cost(point: Floats) -> tuple[float, Floats]:
        difficulty, ability = point[:-1], point[-1] * _NODES
        logit = ability - difficulty[:, None]
        joint = np.outer(score, ability) - items @ np.logaddexp(0, logit) + _LOG_WEIGHTS
        marginal = logsumexp(joint, axis=1)
        posterior = np.exp(joint - marginal[:, None]) * size[:, None]
        expected = (items.T @ posterior) * expit(logit)
        by_spread = (score @ posterior - expected.sum(axis=0)) @ _NODES
        slope = np.append(expected.sum(axis=1) - hits, by_spread)
        return -float(size @ marginal - hits @ difficulty) / candidates, -slope / candidates

    # The likelihood is even in the spread, so a bound at 0 would be a false resting place.
    fit = minimize(
        cost,
        np.append(np.log((takers - hits) / hits), 1.0),
        jac=True,
        method="L-BFGS-B",
        bounds=[(None, None)] * len(hits) + [(-_WIDEST, _WIDEST)],
        options={"ftol": 1e-14, "gtol": 1e-8, "maxiter": 1000},
    )
    if abs(fit.x[-1]) >= _WIDEST or not np.abs(fit.jac).max() < 1e-4:
        return None
    found = iter(fit.x[:-1].tolist())
    difficulties = tuple(next(found) if used else None for used in usable)
    return Rasch(difficulties, float(fit.x[-1] ** 2), -float(fit.fun) * candidates)
