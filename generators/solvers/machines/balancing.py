"""Balancing of revolving and reciprocating masses."""

from cmath import phase, rect
from math import atan2, cos, hypot, pi, sin, sqrt, tau
from typing import NamedTuple

from generators.solvers.kinds import (
    Angle,
    AngularSpeed,
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
    Unbalance,
)


def _unbalance_vectors(
    masses: tuple[float, ...], radii: tuple[float, ...], angles: tuple[float, ...]
) -> list[complex]:
    """Return the m r of each mass as a complex number."""
    return [rect(m * r, angle) for m, r, angle in zip(masses, radii, angles, strict=True)]


def _angle_of(vector: complex) -> float:
    """Return the vector's angle, from 0 to 2π."""
    return phase(vector) % tau


class RockingShaft(NamedTuple):
    force: Force
    couple: Moment
    bearing_reaction: Force


def couple_on_bearings(
    unbalance: Unbalance, plane_spacing: Length, bearing_spacing: Length, speed: AngularSpeed
) -> RockingShaft:
    """Two opposite unbalances make a couple U ω² a, which the bearings resist with R L."""
    force = unbalance * speed**2
    couple = force * plane_spacing
    return RockingShaft(force, couple, couple / bearing_spacing)


class Removal(NamedTuple):
    distance_from_b: Length
    mass_a: Mass
    mass_b: Mass


def removal_in_two_planes(
    unbalance: Unbalance, distance_from_a: Length, plane_spacing: Length, removal_radius: Length
) -> Removal:
    """An unbalance between planes A and B is shared between them by the lever rule."""
    from_b = plane_spacing - distance_from_a
    per_length = unbalance / (removal_radius * plane_spacing)
    return Removal(from_b, per_length * from_b, per_length * distance_from_a)


class OpposingCouple(NamedTuple):
    couple: Inertia
    balance_mass: Mass


def opposing_couple(
    mass: Mass, radius: Length, spacing: Length, balance_radius: Length, balance_spacing: Length
) -> OpposingCouple:
    """Two pairs of opposite masses in one axial plane balance when their m r l are equal."""
    couple = mass * radius * spacing
    return OpposingCouple(couple, couple / (balance_radius * balance_spacing))


class SinglePlane(NamedTuple):
    unbalances: tuple[Unbalance, ...]
    sum_x: Unbalance
    sum_y: Unbalance
    resultant: Unbalance
    resultant_angle: Angle
    balance_mass: Mass
    balance_angle: Angle


def single_plane(
    masses: tuple[Mass, ...],
    radii: tuple[Length, ...],
    angles: tuple[Angle, ...],
    balance_radius: Length,
) -> SinglePlane:
    """The added m r is equal and opposite to the vector sum of the others."""
    vectors = _unbalance_vectors(masses, radii, angles)
    total = sum(vectors, 0j)
    return SinglePlane(
        unbalances=tuple(map(abs, vectors)),
        sum_x=total.real,
        sum_y=total.imag,
        resultant=abs(total),
        resultant_angle=_angle_of(total),
        balance_mass=abs(total) / balance_radius,
        balance_angle=_angle_of(-total),
    )


class RotorOffset(NamedTuple):
    unbalances: tuple[Unbalance, ...]
    sum_x: Unbalance
    sum_y: Unbalance
    resultant: Unbalance
    resultant_angle: Angle
    eccentricity: Length
    direction: Angle


def rotor_offset(
    rotor_mass: Mass, masses: tuple[Mass, ...], radii: tuple[Length, ...], angles: tuple[Angle, ...]
) -> RotorOffset:
    """A rotor's own M e is equal and opposite to the sum of the corrections that balance it."""
    vectors = _unbalance_vectors(masses, radii, angles)
    total = sum(vectors, 0j)
    return RotorOffset(
        unbalances=tuple(map(abs, vectors)),
        sum_x=total.real,
        sum_y=total.imag,
        resultant=abs(total),
        resultant_angle=_angle_of(total),
        eccentricity=abs(total) / rotor_mass,
        direction=_angle_of(-total),
    )


class TwoPlanes(NamedTuple):
    unbalances: tuple[Unbalance, ...]
    couples: tuple[Inertia, ...]
    couple_x: Inertia
    couple_y: Inertia
    couple: Inertia
    mass_d: Mass
    angle_d: Angle
    unbalance_d: Unbalance
    force_x: Unbalance
    force_y: Unbalance
    mass_c: Mass
    angle_c: Angle


