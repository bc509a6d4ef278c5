"""Supports and machine parts. Methods of Drawing."""

from collections.abc import Sequence
from math import cos, dist, radians

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import (
    XY,
    Point,
    Side,
    along,
    arc_points,
    bearing_of,
    direction,
    frame,
    polar,
)
from generators.figures.kit.ink import stroke
from generators.figures.kit.lettering import letter
from generators.figures.kit.placing import Spot, around


def ground(d: Canvas, a: XY, b: XY, side: Side | None = None) -> None:
    """Draw a fixed surface from a to b, hatched on `side` (by default, the right of a→b)."""
    if side is not None and cos(radians(direction(a, b) - 90 - bearing_of(side))) < 0:
        a, b = b, a
    length, angle = dist(a, b), direction(a, b)
    count = max(2, min(200, round(length / 1.5)))
    feet = [length * i / count for i in range(1, count + 1)]
    ends = frame(a, angle, [p for x in feet for p in ((x, 0), (x - 1.6, -1.8))])
    d._add(stroke([ends[i : i + 2] for i in range(0, len(ends), 2)], "hatch"))
    d.line(a, b)


def fixed(d: Canvas, at: XY, side: Side = "left", length: float = 12) -> None:
    """Draw a short wall through the point, hatched on `side`."""
    a, b = frame(at, bearing_of(side) + 90, [(-length / 2, 0), (length / 2, 0)])
    ground(d, a, b)


def _draw_support_triangle(d: Canvas, at: XY, label: object, side: Side, height: float) -> float:
    """Draw a support's triangle and pin, and return the direction of the ground."""
    angle = bearing_of(side)
    d.polygon(frame(at, angle, [(0, 0), (height, 2.8), (height, -2.8)]), fill="white")
    d.pin(at, label, angle - 120)
    return angle


def pin_support(d: Canvas, at: XY, label: object = "", side: Side = "below") -> None:
    """Draw a hinged support, 7 mm deep, with the ground on `side`."""
    angle = _draw_support_triangle(d, at, label, side, 5)
    fixed(d, polar(5, angle, at), angle, 9)


def roller_support(d: Canvas, at: XY, label: object = "", side: Side = "below") -> None:
    """Draw a roller support, 7 mm deep, with the ground on `side`."""
    angle = _draw_support_triangle(d, at, label, side, 3.8)
    for centre in frame(at, angle, [(4.6, -1.6), (4.6, 1.6)]):
        d.circle(centre, 0.8, style="thin", fill="white")
    fixed(d, polar(5.4, angle, at), angle, 9)


def bearing(d: Canvas, at: XY, label: object = "", *, angle: float = 0, bore: float = 2) -> None:
    """Draw a bearing as two hatched pads beside a shaft that runs in the direction `angle`."""
    near, far = bore / 2 + 0.4, bore / 2 + 2.6
    for s in (1, -1):
        pad = frame(at, angle, [(-2.5, s * near), (2.5, s * near), (2.5, s * far), (-2.5, s * far)])
        d.polygon(pad, fill="white")
        d.hatch(pad, angle=angle + 45, pitch=0.9)
    d.label(at, label, angle + 90, gap=far + 1)


def bar(
    d: Canvas,
    a: XY,
    b: XY,
    label: object = "",
    *,
    width: float = 2.4,
    fill: str = "light",
    hatch: float = 0,
    side: Side = 100,
) -> None:
    """Draw a beam, rod or shaft with its centre line from a to b."""
    length, half = dist(a, b), width / 2
    corners = frame(a, direction(a, b), [(0, half), (length, half), (length, -half), (0, -half)])
    d.polygon(corners, fill="white" if hatch else fill, hatch=hatch)
    d.label_line(a, b, label, side, gap=half + 1)


def link(d: Canvas, a: XY, b: XY, label: object = "", side: Side = 100) -> None:
    """Draw a mechanism's link: a bold line with a pin at each end."""
    d.line(a, b, style="thick")
    d.pin(a)
    d.pin(b)
    d.label_line(a, b, label, side, gap=1.1)


