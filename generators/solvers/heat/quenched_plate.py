"""Transient conduction in a large plate cooled on both faces, by the first term of the series."""

from math import cos, log, pi, sin, tan
from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    Conductivity,
    Density,
    Diffusivity,
    FilmCoefficient,
    Length,
    SpecificHeat,
    Temperature,
    Time,
)

HeatPerArea = Annotated[float, "MJ/m^2"]


def _first_root(biot: float) -> float:
    """The root of ζ tan ζ = Bi below π / 2, by bisection."""
    low, high = 0.0, pi / 2
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if middle * tan(middle) < biot else (low, middle)
    return low


class Quench(NamedTuple):
    half: Length
    biot: float
    root: float
    amplitude: float
    centre_ratio: float
    fourier: float
    diffusivity: Diffusivity
    time: Time
    surface: Temperature
    flux: Annotated[float, "kW/m^2"]
    mean_ratio: float
    stored_heat: HeatPerArea
    heat_removed: HeatPerArea
    lumped_time: Time


def one_term(
    thickness: Length,
    conductivity: Conductivity,
    density: Density,
    specific_heat: SpecificHeat,
    coefficient: FilmCoefficient,
    initial: Temperature,
    bath: Temperature,
    centre: Temperature,
) -> Quench:
    """Find a quenched plate's temperatures from the one-term solution.

    θ / θi = C exp(-ζ² Fo) cos(ζ x / L), at the moment when the mid-plane reaches `centre`.
    """
    if not bath < centre < initial:
        raise ValueError("the mid-plane never cools to that temperature")
    half = thickness / 2
    biot = coefficient * half / conductivity
    root = _first_root(biot)
    amplitude = 4 * sin(root) / (2 * root + sin(2 * root))
    ratio = (centre - bath) / (initial - bath)
    fourier = log(amplitude / ratio) / root**2
    if fourier < 0.2:
        raise ValueError("one term is not enough below a Fourier number of 0.2")
    capacity = density * specific_heat
    excess, mean_ratio = (centre - bath) * cos(root), ratio * sin(root) / root
    stored = capacity * thickness * (initial - bath)
    return Quench(
        half,
        biot,
        root,
        amplitude,
        ratio,
        fourier,
        conductivity / capacity,
        fourier * half**2 * capacity / conductivity,
        bath + excess,
        coefficient * excess,
        mean_ratio,
        stored,
        stored * (1 - mean_ratio),
        -capacity * half / coefficient * log(ratio),
    )
