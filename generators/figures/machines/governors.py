"""Governors and their controlling-force charts."""

from generators.figures.kit import Drawing, Graph


def _draw_force_axes(d: Drawing) -> Graph:
    """Draw axes of controlling force against radius, and return the graph."""
    return d.axes((0, 1), (0, 1), "Radius $r$", "Controlling force $F$", size=(60, 42))


def hartnell(ball_mass: float, radius: float, ball_to_sleeve_arm: float) -> Drawing:
    """Draw a Hartnell governor."""
    d = Drawing()
    pivot, sleeve_arm = 27, 21
    top = sleeve_arm * ball_to_sleeve_arm
    d.line((0, -14), (0, 30), style="thin")
    d.line((0, 30), (0, top + 22), style="centre")
    d.spring((0, 2), (0, 30), width=7)
    d.line((-10, 30), (10, 30), style="heavy")
    d.rect((-6, -2), (6, 2), fill="light")
    d.line((-pivot, 0), (-pivot, -10), (pivot, -10), (pivot, 0))
    d.bar((0, -10), (0, -17), width=2.4)
    for side in (-1, 1):
        d.line((side * 6, 0), (side * pivot, 0), (side * pivot, top), style="heavy")
        d.pin((side * pivot, 0))
        d.pin((side * 6, 0))
        d.ball((side * pivot, top), ball_mass if side < 0 else "", "left", radius=4)
    d.label((pivot, top / 2), "$a$", "right")
    d.label((17, 0), "$b$", "above")
    d.leader((-3, -2), "Sleeve", 205, 8)
    d.hdim((0, top + 12), (pivot, top + 4), radius, y=top + 17)
    return d


def porter(ball_mass: float, sleeve_mass: float, height: float) -> Drawing:
    """Draw a Porter governor."""
    d = Drawing()
    reach, rise = 20, 24
    d.line((0, -rise - 9), (0, rise + 5), style="thick")
    d.rect((-6, -rise - 4), (6, -rise + 2), fill="light")
    for side in (-1, 1):
        d.line((0, rise), (side * reach, 0), (0, -rise), style="thick")
        d.ball((side * reach, 0), ball_mass if side < 0 else "", "left", radius=3.5)
    d.pin((0, rise))
    d.pin((0, -rise))
    d.label((6, -rise - 1), sleeve_mass, "right")
    d.vdim((reach + 4, 0), (2, rise), height, x=reach + 11)
    return d


def straight_controlling_force(intercept: float, slope: float) -> Drawing:
    """Draw a controlling-force line over the working range, produced to the force axis."""
    d = Drawing()
    start, end = 0.08, 0.16
    top = intercept + slope * end
    g = d.axes(
        (0, 0.17),
        (min(0, intercept), top),
        "$r$ (mm)",
        "$F$",
        xticks={start: "80", end: "160"},
        size=(60, 42),
    )
    knee = (start, intercept + slope * start)
    g.line([(0, intercept), knee], style="dashed")
    g.line([knee, (end, top)])
    return d


def unstable_line() -> Drawing:
    """Draw the controlling-force line of an unstable governor."""
    d = Drawing()
    g = _draw_force_axes(d)
    g.line([(0, 0.3), (0.45, 0.57)], style="dashed")
    g.line([(0.45, 0.57), (1, 0.9)], "Working range")
    return d


def friction_band() -> Drawing:
    """Draw the band of controlling force that friction gives a governor."""
    d = Drawing()
    g = _draw_force_axes(d)
    g.line([(0.8, 0), (0.8, 0.9)], style="centre")
    for at, (factor, name) in enumerate(((1.45, "P"), (1.0, "Q"), (0.55, "R")), 1):
        points = [(r / 20, factor * 0.72 * (r / 20) ** 1.5) for r in range(6, 21)]
        g.line(points, style="thick" if at == 2 else "solid")
        d.label(g(*points[-1]), at, "right")
        g.point(0.8, factor * 0.72 * 0.8**1.5, name, "above left")
    return d


def points_at_one_radius(low: str, middle: str, high: str) -> Drawing:
    """Draw three points at one radius on a controlling-force chart."""
    d = Drawing()
    g = _draw_force_axes(d)
    g.line([(0.65, 0), (0.65, 0.98)], style="dashed")
    for at, (force, name) in enumerate(((0.3, low), (0.58, middle), (0.86, high)), 1):
        g.point(0.65, force, name, "right")
        g.line([(0, force), (0.65, force)], style="dotted")
        d.label(g(0, force), f"$F_{at}$", "left")
    return d
