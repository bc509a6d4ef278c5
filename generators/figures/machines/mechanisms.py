"""Single links, rolling wheels, and mechanisms whose links and pairs are to be counted."""

from collections import Counter
from itertools import pairwise
from math import cos, degrees, radians, sin

from generators.figures.kit import (
    Drawing,
    Point,
    along,
    belt_tangents,
    fit,
    polar,
)

_Path = list[tuple[float, float]]
_FOUR_BAR: _Path = [(0, 0), (4, 17), (24, 23), (28, 0)]
_FIVE_BAR: _Path = [(0, 0), (-2, 15), (13, 28), (30, 17), (26, 0)]
_SIX_BAR: _Path = [(0, 0), (-3, 14), (8, 27), (27, 27), (38, 14), (32, 0)]
# Additions to the four-bar: a diagonal, and a triangle on its coupler.
_BRACE: _Path = [(0, 0), (24, 23)]
_ROOF: _Path = [(4, 17), (17, 36), (24, 23)]
# By the numbers of links and lower pairs. A path is a run of bars, fixed wherever y is 0.
_LINKAGES: dict[tuple[int, int], list[_Path]] = {
    (3, 3): [[(0, 0), (14, 22), (30, 0)]],
    (4, 4): [_FOUR_BAR],
    (4, 5): [[(0, 0), (20, 24), (36, 0)], [(20, 24), (17, 0)]],
    (5, 5): [_FIVE_BAR],
    (5, 6): [_FOUR_BAR, _BRACE],
    (6, 6): [_SIX_BAR],
    (6, 7): [_FOUR_BAR, [(24, 23), (44, 18), (48, 0)]],
    (6, 8): [_FOUR_BAR, [(0, 0), (24, 23), (46, 0)]],
    (7, 7): [[(0, 0), (-4, 12), (4, 25), (20, 30), (36, 24), (42, 11), (34, 0)]],
    (7, 8): [_FIVE_BAR, [(30, 17), (48, 22), (48, 0)]],
    (7, 9): [_FOUR_BAR, [(28, 0), (44, 18)], [(24, 23), (44, 18), (48, 0)]],
    (7, 10): [[(0, 0), (8, 20), (34, 25), (48, 0)], [(8, 20), (16, 0), (34, 25), (32, 0)]],
    (8, 9): [_SIX_BAR, [(27, 27), (50, 24), (52, 0)]],
    (8, 10): [_FOUR_BAR, [(24, 23), (40, 16), (42, 0)], [(24, 23), (52, 28), (56, 0)]],
    (8, 11): [_FOUR_BAR, _BRACE, [(28, 0), (44, 18)], [(24, 23), (44, 18), (48, 0)]],
    (9, 11): [_FIVE_BAR, [(30, 17), (43, 15), (41, 0)], [(13, 28), (52, 27), (56, 0)]],
    (9, 12): [_FOUR_BAR, _BRACE, [(24, 23), (42, 16), (28, 0)], [(42, 16), (56, 21), (52, 0)]],
    (10, 13): [_FOUR_BAR, _ROOF, [(24, 23), (40, 18), (42, 0)], [(17, 36), (52, 29), (56, 0)]],
}
# The last path of each ends at the axle of the wheel.
_WHEELED: dict[tuple[int, int], list[_Path]] = {
    (3, 2): [[(0, 0), (34, 8)]],
    (4, 3): [[(0, 0), (8, 20), (38, 8)]],
    (5, 4): [[(0, 0), (3, 18), (22, 26), (40, 8)]],
    (5, 5): [[(0, 0), (10, 22), (20, 0)], [(10, 22), (42, 8)]],
    (6, 5): [[(0, 0), (-2, 15), (12, 28), (30, 26), (42, 8)]],
    (6, 6): [_FOUR_BAR, [(24, 23), (48, 8)]],
    (7, 7): [[(0, 0), (-2, 15), (11, 27), (30, 25), (26, 0)], [(30, 25), (48, 8)]],
    (7, 8): [_FOUR_BAR, _BRACE, [(24, 23), (48, 8)]],
    (8, 8): [_FIVE_BAR, [(30, 17), (42, 28), (52, 8)]],
    (8, 9): [_FOUR_BAR, _ROOF, [(24, 23), (48, 8)]],
    (9, 10): [_FOUR_BAR, _ROOF, [(17, 36), (40, 29), (50, 8)]],
    (9, 11): [_FOUR_BAR, _BRACE, [(24, 23), (41, 22), (28, 0)], [(41, 22), (54, 8)]],
}


