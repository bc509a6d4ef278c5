"""Shafts in torsion."""

from generators.figures.kit import Drawing, scale, spread


def _draw_torque(d: Drawing, x: float, reach: float, label: object) -> None:
    """Draw a torque about a level shaft, as an arrow that wraps its near side."""
    d.curve([(x - 2, reach - 1), (x, reach), (x + 3, 0), (x, -reach), (x - 2, 1 - reach)])
    d.arrowhead((x - 2.8, 2.2 - reach), 125)
    d.label((x, reach), label)


def segments_in_series(stiffnesses: tuple[float, ...], torque: float) -> Drawing:
    """Draw shaft segments in series under one torque."""
    d = Drawing()
    for n, stiffness in enumerate(stiffnesses):
        width = 4 + 3 * sorted(stiffnesses).index(stiffness)
        d.bar((32 * n, 0), (32 * n + 32, 0), width=width)
        d.label((32 * n + 16, -6), stiffness, "below")
    d.fixed((0, 0), "left", 18)
    _draw_torque(d, 32 * len(stiffnesses), 9, torque)
    return d


def stepped_shaft_between_walls(
    torque: float, diameter_a: float, length_a: float, diameter_b: float, length_b: float
) -> Drawing:
    """Draw a stepped shaft between two walls, with a torque at the step."""
    d = Drawing()
    a, c, b = spread([length_a, length_b], 90, least=32)
    k = scale(11, diameter_a, diameter_b)
    for start, end, diameter, length in (
        (a, c, diameter_a, length_a),
        (c, b, diameter_b, length_b),
    ):
        d.bar((start, 0), (end, 0), width=k * diameter)
        d.label(((start + end) / 2, k * diameter / 2), f"Ø{diameter}")
        d.hdim((start, -11), (end, -11), length, y=-18)
    for x, name, side in ((a, "A", "left"), (b, "B", "right")):
        d.fixed((x, 0), side, 20)
        d.label((x, 10), name)
    _draw_torque(d, c, 10, torque)
    return d