def block(
    d: Canvas,
    centre: XY,
    label: object = "",
    *,
    width: float = 16,
    height: float = 10,
    angle: float = 0,
    fill: str = "light",
) -> None:
    """Draw a mass or a box, with its label inside where that fits."""
    w, h = width / 2, height / 2
    d.polygon(frame(centre, angle, [(-w, -h), (w, -h), (w, h), (-w, h)]), fill=fill)
    _label_body(d, centre, label, [(angle + 90, h), (angle, w), (angle + 180, w), (angle + 270, h)])


def _label_body(d: Canvas, centre: XY, label: object, rims: Sequence[tuple[float, float]]) -> None:
    """Label a body at its centre, or else outside one of its `rims` (direction, distance)."""
    spots: list[Spot] = [(centre, None, 0)]
    spots += [(centre, angle, reach + gap) for gap in (1, 2.5) for angle, reach in rims]
    d._write(label, spots, polar(rims[0][1], rims[0][0], centre))


def ball(
    d: Canvas, centre: XY, label: object = "", side: Side = "above", *, radius: float = 2.5
) -> None:
    """Draw a concentrated mass as a grey circle."""
    d.circle(centre, radius, fill="grey")
    d.label(centre, label, side, gap=radius + 1)


def slider(d: Canvas, at: XY, label: object = "", *, angle: float = 0, guide: float = 20) -> None:
    """Draw a pinned 9 × 5 block on a fixed guide of length `guide` (negative: above it)."""
    block(d, at, width=9, height=5, angle=angle, fill="white")
    under = angle + (90 if guide < 0 else -90)
    if guide:
        fixed(d, polar(2.5, under, at), under, abs(guide))
    d.pin(at)
    d.label(at, label, under + 180, gap=3.5)


def spring(
    d: Canvas, a: XY, b: XY, label: object = "", side: Side = 100, *, width: float = 4
) -> None:
    """Draw a zigzag spring from a to b."""
    length = dist(a, b)
    coiled = min(length * 0.7, 24)
    lead, peaks = (length - coiled) / 2, 2 * max(3, round(coiled / 2.8))
    zigzag = [(lead + coiled * (i + 0.5) / peaks, width / 2 * (-1) ** i) for i in range(peaks)]
    wire = [(0, 0), (lead, 0), *zigzag, (length - lead, 0), (length, 0)]
    d.polyline(frame(a, direction(a, b), wire))
    d.label_line(a, b, label, side, gap=width / 2 + 1)


def torsion_spring(
    d: Canvas, centre: XY, label: object = "", *, radius: float = 5, end: Side = "left"
) -> Point:
    """Draw a spiral spring whose tail leads towards `end`, and return the tip of the tail."""
    angle = bearing_of(end)
    spiral = [
        polar(radius * (0.15 + 0.85 * i / 90), angle + 10 * (i - 90), centre) for i in range(91)
    ]
    tail = polar(radius + 3, angle, centre)
    d.polyline([*spiral, tail])
    d.label(centre, label, angle - 45, gap=radius + 1)
    return tail


def damper(d: Canvas, a: XY, b: XY, label: object = "", side: Side = 100) -> None:
    """Draw a dashpot from a to b, with its cylinder towards a."""
    middle, angle = along(a, b), direction(a, b)
    d.line(a, polar(-2.5, angle, middle))
    d.polyline(frame(middle, angle, [(2.5, 2.1), (-2.5, 2.1), (-2.5, -2.1), (2.5, -2.1)]))
    d.polyline(frame(middle, angle, [(0, 1.35), (0, -1.35)]), style="thick")
    d.line(middle, b)
    d.label_line(a, b, label, side, gap=3.1)


def _label_wheel(d: Canvas, centre: XY, radius: float, label: object, side: Side) -> None:
    """Label a circle just outside its rim, on `side` if that is free."""
    angle = bearing_of(side)
    spots: list[Spot] = [
        (polar(radius, angle + turn, centre), angle + turn, gap)
        for turn in (0, 25, -25, 50, -50, 90, -90, 135, -135, 180)
        for gap in (1, 2.2)
    ]
    d._write(label, spots, polar(radius, angle, centre))


