"""Block diagrams, poles, step responses and Bode plots."""

import math

from generators.figures.kit import Drawing


def inner_loop(inner_sign: int) -> Drawing:
    """Draw G1 with a parallel G3, then G2 with feedback H, all inside unity feedback."""
    d = Drawing()
    for x in (12, 52, 66):
        d.circle((x, 0), 2.5)
    for a, b in ((0, 9.5), (14.5, 28), (40, 49.5), (54.5, 63.5), (68.5, 78), (90, 112)):
        d.arrow((a, 0), (b, 0))
    d.line((21, 0), (21, 13), (52, 13))
    d.arrow((52, 13), (52, 2.5))
    for source, target, y in ((97, 66, -13), (104, 12, -22)):
        d.line((source, 0), (source, y), (target, y))
        d.arrow((target, y), (target, -2.5))
    for x in (21, 97, 104):
        d.dot((x, 0))
    for at, name in (((34, 0), "G_1"), ((84, 0), "G_2"), ((34, 13), "G_3"), ((84, -13), "H")):
        d.block(at, f"${name}$", width=12, height=8, fill="white")
    for plus in ((7, 3.5), (47, 3.5), (55.5, 5.5), (61.5, 3.5)):
        d.text(plus, "+")
    d.text((15.5, -5.5), "−")
    d.text((69.5, -5.5), "+" if inner_sign > 0 else "−")
    d.text((-1, 0), "$R$", "left")
    d.text((113, 0), "$C$", "right")
    return d


def pole_pair(case: str) -> Drawing:
    """Draw two poles as crosses on the s-plane."""
    d = Drawing()
    d.arrow((-24, 0), (22, 0), style="thin")
    d.arrow((0, -16), (0, 18), style="thin")
    d.text((23, 0), "Re", "right")
    d.text((0, 21), "Im")
    real = {"decaying": -6, "steady": 0, "growing": 6}.get(case)
    for x, y in [(-7, 0), (-17, 0)] if real is None else [(real, 11), (real, -11)]:
        for slope in (-1.5, 1.5):
            d.line((x - 1.5, y - slope), (x + 1.5, y + slope), style="thick")
    return d


def step_option(variant: str) -> Drawing:
    """Draw a step response that is overdamped, or oscillates with a given trend."""
    d = Drawing()
    g = d.sketch("$t$", "$c$", x=(0, 10), y=(-1.5, 3.5), size=(32, 24))

    def response(t: float) -> float:
        if variant == "overdamped":
            return 1 - (1.7 * math.exp(-0.7 * t) - 0.7 * math.exp(-1.7 * t))
        rate = {"decaying": -0.35, "steady": 0, "growing": 0.1}[variant]
        return 1 - math.exp(rate * t) * (math.cos(2 * t) - rate / 2 * math.sin(2 * t))

    g.line([(0, 1), (9.7, 1)], style="dotted")
    g.plot(response, 0, 9, steps=90)
    return d


def bode_asymptotes(gain: float, corner: float) -> Drawing:
    """Draw the magnitude asymptotes of an integrator and a lag, from 1 rad/s."""
    d = Drawing()
    level, knee = 20 * math.log10(gain), math.log10(corner)
    points = [(0, level), (knee, level - 20 * knee), (knee + 0.7, level - 20 * knee - 28)]
    floor = points[2][1] - 5
    g = d.axes(
        (0, knee + 0.9),
        (0, level + 8 - floor),
        "$ω$ (rad/s, log scale)",
        "Gain (dB)",
        xticks={0: "1", knee: f"{corner:g}"},
        yticks={level - floor: f"{level:.0f}"},
        size=(70, 27),
    )
    a, b, c = [(x, y - floor) for x, y in points]
    g.line([a, b], "−20 dB/decade")
    g.line([b, c], "−40 dB/decade")
    g.line([b, (knee, 0)], style="dashed")
    return d
