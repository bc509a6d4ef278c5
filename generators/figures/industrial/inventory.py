"""Stock against time, and cost against lot size."""

from generators.figures.kit import Drawing


def lot_size_sketches() -> Drawing:
    """Draw stock against time, and cost against lot size."""
    d = Drawing()
    g = d.axes((0, 3.2), (0, 1.3), "Time", "Stock", yticks={1: "$Q$", 0.5: "$Q$/2"}, size=(48, 38))
    g.line([(0, 1), (1, 0), (1, 1), (2, 0), (2, 1), (3, 0)])
    g.line([(0, 0.5), (3, 0.5)], style="dashed")
    g = d.axes(
        (0, 3), (0, 4.2), "Lot size", "Yearly cost", xticks={1: "$Q$*"}, size=(50, 38), at=(76, 0)
    )
    g.plot(lambda q: q + 1 / q, 0.28, 2.8)
    g.plot(lambda q: 1 / q, 0.28, 2.8, style="solid")
    g.line([(0, 0), (2.8, 2.8)], style="solid")
    g.line([(1, 0), (1, 2)], style="dashed")
    d.label(g(1.6, 2.4), "Total", "above")
    d.label(g(2.2, 2), "Holding", "below right")
    d.label(g(2.5, 0.45), "Ordering", "above")
    return d
