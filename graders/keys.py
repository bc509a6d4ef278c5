"""The kinds of key, how wide a numerical one is, and how each is spelled."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

LETTERS = "ABCDEF"

_WIDE = Context(prec=400)  # holds any float to any number of decimals that is asked


@dataclass(frozen=True)
class OptionKey:
    """Each entry is one full answer, its letters in order: ("B", "C") is B OR C, ("AC",) A;C."""

    accepted: tuple[str, ...]


@dataclass(frozen=True)
class Range:
    """Both ends are included."""

    low: Decimal
    high: Decimal


@dataclass(frozen=True)
class NumberKey:
    """Ranges in the unit asked. A direction has a `period`, after which answers repeat."""

    ranges: tuple[Range, ...]
    period: Decimal | None = None

    def holds(self, value: Decimal) -> bool:
        """Return whether the key accepts a value in the unit asked."""
        if self.period is None:
            if len(self.ranges) == 1:  # nearly always, and three times as quick
                return self.ranges[0].low <= value <= self.ranges[0].high
            return any(r.low <= value <= r.high for r in self.ranges)
        period, turned = Fraction(self.period), Fraction(value)
        return any((turned - Fraction(r.low)) % period <= r.high - r.low for r in self.ranges)


@dataclass(frozen=True)
class MarksToAll:
    """Everyone earns the marks, with a blank too."""


@dataclass(frozen=True)
class Point:
    """A marking point. A typed answer makes it by holding one spelling from each of `terms`."""

    text: str
    terms: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class PointGroup:
    """Any `take` of `points`, for `each` marks apiece. Only an examiner can mark a sketch."""

    heading: str
    points: tuple[Point, ...]
    take: int
    each: Fraction
    sketch: bool = False


@dataclass(frozen=True)
class PointsKey:
    groups: tuple[PointGroup, ...]


Key = OptionKey | NumberKey | MarksToAll | PointsKey


@lru_cache(maxsize=256)  # One question converts the same few numbers many times.
def to_decimal(value: float) -> Decimal:
    """Return a float as a decimal without its binary noise: 0.1 + 0.2 is 0.3."""
    return Decimal(f"{value + 0.0:.12g}")  # adding zero turns -0 into 0


@lru_cache(maxsize=64)
def last_digit(decimals: int) -> Decimal:
    """Return the size of the last digit of a number with this many decimals: 0.01 for two."""
    return Decimal(1).scaleb(-decimals)


def rounded(value: Decimal, decimals: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """Return the value rounded to this many decimals, never as a negative zero."""
    result = value.quantize(last_digit(decimals), rounding, _WIDE)
    return result if result else abs(result)  # never -0.00


@dataclass(frozen=True)
class Tolerance:
    """The half-width of a key: a share of the value plus an amount in the unit asked."""

    decimals: int
    relative: Decimal = Decimal(0)
    absolute: Decimal = Decimal(0)
    period: Decimal | None = None

    @property
    def exact(self) -> bool:
        """Whether only the value itself is accepted."""
        return not (self.relative or self.absolute)

    def around(self, value: float) -> NumberKey:
        """Return the key for `value`, widened outward to the decimals asked."""
        turn = self.period
        centre = to_decimal(value)
        if turn is not None:
            centre = to_decimal(float(Fraction(centre) % Fraction(turn)))
        if self.exact:
            return NumberKey((Range(centre, centre),), turn)
        half = abs(centre) * self.relative + self.absolute
        low, high = centre - half, centre + half
        if turn is None or 0 <= low <= high <= turn:
            return NumberKey((self._outward(low, high),), turn)
        # Printed as two ranges, so that the key reads right without the rule of wrapping.
        low, high = (low + turn, high) if low < 0 else (low, high - turn)
        return NumberKey((self._outward(Decimal(0), high), self._outward(low, turn)), turn)

    def _outward(self, low: Decimal, high: Decimal) -> Range:
        """Return the range with its ends rounded outward to the decimals asked."""
        return Range(
            rounded(low, self.decimals, ROUND_FLOOR), rounded(high, self.decimals, ROUND_CEILING)
        )


def spell(key: Key) -> str:
    """Return a key as GATE spells it: B, A;C, 1.2 to 1.4, B OR C, MTA; "" for marking points."""
    match key:
        case OptionKey(accepted):
            return " OR ".join(";".join(letters) for letters in accepted)
        case NumberKey(ranges):
            return " OR ".join(f"{r.low:f} to {r.high:f}" for r in ranges)
        case MarksToAll():
            return "MTA"
        case PointsKey():
            return ""
