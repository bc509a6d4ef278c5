"""Small plots that stand as the options of a question."""

from itertools import product

from generators.figures.kit import Drawing, direction, polar


def layer_pressure(variant: str) -> Drawing:
    """Draw pressure against depth through two liquid layers."""
    top, above, below, bottom = {
        "correct": (0.25, 0.38, 0.38, 0.95),
        "from-zero": (0, 0.2, 0.2, 0.95),
        "lighter-below": (0.25, 0.82, 0.82, 0.95),
        "jump": (0.25, 0.38, 0.6, 0.95),
        "straight": (0.25, 0.6, 0.6, 0.95),
    }[variant]
    d = Drawing()
    g = d.sketch("Depth", "$p$")
    g.line([(0.45, 0), (0.45, 1)], style="dashed")
    g.line([(0, top), (0.45, above), (0.45, below), (0.9, bottom)])
    return d


def streamlines(variant: str) -> Drawing:
    """Draw the streamlines of a stagnation flow, a vortex or a source."""
    d = Drawing()
    d.line((-15, 0), (15, 0), style="thin")
    d.line((0, -15), (0, 15), style="thin")
    d.label((15, 0), "$x$", "right")
    d.label((0, 15), "$y$")
    if variant.endswith("clockwise"):
        for radius in (6, 12):
            d.circle((0, 0), radius)
            for angle in (45, 225):
                d.arrowhead(polar(radius, angle), angle + (-85 if variant == "clockwise" else 85))
    elif variant == "source":
        for angle in range(22, 360, 45):
            d.arrow(polar(2, angle), polar(13, angle))
    else:
        for across, up, size in product((1, -1), (1, -1), (18, 56)):
            xs = [size / 14 * (196 / size) ** (i / 20) for i in range(21)]
            points = [(across * x, up * size / x) for x in xs]
            if variant == "in-along-x":
                points.reverse()
            d.polyline(points)
            d.arrowhead(points[13], direction(points[11], points[13]))
    return d


def layer_velocity(variant: str) -> Drawing:
    """Draw the velocity profile of two layers under a moving plate."""
    below, above = {
        "slow-interface": (5, 5),
        "fast-interface": (19, 19),
        "straight": (12, 12),
        "jump": (6, 17),
    }[variant]
    d = Drawing()
    d.ground((-3, 0), (29, 0))
    d.line((-3, 24), (29, 24), style="heavy")
    d.line((-3, 12), (29, 12), style="dashed")
    d.line((0, 0), (0, 24), style="thin")
    d.line((0, 0), (below, 12), (above, 12), (24, 24), style="thick")
    d.arrow((0, 8), (below * 2 / 3, 8), style="thin")
    d.arrow((0, 18), (12 + above / 2, 18), style="thin")
    return d


def grade_lines(variant: str) -> Drawing:
    """Draw the energy and hydraulic grade lines of a pumped pipe that narrows."""
    heads, wide_gap, narrow_gap = {
        "correct": ((12, 11, 23, 21, 7), 2, 7),
        "even-gap": ((12, 11, 23, 21, 3), 3, 3),
        "energy-ends-on-axis": ((12, 11, 23, 21, 0), 2, 7),
        "no-pump-rise": ((23, 22, 22, 20, 7), 2, 7),
        "flatter-when-narrow": ((14, 8, 23, 9, 7), 2, 7),
    }[variant]
    energy = list(zip((0, 10, 10, 27, 42), heads, strict=True))
    d = Drawing()
    d.line((0, 0), (42, 0), style="centre")
    d.polyline(energy, style="thick")
    wide = [(x, y - wide_gap) for x, y in energy[:4]]
    d.polyline([*wide, *((x, y - narrow_gap) for x, y in energy[3:])], style="dashed")
    d.dot((10, 0), "P", "below")
    return d


def wall_profile(variant: str) -> Drawing:
    """Draw a boundary layer's velocity profile as a Pohlhausen quartic."""
    shape = {"favourable": 8, "slipping": 0, "separating": -12, "reversed": -30}[variant]

    def speed(height: float) -> float:
        s = min(1.0, 1.1 * height)
        share = 2 * s - 2 * s**3 + s**4 + shape / 6 * s * (1 - s) ** 3
        return 0.4 + 0.6 * share if variant == "slipping" else share

    d = Drawing()
    d.ground((-6, 0), (24, 0))
    d.profile((0, 0), (0, 30), speed, length=20, arrows=5)
    return d


def vane_heads(variant: str) -> Drawing:
    """Draw a rising, a level and a falling head line, lettered in the order of `variant`."""
    d = Drawing()
    g = d.sketch("$Q$", "$H$")
    for name, end in zip(variant, (0.9, 0.55, 0.2), strict=True):
        g.line([(0, 0.55), (0.8, end)])
        d.label(g(0.8, end), name, "right")
    return d
