"""Sizing transmission shafts for strength."""

from math import cbrt, hypot, pi, tau
from typing import NamedTuple

from generators.solvers.kinds import AngularSpeed, Force, Length, Moment, Stress, Time
from graders.functions import round_up


class TorsionShaft(NamedTuple):
    working_stress: Stress
    min_diameter: Length
    diameter: Length


def diameter_for_torque(
    torque: Moment, shear_strength: Stress, safety_factor: float, size_step: Length = 0.001
) -> TorsionShaft:
    """A solid shaft in pure torsion, from T = pi tau d^3 / 16."""
    working = shear_strength / safety_factor
    least = cbrt(16 * torque / (pi * working))
    return TorsionShaft(working, least, round_up(least, size_step))


def _reactions(
    span: float, positions: tuple[float, ...], loads: tuple[float, ...]
) -> tuple[float, float]:
    """Return the reactions at A and B of a simple span under point loads."""
    at_b = sum(load * x for load, x in zip(loads, positions, strict=True)) / span
    return sum(loads) - at_b, at_b


def _lightest_bearing(numbers: tuple[str, ...], ratings: tuple[float, ...], needed: float) -> str:
    """Return the number of the bearing with the least rating that meets the need."""
    return numbers[ratings.index(round_up(needed, ratings))]


class GearShaft(NamedTuple):
    torque: Moment
    vertical_a: Force
    vertical_b: Force
    horizontal_a: Force
    horizontal_b: Force
    reaction_a: Force
    reaction_b: Force
    moment_c: Moment
    moment_d: Moment
    max_moment: Moment
    working_stress: Stress
    equivalent_torque: Moment
    required_diameter: Length
    chosen_diameter: Length
    million_revolutions: float
    required_rating_a: Force
    required_rating_b: Force
    bearing_a: str
    bearing_b: str


def two_gear_shaft(
    span: Length,
    gear_positions: tuple[Length, ...],
    vertical_loads: tuple[Force, ...],
    horizontal_loads: tuple[Force, ...],
    pitch_diameters: tuple[Length, ...],
    yield_strength: Stress,
    factor_of_safety: float,
    bending_shock_factor: float,
    torsion_shock_factor: float,
    size_step: Length,
    speed: AngularSpeed,
    life: Time,
    bearing_numbers: tuple[str, ...],
    bearing_ratings: tuple[Force, ...],
) -> GearShaft:
    """Gears C and D between ball bearings A and B, sized by the maximum shear stress theory.

    The horizontal loads are the tangential ones. A bearing needs C = R L^(1/3), L in millions.
    """
    torque = abs(horizontal_loads[0]) * pitch_diameters[0] / 2
    vertical = _reactions(span, gear_positions, vertical_loads)
    horizontal = _reactions(span, gear_positions, horizontal_loads)
    at_a, at_b = map(hypot, vertical, horizontal)
    moment_c, moment_d = at_a * gear_positions[0], at_b * (span - gear_positions[1])
    moment = max(moment_c, moment_d)
    working = yield_strength / (2 * factor_of_safety)
    equivalent = hypot(bending_shock_factor * moment, torsion_shock_factor * torque)
    required = cbrt(16 * equivalent / (pi * working))
    millions = speed * life / tau / 1e6
    rating_a, rating_b = at_a * cbrt(millions), at_b * cbrt(millions)
    return GearShaft(
        torque,
        *vertical,
        *horizontal,
        at_a,
        at_b,
        moment_c,
        moment_d,
        moment,
        working,
        equivalent,
        required,
        round_up(required, size_step),
        millions,
        rating_a,
        rating_b,
        _lightest_bearing(bearing_numbers, bearing_ratings, rating_a),
        _lightest_bearing(bearing_numbers, bearing_ratings, rating_b),
    )
