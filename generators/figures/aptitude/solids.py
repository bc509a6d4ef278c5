"""Cubes, blocks and dice, with their views and sections."""

from itertools import combinations, product
from math import sqrt

from generators.figures.kit import Drawing, Point, isometric, polar

Heights = tuple[int, ...]
Place = tuple[float, float, float]

# The corners of each section of a unit cube, in order, and which three of them are marked.
_SECTIONS: dict[str, tuple[list[Place], tuple[int, ...]]] = {
    "triangle": ([(0, 0, 1), (1, 0, 0), (1, 1, 1)], (0, 1, 2)),
    "rectangle": ([(0, 0, 0), (1, 0, 0), (1, 1, 1), (0, 1, 1)], (0, 1, 2)),
    "rhombus": ([(0, 0, 1), (1, 0, 0.5), (1, 1, 0), (0, 1, 0.5)], (0, 1, 2)),
    "trapezium": ([(0, 0, 0), (1, 1, 0), (1, 0.5, 1), (0.5, 0, 1)], (0, 1, 3)),
    "hexagon": (
        [(0, 0, 0.5), (0.5, 0, 0), (1, 0.5, 0), (1, 1, 0.5), (0.5, 1, 1), (0, 0.5, 1)],
        (0, 1, 2),
    ),
}


def block_with_arrow(heights: Heights, side: str) -> Drawing:
    """Draw nine columns of cubes, with an arrow towards the "left" or "right" visible side."""
    d, edge = Drawing(), 7
    columns = product(range(3), repeat=2)
    d.cubes([(x, y, z) for x, y in columns for z in range(heights[3 * x + y])], edge=edge)
    ends = [(far, 1.5) if side == "left" else (1.5, far) for far in (5.6, 3.5)]
    start, end = (isometric(x * edge, y * edge, 0) for x, y in ends)
    d.arrow(start, end, style="thick")
    return d


def outline(columns: Heights) -> Drawing:
    """Draw columns of unit squares of these heights, side by side."""
    d, step = Drawing(), 5.5
    for x, height in enumerate(columns):
        for y in range(height):
            d.rect((x * step, y * step), ((x + 1) * step, (y + 1) * step), fill="light")
    return d


def three_views(front: Heights, side: Heights) -> Drawing:
    """Draw the front, side and top views of a stack that covers a 3 × 3 base."""
    d = Drawing()
    views = {"Front": front, "Side": side, "Top": (3, 3, 3)}
    for at, (name, columns) in enumerate(views.items()):
        d.paste(outline(columns), (28 * at, 0))
        d.text((28 * at + 8.25, -4), name)
    return d


def _oblique(place: Place, size: Place) -> Point:
    """Return the paper point of a place in a unit box of this width, depth and height."""
    x, y, z = (share * length for share, length in zip(place, size, strict=True))
    return Point(x + 0.42 * y, z + 0.3 * y)


def _draw_box(d: Drawing, size: Place) -> None:
    """Draw a box in oblique view, with its three hidden edges dashed."""
    corners = [(x, y, z) for x, y, z in product((0, 1), repeat=3)]
    for a, b in combinations(corners, 2):
        if sum(p != q for p, q in zip(a, b, strict=True)) == 1:
            hidden = (0, 1, 0) in (a, b)
            d.line(_oblique(a, size), _oblique(b, size), style="dashed" if hidden else "solid")


def cube_with_points(shape: str, cut: int = 0) -> Drawing:
    """Draw a cube with three points of a named section, and the section itself if `cut`."""
    d, size = Drawing(), (28, 28, 28)
    corners, marked = _SECTIONS[shape]
    if cut:
        d.polygon([_oblique(corner, size) for corner in corners], fill="light")
    _draw_box(d, size)
    for at, name in zip(marked, "PQR", strict=True):
        x, _, z = corners[at]
        side = 180 if x == 0 else 90 if z == 1 else 315
        d.dot(_oblique(corners[at], size), name, side)
    return d


def section_option(variant: str) -> Drawing:
    """Draw the true shape of a named section of a cube."""
    a, b, c = sqrt(2) / 2, sqrt(3) / 2, sqrt(9 / 8)
    shapes: dict[str, list[tuple[float, float]]] = {
        "triangle": [(-a, 0), (a, 0), (0, 2 * a * b)],
        "rectangle": [(-a, 0), (a, 0), (a, 1), (-a, 1)],
        "rhombus": [(-b, 0), (0, -a), (b, 0), (0, a)],
        "trapezium": [(-a, 0), (a, 0), (a / 2, c), (-a / 2, c)],
        "hexagon": [polar(a, 60 * at) for at in range(6)],
    }
    d = Drawing()
    d.polygon([(16 * x, 16 * y) for x, y in shapes[variant]], fill="light")
    return d


def box_with_corners(a: int, b: int, c: int) -> Drawing:
    """Draw a block of length a, depth b and height c, with opposite corners P and Q."""
    d = Drawing()
    size = (44, 44 * b / a, 44 * c / a)
    _draw_box(d, size)
    d.dot((0, 0), "P", "below left")
    d.dot(_oblique((1, 1, 1), size), "Q", "above right")
    d.label(_oblique((0.5, 0, 0), size), f"{a} cm", "below")
    d.label(_oblique((1, 0.5, 0), size), f"{b} cm", "below right")
    d.label(_oblique((0, 0, 0.5), size), f"{c} cm", "left")
    return d


def _named_cube(top: object, left: object, right: object) -> Drawing:
    """Draw a cube in isometric view, with a name on each visible face."""
    d, edge = Drawing(), 13
    rim = [polar(edge, 30 + 60 * at) for at in range(6)]
    d.polygon(rim)
    for corner in rim[::2]:
        d.line((0, 0), corner)
    for name, angle in ((top, 90), (left, 210), (right, 330)):
        d.text(polar(edge / 2, angle), name)
    return d


def two_views(n: tuple[str, ...]) -> Drawing:
    """Draw a cube twice with the first name on top, and the next four round its sides."""
    d = Drawing()
    d.panels([_named_cube(n[0], n[1], n[2]), _named_cube(n[0], n[3], n[4])], gap=14)
    return d


def die_and_path(moves: tuple[str, ...]) -> Drawing:
    """Draw in plan the squares along which a die is rolled from S to F, and a north arrow."""
    d, step = Drawing(), 11
    places = [Point(0, 0)]
    for move in moves:
        angle = {"east": 0, "north": 90, "west": 180, "south": 270}[move]
        way = polar(1, angle)
        d.arrow(places[-1] + way * 3, places[-1] + way * (step - 3))
        places.append(places[-1] + way * step)
    half = Point(step, step) / 2
    for place in places:
        d.rect(place - half, place + half, style="thin")
    d.text(places[0], "S")
    d.text(places[-1], "F")
    d.arrow((-18, -4), (-18, 6))
    d.label((-18, 6), "North", "above")
    return d
