"""Dimensioned joints, springs, brakes and gears whose data are read from the figure."""

from generators.figures.kit import Drawing, Point, ellipse_points, polar


def wall_bracket(load: float, reach: float, lower: float, upper: float) -> Drawing:
    """Draw a bracket held to a wall by two rows of bolts."""
    d = Drawing()
    low = max(10, 36 * lower / upper)
    d.ground((0, 46), (0, -3))
    d.polygon(
        [(0, 0), (4, 0), (4, 17), (50, 24), (50, 29), (4, 31), (4, 43), (0, 43)], fill="light"
    )
    for level in (low, 36):
        d.line((-5, level), (4, level), style="thick")
        d.rect((4, level - 1.5), (6, level + 1.5), fill="black")
    d.force((47, 29), "down", load)
    d.dot((0, 0), "C", "below right")
    d.vdim((-3, 0), (-5, low), lower, x=-12)
    d.vdim((-3, 0), (-5, 36), upper, x=-30)
    d.hdim((0, -3), (47, 23), reach, y=-11)
    return d


def double_riveted_lap(pitch: float) -> Drawing:
    """Draw the plan of a lap joint with two rows of rivets."""
    d = Drawing()
    d.rect((0, 0), (45, 36))
    d.polyline([(45, 0), (64, 0), (64, 36), (45, 36)])
    d.line((19, 0), (19, 36), style="dashed")
    for x in (26, 38):
        for y in (6, 18, 30):
            d.circle((x, y), 2.2, fill="grey")
    d.vdim((41, 18), (41, 30), pitch, x=49)
    d.force((0, 18), "left", "$P$", pull=True)
    d.force((64, 18), "right", "$P$", pull=True)
    return d


def shaft_welded_to_plate() -> Drawing:
    """Draw a twisted shaft that is fillet-welded all round to a plate."""
    d = Drawing()
    d.rect((-4, -18), (0, 18), hatch=True)
    d.rect((0, -8), (40, 8))
    for sign in (1, -1):
        d.polygon([(0, 8 * sign), (4, 8 * sign), (0, 12 * sign)], fill="black")
    d.leader((2, 10), "Fillet of leg $h$, all round", 60, 11)
    d.vdim((40, -8), (40, 8), "$d$", x=46)
    d.line((2, 0), (38, 0), style="centre")
    ring = ellipse_points((30, 0), 3, 12, -140, 140)
    d.polyline(ring)
    d.arrowhead(ring[-1], 255)
    d.label((30, -12), "$T$", "below")
    return d


def angle_on_gusset(load: float, width: float, centroid: float) -> Drawing:
    """Draw an angle joined to a gusset by a fillet weld along each edge."""
    d = Drawing()
    axis = 24 * centroid / width
    d.rect((-6, -9), (38, 33))
    d.rect((0, 0), (62, 24), fill="white")
    d.line((0, 2.5), (62, 2.5))
    d.rect((0, -1.5), (26, 0), fill="black")
    d.rect((0, 24), (26, 25.5), fill="black")
    d.label((13, -1.5), "Weld A", "below")
    d.label((13, 25.5), "Weld B", "above")
    d.line((0, axis), (62, axis), style="centre")
    d.label((30, axis), "Centroidal axis", "above")
    d.force((62, axis), "right", load, length=30, pull=True)
    d.vdim((62, 0), (62, axis), centroid, x=68)
    d.vdim((0, 0), (0, 24), width, x=-12)
    return d


def nested_springs(outer_rate: float, inner_rate: float, gap: float) -> Drawing:
    """Draw an unloaded plate on a spring that surrounds a shorter spring."""
    d = Drawing()
    d.ground((-28, 0), (28, 0))
    for x in (-22, 22):
        d.line((x, 0), (x, 36), style="dashed")
        for level in range(3, 36, 6):
            d.circle((x, level), 1.8, fill="grey")
    d.label((24, 18), f"Outer\n{outer_rate}", "right")
    d.spring((0, 0), (0, 26), f"Inner\n{inner_rate}", "right", width=7)
    d.line((-4, 26), (4, 26), style="thick")
    d.rect((-26, 36), (26, 38), fill="light")
    d.vdim((-4, 26), (-4, 36), gap, x=-7)
    return d


def differential_band(short_arm: float, long_arm: float, lever: float, sense: str) -> Drawing:
    """Draw a band brake whose ends are pinned on opposite sides of the fulcrum."""
    d = Drawing()
    left = -36 * short_arm / (short_arm + long_arm)
    right = left + 36
    centre = Point(left + 18, 28)
    d.pulley(centre, 17.2)
    d.arc(centre, 18, 0, 180, style="thick")
    for x in (left, right):
        d.line((x, 0), (x, 28), style="thick")
    d.moment(centre, "", clockwise=sense == "clockwise", radius=8)
    d.line((left, 0), (70, 0), style="heavy")
    d.pin((left, 0), "A", "left")
    d.pin((right, 0), "B", "above right")
    d.pin_support((0, 0))
    d.label((0, 0), "O", "above")
    d.force((70, 0), "down", "$P$")
    d.hdim((left, 0), (0, -7), short_arm, y=-14)
    d.hdim((0, -7), (right, 0), long_arm, y=-14)
    d.hdim((0, -7), (70, 0), lever, y=-22)
    return d


def idler_at_corner(teeth: int, idler_teeth: int, output_teeth: int) -> Drawing:
    """Draw a driver, an idler and an output gear whose lines of centres are at right angles."""
    d = Drawing()
    size = 24 / (idler_teeth + output_teeth)
    driver, output = Point(-size * (teeth + idler_teeth), 0), polar(24, 90)
    d.gear(driver, size * teeth, f"Driver\n{teeth} teeth", "left")
    d.gear((0, 0), size * idler_teeth, f"Idler\n{idler_teeth} teeth", "right")
    d.gear(output, size * output_teeth, f"Output\n{output_teeth} teeth", "right")
    d.line(driver, (0, 0), output, style="thin")
    d.right_angle((0, 0), driver, output)
    d.moment(driver, "", clockwise=False, radius=3.5)
    return d
