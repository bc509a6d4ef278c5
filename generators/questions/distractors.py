"""Four numbers to choose from: the key, and three wrong ones that come from named slips.

The key's rank by size is drawn among those that the slips can fill. A number with no mistake behind
it, a filler, is used where the slips run out, and now and then so that no rank is ever impossible.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from random import Random

from generators.templates.asks import Ask
from generators.templates.givens import Refused
from generators.templates.index_entry import OPTIONS
from graders.keys import NumberKey, Tolerance, last_digit, rounded, to_decimal

APART = Decimal("0.05")
_FARTHEST = 150  # times the key: a slip further off than this would tempt nobody
_FILLER_TRIES = 12
FILLER_ODDS = 0.002  # Each filler that a rank needs makes that rank this much less likely.
# Slips on both sides of the key favour the middle ranks. These odds even that out over the bank.
_RANK_ODDS = (4.5, 1.0, 1.0, 4.5)


class TooFewSlips(Exception):
    """With these numbers, fewer than three of the ask's slips can be offered together."""


@dataclass(frozen=True)
class _Field:
    """Where options may lie, and the grid that makes a filler as round as the key."""

    answer: Decimal
    key: NumberKey
    tolerance: Tolerance
    low: Decimal | None
    high: Decimal | None

    def admits(self, number: Decimal, others: Sequence[Decimal]) -> bool:
        if self.key.holds(number) or number in others:
            return False
        if self.high and number >= self.high:  # a slip may cross zero, though no filler does
            return False
        return self.tolerance.exact or all(
            abs(number - other) >= APART * max(abs(number), abs(other)) for other in others
        )

    @property
    def grid(self) -> Decimal:
        finest = last_digit(self.tolerance.decimals)
        steps = (finest.scaleb(power) * digit for power in range(9) for digit in (1, 5))
        return max(
            (step for step in steps if 6 * step <= abs(self.answer) and not self.answer % step),
            default=finest,
        )

    def fillers(self, side: int, start: Decimal, rng: Random) -> Iterator[Decimal]:
        """Yield numbers on one side of the key: first beyond `start`, then wherever they fit."""
        grid, edge = self.grid, self.high if side > 0 else self.low
        for attempt in range(_FILLER_TRIES):
            origin = start if attempt < _FILLER_TRIES // 2 else self.answer
            size = max(abs(origin), 12 * self.tolerance.absolute, grid)
            gap = float(size) * rng.uniform(0.1, 0.45)
            if side * origin < 0:
                gap /= 1 + gap / float(size)  # the same ratio towards zero as away from it
            if self.tolerance.period:
                gap = rng.uniform(15, 60)
            if edge is not None and gap >= abs(edge - origin):
                gap = float(abs(edge - origin)) * rng.uniform(0.25, 0.95)
            steps = max(round(gap / float(grid)), 1 + attempt // 4)
            number = (rounded(origin / grid, 0) + side * steps) * grid
            if side * (number - self.answer) > 0 and (edge is None or side * (edge - number) > 0):
                yield rounded(number, self.tolerance.decimals)

    def fillers_near_bound(self, side: int, count: int, rng: Random) -> Iterator[Decimal]:
        """Yield up to `count` numbers that share out the room between the key and a near bound."""
        grid, edge, number = self.grid, self.high if side > 0 else self.low, self.answer
        if edge is None:
            return
        share = 0 if self.tolerance.exact else APART / (1 - APART)
        for left in range(count, 0, -1):
            least = ceil(max(share * abs(number), 2 * self.tolerance.absolute, grid) / grid)
            spare = float(abs(edge - number) / grid) / left - least
            number += side * grid * (least + int(max(spare, 0) * rng.uniform(0.2, 0.8)))
            if side * (edge - number) > 0:
                yield rounded(number, self.tolerance.decimals)


def _ceiling(ask: Ask, answer: Decimal, tolerance: Tolerance) -> Decimal | None:
    """Return what the answer plainly cannot reach: an efficiency of 100 %, a probability of 1."""
    most = ask.fields.within[1] if ask.fields.within else float("inf")
    if tolerance.period:
        return tolerance.period
    if ask.unit.text == "%" and answer < 100 and not 100 < most < float("inf"):
        return Decimal(100)
    for text, limit in (("", 1), ("°", 90), ("°", 180)):
        if ask.unit.text == text and most <= limit and answer < limit and not tolerance.exact:
            return Decimal(limit)
    return None


def _raw_and_printed(value: float, tolerance: Tolerance) -> tuple[Decimal, Decimal]:
    return to_decimal(value), rounded(to_decimal(value), tolerance.decimals)


def _fill_crowded_side(
    field: _Field, side: int, count: int, taken: list[Decimal], rng: Random
) -> bool:
    """Add `count` options between the key and a near bound to `taken`, if they fit."""
    wanted = len(taken) + count
    for number in field.fillers_near_bound(side, count, rng):
        if field.admits(number, taken):
            taken.append(number)
    return len(taken) == wanted


def _fill_side(
    field: _Field, side: int, count: int, slips: list[Decimal], taken: list[Decimal], rng: Random
) -> bool:
    """Add `count` options on one side of the key to `taken`, if there is room for them."""
    own: list[Decimal] = []
    for number in slips:
        if len(own) < count and side * (number - field.answer) > 0 and field.admits(number, taken):
            own.append(number)
            taken.append(number)
    while len(own) < count:
        # A filler starts from the key or the last filler. Beyond a far slip it would be absurd.
        start = own[-1] if own and own[-1] not in slips else field.answer
        filler = next((n for n in field.fillers(side, start, rng) if field.admits(n, taken)), None)
        if filler is None:
            del taken[len(taken) - len(own) :]
            return _fill_crowded_side(field, side, count, taken, rng)
        own.append(filler)
        taken.append(filler)
    return True


def _ranks_to_try(field: _Field, slips: list[Decimal], rng: Random) -> tuple[list[int], int]:
    """Return the key's ranks in a random order that favours those with few fillers, and the
    fewest fillers that any rank needs."""
    taken = [field.answer]
    for number in slips:
        if field.admits(number, taken):
            taken.append(number)
    below, above = (sum(side * (n - field.answer) > 0 for n in taken) for side in (-1, 1))
    fillers = [max(rank - below, 0) + max(OPTIONS - 1 - rank - above, 0) for rank in range(OPTIONS)]
    # Where every rank is free of fillers, or none is, the slips favour no rank that needs evening.
    rank_odds = _RANK_ODDS if any(fillers) and not all(fillers) else (1.0,) * OPTIONS
    odds = [rank_odds[rank] * FILLER_ODDS ** fillers[rank] for rank in range(OPTIONS)]
    return sorted(range(OPTIONS), key=lambda rank: rng.expovariate(odds[rank])), min(fillers)


def numeric_options(
    ask: Ask,
    number: float,
    key: NumberKey,
    slips: Mapping[str, float],
    bounds: Sequence[float],
    rng: Random,
    named_only: bool = False,
) -> list[tuple[Decimal, str]]:
    """Return four rising numbers, each with "key", a slip's name, or "" for a filler."""
    tolerance = ask.tolerance(number)
    answer = rounded(to_decimal(number), tolerance.decimals)
    low = Decimal(0) if answer > 0 or tolerance.period else None
    if tolerance.exact and 0 < answer <= 3 and not ask.unit.text:
        low = Decimal(-1)  # a small count may have 0 beside it
    high = Decimal(0) if answer < 0 else _ceiling(ask, answer, tolerance)
    if bounds:
        low, high = map(to_decimal, bounds)
        if not low < answer < high:
            raise Refused(f"ask.{ask.name}.options_between: the answer is not between them")
        slips = {
            name: value
            for name, value in slips.items()
            if all(low < n < high for n in _raw_and_printed(value, tolerance))
        }
    names: dict[Decimal, str] = {}
    for name, value in slips.items():
        printed = rounded(to_decimal(value), tolerance.decimals)
        coarse = tolerance.relative and value and abs(printed).scaleb(tolerance.decimals) < 10
        if tolerance.exact and not ask.fields.round:  # Printed as 3, a slip of 2.5 fits no reason.
            coarse = abs(printed - to_decimal(value)) > APART * abs(printed)
        if not coarse and (not answer or abs(printed) <= _FARTHEST * abs(answer)):
            names.setdefault(printed, name)
    field = _Field(answer, key, tolerance, low, high)
    order = rng.sample(list(names), len(names))
    ranks, fillers_needed = _ranks_to_try(field, order, rng)
    if named_only and fillers_needed and len(ask.slips) >= OPTIONS - 1:
        raise TooFewSlips
    for rank in ranks:
        taken = [answer]
        if _fill_side(field, -1, rank, order, taken, rng) and _fill_side(
            field, 1, OPTIONS - 1 - rank, order, taken, rng
        ):
            return [(n, "key" if n == answer else names.get(n, "")) for n in sorted(taken)]
    raise Refused(f"ask.{ask.name}: no room for four options that lie apart")
