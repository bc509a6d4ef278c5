"""Plane figures for questions on areas, angles and heights."""

from math import cos, pi, radians, tan

from generators.figures.kit import Drawing, Point, along, arc_points, polar


def arcs_in_square(side: int, shape: str) -> Drawing:
    """Draw a square with a shaded leaf, four petals, or the region between two arcs."""
    d, size = Drawing(), 38
    half = size / 2
    quarter = arc_points((0, 0), size, 0, 90)
    if shape == "leaf":
        d.polygon([*quarter, *arc_points((size, size), size, 180, 270)], fill="grey")
    elif shape == "between":
        d.polygon([*quarter, *arc_points((half, 0), half, 180, 0)], fill="grey")
    else:
        petal = [*arc_points((half, 0), half, 180, 90), *arc_points((0, half), half, 0, -90)]
        for angle in (0, 90, 180, 270):
            d.polygon([Point(*p).turned(angle, (half, half)) for p in petal], fill="grey")
    d.rect((0, 0), (size, size))
    d.hdim((0, 0), (size, 0), f"{side} cm", y=-7)
    return d


def triangle_with_parallel(upper: int, lower: int) -> Drawing:
    """Draw triangle ABC with DE parallel to BC, and with triangle BEC shaded."""
    d = Drawing()
    a, b, c = Point(26, 42), Point(0, 0), Point(62, 0)
    left, right = (along(a, end, upper / (upper + lower)) for end in (b, c))
    d.polygon([b, right, c], fill="light")
    d.polygon([a, b, c])
    d.line(left, right)
    corners = (a, b, c, left, right)
    for point, name, side in zip(corners, "ABCDE", (90, 225, 315, 160, 30), strict=True):
        d.label(point, name, side)
    d.dimension(left, a, f"{upper} cm", offset=9)
    d.dimension(b, left, f"{lower} cm", offset=9)
    return d


def nested_polygons(outer: int, inner: int) -> Drawing:
    """Draw three circles with regular polygons of `outer` and `inner` sides between them."""
    d, radius = Drawing(), 24.0
    for sides in (outer, inner):
        d.circle((0, 0), radius)
        d.polygon([polar(radius, 360 * (at + 0.5) / sides - 90) for at in range(sides)])
        radius *= cos(pi / sides)
    d.circle((0, 0), radius, fill="light")
    return d


def tangent_and_chords(tangent: float, base: float) -> Drawing:
    """Draw triangle ABC in a circle, with the angle at B and that between AB and the tangent."""
    d, radius = Drawing(), 25
    angles = (-90, -90 + 2 * tangent, -90 - 2 * base)
    a, b, c = (polar(radius, angle) for angle in angles)
    start, end = a - Point(34, 0), a + Point(34, 0)
    d.circle((0, 0), radius)
    d.polygon([a, b, c])
    d.line(start, end)
    for point, name, side in zip((a, b, c, start, end), "ABCST", (*angles, 180, 0), strict=True):
        d.label(point, name, side)
    d.angle(a, end, b, radius=7)
    d.text(polar(12.5, 0.66 * tangent, a), f"{tangent:.0f}°", small=True)
    d.angle(b, c, a, f"{base:.0f}°", radius=7)
    d.angle(a, b, c, "$x$", radius=5)
    return d


def sector(slant: int, angle: int) -> Drawing:
    """Draw a sector with its radius and angle."""
    d, radius = Drawing(), 24
    d.polygon([(0, 0), *arc_points((0, 0), radius, 0, angle)], fill="light")
    d.angle((0, 0), 0, angle, f"{angle}°", radius=5)
    d.label_line((0, 0), (radius, 0), f"{slant} cm", "below")
    return d


def tower(gap: int, far: int, near: int) -> Drawing:
    """Draw a tower and the lines of sight to its top from two points on the ground."""
    d, height = Drawing(), 44
    top = Point(0, height)
    p, q = (Point(-height / tan(radians(angle)), 0) for angle in (far, near))
    d.line(p - Point(5, 0), (7, 0))
    d.rect((0, 0), (2.5, height), fill="light")
    for point, name, angle in ((p, "P", far), (q, "Q", near)):
        d.line(point, top, style="dashed")
        d.angle(point, 0, angle, f"{angle}°", radius=6)
        d.dot(point, name, "below left" if point is p else "below right")
    d.hdim(p, q, f"{gap} m", y=-9)
    return d
