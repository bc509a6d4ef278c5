"""Refrigeration cycles and plant."""

from generators.figures.kit import Drawing
from generators.figures.thermo._dome import axes_with_dome, liquid, superheat, vapour


def vapour_compression(evaporating: float, condensing: float) -> Drawing:
    """Draw the simple vapour-compression cycle."""
    d = Drawing()
    g = axes_with_dome(d, top=1.15, width=85)
    low, high = 0.3, 0.68
    one, three = vapour(low), liquid(high)
    two, four = (one[0], 0.95), (three[0] + 0.07, low)
    g.line([one, two], arrow=True)
    g.line(superheat(vapour(high), two))
    g.line([vapour(high), three], arrow=True)
    g.line([three, four], style="dashed", arrow=True)
    g.line([four, one], arrow=True)
    g.point(*one, "1", "right")
    g.point(*two, "2")
    g.point(*three, "3", "above left")
    g.point(*four, "4", "below left")
    d.label(g(0.5, high + 0.02), condensing, "above")
    d.label(g(0.6, low - 0.02), evaporating, "below")
    return d


def absorption_plant() -> Drawing:
    """Draw the layout of a vapour-absorption plant."""
    d = Drawing()
    for centre, name in (
        ((0, 40), "Condenser"),
        ((0, 0), "Evaporator"),
        ((60, 40), "Generator"),
        ((60, 0), "Absorber"),
    ):
        d.block(centre, name, width=28)
    d.arrow((46, 40), (14, 40), "Vapour", side="above")
    d.arrow((14, 0), (46, 0), "Vapour", side="below")
    for x, start, end, name, side in (
        (0, 35, 5, "Expansion\nvalve", "left"),
        (51, 35, 5, "Valve\n(weak solution)", "left"),
        (69, 5, 35, "Pump\n(strong solution)", "right"),
    ):
        d.arrow((x, start), (x, end))
        if end > start:
            d.circle((x, 20), 3, fill="white")
        else:
            d.polygon([(x - 2, 23), (x + 2, 23), (x - 2, 17), (x + 2, 17)], fill="white")
        d.label((x, 20), name, side, gap=4)
    d.arrow((86, 40), (74, 40), "$Q_G$", side="above")
    d.arrow((74, 0), (86, 0), "$Q_A$", side="below")
    d.arrow((-14, 40), (-26, 40), "$Q_C$", side="above")
    d.arrow((-26, 0), (-14, 0), "$Q_E$", side="below")
    return d


def cascade_plant() -> Drawing:
    """Draw two vapour-compression circuits that share a cascade condenser."""
    d = Drawing()
    for level, name in ((0, "Evaporator"), (30, "Cascade condenser"), (60, "Condenser")):
        d.block((35, level), name, width=36, height=10)
    for low, high, name, work in ((0, 27, "Lower", "$W_1$"), (33, 60, "Upper", "$W_2$")):
        middle = (low + high) / 2
        d.line((53, low), (72, low), (72, high))
        d.arrow((72, high), (53, high))
        d.line((17, high), (0, high), (0, low))
        d.arrow((0, low), (17, low))
        d.block((72, middle), "Compressor", width=24, height=8)
        d.block((0, middle), "Valve", width=14, height=8)
        d.force((84, middle), "left", work, length=9)
        d.text((35, middle), f"{name} circuit")
    d.arrow((35, -14), (35, -5), "$Q$", side="right")
    d.arrow((35, 65), (35, 74), "$Q + W_1 + W_2$", side="right")
    return d
