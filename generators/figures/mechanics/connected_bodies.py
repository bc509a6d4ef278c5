"""Bodies joined by cords through a drum."""

from math import degrees

from generators.figures.kit import Drawing, Point, polar


def stepped_drum(
    mass_a: float,
    mass_b: float,
    outer_radius: float,
    inner_radius: float,
    slope: float,
    drop: float,
) -> Drawing:
    """Draw a hanging mass that hauls another up a slope through a stepped drum."""
    d = Drawing()
    angle, o, outer = degrees(slope), Point(0, 0), 12
    inner = outer * inner_radius / outer_radius
    leaves = polar(inner, angle + 90)
    block = polar(-38, angle, leaves)
    seat = polar(4, angle - 90, block)
    foot, head = polar(-24, angle, seat), polar(20, angle, seat)
    d.circle(o, outer, fill="light")
    d.circle(o, inner, fill="white")
    d.pin(o)
    d.line(leaves, block)
    d.block(block, "B", width=13, height=8, angle=angle)
    d.label(polar(4, angle + 90, block), mass_b, angle + 90)
    d.line(foot, head, style="thick")
    d.line(foot, (head.x, foot.y), head, style="thin")
    d.angle(foot, 0, angle, slope, radius=14)
    d.line((outer, 0), (outer, -16))
    d.block((outer, -20), "A", width=9, height=8)
    d.label((outer + 4.5, -19), mass_a, "right")
    d.ground((outer - 10, -38), (outer + 14, -38))
    d.vdim((outer + 4.5, -38), (outer + 4.5, -24), drop, x=outer + 10)
    d.leader(polar(outer, 60), f"$R$ = {outer_radius}", 45, 7)
    d.leader(polar(inner, 15), f"$r$ = {inner_radius}", 15, 12)
    return d
