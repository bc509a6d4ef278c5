"""The in-line slider-crank, and its inversion the crank and slotted lever."""

from math import asin, atan2, cos, hypot, sin, tau
from typing import NamedTuple

from generators.solvers.kinds import Angle, AngularSpeed, Length, Speed


class CrankPinRubbing(NamedTuple):
    centre_to_pin: Length
    rod_angular_velocity: AngularSpeed
    rubbing_velocity: Speed


def crank_square_to_rod(
    crank: Length, rod: Length, crank_speed: AngularSpeed, pin_radius: Length
) -> CrankPinRubbing:
    """Find a slider-crank's velocities when its crank is square to its rod.

    The rod's centre is l^2 / r beyond the crank pin, so it turns against the crank.
    """
    reach = rod**2 / crank
    rod_speed = crank_speed * crank / reach
    return CrankPinRubbing(reach, rod_speed, (crank_speed + rod_speed) * pin_radius)


class TranslatingRod(NamedTuple):
    crank_speed: AngularSpeed


def translating_rod(crank: Length, slider_velocity: Speed) -> TranslatingRod:
    """While the rod does not turn, the crank pin has the slider's velocity: w = v / r."""
    return TranslatingRod(slider_velocity / crank)


class QuickReturn(NamedTuple):
    return_angle: Angle
    crank: Length
    peak_forward_lever_speed: AngularSpeed
    peak_return_lever_speed: AngularSpeed


def quick_return(
    centre_distance: Length, time_ratio: float, crank_speed: AngularSpeed
) -> QuickReturn:
    """r = d cos(beta / 2), with beta the return angle; the lever peaks at w r / (d ± r)."""
    if time_ratio <= 1:
        raise ValueError("the forward stroke must take longer than the return")
    return_angle = tau / (1 + time_ratio)
    crank = centre_distance * cos(return_angle / 2)
    pin = crank_speed * crank
    return QuickReturn(
        return_angle, crank, pin / (centre_distance + crank), pin / (centre_distance - crank)
    )


class LeverAtRest(NamedTuple):
    sliding_velocity: Speed


def lever_at_end_of_swing(crank: Length, crank_speed: AngularSpeed) -> LeverAtRest:
    """With the crank square to the lever, the pin's whole velocity w r lies along the slot."""
    return LeverAtRest(crank_speed * crank)


class ShaperRam(NamedTuple):
    pin_velocity: Speed
    block_radius: Length
    lever_angle: Angle
    sliding_velocity: Speed
    lever_angular_velocity: AngularSpeed
    lever_tip_velocity: Speed
    link_angle: Angle
    ram_velocity: Speed


def shaper_ram(
    centre_distance: Length,
    crank: Length,
    lever: Length,
    link: Length,
    ram_line_height: Length,
    crank_angle: Angle,
    crank_speed: AngularSpeed,
) -> ShaperRam:
    """Crank and lever angles are from the upward vertical; the link rises from the tip to the ram.

    The pin's velocity across the lever turns it. Tip and ram have one component along the link.
    """
    x, y = crank * sin(crank_angle), centre_distance + crank * cos(crank_angle)
    radius, lean = hypot(x, y), atan2(x, y)
    pin = crank_speed * crank
    lever_speed = pin * cos(crank_angle - lean) / radius
    tip = lever_speed * lever
    rise = asin((ram_line_height - lever * cos(lean)) / link)
    ram = tip * cos(lean + rise) / cos(rise)
    return ShaperRam(pin, radius, lean, pin * sin(crank_angle - lean), lever_speed, tip, rise, ram)
