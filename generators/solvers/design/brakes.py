"""Band and block brakes."""

from math import exp, log
from typing import NamedTuple

from generators.solvers.kinds import Angle, Force, Length, Moment


class BandTensions(NamedTuple):
    ratio: float
    net_pull: Force
    slack_tension: Force
    tight_tension: Force


def band_tensions(
    torque: Moment, drum_diameter: Length, wrap: Angle, friction: float
) -> BandTensions:
    """A thin band on the point of slipping: T1 / T2 = exp(mu theta), (T1 - T2) r = torque."""
    ratio = exp(friction * wrap)
    net_pull = 2 * torque / drum_diameter
    slack = net_pull / (ratio - 1)
    return BandTensions(ratio, net_pull, slack, ratio * slack)


class BandFriction(NamedTuple):
    exponent: float
    friction: float


def band_friction(tension_ratio: float, wrap: Angle) -> BandFriction:
    """The friction at which a thin band just slips: mu = ln(T1 / T2) / theta."""
    exponent = log(tension_ratio)
    return BandFriction(exponent, exponent / wrap)


class BandTorque(NamedTuple):
    ratio: float
    slack_tension: Force
    torque: Moment


def band_torque(
    tight_tension: Force, drum_diameter: Length, wrap: Angle, friction: float
) -> BandTorque:
    """A drum slipping under a thin band: T2 = T1 / exp(mu theta), torque = (T1 - T2) r."""
    ratio = exp(friction * wrap)
    slack = tight_tension / ratio
    return BandTorque(ratio, slack, (tight_tension - slack) * drum_diameter / 2)


class LeverBand(NamedTuple):
    lever_tension: Force
    ratio: float
    max_tension: Force
    max_torque: Moment


def band_with_lever(
    force: Force,
    force_arm: Length,
    band_arm: Length,
    drum_radius: Length,
    wrap: Angle,
    friction: float,
) -> LeverBand:
    """Find the tensions and braking torque that a force on the lever gives.

    A simple band brake turning the way that makes the end on the lever the slack one.
    """
    slack = force * force_arm / band_arm
    ratio = exp(friction * wrap)
    return LeverBand(slack, ratio, ratio * slack, (ratio - 1) * slack * drum_radius)


class ShortBlock(NamedTuple):
    normal_force: Force
    friction_force: Force
    torque: Moment


def short_block(
    force: Force, force_arm: Length, block_arm: Length, drum_diameter: Length, friction: float
) -> ShortBlock:
    """Find the braking torque that a force on the lever gives.

    One short block on a lever whose pivot lies on the line of the friction force.
    """
    normal = force * force_arm / block_arm
    return ShortBlock(normal, friction * normal, friction * normal * drum_diameter / 2)
