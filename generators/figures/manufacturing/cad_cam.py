"""Tool paths."""

from generators.figures.kit import Drawing, Point, direction, number, polar


def quarter_arc(
    centre_x: float, centre_y: float, start_x: float, start_y: float, end_x: float, end_y: float
) -> Drawing:
    """Draw a tool path along a quarter circle, from its start to its end."""
    d = Drawing()
    centre = Point(36, 29)
    first = direction((centre_x, centre_y), (start_x, start_y))
    last = direction((centre_x, centre_y), (end_x, end_y))
    sweep = (last - first + 180) % 360 - 180
    for tip, name, side in (((76, 0), "$X$", "right"), ((0, 54), "$Y$", "above")):
        d.arrow((0, 0), tip)
        d.label(tip, name, side)
    d.arc(centre, 17, first, first + sweep, style="thick")
    d.arrowhead(polar(17, first + 0.58 * sweep, centre), first + 1.5 * sweep, size=4.5)
    for angle, name, x, y in ((first, "P", start_x, start_y), (last, "Q", end_x, end_y)):
        d.line(centre, polar(17, angle, centre), style="dashed")
        d.dot(polar(17, angle, centre), f"{name} ({number(x)}, {number(y)})", angle)
    d.dot(centre, f"C ({number(centre_x)}, {number(centre_y)})", first + sweep / 2 + 180)
    d.text((66, 4), "Not to scale", small=True)
    return d
