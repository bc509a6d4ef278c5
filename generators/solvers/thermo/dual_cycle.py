"""The air-standard dual (limited-pressure) cycle."""

from typing import NamedTuple

from generators.solvers.kinds import Share, SpecificEnergy, SpecificHeat
from generators.solvers.thermo.gas_cycles import Kelvin


class Dual(NamedTuple):
    t2: Kelvin
    t3: Kelvin
    peak_temperature: Kelvin
    t5: Kelvin
    heat_supplied: SpecificEnergy
    heat_rejected: SpecificEnergy
    efficiency: Share


def dual(
    start_temperature: Kelvin,
    compression_ratio: float,
    pressure_ratio: float,
    cutoff_ratio: float,
    cv: SpecificHeat,
    gamma: float,
) -> Dual:
    """Solve the air-standard dual cycle.

    Heat is added at constant volume, then at constant pressure; specific heats are constant.
    """
    t2 = start_temperature * compression_ratio ** (gamma - 1)
    t3 = t2 * pressure_ratio
    t4 = t3 * cutoff_ratio
    t5 = t4 * (cutoff_ratio / compression_ratio) ** (gamma - 1)
    supplied = cv * (t3 - t2 + gamma * (t4 - t3))
    rejected = cv * (t5 - start_temperature)
    return Dual(t2, t3, t4, t5, supplied, rejected, 1 - rejected / supplied)
