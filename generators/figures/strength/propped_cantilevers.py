"""Cantilevers on a rigid prop."""

from generators.figures.kit import Drawing

KILO = 1e3


def under_uniform_load(length: float, udl: float) -> Drawing:
    """Draw a propped cantilever under a uniform load."""
    d = Drawing()
    d.bar((0, 0), (75, 0))
    d.fixed((0, 0), "left", 16)
    d.distributed((0, 1.2), (75, 1.2), udl)
    d.roller_support((75, -1.2), "B")
    d.label((1, -1.5), "A", "below right")
    d.hdim((0, -8), (75, -9), length, y=-16)
    return d


def diagrams(length: float, udl: float, prop_reaction: float, fixing_moment: float) -> Drawing:
    """Draw the shear force and bending moment diagrams of the propped cantilever."""
    d = Drawing()
    forces = [(0.0, (udl * length - prop_reaction) / KILO), (length, prop_reaction / KILO)]
    loads = [(0.0, length, -udl / KILO, -udl / KILO)]
    d.shear_and_moment(length, forces, [(0, -fixing_moment / KILO)], loads)
    return d
