"""Units as engineers write them, each resolved once to a factor and a dimension.

The table is our own because pint is slow to import, reads Nm as a yarn count, refuses N/mm2, and
knows thousands of words ("a", "pi", "at") that no candidate means as a unit.
"""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from graders.errors import Invalid

BASES = ("meter", "kilogram", "second", "kelvin", "ampere", "mole", "radian")
Dimension = tuple[float, ...]
"""Exponents of `BASES`. Angle counts as one, which keeps rad/s apart from Hz."""

DIMENSIONLESS: Dimension = (0.0,) * len(BASES)
MAX_LENGTH = 60

# The size of each symbol in SI units, under the exponents of `BASES` that give its dimension.
# A test checks them all against pint.
_SIZES = {
    (1, 0, 0, 0, 0, 0, 0): {"m": 1.0, "km": 1e3, "cm": 0.01, "mm": 1e-3, "µm": 1e-6, "nm": 1e-9},
    (0, 1, 0, 0, 0, 0, 0): {"kg": 1.0, "g": 1e-3, "mg": 1e-6, "Mg": 1e3, "tonne": 1e3},
    (0, 0, 1, 0, 0, 0, 0): {
        "s": 1.0, "ms": 1e-3, "µs": 1e-6, "min": 60.0, "h": 3600.0, "day": 86400.0,
        "week": 604800.0, "month": 2629800.0, "year": 31557600.0,
    },
    (1, 1, -2, 0, 0, 0, 0): {"N": 1.0, "kN": 1e3, "MN": 1e6, "mN": 1e-3, "kgf": 9.80665},
    (-1, 1, -2, 0, 0, 0, 0): {
        "Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mPa": 1e-3, "bar": 1e5, "mbar": 1e2,
        "atm": 101325.0, "mmHg": 133.322387415,
    },
    (2, 1, -2, 0, 0, 0, 0): {
        "J": 1.0, "kJ": 1e3, "MJ": 1e6, "GJ": 1e9, "mJ": 1e-3, "kWh": 3600000.0, "Wh": 3600.0,
        "cal": 4.184, "kcal": 4184.0,
    },
    (2, 1, -3, 0, 0, 0, 0): {
        "W": 1.0, "kW": 1e3, "MW": 1e6, "GW": 1e9, "mW": 1e-3, "hp": 745.6998715822701,
        "TR": 3516.853333333333,
    },
    (0, 0, 0, 1, 0, 0, 0): {"K": 1.0, "°C": 1.0, "Δ°C": 1.0},
    (0, 0, 0, 0, 1, 0, 0): {"A": 1.0, "kA": 1e3, "mA": 1e-3},
    (2, 1, -3, 0, -1, 0, 0): {"V": 1.0, "kV": 1e3, "mV": 1e-3},
    (0, 0, 1, 0, 1, 0, 0): {"C": 1.0},
    (0, 0, -1, 0, 0, 0, 0): {"Hz": 1.0, "kHz": 1e3, "MHz": 1e6},
    (0, 0, 0, 0, 0, 0, 1): {
        "rad": 1.0, "mrad": 1e-3, "°": 0.0174532925199433, "rev": 6.283185307179586,
        "arcmin": 0.0002908882086657216, "arcsec": 4.84813681109536e-06,
    },
    (3, 0, 0, 0, 0, 0, 0): {"L": 1e-3, "mL": 1e-6},
    (0, 0, 0, 0, 0, 1, 0): {"mol": 1.0, "kmol": 1e3},
    (-1, 1, -1, 0, 0, 0, 0): {"cP": 1e-3, "poise": 0.1},
    (2, 0, -1, 0, 0, 0, 0): {"cSt": 1e-6, "stokes": 1e-4},
    (-2, -1, 4, 0, 2, 0, 0): {"F": 1.0, "µF": 1e-6},
    (2, 1, -2, 0, -2, 0, 0): {"H": 1.0, "mH": 1e-3},
    (0, 0, -1, 0, 0, 0, 1): {"rpm": 0.1047197551196598},
    (0, 0, 0, 0, 0, 0, 0): {"%": 0.01},
    (2, 1, -3, 0, -2, 0, 0): {"Ω": 1.0, "kΩ": 1e3, "µΩ": 1e-6},
}  # fmt: skip
SYMBOLS: dict[str, tuple[float, Dimension]] = {
    symbol: (size, tuple(map(float, dimension)))
    for dimension, sizes in _SIZES.items()
    for symbol, size in sizes.items()
}

# Words that name what is counted. They print after a number and have no dimension.
_SINGULAR = {
    "rupees": "rupee", "units": "unit", "cycles": "cycle", "teeth": "tooth", "holes": "hole",
    "pieces": "piece", "jobs": "job",
}  # fmt: skip
_COUNTED = frozenset(["dB", *_SINGULAR])

