"""Turning-moment diagrams and flywheels."""

from itertools import accumulate
from math import hypot, pi, sqrt
from typing import Annotated, NamedTuple

from generators.solvers.kinds import (
    Angle,
    AngularSpeed,
    Area,
    Density,
    Energy,
    Frequency,
    Inertia,
    Length,
    Mass,
    Moment,
    Power,
    Speed,
    Stress,
    Time,
)

EnergyPerArea = Annotated[float, "J/mm^2"]


def _running_sums(areas: tuple[float, ...]) -> tuple[float, ...]:
    """Return the running sums of the areas.

    A level at which the areas cancel must print as 0, not as the noise of floats.
    """
    noise = 1e-9 * max(map(abs, areas))
    return tuple(level if abs(level) > noise else 0.0 for level in accumulate(areas))


class PressCycle(NamedTuple):
    energy_coefficient: float


def press_energy_coefficient(time_fraction: float, energy_fraction: float) -> PressCycle:
    """The flywheel gives what the working period uses, less what a steady motor supplies in it."""
    return PressCycle(abs(energy_fraction - time_fraction))


class Rescaled(NamedTuple):
    energy_ratio: float
    new_fluctuation: float


def rescaled_fluctuation(
    speed_fluctuation: float,
    inertia_ratio: float = 1.0,
    radius_ratio: float = 1.0,
    speed_ratio: float = 1.0,
) -> Rescaled:
    """Cs = ΔE / (I ω²) with ΔE unchanged. The radius is changed at constant mass."""
    ratio = inertia_ratio * radius_ratio**2 * speed_ratio**2
    return Rescaled(ratio, speed_fluctuation / ratio)


class FourStroke(NamedTuple):
    work_per_cycle: Energy
    expansion_work: Energy
    mean_torque: Moment
    peak_torque: Moment
    mean_speed: AngularSpeed
    power: Power
    energy_fluctuation: Energy
    speed_fluctuation: float
    inertia: Inertia


def triangular_power_stroke(
    expansion_area: Area,
    net_area: Area,
    energy_scale: EnergyPerArea,
    max_speed: AngularSpeed,
    min_speed: AngularSpeed,
) -> FourStroke:
    """ΔE is the part of a triangle of base π that stands above the mean torque of a 4π cycle."""
    work, expansion = net_area * energy_scale, expansion_area * energy_scale
    mean, peak = work / (4 * pi), 2 * expansion / pi
    swing = expansion * (1 - mean / peak) ** 2
    speed = (max_speed + min_speed) / 2
    coefficient = (max_speed - min_speed) / speed
    inertia = swing / (speed**2 * coefficient)
    return FourStroke(work, expansion, mean, peak, speed, mean * speed, swing, coefficient, inertia)


class MeanTorque(NamedTuple):
    net_area: Area
    work_per_cycle: Energy
    mean_torque: Moment


def mean_torque_from_areas(
    areas: tuple[Area, ...], energy_scale: EnergyPerArea, cycle_angle: Angle
) -> MeanTorque:
    """The signed areas about the zero-torque line add to the work of one cycle."""
    work = sum(areas) * energy_scale
    return MeanTorque(sum(areas), work, work / cycle_angle)


class HarmonicTorque(NamedTuple):
    mean_torque: Moment
    power: Power
    amplitude: Moment
    energy_fluctuation: Energy


def second_harmonic_torque(
    constant_torque: Moment, sine_amplitude: Moment, cosine_amplitude: Moment, speed: AngularSpeed
) -> HarmonicTorque:
    """T = T0 + a sin 2θ + b cos 2θ against a steady load. One loop has the area √(a² + b²)."""
    amplitude = hypot(sine_amplitude, cosine_amplitude)
    return HarmonicTorque(constant_torque, constant_torque * speed, amplitude, amplitude)


class TimedPunch(NamedTuple):
    cycle_time: Time
    mean_power: Power
    energy_fluctuation: Energy
    speed_fluctuation: float
    mass: Mass


def punch_with_known_time(
    energy_per_hole: Energy,
    hole_rate: Frequency,
    punching_time: Time,
    radius_of_gyration: Length,
    mean_speed: AngularSpeed,
    speed_range: AngularSpeed,
) -> TimedPunch:
    """The flywheel gives what a steady motor does not supply during the cut: ΔE = m k² ω² Cs."""
    power = energy_per_hole * hole_rate
    swing = energy_per_hole - power * punching_time
    coefficient = speed_range / mean_speed
    mass = swing / (radius_of_gyration**2 * mean_speed**2 * coefficient)
    return TimedPunch(1 / hole_rate, power, swing, coefficient, mass)


