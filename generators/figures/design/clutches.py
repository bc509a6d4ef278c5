"""Plate clutches."""

from generators.figures.kit import Drawing, arc_points, polar


def worn_face() -> Drawing:
    """Draw the friction face of a plate clutch under uniform wear."""
    d = Drawing()
    outer, inner, ring = 24, 11, 17
    d.circle((0, 0), outer)
    d.circle((0, 0), ring + 1, style="thin", fill="grey")
    d.circle((0, 0), ring - 1, style="thin", fill="white")
    d.circle((0, 0), inner)
    d.dot((0, 0))
    for length, name, angle in (
        (outer, "$r_1$", 20),
        (inner, "$r_2$", 260),
        (ring - 1, "$r$", 140),
    ):
        d.arrow((0, 0), polar(length, angle), style="thin")
        d.label(polar(6, angle), name, angle + 90)
    d.leader(polar(ring, 215), "Ring of\nwidth d$r$", 215, 12)
    d.line((38, 0), (68, 0), style="centre")
    d.rect((42, -outer), (44, outer), fill="light")
    for side in (-1, 1):
        d.rect((44, side * inner), (46, side * outer), fill="grey")
        radii = [inner + (outer - inner) * step / 4 for step in range(5)]
        tails = [(46 + 150 / radius, side * radius) for radius in radii]
        d.curve(tails, style="thin")
        for tail in tails:
            d.arrow(tail, (46, tail[1]), style="thin")
    d.force((42, 0), "right", "$W$", length=9)
    d.label((46 + 150 / inner, inner), "$p_{max}$", "right")
    d.label((56, -ring), "$p r$ = $C$", "right")
    return d


def centrifugal_clutch() -> Drawing:
    """Draw a four-shoe centrifugal clutch at rest, with its shoes clear of the drum."""
    d = Drawing()
    d.circle((0, 0), 26, fill="grey")
    d.circle((0, 0), 24, fill="white")
    for angle in (0, 90, 180, 270):
        start, end = angle - 28, angle + 28
        shoe = [*arc_points((0, 0), 22.5, start, end), *arc_points((0, 0), 18, end, start)]
        d.polygon(shoe, fill="light")
        d.spring(polar(5, angle), polar(18, angle), width=3)
    d.circle((0, 0), 5, fill="light")
    d.leader(polar(26, 45), "Drum (driven)", 45, 8)
    d.leader(polar(20, 15), "Shoe", 15, 13)
    d.leader((-11, 1.5), "Spring", 145, 23)
    d.leader(polar(5, -45), "Hub (driving)", -45, 28)
    return d
