"""A value with its unit: how one is read from a template, and how it prints."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self

from graders.errors import QbankError
from graders.functions import MAX_LIST
from graders.items import Value
from graders.keys import rounded, to_decimal
from graders.units import NO_UNIT, Unit, convert, unit

NO_BREAK = "\u00a0"
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_POWER = re.compile(r"\^(-?[\d.]+)")
_QUANTITY = re.compile(
    r"([-+−]?(?:\d{1,20}\.?\d{0,20}|\.\d{1,20})(?:[eE][-+]?\d{1,2})?)(?:/([1-9]\d{0,9}))?"
    r"(?:\s+(\S.*)|([°%].*))?"
)


@dataclass(frozen=True)
class Kind:
    """What a name in a template holds. Text and verdicts have no unit at all.

    A formula's dimension is `inferred`, and then says nothing of angle: v / r may be in rad/s.
    `padded` pairs each value that its author wrote with trailing zeros with its decimals.
    """

    unit: Unit | None
    whole: bool = False
    inferred: bool = False
    padded: tuple[tuple[float, int], ...] = field(default=(), compare=False)


def figures_of(number: Decimal) -> int:
    return len(number.normalize().as_tuple().digits)


def _as_fraction(number: Decimal) -> Fraction | None:
    fraction = Fraction(number).limit_denominator(10_000)
    return fraction if to_decimal(float(fraction)) == number else None


def prints_exactly(number: Decimal) -> bool:
    return figures_of(number) <= 8 or _as_fraction(number) is not None


def with_unit(digits: str, shown: Unit, maths: bool = False) -> str:
    if not shown.text:
        return digits
    if shown.text == "rupees" and not maths:
        return f"−₹{digits[1:]}" if digits.startswith("−") else f"₹{digits}"
    if shown.text in ("°", "%"):
        return digits + ({"°": r"\text{°}", "%": r"\%"}[shown.text] if maths else shown.text)
    text = "days" if shown.text == "day" and digits.lstrip("−-") != "1" else shown.text
    if maths:
        words = _POWER.sub(r"}^{\1}\\text{", text.replace("%", r"\%"))
        return digits + rf"\,\text{{{words}}}".removesuffix(r"\text{}")
    return digits + NO_BREAK + text


def signed(number: Decimal) -> str:
    """Return the number's digits, with a true minus sign if it is negative."""
    return f"{number:f}".replace("-", "−")


@lru_cache(maxsize=1 << 15)  # The same few values are printed many times in a test.
def _format_digits(value: float, figures: int, given: bool, maths: bool) -> str:
    number = to_decimal(value).normalize()
    if given and figures_of(number) > 8 and (fraction := _as_fraction(number)):
        return str(fraction) if maths else str(fraction).replace("-", "−")
    size = number.adjusted()
    if figures_of(number) > (12 if given else max(6, figures)):
        decimals = figures - 1 - size
        number = rounded(number, decimals if size >= 6 else max(decimals, 0))
    if not number or -5 < size < 6 or (0 < size < 8 and figures_of(number) > 4):
        number = number + 0
        return f"{number:f}" if maths else signed(number)
    power = size - size % 3
    mantissa = number.scaleb(-power)
    if maths:
        return rf"{mantissa:f} \times 10^{{{power}}}"
    return f"{signed(mantissa)}{NO_BREAK}×{NO_BREAK}10{str(power).translate(_RAISED)}"


