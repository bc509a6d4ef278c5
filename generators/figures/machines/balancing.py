"""Revolving masses on a shaft, and the cranks of a locomotive."""

from collections.abc import Sequence
from math import degrees, tau

from generators.figures.kit import Drawing, Point, polar, scale, spread


def _draw_end_view(
    d: Drawing,
    centre: Point,
    labels: Sequence[str],
    radii: Sequence[float],
    angles: Sequence[float],
) -> None:
    """Draw revolving masses as they are seen along the shaft."""
    size = scale(25, *radii)
    arcs = (6, 15) if angles[0] else (0, 7)
    d.line(centre, centre + Point(30, 0), style="centre")
    for at, (label, radius, angle) in enumerate(zip(labels, radii, angles, strict=True)):
        turn = degrees(angle)
        end = polar(max(size * radius, 20), turn, centre)
        d.line(centre, end, style="thick")
        d.ball(end, label, turn if turn else "below")
        if at and angles[0]:
            # At the middle of the arc, the value would stand beside the first arm.
            between = (degrees(angles[0]) + turn) / 2
            d.angle(centre, 0, turn, radius=arcs[at], arrow=True)
            d.label(polar(arcs[at], between, centre), angle, between)
        elif turn:
            d.angle(centre, 0, turn, angle, radius=arcs[at], arrow=True)
    d.pin(centre)


def _draw_mass_on_arm(d: Drawing, x: float, height: float, label: object) -> None:
    """Draw a mass on an arm that stands `height` above the shaft at x."""
    d.line((x, 0), (x, height), style="thick")
    d.ball((x, height), label, "above" if height > 0 else "below")


def _draw_plane(d: Drawing, x: float, name: str) -> None:
    """Draw and name a dashed plane across the shaft at x."""
    d.line((x, -11), (x, 13), style="dashed")
    d.label((x, 13), name)


def _draw_closed_polygon(
    d: Drawing, sides: Sequence[tuple[float, float, str]], closing: str, x: float
) -> None:
    """Draw vectors (size, angle, label) end to end, and a dashed one that closes them."""
    corners = [Point(0, 0)]
    for size, angle, _ in sides:
        corners.append(polar(size, degrees(angle), corners[-1]))
    vectors = [(f"_{at}", f"_{at + 1}", side[2], "solid") for at, side in enumerate(sides)]
    vectors.append((f"_{len(sides)}", "_0", closing, "dashed"))
    points = {f"_{at}": corner for at, corner in enumerate(corners)}
    d.vector_polygon(points, vectors, size=(48, 40), at=(x, 0))


def masses_in_one_plane(
    masses: tuple[float, ...], radii: tuple[float, ...], angles: tuple[float, ...]
) -> Drawing:
    """Draw masses that revolve in one plane, seen along the shaft."""
    d = Drawing()
    labels = [
        f"$m_{at}$ = {mass}\n$r_{at}$ = {radius}"
        for at, (mass, radius) in enumerate(zip(masses, radii, strict=True), 1)
    ]
    _draw_end_view(d, Point(0, 0), labels, radii, angles)
    return d


def unbalance_polygon(unbalances: tuple[float, ...], angles: tuple[float, ...]) -> Drawing:
    """Draw the m r vectors end to end, closed by that of the balancing mass."""
    d = Drawing()
    sides = [(size, angles[at], f"$m_{at + 1}r_{at + 1}$") for at, size in enumerate(unbalances)]
    _draw_closed_polygon(d, sides, "Closing side", 0)
    return d


def opposite_unbalances(unbalance: float, plane_spacing: float, bearing_spacing: float) -> Drawing:
    """Draw two equal and opposite unbalances on a shaft in two bearings."""
    d = Drawing()
    side = (bearing_spacing - plane_spacing) / 2
    left, first, second, right = spread([side, plane_spacing, side], 84)
    _draw_mass_on_arm(d, first, 13, unbalance)
    _draw_mass_on_arm(d, second, -13, unbalance)
    d.bar((left - 6, 0), (right + 6, 0), width=2)
    d.bearing((left, 0), "P")
    d.bearing((right, 0), "Q")
    d.hdim((first, 21), (second, 2), plane_spacing, y=27)
    d.hdim((left, -4), (right, -4), bearing_spacing, y=-27)
    return d


def unbalance_between_planes(
    unbalance: float, distance_from_a: float, plane_spacing: float
) -> Drawing:
    """Draw one unbalance between the correction planes A and B."""
    d = Drawing()
    a, middle, b = spread([distance_from_a, plane_spacing - distance_from_a], 72, least=20)
    _draw_mass_on_arm(d, middle, 12, unbalance)
    d.bar((a - 14, 0), (b + 14, 0), width=2)
    for x, name, outward in ((a, "A", -10), (b, "B", 10)):
        _draw_plane(d, x, name)
        d.bearing((x + outward, 0))
    d.hdim((a, -11), (middle, -1), distance_from_a, y=-16)
    d.hdim((a, -11), (b, -11), plane_spacing, y=-23)
    return d


