"""Upright shafts that carry a disc."""

from generators.figures.kit import Drawing


def upright_shaft(mass: float, diameter: float, span: float, near_length: float) -> Drawing:
    """Draw an upright shaft that carries a disc between its bearings."""
    d = Drawing()
    top = 46
    level = top * (1 - near_length / span)
    d.bar((0, -4), (0, top + 4), width=2)
    for y, name in ((top, "A"), (0, "B")):
        d.bearing((0, y), angle=90)
        d.label((-5, y), name, "left")
    d.rect((-13, level - 1.5), (13, level + 1.5), fill="grey")
    d.label((-13, level), mass, "left")
    d.leader((-1, level / 2), f"Ø {diameter}", 180, 8)
    d.vdim((13, level), (5, top), near_length, x=19)
    d.vdim((5, 0), (5, top), span, x=38)
    return d
