"""Conservation of mechanical energy."""

from math import cos, degrees, pi

from generators.figures.kit import Drawing, Point, polar


def track_and_spring(mass: float, height: float, stiffness: float) -> Drawing:
    """Draw a block on a track that descends to a spring."""
    d = Drawing()
    slope = [(x, 14 + 14 * cos(pi * x / 54)) for x in range(10, 55, 2)]
    (x, y), tilt = slope[0], -24.2
    top = polar(10, 180 + tilt, (x, y))
    track = [top, *slope, (96, 0)]
    d.hatch([*track, (96, -2.5), *[(p[0] - 0.8, p[1] - 2.5) for p in reversed(track[:-1])]])
    d.polyline(track)
    centre = polar(3, 90 + tilt, polar(3, 180 + tilt, (x, y)))
    d.block(centre, width=8, height=6, angle=tilt)
    d.label(centre + Point(4, 3), mass, "above right")
    d.line((74, 0.6), (74, 6), style="thick")
    d.spring((74, 3.3), (96, 3.3), stiffness, "above")
    d.ground((96, 0), (96, 12))
    d.dot(centre)
    d.vdim((50, 3), centre, height, x=-6)
    return d


def two_rod_linkage(rod_length: float, start_angle: float) -> Drawing:
    """Draw two equal hinged rods at their starting angle."""
    d = Drawing()
    tilt = degrees(start_angle)
    a, b = Point(0, 0), polar(42, tilt)
    roller = Point(2 * b.x, 0)
    d.line(a, roller, style="centre")
    d.link(a, b, rod_length, "above left")
    d.link(b, roller, rod_length, "above right")
    d.pin_support(a)
    d.roller_support(roller)
    d.label(a, "A", "above left")
    d.label(b, "B")
    d.label(roller, "D", "above right")
    d.angle(a, 0, tilt, "$β$")
    d.angle(roller, 180 - tilt, 180, "$β$")
    return d
