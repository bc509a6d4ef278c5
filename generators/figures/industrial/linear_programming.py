"""Feasible regions."""

from generators.figures.kit import Drawing


def feasible_region(
    a1: float,
    b1: float,
    r1: float,
    a2: float,
    b2: float,
    r2: float,
    corner_x: tuple[float, ...],
    corner_y: tuple[float, ...],
) -> Drawing:
    """Draw the region that satisfies two limits of the form a x + b y ≤ r."""
    d = Drawing()
    across, up = max(r1 / a1, r2 / a2), max(r1 / b1, r2 / b2)
    g = d.axes((0, 1.1 * across), (0, 1.1 * up), "$x$", "$y$", size=(70, 50))
    corners = list(zip(corner_x, corner_y, strict=True))
    g.area([(0, 0), *corners])
    for a, b, r in ((a1, b1, r1), (a2, b2, r2)):
        g.line([(0, r / b), (r / a, 0)], style="solid")
    for (x, y), name, side in zip(corners, "ABC", ("below", "above right", "left"), strict=True):
        g.point(x, y, name, side)
    d.label(g(0, 0), "O", "below left")
    return d
