"""Impact, and the plane motion of rigid bodies."""

from math import degrees

from generators.figures.kit import Drawing, Point, along, polar


def head_on(mass_a: float, speed_a: float, mass_b: float, speed_b: float) -> Drawing:
    """Draw two bodies that move towards each other."""
    d = Drawing()
    d.ground((0, 0), (86, 0))
    for x, name, mass, speed, way in (
        (17, "A", mass_a, speed_a, 1),
        (69, "B", mass_b, speed_b, -1),
    ):
        d.block((x, 5), f"{name}, {mass}", width=20)
        d.arrow((x - 7 * way, 14), (x + 7 * way, 14), speed, side="above")
    return d


def body_on_incline(angle: float, inertia_ratio: float) -> Drawing:
    """Draw a round body on an incline."""
    d = Drawing()
    tilt = degrees(angle)
    foot, top = Point(0, 0), polar(66, tilt)
    d.polygon([foot, (top.x, 0), top], fill="none")
    d.ground((-6, 0), (top.x + 6, 0))
    centre = polar(8, 90 + tilt, along(foot, top, 0.78))
    d.circle(centre, 8, fill="light")
    if inertia_ratio == 1:  # All the mass is at the rim, so the body is hollow.
        d.circle(centre, 7, fill="white")
    else:
        d.dot(centre)
    d.moment(centre, "", radius=11, side=90 + tilt, sweep=80)
    d.angle(foot, 0, tilt, angle, radius=18)
    return d
