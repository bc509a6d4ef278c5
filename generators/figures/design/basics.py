"""Theories of failure."""

from generators.figures.kit import Drawing


def mohr_circle(stress_x: float, stress_y: float, shear: float) -> Drawing:
    """Draw Mohr's circle for a state of plane stress."""
    d = Drawing()
    d.mohr_circle(stress_x / 1e6, stress_y / 1e6, shear / 1e6)
    return d
