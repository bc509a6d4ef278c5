"""Viscosity."""

from math import degrees

from generators.figures.kit import Drawing, polar


def block_on_oiled_incline(weight: float, slope: float, film: float) -> Drawing:
    """Draw a block on an oil film on an incline."""
    d = Drawing()
    tilt = degrees(slope)
    top, seat = polar(70, tilt), polar(45, tilt)
    d.line((0, 0), top, style="thick")
    d.ground((-4, 0), (top.x, 0))
    d.line(top, (top.x, 0))
    lifted = polar(0.8, tilt + 90, seat)
    d.block(lifted, width=18, height=1.6, angle=tilt, fill="grey")
    centre = polar(6.6, tilt + 90, seat)
    d.block(centre, weight, width=18, height=10, angle=tilt, fill="white")
    d.force(polar(-10, tilt, centre), tilt + 180, "$V$", pull=True)
    d.leader(polar(9, tilt, lifted), f"Oil film, {film}", tilt + 35, 14)
    d.angle((0, 0), 0, tilt, slope, radius=20)
    return d