def _draw_bars(d: Drawing, paths: list[_Path], at: Point) -> None:
    """Draw links along each path, with a fixed pivot at every point on the ground."""
    for path in paths:
        for start, end in pairwise(path):
            d.link(at + start, at + end)
    for foot in sorted({point for path in paths for point in path if point[1] == 0}):
        d.pin_support(at + foot)


def _label_pairs_at_pins(d: Drawing, paths: list[_Path], at: Point, *, wheel: bool) -> None:
    """Write the number of turning pairs beside each pin."""
    ends = Counter(end for path in paths for bar in pairwise(path) for end in bar)
    for pin, bars in ends.items():
        joined = bars + (pin[1] == 0) + (wheel and pin == paths[-1][-1])
        d.label(at + pin, joined - 1, "left" if pin[1] == 0 else "above", gap=2)


def _draw_assembly(
    d: Drawing, paths: list[_Path], at: Point, *, wheel: bool, counted: bool
) -> None:
    """Draw one assembly; `counted` numbers the pairs at each pin."""
    if wheel:
        axle = at + paths[-1][-1]
        d.circle(axle, 8, fill="light")
        d.fixed(axle - (0, 8), "below", 22)
    _draw_bars(d, paths, at)
    if counted:
        _label_pairs_at_pins(d, paths, at, wheel=wheel)


def _draw_two_mechanisms(
    links: tuple[int, ...], lower_pairs: tuple[int, ...], *, counted: bool
) -> Drawing:
    """Draw a linkage and a wheeled mechanism; `counted` numbers the pairs at each pin."""
    d = Drawing()
    linkage, wheeled = _LINKAGES[links[0], lower_pairs[0]], _WHEELED[links[1], lower_pairs[1]]
    width = max(x for path in linkage for x, _ in path)
    at = Point(width + 20, 0)
    _draw_assembly(d, linkage, Point(0, 0), wheel=False, counted=counted)
    _draw_assembly(d, wheeled, at, wheel=True, counted=counted)
    d.text((width / 2, -12), "Assembly I")
    d.text((along(at, at + wheeled[-1][-1]).x + 3, -12), "Assembly II")
    return d


def one_mechanism(
    links: tuple[int, ...], lower_pairs: tuple[int, ...], which: int, counted: bool = False
) -> Drawing:
    """Draw only the linkage (`which` is 0) or only the wheeled mechanism (`which` is 1)."""
    d = Drawing()
    paths = (_LINKAGES, _WHEELED)[which][links[which], lower_pairs[which]]
    _draw_assembly(d, paths, Point(0, 0), wheel=which == 1, counted=counted)
    return d


def two_mechanisms(links: tuple[int, ...], lower_pairs: tuple[int, ...]) -> Drawing:
    """Draw two mechanisms that have these numbers of links and lower pairs."""
    return _draw_two_mechanisms(links, lower_pairs, counted=False)


def pairs_counted(links: tuple[int, ...], lower_pairs: tuple[int, ...]) -> Drawing:
    """Draw the two mechanisms with the number of turning pairs beside each pin."""
    return _draw_two_mechanisms(links, lower_pairs, counted=True)


def block_on_turning_link(radius: float, link_angle: float) -> Drawing:
    """Draw a block that slides along a turning link."""
    d = Drawing()
    angle = degrees(link_angle)
    block = polar(42, angle)
    d.arrow((0, 0), (56, 0), style="thin")
    d.label((56, 0), "$x$", "right")
    d.bar((0, 0), polar(58, angle), width=2, fill="white")
    d.block(block, width=8, height=5.5, angle=angle)
    d.dot(block)
    d.label(block, "P", angle - 90, gap=3.8)
    d.pin_support((0, 0))
    d.label((0, 0), "O", 195, gap=3)
    d.angle((0, 0), 0, angle, link_angle, radius=14)
    d.dimension((0, 0), block, radius, offset=8)
    return d


