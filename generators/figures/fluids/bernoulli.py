"""Meters and stream tubes."""

from generators.figures.kit import Drawing, polar


def venturi(inlet: float, throat: float, reading: float) -> Drawing:
    """Draw a venturi meter with its manometer."""
    d = Drawing()
    r = 10 * throat / inlet
    wall = [(0, 10.0), (24, 10.0), (38, r), (50, r), (88, 10.0), (96, 10.0)]
    d.polyline(wall, style="thick")
    d.polyline([(x, -y) for x, y in wall], style="thick")
    d.pipe([(16, -10), (16, -30)], width=2.6)
    d.pipe([(44, -r), (44, -20)], width=2.6)
    d.pipe([(16, -30), (16, -37), (44, -37), (44, -20)], width=2.6, fill="grey")
    d.line((17.3, -30), (42.7, -30), style="dashed")
    d.vdim((45.3, -30), (45.3, -20), reading, x=53)
    for x, half, size in ((16, 10, inlet), (44, r, throat)):
        d.arrow((x, -half), (x, half), style="thin", both=True)
        d.label((x, half), f"Ø {size}", gap=2.5)
    d.arrow((-6, 0), (7, 0))
    d.label((30, -38.3), "Mercury", "below")
    return d


def streamline_element() -> Drawing:
    """Draw the forces on a fluid element along a streamline."""
    d = Drawing()
    a, b = polar(-13, 30), polar(13, 30)
    d.line(polar(-38, 30), polar(42, 30), style="centre")
    d.block((0, 0), width=26, height=10, angle=30, fill="none")
    d.arrow(polar(-13, 30, a), a)
    d.label(polar(-8, 30, a), "$p$ d$A$", "above left", gap=2)
    d.arrow(polar(13, 30, b), b)
    d.label(polar(8, 30, b), "($p$ + d$p$) d$A$", "below right", gap=2)
    d.force((0, 0), "down", "$ρg$ d$A$ d$s$", pull=True, length=18)
    d.dimension(polar(5, 120, a), polar(5, 120, b), "d$s$", offset=5)
    d.label(polar(42, 30), "Streamline", "right")
    return d
