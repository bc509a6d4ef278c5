"""The sheet of paper: lines, labels, and the SVG that they make."""

import re
from collections.abc import Iterable, Sequence
from math import ceil, dist, floor

from generators.figures.kit.geometry import (
    XY,
    Point,
    Side,
    arc_points,
    bearing_of,
    direction,
    frame,
    hatch_lines,
    polar,
    smooth,
)
from generators.figures.kit.ink import ARROWHEAD, STYLES, Box, Stroke, coordinates, markup, stroke
from generators.figures.kit.lettering import FONT, SIZE, UNITS, letter
from generators.figures.kit.placing import Label, Placed, Spot, around, beside, place

_WIDEST, _TALLEST = 165, 110
_SMALLEST = 3  # a drawing left in metres is about this size
_MISPRINTS = (
    # Python turns the \t of "\theta" into a tab.
    (re.compile(r"[\\\a\b\t\v\f\r]"), "has LaTeX commands: type the character itself"),
    (re.compile(r"\d\.\d{11}|\de[-+]\d\d|\b(?:nan|inf)\b"), "has a raw float: use number()"),
)
_MARGIN = 0.8
_HEAD = 2.4


class Canvas:
    """Plain lines, shapes and labels, and their SVG. `Drawing` adds the engineering symbols."""

    def __init__(self) -> None:
        self._strokes: list[Stroke] = []
        self._pins: list[Stroke] = []
        self._labels: list[Label] = []
        self._laid: tuple[list[Placed], list[Stroke], list[str]] | None = None

    def _add(self, mark: Stroke, on_top: bool = False) -> None:
        (self._pins if on_top else self._strokes).append(mark)
        self._laid = None

    def _write(
        self,
        text: object,
        spots: Sequence[Spot],
        target: XY | None,
        *,
        small: bool = False,
        clear: bool = False,
    ) -> None:
        """Queue a label for the first free one of `spots`, or else on a leader to `target`."""
        if text is not None and str(text).strip():
            lettering = letter(str(text), 2.8 if small else SIZE)
            self._labels.append(Label(lettering, spots, target, clear))
            self._laid = None

    def line(self, *points: XY, style: str = "solid") -> None:
        """Draw straight lines through the points, given as separate arguments."""
        self.polyline(points, style=style)

    def polyline(self, points: Iterable[XY], *, style: str = "solid") -> None:
        """Draw straight lines through a list of points."""
        self._add(stroke([list(points)], style))

    def polygon(
        self, points: Iterable[XY], *, style: str = "solid", fill: str = "none", hatch: float = 0
    ) -> None:
        """Draw a closed outline; `hatch` is the angle of its section lines, or True for 45."""
        corners = list(points)
        self._add(stroke([[*corners, corners[0]]], style, fill))
        if hatch:
            self.hatch(corners, angle=45 if hatch is True else hatch)

    def rect(
        self, a: XY, b: XY, *, style: str = "solid", fill: str = "none", hatch: float = 0
    ) -> None:
        """Draw the rectangle with opposite corners a and b."""
        self.polygon([a, (b[0], a[1]), b, (a[0], b[1])], style=style, fill=fill, hatch=hatch)

    def circle(
        self,
        centre: XY,
        radius: float,
        *,
        style: str = "solid",
        fill: str = "none",
        hatch: float = 0,
    ) -> None:
        """Draw a circle; `hatch` is the angle of its section lines, or True for 45."""
        self._add(_arc_stroke(centre, radius, 0, 360, style, fill))
        if hatch:
            self.hatch(arc_points(centre, radius, 0, 360), angle=45 if hatch is True else hatch)

    def arc(
        self, centre: XY, radius: float, start: float, end: float, *, style: str = "solid"
    ) -> None:
        """Draw an arc between two angles: anticlockwise if end > start, else clockwise."""
        self._add(_arc_stroke(centre, radius, start, end, style, "none"))

    def curve(
        self,
        points: Iterable[XY],
        *,
        style: str = "solid",
        closed: bool = False,
        fill: str = "none",
    ) -> None:
        """Draw a smooth curve through the points."""
        self._add(stroke([smooth(list(points), closed)], style, fill))

    def hatch(
        self,
        points: Iterable[XY],
        *,
        angle: float = 45,
        pitch: float = 1.6,
        holes: Sequence[Sequence[XY]] = (),
    ) -> None:
        """Fill a polygon with section lines, leaving out `holes`. No outline is drawn."""
        if lines := hatch_lines([list(points), *holes], angle, pitch):
            self._add(stroke(lines, "hatch"))

    def arrowhead(self, tip: XY, angle: Side, size: float = _HEAD) -> None:
        """Draw a solid arrowhead that ends at `tip` and points in the direction `angle`."""
        barbs = [(0, 0), (-size, size * 0.21), (-size, -size * 0.21), (0, 0)]
        self._add(stroke([frame(tip, bearing_of(angle), barbs)], *ARROWHEAD))

    def arrow(
        self,
        a: XY,
        b: XY,
        label: object = "",
        *,
        side: Side = 100,
        style: str = "solid",
        both: bool = False,
    ) -> None:
        """Draw an arrow from a to b, with its label beside the middle."""
        angle = direction(a, b)
        head = min({"thick": 3.0, "thin": 2.0}.get(style, _HEAD), dist(a, b) * 0.7)
        start = polar(head * 0.8, angle, a) if both else a
        self.line(start, polar(-head * 0.8, angle, b), style=style)
        self.arrowhead(b, angle, head)
        if both:
            self.arrowhead(a, angle + 180, head)
        self.label_line(a, b, label, side)

    def dot(self, at: XY, label: object = "", side: Side = "above right") -> None:
        """Mark a point with a black dot, which stays on top of later shapes."""
        self._add(_arc_stroke(at, 0.55, 0, 360, "thin", "black"), on_top=True)
        self.label(at, label, side, gap=1.3)

    def pin(self, at: XY, label: object = "", side: Side = "above") -> None:
        """Draw a turning joint as a small white circle, which stays on top of later shapes."""
        self._add(_arc_stroke(at, 0.95, 0, 360, "solid", "white"), on_top=True)
        self.label(at, label, side, gap=1.8)

    def label(
        self,
        at: XY,
        text: object,
        side: Side = "above",
        *,
        gap: float = 1.2,
        small: bool = False,
        clear: bool = False,
    ) -> None:
        """Write text near a point, on `side` if that is free; side "on" centres it there."""
        if text == "":
            return
        if side == "on":
            spots: list[Spot] = [(at, None, 0)]
            spots += [(polar(r, t, at), None, 0) for r in (1, 2, 3) for t in range(90, 450, 45)]
        else:
            spots = around(at, bearing_of(side), gap)
        self._write(text, spots, at, small=small, clear=clear)

    def label_line(self, a: XY, b: XY, text: object, side: Side = 100, *, gap: float = 1) -> None:
        """Write text beside the line from a to b, near its middle."""
        if text != "":
            spots = beside(a, b, bearing_of(side), gap)
            self._write(text, spots, spots[0][0])

    def text(
        self, at: XY, text: object, side: Side = "on", *, small: bool = False, clear: bool = False
    ) -> None:
        """Write text that never moves: centred on the point, or starting from it to `side`."""
        spot = (at, None if side == "on" else bearing_of(side), 0)
        self._write(text, [spot], None, small=small, clear=clear)

    def paste(self, other: "Canvas", at: XY = (0, 0)) -> None:
        """Copy another drawing onto this one, with its (0, 0) at `at`."""
        shift = Point(*at)
        self._strokes += [mark.moved(*shift) for mark in other._strokes]
        self._pins += [mark.moved(*shift) for mark in other._pins]
        for label in other._labels:
            spots: list[Spot] = [(shift + point, side, gap) for point, side, gap in label.spots]
            target = shift + label.target if label.target else None
            self._labels.append(Label(label.lettering, spots, target, label.clear))
        self._laid = None

    def panels(
        self,
        drawings: Sequence["Canvas"],
        captions: Sequence[object] = (),
        *,
        columns: int = 4,
        gap: float = 6,
        at: XY = (0, 0),
    ) -> None:
        """Set drawings in equal cells, in rows from the top left corner `at`, captioned below."""
        boxes = [drawing._bounds() for drawing in drawings]
        width, height = (max(box[k + 2] - box[k] for box in boxes) for k in (0, 1))
        pitch = Point(width + gap, height + gap + (5 if captions else 0))
        for index, (left, bottom, right, top) in enumerate(boxes):
            row, column = divmod(index, columns)
            middle = Point(width / 2 + column * pitch.x, -height / 2 - row * pitch.y) + at
            self.paste(drawings[index], middle - Point(left + right, bottom + top) / 2)
            if captions:
                self.text(middle - Point(0, height / 2 + 1.5), captions[index], "below")

    def _lay_out(self) -> tuple[list[Placed], list[Stroke], list[str]]:
        """Return the placed labels, all strokes with leaders, and the unavoidable overlaps."""
        self._laid = self._laid or place(self._labels, self._strokes + self._pins)
        return self._laid

    def _bounds(self) -> Box:
        """Return the box round all lines and labels, with a margin."""
        placed, strokes, _ = self._lay_out()
        boxes = [mark.box for mark in strokes] + [label.box for label in placed]
        left, bottom, right, top = zip(*boxes or [(0, 0, 0, 0)], strict=True)
        return min(left) - _MARGIN, min(bottom) - _MARGIN, max(right) + _MARGIN, max(top) + _MARGIN

    def size(self) -> Point:
        """Return the width and the height in millimetres, labels included."""
        left, bottom, right, top = self._bounds()
        return Point(right - left, top - bottom)

    def faults(self) -> list[str]:
        """List what a reader would object to: overlapping labels, misprints, a wrong size."""
        faults = list(self._lay_out()[2])
        faults += [
            f"the label {label.lettering.text!r} {fault}"
            for label in self._labels
            for misprint, fault in _MISPRINTS
            if misprint.search(label.lettering.text)
        ]
        width, height = self.size()
        if width > _WIDEST or height > _TALLEST:
            faults.append(
                f"the figure is {width:.0f} × {height:.0f} mm: over {_WIDEST} × {_TALLEST}"
            )
        if not self._strokes and not self._pins and not self._labels:
            faults.append("the figure is empty")
        elif self._strokes and _longest_extent(self._strokes) < _SMALLEST:
            faults.append(f"the lines span under {_SMALLEST} mm: scale the givens to the paper")
        return faults

    def svg(self) -> str:
        """Return a standalone SVG at true size, with no ids or styles to clash inside a page."""
        placed, strokes, _ = self._lay_out()
        left, bottom, right, top = self._bounds()
        x, y = floor(left * UNITS), floor(-top * UNITS)
        width, height = ceil(right * UNITS) - x, ceil(-bottom * UNITS) - y
        lines, texts = list(strokes), []
        for each in placed:
            a, b, c, d = each.box
            if each.label.clear:
                a, b, c, d = a - 0.35, b - 0.35, c + 0.35, d + 0.35
                lines.append(stroke([[(a, b), (c, b), (c, d), (a, d)]], "none", "white"))
            texts.append(each.label.lettering.svg((a + c) / 2, (b + d) / 2))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width / UNITS:g}mm" '
            f'height="{height / UNITS:g}mm" viewBox="{x} {y} {width} {height}">'
            f'<g fill="none" stroke="#000" stroke-width="{round(STYLES["solid"][0] * UNITS)}" '
            f'stroke-linecap="round" stroke-linejoin="round">{markup(lines)}</g>'
            f'<g fill="#000" font-family="{FONT}" font-size="{round(SIZE * UNITS)}" '
            f'font-style="normal" font-weight="normal">{"".join(texts)}</g></svg>'
        )


def _longest_extent(strokes: Sequence[Stroke]) -> float:
    """Return the longer side of the box round the strokes."""
    left, bottom, right, top = zip(*(mark.box for mark in strokes), strict=True)
    return float(max(max(right) - min(left), max(top) - min(bottom)))


def _arc_stroke(
    centre: XY, radius: float, start: float, end: float, style: str, fill: str
) -> Stroke:
    """Return the stroke of a circular arc between two angles."""
    # In thirds, since an arc of a half or a whole turn is ill-defined by its rounded ends.
    r = round(abs(radius) * UNITS)
    first, *rest = (
        coordinates(polar(radius, start + (end - start) * third / 3, centre)) for third in range(4)
    )
    path = f"M{first}" + "".join(f"A{r} {r} 0 0 {int(end < start)} {point}" for point in rest)
    return stroke([arc_points(centre, radius, start, end)], style, fill, path)
