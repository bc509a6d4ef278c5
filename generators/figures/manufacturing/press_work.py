"""Forging, rolling, extrusion and sheet-metal work."""

import math

from generators.figures.kit import Drawing, arc_points


def pressure_option(variant: str) -> Drawing:
    """Draw one distribution of die pressure across a strip, to stand as an option."""
    inwards = [1 - abs(step - 20) / 20 for step in range(41)]
    heights = {
        "flat": [0.3 for _ in inwards],
        "sliding": [0.3 + 0.65 * math.expm1(2.6 * x) / math.expm1(2.6) for x in inwards],
        "sticking": [0.3 + 0.65 * x for x in inwards],
        "valley": [0.9 - 0.6 * x for x in inwards],
        "dome": [0.9 * x * (2 - x) for x in inwards],
    }[variant]
    d = Drawing()
    g = d.sketch("$x$", "$p$")
    g.line([(0.1 + step / 50, height) for step, height in enumerate(heights)])
    if heights[0]:
        for x in (0.1, 0.9):
            g.line([(x, 0), (x, heights[0])], style="thin")
    return d


def extrusion_option(variant: str) -> Drawing:
    """Draw a solid and a dashed curve of ram force, to stand as an option."""
    falling = [(0, 0), (0.12, 0.9), (0.82, 0.48), (0.95, 0.85)]
    steady = [(0, 0), (0.12, 0.4), (0.84, 0.4), (0.97, 0.75)]
    solid, dashed = {
        "correct": (falling, steady),
        "swapped": (steady, falling),
        "rising": ([(0, 0), (0.1, 0.48), (0.82, 0.8), (0.92, 1)], steady),
        "level": ([(0, 0), (0.12, 0.7), (0.82, 0.7), (0.93, 1)], steady),
    }[variant]
    d = Drawing()
    g = d.sketch("$x$", "$F$")
    g.line(solid)
    g.line(dashed, style="dashed")
    return d


def roll_gap() -> Drawing:
    """Draw a strip between two rolls."""
    d = Drawing()
    upper = [(-34, 6.7), *arc_points((0, 19), 15, 235, 270), (30, 4)]
    d.polygon([*upper, *((x, -y) for x, y in reversed(upper))], fill="light")
    for side in (1, -1):
        d.circle((0, 19 * side), 15, fill="white")
        d.moment((0, 19 * side), "", clockwise=side < 0)
    d.arrow((-48, 0), (-36, 0), "Entry")
    d.arrow((32, 0), (44, 0), "Exit")
    return d


def channel(width: float, height: float, thickness: float, radius: float) -> Drawing:
    """Draw a bent channel to scale, with its outside dimensions and inner radius."""
    d = Drawing()
    w, h, t, r = (60 * size / width for size in (width, height, thickness, radius))
    left, right = (r + t, r + t), (w - r - t, r + t)
    outer = [(0, h), *arc_points(left, r + t, 180, 270), *arc_points(right, r + t, 270, 360)]
    inner = [(w - t, h), *arc_points(right, r, 360, 270), *arc_points(left, r, 270, 180)]
    d.polygon([*outer, (w, h), *inner, (t, h)], fill="light")
    d.hdim((0, r + t), (w, r + t), width, y=-8)
    d.vdim((w - r - t, 0), (w, h), height, x=w + 8)
    d.leader((t + 0.293 * r, t + 0.293 * r), f"Inner radius {radius}", 45, 10)
    d.leader((0, 0.8 * h), f"{thickness} thick", 150, 7)
    return d


def strip_layout(diameter: float, bridge: float, margin: float) -> Drawing:
    """Draw the start of a strip with one row of discs, not to scale."""
    d = Drawing()
    d.polyline([(80, 15), (0, 15), (0, -15), (80, -15)])
    d.line((80, 15), (80, -15), style="dashed")
    for x in (14, 38, 62):
        d.circle((x, 0), 10, fill="light")
    d.hdim((4, 0), (24, 0), f"Ø{diameter}", y=-22)
    d.hdim((48, 0), (52, 0), bridge, y=-22)
    d.vdim((62, 10), (80, 15), margin, x=87)
    return d
