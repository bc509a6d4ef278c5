"""The dual cycle on p-v axes, as a sketch: true ratios would crowd the states."""

from generators.figures.kit import Drawing


def dual() -> Drawing:
    """Draw the dual cycle on p-v axes."""
    d = Drawing()
    g = d.axes((0, 6.8), (0, 1.7), "$v$", "$p$", size=(70, 50))
    low, release = 6**-1.2, 1.5 * (2 / 6) ** 1.2
    g.plot(lambda v: v**-1.2, 6, 1, arrow=True)
    g.line([(1, 1), (1, 1.5)], arrow=True)
    g.line([(1, 1.5), (2, 1.5)], arrow=True)
    g.plot(lambda v: 1.5 * (2 / v) ** 1.2, 2, 6, arrow=True)
    g.line([(6, release), (6, low)], arrow=True)
    g.point(6, low, "1", "right")
    g.point(1, 1, "2", "left")
    g.point(1, 1.5, "3", "above left")
    g.point(2, 1.5, "4")
    g.point(6, release, "5")
    d.text(g(5.4, 1.5), "Not to scale", small=True)
    return d