_SPELLINGS = {
    "°": "degree degrees deg º", "%": "percent", "rev": "revolution revolutions revs",
    "s": "sec secs second seconds", "min": "minute minutes mins", "h": "hr hrs hour hours",
    "day": "days", "week": "weeks", "month": "months", "year": "years yr", "tonne": "tonnes t",
    "m": "meter meters metre metres", "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimetre", "km": "kilometer kilometre", "kg": "kilogram kilograms kgs",
    "µm": "um micrometer micrometre micron microns", "g": "gram grams gm", "µs": "us",
    "N": "newton newtons", "kN": "kilonewton", "Pa": "pascal", "J": "joule joules",
    "W": "watt watts", "kW": "kilowatt", "K": "kelvin", "A": "ampere amperes amp amps",
    "V": "volt volts", "Hz": "hertz cps", "rad": "radian radians", "L": "l litre litres liter",
    "mL": "ml cc", "°C": "degC ºC ℃ celsius", "Δ°C": "delta_degC", "Ω": "ohm ohms",
    "rupees": "Rs ₹ INR",
}  # fmt: skip
_ALIASES = {word: symbol for symbol, words in _SPELLINGS.items() for word in words.split()}
_ALIASES |= {one: many for many, one in _SINGULAR.items()}
_JOINED = {
    "Nm": "N m", "kNm": "kN m", "MNm": "MN m", "Nmm": "N mm", "kNmm": "kN mm", "Ncm": "N cm",
    "Ns": "N s", "Nms": "N m s", "Pas": "Pa s", "mPas": "mPa s", "kgm": "kg m", "kgcm": "kg cm",
    "kgK": "kg K", "mK": "m K", "kmph": "km/h", "rps": "rev/s", "microstrain": "µm/m",
}  # fmt: skip
_ASCII = {
    "Δ°C": "delta_degC", "°C": "degC", "°": "degree", "%": "percent", "·": "*", "^": "**",
    "µ": "u", "Ω": "ohm", "rev": "revolution", "h": "hour",
}  # fmt: skip
_WORDS = {*SYMBOLS, *_COUNTED, *_ALIASES, *_JOINED}

_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"
_TO_PLAIN = str.maketrans(_RAISED + "μ−", _LOWERED + "µ-")
_TO_RAISED = str.maketrans(_LOWERED, _RAISED)
_POWER = r"(?:\s*(?:\^|\*\*)\s*\(?(-?\d(?:\.\d{1,2})?)\)?|(-?\d))?"
_FACTOR = re.compile(rf"[\s*·⋅.×()-]*(Δ?[°º]C|[°º%₹℃]|[^\W\d]+){_POWER}[\s.)]*")
_SLASH = re.compile(r"/(?![^()]*\))")  # one that is not inside brackets
_QUOTIENT = re.compile(r"[\s*·⋅.×-]*\(([^()]*/[^()]*)\)\s*")
# A capital S is forgiven for a second, as in M/S. But S/m is siemens per metre, a conductivity.
_SIEMENS = re.compile(r"[mMµu]?S")
_TIME_PER_LENGTH = (-1, 0, 1, 0, 0, 0, 0)


class UnitError(Invalid):
    """A spelling that is no known unit."""


@dataclass(frozen=True)
class Unit:
    """SI value = number * factor + offset. `text` is how it prints; `name` reads back as it."""

    text: str
    name: str
    factor: float
    offset: float
    dimension: Dimension

    def to_si(self, number: float) -> float:
        """Return a number in this unit as an SI value."""
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        """Return an SI value as a number in this unit."""
        return (value - self.offset) / self.factor

    @property
    def ascii(self) -> str:
        """The spelling that scripts and pint read: N*m, mm**2, degree. Counted things have none."""
        name = re.sub("|".join([*_COUNTED, *_SINGULAR.values()]), "1", self.name)
        name = re.sub(f"[{_RAISED}]+", lambda power: "**" + power[0].translate(_TO_PLAIN), name)
        name = re.sub(r"Δ?°C|[°%·^µΩ]|\b(?:rev|h)\b", lambda sign: _ASCII[sign[0]], name)
        return "" if name in ("1", "1/1") else name


NO_UNIT = Unit("", "", 1.0, 0.0, DIMENSIONLESS)


def _unknown_unit(text: str) -> UnitError:
    """Return the error for a spelling that is no known unit."""
    return UnitError(f"'{text}' is not a known unit. Write it like kN, N·m, mm^2 or rad/s.")


def _known_word(typed: str, whole: str) -> str:
    """Return the known word for `typed`. Case is forgiven where only one fits: KN, but not mn."""
    if typed in _WORDS:
        return typed
    fits = {_ALIASES.get(word, word) for word in _WORDS if word.lower() == typed.lower()}
    if len(fits) > 1:
        fits = {word for word in fits if word[0] == typed[0]} if typed[0] == "M" else fits
    if len(fits) != 1:
        raise _unknown_unit(whole)
    return fits.pop()


