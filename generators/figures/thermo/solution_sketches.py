"""The sketches that long problems on air cycles and turbine stages ask the candidate for."""

from math import cos, degrees, log, sin

from generators.figures.kit import Drawing


def _state(temperature: float, isobar: float) -> tuple[float, float]:
    """Return the T-s point on the isobar whose temperature is `isobar` at an entropy of 0.3."""
    return 0.3 + log(temperature / isobar), temperature


def _isobar(start: float, end: float, isobar: float) -> list[tuple[float, float]]:
    """Return points along an isobar between two temperatures."""
    return [_state(start + (end - start) * step / 6, isobar) for step in range(7)]


def bell_coleman() -> Drawing:
    """Draw the Bell-Coleman cycle on T-s axes, with its isentropic processes dashed."""
    d = Drawing()
    g = d.axes((0, 1.35), (0.6, 4.2), "$s$", "$T$", size=(70, 55))
    one, two_s, two = _state(1.9, 1), _state(3.3, 3.3 / 1.9), _state(3.8, 3.3 / 1.9)
    three, four_s, four = _state(2.1, 3.3 / 1.9), _state(2.1 * 1.9 / 3.3, 1), _state(1.38, 1)
    g.curve(_isobar(3.8, 2.1, 3.3 / 1.9), arrow=True)
    g.curve(_isobar(four_s[1], 1.9, 1), arrow=True)
    g.line([one, two], arrow=True)
    g.line([three, four], arrow=True)
    g.line([one, two_s], style="dashed")
    g.line([three, four_s], style="dashed")
    g.point(*one, "1", "below right")
    g.point(*two_s, "2s", "above left")
    g.point(*two, "2", "above")
    g.point(*three, "3", "above left")
    g.point(*four_s, "4s", "left")
    g.point(*four, "4", "below right")
    return d


def turbojet() -> Drawing:
    """Draw the ideal turbojet cycle on T-s axes, from the ambient state a to the jet, 5."""
    d = Drawing()
    g = d.axes((0, 1.5), (0.4, 5.4), "$s$", "$T$", size=(70, 55))
    low, high = _state(1, 1)[0], _state(5, 2.2)[0]
    g.line([(low, 1), (low, 2.2)])
    g.curve(_isobar(2.2, 5, 2.2), arrow=True)
    g.line([(high, 5), (high, 5 / 2.2)], arrow=True)
    g.curve(_isobar(5 / 2.2, 1, 1), style="dashed")
    for name, temperature in (("a", 1), ("1", 1.4), ("2", 2.2)):
        g.point(low, temperature, name, "left")
    for name, temperature in (("3", 5), ("4", 4.2), ("5", 5 / 2.2)):
        g.point(high, temperature, name, "right")
    return d


def impulse_velocities(jet: float, blade: float, alpha: float, friction: float) -> Drawing:
    """Draw both velocity triangles of a symmetrical impulse blade on the common blade speed."""
    d = Drawing()
    heel = (100 * blade / jet, 0)
    inlet = (100 * cos(alpha), 100 * sin(alpha))
    outlet = (heel[0] - friction * (inlet[0] - heel[0]), friction * inlet[1])
    d.arrow((0, 0), heel, "$u$", side="below")
    for tail, tip in (((0, 0), inlet), (heel, inlet), (heel, outlet), ((0, 0), outlet)):
        d.arrow(tail, tip)
    d.label((0.7 * inlet[0], 0.7 * inlet[1]), "$V_1$", "above left")
    d.label(((heel[0] + inlet[0]) / 2, inlet[1] / 2), "$V_{r1}$", "below right")
    d.label((0.3 * heel[0] + 0.7 * outlet[0], 0.7 * outlet[1]), "$V_{r2}$", "above right")
    d.label((outlet[0] / 2, outlet[1] / 2), "$V_2$", "left")
    d.angle((0, 0), 0, degrees(alpha), "$α$", radius=16)
    ahead = (heel[0] + 20, 0)
    d.line(heel, ahead, style="thin")
    d.angle(heel, ahead, inlet, "$β$", radius=10)
    d.angle(heel, outlet, (0, 0), "$β$", radius=8)
    return d
