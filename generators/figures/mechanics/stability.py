"""Stability of the equilibrium of rigid bodies."""

from generators.figures.kit import Drawing


def upright_rod(length: float) -> Drawing:
    """Draw an upright hinged rod held by a spring at its top."""
    d = Drawing()
    d.bar((0, 0), (0, 40))
    d.pin_support((0, 0))
    d.spring((0, 40), (28, 40), "$k$", "above")
    d.pin((0, 40))
    d.fixed((28, 40), "right")
    d.vdim((-2, 0), (-2, 40), length, x=-12)
    return d
