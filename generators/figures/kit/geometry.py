"""Points, and the constructions that a draughtsman makes with rule and compasses."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from math import acos, atan2, ceil, cos, degrees, dist, hypot, radians, sin
from typing import NamedTuple

XY = tuple[float, float]
Side = str | float

_SIDES = {
    "right": 0, "above right": 45, "above": 90, "above left": 135, "up": 90,
    "left": 180, "below left": 225, "below": 270, "below right": 315, "down": 270,
}  # fmt: skip


class Point(NamedTuple):
    """A pair that adds, subtracts and scales as a vector. The kit takes plain pairs too."""

    x: float
    y: float

    def __add__(self, other: XY) -> "Point":  # type: ignore[override]
        return Point(self[0] + other[0], self[1] + other[1])

    def __radd__(self, other: XY) -> "Point":
        return self + other

    def __sub__(self, other: XY) -> "Point":
        return Point(self[0] - other[0], self[1] - other[1])

    def __rsub__(self, other: XY) -> "Point":
        return Point(other[0] - self[0], other[1] - self[1])

    def __mul__(self, factor: float) -> "Point":  # type: ignore[override]
        return Point(self[0] * factor, self[1] * factor)

    def __rmul__(self, factor: float) -> "Point":  # type: ignore[override]
        return self * factor

    def __truediv__(self, divisor: float) -> "Point":
        return Point(self[0] / divisor, self[1] / divisor)

    def __neg__(self) -> "Point":
        return Point(-self[0], -self[1])

    def __abs__(self) -> float:
        return hypot(*self)

    def turned(self, angle: float, about: XY = (0, 0)) -> "Point":
        """Return this point after an anticlockwise turn of `angle` about the point `about`."""
        return frame(about, angle, [self - about])[0]


def bearing_of(side: Side) -> float:
    """The angle that a word such as "above left" stands for; an angle stands for itself."""
    if not isinstance(side, str):
        return side
    if side not in _SIDES:
        raise ValueError(f"{side!r} is not a direction: give an angle or one of {list(_SIDES)}")
    return _SIDES[side]


def polar(length: float, angle: float, origin: XY = (0, 0)) -> Point:
    """The point `length` from `origin` in the direction `angle`."""
    turn = radians(angle)
    return Point(origin[0] + length * cos(turn), origin[1] + length * sin(turn))


def direction(a: XY, b: XY) -> float:
    """The angle of the line from a to b, from −180 to 180."""
    return degrees(atan2(b[1] - a[1], b[0] - a[0]))


def along(a: XY, b: XY, share: float = 0.5) -> Point:
    """The point that is `share` of the way from a to b."""
    return Point(a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share)


def frame(origin: XY, angle: float, points: Iterable[XY]) -> list[Point]:
    """Convert points to the paper from local axes at `origin`, whose x axis lies along `angle`."""
    c, s = cos(radians(angle)), sin(radians(angle))
    return [Point(origin[0] + x * c - y * s, origin[1] + x * s + y * c) for x, y in points]


def arc_points(centre: XY, radius: float, start: float, end: float) -> list[Point]:
    """Points on an arc, for the outline of a polygon. It runs clockwise if end < start."""
    steps = max(2, ceil(abs(end - start) / (20 if radius < 4 else 7.5)))
    x, y = centre
    return [Point(x + radius * c, y + radius * s) for c, s in _unit_arc(start, end, steps)]


@lru_cache(maxsize=256)
def _unit_arc(start: float, end: float, steps: int) -> tuple[Point, ...]:
    return tuple(polar(1, start + (end - start) * i / steps) for i in range(steps + 1))


def circles_meet(a: XY, radius_a: float, b: XY, radius_b: float) -> tuple[Point, Point]:
    """Where two circles cross: first to the left of the line from a to b, then to its right."""
    gap = dist(a, b)
    cosine = (radius_a**2 + gap**2 - radius_b**2) / (2 * radius_a * gap) if gap else 2
    if abs(cosine) > 1 + 1e-9:
        raise ValueError(f"circles of radii {radius_a:g} and {radius_b:g} do not meet")
    turn, base = degrees(acos(max(-1, min(1, cosine)))), direction(a, b)
    return polar(radius_a, base + turn, a), polar(radius_a, base - turn, a)


def lines_meet(a: XY, b: XY, c: XY, d: XY) -> Point:
    """Where the line through a and b crosses the line through c and d."""
    cross = (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0])
    if abs(cross) <= 1e-12 * dist(a, b) * dist(c, d):
        raise ValueError("parallel lines do not meet")
    return along(a, b, ((c[0] - a[0]) * (d[1] - c[1]) - (c[1] - a[1]) * (d[0] - c[0])) / cross)


def belt_tangents(
    a: XY, radius_a: float, b: XY, radius_b: float, *, crossed: bool = False
) -> tuple[tuple[Point, Point], tuple[Point, Point]]:
    """Two common tangents, each (on a, on b); the first leaves a on the left of a→b.

    With a radius of 0 they are the tangents from a point.
    """
    signed = -radius_b if crossed else radius_b
    if abs(radius_a - signed) >= dist(a, b):
        raise ValueError("the circles are too close to have such tangents")
    turn, base = degrees(acos((radius_a - signed) / dist(a, b))), direction(a, b)
    left, right = ((polar(radius_a, t, a), polar(signed, t, b)) for t in (base + turn, base - turn))
    return left, right


def scale(size: float, *lengths: float) -> float:
    """The factor that makes the longest of the lengths `size` millimetres."""
    return size / (max(abs(length) for length in lengths) or 1)


def fit(points: Sequence[XY], width: float = 70, height: float = 45) -> list[Point]:
    """The points scaled about the origin, alike in x and y, to span at most width × height."""
    xs, ys = zip(*points, strict=True)
    shrink = max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height) or 1
    return [Point(x / shrink, y / shrink) for x, y in points]


def spread(lengths: Sequence[float], size: float = 90, least: float = 14) -> list[float]:
    """Return the positions, from 0 to `size`, of the ends of lengths laid in a row.

    The lengths are to scale, except that none is drawn shorter than `least`.
    """
    least = min(least, size / len(lengths))
    rest = sorted(lengths)
    room = size
    while len(rest) > 1 and rest[0] * room < least * sum(rest):
        rest.pop(0)
        room -= least
    return [0.0, *accumulate(max(least, length * room / sum(rest)) for length in lengths)]


def smooth(points: Sequence[XY], closed: bool) -> list[XY]:
    """A Catmull-Rom curve through the points, with tangents kept short beside short spans."""
    knots = [Point(*p) for p in points]
    ring = [knots[-1], *knots, *knots[:2]] if closed else [knots[0], *knots, knots[-1]]
    curve: list[XY] = [knots[0]]
    for a, b, c, d in zip(ring, ring[1:], ring[2:], ring[3:], strict=False):
        span = dist(b, c)
        if not span:
            continue
        p = b + (c - a) * (span / (dist(a, b) + span) / 3)
        q = c - (d - b) * (span / (dist(c, d) + span) / 3)
        steps = min(16, ceil(span / 1.2))
        for step in range(1, steps + 1):
            t = step / steps
            i, j, k, m = (1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t**3
            curve.append(
                (i * b.x + j * p.x + k * q.x + m * c.x, i * b.y + j * p.y + k * q.y + m * c.y)
            )
    return curve


def crossings(outline: Sequence[XY], y: float) -> list[float]:
    """The x of each place where a level line crosses a closed outline, in order."""
    return sorted(
        ax + (bx - ax) * (y - ay) / (by - ay)
        for (ax, ay), (bx, by) in pairwise([*outline, outline[0]])
        if (ay > y) != (by > y)
    )


def hatch_lines(outlines: Sequence[Sequence[XY]], angle: float, pitch: float) -> list[list[Point]]:
    """Parallel strokes that fill the first outline and leave out the others."""
    level = [frame((0, 0), -angle, outline) for outline in outlines]
    low, high = min(p.y for p in level[0]), max(p.y for p in level[0])
    # A figure that was never scaled to the paper must reach faults(), not fill the memory.
    pitch = max(pitch, (high - low) / 400)
    ends: list[XY] = []
    for row in range(ceil(low / pitch), ceil(high / pitch)):
        y = row * pitch
        ends += [(x, y) for x in sorted(x for edge in level for x in crossings(edge, y))]
    turned = frame((0, 0), angle, ends)
    return [turned[i : i + 2] for i in range(0, len(turned), 2)]
