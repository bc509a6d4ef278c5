"""Roof trusses."""

from math import degrees, tan

from generators.figures.kit import Drawing, Point, along


def king_post(
    span: float, slope: float, roof_load: float, hoist_load: float, wind: float
) -> Drawing:
    """Draw a king-post truss under roof, hoist and wind loads."""
    d = Drawing()
    a, b, foot, c = Point(0, 0), Point(90, 0), Point(45, 0), Point(45, 45 * tan(slope))
    e, f = along(a, c), along(b, c)
    for start, end in ((a, foot), (foot, b), (a, e), (e, c), (c, f), (f, b)):
        d.link(start, end)
    for top in (e, c, f):
        d.link(foot, top)
        d.force(top + Point(0, 1), "down", roof_load, length=14)
    d.pin_support(a)
    d.roller_support(b)
    d.force(e, degrees(slope) - 90, length=13)
    d.label(e + Point(0, 13).turned(degrees(slope)), wind, "left")
    d.force(foot, "down", hoist_load, length=9, pull=True)
    d.angle(a, foot, e, slope, radius=11)
    d.label(a, "A", "above left")
    d.label(b, "B", "above right")
    d.label(c, "C", 20)
    d.label(foot, "D", "below right")
    d.label(e, "E", "below", gap=2)
    d.label(f, "F", "below", gap=2)
    d.hdim((0, -8), (90, -8), span, y=-20)
    return d
