"""Disc cams: the follower's motion and the pressure angle."""

from math import atan, atan2, cos, pi, remainder, sin
from typing import NamedTuple

from generators.solvers.kinds import Acceleration, Angle, AngularSpeed, Length, Speed


class EccentricDisc(NamedTuple):
    highest: Length
    lowest: Length
    lift: Length


def eccentric_disc(eccentricity: Length, radius: Length) -> EccentricDisc:
    """A radial follower on a circular disc moves between R - e and R + e from the pivot."""
    return EccentricDisc(radius + eccentricity, radius - eccentricity, 2 * eccentricity)


class HarmonicRise(NamedTuple):
    phase: Angle
    phase_rate: AngularSpeed
    displacement: Length
    velocity: Speed
    acceleration: Acceleration


def harmonic_rise(
    lift: Length, rise_angle: Angle, cam_speed: AngularSpeed, cam_angle: Angle
) -> HarmonicRise:
    """y = (h / 2) (1 - cos(pi theta / beta)), and its time derivatives at a steady cam speed."""
    if not 0 <= cam_angle <= rise_angle:
        raise ValueError("the cam angle is outside the rise")
    phase, rate, half = pi * cam_angle / rise_angle, pi * cam_speed / rise_angle, lift / 2
    return HarmonicRise(
        phase, rate, half * (1 - cos(phase)), half * rate * sin(phase), half * rate**2 * cos(phase)
    )


class Contact(NamedTuple):
    contact_x: float
    contact_y: float
    slope: float
    radius_angle: Angle
    normal_angle: Angle
    pressure_angle: Angle


def _contact_at(x: float, y: float, slope: float) -> Contact:
    """Return the angles of the radius and the normal at a point of a cam with this slope."""
    radius, normal = atan2(y, x), remainder(atan(slope) + pi / 2, pi)
    return Contact(x, y, slope, radius, normal, abs(remainder(normal - radius, pi)))


def elliptic_contact(
    x_amplitude: float, y_offset: float, y_amplitude: float, parameter: Angle
) -> Contact:
    """The angle between normal and radius on x = a cos t, y = c + b sin t, in any one unit."""
    if sin(parameter) == 0:
        raise ValueError("the tangent is vertical, and has no slope")
    slope = -y_amplitude * cos(parameter) / (x_amplitude * sin(parameter))
    return _contact_at(x_amplitude * cos(parameter), y_offset + y_amplitude * sin(parameter), slope)


def parabolic_contact(a: float, b: float, c: float, x: float) -> Contact:
    """The angle between normal and radius on y = a x^2 + b x + c, in any one unit."""
    return _contact_at(x, a * x**2 + b * x + c, 2 * a * x + b)
