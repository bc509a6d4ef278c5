"""Cubic cells and layered composites."""

from itertools import product

from generators.figures.kit import Drawing, Point


def _oblique(x: float, y: float, z: float) -> Point:
    """Return the paper point for cell coordinates, with x towards the reader."""
    return Point(36 * y - 14 * x, 36 * z - 11 * x)


def _draw_cell(d: Drawing) -> None:
    """Draw the twelve edges of the unit cell."""
    for a, b in product((0, 1), repeat=2):
        for start, end in (((0, a, b), (1, a, b)), ((a, 0, b), (a, 1, b)), ((a, b, 0), (a, b, 1))):
            d.line(_oblique(*start), _oblique(*end), style="thin" if a or b else "dashed")


def plane_in_cell(h: float, k: float, l: float) -> Drawing:  # noqa: E741
    """Draw the plane with these Miller indices, labelled with its intercepts."""
    d = Drawing()
    corners = [_oblique(1 / h, 0, 0), _oblique(0, 1 / k, 0), _oblique(0, 0, 1 / l)]
    d.polygon(corners, fill="light", style="thick")
    _draw_cell(d)
    for name, axis, reach in (("x", (1, 0, 0), 1.6), ("y", (0, 1, 0), 1.3), ("z", (0, 0, 1), 1.3)):
        tip = _oblique(*axis) * reach
        d.arrow(_oblique(*axis), tip, style="thin")
        d.label(tip, f"${name}$", "left" if name == "x" else "right")
    sides = ("above left", "above right", "above right")
    for corner, index, side in zip(corners, (h, k, l), sides, strict=True):
        d.dot(corner, "1" if index == 1 else f"1/{index:g}", side)
    return d


def edge_site(name: str) -> Drawing:
    """Draw an FCC or BCC cell, with a cross at the middle of one edge."""
    d = Drawing()
    _draw_cell(d)
    for place in product((0, 0.5, 1), repeat=3):
        if place.count(0.5) in (0, 2 if name == "FCC" else 3):
            d.circle(_oblique(*place), 2, fill="grey" if 0.5 in place else "white")
    site = _oblique(1, 0.5, 0)
    for lean in (1.8, -1.8):
        d.line(site - Point(1.8, lean), site + Point(1.8, lean), style="thick")
    return d


def laminate() -> Drawing:
    """Draw a layered block, with direction 1 along the layers and 2 across them."""
    d = Drawing()
    d.rect((0, 0), (44, 27))
    for y in (3, 11, 19):
        d.rect((0, y), (44, y + 4), fill="grey")
    for name, tip, side in (("1", (66, 6), "right"), ("2", (52, 20), "above")):
        d.arrow((52, 6), tip)
        d.label(tip, name, side)
    return d
