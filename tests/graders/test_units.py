"""Units as engineers write them. Factors are from the definitions of the units."""

import math
import random
from decimal import Decimal

import pint
import pytest

from graders.units import BASES, SYMBOLS, UnitError, convert, unit

FORCE, TORQUE, STRESS, DAMPING = "kg m/s^2", "kg m^2/s^2", "kg/m/s^2", "kg/s"


@pytest.mark.parametrize(
    ("spellings", "factor", "base"),
    [
        ("Nm|N-m|N.m|N·m|N*m|N m|N-M|newton metre", 1, TORQUE),
        ("kNm|KNm|kN-m", 1e3, TORQUE),
        ("kWh|kW h", 3.6e6, TORQUE),
        ("N-s/m|Ns/m|N sec/m|N/(m/s)|(N/m)*s|N s m-1", 1, DAMPING),
        ("N/mm2|N/mm²|N/mm^2|N/mm**2|Mpa|MPA|MN/m2|N per mm2", 1e6, STRESS),
        ("kgf/cm2", 98066.5, STRESS),
        ("KN|kn|Kn", 1e3, FORCE),
        ("mN", 1e-3, FORCE),
        ("MN", 1e6, FORCE),
        ("KW|kw|kJ/s", 1e3, "kg m^2/s^3"),
        ("RPM|r.p.m.|R.P.M|rev/min", math.pi / 30, "rad/s"),
        ("ms-1|ms^-1|ms⁻¹|m s⁻¹|m/sec", 1, "m/s"),
        ("ms^-2|m/s/s", 1, "m/s^2"),
        ("kmph|km/hr", 1 / 3.6, "m/s"),
        ("ms", 1e-3, "s"),
        ("1/ms", 1e3, "1/s"),
        ("kgm2|kg-m^2", 1, "kg m^2"),
        ("Mg/m3|g/cc|tonne/m³", 1e3, "kg/m^3"),
        ("W/mK|W/m-K|W/m·K|W/(m K)|W/m°C|W/m deg C", 1, "kg m/s^3/K"),
        ("kJ/kgK|KJ/KG K|kJ/(kg)(K)|kW/(kg/s)/K", 1e3, "m^2/s^2/K"),
        ("MPa√m|MPa·m^0.5", 1e6, "kg/m^0.5/s^2"),
        ("µm|μm|um|microns", 1e-6, "m"),
        ("mm/tooth", 1e-3, "m"),
        ("cP|mPa s", 1e-3, "kg/m/s"),
        ("°|deg|degrees", math.pi / 180, "rad"),
        ("%|percent", 0.01, ""),
    ],
)
def test_spellings(spellings, factor, base):
    for spelling in spellings.split("|"):
        found = unit(spelling)
        assert found.to_si(1) == pytest.approx(factor, rel=1e-12), spelling
        assert found.dimension == unit(base).dimension, spelling


def test_a_dimension_is_the_exponents_of_the_base_units():
    assert unit("W/(m²·K)").dimension == (0, 1, -3, -1, 0, 0, 0)
    assert unit("rad/s").dimension == (0, 0, -1, 0, 0, 0, 1)


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("N-m", "N·m"), ("N/mm2", "N/mm²"), ("W/m2K", "W/(m²·K)"), ("1/s", "s⁻¹"), ("degree", "°"),
     ("delta_degC", "°C"), ("N/(m/s)", "N·s/m"), ("rupees/unit", "rupees/unit")],
)  # fmt: skip
def test_a_unit_prints_one_way(typed, printed):
    assert unit(typed).text == printed


PINT_NAMES = {
    "h": "hour", "°": "degree", "rev": "revolution", "rpm": "revolution/minute", "%": "percent",
    "°C": "kelvin", "Δ°C": "kelvin", "TR": "refrigeration_ton",
}  # fmt: skip


def test_every_symbol_has_the_size_and_dimension_that_pint_gives():
    registry = pint.UnitRegistry(system="mks")
    for symbol, (size, dimension) in SYMBOLS.items():
        name = PINT_NAMES.get(symbol, symbol.replace("µ", "u").replace("Ω", "ohm"))
        base = registry.Quantity(1.0, name).to_base_units()
        assert size == pytest.approx(base.magnitude, rel=1e-14, abs=0), symbol
        powers = {word: power for word, power in zip(BASES, dimension, strict=True) if power}
        assert powers == dict(base.unit_items()), symbol


def test_the_ascii_spelling_means_the_same_to_pint():
    registry = pint.UnitRegistry(system="mks")
    for typed in ("Nm", "N/mm2", "W/m2K", "rpm", "°", "µm", "kΩ", "km/h", "%", "mm/tooth", "1/s"):
        size = registry.Quantity(1.0, unit(typed).ascii).to_base_units().magnitude
        assert size == pytest.approx(unit(typed).factor, rel=1e-12), typed
    assert unit("teeth").ascii == unit("rupees/unit").ascii == ""


@pytest.mark.parametrize(
    "typed", ["pi", "at", "mn", "mpa", "m/", "/", "m^", "m^99", "2", "(m/s)^2", "m " * 40]
)
def test_anything_else_is_refused_with_a_remedy(typed):
    with pytest.raises(UnitError, match="Write it like"):
        unit(typed)


@pytest.mark.parametrize("typed", ["S/m", "MS/m", "mS/cm", "µS/cm", "S m^-1", "S per metre"])
def test_siemens_are_not_taken_for_seconds(typed):
    with pytest.raises(UnitError, match="not a known unit"):
        unit(typed)
    assert [unit(each).name for each in ("s/m", "M/S", "S")] == ["s/m", "m/s", "s"]


@pytest.mark.parametrize(
    ("number", "given", "asked", "expected"),
    [
        ("600", "rpm", "Hz", "10"),
        ("10", "Hz", "rpm", "600"),
        ("1", "Hz", "rad/s", "6.28318530718"),
        ("20330", "N", "kN", "20.33"),
        ("0.07", "m", "mm", "70"),
        ("0.25", "rev", "degree", "90"),
        ("-40", "°C", "K", "233.15"),
        ("273.16", "K", "°C", "0.01"),
        ("5", "K", "delta_degC", "5"),
        ("5", "°C", "delta_degC", "5"),
        ("5", "°C/s", "K/s", "5"),
    ],
)
def test_conversion_leaves_no_noise(number, given, asked, expected):
    assert convert(Decimal(number), unit(given), unit(asked)) == Decimal(expected)


@pytest.mark.parametrize(("given", "asked"), [("N", "kg"), ("1/s", "rad/s"), ("degree", "")])
def test_another_dimension_does_not_convert(given, asked):
    assert convert(Decimal(1), unit(given), unit(asked)) is None


def test_any_text_is_refused_or_reads_back_from_its_name():
    rng, read = random.Random(2), 0
    pieces = [*"mNsKg//()-·* .^2²⁻1√%°", "kg", "mm", "ms", "Nm", "rpm", "°C", "teeth", "^-1", "^9"]
    for _ in range(20_000):
        typed = "".join(rng.choices(pieces, k=rng.randint(1, 6)))
        try:
            found = unit(typed)
        except UnitError:
            continue
        again, read = unit(found.name), read + 1
        assert (again.dimension, again.offset) == (found.dimension, found.offset), typed
        assert again.factor == pytest.approx(found.factor, rel=1e-12), typed
    assert read > 1000