def pulley(
    d: Canvas,
    centre: XY,
    radius: float,
    label: object = "",
    side: Side = "above",
    *,
    fill: str = "white",
) -> None:
    """Draw a pulley, drum or disc on a pin."""
    d.circle(centre, radius, fill=fill)
    d.pin(centre)
    _label_wheel(d, centre, radius, label, side)


def gear(
    d: Canvas,
    centre: XY,
    radius: float,
    label: object = "",
    side: Side = "above",
    *,
    internal: bool = False,
) -> None:
    """Draw a gear's pitch circle, labelled inside if it fits; an annulus has a hatched rim."""
    d.circle(centre, radius)
    if internal:
        rim = radius + 2.4
        d.circle(centre, rim, style="thin")
        d.hatch(arc_points(centre, rim, 0, 360), holes=[arc_points(centre, radius, 0, 360)])
        _label_wheel(d, centre, rim, label, side)
        return
    d.dot(centre)
    size, angle = letter(str(label)), bearing_of(side)
    if abs(Point(size.width / 2, size.height + 1.6)) + 0.7 < radius:
        inside: list[Spot] = [
            (centre, angle + t, gap) for t in (0, 180, 90, 270) for gap in (1.6, 3)
        ]
        d._write(label, inside, polar(radius * 0.7, angle, centre))
    else:
        _label_wheel(d, centre, radius, label, side)


def gear_edge(
    d: Canvas,
    centre: XY,
    radius: float,
    label: object = "",
    *,
    angle: float = 0,
    internal: bool = False,
) -> None:
    """Draw a gear edge-on, on a shaft in the direction `angle`; an annulus shows its two rims."""
    if internal:
        for s in (1, -1):
            rim = frame(centre, angle, [(0, s * radius), (0, s * (radius + 3))])
            bar(d, rim[0], rim[1], width=3, fill="grey")
        radius += 3
    else:
        bar(d, polar(radius, angle + 90, centre), polar(radius, angle - 90, centre), width=3)
    top = polar(radius, angle + 90, centre)
    flanks = frame(centre, angle, [(0, radius * share) for share in (0.6, -0.6, 0.85, -0.85)])
    spots: list[Spot] = [(top, angle + 90, 1), (polar(radius, angle - 90, centre), angle - 90, 1)]
    spots += [(point, angle + turn, 2.4) for point in flanks for turn in (0, 180)]
    d._write(label, spots + around(top, angle + 90, 1)[:8] if internal else spots, flanks[0])


def liquid(d: Canvas, a: XY, b: XY, label: object = "") -> None:
    """Draw a liquid's free surface from a to b, with its triangle and ripples."""
    d.line(a, b, style="thin")
    at = along(a, b, 0.75)
    d.polygon([at, at + (1.2, 2), at + (-1.2, 2)], style="thin", fill="white")  # noqa: RUF005
    for depth, half in ((0.8, 2.2), (1.6, 1.4), (2.4, 0.6)):
        d.line(at - (half, depth), at - (-half, depth), style="thin")
    d.label_line(a, at, label)


def pipe(d: Canvas, points: Sequence[XY], *, width: float = 4, fill: str = "none") -> None:
    """Draw a pipe's two walls about a centre line, open at both ends. `fill` is the liquid."""
    left, right = [], []
    for i, point in enumerate(points):
        before = direction(points[i - 1], point) if i else direction(point, points[1])
        after = direction(point, points[i + 1]) if i + 1 < len(points) else before
        half_turn = ((after - before + 180) % 360 - 180) / 2
        mitre = width / 2 / max(0.3, cos(radians(half_turn)))
        left.append(polar(mitre, before + half_turn + 90, point))
        right.append(polar(mitre, before + half_turn - 90, point))
    if fill != "none":
        d.polygon(left + right[::-1], style="none", fill=fill)
    d.polyline(left)
    d.polyline(right)
