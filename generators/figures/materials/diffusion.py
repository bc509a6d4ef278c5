"""Concentration profiles."""

from math import erf

from generators.figures.kit import Drawing


def carbon_profile(
    core_carbon: float, surface_carbon: float, case_carbon: float, depth: float, argument: float
) -> Drawing:
    """Draw carbon against depth after carburising; `argument` is erf's at the case depth."""
    d = Drawing()
    levels = {each: each for each in (core_carbon, case_carbon, surface_carbon)}
    top = 1.15 * surface_carbon
    g = d.axes((0, 3), (0, top), "Depth", "Carbon", xticks={1: depth}, yticks=levels, size=(70, 38))
    g.plot(lambda x: surface_carbon - (surface_carbon - core_carbon) * erf(argument * x), 0, 2.9)
    g.line([(0, core_carbon), (2.9, core_carbon)], style="dotted")
    g.point(1, case_carbon, guides=True)
    return d
