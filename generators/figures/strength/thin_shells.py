"""Thin shells."""

from generators.figures.kit import Drawing, arc_points, polar


def free_bodies() -> Drawing:
    """Draw the free bodies that give a thin cylinder's hoop and axial stresses."""
    d = Drawing()
    d.polygon([*arc_points((0, 0), 18, 0, 180), *arc_points((0, 0), 16, 180, 0)], fill="grey")
    for angle in range(30, 180, 30):
        d.arrow(polar(9, angle), polar(15.5, angle), style="thin")
    d.text((0, 4), "$p$")
    for x in (-17, 17):
        d.force((x, 0), "down", "$σ_h t L$", length=8, pull=True)
    d.text((0, -19), "Cut along the axis")
    outer = [(68, 18), (40, 18), (40, -10), (68, -10)]
    d.polygon([*outer, (68, -8), (42, -8), (42, 16), (68, 16)], fill="grey")
    for y in (-4, 1.3, 6.7, 12):
        d.arrow((50, y), (42.5, y), style="thin")
    d.text((53, 4), "$p$")
    for y in (-9, 17):
        d.force((68, y), "right", "$σ_l$", length=8, pull=True)
    d.text((56, -19), "Cut across the axis")
    return d
