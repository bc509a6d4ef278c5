"""Pipelines, jets and the friction chart."""

from math import degrees, log10

from generators.figures.kit import Drawing, polar


def jet_on_inclined_plate() -> Drawing:
    """Draw a jet that divides on an inclined plate."""
    d = Drawing()
    upper = [(-36, 2.5), (-3.2, 2.5), polar(4, 135, polar(24, 45))]
    lower = [polar(1.6, 135, polar(-22, 45)), (-4.8, -2.5), (-36, -2.5)]
    d.polygon([*upper, polar(24, 45), polar(-22, 45), *lower], fill="light", style="none")
    d.polyline(upper)
    d.polyline(lower)
    d.ground(polar(-22, 45), polar(24, 45))
    d.force((-37, 0), "right", "$Q$", length=9)
    d.force(polar(25, 45, (-1.4, 1.4)), 45, "$Q_1$", length=8, pull=True)
    d.force(polar(-23, 45, (-0.6, 0.6)), 225, "$Q_2$", length=8, pull=True)
    d.angle((-5, -2.5), 180, 225, "$θ$", radius=9)
    return d


def sprinkler(arm: float, angle: float) -> Drawing:
    """Draw a two-arm sprinkler in plan, with its jets at an angle to the tangent."""
    d = Drawing()
    aim = 90 - degrees(angle)
    right, left = polar(6, aim, (28, 0)), polar(-6, aim, (-28, 0))
    d.pipe([left, (-28, 0), (28, 0), right], width=2.4)
    d.circle((0, 0), 3, fill="white")
    d.arrow(right, polar(16, aim, right))
    d.arrow(left, polar(-16, aim, left))
    d.line((28, 2), (28, 24), style="dashed")
    d.angle((28, 0), aim, 90, angle, radius=16)
    d.hdim((0, -3), (28, -2), arm, y=-11)
    return d


def sloping_pipe(low: float, high: float, rise: float, length: float) -> Drawing:
    """Draw a sloping pipe with a pressure gauge at each end."""
    d = Drawing()
    top = polar(62, 27)
    d.pipe([polar(-6, 27), polar(68, 27)], width=4)
    for at, name, reading in ((polar(0, 0), "A", low), (top, "B", high)):
        d.line(at, polar(9, 90, at))
        d.dot(at)
        d.circle(polar(12, 90, at), 3, fill="white")
        d.text(polar(12, 90, at), name)
        d.label(polar(15, 90, at), reading)
    # The length goes above the gauges, clear of the datum line of the rise.
    d.dimension(polar(0, 0), top, length, offset=22)
    d.vdim((10, 0), polar(8, 0, top), rise, x=74)
    return d


def pumped_line() -> Drawing:
    """Draw a tank, a pump, a wide pipe and a narrow pipe with a free outlet."""
    d = Drawing()
    d.polyline([(-16, 20), (-16, -5), (0, -5), (0, -3)], style="thick")
    d.line((0, 3), (0, 20), style="thick")
    d.liquid((-16, 15), (0, 15))
    for sign in (1, -1):
        d.polyline([(0, 3 * sign), (48, 3 * sign), (51, 1.6 * sign), (75, 1.6 * sign)])
    d.circle((19, 0), 5, fill="white")
    d.text((19, 0), "P")
    d.arrow((76, 0), (85, 0))
    return d


def _turbulent_friction(log_reynolds: float, roughness: float) -> float:
    """Return log10 of the Darcy friction factor, by Haaland's formula."""
    return -2 * log10(-1.8 * log10((roughness / 3.7) ** 1.11 + 6.9 / 10**log_reynolds))


def moody_chart(marked: str = "PQR") -> Drawing:
    """Draw a Moody chart with the `marked` points: P laminar, Q transitional, R fully rough."""
    d = Drawing()
    xticks = {n: f"$10^{n}$" for n in range(3, 8)}
    yticks = {log10(f): str(f) for f in (0.01, 0.02, 0.05, 0.1)}
    g = d.axes((2.7, 7.3), (-2.3, -0.9), "Re", "$f$", xticks=xticks, yticks=yticks)
    g.plot(lambda x: log10(64) - x, 2.82, 3.36)
    g.plot(lambda x: _turbulent_friction(x, 0), 3.6, 7)
    g.plot(lambda x: _turbulent_friction(x, 0.002), 3.6, 7)
    g.plot(lambda x: _turbulent_friction(x, 0.02), 3.6, 7)
    d.label(g(7, _turbulent_friction(7, 0)), "Smooth", "right")
    if "P" in marked:
        g.point(3.05, log10(64) - 3.05, "P", "right")
    if "Q" in marked:
        g.point(4.6, _turbulent_friction(4.6, 0.002), "Q", "above")
    if "R" in marked:
        g.point(6.5, _turbulent_friction(6.5, 0.02), "R", "above")
    return d


def draft_tube(height: float) -> Drawing:
    """Draw a conical draft tube that dips into the tailrace."""
    d = Drawing()
    d.block((0, 34), "Runner", width=20, height=8)
    for sign in (1, -1):
        d.line((5 * sign, 30), (10 * sign, -8), style="thick")
        d.liquid((9 * sign, 0), (34 * sign, 0))
    d.label((-24, 3), "Tailrace")
    d.arrow((0, 22), (0, 8))
    d.vdim((10, 30), (36, 0), height, x=40)
    return d
