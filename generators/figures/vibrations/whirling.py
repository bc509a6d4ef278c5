"""Whirling shafts."""

import math

from generators.figures.kit import Drawing


def bowed_shaft() -> Drawing:
    """Draw a whirling shaft, bowed by its eccentric disc."""
    d = Drawing()
    d.line((-8, 0), (98, 0), style="centre")
    d.curve([(x, -11 * math.sin(math.pi * x / 90)) for x in range(0, 91, 5)], style="thick")
    d.pin_support((0, 0))
    d.pin_support((90, 0))
    d.rect((42, -27), (48, 5), fill="light")
    for y, name in ((0, "O"), (-11, "S"), (-19, "G")):
        d.dot((45, y))
        d.label((48, y), name, "above right")
    d.vdim((42, 0), (42, -11), "$y$", x=35)
    d.vdim((42, -11), (42, -19), "$e$", x=35)
    d.force((45, -19), "down", "$m$($y$ + $e$)$ω^2$", length=16, pull=True)
    d.text((45, 10), "O: axis of bearings; S: centre of shaft; G: centre of mass", small=True)
    return d