def two_opposed_pairs(
    mass: float, radius: float, spacing: float, balance_radius: float, balance_spacing: float
) -> Drawing:
    """Draw a pair of opposite masses on a shaft, and the pair that balances it."""
    d = Drawing()
    inner, outer = 20, 46
    tall = scale(18, radius, balance_radius)
    for x, arm, label in (
        (inner, radius, mass),
        (-inner, -radius, mass),
        (outer, -balance_radius, "$m_b$"),
        (-outer, balance_radius, "$m_b$"),
    ):
        height = max(tall * abs(arm), 11) * (1 if arm > 0 else -1)
        _draw_mass_on_arm(d, x, height, label)
        length = radius if abs(x) == inner else balance_radius
        d.label((x, height / 2), length, "left" if height > 0 else "right")
    d.bar((-outer - 6, 0), (outer + 6, 0), width=2)
    d.hdim((-inner, -26), (inner, -2), spacing, y=-31)
    d.hdim((-outer, -2), (outer, -26), balance_spacing, y=-38)
    return d


def overhung_masses(
    radii: tuple[float, ...],
    angles: tuple[float, ...],
    positions: tuple[float, ...],
    position_c: float,
    position_d: float,
) -> Drawing:
    """Draw a shaft's planes in the order A, C, D, B, beside the view along the shaft."""
    d = Drawing()
    gaps = [position_c - positions[0], position_d - position_c, positions[1] - position_d]
    stations = spread(gaps, 72, least=20)
    d.bar((-5, 0), (77, 0), width=2)
    for x, name in zip(stations, "ACDB", strict=True):
        if name in "CD":
            _draw_plane(d, x, name)
        else:
            d.bar((x, -11), (x, 13), width=2, fill="grey")
            d.label((x, 13), name)
    for left, right, gap in zip(stations, stations[1:], gaps, strict=False):
        d.hdim((left, -11), (right, -11), f"{gap * 1000:.0f} mm", y=-18)
    centre = Point(112, 0)
    _draw_end_view(d, centre, "AB", radii, angles)
    d.label(centre + Point(30, 0), "$x$", "right")
    return d


def couple_and_force_polygons(
    unbalances: tuple[float, ...],
    couples: tuple[float, ...],
    angles: tuple[float, ...],
    unbalance_d: float,
    angle_d: float,
    angle_c: float,
) -> Drawing:
    """Draw the couple polygon and the force polygon of a two-plane balance."""
    d = Drawing()
    _draw_closed_polygon(d, list(zip(couples, angles, "AB", strict=True)), "D", 0)
    forces = [*zip(unbalances, angles, "AB", strict=True), (unbalance_d, angle_d, "D")]
    # In order of direction the sides do not cross.
    forces.sort(key=lambda side: (side[1] - angle_c) % tau)
    _draw_closed_polygon(d, forces, "C", 70)
    d.text((0, -10), "Couple polygon ($mrl$)", "right")
    d.text((70, -10), "Force polygon ($mr$)", "right")
    return d


def _draw_cranks(d: Drawing, centre: Point, turn: float) -> None:
    """Draw two cranks at right angles, the first at the angle `turn`."""
    for name, angle in (("Crank 1", turn), ("Crank 2", turn + 90)):
        end = polar(15, angle, centre)
        d.line(centre, end, style="thick")
        d.ball(end, name, "above" if angle else "below", radius=1.8)
    d.right_angle(centre, polar(5, turn, centre), polar(5, turn + 90, centre))
    d.pin(centre)


def locomotive_axle(cylinder_spacing: float, wheel_spacing: float) -> Drawing:
    """Draw a locomotive's axle with the planes of its wheels and cylinders."""
    d = Drawing()
    side = (wheel_spacing - cylinder_spacing) / 2
    left, first, second, right = spread([side, cylinder_spacing, side], 72, least=20)
    d.bar((left, 0), (right, 0))
    for at, (wheel, crank) in enumerate(((left, first), (right, second)), 1):
        d.bar((wheel, -16), (wheel, 16), width=3, fill="grey")
        d.label((wheel, 16), f"Wheel {at}")
        d.line((crank, -8), (crank, 9), style="centre")
        d.label((crank, 9), f"Crank {at}")
    d.hdim((first, -8), (second, -8), cylinder_spacing, y=-14)
    d.hdim((left, -16), (right, -16), wheel_spacing, y=-23)
    _draw_cranks(d, Point(97, -6), 0)
    return d


def locomotive_balance_masses(angle_wheel_1: float, angle_wheel_2: float) -> Drawing:
    """Draw the angles of a locomotive's two balance masses to its cranks."""
    d = Drawing()
    for at, angle in enumerate((angle_wheel_1, angle_wheel_2), 1):
        centre = Point(62 * at, 0)
        _draw_cranks(d, centre, 0)
        end = polar(20, degrees(angle), centre)
        d.line(centre, end, style="dashed")
        d.ball(end, "$B$", degrees(angle))
        d.angle(centre, 0, degrees(angle), angle, radius=7, arrow=True)
        d.text(centre + Point(0, -30), f"Wheel {at}")
    return d


def two_cylinders_in_plan() -> Drawing:
    """Draw the two cylinders of a locomotive from above."""
    d = Drawing()
    d.bar((0, -20), (0, 20))
    d.line((-6, 0), (48, 0), style="centre")
    d.label((-6, 0), "Centre line", "left")
    for at, y in ((1, 11), (2, -11)):
        d.line((1.2, y), (28, y), style="thick")
        d.block((38, y), f"Cylinder {at}", width=22, height=8)
    d.vdim((49, -11), (49, 11), "$a$", x=56)
    centre = Point(84, -6)
    d.line(centre - (12, 0), centre + Point(22, 0), style="centre")
    d.label(centre + Point(6, 0), "Line of stroke", "below", gap=2.5)
    _draw_cranks(d, centre, 35)
    d.angle(centre, 0, 35, "$θ$", radius=9, arrow=True)
    return d
