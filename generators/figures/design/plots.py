"""Failure loci, stress cycles, and small drawings that serve as options."""

from math import pi, sin, sqrt

from generators.figures.kit import Drawing, arc_points, ellipse_points


def yield_loci() -> Drawing:
    """Draw the unnamed loci of three failure theories, with four states of stress."""
    d, size = Drawing(), 28
    for tip, name, side in (((42, 0), "$σ_1$", "right"), ((0, 40), "$σ_2$", "above")):
        d.arrow((-tip[0], -tip[1]), tip, style="thin")
        d.label(tip, name, side)
    d.rect((-size, -size), (size, size))
    d.line((size, 0), (0, -size))
    d.line((-size, 0), (0, size))
    d.polygon(ellipse_points((0, 0), size * sqrt(2), size * sqrt(2 / 3), angle=45), style="dashed")
    d.dot((1.075 * size, 0.55 * size), "P", "right")
    d.dot((0.54 * size, -0.54 * size), "Q", "below right")
    d.dot((-0.8 * size, 0.8 * size), "R", "right")
    return d


def stress_wave(highest: float, lowest: float) -> Drawing:
    """Draw a sinusoidal stress against time, with the extreme values on the axis."""
    d = Drawing()
    top, bottom = highest / 1e6, lowest / 1e6
    g = d.axes((0, 2.3), (1.4 * bottom, 1.2 * top), "Time", "Stress (MPa)", yticks=[bottom, 0, top])
    g.plot(lambda t: (top + bottom) / 2 + (top - bottom) / 2 * sin(2 * pi * t), 0, 2.1)
    for level in (top, bottom):
        g.line([(0, level), (2.1, level)], style="dotted")
    return d


def shoulder_option(variant: str) -> Drawing:
    """Draw a stepped bar in tension, with the named kind of shoulder."""
    d = Drawing()
    if variant == "notched":
        corner = [(16.0, 4.0), (17, 2.5), (18, 4)]
    elif variant == "sharp":
        corner = [(16, 4)]
    else:
        radius = 5 if variant == "large" else 1.5
        corner = [(p.x, p.y) for p in arc_points((16 + radius, 4 + radius), radius, 180, 270)]
    half = [(4, 10), (16, 10), *corner, (32, 4)]
    d.polygon([*half, *((x, -y) for x, y in reversed(half))], fill="light")
    d.force((4, 0), "left", "$P$", length=6, pull=True)
    d.force((32, 0), "right", "$P$", length=6, pull=True)
    return d


def friction_curve_option(variant: str) -> Drawing:
    """Draw a curve of friction against the bearing characteristic number."""
    d = Drawing()
    curves = {
        "dip": [(0, 0.9), (0.12, 0.86), (0.25, 0.4), (0.38, 0.12), (0.6, 0.2), (0.95, 0.42)],
        "hump": [(0, 0.1), (0.2, 0.5), (0.4, 0.85), (0.65, 0.6), (0.95, 0.3)],
        "falling": [(0, 0.9), (0.2, 0.5), (0.5, 0.2), (0.95, 0.06)],
        "rising": [(0, 0), (0.5, 0.45), (0.95, 0.855)],
    }
    d.sketch("$μN/p$", "$f$").curve(curves[variant])
    return d


def bolt_force_option(variant: str) -> Drawing:
    """Draw a plot of bolt force against external load, over a dashed line of equality."""
    d = Drawing()
    lines = {
        "shared": [(0, 0.4), (0.55, 0.55), (0.95, 0.95)],
        "added": [(0, 0.4), (0.55, 0.95)],
        "capped": [(0, 0.4), (0.55, 0.55), (0.95, 0.55)],
        "falling": [(0, 0.4), (0.28, 0.28), (0.95, 0.95)],
        "unbroken": [(0, 0.4), (0.95, 0.66)],
    }
    g = d.sketch("$P$", "$F_b$")
    g.line([(0, 0), (1, 1)], style="dashed")
    g.line(lines[variant])
    return d
