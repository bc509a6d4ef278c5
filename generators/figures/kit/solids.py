"""Solids in isometric view. Methods of Drawing."""

from collections.abc import Iterable
from math import cos, radians, sin

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import XY, Point, frame, polar

XYZ = tuple[float, float, float]


def isometric(x: float, y: float, z: float, origin: XY = (0, 0)) -> Point:
    """Return the paper point for x towards the lower left, y towards the lower right and z up."""
    return polar(x, 210, origin) + polar(y, -30) + Point(0, z)


def ellipse_points(
    centre: XY, a: float, b: float, start: float = 0, end: float = 360, *, angle: float = 0
) -> list[Point]:
    """Return points on an ellipse with semi-axes a and b, whose a axis lies along `angle`."""
    turns = [radians(start + (end - start) * step / 48) for step in range(49)]
    return frame(centre, angle, [(a * cos(turn), b * sin(turn)) for turn in turns])


def cuboid(
    d: Canvas, size: XYZ, corner: XYZ = (0, 0, 0), *, at: XY = (0, 0), wire: bool = False
) -> None:
    """Draw a box from its hidden far `corner`; `wire` leaves it clear, with hidden edges dashed."""

    def vertex(bits: str) -> Point:
        x, y, z = (low + int(bit) * side for low, bit, side in zip(corner, bits, size, strict=True))
        return isometric(x, y, z, at)

    faces = {"white": "001 101 111 011", "light": "100 110 111 101", "grey": "010 110 111 011"}
    for fill, face in faces.items():
        d.polygon(map(vertex, face.split()), fill="none" if wire else fill)
    for end in ("100", "010", "001") if wire else ():
        d.line(vertex("000"), vertex(end), style="dashed")


def cubes(d: Canvas, places: Iterable[XYZ], *, edge: float = 6, at: XY = (0, 0)) -> None:
    """Draw a stack of cubes at whole-number (x, y, z) places; nearer ones hide those behind."""
    for x, y, z in sorted(places, key=lambda place: (sum(place), place)):
        cuboid(d, (edge, edge, edge), (x * edge, y * edge, z * edge), at=at)
