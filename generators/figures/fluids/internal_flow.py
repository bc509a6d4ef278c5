"""Pipe systems."""

from generators.figures.kit import Drawing


def parallel_pipes(
    first_diameter: float,
    second_diameter: float,
    first_length: float,
    second_length: float,
    flow: float,
) -> Drawing:
    """Draw a main that divides into two parallel pipes."""
    d = Drawing()
    for y, name, diameter, length in (
        (9, "A", first_diameter, first_length),
        (-9, "B", second_diameter, second_length),
    ):
        d.line((0, 0), (9, y), (56, y), (65, 0), style="thick")
        d.arrowhead((34, y), 0)
        d.label(
            (32.5, y), f"{name}: Ø {diameter}, {length} long", "above" if y > 0 else "below", gap=2
        )
    d.arrow((-20, 0), (-1, 0), flow, style="thick")
    d.arrow((65, 0), (80, 0), style="thick")
    d.dot((0, 0))
    d.dot((65, 0))
    return d
