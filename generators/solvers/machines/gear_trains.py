"""Compound, reverted and epicyclic gear trains. Speeds and torques are signed; nothing is lost."""

from typing import NamedTuple

from generators.solvers.kinds import AngularSpeed, Length, Moment, Power


def _whole_teeth(teeth: float) -> int:
    """Return the number of teeth as an integer, and refuse one that is not whole."""
    if teeth < 1 or abs(teeth - round(teeth)) > 1e-6:
        raise ValueError("a gear needs a whole, positive number of teeth")
    return round(teeth)


class CompoundRow(NamedTuple):
    diameter_r: Length
    diameter_q: Length
    module_q: Length
    first_span: Length
    second_span: Length
    centre_distance: Length


def compound_row(
    teeth_p: int,
    teeth_q: int,
    teeth_r: int,
    teeth_s: int,
    module_r: Length,
    diameter_q_to_r: float,
) -> CompoundRow:
    """Meshes P-Q and R-S on three shafts in a row; each spans m (z1 + z2) / 2 with its own m."""
    diameter_r = module_r * teeth_r
    diameter_q = diameter_q_to_r * diameter_r
    module_q = diameter_q / teeth_q
    first, second = module_q * (teeth_p + teeth_q) / 2, module_r * (teeth_r + teeth_s) / 2
    return CompoundRow(diameter_r, diameter_q, module_q, first, second, first + second)


class RevertedStages(NamedTuple):
    second_ratio: float
    z2: int
    z4: int
    centre_distance: Length


def reverted_stages(
    overall_ratio: float,
    first_ratio: float,
    z1: int,
    z3: int,
    first_module: Length,
    second_module: Length,
) -> RevertedStages:
    """The stage ratios multiply, and coaxial shafts need m1 (z1 + z2) = m2 (z3 + z4)."""
    second_ratio = overall_ratio / first_ratio
    z2, z4 = _whole_teeth(first_ratio * z1), _whole_teeth(second_ratio * z3)
    distance = second_module * (z3 + z4) / 2
    if abs(first_module * (z1 + z2) / 2 - distance) > 1e-9 * distance:
        raise ValueError("the two stages do not span the same centre distance")
    return RevertedStages(second_ratio, z2, z4, distance)


class TwoSuns(NamedTuple):
    relative_speed_ratio: float
    carrier_speed: AngularSpeed


def two_suns(
    teeth_1: int,
    teeth_2: int,
    teeth_3: int,
    teeth_4: int,
    speed_1: AngularSpeed,
    speed_4: AngularSpeed,
) -> TwoSuns:
    """Find the speeds in an epicyclic train with two suns.

    Two external meshes through a compound planet: (w1 - w5) / (w4 - w5) = z2 z4 / (z1 z3).
    """
    if teeth_2 * teeth_4 == teeth_1 * teeth_3:
        raise ValueError("suns that must turn together leave the carrier's speed open")
    ratio = teeth_2 * teeth_4 / (teeth_1 * teeth_3)
    return TwoSuns(ratio, (ratio * speed_4 - speed_1) / (ratio - 1))


class FixedSun(NamedTuple):
    planet_speed: AngularSpeed
    planet_torque: Moment
    holding_torque: Moment


def fixed_sun(
    sun_teeth: int, planet_teeth: int, arm_speed: AngularSpeed, arm_torque: Moment
) -> FixedSun:
    """Solve an epicyclic train whose sun is fixed.

    wp = wa (1 + zs / zp). The external torques sum to zero, and so do their powers.
    """
    speed = arm_speed * (1 + sun_teeth / planet_teeth)
    load = -arm_torque * arm_speed / speed
    return FixedSun(speed, load, -arm_torque - load)


class Mobility(NamedTuple):
    degrees_of_freedom: int


def geared_mobility(links: int, lower_pairs: int, higher_pairs: int) -> Mobility:
    """Kutzbach's count for a plane chain, F = 3 (n - 1) - 2 j - h, with each mesh a higher pair."""
    return Mobility(3 * (links - 1) - 2 * lower_pairs - higher_pairs)


class SunAndRing(NamedTuple):
    train_value: float
    ring_speed: AngularSpeed


def sun_and_ring(
    teeth_2: int,
    teeth_3: int,
    teeth_4: int,
    teeth_5: int,
    sun_speed: AngularSpeed,
    arm_speed: AngularSpeed,
) -> SunAndRing:
    """Find the speeds in an epicyclic train with a sun and a ring.

    An external mesh, then an internal one: (w5 - wa) / (w2 - wa) = -z2 z4 / (z3 z5).
    """
    value = -teeth_2 * teeth_4 / (teeth_3 * teeth_5)
    return SunAndRing(value, arm_speed + value * (sun_speed - arm_speed))


class TwoAnnuli(NamedTuple):
    teeth_e: int
    train_value: float
    planet_speed: AngularSpeed
    output_speed: AngularSpeed
    input_torque: Moment
    output_torque: Moment
    holding_torque: Moment


def two_annuli(
    teeth_b: int, teeth_c: int, teeth_d: int, arm_speed: AngularSpeed, power: Power
) -> TwoAnnuli:
    """Planet D-E of one module runs in fixed annulus C and in B: wb = wa (1 - zc ze / (zd zb)).

    The output torque is the one delivered to the load, whose reaction on B is its negative.
    """
    if teeth_b == teeth_c:
        raise ValueError("equal annuli leave the output at rest")
    teeth_e = _whole_teeth(teeth_b - teeth_c + teeth_d)
    value = teeth_c * teeth_e / (teeth_d * teeth_b)
    planet, output = arm_speed * (1 - teeth_c / teeth_d), arm_speed * (1 - value)
    torque_in, torque_out = power / arm_speed, power / output
    return TwoAnnuli(teeth_e, value, planet, output, torque_in, torque_out, torque_out - torque_in)


class PlanetaryTeeth(NamedTuple):
    ring_teeth: int
    planet_teeth: int


def planetary_teeth(
    sun_teeth: int, ring_speed: AngularSpeed, arm_speed: AngularSpeed
) -> PlanetaryTeeth:
    """With the sun held, (wr - wa) / wa = zs / zr; with one module, zr = zs + 2 zp."""
    if ring_speed == arm_speed:
        raise ValueError("the ring must turn faster than the arm")
    ring = _whole_teeth(sun_teeth * arm_speed / (ring_speed - arm_speed))
    return PlanetaryTeeth(ring, _whole_teeth((ring - sun_teeth) / 2))
