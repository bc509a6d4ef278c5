"""Shafts in transverse vibration."""

from generators.figures.kit import Drawing


def shaft_with_point_loads(
    span: float, loads: tuple[float, ...], positions: tuple[float, ...]
) -> Drawing:
    """Draw a simply supported shaft with point loads."""
    d = Drawing()
    d.bar((0, 1.2), (105, 1.2))
    d.pin_support((0, 0), "A")
    d.roller_support((105, 0), "B")
    for row, (load, position) in enumerate(zip(loads, positions, strict=True)):
        x = 105 * position / span
        d.force((x, 2.4), "down", load)
        d.hdim((0, -7), (x, 0), position, y=-13 - 6 * row)
    d.hdim((0, -7), (105, -7), span, y=-13 - 6 * len(loads))
    return d
