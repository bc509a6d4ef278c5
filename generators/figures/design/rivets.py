"""Riveted joints."""

from generators.figures.kit import Drawing, arc_points


def bracket(load: float, rivets: int) -> Drawing:
    """Draw a loaded bracket held by rivets."""
    d = Drawing()
    rows = int(rivets) // 2
    top = 9 * rows + 3
    d.rect((-3, -8), (25, top + 8), fill="light")
    d.polygon([(0, 0), (25, 0), (64, top - 7), (64, top), (0, top)], fill="white")
    for row in range(rows):
        for x in (6, 17):
            d.circle((x, 6 + 9 * row), 2, fill="grey")
    d.force((59, top), "down", f"$P$ = {load}")
    d.label((11, top + 8), "Column")
    return d


def spacings() -> Drawing:
    """Draw a riveted joint with its spacings named."""
    d = Drawing()
    d.rect((0, 0), (90, 42))
    for y, stations in ((10, (15, 45, 75)), (30, (30, 60))):
        d.line((2, y), (88, y), style="centre")
        for x in stations:
            d.circle((x, y), 3, fill="light")
    d.hdim((15, 10), (45, 10), "Pitch $p$", y=-8)
    d.vdim((90, 0), (90, 10), "Margin $m$", x=97)
    d.vdim((90, 10), (90, 30), "Back pitch $p_b$", x=97)
    d.arrow((60, 30), (75, 10), "$p_d$", side="right", both=True, style="thin")
    d.label((70, 0), "Edge of plate", "below")
    return d


def failures() -> Drawing:
    """Draw the four ways in which a riveted lap joint fails."""
    d = Drawing()
    for x, y, name in (
        (0, 0, "Tearing along the row"),
        (0, -30, "Crushing"),
        (58, -30, "Splitting at the edge"),
    ):
        d.rect((x, y - 9), (x + 32, y + 9), fill="light")
        d.force((x, y), "left", "$P$", pull=True, length=7)
        d.text((x + 16, y - 13), name)
    for side in (1, -1):
        d.line(*((20 + (step % 2), side * (3 + 1.5 * step)) for step in range(5)))
        d.line((84, -30 + 3 * side), (87, -30 + 3.6 * side), (90, -30 + 3 * side))
    d.polygon(
        [*arc_points((17, -30), 3, 90, 270), *arc_points((21, -30), 3, -90, 90)], fill="white"
    )
    for centre in ((20, 0), (21, -30), (84, -30)):
        d.circle(centre, 3, fill="grey")
    # Seen from the side, each plate carries away its half of the rivet.
    for side in (1, -1):
        middle = 76 - 1.5 * side
        d.rect((76 - 18 * side, 0), (76 + 7 * side, 4 * side), fill="light")
        d.rect((middle - 2.5, 0), (middle + 2.5, 4 * side), fill="grey")
        d.rect((middle - 4, 4 * side), (middle + 4, 6 * side), fill="grey")
        d.force(
            (76 - 18 * side, 2 * side), "left" if side > 0 else "right", "$P$", pull=True, length=7
        )
    d.text((74, -13), "Shear of the rivet")
    return d
