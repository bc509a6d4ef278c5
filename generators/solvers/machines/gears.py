"""One pair of involute spur gears: sizes, contact, interference and forces."""

from math import acos, ceil, cos, pi, sin, sqrt, tan
from typing import NamedTuple

from generators.solvers.kinds import Angle, AngularSpeed, Force, Length, Moment, Power, Speed


def _round_teeth_up(limit: float) -> int:
    """Return the least whole number of teeth that reaches the limit."""
    # Floats leave a whole number such as 2 / sin^2(30 degrees) just above itself.
    return ceil(round(limit, 9))


class PitchCircles(NamedTuple):
    pinion_diameter: Length
    gear_diameter: Length
    centre_distance: Length


def pitch_circles(pinion_teeth: int, gear_teeth: int, module: Length) -> PitchCircles:
    """External gears whose pitch circles touch: d = m z, and C = (d1 + d2) / 2."""
    pinion, gear = module * pinion_teeth, module * gear_teeth
    return PitchCircles(pinion, gear, (pinion + gear) / 2)


class ChordalTooth(NamedTuple):
    pitch_radius: Length
    half_angle: Angle
    arc_height: Length
    chordal_thickness: Length
    chordal_addendum: Length


def chordal_tooth(module: Length, teeth: int) -> ChordalTooth:
    """A tooth of addendum m that fills half the pitch, and so subtends pi / z at the centre."""
    radius, half = module * teeth / 2, pi / (2 * teeth)
    height = radius * (1 - cos(half))
    return ChordalTooth(radius, half, height, 2 * radius * sin(half), module + height)


class RackLimit(NamedTuple):
    limiting_teeth: float
    min_teeth: int


def rack_limit(pressure_angle: Angle, addendum_coefficient: float) -> RackLimit:
    """The rack's tip line passes through the interference point when z = 2 k / sin^2(phi)."""
    limit = 2 * addendum_coefficient / sin(pressure_angle) ** 2
    return RackLimit(limit, _round_teeth_up(limit))


class ToothSums(NamedTuple):
    exact_sums: tuple[float, ...]
    minimum_sums: tuple[int, ...]


def least_tooth_sums(pressure_angles: tuple[Angle, ...], working_depth_modules: float) -> ToothSums:
    """Two rack addenda, each at its undercut limit m z sin^2(phi) / 2, fill the working depth."""
    sums = tuple(2 * working_depth_modules / sin(angle) ** 2 for angle in pressure_angles)
    return ToothSums(sums, tuple(map(_round_teeth_up, sums)))


class Reduction(NamedTuple):
    ratio: float
    gear_speed: AngularSpeed
    gear_torque: Moment


def reduction(
    pinion_teeth: int, gear_teeth: int, pinion_speed: AngularSpeed, pinion_torque: Moment
) -> Reduction:
    """With no losses, speed falls and torque rises in the ratio of the teeth."""
    ratio = gear_teeth / pinion_teeth
    return Reduction(ratio, pinion_speed / ratio, pinion_torque * ratio)


class LoadedPair(NamedTuple):
    centre_distance: Length
    base_pitch: Length
    contact_ratio: float
    pinion_radius: Length
    torque: Moment
    tangential_force: Force
    radial_force: Force
    normal_force: Force


def loaded_pair(
    pinion_teeth: int,
    gear_teeth: int,
    module: Length,
    pressure_angle: Angle,
    speed: AngularSpeed,
    power: Power,
    path_of_contact: Length,
) -> LoadedPair:
    """Contact ratio = path / (pi m cos phi); with no friction, F = T / (r cos phi)."""
    circles = pitch_circles(pinion_teeth, gear_teeth, module)
    base_pitch = pi * module * cos(pressure_angle)
    radius, torque = circles.pinion_diameter / 2, power / speed
    tangential = torque / radius
    return LoadedPair(
        circles.centre_distance,
        base_pitch,
        path_of_contact / base_pitch,
        radius,
        torque,
        tangential,
        tangential * tan(pressure_angle),
        tangential / cos(pressure_angle),
    )


class FullInvolute(NamedTuple):
    pitch_radius: Length
    root_radius: Length
    pressure_angle: Angle


def full_involute(teeth: int, module: Length, dedendum: Length) -> FullInvolute:
    """The base circle is the root circle when r cos(phi) = r - dedendum."""
    radius = module * teeth / 2
    return FullInvolute(radius, radius - dedendum, acos(1 - dedendum / radius))


class Engagement(NamedTuple):
    pinion_radius: Length
    gear_radius: Length
    pinion_tip: Length
    gear_tip: Length
    approach: Length
    recess: Length
    arc_of_contact: Length
    contact_ratio: float
    pinion_turn: Angle
    gear_speed: AngularSpeed
    sliding_speed: Speed


def engagement(
    pinion_teeth: int,
    gear_teeth: int,
    module: Length,
    addendum: Length,
    pressure_angle: Angle,
    pinion_speed: AngularSpeed,
) -> Engagement:
    """Find the path of contact of two involute gears, and how fast their teeth slide.

    The pinion drives, and contact runs from the gear's addendum circle to the pinion's.

    Each part of the path is sqrt(ra^2 - (r cos phi)^2) - r sin phi. The teeth slide at (w1 + w2)
    times the distance from the pitch point, and so fastest at the end of the longer part.
    """
    pinion, gear = module * pinion_teeth / 2, module * gear_teeth / 2
    sine, cosine = sin(pressure_angle), cos(pressure_angle)
    approach, recess = (
        sqrt((r + addendum) ** 2 - (r * cosine) ** 2) - r * sine for r in (gear, pinion)
    )
    if approach > pinion * sine or recess > gear * sine:
        raise ValueError("the teeth interfere")
    arc = (approach + recess) / cosine
    gear_speed = pinion_speed * pinion / gear
    return Engagement(
        pinion,
        gear,
        pinion + addendum,
        gear + addendum,
        approach,
        recess,
        arc,
        arc / (pi * module),
        arc / pinion,
        gear_speed,
        (pinion_speed + gear_speed) * max(approach, recess),
    )
