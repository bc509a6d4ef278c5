"""Lines on paper: how each is written in SVG, and what room it takes."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, pairwise

from generators.figures.kit.geometry import XY, crossings
from generators.figures.kit.lettering import UNITS

Box = tuple[float, float, float, float]  # left, bottom, right, top

# The width in millimetres, and the dashes in SVG units.
STYLES = {
    "solid": (0.35, ""),
    "thin": (0.2, ""),
    "thick": (0.6, ""),
    "heavy": (1.0, ""),
    "dashed": (0.25, "30 22"),
    "dotted": (0.3, "1 15"),
    "centre": (0.2, "90 18 10 18"),
    "hatch": (0.15, ""),
    "none": (0.0, ""),
}
FILLS = {"none": "", "white": "#fff", "light": "#e6e6e6", "grey": "#bbb", "black": "#000"}
ARROWHEAD = "hatch", "black"


@dataclass(frozen=True, slots=True)
class Stroke:
    """One shape. `lines` follow it closely enough to keep labels off it."""

    path: str
    lines: Sequence[Sequence[XY]]
    box: Box
    style: str
    fill: str

    def moved(self, dx: float, dy: float) -> "Stroke":
        """Return the same shape, dx further right and dy higher."""

        def move_pair(pair: re.Match[str]) -> str:
            x, y = int(pair[2]) + round(dx * UNITS), int(pair[3]) - round(dy * UNITS)
            return f"{pair[1] or ''}{x} {y}"

        path = re.sub(r"(A\d+ \d+ 0 0 \d )?(-?\d+) (-?\d+)", move_pair, self.path)
        lines = [[(x + dx, y + dy) for x, y in line] for line in self.lines]
        return stroke(lines, self.style, self.fill, path)

    def covers(self, x: float, y: float) -> bool:
        """Return whether the shape is filled and the point lies inside it."""
        return self.fill != "none" and sum(c > x for c in crossings(self.lines[0], y)) % 2 == 1

    def crosses(self, box: Box) -> bool:
        """Return whether the shape's outline, at its drawn width, enters the box."""
        half = STYLES[self.style][0] / 2
        wider = box[0] - half, box[1] - half, box[2] + half, box[3] + half
        return any(line_crosses(line, wider) for line in self.lines)


def overlap(a: Box, b: Box) -> bool:
    """Return whether two boxes share any area."""
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def line_crosses(line: Sequence[XY], box: Box) -> bool:
    """Return whether any segment of the polyline touches the box."""
    left, bottom, right, top = box
    for (ax, ay), (bx, by) in pairwise(line):
        if (ax < left and bx < left) or (ax > right and bx > right):
            continue
        if (ay < bottom and by < bottom) or (ay > top and by > top):
            continue
        # They overlap in x and in y, so only the segment's own normal can still part them.
        dx, dy = bx - ax, by - ay
        off = dx * (bottom + top - 2 * ay) - dy * (left + right - 2 * ax)
        if abs(off) <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
            return True
    return False


def coordinates(point: XY) -> str:
    """Return a point of the paper as the "x y" of an SVG path, where y runs downwards."""
    return f"{round(point[0] * UNITS)} {round(-point[1] * UNITS)}"


def stroke(lines: Sequence[Sequence[XY]], style: str, fill: str = "none", path: str = "") -> Stroke:
    """Make a stroke through each list of points. A `path` replaces them in the SVG, as for arcs."""
    if style not in STYLES:
        raise ValueError(f"{style!r} is not a style: use one of {list(STYLES)}")
    if fill not in FILLS:
        raise ValueError(f"{fill!r} is not a fill: use one of {list(FILLS)}")
    path = path or "".join(["M" + " ".join(map(coordinates, line)) for line in lines])
    xs, ys = zip(*(lines[0] if len(lines) == 1 else chain.from_iterable(lines)), strict=True)
    half = STYLES[style][0] / 2
    box = min(xs) - half, min(ys) - half, max(xs) + half, max(ys) + half
    return Stroke(path, lines, box, style, fill)


def _path_element(path: str, style: str, fill: str) -> str:
    """Return the SVG <path> element for path data in this style and fill."""
    width, dashes = STYLES[style]
    return (
        f'<path d="{path}"'
        + (f' stroke-width="{round(width * UNITS)}"' if width and style != "solid" else "")
        + ("" if width else ' stroke="none"')
        + (f' stroke-dasharray="{dashes}"' if dashes else "")
        + (f' fill="{FILLS[fill]}"' if FILLS[fill] else "")
        + "/>"
    )


def markup(strokes: Iterable[Stroke]) -> str:
    """Return the SVG elements that draw the strokes.

    Printing is slower with each element, so lines of one style share an element until a filled
    shape comes that may hide them.
    """
    elements: list[str] = []
    waiting: dict[tuple[str, str], str] = {}
    for mark in strokes:
        look = mark.style, mark.fill
        if mark.fill == "none" or look == ARROWHEAD:
            waiting[look] = waiting.get(look, "") + mark.path
            continue
        elements += [_path_element(path, *like) for like, path in waiting.items()]
        elements.append(_path_element(mark.path, *look))
        waiting.clear()
    return "".join([*elements, *(_path_element(path, *like) for like, path in waiting.items())])
