"""Steam cycles on T-s axes, with the pump's rise of temperature exaggerated."""

from generators.figures.kit import Drawing, Graph
from generators.figures.thermo._dome import State, axes_with_dome, liquid, superheat, vapour

_CONDENSER, _BOILER = 0.2, 0.78


def _draw_pumping(g: Graph, temperature: float, before: str, after: str) -> State:
    """Draw the pump's rise from saturated liquid, name both ends, and return the outlet state."""
    start = liquid(temperature)
    end = (start[0], temperature + 0.13)
    g.line([start, end])
    g.point(*start, before, "below right")
    g.point(*end, after, "above left")
    return end


def _draw_boiling(g: Graph, feed: State, steam: State) -> None:
    """Draw the heating, boiling and superheating from `feed` to `steam`."""
    g.line([feed, liquid(_BOILER)])
    g.line([liquid(_BOILER), vapour(_BOILER)], arrow=True)
    g.line(superheat(vapour(_BOILER), steam))
    g.point(*steam, "1", "above")


def rankine(boiler_pressure: float, condenser_pressure: float) -> Drawing:
    """Draw the Rankine cycle on T-s axes."""
    d = Drawing()
    g = axes_with_dome(d, width=90)
    steam, ideal, exhaust = (0.71, 1.15), (0.71, _CONDENSER), (0.78, _CONDENSER)
    _draw_boiling(g, _draw_pumping(g, _CONDENSER, "3", "4"), steam)
    g.line([steam, ideal], style="dashed")
    g.line([steam, exhaust], arrow=True)
    g.line([exhaust, liquid(_CONDENSER)], arrow=True)
    g.point(*ideal, "2s", "below")
    g.point(*exhaust, "2", "below")
    d.label(g(0.5, _BOILER - 0.02), boiler_pressure, "below")
    d.label(g(0.5, _CONDENSER + 0.02), condenser_pressure, "above")
    return d


def reheat_and_regeneration() -> Drawing:
    """Draw the reheat cycle and the regenerative cycle on T-s axes."""
    d = Drawing()
    g = axes_with_dome(d, width=66)
    steam, cold, hot, exhaust = (0.69, 1.15), (0.69, 0.66), (0.79, 1.15), (0.79, _CONDENSER)
    _draw_boiling(g, _draw_pumping(g, _CONDENSER, "5", "6"), steam)
    g.line([steam, cold], arrow=True)
    g.line(superheat(cold, hot))
    g.line([hot, exhaust], arrow=True)
    g.line([exhaust, liquid(_CONDENSER)], arrow=True)
    g.point(*cold, "2", "below right")
    g.point(*hot, "3", "above")
    g.point(*exhaust, "4", "below")
    d.text((33, -8), "Reheat")

    g = axes_with_dome(d, left=80, width=66)
    heater = 0.48
    steam, bled, exhaust = (0.68, 1.15), (0.68, heater), (0.68, _CONDENSER)
    g.line([_draw_pumping(g, _CONDENSER, "4", "5"), liquid(heater)])
    _draw_boiling(g, _draw_pumping(g, heater, "6", "7"), steam)
    g.line([steam, exhaust], arrow=True)
    g.line([bled, liquid(heater)], arrow=True)
    g.line([exhaust, liquid(_CONDENSER)], arrow=True)
    g.point(*bled, "2", "below left")
    g.point(*exhaust, "3", "below")
    d.label(g(0.5, heater + 0.02), "$y$", "above")
    d.label(g(0.45, _CONDENSER + 0.02), "1 − $y$", "above")
    d.text((113, -8), "Regeneration, with one open heater")
    return d
