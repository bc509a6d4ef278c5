"""Figures as a page shows them: true minus signs, and a dash for one that is not defined."""

from decimal import Decimal
from fractions import Fraction

from graders.items import Item
from graders.keys import NumberKey, rounded, spell, to_decimal
from graders.marking import two_decimals

NONE = "–"


def number(value: float | Fraction | None, decimals: int = 2) -> str:
    if value is None:
        return NONE
    return f"{rounded(to_decimal(float(value)), decimals):f}".replace("-", "−")


def percent(share: float | None) -> str:
    """Return a share as a whole percentage, or the mark for no value."""
    return NONE if share is None else f"{number(100 * share, 0)}\u202f%"


def marks(value: Fraction) -> str:
    return two_decimals(value).replace("-", "−")


def percentile(rank: int, size: int) -> str:
    """Return the percentage who score the same or less, exactly as results.csv has it."""
    return two_decimals(Fraction(100 * (size + 1 - rank), size))


def key_of(item: Item) -> str:
    if not isinstance(item.key, NumberKey):
        return spell(item.key).replace("MTA", "marks to all")
    unit = item.unit.replace("Δ", "")
    ends: list[tuple[Decimal, Decimal]] = [(r.low, r.high) for r in item.key.ranges]
    ranges = " or ".join(f"{a:f}" if a == b else f"{a:f} to {b:f}" for a, b in ends)
    return ranges.replace("-", "−") + (f"\u00a0{unit}" if unit and unit != "°" else unit)
