"""A convergent-divergent nozzle with a shock in it."""

from generators.figures.kit import Drawing


def nozzle(reservoir_pressure: float, reservoir_temperature: float, mach: float) -> Drawing:
    """Draw a convergent-divergent nozzle with a normal shock in it."""
    d = Drawing()
    wall = [(0, 16), (8, 10), (16, 6.5), (24, 5.5), (36, 6.8), (58, 11), (84, 15)]
    for sign in (1, -1):
        d.curve([(x, sign * y) for x, y in wall], style="thick")
        d.line((0, sign * 16), (0, sign * 20), style="thick")
    d.text((-4, 0), f"Reservoir\n{reservoir_pressure}\n{reservoir_temperature}", "left")
    d.arrow((2, 0), (16, 0))
    d.line((24, -5.5), (24, 5.5), style="dashed")
    d.label((24, -5.5), "Throat", "below", gap=2.5)
    d.line((58, -11), (58, 11), style="heavy")
    d.label((58, 11), "Shock", "above", gap=2.5)
    d.text((56, 0), f"$M_1$ = {mach}", "left")
    d.text((60, 0), "$M_2$", "right")
    d.arrow((74, 0), (90, 0))
    return d
