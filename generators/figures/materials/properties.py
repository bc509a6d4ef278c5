"""Curves from mechanical tests."""

from generators.figures.kit import Drawing


def creep_and_fatigue_curves() -> Drawing:
    """Draw a typical creep curve and a typical fatigue curve."""
    d = Drawing()
    creep = d.axes((0, 10), (0, 10), "Time", "Strain", size=(46, 34))
    creep.curve([(0, 1), (0.8, 2.7), (2.2, 3.8), (4.6, 4.7), (7, 5.6), (8.6, 7), (9.5, 9)])
    creep.point(9.5, 9, "Rupture", "above left")
    for x, top in ((2.2, 3.8), (7, 5.6)):
        creep.line([(x, 0), (x, top)], style="dashed")
    for x, stage in ((1.2, "I"), (4.6, "II"), (8.3, "III")):
        d.label(creep(x, 1.2), stage, "on")
    life = d.axes((0, 10), (0, 10), "log $N$", "Stress amplitude", size=(46, 34), at=(72, 0))
    life.line([(0.5, 9), (6, 4), (10, 4)])
    life.line([(0, 4), (6, 4)], style="dashed")
    d.label(life(5, 4), "Endurance limit of a steel", "below")
    return d
