"""The regenerative gas-turbine cycle on T-s axes, as a sketch."""

from math import log

from generators.figures.kit import Drawing

_RATIO = 1.55


def _point_on_isobar(temperature: float, isobar: float) -> tuple[float, float]:
    """Return (s, T) on the isobar that has the temperature `isobar` at the entropy of state 1."""
    return 0.2 + log(temperature / isobar), temperature


def brayton_with_regenerator() -> Drawing:
    """Draw the regenerative Brayton cycle on T-s axes."""
    d = Drawing()
    g = d.axes((0, 1.45), (0.4, 4.6), "$s$", "$T$", size=(70, 50))
    high = [_point_on_isobar(_RATIO * (1 + step * 0.17), _RATIO) for step in range(11)]
    low = [_point_on_isobar(1 + step * 0.17, 1) for step in range(10, -1, -1)]
    g.curve(high, arrow=True)
    g.curve(low, arrow=True)
    g.line([low[-1], high[0]], arrow=True)
    g.line([high[-1], low[0]], arrow=True)
    g.point(*low[-1], "1", "below")
    g.point(*high[0], "2", "above left")
    g.point(*high[-1], "3", "above")
    g.point(*low[0], "4", "right")
    g.point(*_point_on_isobar(2.4, _RATIO), "5", "above left")
    g.point(*_point_on_isobar(1.85, 1), "6", "below right")
    d.text(g(1.2, 0.8), "Not to scale", small=True)
    return d
