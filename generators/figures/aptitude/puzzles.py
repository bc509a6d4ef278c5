"""Diagrams, maps and dials for reasoning puzzles."""

from generators.figures.kit import Drawing, Point, along, arc_points, polar


def venn_option(variant: str) -> Drawing:
    """Draw three circles in a named relation."""
    circles: dict[str, list[tuple[float, float, float]]] = {
        "nested": [(0, 0, 12), (0, -2, 8), (0, -4, 4)],
        "apart-inside": [(0, 0, 12), (-5.5, 0, 4.5), (5.5, 0, 4.5)],
        "overlap-inside": [(0, 0, 12), (-3.5, 0, 6), (3.5, 0, 6)],
        "one-apart": [(-7, 0, 9), (-7, 0, 4.5), (10, 0, 6)],
        "all-overlap": [(-4.5, -3.5, 8), (4.5, -3.5, 8), (0, 4, 8)],
        "chain": [(-10, 0, 7), (0, 0, 7), (10, 0, 7)],
    }
    d = Drawing()
    for x, y, radius in circles[variant]:
        d.circle((x, y), radius)
    return d


def numbered_triangles(
    left: tuple[int, ...], right: tuple[int, ...], top: tuple[int, ...], inside: tuple[int, ...]
) -> Drawing:
    """Draw triangles with a number at each corner and one inside, which the last one lacks."""
    d = Drawing()
    middles = [*map(str, inside[:-1]), "?"]
    for at, numbers in enumerate(zip(left, right, top, strict=True)):
        corners = [Point(30 * at + x, y) for x, y in ((0, 0), (18, 0), (9, 16))]
        d.polygon(corners)
        for corner, number, side in zip(corners, numbers, (250, 290, 90), strict=True):
            d.label(corner, number, side)
        d.text((30 * at + 9, 5), middles[at])
    return d


def ring_map(sectors: int, rings: int, lake: int) -> Drawing:
    """Draw a central region, hatched if it is a lake, inside rings that are cut into sectors."""
    d, core = Drawing(), 8
    edge = core + 8 * rings + (4 if rings == 1 else 0)
    d.circle((0, 0), core, hatch=bool(lake))
    for ring in range(1, rings + 1):
        d.circle((0, 0), core + (edge - core) * ring / rings)
    for at in range(sectors):
        angle = 90 + 360 * at / sectors
        d.line(polar(core, angle), polar(edge, angle))
    return d


def divided_triangle(rays: int, levels: int) -> Drawing:
    """Draw a triangle with lines from its top vertex and lines parallel to its base."""
    d = Drawing()
    apex, left, right = Point(27, 40), Point(0, 0), Point(60, 0)
    d.polygon([apex, left, right])
    for at in range(1, rays + 1):
        d.line(apex, along(left, right, at / (rays + 1)))
    for at in range(1, levels + 1):
        share = 0.85 * at / (levels + 1)
        d.line(along(left, apex, share), along(right, apex, share))
    return d


def rolling_disc(ratio: int, where: str) -> Drawing:
    """Draw a small disc that touches a fixed ring on its inside or outside."""
    d, radius = Drawing(), 22
    small = radius / ratio
    centre = Point(radius + (small if where == "outside" else -small), 0)
    d.polyline(arc_points((0, 0), radius, 0, 360), style="thick")
    d.circle(centre, small, fill="light")
    d.arrow(centre - Point(0, 0.7 * small), centre + Point(0, 0.7 * small))
    d.label(polar(radius, 135), "Fixed ring", 135)
    return d


def clock_face(hour: int, minute: int) -> Drawing:
    """Draw a dial with no numerals that shows this time."""
    d = Drawing()
    d.circle((0, 0), 18)
    for at in range(12):
        major = at % 3 == 0
        d.line(polar(14.5 if major else 16, 30 * at), polar(18, 30 * at))
    d.line((0, 0), polar(9, 90 - 30 * hour - minute / 2), style="heavy")
    d.line((0, 0), polar(14, 90 - 6 * minute))
    d.dot((0, 0))
    return d
