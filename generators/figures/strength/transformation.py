"""Elements in plane stress, and Mohr's circle."""

from generators.figures.kit import Drawing, Point, number, polar

MEGA = 1e6


def stress_element(stress_x: float, stress_y: float, shear_xy: float) -> Drawing:
    """Draw an element in plane stress. Arrows give the signs, and labels the magnitudes."""
    d = Drawing()
    d.rect((-10, -10), (10, 10), fill="light")
    for angle, stress in ((0, stress_x), (90, stress_y), (180, stress_x), (270, stress_y)):
        near, far = polar(14, angle), polar(20, angle)
        d.arrow(*((near, far) if stress > 0 else (far, near)))
        if angle < 180:
            d.label(far, f"{abs(stress) / MEGA:g} MPa", angle)
        way = (7 if angle % 180 == 0 else -7) * (1 if shear_xy > 0 else -1)
        d.arrow(Point(12, -way).turned(angle, (0, 0)), Point(12, way).turned(angle, (0, 0)))
    d.label((11, 11), f"{abs(shear_xy) / MEGA:g} MPa", "above right")
    for tip, name, side in (((-20, -19), "$x$", "right"), ((-28, -11), "$y$", "above")):
        d.arrow((-28, -19), tip, style="thin")
        d.label(tip, name, side)
    return d


def mohr_circle(stress_x: float, stress_y: float, shear_xy: float) -> Drawing:
    """Draw Mohr's circle for a state of plane stress."""
    d = Drawing()
    d.mohr_circle(stress_x / MEGA, stress_y / MEGA, shear_xy / MEGA)
    return d


def circle_option(centre: float, radius: float) -> Drawing:
    """A small Mohr's circle that shows only where it cuts the axis of normal stress."""
    d = Drawing()
    low, high = centre - radius, centre + radius
    size = min(9 / radius, 27 / (max(high, 0) - min(low, 0)))
    right, top = (max(high, 0) * size + 7, 0), (0, 12)
    d.arrow((min(low, 0) * size - 7, 0), right, style="thin")
    d.arrow((0, -10), top, style="thin")
    d.label(right, "$σ$", "right")
    d.label(top, "$τ$", "right")
    d.circle((centre * size, 0), radius * size, style="thick")
    # A value goes inside the circle where the shear axis leaves it no room outside.
    low_side = "below right" if 0 < low * size < 7 else "below left"
    high_side = "below left" if -9 < high * size < 0 else "below right"
    for stress, side in ((low, low_side), (high, high_side)):
        d.dot((stress * size, 0), number(round(stress / MEGA, 6)), side)
    return d