def _apply_power(word: str, power: float, whole: str) -> list[tuple[str, float]]:
    """Return a word's symbols and powers. The power goes on the last: kgm2 is kg·m²."""
    joined = "m s" if word == "ms" and power < 0 else _JOINED.get(word)
    *first, (last, own) = _factors(joined, whole) if joined else [(word, 1.0)]
    return [*first, (last, own * power)]


def _factors(text: str, whole: str) -> list[tuple[str, float]]:
    """Return a unit's symbols and their powers. All after a slash divides, as in W/m·K."""
    factors: list[tuple[str, float]] = []
    for side, piece in enumerate(_SLASH.split(text)):
        piece, at = piece.strip(), 0
        if side == 0 and piece in ("", "1") and "/" in text:
            continue
        while at < len(piece) or at == 0:
            if found := _QUOTIENT.match(piece, at):  # N/(m/s)
                own = _factors(found[1], whole)
            elif found := _FACTOR.match(piece, at):
                own = _apply_power(
                    _known_word(found[1], whole), float(found[2] or found[3] or 1), whole
                )
            else:
                raise _unknown_unit(whole)
            factors += [(_ALIASES.get(s, s), -power if side else power) for s, power in own]
            at = found.end()
    return factors


def _format_factors(factors: list[tuple[str, float]]) -> str:
    """Return symbols and their powers as a unit is printed: W/(m²·K)."""

    def with_power(symbol: str, power: float) -> str:
        digits = f"{power:g}"
        if "." in digits:
            return f"{symbol}^{digits}"
        return symbol if power == 1 else symbol + digits.translate(_TO_RAISED)

    above = "·".join(with_power(symbol, power) for symbol, power in factors if power > 0)
    below = [with_power(_SINGULAR.get(s, s), -power) for s, power in factors if power < 0]
    if not above and any(symbol == "ms" for symbol, _ in factors):
        above = "1"  # ms⁻¹ would read back as a speed
    if not above:
        return "·".join(with_power(symbol, power) for symbol, power in factors)
    if len(below) > 1:
        return f"{above}/({'·'.join(below)})"
    return "/".join([above, *below])


@lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """The unit spelled `text`: N·m, N*m, N-m, Nm, N/mm2, kJ/(kg K), r.p.m., °C, percent.

    °C alone is a temperature, and has an offset. A difference is K or delta_degC.
    """
    plain = text.strip().translate(_TO_PLAIN)
    if not plain:
        return NO_UNIT
    if len(plain) > MAX_LENGTH:
        raise UnitError(f"'{text[:20]}…' is too long to be a unit. Write it like kN or N·m.")
    plain = re.sub(r"√(m?m)\b", r" \1^0.5", plain)
    plain = re.sub(r"(?i)\br\.p\.([ms])\b\.?", r"rp\1", plain)
    plain = re.sub(r"(?:\b[Dd]eg(?:rees?)?\.?|[°º])\s*(?:C|[Cc]elsius)\b", "°C", plain)
    factors = _factors(re.sub(r"\bper\b(?! ?cent)", "/", plain), text)
    factor, dimension = 1.0, DIMENSIONLESS
    for symbol, power in factors:
        size, own = (1.0, DIMENSIONLESS) if symbol in _COUNTED else SYMBOLS[symbol]
        factor *= size**power
        dimension = tuple(a + b * power for a, b in zip(dimension, own, strict=True))
    if dimension == _TIME_PER_LENGTH and _SIEMENS.match(plain):
        raise _unknown_unit(text)
    if not 1e-100 < factor < 1e100:
        raise UnitError(f"'{text}' is too large or too small a unit. Write it like kN or N·m.")
    name = _format_factors(factors)
    offset = 273.15 if name == "°C" else 0.0
    return Unit(name.replace("Δ", ""), name, factor, offset, dimension)


def convert(number: Decimal, given: Unit, asked: Unit) -> Decimal | None:
    """Return `number` in the unit asked, or None where the dimensions differ.

    One cycle is one turn, so 600 rpm is 10 Hz.
    """
    if given.name == asked.name:
        return number
    ratio = given.factor / asked.factor
    turns = asked.dimension[-1] - given.dimension[-1]
    if given.dimension[:-1] != asked.dimension[:-1]:
        return None
    if turns:
        if not (given.text.endswith("Hz") or asked.text.endswith("Hz")):
            return None
        ratio *= math.tau**turns
    difference = "Δ" in given.name + asked.name
    shift = 0.0 if difference else (given.offset - asked.offset) / asked.factor
    exact = number * Decimal(f"{ratio:.17g}") + Decimal(f"{shift:.12g}")
    return Decimal(f"{exact:.12g}")
