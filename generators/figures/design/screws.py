"""Power screws."""

from generators.figures.kit import Drawing, polar


def unwrapped_thread() -> Drawing:
    """Draw one turn of a screw thread unwrapped into an inclined plane."""
    d = Drawing()
    top = polar(75, 18)
    d.polygon([(0, 0), (top.x, 0), top])
    d.angle((0, 0), 0, 18, "$α$", radius=16)
    centre = polar(4, 108, polar(42, 18))
    d.block(centre, width=13, height=8, angle=18)
    d.force(polar(4.2, 90, centre), "down", "$W$")
    d.force(polar(6.8, 180, centre), "left", "$P$", pull=True)
    d.force(polar(6.5, 18, centre - (0, 2.5)), 18, "$μN$", pull=True)
    d.force(polar(42, 18), 108, "$N$", length=8)
    d.hdim((0, 0), (top.x, 0), "$πd_m$", y=-8)
    d.vdim((top.x, 0), top, "Lead $l$", x=top.x + 8)
    return d
