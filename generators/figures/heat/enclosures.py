"""A cylindrical furnace and its radiation network."""

from generators.figures.kit import Drawing, Point, along, scale


def furnace(
    diameter: float,
    height: float,
    hot: float,
    cold: float,
    hot_emissivity: float,
    cold_emissivity: float,
) -> Drawing:
    """Draw a cylindrical furnace with a hot end and a cold end."""
    d = Drawing()
    k = scale(44, diameter, height)
    w, h = k * diameter, k * height
    for x in (-3, w):
        d.rect((x, 0), (x + 3, h), hatch=True)
    for y in (-1.5, h):
        d.rect((0, y), (w, y + 1.5), fill="grey")
    d.label((w / 2, h + 1.5), f"Roof 2: {cold}, $ε$ = {cold_emissivity}", "above")
    d.label((w / 2, -1.5), f"Floor 1: {hot}, $ε$ = {hot_emissivity}", "below")
    d.label((-3, h / 2), "Side wall 3", "left")
    d.dimension((0, h / 2), (w, h / 2), f"Ø {diameter}", 0)
    d.vdim((w + 3, 0), (w + 3, h), height, x=w + 11)
    return d


def network() -> Drawing:
    """Draw the radiation network of the cylindrical furnace."""
    d = Drawing()
    hot, first, second, cold = (Point(x, 0) for x in (0, 28, 70, 98))
    wall = Point(49, 22)
    for start, end, name, side in (
        (hot, first, "$R_1$", "below"),
        (first, second, "$1/(AF_{12})$", "below"),
        (second, cold, "$R_2$", "below"),
        (first, wall, "$1/(AF_{13})$", "above left"),
        (wall, second, "$1/(AF_{23})$", "above right"),
    ):
        a, b = along(start, end, 0.2), along(start, end, 0.8)
        d.line(start, a)
        d.spring(a, b, name, side, width=3)
        d.line(b, end)
    for at, name in ((hot, "$E_{b1}$"), (first, "$J_1$"), (second, "$J_2$"), (cold, "$E_{b2}$")):
        d.dot(at, name, "below")
    d.dot(wall, "$J_3 = E_{b3}$", "above")
    return d
