"""Free torsional vibration of two rotors joined through a pair of gears."""

from math import pi, sqrt, tau
from typing import Annotated, NamedTuple

from generators.solvers.kinds import Frequency, Inertia, Length, Stress, TorsionalStiffness


class GearedDrive(NamedTuple):
    engine_stiffness: TorsionalStiffness
    pump_stiffness: TorsionalStiffness
    referred_stiffness: TorsionalStiffness
    referred_pump: Inertia
    series_stiffness: TorsionalStiffness
    frequency: Frequency
    node_at: Length
    referred_gears: Inertia
    root_sum: Annotated[float, "s^-2"]
    root_product: Annotated[float, "s^-4"]
    lower_root: Annotated[float, "s^-2"]
    upper_root: Annotated[float, "s^-2"]
    lower_frequency: Frequency
    upper_frequency: Frequency


def geared_drive(
    engine_inertia: Inertia,
    pump_inertia: Inertia,
    wheel_inertia: Inertia,
    pinion_inertia: Inertia,
    ratio: float,
    engine_diameter: Length,
    engine_length: Length,
    pump_diameter: Length,
    pump_length: Length,
    rigidity: Stress,
) -> GearedDrive:
    """Find the torsional frequencies of an engine that is geared to a pump.

    All referred to the engine shaft by ratio^2: two rotors without the gears, three with them.

    The pump turns `ratio` times as fast as the engine. The node is measured from the engine.
    """
    first = rigidity * pi * engine_diameter**4 / (32 * engine_length)
    own = rigidity * pi * pump_diameter**4 / (32 * pump_length)
    second, pump = ratio**2 * own, ratio**2 * pump_inertia
    series = first * second / (first + second)
    square = series * (1 / engine_inertia + 1 / pump)
    node = engine_length * first / (engine_inertia * square)
    if node > engine_length:
        raise ValueError("the node does not lie in the engine shaft")
    gears = wheel_inertia + ratio**2 * pinion_inertia
    total = first / engine_inertia + second / pump + (first + second) / gears
    product = first * second * (engine_inertia + gears + pump) / (engine_inertia * gears * pump)
    upper = (total + sqrt(total**2 - 4 * product)) / 2
    return GearedDrive(
        engine_stiffness=first,
        pump_stiffness=own,
        referred_stiffness=second,
        referred_pump=pump,
        series_stiffness=series,
        frequency=sqrt(square) / tau,
        node_at=node,
        referred_gears=gears,
        root_sum=total,
        root_product=product,
        lower_root=product / upper,
        upper_root=upper,
        lower_frequency=sqrt(product / upper) / tau,
        upper_frequency=sqrt(upper) / tau,
    )
