"""Patterns, folded sheets and cubes, with the candidates P, Q, R and S in a row below."""

from itertools import product

from generators.figures.kit import Drawing, Point, arc_points, polar

Cells = tuple[int, ...]

_SIDE = 18
_PITCH = 25
_LEFT, _RIGHT, _UP = polar(1, 210), polar(1, -30), Point(0, 1)


def _label_candidates(d: Drawing) -> list[Point]:
    """Write the names P to S, and return the top left corner of each one's panel."""
    for at, name in enumerate("PQRS"):
        d.text((at * _PITCH + _SIDE / 2, -_SIDE - 4), name)
    return [Point(at * _PITCH, 0) for at in range(4)]


def _draw_tile(d: Drawing, corner: Point, cells: Cells) -> None:
    """Draw a 4 × 4 pattern, with a dot in the first of `cells` and the others shaded."""
    step = _SIDE / 4
    for cell in range(16):
        at = corner + Point(cell % 4 * step, -(cell // 4) * step)
        d.rect(
            at, at + Point(step, -step), style="thin", fill="grey" if cell in cells[1:] else "none"
        )
        if cell == cells[0]:
            d.circle(at + Point(step / 2, -step / 2), 1.2, fill="black")
    d.rect(corner, corner + Point(_SIDE, -_SIDE))


def tile_and_candidates(cells: Cells, panels: tuple[Cells, ...], mirror: str = "") -> Drawing:
    """Draw a 4 × 4 pattern, with a mirror line if asked, above four candidate patterns."""
    d = Drawing()
    corner = Point(1.5 * _PITCH, _SIDE + 9)
    _draw_tile(d, corner, cells)
    if mirror == "vertical":
        a, b, sides = (
            corner + Point(_SIDE + 4, 2),
            corner + Point(_SIDE + 4, -_SIDE - 2),
            ("right", "right"),
        )
    else:
        a, b, sides = (
            corner + Point(-5, -_SIDE - 3),
            corner + Point(_SIDE + 5, -_SIDE - 3),
            ("left", "right"),
        )
    if mirror:
        d.line(a, b, style="dashed")
        d.label(a, "X", sides[0])
        d.label(b, "Y", sides[1])
    for slot, panel in zip(_label_candidates(d), panels, strict=True):
        _draw_tile(d, slot, panel)
    return d


def _draw_holes(d: Drawing, corner: Point, cells: Cells) -> None:
    """Draw a punched hole in each of these cells of a 6 × 6 sheet."""
    for cell in cells:
        d.circle(
            corner + Point(cell % 6 + 0.5, -(cell // 6) - 0.5) * (_SIDE / 6), 0.8, fill="black"
        )


def folds_and_candidates(
    across: str, down: str, punched: Cells, panels: tuple[Cells, ...]
) -> Drawing:
    """Draw a sheet being folded twice and punched, above four unfolded candidates."""
    d = Drawing()
    half, x, y = _SIDE / 2, 1 if across == "right" else -1, 1 if down == "top" else -1
    first, second, third = (Point(half + _PITCH * (at + 0.5), half + 12) for at in range(3))
    for centre, name in ((first, "First fold"), (second, "Second fold"), (third, "Punched")):
        d.rect(centre - Point(half, half), centre + Point(half, half), style="dotted")
        d.text(centre - Point(0, half + 3.5), name, small=True)
    d.rect(first - Point(half, half), first + Point(half, half), fill="light")
    d.line(first - Point(0, half), first + Point(0, half), style="dashed")
    d.arrow(first - Point(5 * x, 0), first + Point(5 * x, 0))
    d.rect(second - Point(0, half), second + Point(x * half, half), fill="light")
    d.line(second, second + Point(x * half, 0), style="dashed")
    d.arrow(second + Point(x * half / 2, -5 * y), second + Point(x * half / 2, 5 * y))
    d.rect(third, third + Point(x * half, y * half), fill="light")
    _draw_holes(d, third + Point(-half, half), punched)
    for slot, panel in zip(_label_candidates(d), panels, strict=True):
        d.rect(slot, slot + Point(_SIDE, -_SIDE))
        d.line(slot + Point(half, 0), slot + Point(half, -_SIDE), style="thin")
        d.line(slot + Point(0, -half), slot + Point(_SIDE, -half), style="thin")
        _draw_holes(d, slot, panel)
    return d


def _draw_face(
    d: Drawing, corner: Point, u: Point, v: Point, mark: str = "", fill: str = "white"
) -> None:
    """Draw a cube's face with edges u and v, and the mark on it.

    Every mark looks the same after a quarter turn, so only its place on the cube matters.
    """

    def at(s: float, t: float) -> Point:
        return corner + u * s + v * t

    outline = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)]
    d.polygon(outline, fill="grey" if mark == "shaded" else fill)
    if mark == "cross":
        d.line(at(0.2, 0.5), at(0.8, 0.5), style="thick")
        d.line(at(0.5, 0.2), at(0.5, 0.8), style="thick")
    rounds = {
        "disc": [((0.5, 0.5), 0.26)],
        "ring": [((0.5, 0.5), 0.28)],
        "four dots": [((s, t), 0.08) for s, t in product((0.3, 0.7), repeat=2)],
    }
    for centre, radius in rounds.get(mark, []):
        rim = [at(*point) for point in arc_points(centre, radius, 0, 360)]
        d.polygon(rim, fill="none" if mark == "ring" else "black")


def net_and_cubes(
    net: Cells, marks: tuple[str, ...], views: tuple[tuple[str, ...], ...]
) -> Drawing:
    """Draw the marked net of a cube above four candidate cubes."""
    d = Drawing()
    edge = 9
    rows, columns = max(net) // 10 + 1, max(cell % 10 for cell in net) + 1
    origin = Point((3 * _PITCH + _SIDE - columns * edge) / 2, rows * edge + 7)
    for cell, mark in zip(net, marks, strict=True):
        corner = origin + Point(cell % 10, -(cell // 10)) * edge
        _draw_face(d, corner, Point(edge, 0), Point(0, -edge), mark)
    left, right, down = _RIGHT * -10, _LEFT * -10, _UP * -10
    for slot, view in zip(_label_candidates(d), views, strict=True):
        for (u, v), mark in zip(((left, right), (right, down), (down, left)), view, strict=True):
            _draw_face(d, slot + Point(_SIDE / 2, -8), u, v, mark)
    return d


def stack_of_cubes(heights: tuple[Cells, ...]) -> Drawing:
    """Draw columns of cubes of these heights in isometric view."""
    d = Drawing()
    left, right, up = _LEFT * 8, _RIGHT * 8, _UP * 8
    for x, y in product(range(3), repeat=2):
        for z in range(heights[x][y]):
            near = left * (x + 1) + right * (y + 1) + up * (z + 1)
            _draw_face(d, near, left * -1, right * -1)
            _draw_face(d, near, left * -1, up * -1, fill="grey")
            _draw_face(d, near, right * -1, up * -1, fill="light")
    return d


def grid_with_a_dot(columns: int, rows: int, column: int, row: int) -> Drawing:
    """Draw a grid of `columns` × `rows` cells with a dot in one of them."""
    d = Drawing()
    wide, tall = 11, 8
    for x, y in product(range(columns), range(rows)):
        d.rect((x * wide, -y * tall), ((x + 1) * wide, -(y + 1) * tall))
    d.circle(((column - 0.5) * wide, (0.5 - row) * tall), 1.3, fill="black")
    return d
