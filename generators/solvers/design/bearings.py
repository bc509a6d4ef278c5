"""Rolling and journal bearings."""

from math import pi, tau
from typing import NamedTuple

from generators.solvers.kinds import (
    AngularSpeed,
    Force,
    Length,
    Moment,
    Power,
    Pressure,
    Speed,
    Stress,
    Time,
    Viscosity,
)


class NewLife(NamedTuple):
    new_life: Time


def life_at_new_load(life: Time, load_ratio: float, life_exponent: float) -> NewLife:
    """Find a rolling bearing's life under a new load.

    A rolling bearing at an unchanged speed: L P^k is constant.
    """
    return NewLife(life / load_ratio**life_exponent)


class LifeRatio(NamedTuple):
    life_ratio: float


def ratio_of_lives(load_p: Force, load_q: Force, life_exponent: float) -> LifeRatio:
    """The life of P over that of Q, two like rolling bearings with L = (C / load)^k."""
    return LifeRatio((load_q / load_p) ** life_exponent)


class Petroff(NamedTuple):
    film: Length
    surface_speed: Speed
    shear_stress: Pressure
    torque: Moment
    power_loss: Power


def petroff(
    diameter: Length,
    length: Length,
    speed: AngularSpeed,
    viscosity: Viscosity,
    radial_clearance: Length,
) -> Petroff:
    """Find the friction of a journal bearing by Petroff's equation.

    A concentric journal in a full bush: a stress mu U / c acts on the area pi d l.
    """
    surface_speed = speed * diameter / 2
    stress = viscosity * surface_speed / radial_clearance
    torque = stress * pi * diameter * length * diameter / 2
    return Petroff(radial_clearance, surface_speed, stress, torque, torque * speed)


class Sommerfeld(NamedTuple):
    sommerfeld: float


def sommerfeld_number(
    viscosity: Viscosity, speed: AngularSpeed, pressure: Stress, radius_to_clearance: float
) -> Sommerfeld:
    """S = (r / c)^2 mu n / p, with n in revolutions per second."""
    return Sommerfeld(radius_to_clearance**2 * viscosity * speed / tau / pressure)


class LoadedJournal(NamedTuple):
    pressure: Stress
    radius_to_clearance: float
    sommerfeld: float


def loaded_journal(
    diameter: Length,
    length: Length,
    speed: AngularSpeed,
    load: Force,
    viscosity: Viscosity,
    radial_clearance: Length,
) -> LoadedJournal:
    """The Sommerfeld number, with the pressure taken as the load over the projected area."""
    pressure, ratio = load / (length * diameter), diameter / 2 / radial_clearance
    number = sommerfeld_number(viscosity, speed, pressure, ratio).sommerfeld
    return LoadedJournal(pressure, ratio, number)
