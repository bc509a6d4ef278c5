"""Air-standard cycles, with constant specific heats."""

from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    MassFlow,
    Power,
    Pressure,
    Share,
    SpecificEnergy,
    SpecificHeat,
    SpecificVolume,
    Volume,
)

Kelvin = Annotated[float, "K"]


class Otto(NamedTuple):
    compression_ratio: float
    efficiency: Share


def otto(swept: Volume, clearance: Volume, gamma: float) -> Otto:
    """Efficiency = 1 - r^(1 - gamma), where r is the whole volume over the clearance."""
    ratio = (swept + clearance) / clearance
    return Otto(ratio, 1 - ratio ** (1 - gamma))


class Diesel(NamedTuple):
    cutoff_ratio: float
    compressed_temperature: Kelvin
    peak_temperature: Kelvin
    expanded_temperature: Kelvin
    heat_supplied: SpecificEnergy
    heat_rejected: SpecificEnergy
    efficiency: Share
    swept: SpecificVolume
    mean_pressure: Pressure


def diesel(
    start_pressure: Pressure,
    start_temperature: Kelvin,
    compression_ratio: float,
    cutoff: Share,
    cp: SpecificHeat,
    gamma: float,
    gas_constant: SpecificHeat,
) -> Diesel:
    """Solve the air-standard Diesel cycle.

    Heat is added at constant pressure over the share `cutoff` of the stroke.
    """
    ratio = 1 + cutoff * (compression_ratio - 1)
    t2 = start_temperature * compression_ratio ** (gamma - 1)
    t3 = t2 * ratio
    t4 = t3 * (ratio / compression_ratio) ** (gamma - 1)
    supplied, rejected = cp * (t3 - t2), cp / gamma * (t4 - start_temperature)
    swept = gas_constant * start_temperature / start_pressure * (1 - 1 / compression_ratio)
    work = supplied - rejected
    return Diesel(ratio, t2, t3, t4, supplied, rejected, work / supplied, swept, work / swept)


class Brayton(NamedTuple):
    temperature_ratio: float
    compressor_work: SpecificEnergy
    turbine_work: SpecificEnergy
    delivery_temperature: Kelvin
    heat_supplied: SpecificEnergy
    efficiency: Share
    mass_flow: MassFlow


def brayton(
    inlet_temperature: Kelvin,
    peak_temperature: Kelvin,
    pressure_ratio: float,
    compressor_efficiency: Share,
    turbine_efficiency: Share,
    power: Power,
    cp: SpecificHeat,
    gamma: float,
) -> Brayton:
    """A simple gas turbine with isentropic efficiencies, no pressure loss and no mass of fuel."""
    ratio = pressure_ratio ** ((gamma - 1) / gamma)
    compressor = cp * inlet_temperature * (ratio - 1) / compressor_efficiency
    turbine = turbine_efficiency * cp * peak_temperature * (1 - 1 / ratio)
    delivery = inlet_temperature + compressor / cp
    supplied, net = cp * (peak_temperature - delivery), turbine - compressor
    return Brayton(ratio, compressor, turbine, delivery, supplied, net / supplied, power / net)
