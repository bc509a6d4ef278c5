"""A king-post roof truss, by the method of joints."""

from math import cos, pi, sin
from typing import Annotated, NamedTuple

from generators.solvers.kinds import Angle, Length

Load = Annotated[float, "kN"]


class KingPost(NamedTuple):
    wind_arm: Annotated[float, "m"]
    reaction_b: Load
    vertical_a: Load
    horizontal_a: Load
    force_ae: Load
    force_ad: Load
    force_ed: Load
    force_ec: Load
    force_fd: Load
    force_cd: Load


def king_post(
    span: Length, slope: Angle, roof_load: Load, hoist_load: Load, wind: Load
) -> KingPost:
    """Find the reactions and member forces of a king-post truss.

    Tie ADB, rafters AEC and BFC, post CD and struts ED and FD. Tension is positive.

    A is hinged and B is on rollers. E, C and F each carry the roof load and D the hoist, and the
    wind presses on E square to the rafter. The horizontal reaction is positive against the wind.
    """
    if not 0 < slope < pi / 2:
        raise ValueError("the rafters must slope at between 0° and 90°")
    s, c = sin(slope), cos(slope)
    arm, weight = span / (4 * c), 3 * roof_load + hoist_load
    at_b = weight / 2 + wind * arm / span
    at_a = weight + wind * c - at_b
    ae, ed, fd = -at_a / s, -(wind + roof_load * c) / sin(2 * slope), -roof_load / (2 * s)
    return KingPost(
        wind_arm=arm,
        reaction_b=at_b,
        vertical_a=at_a,
        horizontal_a=wind * s,
        force_ae=ae,
        force_ad=wind * s - ae * c,
        force_ed=ed,
        force_ec=ae + roof_load * s - ed * cos(2 * slope),
        force_fd=fd,
        force_cd=hoist_load - (ed + fd) * s,
    )
