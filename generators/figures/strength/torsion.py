"""Shafts in torsion."""

from math import cos, radians, sin

from generators.figures.kit import Drawing, scale, spread


def _ring(x: float, reach: float, start: int, end: int) -> list[tuple[float, float]]:
    """Return points on a ring round a level shaft, seen at a slant, between two angles."""
    turns = (radians(start + (end - start) * step / 30) for step in range(31))
    return [(x + 0.36 * reach * cos(turn), reach * sin(turn)) for turn in turns]


def _draw_far_side_of_torque(d: Drawing, x: float, reach: float) -> None:
    """Draw the half of a torque's ring that the shaft, drawn afterwards, partly hides."""
    d.polyline(_ring(x, reach, 90, 180), style="thick")


def _draw_torque(d: Drawing, x: float, reach: float, torque: float) -> None:
    """Draw the half of a torque's ring that passes in front of the shaft, with its arrowhead."""
    d.polyline(_ring(x, reach, 90, -105), style="thick")
    d.arrowhead((x - 0.36 * reach, 2.2 - reach), 140, 3.4)
    d.label((x, reach), f"$T$ = {torque}")


def segments_in_series(stiffnesses: tuple[float, ...], torque: float) -> Drawing:
    """Draw shaft segments in series under one torque."""
    d = Drawing()
    ring_at = 32 * len(stiffnesses)
    _draw_far_side_of_torque(d, ring_at, 10)
    for n, stiffness in enumerate(stiffnesses):
        width = 4 + 3 * sorted(stiffnesses).index(stiffness)
        d.bar((32 * n, 0), (32 * n + 32, 0), width=width)
        d.label((32 * n + 16, -6), stiffness, "below")
    d.fixed((0, 0), "left", 18)
    _draw_torque(d, ring_at, 10, torque)
    return d


def stepped_shaft_between_walls(
    torque: float, diameter_a: float, length_a: float, diameter_b: float, length_b: float
) -> Drawing:
    """Draw a stepped shaft between two walls, with a torque at the step."""
    d = Drawing()
    a, c, b = spread([length_a, length_b], 90, least=32)
    k = scale(11, diameter_a, diameter_b)
    _draw_far_side_of_torque(d, c, 11)
    for start, end, diameter, length in (
        (a, c, diameter_a, length_a),
        (c, b, diameter_b, length_b),
    ):
        d.bar((start, 0), (end, 0), width=k * diameter)
        d.label(((start + end) / 2, k * diameter / 2), f"Ø{diameter}")
        d.hdim((start, -13), (end, -13), length, y=-20)
    for x, name, side in ((a, "A", "left"), (b, "B", "right")):
        d.fixed((x, 0), side, 20)
        d.label((x, 10), name)
    d.line((a, 0), (b, 0), style="centre")
    _draw_torque(d, c, 11, torque)
    return d
