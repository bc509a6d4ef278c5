"""Members solved by strain energy."""

from generators.figures.kit import Drawing, scale


def falling_weight(weight: float, drop: float, length: float) -> Drawing:
    """Draw a weight that falls onto the end of a rod."""
    d = Drawing()
    d.rect((-7, 12), (7, 19), fill="grey")
    d.bar((0, 0), (0, 42), width=2.4, fill="white")
    d.fixed((0, 42), "above", 16)
    d.rect((-9, -2), (9, 0), fill="light")
    d.label((7, 17.5), weight, "right")
    d.label((0, -2), "Collar", "below")
    d.vdim((9, 0), (7, 12), drop, x=16)
    d.vdim((-9, 0), (-8, 42), length, x=-16)
    return d


def bent_cantilever(load: float, arm: float, height: float) -> Drawing:
    """Draw a fixed post with a level arm that is loaded at its tip."""
    d = Drawing()
    k = scale(42, arm, height)
    x, y = k * arm, k * height
    d.polyline([(0, 0), (0, y), (x, y)], style="heavy")
    d.fixed((0, 0), "below", 14)
    d.force((x, y), "down", load, length=10, pull=True)
    d.label((1, 1), "A", "above right")
    d.label((0, y), "B", "above left")
    d.label((x, y), "C", "right")
    d.hdim((0, y), (x, y), arm, y=y + 8)
    d.vdim((-7, 0), (0, y), height, x=-13)
    return d
