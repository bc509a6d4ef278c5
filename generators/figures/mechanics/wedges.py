"""Wedges."""

from math import degrees, tan

from generators.figures.kit import Drawing


def raising_a_block(weight: float, angle: float) -> Drawing:
    """Draw a wedge under a block in vertical guides."""
    d = Drawing()
    slope = tan(angle)
    left, right = 32 * slope, 54 * slope
    d.ground((-5, 0), (80, 0))
    d.polygon([(0, 0), (66, 0), (66, 66 * slope)], fill="light")
    d.polygon([(32, left), (54, right), (54, right + 22), (32, right + 22)], fill="white")
    d.text((43, right + 12), weight)
    d.ground((31.4, right + 6), (31.4, right + 20), "left")
    d.ground((54.6, right + 6), (54.6, right + 20), "right")
    d.angle((0, 0), 0, degrees(angle), angle, radius=20)
    d.force((66, 33 * slope), "left", "$P$")
    return d
