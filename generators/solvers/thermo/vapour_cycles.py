"""Steam plant, from tabulated properties."""

from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    MassFlow,
    Pressure,
    Share,
    SpecificEnergy,
    SpecificHeat,
    SpecificVolume,
)


class Rankine(NamedTuple):
    ideal_dryness: float
    ideal_enthalpy: SpecificEnergy
    turbine_work: SpecificEnergy
    pump_work: SpecificEnergy
    heat_supplied: SpecificEnergy
    efficiency: Share
    steam_rate: Annotated[float, "kg/kWh"]


def rankine(
    boiler_pressure: Pressure,
    condenser_pressure: Pressure,
    h1: SpecificEnergy,
    s1: SpecificHeat,
    vf: SpecificVolume,
    hf: SpecificEnergy,
    hfg: SpecificEnergy,
    sf: SpecificHeat,
    sfg: SpecificHeat,
    turbine_efficiency: Share,
) -> Rankine:
    """Solve the Rankine cycle.

    An isentropic pump takes saturated, incompressible water; the ideal exhaust is wet.
    """
    dryness = (s1 - sf) / sfg
    if dryness > 1:
        raise ValueError("the isentropic expansion ends in superheated steam")
    ideal = hf + dryness * hfg
    turbine = turbine_efficiency * (h1 - ideal)
    pump = vf * (boiler_pressure - condenser_pressure)
    supplied, net = h1 - hf - pump, turbine - pump
    return Rankine(dryness, ideal, turbine, pump, supplied, net / supplied, 1 / net)


class FeedHeater(NamedTuple):
    bled_share: float
    bled_flow: MassFlow


def open_feed_heater(
    feed_flow: MassFlow,
    steam_enthalpy: SpecificEnergy,
    water_enthalpy: SpecificEnergy,
    hf: SpecificEnergy,
) -> FeedHeater:
    """Adiabatic mixing to saturated liquid: y h_steam + (1 - y) h_water = hf."""
    share = (hf - water_enthalpy) / (steam_enthalpy - water_enthalpy)
    return FeedHeater(share, share * feed_flow)
