"""What is written over a figure: dimensions, angles, loads and networks. Methods of Drawing."""

from math import copysign, degrees, dist

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import (
    XY,
    Point,
    Side,
    along,
    bearing_of,
    direction,
    frame,
    polar,
)
from generators.figures.kit.lettering import letter
from generators.figures.kit.placing import Spot, around, beside


def leader(d: Canvas, at: XY, text: object, side: Side = 45, length: float = 8) -> None:
    """Write a note with a thin arrow to the point."""
    end = polar(length, bearing_of(side), at)
    d.arrow(end, at, style="thin")
    d.label(end, text, side, gap=0.7)


def _draw_dimension_line(d: Canvas, a: XY, b: XY, p: XY, q: XY, text: object, side: float) -> None:
    """Draw the dimension line pq with its text, and extension lines from a and b."""
    for feature, end in ((a, p), (b, q)):
        if dist(feature, end) > 1.2:
            outwards = direction(feature, end)
            d.line(polar(1, outwards, feature), polar(1.3, outwards, end), style="hatch")
    angle, middle = direction(p, q), along(p, q)
    tail = 0.0 if dist(p, q) >= 5.5 else 3.6
    d.line(polar(-tail, angle, p), polar(tail, angle, q), style="hatch")
    d.arrowhead(p, angle if tail else angle + 180, 1.9)
    d.arrowhead(q, angle + 180 if tail else angle, 1.9)
    spots = beside(p, q, side, 0.7)[:20]
    # Beyond an end, text could be read as the next dimension of a chain, so it comes last.
    spots += [(middle, spots[turn][1], gap) for gap in (2.2, 3.4) for turn in (0, 10)]
    spots += [(q, angle, tail + 1), (p, angle + 180, tail + 1)]
    d._write(text, spots, middle)


def dimension(d: Canvas, a: XY, b: XY, text: object, offset: float = 7) -> None:
    """Dimension the distance ab on a parallel line, `offset` left of a→b (negative: right)."""
    normal = direction(a, b) + 90
    p, q = polar(offset, normal, a), polar(offset, normal, b)
    level = abs(a[1] - b[1]) < 1e-6
    _draw_dimension_line(d, a, b, p, q, text, 90 if level else normal + 180 * (offset < 0))


def hdim(d: Canvas, a: XY, b: XY, text: object, y: float) -> None:
    """Dimension the horizontal distance between two points, on a line at the level y."""
    _draw_dimension_line(d, a, b, (a[0], y), (b[0], y), text, 90)


def vdim(d: Canvas, a: XY, b: XY, text: object, x: float) -> None:
    """Dimension the vertical distance between two points, on a line at x."""
    _draw_dimension_line(d, a, b, (x, a[1]), (x, b[1]), text, 180 if x < (a[0] + b[0]) / 2 else 0)


def radius(d: Canvas, centre: XY, length: float, text: object, angle: float = 45) -> None:
    """Dimension a radius with an arrow to the rim. Text that does not fit within goes outside."""
    rim = polar(length, angle, centre)
    d.arrow(centre, rim, style="thin")
    d._write(text, beside(centre, rim, 100, 0.7)[:20] + around(rim, angle, 1)[:12], rim)


def angle(
    d: Canvas,
    vertex: XY,
    start: float | XY,
    end: float | XY,
    text: object = "",
    *,
    radius: float = 8,
    arrow: bool = False,
) -> None:
    """Mark an angle with an arc: between two directions, or the lesser arc between two points."""
    first = direction(vertex, start) if isinstance(start, tuple) else start
    last = direction(vertex, end) if isinstance(end, tuple) else end
    if isinstance(start, tuple) or isinstance(end, tuple):
        last = first + (last - first + 180) % 360 - 180
    d.arc(vertex, radius, first, last, style="thin")
    if arrow:
        _curved_head(d, vertex, radius, last, last - first, 1.8)
    turns = [first + (last - first) * share for share in (0.5, 0.35, 0.65)]
    spots: list[Spot] = [
        (polar(radius, turn, vertex), turn, gap) for gap in (0.7, 1.5, 3, 5, 8) for turn in turns
    ]
    # Only spots within the angle will do: outside it the text would name its neighbour.
    if abs(last - first) < 25:
        spots = spots[::3]
    d._write(text, spots, spots[0][0])