def link_end_velocities(velocity_q: float, angle_q: float, angle_p: float) -> Drawing:
    """Draw a link PQ with the directions of its ends' velocities."""
    d = Drawing()
    p, q = Point(0, 0), Point(50, 0)
    d.line(q, q + Point(24, 0), style="centre")
    d.link(p, q)
    d.label(p, "P", "left", gap=2)
    d.label(q, "Q", "above", gap=2)
    d.force(p, degrees(angle_p), "$V_P$", length=26, pull=True)
    d.force(q, -degrees(angle_q), f"$V_Q$ = {velocity_q}", length=26, pull=True)
    d.angle(p, 0, degrees(angle_p), angle_p, radius=14)
    d.angle(q, -degrees(angle_q), 0, angle_q, radius=14)
    return d


def rigid_link() -> Drawing:
    """Draw a rigid link in plane motion."""
    d = Drawing()
    p, q = Point(0, 0), polar(48, 15)
    d.link(p, q)
    d.label(p, "P", "below left")
    d.label(q, "Q", "below right")
    # The two arrows have equal components along the link, as those of a rigid link must.
    for at, name, angle in ((p, "$V_P$", 35), (q, "$V_Q$", 60)):
        d.force(at, 15 + angle, name, length=12 / cos(radians(angle)), pull=True)
    return d


def double_slider(velocity_a: float, angle_at_a: float, angle_at_b: float) -> Drawing:
    """Draw a rod whose ends slide in two straight guides."""
    d = Drawing()
    apex = 180 - degrees(angle_at_a + angle_at_b)
    o, a, b = fit([(0, 0), (sin(angle_at_b), 0), polar(sin(angle_at_a), apex)], 60, 46)
    d.line(a + Point(10, 0), o, polar(10, apex, b), style="centre")
    d.slider(a, guide=18)
    d.slider(b, angle=apex, guide=-18)
    d.link(a, b)
    d.label(a, "A", 60, gap=3.5)
    d.label(b, "B", apex - 50, gap=5)
    d.circle(along(a, b), 0.9, fill="black")
    d.label(along(a, b), "M", 90 - degrees(angle_at_a), gap=2)
    d.angle(a, b, o, angle_at_a, radius=11)
    d.angle(b, o, a, angle_at_b, radius=11)
    d.force(a + Point(4.5, 0), "right", velocity_a, pull=True)
    return d


def perpendicular_sliders() -> Drawing:
    """Draw a rod whose ends slide in guides at right angles."""
    d = Drawing()
    a, b = Point(44, 0), Point(0, 30)
    d.line((56, 0), (0, 0), (0, 42), style="centre")
    d.slider(a)
    d.slider(b, angle=90, guide=-20)
    d.link(a, b, "3", 55)
    d.dot((0, 0), "O", "below left")
    d.label(a, "A", 80, gap=3.5)
    d.label(b, "B", 10, gap=3.5)
    d.leader(a + Point(4.5, 2), "2", 35, 7)
    d.leader(b + Point(2, 4.5), "4", 55, 7)
    d.label((44, -4.5), "1", "below")
    d.label((-4.5, 30), "1", "left")
    return d


def sliding_rod(length: float, angle_to_floor: float, wall_end_velocity: float) -> Drawing:
    """Draw a rod that slides between a wall and the floor."""
    d = Drawing()
    a, b = Point(0, 48 * sin(angle_to_floor)), Point(48 * cos(angle_to_floor), 0)
    d.ground((0, 0), (b.x + 12, 0), "below")
    d.ground((0, 0), (0, a.y + 8), "left")
    d.line(a, b, style="heavy")
    d.label_line(a, b, length, 90 - degrees(angle_to_floor), gap=1.5)
    d.label(a, "A", "above right")
    d.label(b, "B", "above right")
    d.angle(b, a, Point(0, 0), angle_to_floor)
    d.arrow(a - (5, -4), a - (5, 9), wall_end_velocity, side="left", style="thick")
    return d


def lever_on_eccentric(i12_to_i23: float, i13_to_i23: float) -> Drawing:
    """Draw a lever on an eccentric disc, with their instantaneous centres.

    Not to scale. The common normal passes through the disc's centre and through I23.
    """
    d = Drawing()
    common, pivot, contact = Point(50, 0), Point(64, 0), polar(50 * cos(radians(18)), 18)
    d.circle(polar(21, -72, contact), 21)
    d.line((0, 0), polar(68, 18), style="heavy")
    d.line((0, 0), pivot, style="centre")
    d.line(contact, common, style="dashed")
    d.pin_support((0, 0), "$I_{12}$")
    d.pin_support(pivot)
    d.label(pivot, "$I_{13}$", "above", gap=2)
    d.dot(common, "$I_{23}$", "below left")
    d.label(polar(22, 18), "2", 108, gap=2)
    d.text((42, -14), "3")
    d.hdim((0, -7), common, i12_to_i23, y=-34)
    d.hdim(common, pivot - (0, 7), i13_to_i23, y=-34)
    return d