class PunchPress(NamedTuple):
    sheared_area: Area
    energy_per_hole: Energy
    motor_power: Power
    punching_time: Time
    energy_fluctuation: Energy
    mass: Mass


def punch_press(
    hole_diameter: Length,
    thickness: Length,
    energy_per_area: EnergyPerArea,
    stroke: Length,
    cycle_time: Time,
    rim_speed: Speed,
    speed_fluctuation: float,
) -> PunchPress:
    """A punch at uniform speed cuts for t / 2s of the cycle, and a rim gives ΔE = m v² Cs."""
    area = pi * hole_diameter * thickness
    energy = area * energy_per_area
    share = thickness / (2 * stroke)
    swing = energy * (1 - share)
    mass = swing / (rim_speed**2 * speed_fluctuation)
    return PunchPress(area, energy, energy / cycle_time, share * cycle_time, swing, mass)


class Rim(NamedTuple):
    energy_scale: EnergyPerArea
    levels: tuple[Area, ...]
    highest: Area
    lowest: Area
    energy_fluctuation: Energy
    rim_speed: Speed
    rim_mass: Mass
    section: Area
    thickness: Length
    width: Length
    hoop_stress: Stress


def rim_from_areas(
    areas: tuple[Area, ...],
    torque_scale: Annotated[float, "N·m/mm"],
    angle_scale: Annotated[float, "degree/mm"],
    speed: AngularSpeed,
    speed_fluctuation: float,
    mean_diameter: Length,
    density: Density,
    width_to_thickness: float,
) -> Rim:
    """ΔE spans the running sums of the areas, and a thin rim alone supplies it: ΔE = m v² Cs."""
    energy_scale = torque_scale * angle_scale
    levels = _running_sums(areas)
    highest, lowest = max(0.0, *levels), min(0.0, *levels)
    swing = (highest - lowest) * energy_scale
    rim_speed = speed * mean_diameter / 2
    mass = swing / (rim_speed**2 * speed_fluctuation)
    section = mass / (pi * mean_diameter * density)
    thickness = sqrt(section / width_to_thickness)
    return Rim(
        energy_scale=energy_scale,
        levels=levels,
        highest=highest,
        lowest=lowest,
        energy_fluctuation=swing,
        rim_speed=rim_speed,
        rim_mass=mass,
        section=section,
        thickness=thickness,
        width=width_to_thickness * thickness,
        hoop_stress=density * rim_speed**2,
    )


class RimAndDisc(NamedTuple):
    disc_fraction: float
    disc_factor: float
    inertia_factor: float


def rim_and_disc(rim_mass_fraction: float, disc_radius_ratio: float) -> RimAndDisc:
    """I / (m R²) for a thin rim of radius R and a uniform disc that has the rest of the mass."""
    rest = 1 - rim_mass_fraction
    disc = rest * disc_radius_ratio**2 / 2
    return RimAndDisc(rest, disc, rim_mass_fraction + disc)


class EnergyLevels(NamedTuple):
    energy_levels: tuple[float, ...]
    points_fastest_first: tuple[int, ...]
    points_by_own_loop: tuple[int, ...]
    highest: float
    lowest: float
    energy_fluctuation: float


def _points_highest_first(values: tuple[float, ...]) -> tuple[int, ...]:
    """Return the numbers of the points, from 1, in falling order of their values."""
    return tuple(sorted(range(1, len(values) + 1), key=lambda point: -values[point - 1]))


def energy_levels(loop_areas: tuple[float, ...], points_compared: int) -> EnergyLevels:
    """Point k ends loop k. The speed rises and falls with the running sum of the areas."""
    levels = _running_sums(loop_areas)
    highest, lowest = max(0.0, *levels), min(0.0, *levels)
    return EnergyLevels(
        energy_levels=levels,
        points_fastest_first=_points_highest_first(levels[:points_compared]),
        points_by_own_loop=_points_highest_first(loop_areas[:points_compared]),
        highest=highest,
        lowest=lowest,
        energy_fluctuation=highest - lowest,
    )
