"""Thermal stress in a solid that is held in more than one direction."""

from typing import Annotated, NamedTuple

from generators.solvers.kinds import Stress, TemperatureDifference


class HeatedBlock(NamedTuple):
    wall_stress: Stress


def heated_block(
    held: int,
    modulus: Stress,
    poisson: float,
    expansion: Annotated[float, "1/K"],
    rise: TemperatureDifference,
) -> HeatedBlock:
    """Return the compressive stress that cancels the strain in each of `held` directions."""
    strain_per_stress = (1 - (held - 1) * poisson) / modulus
    return HeatedBlock(expansion * rise / strain_per_stress)
