"""Rotors on shafts."""

from generators.figures.kit import Drawing


def two_rotors(inertia_a: float, inertia_b: float, length: float, diameter: float) -> Drawing:
    """Draw two rotors at the ends of a shaft."""
    d = Drawing()
    d.bar((0, 0), (65, 0), f"Ø {diameter}", width=3)
    for x, half, name, inertia in ((-5, 10, "A", inertia_a), (65, 14, "B", inertia_b)):
        d.rect((x, -half), (x + 5, half), fill="grey")
        d.label((x + 2.5, half), f"{name}: {inertia}")
    d.hdim((0, -10), (65, -14), length, y=-20)
    return d
