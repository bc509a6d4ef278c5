"""Steady response to a harmonic force, with one degree of freedom."""

import math
from typing import NamedTuple

from generators.solvers.kinds import AngularSpeed, Damping, Force, Length, Mass, Stiffness


class Response(NamedTuple):
    natural_frequency: AngularSpeed
    frequency_ratio: float
    elastic_term: float
    damping_term: float
    static_deflection: Length
    magnification: float
    amplitude: Length


def response_from_damping(
    mass: Mass,
    damping: Damping,
    stiffness: Stiffness,
    force: Force,
    forcing_frequency: AngularSpeed,
) -> Response:
    """Find the steady response of a damped system to a harmonic force.

    X = (F / k) / sqrt((1 - r^2)^2 + (2 zeta r)^2), in which 2 zeta r = c omega / k.
    """
    omega = math.sqrt(stiffness / mass)
    ratio = forcing_frequency / omega
    elastic, viscous = 1 - ratio**2, damping * forcing_frequency / stiffness
    if not (elastic or viscous):
        raise ValueError("an undamped system has no steady amplitude at resonance")
    static, factor = force / stiffness, 1 / math.hypot(elastic, viscous)
    return Response(omega, ratio, elastic, viscous, static, factor, static * factor)


def response_from_damping_ratio(
    mass: Mass,
    stiffness: Stiffness,
    damping_ratio: float,
    force: Force,
    forcing_frequency: AngularSpeed,
) -> Response:
    """Find the steady response to a harmonic force, with c = 2 zeta sqrt(k m)."""
    damping = 2 * damping_ratio * math.sqrt(stiffness * mass)
    return response_from_damping(mass, damping, stiffness, force, forcing_frequency)


class Damper(NamedTuple):
    natural_frequency: AngularSpeed
    critical_damping: Damping
    damping: Damping


def damping_from_amplitude(
    mass: Mass,
    stiffness: Stiffness,
    force: Force,
    forcing_frequency: AngularSpeed,
    amplitude: Length,
) -> Damper:
    """(F / X)^2 = (k - m omega^2)^2 + (c omega)^2, solved for c."""
    square = (force / amplitude) ** 2 - (stiffness - mass * forcing_frequency**2) ** 2
    if square < 0:
        raise ValueError("the amplitude is greater than it would be with no damping")
    omega = math.sqrt(stiffness / mass)
    return Damper(omega, 2 * mass * omega, math.sqrt(square) / forcing_frequency)


class Resonance(NamedTuple):
    damping_ratio: float


def damping_from_resonant_magnification(magnification: float) -> Resonance:
    """At the undamped natural frequency the magnification factor is 1 / (2 zeta)."""
    return Resonance(1 / (2 * magnification))


class Mounted(NamedTuple):
    total_stiffness: Stiffness
    natural_frequency: AngularSpeed
    resonant_speed: AngularSpeed


def resonant_speed_on_parallel_springs(mass: Mass, stiffnesses: tuple[Stiffness, ...]) -> Mounted:
    """Springs that deflect alike add their stiffnesses; the force acts once a revolution."""
    total = sum(stiffnesses)
    omega = math.sqrt(total / mass)
    return Mounted(total, omega, omega)


class Unbalanced(NamedTuple):
    force: Force
    inertia_term: Stiffness
    frequency_ratio: float
    amplitude: Length


def rotating_unbalance(
    total_mass: Mass,
    unbalanced_mass: Mass,
    eccentricity: Length,
    stiffness: Stiffness,
    speed: AngularSpeed,
) -> Unbalanced:
    """With no damping X = m e omega^2 / |k - M omega^2|, where M includes the rotor."""
    force, inertia = unbalanced_mass * eccentricity * speed**2, total_mass * speed**2
    if inertia == stiffness:
        raise ValueError("an undamped system has no steady amplitude at resonance")
    ratio = math.sqrt(inertia / stiffness)
    return Unbalanced(force, inertia, ratio, force / abs(stiffness - inertia))
