"""Plates in a stream."""

from math import sqrt

from generators.figures.kit import Drawing


def plate_in_stream(
    length: float, speed: float, plate_temperature: float, air_temperature: float
) -> Drawing:
    """Draw a flat plate in a parallel stream of air."""
    d = Drawing()
    d.rect((0, -2), (70, 0), fill="grey")
    d.polyline([(70 * (i / 30) ** 2, 13 * i / 30) for i in range(31)], style="dashed")
    for y in (1, 6, 11):
        d.arrow((-17, y), (-5, y))
    d.text((-19, 6), f"Air, {air_temperature}\n{speed}", "left")
    d.text((46, 3.5), f"Plate, {plate_temperature}")
    d.leader((28, 13 * sqrt(28 / 70)), "Boundary layer", 110, 8)
    d.hdim((0, -2), (70, -2), length, y=-10)
    return d