def right_angle(d: Canvas, vertex: XY, a: float | XY, b: XY | None = None) -> None:
    """Mark a right angle from the direction a (a point or angle), towards b or anticlockwise."""
    first = direction(vertex, a) if isinstance(a, tuple) else a
    side = -2.4 if b and (direction(vertex, b) - first) % 360 > 180 else 2.4
    d.polyline(frame(vertex, first, [(2.4, 0), (2.4, side), (0, side)]), style="thin")


def force(
    d: Canvas,
    at: XY,
    angle: Side,
    label: object = "",
    *,
    length: float = 12,
    pull: bool = False,
) -> None:
    """Draw a bold arrow towards `angle`, with its head at the point (its tail if `pull`)."""
    outwards = bearing_of(angle) + (0 if pull else 180)
    end = polar(length, outwards, at)
    d.arrow(*((at, end) if pull else (end, at)), style="thick")
    d.label(end, label, outwards, gap=1)


def _curved_head(d: Canvas, centre: XY, r: float, end: float, sense: float, size: float) -> None:
    """Draw the arrowhead at the angle `end` of an arc; a positive `sense` is anticlockwise."""
    tip = polar(r, end, centre)
    base = polar(r, end - copysign(degrees(size / r), sense), centre)
    d.arrowhead(tip, direction(base, tip), size)


def moment(
    d: Canvas,
    centre: XY,
    label: object = "",
    *,
    clockwise: bool = False,
    radius: float = 5.5,
    side: Side = "above",
    sweep: float | None = None,
) -> None:
    """Draw a curved arrow for a couple or a rotation, with its middle on `side` of the centre."""
    middle, sense = bearing_of(side), -1 if clockwise else 1
    half = sense * (sweep or min(220, degrees(17 / radius))) / 2
    d.arc(centre, radius, middle - half, middle + half - sense * degrees(1.8 / radius))
    _curved_head(d, centre, radius, middle + half, sense, 2.4)
    turns = [middle + half * share for share in (0, 0.4, -0.4, 0.8, -0.8)]
    spots: list[Spot] = [(polar(radius, t, centre), t, gap) for gap in (1, 2.2) for t in turns]
    d._write(label, spots + around(spots[0][0], middle, 1)[:25], spots[0][0])


def distributed(
    d: Canvas, a: XY, b: XY, label: object = "", *, start: float = 6, end: float | None = None
) -> None:
    """Draw a distributed load on ab, from the left of a→b.

    The arrows are `start` long at a and `end` long at b.
    """
    end = start if end is None else end
    normal = direction(a, b) + 90
    p, q = polar(start, normal, a), polar(end, normal, b)
    count = max(2, min(40, round(dist(a, b) / 4.5)))
    for i in range(count + 1):
        tail, tip = along(p, q, i / count), along(a, b, i / count)
        if dist(tail, tip) > 1.8:
            d.arrow(tail, tip, style="thin")
    d.line(p, q, style="thin")
    outwards = normal + 180 * (start + end < 0)
    if start == end:
        d.label_line(p, q, label, outwards)
    else:
        d.label(p if abs(start) > abs(end) else q, label, outwards)


def node(d: Canvas, at: XY, label: object = "", *, radius: float = 3.5) -> Point:
    """Draw a labelled circle, such as an event of a network, and return its centre."""
    d.circle(at, radius, fill="white")
    width = letter(str(label)).width
    if width < 2.2 * radius - 2:
        d.text(at, label, small=width > 2 * radius - 2.2)
    else:
        d.label(at, label, gap=radius + 1)
    return Point(*at)


def connect(
    d: Canvas,
    a: XY,
    b: XY,
    label: object = "",
    below: object = "",
    *,
    style: str = "solid",
    radius: float = 3.5,
) -> None:
    """Draw an arrow from the rim of the node at a to the rim of the node at b."""
    heading = direction(a, b)
    p, q = polar(radius, heading, a), polar(-radius - 0.2, heading, b)
    d.arrow(p, q, label, style=style)
    d.label_line(p, q, below, 280)
