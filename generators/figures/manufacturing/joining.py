"""Weld sections, and small plots of how a source or a process behaves."""

import math

from generators.figures.kit import Drawing, ellipse_points


def source_option(variant: str) -> Drawing:
    """Draw one volt-ampere characteristic, to stand as an option."""
    points = {
        "flat": [(0, 0.5), (0.95, 0.44)],
        "drooping": [(x / 50, 0.9 * (1 - (x / 30) ** 6)) for x in range(31)],
        "sloping": [(0, 0.8), (0.95, 0)],
        "rising": [(0, 0.05), (0.7, 0.95)],
    }[variant]
    d = Drawing()
    d.sketch("$I$", "$V$").line(points)
    return d


def trend_option(variant: str) -> Drawing:
    """Draw one trend of removal rate, to stand as an option."""
    xs = [step / 40 for step in range(39)]
    rates = {
        "peak": [3.2 * x * (1.05 - x) for x in xs],
        "levelling": [0.85 * (1 - math.exp(-4 * x)) for x in xs],
        "linear": [0.9 * x for x in xs],
        "falling": [0.9 * math.exp(-2.5 * x) for x in xs],
        "steepening": [x**3 for x in xs],
    }[variant]
    d = Drawing()
    d.sketch("$x$", "Rate").line(list(zip(xs, rates, strict=True)))
    return d


def vee_groove(thickness: float, angle: float, gap: float) -> Drawing:
    """Draw a single-V groove with a root gap and no root face."""
    d = Drawing()
    half = math.degrees(angle) / 2
    top = 3 + 18 * math.tan(angle / 2)
    for side in (1, -1):
        d.polygon([(3 * side, 0), (top * side, 18), (36 * side, 18), (36 * side, 0)], hatch=True)
    d.angle((0, -3 / math.tan(angle / 2)), 90 - half, 90 + half, angle, radius=21)
    d.hdim((-3, 0), (3, 0), gap, y=-7)
    d.vdim((36, 0), (36, 18), thickness, x=43)
    return d


def bead_section(crown: float, penetration: float) -> Drawing:
    """Draw a bead on a plate, with its areas above and below the plate's surface."""
    d = Drawing()
    depth = 10 * penetration / crown
    d.rect((-34, -14), (34, 0))
    d.polygon(ellipse_points((0, 0), 16, 10, 0, 180), fill="light")
    d.polygon(ellipse_points((0, 0), 16, depth, 180, 360), fill="grey")
    d.leader((6, 5), crown, 35, 15)
    d.leader((3, -depth / 2), penetration, -60, 19)
    d.text((-26, -8), "Plate")
    return d
