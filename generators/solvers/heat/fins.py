"""Fins of uniform section."""

from math import cosh, pi, sqrt, tanh
from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    Area,
    Conductivity,
    FilmCoefficient,
    Length,
    Power,
    Share,
    Temperature,
    TemperatureDifference,
)


class PinFin(NamedTuple):
    section: Area
    excess: TemperatureDifference
    fin_parameter: Annotated[float, "1/m"]
    ml: float
    heat: Power
    tip_temperature: Temperature
    efficiency: Share
    effectiveness: float


def pin_fin(
    diameter: Length,
    length: Length,
    conductivity: Conductivity,
    film: FilmCoefficient,
    base_temperature: Temperature,
    air_temperature: Temperature,
) -> PinFin:
    """Q = kAm θb tanh(mL), with m² = hP / kA, for a round pin with an adiabatic tip."""
    section = pi * diameter**2 / 4
    excess = base_temperature - air_temperature
    m = sqrt(4 * film / (conductivity * diameter))
    ml = m * length
    heat = conductivity * section * m * excess * tanh(ml)
    tip = air_temperature + excess / cosh(ml)
    return PinFin(
        section, excess, m, ml, heat, tip, tanh(ml) / ml, heat / (film * section * excess)
    )


class RodComparison(NamedTuple):
    distance_ratio: float
    conductivity: Conductivity


def compared_rods(
    known_conductivity: Conductivity, known_distance: Length, distance: Length
) -> RodComparison:
    """Compare the conductivities of two long rods from where they are equally hot.

    Infinite fins that differ only in k are equally hot at equal mx, so k varies as x².
    """
    ratio = distance / known_distance
    return RodComparison(ratio, known_conductivity * ratio**2)
