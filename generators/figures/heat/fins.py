"""Fins on a wall."""

from generators.figures.kit import Drawing


def pin_fin(
    diameter: float, length: float, base_temperature: float, air_temperature: float
) -> Drawing:
    """Draw a pin fin on a wall, with its sizes and temperatures."""
    d = Drawing()
    half = max(2, 30 * diameter / length)
    d.rect((0, -half), (60, half), fill="light")
    d.fixed((0, 0), length=28)
    d.rect((60, -half), (62.5, half), hatch=True)
    d.text((-5, 0), f"Wall\n{base_temperature}", "left")
    d.text((22, half + 7), f"Air, {air_temperature}")
    d.leader((61.2, half), "Insulated tip", 70, 7)
    d.vdim((62.5, -half), (62.5, half), diameter, x=70)
    d.hdim((0, -14), (60, -half), length, y=-18)
    return d
