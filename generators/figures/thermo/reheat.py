"""The reheat cycle on T-s axes, with the pump's rise of temperature left out."""

from generators.figures.kit import Drawing
from generators.figures.thermo._dome import axes_with_dome, liquid, superheat, vapour

_CONDENSER, _BOILER = 0.2, 0.78


def rankine_with_reheat() -> Drawing:
    """Draw the Rankine cycle with reheat on T-s axes."""
    d = Drawing()
    g = axes_with_dome(d, width=85)
    steam, cold, hot, exhaust = (0.69, 1.15), (0.69, 0.66), (0.79, 1.15), (0.79, _CONDENSER)
    g.line([liquid(_CONDENSER + (_BOILER - _CONDENSER) * step / 12) for step in range(13)])
    g.line([liquid(_BOILER), vapour(_BOILER)], arrow=True)
    g.line(superheat(vapour(_BOILER), steam))
    g.line([steam, cold], arrow=True)
    g.line(superheat(cold, hot))
    g.line([hot, exhaust], arrow=True)
    g.line([exhaust, liquid(_CONDENSER)], arrow=True)
    g.point(*steam, "1", "above")
    g.point(*cold, "2", "below right")
    g.point(*hot, "3", "above")
    g.point(*exhaust, "4", "below")
    g.point(*liquid(_CONDENSER), "5", "above left")
    return d
