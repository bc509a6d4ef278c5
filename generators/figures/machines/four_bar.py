"""Four-bar chains ABCD, with the frame AD."""

from math import cos, radians, sqrt

from generators.figures.kit import (
    Drawing,
    Point,
    circles_meet,
    direction,
    fit,
    polar,
)


def _draw_chain(d: Drawing, points: list[Point], labels: tuple[object, ...] = ("", "", "")) -> None:
    """Draw the three moving links and two pivots of the chain through `points`."""
    a, b, c, e = points
    d.link(a, b, labels[0], direction(a, b) + 90)
    d.link(b, c, labels[1], direction(b, c) + 90)
    d.link(c, e, labels[2], direction(c, e) + 90)
    d.pin_support(a, "A")
    d.pin_support(e)
    d.label(e, "D", 20, gap=2.5)
    d.label(b, "B", "above left")
    d.label(c, "C", "above right")


def _least_corner_margin(points: list[Point]) -> float:
    """Return how far the worst corner is from 0° or 180°; negative if it is reflex."""
    corners = [
        (direction(points[i], points[(i + 1) % 4]) - direction(points[i], points[i - 1])) % 360
        for i in range(4)
    ]
    return min(min(corner, 180 - corner) for corner in corners)


def link_lengths(frame: float, input_link: float, coupler: float, output_link: float) -> Drawing:
    """Draw a four-bar chain with the length of each link."""
    d = Drawing()
    origin, pivot = Point(0, 0), Point(frame, 0)
    pins = [polar(input_link, angle) for angle in range(10, 171, 5)]
    poses = [
        [origin, b, circles_meet(b, coupler, pivot, output_link)[0], pivot]
        for b in pins
        if 1.001 * abs(coupler - output_link) < abs(b - pivot) < 0.999 * (coupler + output_link)
    ]
    points = fit(max(poses, key=_least_corner_margin), 75, 45)
    _draw_chain(d, points, (input_link, coupler, output_link))
    a, e = points[0], points[3]
    d.hdim(a - (0, 7), e - (0, 7), frame, y=-14)
    return d


def crank_along_frame(crank: float, frame: float, coupler: float, rocker: float) -> Drawing:
    """Draw a four-bar chain with its crank in line with the frame."""
    d = Drawing()
    pin = Point(-crank, 0)
    top, _ = circles_meet(pin, coupler, (frame, 0), rocker)
    a, b, _, e = points = fit([(0, 0), pin, top, (frame, 0)], 75, 48)
    _draw_chain(d, points, ("", coupler, rocker))
    d.line(a, e, style="centre")
    d.hdim(b, a - (0, 7), crank, y=-14)
    d.hdim(a - (0, 7), e - (0, 7), frame, y=-14)
    return d


def crank_square_to_rocker(
    crank: float, rocker: float, coupler_along_crank: float, coupler_along_rocker: float
) -> Drawing:
    """Draw a four-bar chain with its crank at right angles to its rocker."""
    d = Drawing()
    top, reach = crank + coupler_along_crank, coupler_along_rocker
    a, b, c, e = fit([(0, 0), (0, crank), (reach, top), (reach + rocker, top)], 75, 48)
    for start, end in ((a, b), (b, c), (c, e)):
        d.link(start, end)
    d.pin_support(a)
    d.pin_support(e)
    for at, name, side in ((a, "A", 20), (b, "B", -30), (c, "C", -60), (e, "D", 0)):
        d.label(at, name, side, gap=2)
    d.vdim(a - (3, 0), b, crank, x=-9)
    d.vdim(b, (0, c.y), coupler_along_crank, x=-9)
    d.polyline([b, (0, c.y), c], style="dashed")
    d.right_angle((0, c.y), b, c)
    d.hdim((0, c.y), c, coupler_along_rocker, y=c.y + 7)
    d.hdim(c, e, rocker, y=c.y + 7)
    return d


def coupler_centre(ab: float, cd: float, ae: float, de: float, show_cd: bool = True) -> Drawing:
    """Draw a four-bar chain and E, the instantaneous centre of its coupler.

    The lengths do not fix the angle at E, so one is chosen that gives a clear picture.
    """
    d = Drawing()
    frame = sqrt(ae**2 + de**2 - 2 * ae * de * cos(radians(70)))
    top, _ = circles_meet((0, 0), ae, (frame, 0), de)
    a, e, centre = fit([(0, 0), (frame, 0), top], 70, 46)
    b, c = centre * (ab / ae), e + (centre - e) * (cd / de)
    _draw_chain(d, [a, b, c, e], (ab, "", cd if show_cd else ""))
    d.polyline([b, centre, c], style="dashed")
    d.dot(centre, "E", "above")
    return d


def parallel_side_links(output_to_input_length: float) -> Drawing:
    """Draw a four-bar chain at the instant when its side links are parallel."""
    d = Drawing()
    far = Point(50, 0)
    b, c = polar(38 / output_to_input_length, 80), polar(38, 80, far)
    _draw_chain(d, [Point(0, 0), b, c, far], ("Input", "Coupler", "Output"))
    return d


def toggle() -> Drawing:
    """Draw a four-bar chain in its toggle position."""
    d = Drawing()
    _draw_chain(d, [Point(0, 0), polar(18, 30), polar(66, 30), Point(48, 0)])
    d.moment((0, 0), "$ω$", radius=10, side=60, sweep=90)
    return d
