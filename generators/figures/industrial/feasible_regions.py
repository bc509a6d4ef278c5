"""Graphs of linear programmes in two variables."""

from generators.figures.kit import Drawing, along, direction, polar

# Each constraint is a stretch of its line. The allowed side is on the left of that stretch.
_CONSTRAINTS = {
    "unique": [((8, 0), (0, 4)), ((5, 0), (1, 8))],
    "many": [((6, 0), (0, 6)), ((4, 0), (4, 7))],
    "unbounded": [((0, 4), (8, 0)), ((8, 7), (0, 5))],
    "infeasible": [((4, 0), (0, 2)), ((0, 5), (8, 0))],
}


def special_case(case: str) -> Drawing:
    """Draw two constraints with arrows to their allowed sides, and a dashed objective line."""
    d = Drawing()
    ticks = [2, 4, 6, 8]
    g = d.axes((0, 9), (0, 9), "$x_1$", "$x_2$", xticks=ticks, yticks=ticks, size=(54, 54))
    for start, end in _CONSTRAINTS[case]:
        g.line([start, end])
        a, b = g(*start), g(*end)
        for share in (0.6, 0.85):
            foot = along(a, b, share)
            d.arrow(foot, polar(4, direction(a, b) + 90, foot), style="thin")
    g.line([(0, 1), (1, 0)] if case == "infeasible" else [(0, 2), (2, 0)], style="dashed")
    return d


def four_corners(top: float, corner_x: float, corner_y: float, right: float) -> Drawing:
    """Draw a feasible region OABC with the coordinates of its corners."""
    d = Drawing()
    g = d.axes((0, 1.25 * right), (0, 1.2 * top), "$x_1$", "$x_2$", size=(60, 42))
    corners = [(0, top), (corner_x, corner_y), (right, 0)]
    g.area([(0, 0), *corners])
    g.line(corners)
    for name, (x, y) in zip("ABC", corners, strict=True):
        g.point(x, y, f"{name} ({x:g}, {y:g})", "above right")
    return d
