"""Disc cams with their followers."""

from math import cos, radians, sin, sqrt

from generators.figures.kit import Drawing, Point, direction, polar, scale


def _draw_knife_edge(d: Drawing, tip: Point, angle: float) -> None:
    """Draw a guided knife-edge follower that runs from `tip` along `angle`."""
    outline = [(0, 0), (5, 1.2), (24, 1.2), (24, -1.2), (5, -1.2)]
    d.polygon([tip + Point(*corner).turned(angle, (0, 0)) for corner in outline], fill="light")
    d.bearing(polar(17, angle, tip), angle=angle, bore=2.4)


def _draw_radial_follower(d: Drawing, tip: Point, width: float, height: float) -> None:
    """Draw axes at the cam's pivot, and a radial follower that touches at `tip`."""
    angle = direction((0, 0), tip)
    d.arrow((0, 0), (width, 0), style="thin")
    d.arrow((0, 0), (0, height), style="thin")
    d.label((width, 0), "$x$", "right")
    d.label((0, height), "$y$", "above")
    d.line((0, 0), tip, style="centre")
    _draw_knife_edge(d, tip, angle)
    d.pin((0, 0), "O", "below left")
    d.dot(tip, "P", angle + 135)
    d.label(polar(24, angle, tip), "Follower", angle)


def _convex_outline(points: list[Point]) -> list[Point]:
    """Return, in order, the points that a string drawn tight round all of them would touch."""

    def farthest(angle: float) -> Point:
        along_x, along_y = cos(radians(angle)), sin(radians(angle))
        return max(points, key=lambda point: point.x * along_x + point.y * along_y)

    return list(dict.fromkeys(farthest(angle) for angle in range(0, 360, 2)))


def eccentric_disc(eccentricity: float, radius: float, follower: str) -> Drawing:
    """Draw an eccentric circular cam with its follower."""
    d = Drawing()
    size = 22
    centre = Point(max(6, size * eccentricity / radius), 0)
    d.circle(centre, size, style="thick")
    if follower == "flat-faced":
        d.rect((-15, size), (15, size + 1.6), fill="light")
        d.bar((0, size + 1.6), (0, size + 24))
        d.bearing((0, size + 16), angle=90, bore=2.4)
    else:
        _draw_knife_edge(d, Point(0, sqrt(size**2 - centre.x**2)), 90)
    d.pin_support((0, 0))
    d.label((0, 0), "O", "above left")
    d.dot(centre, "C", "above")
    d.hdim((0, -7), centre, eccentricity, y=-size - 7)
    d.leader(polar(size, 25, centre), f"Radius {radius}", 25)
    return d


def elliptic_cam(
    x_amplitude: float, y_offset: float, y_amplitude: float, parameter: float
) -> Drawing:
    """Draw an elliptical cam with a radial follower."""
    d = Drawing()
    k = scale(26, x_amplitude, y_amplitude)

    def at(t: float) -> Point:
        return Point(x_amplitude * cos(t), y_offset + y_amplitude * sin(t)) * k

    d.polygon([at(radians(t)) for t in range(0, 360, 4)], style="thick")
    _draw_radial_follower(d, at(parameter), k * x_amplitude + 14, k * (y_offset + y_amplitude) + 9)
    d.leader(at(radians(140)), "Cam", 140)
    return d


def parabolic_cam(a: float, b: float, c: float, x: float) -> Drawing:
    """Draw a cam with one parabolic flank, to one scale on both axes, and its radial follower.

    Only the flank is given, so arcs and tangents close the rest of the outline.
    """
    d = Drawing()
    k, y = scale(32, x), a * x**2 + b * x + c
    low, high = max((c - b**2 / (4 * a)) / 2, -0.15 * x), y + 0.2 * x
    levels = [low + (high - low) * step / 30 for step in range(31)]
    flank = [Point((sqrt(b**2 - 4 * a * (c - v)) - b) / (2 * a), v) * k for v in levels]
    heel = polar(8, direction(flank[0], flank[1]) + 90, flank[0])
    nose = polar(8, direction(flank[-2], flank[-1]) + 90, flank[-1])
    circles = [(Point(0, 0), 15), (heel, 8), (nose, 8)]
    points = flank + [polar(r, turn, at) for at, r in circles for turn in range(0, 360, 5)]
    d.polygon(_convex_outline(points), fill="light")
    d.polyline(flank, style="thick")
    _draw_radial_follower(d, Point(x, y) * k, 62, max(k * high, 15) + 10)
    d.leader(polar(15, 140), "Cam", 140)
    return d
