"""Who gains and who loses when a key or a sheet changes."""

from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import numpy as np

from graders.scoring import Scores
from qbank.store import Amendment


class Moved(NamedTuple):
    """A candidate whose total changed. The marks are exact."""

    roll: str
    name: str
    before: Fraction
    after: Fraction


@dataclass(frozen=True)
class Amended:
    """`amendment` is None where the key was already as asked. `candidates` were regraded."""

    name: str
    amendment: Amendment | None
    candidates: int = 0
    gained: tuple[Moved, ...] = ()
    lost: tuple[Moved, ...] = ()
    to_review: int = 0
    notes: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()


def gains_and_losses(before: Scores, after: Scores) -> tuple[tuple[Moved, ...], tuple[Moved, ...]]:
    """Return who gained and who lost between two scorings of the same responses."""
    # The two denominators may differ, so each distinct pair of totals is compared exactly.
    was, was_at = np.unique(before.total, return_inverse=True)
    now, now_at = np.unique(after.total, return_inverse=True)
    old, new = list(map(before.exact, was)), list(map(after.exact, now))
    order = {total: at for at, total in enumerate(sorted({*old, *new}))}
    places = [np.array([order[total] for total in totals], np.intp) for totals in (old, new)]
    rise = places[1][now_at] - places[0][was_at]
    rolls, names = after.responses.rolls, after.responses.names or [""] * len(rise)

    def list_moves(who: np.ndarray) -> tuple[Moved, ...]:
        moves = zip(who.tolist(), was_at[who].tolist(), now_at[who].tolist(), strict=True)
        return tuple(Moved(rolls[at], names[at], old[i], new[j]) for at, i, j in moves)

    return list_moves(np.flatnonzero(rise > 0)), list_moves(np.flatnonzero(rise < 0))
