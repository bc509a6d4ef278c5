"""The temperature across a quenched plate."""

from math import cos

from generators.figures.kit import Drawing, number

_ICE_POINT = 273.15


def profile(initial: float, bath: float, centre: float, surface: float, root: float) -> Drawing:
    """Draw the temperature across a quenched plate, from the one-term solution."""
    d = Drawing()
    g = d.axes(
        (0, 3),
        (bath, bath + 1.12 * (initial - bath)),
        "$x$",
        "$T$",
        xticks={0.5: "−$L$", 1.5: "0", 2.5: "$L$"},
        yticks={float(each): str(each) for each in (bath, initial)},
    )
    for x in (0.5, 2.5):
        g.line([(x, bath), (x, initial)], style="thin")
    g.line([(0, initial), (2.5, initial)], style="dashed")
    d.label(g(1.5, initial), "At the start", "above")
    g.plot(lambda x: bath + (centre - bath) * cos(root * (x - 1.5)), 0.5, 2.5)
    g.point(1.5, centre, centre, "above")
    g.point(2.5, surface, f"{number(surface - _ICE_POINT)} °C", "right")
    return d
