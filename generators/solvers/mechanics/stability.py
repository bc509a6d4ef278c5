"""Stability of the equilibrium of rigid bodies."""

from typing import NamedTuple

from generators.solvers.kinds import Force, Length, Stiffness


class UprightRod(NamedTuple):
    min_stiffness: Stiffness


def upright_rod(weight: Force, length: Length) -> UprightRod:
    """Find when a spring just keeps a hinged rod upright.

    k L^2 = W L / 2, for small tilts of a uniform rod with one spring at its top.
    """
    return UprightRod(weight / (2 * length))
