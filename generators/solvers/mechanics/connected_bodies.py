"""Bodies joined by cords through a heavy drum."""

from math import cos, sin, sqrt
from typing import NamedTuple

from generators.solvers.kinds import (
    GRAVITY,
    Acceleration,
    Angle,
    AngularAcceleration,
    AngularSpeed,
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
)


class Haul(NamedTuple):
    resistance: Force
    resisting_torque: Moment
    least_mass: Mass
    drum_inertia: Inertia
    coasting_inertia: Inertia
    acceleration: AngularAcceleration
    tension_a: Force
    tension_b: Force
    landing_speed: AngularSpeed
    retardation: AngularAcceleration
    coasting_tension: Force
    distance: Length


def stepped_drum(
    mass_a: Mass,
    mass_b: Mass,
    drum_mass: Mass,
    gyration: Length,
    outer_radius: Length,
    inner_radius: Length,
    slope: Angle,
    friction: float,
    bearing_torque: Moment,
    drop: Length,
    gravity: Acceleration = GRAVITY,
) -> Haul:
    """Find the motion of two bodies joined by cords to a stepped drum.

    A falls from the outer step and hauls B up a rough slope; when A lands, the drum hauls on.
    """
    resistance = mass_b * gravity * (sin(slope) + friction * cos(slope))
    resisting = resistance * inner_radius + bearing_torque
    least = resisting / (gravity * outer_radius)
    if mass_a <= least:
        raise ValueError("the hanging mass is too light to haul the block")
    drum = drum_mass * gyration**2
    coasting = drum + mass_b * inner_radius**2
    alpha = (mass_a * gravity * outer_radius - resisting) / (coasting + mass_a * outer_radius**2)
    omega, beta = sqrt(2 * alpha * drop / outer_radius), resisting / coasting
    coasting_tension = resistance - mass_b * inner_radius * beta
    if coasting_tension <= 0:
        raise ValueError("the block's cord goes slack when the hanging mass lands")
    return Haul(
        resistance=resistance,
        resisting_torque=resisting,
        least_mass=least,
        drum_inertia=drum,
        coasting_inertia=coasting,
        acceleration=alpha,
        tension_a=mass_a * (gravity - alpha * outer_radius),
        tension_b=resistance + mass_b * inner_radius * alpha,
        landing_speed=omega,
        retardation=beta,
        coasting_tension=coasting_tension,
        distance=inner_radius * (drop / outer_radius + omega**2 / (2 * beta)),
    )
