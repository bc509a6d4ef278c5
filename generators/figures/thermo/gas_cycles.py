"""Air-standard cycles on p-v and T-s axes, as sketches: true ratios would crowd the states."""

from math import log

from generators.figures.kit import Drawing


def otto() -> Drawing:
    """Draw the Otto cycle."""
    d = Drawing()
    g = d.axes((0, 4.6), (0, 20), "$V$", "$p$", xticks={1: "$V_c$", 4: "$V_c + V_s$"})
    g.plot(lambda v: 7 / v, 4, 1, arrow=True)
    g.line([(1, 7), (1, 18)], arrow=True)
    g.plot(lambda v: 18 / v, 1, 4, arrow=True)
    g.line([(4, 4.5), (4, 1.75)], arrow=True)
    g.point(4, 1.75, "1", "right")
    g.point(1, 7, "2", "left")
    g.point(1, 18, "3", "left")
    g.point(4, 4.5, "4")
    d.text(g(3.6, 18), "Not to scale", small=True)
    return d


def diesel() -> Drawing:
    """Draw the Diesel cycle."""
    d = Drawing()
    g = d.axes((0, 6.8), (0, 1.15), "$v$", "$p$")
    low, release = 6**-1.2, (2.4 / 6) ** 1.2
    g.plot(lambda v: v**-1.2, 6, 1, arrow=True)
    g.line([(1, 1), (2.4, 1)], arrow=True)
    g.plot(lambda v: (2.4 / v) ** 1.2, 2.4, 6, arrow=True)
    g.line([(6, release), (6, low)], arrow=True)
    g.point(6, low, "1", "right")
    g.point(1, 1, "2", "above left")
    g.point(2.4, 1, "3")
    g.point(6, release, "4")
    d.text(g(5.4, 1), "Not to scale", small=True)
    return d


def brayton(inlet_temperature: float, peak_temperature: float) -> Drawing:
    """Draw the Brayton cycle with its inlet and peak temperatures."""
    d = Drawing()
    ticks = {1: inlet_temperature, 4.2: peak_temperature}
    g = d.axes((0, 1.45), (0.4, 4.6), "$s$", "$T$", yticks=ticks, size=(70, 50))

    def state(temperature: float, isobar: float) -> tuple[float, float]:
        """On the isobar that has the temperature `isobar` at the entropy of state 1."""
        return 0.2 + log(temperature / isobar), temperature

    one, two_s, two = state(1, 1), state(1.8, 1.8), state(2.05, 1.8)
    three, four_s, four = state(4.2, 1.8), state(4.2 / 1.8, 1), state(2.7, 1)
    g.curve([state(t, 1.8) for t in (1.8, 2.2, 2.6, 3, 3.4, 3.8, 4.2)], arrow=True)
    g.curve([state(t, 1) for t in (2.7, 2.3, 1.9, 1.6, 1.3, 1)], arrow=True)
    g.line([one, two], arrow=True)
    g.line([three, four], arrow=True)
    g.line([one, two_s], style="dashed")
    g.line([three, four_s], style="dashed")
    g.point(*one, "1", "below")
    g.point(*two_s, "2s", "left")
    g.point(*two, "2", "above")
    g.point(*three, "3", "above")
    g.point(*four_s, "4s", "below right")
    g.point(*four, "4", "right")
    d.text(g(1.2, 0.8), "Not to scale", small=True)
    return d