def two_planes(
    masses: tuple[Mass, ...],
    radii: tuple[Length, ...],
    angles: tuple[Angle, ...],
    positions: tuple[Length, ...],
    position_c: Length,
    position_d: Length,
    balance_radius: Length,
) -> TwoPlanes:
    """Σ m r l = 0 about plane C fixes the mass in plane D, and then Σ m r = 0 that in C."""
    vectors = _unbalance_vectors(masses, radii, angles)
    arms = [position - position_c for position in positions]
    couple = sum((vector * arm for vector, arm in zip(vectors, arms, strict=True)), 0j)
    in_d = -couple / (position_d - position_c)
    force = sum(vectors, in_d)
    return TwoPlanes(
        unbalances=tuple(map(abs, vectors)),
        couples=tuple(abs(vector) * arm for vector, arm in zip(vectors, arms, strict=True)),
        couple_x=couple.real,
        couple_y=couple.imag,
        couple=abs(couple),
        mass_d=abs(in_d) / balance_radius,
        angle_d=_angle_of(in_d),
        unbalance_d=abs(in_d),
        force_x=force.real,
        force_y=force.imag,
        mass_c=abs(force) / balance_radius,
        angle_c=_angle_of(-force),
    )


class PartialBalance(NamedTuple):
    peak_force: Force
    residual_force: Force
    transverse_force: Force
    resultant_force: Force


def partial_primary_balance(
    reciprocating_mass: Mass,
    crank: Length,
    balanced_fraction: float,
    speed: AngularSpeed,
    crank_angle: Angle,
) -> PartialBalance:
    """Balancing c of m leaves (1 - c) m ω² r cos θ along the stroke, and c m ω² r sin θ across."""
    peak = reciprocating_mass * speed**2 * crank
    along = (1 - balanced_fraction) * peak * cos(crank_angle)
    across = balanced_fraction * peak * sin(crank_angle)
    return PartialBalance(peak, along, across, hypot(along, across))


class Counterweight(NamedTuple):
    crank: Length
    centrifugal_force: Force
    transverse_force: Force


def counterweight_force(
    counterweight: Mass, stroke: Length, speed: AngularSpeed, crank_angle: Angle
) -> Counterweight:
    """Nothing opposes the part B ω² r sin θ of a counterweight's force that crosses the stroke."""
    force = counterweight * speed**2 * stroke / 2
    return Counterweight(stroke / 2, force, force * abs(sin(crank_angle)))


class Locomotive(NamedTuple):
    crank: Length
    equivalent_mass: Mass
    near_arm: Length
    far_arm: Length
    balance_mass: Mass
    offset: Angle
    angle_wheel_1: Angle
    angle_wheel_2: Angle
    reciprocating_share: Mass
    hammer_blow: Force
    unbalanced_force: Force
    tractive_variation: Force
    swaying_couple: Moment


def inside_cylinder_locomotive(
    revolving_mass: Mass,
    reciprocating_mass: Mass,
    balanced_fraction: float,
    stroke: Length,
    cylinder_spacing: Length,
    wheel_spacing: Length,
    balance_radius: Length,
    speed: AngularSpeed,
) -> Locomotive:
    """Two cylinders set symmetrically between the wheels, crank 1 at 0° and crank 2 at 90°.

    Masses are those of one cylinder, at the crank radius. Secondary forces are neglected.
    """
    crank = stroke / 2
    balanced = balanced_fraction * reciprocating_mass
    equivalent = revolving_mass + balanced
    near, far = (wheel_spacing - cylinder_spacing) / 2, (wheel_spacing + cylinder_spacing) / 2
    mass = equivalent * crank * hypot(near, far) / (balance_radius * wheel_spacing)
    offset = atan2(near, far)
    share = mass * balanced / equivalent
    unbalanced = (reciprocating_mass - balanced) * speed**2 * crank
    return Locomotive(
        crank=crank,
        equivalent_mass=equivalent,
        near_arm=near,
        far_arm=far,
        balance_mass=mass,
        offset=offset,
        angle_wheel_1=pi + offset,
        angle_wheel_2=1.5 * pi - offset,
        reciprocating_share=share,
        hammer_blow=share * speed**2 * balance_radius,
        unbalanced_force=unbalanced,
        tractive_variation=sqrt(2) * unbalanced,
        swaying_couple=unbalanced * cylinder_spacing / sqrt(2),
    )