def points_on_a_radius(inner: float, outer: float) -> Drawing:
    """Draw two points on one radius of a turning body."""
    d = Drawing()
    d.circle((0, 0), 24)
    d.line((0, 0), polar(24, 25), style="thin")
    d.pin((0, 0), "O", "below left")
    d.dot(polar(21 * inner / outer, 25), "A", -65)
    d.dot(polar(21, 25), "B", -100)
    d.moment((0, 0), "$ω$", radius=28, side=130, sweep=45)
    return d


def _draw_wheel_on_track(d: Drawing, mark_contact: bool = True) -> None:
    """Draw a wheel on level ground, with the point of contact marked P if `mark_contact`."""
    d.circle((0, 0), 19)
    d.ground((-30, -19), (30, -19), "below")
    if mark_contact:
        d.dot((0, -19))
        d.label((0, -21), "P", "below")


def rolling_wheel(points: str = "PT") -> Drawing:
    """Draw a rolling wheel, marking those of its contact point P and top T that are in `points`."""
    d = Drawing()
    _draw_wheel_on_track(d, mark_contact="P" in points)
    d.dot((0, 0), "O", "right")
    if "T" in points:
        d.dot((0, 19), "T", "above")
    d.radius((0, 0), 19, "$r$", 150)
    d.moment((0, 0), "$ω$", clockwise=True, radius=23, side=35, sweep=45)
    return d


def rim_point(angle: float) -> Drawing:
    """Draw a rolling wheel with a point on its rim at `angle`."""
    d = Drawing()
    turn = 270 - degrees(angle)
    _draw_wheel_on_track(d)
    d.line((0, -19), (0, 0), polar(19, turn), style="thin")
    d.dot((0, 0), "O", 70)
    d.dot(polar(19, turn), "Q", turn)
    d.angle((0, 0), turn, 270, angle, radius=5)
    d.force((0, 0), "right", "$V$", pull=True)
    return d


def tape_spools(large_radius: float, small_radius: float) -> Drawing:
    """Draw a tape that runs between a large spool and a small one."""
    d = Drawing()
    a, h, small = Point(0, 0), Point(52, 0), 20 * small_radius / large_radius
    d.line((-25, 0), (78, 0), style="centre")
    d.circle(a, 20)
    d.circle(h, small)
    _, (start, end) = belt_tangents(a, 20, h, small)
    d.line(start, end, style="thick")
    d.label_line(start, end, "Tape", "below")
    d.pin(a, "A", "below")
    d.pin(h, "H", "below")
    d.radius(a, 20, "$r_A$", 60)
    d.radius(h, small, "$r_H$", 60)
    return d


def oldham_coupling() -> Drawing:
    """Draw an Oldham coupling from the side, with its three parts pulled apart."""
    d = Drawing()
    d.bar((-20, 3), (0, 3), width=4, fill="white")
    d.bar((37, -3), (57, -3), width=4, fill="white")
    d.bearing((-12, 3), bore=4)
    d.bearing((49, -3), bore=4)
    slotted = [(0, -11), (7, -11), (7, 0.5), (4, 0.5), (4, 5.5), (7, 5.5), (7, 17), (0, 17)]
    d.polygon(slotted, fill="light")
    disc = [(15, -11), (20, -11), (20, 17), (15, 17), (15, 5.5), (12, 5.5), (12, 0.5), (15, 0.5)]
    d.polygon(disc, fill="grey")
    d.rect((20, -11), (23, 17), fill="grey")
    d.rect((30, -17), (37, 11), fill="light")
    d.line((33, -17), (33, 11), style="dashed")
    d.line((-24, 3), (66, 3), style="centre")
    d.line((26, -3), (66, -3), style="centre")
    d.vdim((62, -3), (62, 3), "Offset", x=65)
    d.leader((2, 17), "Slotted flange (2)", 130)
    d.leader((19, 17), "Disc (3), with tongues at 90°", 50)
    d.leader((35, -17), "Slotted flange (4)", -50)
    d.leader((-12, -1.6), "Frame (1)", -110)
    return d
