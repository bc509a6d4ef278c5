"""Riveted joints."""

from generators.figures.kit import Drawing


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
