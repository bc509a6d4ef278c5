"""The in-line slider-crank, and the crank and slotted lever."""

from math import acos, atan2, cos, degrees, radians, sqrt

from generators.figures.kit import Drawing, Point, along, direction, fit, polar


def _draw_slider_crank(
    d: Drawing, crank: float, rod: float, angle: float, labels: tuple[object, object] = ("", "")
) -> list[Point]:
    """Draw crank OA, `angle` degrees from the stroke, and rod AB. Return O, A and B."""
    pin = polar(crank, angle)
    o, a, b = fit([(0, 0), pin, (pin.x + sqrt(rod**2 - pin.y**2), 0)], 85, 34)
    d.line(o, b, style="centre")
    d.slider(b, "B")
    d.link(o, a, labels[0], angle + 90)
    d.link(a, b, labels[1], 80)
    d.pin_support(o, "O")
    d.label(a, "A", "above")
    return [o, a, b]


def crank_square_to_rod(crank: float, rod: float) -> Drawing:
    """Draw a slider-crank with its crank at right angles to its rod."""
    d = Drawing()
    o, a, b = _draw_slider_crank(d, crank, rod, degrees(atan2(rod, crank)), (crank, rod))
    d.right_angle(a, o, b)
    return d


def crank_and_rod_angles() -> Drawing:
    """Draw a slider-crank with the angles of its crank and rod named."""
    d = Drawing()
    o, a, b = _draw_slider_crank(d, 1, 2.4, 50, ("$r$", "$l$"))
    d.angle(o, b, a, "$α$")
    d.angle(b, a, o, "$β$", radius=18)
    d.force(a, 140, "$V$", pull=True)
    return d


def piston_force(
    piston_force: float, crank: float, rod: float, slider_distance: float, crank_angle: float
) -> Drawing:
    """Draw a slider-crank with a force on its piston."""
    d = Drawing()
    o, _, b = _draw_slider_crank(d, crank, rod, degrees(crank_angle), (crank, rod))
    d.force(b + Point(4.5, 0), "left", piston_force)
    d.hdim(o - (0, 7), b - (0, 5), slider_distance, y=-14)
    return d


def _draw_slotted_lever(d: Drawing, centre: Point, pin: Point, length: float) -> Point:
    """Draw a lever pivoted at the origin and the crank that drives it. Return its tip."""
    lean = direction((0, 0), pin)
    tip = polar(length, lean)
    d.line((0, 0), centre, style="centre")
    d.bar((0, 0), tip, width=2, fill="white")
    d.block(pin, width=7, height=4.6, angle=lean)
    d.link(centre, pin)
    d.pin_support((0, 0))
    d.pin_support(centre, side="left")
    d.label((0, 0), "$O_2$", 10, gap=2.5)
    d.label(centre, "$O_1$", 115, gap=2.5)
    d.label(pin, "B", lean - 90, gap=3.3)
    return tip


def quick_return(centre_distance: float) -> Drawing:
    """Draw a crank and slotted lever, not to scale since the crank's length is asked."""
    d = Drawing()
    centre = Point(0, 34)
    d.circle(centre, 17, style="dashed")
    _draw_slotted_lever(d, centre, polar(17, 35, centre), 62)
    d.vdim((-4, 0), centre - (7, 0), centre_distance, x=-23)
    return d


def lever_at_end_of_swing(crank: float, centre_distance: float) -> Drawing:
    """Draw a slotted lever at the end of its swing, square to its crank."""
    d = Drawing()
    centre = Point(0, 44)
    pin = polar(44 * crank / centre_distance, degrees(acos(crank / centre_distance)) - 90, centre)
    _draw_slotted_lever(d, centre, pin, 60)
    d.right_angle(along(pin, centre, 2.3 / abs(pin - centre)), centre, (0, 0))
    d.label_line(centre, pin, crank, 65)
    d.vdim((-4, 0), centre - (7, 0), centre_distance, x=-13)
    return d


def shaper(
    centre_distance: float,
    crank: float,
    lever: float,
    link: float,
    ram_line_height: float,
    crank_angle: float,
) -> Drawing:
    """Draw a shaper's crank, slotted lever, link and ram."""
    d = Drawing()
    k, turn = 72 / ram_line_height, 90 - degrees(crank_angle)
    centre = Point(0, k * centre_distance)
    pin = polar(k * crank, turn, centre)
    tip = _draw_slotted_lever(d, centre, pin, k * lever)
    ram = Point(tip.x + sqrt((k * link) ** 2 - (72 - tip.y) ** 2), 72)
    d.line((-8, 72), ram, style="centre")
    d.line(centre, centre + Point(0, 18), style="centre")
    d.slider(ram, guide=-18)
    d.link(tip, ram)
    d.label(tip, "D", "left", gap=2)
    d.label(ram, "R", "right", gap=5.5)
    d.angle(centre, turn, 90, crank_angle, radius=9)
    d.vdim((-4, 0), centre - (7, 0), centre_distance, x=-12)
    d.vdim((-13, 0), (-8, 72), ram_line_height, x=-30)
    return d


def shaper_velocities(
    crank_angle: float,
    lever_angle: float,
    pin_velocity: float,
    lever_tip_velocity: float,
    ram_velocity: float,
) -> Drawing:
    """Draw the velocity polygon of the shaper mechanism.

    For a clockwise crank; c is the point of the lever under the pin B.
    """
    d = Drawing()
    turn, lean = degrees(crank_angle), degrees(lever_angle)
    points = {
        "o": Point(0, 0),
        "b": polar(pin_velocity, -turn),
        "c": polar(pin_velocity * cos(radians(turn - lean)), -lean),
        "d": polar(lever_tip_velocity, -lean),
        "r": Point(ram_velocity, 0),
    }
    vectors = [("o", "b", "$v_B$"), ("c", "b", "sliding"), ("o", "d", ""), ("o", "r", "$v_R$")]
    d.vector_polygon(points, [*vectors, ("d", "r", "")], size=(70, 50))
    return d
