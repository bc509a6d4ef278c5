"""Machines between reservoirs."""

from generators.figures.kit import Drawing


def _draw_machines(d: Drawing, work: str) -> None:
    """Draw an engine at (0, 20) that drives a refrigerator at (40, 20)."""
    for x, name in ((0, "E"), (40, "R")):
        d.circle((x, 20), 6)
        d.text((x, 20), name)
    d.arrow((6, 20), (34, 20), work, side="above")


def engine_driven_refrigerator(
    source: float, ambient: float, cold: float, cooling: float
) -> Drawing:
    """Draw an engine that drives a refrigerator, with their reservoirs."""
    d = Drawing()
    _draw_machines(d, "$W$")
    d.block((0, 40), source, width=22, height=8)
    d.block((40, 40), cold, width=22, height=8)
    d.block((20, 0), f"Surroundings, {ambient}", width=62, height=8)
    d.arrow((0, 36), (0, 26), "$Q_1$", side="left")
    d.arrow((40, 36), (40, 26), cooling, side="right")
    for x in (0, 40):
        d.arrow((x, 14), (x, 4))
    return d


def kelvin_planck_violation() -> Drawing:
    """Draw the machines that link the Kelvin-Planck and Clausius statements."""
    d = Drawing()
    _draw_machines(d, "$W = Q_1$")
    d.block((20, 40), "Hot reservoir", width=62, height=8)
    d.block((20, 0), "Cold reservoir", width=62, height=8)
    d.arrow((0, 36), (0, 26), "$Q_1$", side="left")
    d.arrow((40, 26), (40, 36), "$Q_1 + Q_2$", side="right")
    d.arrow((40, 4), (40, 14), "$Q_2$", side="right")
    return d
