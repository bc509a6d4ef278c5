"""Phase diagrams."""

from generators.figures.kit import Drawing


def eutectoid_corner(carbon: float, ferrite_carbon: float, eutectoid_carbon: float) -> Drawing:
    """Draw the steel corner of the iron-carbon diagram, with the ferrite field widened."""
    d = Drawing()
    steel = 0.08 + 0.72 * (carbon - ferrite_carbon) / (eutectoid_carbon - ferrite_carbon)
    ticks = {0.08: ferrite_carbon, steel: carbon, 0.8: eutectoid_carbon}
    g = d.axes((0, 1.2), (650, 950), "Carbon", "Temperature", xticks=ticks, size=(90, 48))
    g.curve([(0, 912), (0.4, 795), (0.8, 727)])
    g.line([(0.8, 727), (1.2, 870)])
    g.line([(0, 912), (0.08, 727), (0.03, 650)])
    g.line([(0.08, 727), (1.2, 727)])
    g.line([(steel, 650), (steel, 930)], style="dashed")
    for x in (0.08, 0.8):
        g.line([(x, 650), (x, 727)], style="dotted")
    for x in (0.08, steel, 0.8):
        g.point(x, 727)
    for x, y, name in (
        (0.033, 735, "$α$"),
        (0.16, 770, "$α + γ$"),
        (0.8, 860, "$γ$"),
        (1.1, 755, "$γ$ + Fe$_3$C"),
        (1.02, 688, "$α$ + Fe$_3$C"),
    ):
        d.label(g(x, y), name, "on")
    return d
