"""Gas flames."""

from generators.figures.kit import Drawing


def _draw_flame_zone(d: Drawing, y: float, length: float, half: float, fill: str) -> None:
    """Draw one pointed zone of a flame, of this length and half-width."""
    shape = [(0, 1.2), (0.3 * length, half), (0.7 * length, 0.65 * half), (length, 0)]
    upper = [(x, y + rise) for x, rise in shape]
    lower = [(x, y - rise) for x, rise in shape]
    d.polygon([*upper, *reversed(lower)], fill=fill, style="none")
    d.curve(upper)
    d.curve(lower)


def three_flames() -> Drawing:
    """Draw the neutral, oxidising and carburising flames."""
    d = Drawing()
    for name, y, envelope, cone in (
        ("Neutral", 40, 50, 13),
        ("Carburising", 20, 60, 13),
        ("Oxidising", 0, 38, 8),
    ):
        _draw_flame_zone(d, y, envelope, 5.5, "none")
        if name == "Carburising":
            _draw_flame_zone(d, y, 30, 3.2, "light")
        _draw_flame_zone(d, y, cone, 1.7, "grey")
        d.polygon([(-10, y - 3), (0, y - 1.5), (0, y + 1.5), (-10, y + 3)], fill="light")
        d.text((-12, y), name, "left")
    d.leader((6, 40.5), "Inner cone", 90, 9)
    d.leader((38, 42.8), "Outer envelope", 45, 7)
    d.leader((23, 20.5), "Acetylene feather", 30, 17)
    d.leader((4, 0), "Short, pointed cone", -60, 10)
    return d
