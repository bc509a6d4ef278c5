"""Beam sections and the theory of bending."""

from generators.figures.kit import Drawing, arc_points, polar, scale


def grooved_section(width: float, depth: float, groove_radius: float) -> Drawing:
    """Draw a rectangular section with a semicircular groove."""
    d = Drawing()
    k = scale(55, width, depth)
    half, top, r = k * width / 2, k * depth, k * groove_radius
    groove = arc_points((0, 0), r, 180, 0)
    d.polygon([(-half, 0), *groove, (half, 0), (half, top), (-half, top)], hatch=True)
    d.arrow((0, 0), polar(r, 50), style="thin")
    d.dot((0, 0), f"$R$ = {groove_radius}", "below")
    d.hdim((-half, top), (half, top), width, y=top + 6)
    d.vdim((half, 0), (half, top), depth, x=half + 8)
    return d


def bent_element() -> Drawing:
    """Draw a short length of beam in pure bending."""
    d = Drawing()
    inner, neutral, fibre, outer = 32, 42, 48, 52
    start, end = 245, 295
    d.polygon([*arc_points((0, 0), inner, start, end), *arc_points((0, 0), outer, end, start)])
    d.arc((0, 0), neutral, start, end, style="centre")
    d.arc((0, 0), fibre, start, end, style="thick")
    for side in (start, end):
        d.line((0, 0), polar(inner, side), style="dashed")
    d.dot((0, 0), "O")
    d.angle((0, 0), start, end, "$θ$")
    d.dimension((0, 0), polar(neutral, start), "$R$", offset=-7)
    d.dimension(polar(neutral, start), polar(fibre, start), "$y$", offset=-7)
    d.label(polar(neutral, end), "Neutral layer", "right", gap=2.5)
    d.label(polar(fibre, end), "Fibre", "right", gap=2.5)
    d.polygon([(62, -32), (52, -32), (72, -52), (62, -52)], fill="light")
    d.label((58, -32), "Compression")
    d.label((66, -52), "Tension", "below")
    return d
