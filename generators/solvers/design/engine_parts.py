"""Parts of reciprocating engines, sized by the usual proportions."""

from math import pi, sqrt, tau
from typing import NamedTuple

from generators.solvers.kinds import (
    AngularSpeed,
    Area,
    Force,
    Frequency,
    Length,
    Moment,
    Power,
    Stress,
)
from graders.functions import round_up


class RodSection(NamedTuple):
    gas_force: Force
    crushing_term: Area
    buckling_term: Area
    min_thickness: Length
    thickness: Length
    depth: Length
    width: Length
    small_end_depth: Length
    big_end_depth: Length


def connecting_rod_section(
    peak_pressure: Stress,
    bore: Length,
    effective_length: Length,
    allowable_stress: Stress,
    rankine_constant: float,
    small_end_ratio: float,
    big_end_ratio: float,
    thickness_step: Length,
) -> RodSection:
    """A 4t by 5t I-section, A = 11 t^2 and k^2 = 3.18 t^2, whose Rankine load is the gas force."""
    force = peak_pressure * pi * bore**2 / 4
    crushing = force / (11 * allowable_stress)
    buckling = rankine_constant * effective_length**2 / 3.18
    least = sqrt((crushing + sqrt(crushing**2 + 4 * crushing * buckling)) / 2)
    thickness = round_up(least, thickness_step)
    depth = 5 * thickness
    ends = small_end_ratio * depth, big_end_ratio * depth
    return RodSection(force, crushing, buckling, least, thickness, depth, 4 * thickness, *ends)


class Cylinder(NamedTuple):
    indicated_power: Power
    cycle_rate: Frequency
    min_bore: Length
    bore: Length
    stroke: Length
    min_cylinder_length: Length
    cylinder_length: Length
    peak_pressure: Stress
    min_head_thickness: Length
    head_thickness: Length
    gas_force: Force
    min_studs: float
    studs: int
    min_stud_diameter: Length
    stud_diameter: Length
    stud_pitch: Length
    min_pitch: Length
    max_pitch: Length


def cylinder_head_and_studs(
    brake_power: Power,
    speed: AngularSpeed,
    mean_pressure: Stress,
    mechanical_efficiency: float,
    stroke_to_bore: float,
    peak_to_mean_pressure: float,
    head_constant: float,
    head_stress: Stress,
    stud_stress: Stress,
    stud_sizes: tuple[Length, ...],
    millimetre: Length = 0.001,
) -> Cylinder:
    """Design an engine's cylinder, its head and its studs.

    One four-stroke cylinder. The rules of thumb for studs are written in millimetres.
    """
    power = brake_power / mechanical_efficiency
    rate = speed / tau / 2
    min_bore = (4 * power / (pi * mean_pressure * stroke_to_bore * rate)) ** (1 / 3)
    bore = round_up(min_bore, millimetre)
    stroke = stroke_to_bore * bore
    peak = peak_to_mean_pressure * mean_pressure
    min_head = bore * sqrt(head_constant * peak / head_stress)
    force = peak * pi * bore**2 / 4
    min_studs = 0.01 * bore / millimetre + 4
    studs = round(round_up(min_studs, 2))
    min_stud = sqrt(4 * force / (pi * studs * stud_stress)) / 0.84
    stud = round_up(min_stud, stud_sizes)
    return Cylinder(
        indicated_power=power,
        cycle_rate=rate,
        min_bore=min_bore,
        bore=bore,
        stroke=stroke,
        min_cylinder_length=1.15 * stroke,
        cylinder_length=round_up(1.15 * stroke, 5 * millimetre),
        peak_pressure=peak,
        min_head_thickness=min_head,
        head_thickness=round_up(min_head, millimetre),
        gas_force=force,
        min_studs=min_studs,
        studs=studs,
        min_stud_diameter=min_stud,
        stud_diameter=stud,
        stud_pitch=pi * (bore + 3 * stud) / studs,
        min_pitch=19 * sqrt(stud * millimetre),
        max_pitch=28.5 * sqrt(stud * millimetre),
    )


class PistonPin(NamedTuple):
    gas_force: Force
    diameter_for_bearing: Length
    bending_moment: Moment
    diameter_for_bending: Length
    diameter_for_shear: Length
    diameter: Length
    shear_stress: Stress
    pin_length: Length


def piston_pin(
    bore: Length,
    peak_pressure: Stress,
    allowable_bending: Stress,
    allowable_shear: Stress,
    bearing_pressure: Stress,
    size_step: Length = 0.001,
) -> PistonPin:
    """Design a piston pin.

    A solid pin 0.9 D long in a bush 0.45 D long, with M = F D / 8, in double shear.
    """
    force = peak_pressure * pi * bore**2 / 4
    bearing = force / (bearing_pressure * 0.45 * bore)
    moment = force * bore / 8
    bending = (32 * moment / (pi * allowable_bending)) ** (1 / 3)
    shear = sqrt(2 * force / (pi * allowable_shear))
    diameter = round_up(max(bearing, bending, shear), size_step)
    stress = 2 * force / (pi * diameter**2)
    return PistonPin(force, bearing, moment, bending, shear, diameter, stress, 0.9 * bore)
