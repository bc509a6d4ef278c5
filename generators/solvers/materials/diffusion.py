"""Diffusion into a thick solid whose surface is held at one concentration."""

from bisect import bisect_left
from math import exp, log, pi, sqrt
from typing import Annotated, NamedTuple

from generators.solvers.kinds import Density, Diffusivity, Length, Share, Temperature

Hours = Annotated[float, "h"]

GAS_CONSTANT = 8.314


class Carburised(NamedTuple):
    diffusivity: Diffusivity
    case_erf: float
    argument: float
    time: Hours
    midway_erf: float
    midway_carbon: Share
    uptake: Annotated[float, "g/m^2"]
    deeper_time: Hours
    hotter: Temperature


def _interpolate(x: float, xs: tuple[float, ...], ys: tuple[float, ...]) -> float:
    """Return y at x by linear interpolation, and refuse an x outside the table."""
    if not xs[0] <= x <= xs[-1]:
        raise ValueError("the value lies outside the table")
    i = max(bisect_left(xs, x), 1)
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


def carburising(
    core_carbon: Share,
    surface_carbon: Share,
    case_carbon: Share,
    depth: Length,
    deeper: Length,
    temperature: Temperature,
    frequency_factor: Diffusivity,
    activation_energy: Annotated[float, "kJ/mol"],
    density: Density,
    table_z: tuple[float, ...],
    table_erf: tuple[float, ...],
    gas_constant: Annotated[float, "J/(mol·K)"] = GAS_CONSTANT,
) -> Carburised:
    """(Cs - C) / (Cs - C0) = erf(x / 2 sqrt(Dt)), read from the candidate's table linearly.

    The deeper case is reached either in a longer time, or in the same time in a hotter furnace.
    """
    activation = activation_energy / gas_constant
    diffusivity = frequency_factor * exp(-activation / temperature)
    excess = surface_carbon - core_carbon
    case_erf = (surface_carbon - case_carbon) / excess
    z = _interpolate(case_erf, table_erf, table_z)
    time = (depth / (2 * z)) ** 2 / diffusivity
    midway_erf = _interpolate(z / 2, table_z, table_erf)
    gain = (deeper / depth) ** 2
    return Carburised(
        diffusivity=diffusivity,
        case_erf=case_erf,
        argument=z,
        time=time,
        midway_erf=midway_erf,
        midway_carbon=surface_carbon - excess * midway_erf,
        uptake=2 * density * excess * sqrt(diffusivity * time / pi),
        deeper_time=gain * time,
        hotter=1 / (1 / temperature - log(gain) / activation),
    )
