"""Bending stress in a whirling shaft, and the speeds at which it is too great."""

from math import pi, sqrt
from typing import NamedTuple

from generators.solvers.kinds import (
    AngularSpeed,
    Force,
    Length,
    Mass,
    SecondMoment,
    Stiffness,
    Stress,
)


class UnsafeSpeeds(NamedTuple):
    second_moment: SecondMoment
    far_length: Length
    stiffness: Stiffness
    critical_speed: AngularSpeed
    deflection: Length
    shaft_force: Force
    bearing_load: Force
    stress: Stress
    allowed_deflection: Length
    lower_speed: AngularSpeed
    upper_speed: AngularSpeed


def unsafe_speeds(
    mass: Mass,
    eccentricity: Length,
    diameter: Length,
    span: Length,
    near_length: Length,
    modulus: Stress,
    speed: AngularSpeed,
    allowable_stress: Stress,
) -> UnsafeSpeeds:
    """Find the speeds between which a whirling shaft is overstressed.

    An undamped disc on a light, upright, simply supported shaft: y = e / |(w_c / w)^2 - 1|.

    The bearing load is that on the bearing `near_length` from the disc.
    """
    if not 0 < near_length < span:
        raise ValueError("the disc must lie between the bearings")
    second_moment, far = pi * diameter**4 / 64, span - near_length
    stiffness = 3 * modulus * second_moment * span / (near_length * far) ** 2
    critical = sqrt(stiffness / mass)
    if speed == critical:
        raise ValueError("an undamped shaft has no steady deflection at its critical speed")
    deflection = eccentricity / abs((critical / speed) ** 2 - 1)
    reaction = stiffness * deflection * far / span
    stress = reaction * near_length * diameter / (2 * second_moment)
    allowed = deflection * allowable_stress / stress
    if allowed <= eccentricity:
        raise ValueError("the shaft is overstressed at every speed above the critical")
    return UnsafeSpeeds(
        second_moment=second_moment,
        far_length=far,
        stiffness=stiffness,
        critical_speed=critical,
        deflection=deflection,
        shaft_force=stiffness * deflection,
        bearing_load=reaction,
        stress=stress,
        allowed_deflection=allowed,
        lower_speed=critical / sqrt(1 + eccentricity / allowed),
        upper_speed=critical / sqrt(1 - eccentricity / allowed),
    )
