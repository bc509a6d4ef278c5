"""Phase diagrams and heat-treatment curves."""

import math

from generators.figures.kit import Drawing


def marked_eutectic(fourth: str = "both") -> Drawing:
    """Draw a eutectic diagram with lettered points.

    `fourth` puts S in the "solid" field or on the "liquidus"; "both" marks these as S and U.
    """
    d = Drawing()
    g = d.axes((0, 100), (0, 100), "% B", "$T$", xticks=[0, 100], size=(80, 52))
    g.line([(0, 90), (55, 42), (100, 78)], style="solid")
    g.line([(0, 90), (16, 42), (6, 0)], style="solid")
    g.line([(100, 78), (86, 42), (94, 0)], style="solid")
    g.line([(16, 42), (86, 42)], style="solid")
    g.line([(100, 0), (100, 100)], style="thin")
    for at, name in (((70, 90), "L"), ((6, 44), "$α$"), ((94, 42), "$β$")):
        d.text(g(*at), name)
    g.point(45, 80, "P", "right")
    g.point(22, 54, "Q", "right")
    g.point(55, 42, "R", "below")
    if fourth != "liquidus":
        g.point(40, 18, "S", "right")
    if fourth != "solid":
        g.point(80, 62, "U" if fourth == "both" else "S", "above left")
    return d


def isomorphous(liquid: float, solid: float, temperature: float) -> Drawing:
    """Draw a lens whose tie line at `temperature` runs from `liquid` to `solid`, on a grid."""
    d = Drawing()
    middle = round(temperature - 273.15)
    across, up = list(range(0, 101, 10)), list(range(middle - 200, middle + 201, 100))
    g = d.axes(
        (0, 100), (up[0], up[-1]), "% B", "$T$ (°C)", xticks=across, yticks=up, size=(85, 42)
    )
    g.grid(across[1:], up[1:])
    for crossing in (liquid, solid):
        odds, shares = crossing / (1 - crossing), [step / 40 for step in range(41)]
        g.line([(100 * odds * s / (odds * s + 1 - s), up[0] + 400 * s) for s in shares])
    d.text(g(15, middle + 150), "L")
    d.text(g(85, middle - 150), "$α$")
    return d


def ageing_option(variant: str) -> Drawing:
    """Draw two ageing curves; `variant` says when and how high the dashed one peaks."""
    when, height = variant.split("-")
    early, low = when == "early", height == "low"
    d = Drawing()
    g = d.sketch("log $t$", "$H$", size=(30, 22))
    for style, is_early, is_low in (("thick", not early, not low), ("dashed", early, low)):
        peak, rise = 0.35 if is_early else 0.7, 0.42 if is_low else 0.75
        xs = [step / 40 for step in range(39)]
        g.line([(x, 0.15 + rise * math.exp(-(((x - peak) / 0.2) ** 2))) for x in xs], style=style)
    return d


def annealing_stages() -> Drawing:
    """Draw strength and ductility against annealing temperature, over three lettered stages."""
    d = Drawing()
    g = d.axes((0, 1), (0, 1.1), "Temperature", "Property", size=(75, 44))
    g.plot(lambda x: 0.6 - 0.08 * x - 0.26 * math.tanh(11 * (x - 0.5)), 0, 0.98)
    g.plot(lambda x: 0.42 + 0.06 * x + 0.3 * math.tanh(11 * (x - 0.5)), 0, 0.98, style="dashed")
    for x in (0.33, 0.67):
        g.line([(x, 0), (x, 1.1)], style="thin")
    for x, name in ((0.16, "P"), (0.5, "Q"), (0.84, "R")):
        d.text(g(x, 1.03), name)
    d.text(g(0.16, 0.74), "Strength")
    d.text(g(0.16, 0.23), "Ductility")
    return d
