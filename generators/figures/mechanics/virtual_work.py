"""Linkages in equilibrium."""

from math import degrees

from generators.figures.kit import Drawing, Point, polar


def scissor_jack(load: float, angle: float) -> Drawing:
    """Draw a loaded scissor jack."""
    d = Drawing()
    half = polar(32, degrees(angle))
    a, b = Point(0, 0), Point(-half.x, half.y)
    top = Point(0, 2 * half.y)
    end = half + Point(14, 0)
    d.line(b - (5, 0), end)
    d.line(end - (0, 5), end + Point(0, 5), style="thick")
    d.label(end + Point(0, 5), "Handle")
    d.label((0, half.y), "Screw", "below")
    for start, stop in ((a, b), (b, top), (top, half), (half, a)):
        d.link(start, stop)
    d.pin_support(a)
    for joint, name, side in ((a, "A", 90), (b, "B", 135), (top, "C", 45), (half, "D", 45)):
        d.label(joint, name, side, gap=2)
    d.force(top + Point(0, 1), "down", load, length=10)
    d.angle(b, 0, degrees(angle), angle, radius=11)
    return d
