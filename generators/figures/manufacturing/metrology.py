"""Tolerance zones, the sine bar and tapers."""

from math import cos, degrees, tan

from generators.figures.kit import Drawing, Point, polar


def tolerance_zones(
    size: float, hole_lower: float, hole_upper: float, shaft_lower: float, shaft_upper: float
) -> Drawing:
    """Draw the tolerance zones of a hole and a shaft about their basic size."""
    d = Drawing()
    k = 44 / (hole_upper - shaft_lower)
    d.line((-6, 0), (76, 0), style="centre")
    d.label((76, 0), f"Zero line\n({size})", "right")
    for name, x, low, high, fill in (
        ("Hole", 0, hole_lower, hole_upper, "light"),
        ("Shaft", 38, shaft_lower, shaft_upper, "white"),
    ):
        d.rect((x, k * low), (x + 16, k * high), fill=fill)
        d.text((x + 8, k * (low + high) / 2), name)
        for deviation in filter(None, (low, high)):
            d.label((x + 16, k * deviation), f"{'+' * (deviation > 0)}{deviation}", "right")
    return d


def sine_bar(centre_distance: float, angle: float) -> Drawing:
    """Draw a sine bar on a stack of gauge blocks."""
    d = Drawing()
    tilt = degrees(angle)
    low = Point(0, 3)
    high = polar(50, tilt, low)

    def on_bar(along: float, across: float) -> Point:
        return (low + Point(along, across)).turned(tilt, low)

    d.ground((-18, 0), (66, 0))
    d.polygon([on_bar(-4, 3), on_bar(56, 3), on_bar(56, 9), on_bar(-4, 9)], fill="light")
    d.rect((high.x - 4, 0), (high.x + 4, high.y - 3), fill="grey")
    d.circle(low, 3, fill="white")
    d.circle(high, 3, fill="white")
    d.line(low, high, style="centre")
    d.line(low, (26, 3), style="thin")
    d.angle(low, 0, tilt, angle, radius=18)
    d.dimension(low, high, centre_distance, offset=16)
    d.vdim((high.x + 4, 0), (high.x + 4, high.y - 3), "$h$", x=high.x + 13)
    return d


def two_balls(
    large_diameter: float,
    small_diameter: float,
    large_depth: float,
    small_depth: float,
    half_angle: float,
) -> Drawing:
    """Draw two balls in a conical bore, with the depth of each."""
    d = Drawing()
    k = 52 / (small_depth + small_diameter)
    large, small = k * large_diameter / 2, k * small_diameter / 2
    upper, lower = Point(0, -k * large_depth - large), Point(0, -k * small_depth - small)
    mouth = large / cos(half_angle) - upper.y * tan(half_angle)
    throat, outside = mouth - 55 * tan(half_angle), mouth + 6
    for s in (1, -1):
        d.polygon(
            [(s * mouth, 0), (s * outside, 0), (s * outside, -55), (s * throat, -55)], hatch=True
        )
    d.line((-mouth, 0), (mouth, 0), style="thin")
    for centre, radius, name in ((upper, large, "A"), (lower, small, "B")):
        d.circle(centre, radius, fill="light")
        d.text(centre, name)
    # This depth is too small to hold its label between the extension lines.
    d.vdim((0, upper.y + large), (outside, 0), "", x=outside + 7)
    d.label((outside + 9, (upper.y + large) / 2), large_depth, "right")
    d.vdim((0, lower.y + small), (-outside, 0), small_depth, x=-outside - 7)
    return d
