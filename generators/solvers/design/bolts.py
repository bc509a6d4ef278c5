"""Bolted joints."""

from math import hypot, pi, tau
from typing import NamedTuple

from generators.solvers.kinds import Area, Force, Length, Moment, Stress


class BoltColumn(NamedTuple):
    area: Area
    primary_load: Force
    secondary_load: Force
    resultant: Force
    middle_bolt_stress: Stress
    outer_bolt_stress: Stress


def three_bolt_column(
    load: Force, eccentricity: Length, pitch: Length, diameter: Length
) -> BoltColumn:
    """Find the shear on bolts under an eccentric load.

    Three like bolts in single shear, on a line parallel to the load. The plate is rigid.
    """
    area = pi * diameter**2 / 4
    primary, secondary = load / 3, load * eccentricity / (2 * pitch)
    resultant = hypot(primary, secondary)
    return BoltColumn(area, primary, secondary, resultant, primary / area, resultant / area)


class BoltPair(NamedTuple):
    area: Area
    primary_load: Force
    secondary_load: Force
    far_bolt_stress: Stress
    near_bolt_stress: Stress


def two_bolts_in_line(
    load: Force, eccentricity: Length, bolt_spacing: Length, diameter: Length
) -> BoltPair:
    """Find the shear on bolts under an eccentric load.

    Two like bolts in single shear, on a line square to the load. The strap is rigid.
    """
    area = pi * diameter**2 / 4
    primary, secondary = load / 2, load * eccentricity / bolt_spacing
    far, near = abs(secondary - primary), secondary + primary
    return BoltPair(area, primary, secondary, far / area, near / area)


class Tightening(NamedTuple):
    torque: Moment


def frictionless_tightening(axial_force: Force, pitch: Length) -> Tightening:
    """A single-start thread with no friction: the work of a turn is 2 pi T = F p."""
    return Tightening(axial_force * pitch / tau)


class PreloadedJoint(NamedTuple):
    bolt_share: float
    member_share: float
    separation_load: Force
    stays_closed: bool
    bolt_load: Force
    residual_clamp: Force
    bolt_stress: Stress
    factor_of_safety: float


def preloaded_joint(
    preload: Force,
    external_load: Force,
    member_to_bolt_stiffness: float,
    stress_area: Area,
    yield_strength: Stress,
) -> PreloadedJoint:
    """The bolt takes kb / (kb + km) of the load until the joint opens, and then all of it."""
    share = 1 / (1 + member_to_bolt_stiffness)
    separation = preload / (1 - share)
    bolt_load = max(preload + share * external_load, external_load)
    stress = bolt_load / stress_area
    return PreloadedJoint(
        bolt_share=share,
        member_share=1 - share,
        separation_load=separation,
        stays_closed=external_load < separation,
        bolt_load=bolt_load,
        residual_clamp=bolt_load - external_load,
        bolt_stress=stress,
        factor_of_safety=yield_strength / stress,
    )
