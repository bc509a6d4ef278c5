"""Motion of particles and of rigid bodies."""

from math import degrees, tan

from generators.figures.kit import Drawing, polar


def throw_from_cliff(speed: float, angle: float, height: float) -> Drawing:
    """Draw a throw from a cliff, not to scale so that the range cannot be measured."""
    d = Drawing()
    drop, reach, slope = 24, 60, tan(angle)
    bend = (drop + slope * reach) / reach**2
    d.ground((-14, drop), (0, drop))
    d.ground((0, drop), (0, 0))
    d.ground((0, 0), (reach + 8, 0))
    d.polyline([(x, drop + slope * x - bend * x * x) for x in range(reach + 1)], style="dashed")
    d.force((0, drop), degrees(angle), speed, length=22, pull=True)
    d.line((0, drop), (20, drop), style="thin")
    d.angle((0, drop), 0, degrees(angle), angle, radius=9)
    d.dot((0, drop))
    d.vdim((-3, 0), (-14, drop), height, x=-19)
    return d


def rolling_wheel(point: str = "both", parts: float = 3) -> Drawing:
    """Draw a wheel that rolls without slipping, with its centre O and its point of contact C.

    `point` chooses what else is marked: P at the `front` of the rim, Q at its `top`, `both` of
    these, or an `inner` point A that is 1/`parts` of the radius above O.
    """
    d = Drawing()
    radius = 17
    centre = (0, radius)
    d.ground((-30, 0), (30, 0))
    d.circle(centre, radius)
    d.dot(centre, "O", "above left")
    d.force(centre, "right", "$V$", length=9, pull=True)
    d.radius(centre, radius, "$R$", angle=220)
    d.dot((0, 0), "C", "above")
    if point in ("front", "both"):
        d.dot(polar(radius, 0, centre), "P", "right")
    if point in ("top", "both"):
        d.dot(polar(radius, 90, centre), "Q", "above")
    if point == "inner":
        d.dot(polar(radius / parts, 90, centre), "A", "above right")
    return d