class Measure(float):
    """A float in SI units that prints in its own unit: f"{span}" is "250 mm".

    A value prints in full when it is short or a given, and otherwise to `figures` figures.
    Zeros fill it out to `decimals`, so that a given of 24.90 mm prints as it was written.
    """

    __slots__ = ("bare", "decimals", "figures", "given", "unit")
    unit: Unit
    figures: int
    given: bool
    bare: bool
    decimals: int

    def __new__(
        cls,
        value: float,
        shown: Unit,
        figures: int = 4,
        given: bool = False,
        bare: bool = False,
        decimals: int = 0,
    ) -> Self:
        self = super().__new__(cls, value)
        self.unit, self.figures, self.given, self.bare = shown, figures, given, bare
        self.decimals = decimals
        return self

    def to(self, name: str, figures: int | None = None) -> "Measure":
        """Return the same value, printed in another unit of its dimension."""
        return Measure(self, unit(name), figures or self.figures)

    @property
    def number(self) -> str:
        """The printed number without its unit."""
        return self._digits(False)

    def _digits(self, maths: bool) -> str:
        own = self.unit.from_si(self)
        own = round(own, 9) if self.unit.offset else own
        digits = _format_digits(own, self.figures, self.given, maths)
        if self.decimals and (plain := re.fullmatch(r"([-−]?\d+)\.?(\d*)", digits)):
            return f"{plain[1]}.{plain[2].ljust(self.decimals, '0')}"
        return digits

    def printed(self, maths: bool = False) -> str:
        """Return the value as it is printed, with its unit unless it is `bare`."""
        digits = self._digits(maths)
        return digits if self.bare else with_unit(digits, self.unit, maths)

    def __str__(self) -> str:
        return self.printed()

    def __format__(self, spec: str) -> str:
        return float(self).__format__(spec) if spec else self.printed()


def measured(value: Value, kind: Kind, given: bool = False, figures: int = 4) -> Any:
    """Return `value` with each of its numbers made a Measure."""
    if type(value) is float:
        decimals = dict(kind.padded).get(value, 0) if given and kind.padded else 0
        return Measure(value, kind.unit or NO_UNIT, figures, given or kind.whole, False, decimals)
    if isinstance(value, tuple):
        return tuple(measured(element, kind, given, figures) for element in value)
    if isinstance(value, bool | str):
        return value
    return Measure(value, kind.unit or NO_UNIT, figures, given or kind.whole)


def split_quantity(written: object) -> tuple[Decimal, str] | None:
    """Return the number and unit of "250 mm", "2/3" or "26°", or None if there is no number."""
    found = _QUANTITY.fullmatch(str(written).strip())
    if not found:
        return None
    return Decimal(found[1].replace("−", "-")) / int(found[2] or 1), found[3] or found[4] or ""


def read_value(written: Any, kind: Kind, *, unit_implied: bool = True) -> Value:
    """Convert a value as a template writes it to SI. A bare number is in the kind's own unit."""
    if isinstance(written, list | tuple):
        if len(written) > MAX_LIST:
            raise QbankError(f"a list holds at most {MAX_LIST} values. Shorten it.")
        return tuple(read_value(each, kind, unit_implied=unit_implied) for each in written)
    if isinstance(written, bool):
        return written
    if written is None or isinstance(written, dict):
        raise QbankError("a value is missing or misplaced. Write it like 250 mm.")
    if kind.unit is None:
        return str(written)
    parts = split_quantity(written)
    if parts is None:
        raise QbankError(f"'{str(written)[:40]}' is not a number. Write it like 250 mm.")
    number, name = parts
    typed = unit(name) if name or not unit_implied else kind.unit
    if typed.name == "°C" and kind.unit.name == "Δ°C":
        typed = kind.unit
    if typed.dimension == kind.unit.dimension or (
        kind.inferred and typed.dimension[:-1] == kind.unit.dimension[:-1]
    ):
        return typed.to_si(float(number))
    if (converted := convert(number, typed, kind.unit)) is None:
        needed = f"a unit such as {kind.unit.text}" if kind.unit.text else "no unit"
        raise QbankError(f"unit mismatch: '{written}' must have {needed}.")
    return kind.unit.to_si(float(converted))


def spelled(value: Value, kind: Kind) -> Any:
    """Return a value in full and in ASCII, for scripts: "250 mm", "1000 N*m", "26.038 degree"."""
    if isinstance(value, tuple):
        return [spelled(element, kind) for element in value]
    if isinstance(value, bool | str):
        return value
    shown = kind.unit or NO_UNIT
    number = Decimal(f"{shown.from_si(value):.14g}")
    return f"{number:f} {shown.ascii}".strip()
