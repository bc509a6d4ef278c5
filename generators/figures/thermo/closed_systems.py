"""Pistons, and the work that they do."""

from generators.figures.kit import Drawing


def polytropic_compression(start_pressure: float, end_pressure: float, exponent: float) -> Drawing:
    """Draw a polytropic compression on p-V axes."""
    d = Drawing()
    ratio = end_pressure / start_pressure
    end = ratio ** (-1 / exponent)
    ticks = {1 / ratio: start_pressure, 1: end_pressure}
    g = d.axes((0, 1.15), (0, 1.15), "$V$", "$p$", yticks=ticks)
    path = g.plot(lambda v: v**-exponent / ratio, 1, end, f"$n$ = {exponent}", arrow=True)
    g.area(path, base=0)
    g.point(1, 1 / ratio, "1")
    g.point(end, 1, "2")
    return d


def spring_loaded_piston(stiffness: float, area: float) -> Drawing:
    """Draw a cylinder whose piston bears on a spring."""
    d = Drawing()
    d.polyline([(48, 22), (0, 22), (0, 0), (48, 0)], style="thick")
    d.rect((24, 0.3), (28, 21.7), fill="grey")
    d.text((12, 11), "Gas")
    d.spring((28, 11), (66, 11))
    d.fixed((66, 11), "right")
    d.leader((56, 13), f"$k$ = {stiffness}", 80, 13)
    d.leader((26, 18), f"$A$ = {area}", 110, 9)
    return d


def spring_work(
    start_pressure: float, end_pressure: float, start_volume: float, end_volume: float
) -> Drawing:
    """Draw the p-V path of a gas that expands against a linear spring."""
    d = Drawing()
    g = d.axes(
        (0, 1.2 * end_volume),
        (0, 1.2 * end_pressure),
        "$V$",
        "$p$",
        xticks={start_volume: start_volume, end_volume: end_volume},
        yticks={start_pressure: start_pressure, end_pressure: end_pressure},
    )
    path = [(start_volume, start_pressure), (end_volume, end_pressure)]
    g.area(path, "$W$", base=0)
    g.line(path, arrow=True)
    g.point(*path[0], "1", "above left")
    g.point(*path[1], "2")
    return d
