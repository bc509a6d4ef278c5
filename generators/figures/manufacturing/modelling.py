"""Control polygons, constructive solids and tool paths."""

from itertools import product

from generators.figures.kit import Drawing, arc_points

# The plan of each prism on a grid, as left, bottom, right and top.
_PRISMS = {"A": (0, 0, 5, 4), "B": (2, 2, 7, 6), "C": (4, -1, 6, 3)}
_SIGNS = {"union": "Union", "cut": "Difference", "common": "Intersection"}


def control_points(xs: tuple[float, ...], ys: tuple[float, ...]) -> Drawing:
    """Draw four control points and their polygon on a unit grid."""
    d = Drawing()
    across, up = list(range(10)), list(range(8))
    g = d.axes((0, 9), (0, 7), "$x$", "$y$", xticks=across, yticks=up, size=(72, 56))
    g.grid(across[1:], up[1:])
    g.line(list(zip(xs, ys, strict=True)), style="dashed")
    for at, (x, y) in enumerate(zip(xs, ys, strict=True)):
        g.point(x, y, f"$P_{at}$", "above right" if at > 1 else "below right" if y else 20)
    return d


def solid_tree(tree: str) -> Drawing:
    """Draw three prisms in plan beside a tree; `tree` names its lower and upper operations."""
    d = Drawing()
    for left, bottom, right, top in _PRISMS.values():
        d.rect((6 * left, 6 * bottom), (6 * right, 6 * top))
    for name, at in (("A", (5, 5)), ("B", (37, 31)), ("C", (33, -2))):
        d.text(at, name)
    lower, upper = tree.split("-")
    d.text((80, 32), _SIGNS[upper])
    d.text((68, 16), _SIGNS[lower])
    for name, at in (("A", (58, 0)), ("B", (78, 0)), ("C", (92, 16))):
        d.text(at, name)
    for x, y, reach in ((80, 29, 11), (68, 13, 9)):
        d.polyline([(x - reach, y - 10), (x, y), (x + reach, y - 10)])
    return d


def _combine(operation: str, first: set[tuple[int, int]], name: str) -> set[tuple[int, int]]:
    """Return the grid cells left by an operation between `first` and the named prism."""
    left, bottom, right, top = _PRISMS[name]
    second = set(product(range(left, right), range(bottom, top)))
    return {"union": first | second, "cut": first - second, "common": first & second}[operation]


def solid_option(variant: str) -> Drawing:
    """Shade the result of two operations, over dotted outlines of the prisms."""
    lower, upper = variant.split("-")
    cells = _combine(upper, _combine(lower, _combine("union", set(), "A"), "B"), "C")
    d = Drawing()
    for x, y in sorted(cells):
        d.rect((4 * x, 4 * y), (4 * x + 4, 4 * y + 4), fill="grey", style="none")
    for left, bottom, right, top in _PRISMS.values():
        d.rect((4 * left, 4 * bottom), (4 * right, 4 * top), style="dotted")
    for (x, y), (dx, dy) in product(sorted(cells), ((1, 0), (-1, 0), (0, 1), (0, -1))):
        if (x + dx, y + dy) not in cells:
            mx, my = 4 * x + 2 + 2 * dx, 4 * y + 2 + 2 * dy
            d.line((mx - 2 * dy, my - 2 * dx), (mx + 2 * dy, my + 2 * dx))
    return d


def path_option(run: float, radius: float, back: float, code: float, variant: str) -> Drawing:
    """Draw a line, a quarter circle and two more lines, as one reading of a part program."""
    end, top = run + radius, radius + 20
    if variant == "chord":
        arc = [(run, 0.0), (end, radius)]
    elif (code == 2) != variant.startswith("other-arc"):
        arc = [(x, y) for x, y in arc_points((end, 0), radius, 180, 90)]
    else:
        arc = [(x, y) for x, y in arc_points((run, radius), radius, 270, 360)]
    last = (-back, 0.0) if variant.endswith("absolute") else (end - back, top)
    d = Drawing()
    d.arrow((-10, 0), (29, 0), style="thin")
    d.arrow((0, 0), (0, 18), style="thin")
    d.text((28, 3), "X")
    d.text((-3, 16.5), "Y")
    path = [(0.0, 0.0), *arc, (end, top), last]
    d.polyline([(0.45 * x, 0.45 * y) for x, y in path], style="thick")
    d.dot((0, 0))
    return d
