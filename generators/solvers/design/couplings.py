"""Shaft couplings, sized by the usual proportions."""

from math import hypot, pi, sqrt
from typing import NamedTuple

from generators.solvers.kinds import AngularSpeed, Force, Length, Moment, Power, Stress
from graders.functions import round_up


class BushedPins(NamedTuple):
    torque: Moment
    min_pins: float
    pins: int
    min_neck_diameter: Length
    neck_diameter: Length
    bush_diameter: Length
    pin_circle: Length
    pin_load: Force
    min_bush_length: Length
    bush_length: Length
    arm: Length
    direct_shear: Stress
    bending_stress: Stress
    max_shear: Stress
    principal_stress: Stress
    worst_utilisation: float


def bushed_pins(
    power: Power,
    speed: AngularSpeed,
    shaft_diameter: Length,
    allowable_shear: Stress,
    allowable_bending: Stress,
    bush_pressure: Stress,
    sleeve_thickness: Length,
    rubber_thickness: Length,
    diameter_per_pin: Length = 0.025,
    size_step: Length = 0.001,
) -> BushedPins:
    """Design the pins of a bushed-pin flexible coupling.

    Pins on a circle of 3d, each a cantilever loaded at mid-bush, past a gap of 0.1d.
    """
    torque = power / speed
    min_pins = shaft_diameter / diameter_per_pin + 3
    pins = round(round_up(min_pins, 2))
    min_neck = 0.5 * shaft_diameter / sqrt(pins)
    neck = round_up(min_neck, size_step)
    bush = 1.5 * neck + 2 * (sleeve_thickness + rubber_thickness)
    circle = 3 * shaft_diameter
    load = 2 * torque / (pins * circle)
    min_length = load / (bush_pressure * bush)
    length = round_up(min_length, size_step)
    arm = length / 2 + 0.1 * shaft_diameter
    shear = 4 * load / (pi * neck**2)
    bending = 32 * load * arm / (pi * neck**3)
    max_shear = hypot(bending / 2, shear)
    principal = bending / 2 + max_shear
    return BushedPins(
        torque=torque,
        min_pins=min_pins,
        pins=pins,
        min_neck_diameter=min_neck,
        neck_diameter=neck,
        bush_diameter=bush,
        pin_circle=circle,
        pin_load=load,
        min_bush_length=min_length,
        bush_length=length,
        arm=arm,
        direct_shear=shear,
        bending_stress=bending,
        max_shear=max_shear,
        principal_stress=principal,
        worst_utilisation=max(principal / allowable_bending, max_shear / allowable_shear),
    )


class ProtectedFlange(NamedTuple):
    design_torque: Moment
    min_shaft_diameter: Length
    shaft_diameter: Length
    hub_diameter: Length
    hub_length: Length
    flange_thickness: Length
    bolt_circle: Length
    outer_diameter: Length
    rim_thickness: Length
    hub_shear: Stress
    flange_shear: Stress
    key_shear: Stress
    key_crushing: Stress
    bolt_load: Force
    min_bolt_diameter: Length
    bolt_diameter: Length
    bolt_crushing: Stress
    utilisations: tuple[float, ...]
    worst_utilisation: float


def protected_flange(
    power: Power,
    speed: AngularSpeed,
    service_factor: float,
    steel_shear: Stress,
    steel_crushing: Stress,
    cast_iron_shear: Stress,
    shaft_step: Length,
    key_side: Length,
    bolts: int,
    bolt_sizes: tuple[Length, ...],
) -> ProtectedFlange:
    """Design a protected flange coupling.

    Cast-iron flanges on steel shafts, with a square key and fitted bolts in single shear.
    """
    torque = service_factor * power / speed
    min_shaft = (16 * torque / (pi * steel_shear)) ** (1 / 3)
    shaft = round_up(min_shaft, shaft_step)
    hub, length, flange, circle = 2 * shaft, 1.5 * shaft, 0.5 * shaft, 3 * shaft
    hub_shear = 16 * torque * hub / (pi * (hub**4 - shaft**4))
    flange_shear = 2 * torque / (pi * hub**2 * flange)
    key_shear = 2 * torque / (shaft * key_side * length)
    bolt_load = 2 * torque / (bolts * circle)
    min_bolt = sqrt(4 * bolt_load / (pi * steel_shear))
    bolt = round_up(min_bolt, bolt_sizes)
    bolt_crushing = bolt_load / (bolt * flange)
    utilisations = (
        hub_shear / cast_iron_shear,
        flange_shear / cast_iron_shear,
        key_shear / steel_shear,
        2 * key_shear / steel_crushing,
        bolt_crushing / steel_crushing,
    )
    return ProtectedFlange(
        design_torque=torque,
        min_shaft_diameter=min_shaft,
        shaft_diameter=shaft,
        hub_diameter=hub,
        hub_length=length,
        flange_thickness=flange,
        bolt_circle=circle,
        outer_diameter=4 * shaft,
        rim_thickness=round_up(shaft / 4, shaft_step),
        hub_shear=hub_shear,
        flange_shear=flange_shear,
        key_shear=key_shear,
        key_crushing=2 * key_shear,
        bolt_load=bolt_load,
        min_bolt_diameter=min_bolt,
        bolt_diameter=bolt,
        bolt_crushing=bolt_crushing,
        utilisations=utilisations,
        worst_utilisation=max(utilisations),
    )
