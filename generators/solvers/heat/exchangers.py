"""Heat exchangers with constant specific heats, a uniform U and no loss to the surroundings."""

from math import exp, isclose, log
from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    Area,
    FilmCoefficient,
    MassFlow,
    Power,
    SpecificHeat,
    Temperature,
    TemperatureDifference,
)

CapacityRate = Annotated[float, "W/K"]


def _log_mean(first: float, second: float) -> float:
    """Return the logarithmic mean of two temperature differences."""
    if min(first, second) <= 0:
        raise ValueError("The hot stream must be the hotter at both ends.")
    return first if isclose(first, second) else (first - second) / log(first / second)


class CounterflowMean(NamedTuple):
    duty: Power
    cold_out: Temperature
    hot_end: TemperatureDifference
    cold_end: TemperatureDifference
    lmtd: TemperatureDifference


def counterflow_mean(
    hot_flow: MassFlow,
    hot_cp: SpecificHeat,
    cold_flow: MassFlow,
    cold_cp: SpecificHeat,
    hot_in: Temperature,
    hot_out: Temperature,
    cold_in: Temperature,
) -> CounterflowMean:
    """An energy balance gives the cold outlet, and the two end differences the log mean."""
    duty = hot_flow * hot_cp * (hot_in - hot_out)
    cold_out = cold_in + duty / (cold_flow * cold_cp)
    first, second = hot_in - cold_out, hot_out - cold_in
    return CounterflowMean(duty, cold_out, first, second, _log_mean(first, second))


class Sizing(NamedTuple):
    duty: Power
    cold_out: Temperature
    hot_end: TemperatureDifference
    cold_end: TemperatureDifference
    lmtd: TemperatureDifference
    area: Area
    inlet_gap: TemperatureDifference
    outlet_gap: TemperatureDifference
    parallel_lmtd: TemperatureDifference
    parallel_area: Area


def size_both_ways(
    hot_flow: MassFlow,
    hot_cp: SpecificHeat,
    cold_flow: MassFlow,
    cold_cp: SpecificHeat,
    hot_in: Temperature,
    hot_out: Temperature,
    cold_in: Temperature,
    overall_coefficient: FilmCoefficient,
) -> Sizing:
    """Find the area A = Q / (U LMTD) that a duty needs, in counterflow and in parallel flow."""
    counter = counterflow_mean(hot_flow, hot_cp, cold_flow, cold_cp, hot_in, hot_out, cold_in)
    first, second = hot_in - cold_in, hot_out - counter.cold_out
    parallel = _log_mean(first, second)
    needed = counter.duty / overall_coefficient
    return Sizing(*counter, needed / counter.lmtd, first, second, parallel, needed / parallel)


class Rating(NamedTuple):
    hot_rate: CapacityRate
    cold_rate: CapacityRate
    least_rate: CapacityRate
    rate_ratio: float
    ntu: float
    decay: float
    effectiveness: float
    duty: Power
    hot_out: Temperature
    cold_out: Temperature


def rate_counterflow(
    hot_flow: MassFlow,
    hot_cp: SpecificHeat,
    cold_flow: MassFlow,
    cold_cp: SpecificHeat,
    hot_in: Temperature,
    cold_in: Temperature,
    overall_coefficient: FilmCoefficient,
    area: Area,
) -> Rating:
    """Find what a counterflow exchanger of known size transfers, by its effectiveness.

    ε = (1 - E) / (1 - Cr E) with E = exp(-NTU (1 - Cr)), or NTU / (1 + NTU) at Cr = 1.
    """
    hot, cold = hot_flow * hot_cp, cold_flow * cold_cp
    least, most = sorted((hot, cold))
    ratio, ntu = least / most, overall_coefficient * area / least
    decay = exp(-ntu * (1 - ratio))
    effectiveness = ntu / (1 + ntu) if isclose(ratio, 1) else (1 - decay) / (1 - ratio * decay)
    duty = effectiveness * least * (hot_in - cold_in)
    return Rating(
        hot,
        cold,
        least,
        ratio,
        ntu,
        decay,
        effectiveness,
        duty,
        hot_in - duty / hot,
        cold_in + duty / cold,
    )
