"""Patterns on square grids. Cells are numbered row by row, from 0 at the top left."""

from collections.abc import Collection

from generators.figures.kit import Drawing, Point, polar

Cells = tuple[int, ...]


def _grid(cells: Collection[int], size: int, step: float) -> Drawing:
    """Draw a square grid downwards from the origin, with these cells shaded."""
    d = Drawing()
    shaded = [divmod(int(cell), size) for cell in cells]
    d.cells([[""] * size] * size, shaded=shaded, cell=(step, step))
    d.rect((0, 0), (size * step, -size * step))
    return d


def _move_cells(cells: Cells, size: int, change: str) -> set[int]:
    """Reflect cells in the "vertical" or "horizontal" centre line, or give them a "half" turn."""
    moved = set()
    for row, column in (divmod(int(cell), size) for cell in cells):
        new_row = size - 1 - row if change in ("horizontal", "half") else row
        new_column = size - 1 - column if change in ("vertical", "half") else column
        moved.add(new_row * size + new_column)
    return moved


def square_tile(cells: Cells) -> Drawing:
    """Draw a 4 × 4 pattern."""
    return _grid(cells, 4, 5.5)


def dot_and_arrow(dot: int, arrow: int) -> Drawing:
    """Draw a frame with a dot and an arrow, each placed in eighths of a turn anticlockwise."""
    d = Drawing()
    d.rect((-10, -10), (10, 10))
    way = polar(1, 45 * (dot % 8))
    d.circle(Point(round(way.x), round(way.y)) * 7.3, 1.4, fill="black")
    tip = polar(4.5, 45 * (arrow % 8))
    d.arrow(tip * -1, tip)
    return d


def dot_and_arrow_series(dot: int, hop: int, arrow: int, turn: int) -> Drawing:
    """Draw four frames, between which the dot moves by `hop` and the arrow by `turn`."""
    d = Drawing()
    d.panels([dot_and_arrow(dot + at * hop, arrow + at * turn) for at in range(4)], "1234", gap=4)
    return d


def changed_tile(cells: Cells, change: str, inverted: int) -> Drawing:
    """Draw a 3 × 3 pattern after a reflection or half turn, with its shading perhaps reversed."""
    moved = _move_cells(cells, 3, change)
    return _grid(set(range(9)) - moved if inverted else moved, 3, 6)


def analogy(first: Cells, third: Cells, mirror: str) -> Drawing:
    """Draw a pattern P, its reflected negative Q, and another pattern R."""
    d = Drawing()
    tiles = [_grid(first, 3, 6), changed_tile(first, mirror, 1), _grid(third, 3, 6)]
    for tile, name, x in zip(tiles, "PQR", (0, 30, 66), strict=True):
        d.paste(tile, (x, 0))
        d.text((x + 9, -22), name)
    d.arrow((20, -9), (28, -9))
    return d


def piece(cells: Cells, turns: int, flipped: int) -> Drawing:
    """Draw cells of a 4 × 4 grid as one piece, flipped and then turned anticlockwise."""
    d, step = Drawing(), 5.5
    for row, column in (divmod(int(cell), 4) for cell in cells):
        x, y = -column if flipped else column, -row
        for _ in range(turns):
            x, y = -y, x
        d.rect((x * step, y * step), ((x + 1) * step, (y + 1) * step), fill="light")
    return d


def square_with_gap(gap: Cells, filled: int = 0) -> Drawing:
    """Draw a 4 × 4 square that lacks the cells of `gap`, or has them in a darker shade."""
    d = piece(tuple(cell for cell in range(16) if cell not in gap), 0, 0)
    for row, column in (divmod(int(cell), 4) for cell in gap if filled):
        corner = Point(column, -row) * 5.5
        d.rect(corner, corner + Point(5.5, 5.5), fill="grey")
    return d


def grid_with_mirrors(cells: Cells, lines: str, extra: Cells = ()) -> Drawing:
    """Draw a 6 × 6 pattern with its centre lines or diagonals, and dots in the `extra` cells."""
    d, middle = _grid(cells, 6, 6), Point(18, -18)
    reach, angles = (25, (0, 90)) if lines == "middle" else (32, (45, 135))
    for angle in angles:
        d.line(polar(-reach, angle, middle), polar(reach, angle, middle), style="dashed")
    for row, column in (divmod(int(cell), 6) for cell in extra):
        d.circle((6 * column + 3, -6 * row - 3), 1.3, fill="black")
    return d


def two_sheets(first: Cells, second: Cells, mirror: str) -> Drawing:
    """Draw the 4 × 4 patterns P and Q, with a centre line across Q."""
    d, middle, angle = Drawing(), Point(47, -11), 90 if mirror == "vertical" else 0
    for cells, name, x in ((first, "P", 0), (second, "Q", 36)):
        d.paste(square_tile(cells), (x, 0))
        d.text((x + 11, -31), name)
    d.line(polar(-17, angle, middle), polar(17, angle, middle), style="dashed")
    return d


def overlay(first: Cells, second: Cells, change: str) -> Drawing:
    """Draw the first pattern together with the second after a reflection or half turn."""
    return square_tile((*first, *_move_cells(second, 4, change)))
