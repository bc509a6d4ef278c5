"""Rotors joined through gears."""

from generators.figures.kit import Drawing


def geared_drive(
    engine_diameter: float, engine_length: float, pump_diameter: float, pump_length: float
) -> Drawing:
    """Draw an engine that drives a pump through two shafts and a pair of gears."""
    d = Drawing()
    d.bar((0, 0), (55, 0), f"Ø {engine_diameter}", width=3)
    d.bar((55, -16), (90, -16), f"Ø {pump_diameter}", width=2.2)
    d.rect((-5, -14), (0, 14), fill="grey")
    d.label((-2.5, 14), "Flywheel")
    d.gear_edge((55, 0), 11.5, "Wheel")
    d.gear_edge((55, -16), 4.5)
    d.label((53.5, -16), "Pinion", "left")
    d.rect((90, -24), (94, -8), fill="grey")
    d.label((92, -8), "Impeller")
    d.hdim((0, -14), (55, -20.5), engine_length, y=-30)
    d.hdim((55, -20.5), (90, -24), pump_length, y=-30)
    return d
