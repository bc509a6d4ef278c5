"""Patterns on a grid, nets and stacks of cubes. Cells are numbered by rows from the top left."""

from collections.abc import Callable, Sequence
from itertools import combinations, product
from typing import NamedTuple

Cells = tuple[int, ...]

_MOVES: dict[str, Callable[[int, int, int], tuple[int, int]]] = {
    "same": lambda row, column, last: (row, column),
    "vertical": lambda row, column, last: (row, last - column),
    "horizontal": lambda row, column, last: (last - row, column),
    "diagonal": lambda row, column, last: (column, row),
    "antidiagonal": lambda row, column, last: (last - column, last - row),
    "clockwise": lambda row, column, last: (column, last - row),
    "half": lambda row, column, last: (last - row, last - column),
    "anticlockwise": lambda row, column, last: (last - column, row),
}


def _transform_cells(cells: Sequence[int], move: str, size: int) -> Cells:
    """Return where the cells of a `size` × `size` grid go under a turn or reflection."""
    places = (_MOVES[move](cell // size, cell % size, size - 1) for cell in cells)
    return tuple(row * size + column for row, column in places)


class Candidates(NamedTuple):
    image: Cells
    panels: tuple[Cells, ...]
    place: int


def _candidates_for(cells: Cells, move: str, candidates: Sequence[str]) -> Candidates:
    """Return a pattern's image under `move`, the candidate panels, and the image's place."""
    shaded = [set(_transform_cells(cells[1:], each, 4)) for each in _MOVES]
    if any(len(a - b) < 2 for a, b in combinations(shaded, 2)):
        raise ValueError("the pattern is too nearly symmetrical")
    image, panels = (
        _transform_cells(cells, move, 4),
        tuple(_transform_cells(cells, each, 4) for each in candidates),
    )
    return Candidates(image, panels, panels.index(image) + 1)


def mirror_image(cells: Cells, mirror: str, candidates: tuple[str, ...]) -> Candidates:
    """Reflects a 4 × 4 pattern, whose first cell holds a dot and whose others are shaded."""
    return _candidates_for(cells, mirror, candidates)


def turned_tile(cells: Cells, clockwise: int, back: int, candidates: tuple[str, ...]) -> Candidates:
    """Turn a 4 × 4 pattern `clockwise` and then `back`, in degrees that net to right angles."""
    move = {90: "clockwise", 180: "half", 270: "anticlockwise"}[(clockwise - back) % 360]
    return _candidates_for(cells, move, candidates)


class Unfolded(NamedTuple):
    punched: Cells
    opened: Cells
    panels: tuple[Cells, ...]
    place: int


def punched_sheet(holes: Cells, across: str, down: str, candidates: tuple[str, ...]) -> Unfolded:
    """A 6 × 6 sheet, folded onto its `across` half and its `down` half, with `holes` in a 3 × 3.

    A candidate is "same" (the true one), "slid" (copied unreflected), or has its holes moved.
    """
    top, left = 3 * (down == "bottom"), 3 * (across == "right")

    def on_sheet(cells: Cells) -> Cells:
        return tuple((top + cell // 3) * 6 + left + cell % 3 for cell in cells)

    def opened(kind: str) -> Cells:
        if kind == "slid":
            return tuple(c for c in range(36) if c // 6 % 3 * 3 + c % 3 in holes)
        quarter = on_sheet(_transform_cells(holes, kind, 3))
        folds = ("same", "vertical", "horizontal", "half")
        return tuple(sorted(cell for fold in folds for cell in _transform_cells(quarter, fold, 6)))

    panels = tuple(map(opened, candidates))
    if len(set(panels)) < len(panels):
        raise ValueError("two candidates are alike")
    return Unfolded(on_sheet(holes), opened("same"), panels, candidates.index("same") + 1)


class Folded(NamedTuple):
    opposites: tuple[tuple[str, ...], ...]
    corner: tuple[str, ...]
    views: tuple[tuple[str, ...], ...]
    place: int


def _sides_of_net(net: Cells) -> dict[int, int]:
    """Return the side of the cube that each cell becomes. Opposite sides have opposite signs."""
    poses = {net[0]: (1, 2, 3)}  # the sides that face the paper, the right and the foot of the page
    for _ in net:
        for cell, (under, right, foot) in list(poses.items()):
            rolls = {
                cell + 1: (right, -under, foot),
                cell - 1: (-right, under, foot),
                cell + 10: (foot, right, -under),
                cell - 10: (-foot, right, under),
            }
            poses |= {to: pose for to, pose in rolls.items() if to in net and to not in poses}
    if len({pose[0] for pose in poses.values()}) != 6:
        raise ValueError("the net does not fold into a cube")
    return {cell: pose[0] for cell, pose in poses.items()}


def folded_net(
    net: Cells, marks: tuple[str, ...], turn: int, candidates: tuple[str, ...]
) -> Folded:
    """Views (top, right, left) of a cube, only the "folded" one of which the net can give.

    A cell of the net is 10 × row + column. Three faces round a point of the net keep their
    clockwise order round that corner of the cube, when the marks are outside.
    """
    sides, mark = _sides_of_net(net), dict(zip(net, marks, strict=True))
    facing = {mark[a]: mark[b] for a, b in product(net, net) if sides[a] == -sides[b]}
    blocks = (
        [mark[c] for c in (at, at + 1, at + 11, at + 10) if c in net] for at in range(-11, 50)
    )
    corners = [block for block in blocks if len(block) == 3]
    corner = corners[turn % len(corners)]
    a, b, c = corner[turn % 3 :] + corner[: turn % 3]
    views = {
        "folded": (a, b, c),
        "mirrored": (a, c, b),
        "opposed": (facing[b], b, c),
        "opposed and mirrored": (facing[b], c, b),
    }
    return Folded(
        tuple((one, other) for one, other in facing.items() if one < other),
        views["folded"],
        tuple(views[each] for each in candidates),
        candidates.index("folded") + 1,
    )


class Stack(NamedTuple):
    heights: tuple[Cells, ...]
    cubes: int
    left_view: int
    right_view: int
    painted: int


def stack_of_cubes(columns: Cells) -> Stack:
    """Count the cubes, the squares seen from each side, and the painted faces of a stack.

    Nine columns on a 3 × 3 base fall away from the back, so that every top is seen.
    Paint covers each face that touches neither the floor nor another cube.
    """
    rows = [sorted(columns[at : at + 3], reverse=True) for at in (0, 3, 6)]
    heights = tuple(tuple(sorted(line, reverse=True)) for line in zip(*rows, strict=True))
    cubes = {(x, y, z) for x, y in product(range(3), repeat=2) for z in range(heights[x][y])}
    around = ((1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, 1))
    painted = sum((x + i, y + j, z + k) not in cubes for x, y, z in cubes for i, j, k in around)
    return Stack(heights, len(cubes), sum(row[0] for row in heights), sum(heights[0]), painted)
