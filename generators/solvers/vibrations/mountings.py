"""Choosing the springs under a reciprocating machine, and what damping then does."""

from math import hypot, log, sqrt, tau
from typing import NamedTuple

from generators.solvers.kinds import AngularSpeed, Force, Length, Mass, Share, Stiffness


class Mounting(NamedTuple):
    shaking_force: Force
    frequency_ratio: float
    resonant_speed: AngularSpeed
    total_stiffness: Stiffness
    spring_stiffness: Stiffness
    decrement: float
    damping_ratio: float
    damping_term: float
    divisor: float
    amplitude: Length
    transmitted_force: Force
    resonant_amplitude: Length
    resonant_force: Force


def reciprocating_machine(
    mass: Mass,
    reciprocating_mass: Mass,
    stroke: Length,
    speed: AngularSpeed,
    springs: int,
    transmitted_share: Share,
    decay: Share,
) -> Mounting:
    """Choose the springs of a reciprocating machine, and find the force passed on.

    Springs chosen as if undamped, 1 / (r^2 - 1); then a damper that loses `decay` a cycle.
    """
    if not (0 < transmitted_share < 1 and 0 < decay < 1):
        raise ValueError("the share transmitted and the decay must lie between 0 and 100 %")
    unbalance, ratio = reciprocating_mass * stroke / 2, sqrt(1 + 1 / transmitted_share)
    force, natural = unbalance * speed**2, speed / ratio
    stiffness, decrement = mass * natural**2, -log(1 - decay)
    zeta = decrement / hypot(tau, decrement)
    viscous = 2 * zeta * ratio
    divisor, peak = hypot(1 - ratio**2, viscous), unbalance / (2 * zeta * mass)
    return Mounting(
        shaking_force=force,
        frequency_ratio=ratio,
        resonant_speed=natural,
        total_stiffness=stiffness,
        spring_stiffness=stiffness / springs,
        decrement=decrement,
        damping_ratio=zeta,
        damping_term=viscous,
        divisor=divisor,
        amplitude=force / (stiffness * divisor),
        transmitted_force=force * hypot(1, viscous) / divisor,
        resonant_amplitude=peak,
        resonant_force=stiffness * peak * hypot(1, 2 * zeta),
    )
