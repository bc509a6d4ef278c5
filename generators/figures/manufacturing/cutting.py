"""Turning, drilling, milling, work location and the economics of cutting."""

import math

from generators.figures.kit import Drawing, polar


def turning_edge(edge: float) -> Drawing:
    """Draw a turning cut from above, with the angle between the cutting edge and the feed."""
    d = Drawing()
    angle = math.degrees(edge)
    shoulder = -6 / math.tan(edge)
    lower = [(-36, -6), (shoulder, -6), (0, 0), (30, 0)]
    d.polygon([*lower, *((x, 16 - y) for x, y in reversed(lower))], fill="light")
    d.line((-40, 8), (34, 8), style="centre")
    heel = polar(19, 180 + angle)
    d.polygon([(0, 0), heel, (heel.x, -26), (8, -26), (8, -3)], fill="white")
    d.line(heel, polar(13, 0, heel), style="dashed")
    d.angle(heel, 0, angle, edge, radius=6)
    d.text((0, -22), "Tool")
    d.arrow((26, -18), (12, -18), "Feed")
    return d


def tool_life_lines(top_a: float, low_a: float, top_b: float, low_b: float) -> Drawing:
    """Draw two tool-life lines on logarithmic axes, with their speeds at 1 and 100 minutes."""
    d = Drawing()
    ticks = {0.0: "1", 1.0: "10", 2.0: "100"}
    g = d.axes((-0.5, 2.5), (1.55, 2.8), "$T$ (min)", "$V$", xticks=ticks, size=(78, 52))
    for name, top, low, style in (("A", top_a, low_a, "thick"), ("B", top_b, low_b, "dashed")):
        start, end = math.log10(60 * top), math.log10(60 * low)
        g.line([(0, start), (2, end)], style=style)
        g.point(0, start, f"{name}: {60 * top:.0f}", "left")
        g.point(2, end, f"{name}: {60 * low:.0f}", "right")
    g.line([(2, 1.55), (2, 2.75)], style="dotted")
    return d


def drill_point() -> Drawing:
    """Draw a drill whose point touches a plate."""
    d = Drawing()
    d.rect((-26, -14), (26, 0), hatch=True)
    d.polygon([(0, 0), (8, 4.8), (8, 28), (-8, 28), (-8, 4.8)], fill="light")
    for y in (6, 16):
        d.curve([(-8, y), (-2, y + 3), (3, y + 8), (8, y + 11)], style="thin")
    d.arrow((15, 25), (15, 13), "Feed", side="right")
    d.leader((-4, 2.4), "Point", 160, 12)
    return d


def two_milling_ways() -> Drawing:
    """Draw up milling as P and down milling as Q, with the work fed to the right."""
    d = Drawing()
    for name, x, clockwise in (("P", 0, True), ("Q", 58, False)):
        work = [(-22, -8), (22, -8), (22, 0), (0, 0), (-8, 4), (-22, 4)]
        d.polygon([(x + a, b) for a, b in work], fill="light")
        d.circle((x, 11), 11, fill="white")
        d.moment((x, 11), "", clockwise=clockwise)
        d.arrow((x - 8, -12), (x + 8, -12))
        d.text((x, -18), name)
    return d


def vee_block() -> Drawing:
    """Draw a shaft resting in a V-block."""
    d = Drawing()
    d.polygon([(-24, -7), (24, -7), (24, 18), (18, 18), (0, 0), (-18, 18), (-24, 18)], fill="light")
    d.circle((0, 15 * math.sqrt(2)), 15)
    d.dot((0, 15 * math.sqrt(2)), "Axis", "above")
    d.angle((0, 0), 45, 135, "", radius=4)
    d.leader((2, 3.5), "2$θ$", -30, 9)
    return d


def cost_option(variant: str) -> Drawing:
    """Draw three costs and their total; `variant` letters the falling, rising and level ones."""
    d = Drawing()
    g = d.sketch("$V$", "Cost", x=(0, 1.15), y=(0, 1.15), size=(32, 28))
    g.plot(lambda v: 0.2 + 0.09 / v, 0.17, 0.95, style="thin")
    g.plot(lambda v: 0.16 + 0.5 * v**3, 0.17, 0.95, style="thin")
    g.line([(0.17, 0.08), (0.95, 0.08)], style="thin")
    g.plot(lambda v: 0.44 + 0.09 / v + 0.5 * v**3, 0.17, 0.95)
    for letter, height in zip(variant, (0.3, 0.59, 0.09), strict=True):
        d.text(g(0.98, height), letter, "right")
    return d
