"""Thin cylinders under internal pressure, with the radial stress neglected."""

from math import pi
from typing import Annotated, NamedTuple

from generators.solvers.kinds import Length, Pressure, Stress, Volume


class WallStrains(NamedTuple):
    hoop_strain: float
    axial_strain: float


def wall_strains(
    hoop_stress: Stress, axial_stress: Stress, modulus: Stress, poisson: float
) -> WallStrains:
    """Find the strains in a shell's wall from its stresses, by Hooke's law in plane stress."""
    return WallStrains(
        (hoop_stress - poisson * axial_stress) / modulus,
        (axial_stress - poisson * hoop_stress) / modulus,
    )


class Cylinder(NamedTuple):
    hoop_stress: Stress
    axial_stress: Stress
    max_shear: Stress
    hoop_strain: float
    axial_strain: float
    diameter_change: Length
    length_change: Length
    volume: Volume
    volume_change: Annotated[float, "cm^3"]


def closed_cylinder(
    diameter: Length,
    thickness: Length,
    length: Length,
    pressure: Pressure,
    modulus: Stress,
    poisson: float,
) -> Cylinder:
    """Membrane stresses pd/(2t) and pd/(4t) on the inner diameter; the ends do not distort."""
    hoop = pressure * diameter / (2 * thickness)
    around, along = wall_strains(hoop, hoop / 2, modulus, poisson)
    volume = pi * diameter**2 * length / 4
    changes = around * diameter, along * length
    growth = volume * (2 * around + along)
    return Cylinder(hoop, hoop / 2, hoop / 2, around, along, *changes, volume, growth)
