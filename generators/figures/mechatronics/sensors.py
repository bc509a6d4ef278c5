"""Sensors and their signal circuits."""

from generators.figures.kit import Drawing


def gauged_cantilever(load: float, arm: float, gauges: int) -> Drawing:
    """Draw a cantilever with one gauge on top, or with half of its gauges on each face."""
    d = Drawing()
    d.bar((0, 0), (75, 0), width=4)
    d.fixed((0, 0), "left")
    for y in (2,) if gauges == 1 else (2, -3):
        d.rect((12, y), (18, y + 1), fill="black")
    d.leader((15, 3), "Gauge" if gauges == 1 else "Gauges", 60)
    d.force((75, 2), "down", load)
    d.hdim((15, -3), (75, -2), arm, y=-11)
    return d


def lvdt_option(variant: str) -> Drawing:
    """Draw output amplitude above phase, both against core position."""
    d = Drawing()
    top = d.sketch("$x$", "Amplitude", x=(-1, 1), size=(32, 12), at=(0, 24))
    shapes = {"hill": [0.1, 0.9, 0.1], "ramp": [0.1, 0.5, 0.9]}
    top.line(list(zip((-0.9, 0, 0.9), shapes.get(variant, [0.9, 0, 0.9]), strict=True)))
    phase = d.sketch("$x$", "Phase", x=(-1, 1), size=(32, 12))
    right = {"steady": 0.2, "quarter": 0.55}.get(variant, 0.9)
    phase.line([(-0.9, 0.2), (0, 0.2), (0, right), (0.9, right)])
    d.label(phase(-0.6, 0.2), "0°", small=True)
    d.label(phase(0.6, right), {"steady": "0°", "quarter": "90°"}.get(variant, "180°"), small=True)
    return d


def non_inverting_stage(feedback: float, lower: float) -> Drawing:
    """Draw a sensor, a non-inverting amplifier and a converter."""
    d = Drawing()
    d.block((0, 4), "Sensor", fill="white")
    d.line((8, 4), (30, 4))
    d.polygon([(30, 9), (30, -9), (46, 0)])
    d.text((33, 4), "+")
    d.text((33, -4), "−")
    d.line((46, 0), (62, 0))
    d.block((70, 0), "ADC", fill="white")
    d.line((30, -4), (22, -4), (22, -33))
    d.line((22, -15), (54, -15), (54, 0))
    d.dot((22, -15))
    d.dot((54, 0))
    d.rect((33, -16.5), (43, -13.5), fill="white")
    d.label((38, -16.5), feedback, "below")
    d.rect((20.5, -29), (23.5, -19), fill="white")
    d.label((20.5, -24), lower, "left")
    for step in range(3):
        d.line((19 + step, -33 - step), (25 - step, -33 - step))
    return d
