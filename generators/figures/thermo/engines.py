"""Pressure records of internal-combustion engines."""

from generators.figures.kit import Drawing


def diesel_combustion_stages() -> Drawing:
    """Draw pressure against crank angle, with the four stages of diesel combustion numbered."""
    d = Drawing()
    dead_centre = 50
    g = d.axes(
        (0, 120), (0, 1.2), "Crank angle", "$p$", xticks={dead_centre: "TDC"}, size=(100, 52)
    )

    def motoring_pressure(angle: float) -> float:
        return 0.55 / (1 + ((angle - dead_centre) / 28) ** 2)

    injection, ignition = (30, motoring_pressure(30)), (43, motoring_pressure(43))
    g.plot(motoring_pressure, 2, 43)
    g.plot(motoring_pressure, 43, 116, style="dashed")
    g.curve(
        [ignition, (47, 0.68), (53, 0.93), (61, 1), (70, 0.9), (85, 0.58), (100, 0.35), (116, 0.22)]
    )
    for angle, pressure in (injection, ignition, (53, 0.93), (70, 0.9), (100, 0.35)):
        g.line([(angle, pressure), (angle, 1.15)], style="thin")
    for stage, middle in enumerate((36.5, 48, 61.5, 85), 1):
        d.text(g(middle, 1.1), stage)
    g.point(*injection, "Injection\nbegins", "above left")
    d.label(g(64, motoring_pressure(64)), "Motoring", "below left")
    return d
