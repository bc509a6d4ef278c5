"""Equilibrium of concurrent forces."""

from math import degrees, tan

from generators.figures.kit import Drawing, Point, fit


def two_cables(mass: float, left_angle: float, right_angle: float) -> Drawing:
    """Draw a mass that hangs from two cables."""
    d = Drawing()
    a, c, b = fit([(-1 / tan(left_angle), 1), (0, 0), (1 / tan(right_angle), 1)], 80, 30)
    d.ground(a - (5, 0), b + Point(5, 0), "above")
    d.line(a, c, b, style="thick")
    d.line(c, c - (0, 9), style="thick")
    d.block(c - (0, 13), mass, height=8)
    d.dot(a, "A", "below left")
    d.dot(b, "B", "below right")
    d.dot(c, "C", "below right")
    d.angle(a, -degrees(left_angle), 0, left_angle, radius=10)
    d.angle(b, 180, 180 + degrees(right_angle), right_angle, radius=10)
    return d


def three_forces() -> Drawing:
    """Draw three concurrent forces in equilibrium."""
    d = Drawing()
    for heading, name in ((30, "$P$"), (135, "$Q$"), (270, "$R$")):
        d.force((0, 0), heading, name, length=20, pull=True)
    d.angle((0, 0), 135, 270, "$α$", radius=6)
    d.angle((0, 0), 270, 390, "$β$", radius=7.5)
    d.angle((0, 0), 30, 135, "$γ$", radius=9)
    d.dot((0, 0))
    return d
