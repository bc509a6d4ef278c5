"""Manometers and gates."""

from math import degrees, sin

from generators.figures.kit import Drawing, polar, scale


def differential_manometer(water_column: float, reading: float, oil_column: float) -> Drawing:
    """Draw a differential mercury manometer between water and oil."""
    d = Drawing()
    k = scale(42, water_column, reading + oil_column)
    a, h, b = k * water_column, k * reading, k * (reading + oil_column)
    d.pipe([(0, 0), (0, -8), (22, -8), (22, h)], width=3, fill="grey")
    d.pipe([(22, h), (22, b)], width=3, fill="light")
    d.pipe([(0, 0), (0, a)], width=3)
    for x, y, level, name, liquid, fill in (
        (0, a, 0, "A", "Water", "white"),
        (22, b, h, "B", "Oil", "light"),
    ):
        d.line((x - 1.5, level), (x + 1.5, level), style="thin")
        d.circle((x, y), 5, fill=fill)
        d.text((x, y), name)
        d.label((x, y + 5), liquid)
    d.line((1.5, 0), (20.5, 0), style="dashed")
    d.vdim((-1.5, 0), (-5, a), water_column, x=-12)
    d.vdim((23.5, 0), (23.5, h), reading, x=34)
    d.vdim((23.5, h), (27, b), oil_column, x=34)
    d.label((11, -9.5), "Mercury", "below")
    return d


def hinged_gate(length: float, slope: float, hinge_depth: float) -> Drawing:
    """Draw a submerged, sloping gate that is hinged at its top edge."""
    d = Drawing()
    tilt = degrees(slope)
    k = scale(52, hinge_depth + length * sin(slope))
    hinge = polar(k * length, tilt)
    surface = hinge.y + k * hinge_depth
    d.ground((-26, 0), (hinge.x + 10, 0))
    d.ground(hinge, (hinge.x, surface + 4), "right")
    d.liquid((-26, surface), (hinge.x, surface), "Water")
    d.line((0, 0), hinge, style="heavy")
    d.pin(hinge, "A", "below right")
    d.label((0, -2), "B", "below")
    d.label_line((0, 0), hinge, length, tilt + 90)
    d.force((0, 0), tilt + 90, "$P$", pull=True, length=15)
    d.angle((0, 0), 0, tilt, slope, radius=9)
    d.vdim((hinge.x + 3, hinge.y), (hinge.x + 3, surface), hinge_depth, x=hinge.x + 11)
    return d
