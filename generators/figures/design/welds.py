"""Welded joints."""

from generators.figures.kit import Drawing


def transverse_fillet(leg: float, length: float) -> Drawing:
    """Draw a transverse fillet weld with its leg and length."""
    d = Drawing()
    d.rect((22, -6), (72, 0), fill="light")
    d.rect((0, 0), (42, 6), fill="light")
    d.polygon([(42, 0), (48, 0), (42, 6)], fill="black")
    d.force((0, 3), "left", "$P$", pull=True)
    d.force((72, -3), "right", "$P$", pull=True)
    d.leader((45, 3), f"Fillet, leg {leg}", 45)
    d.rect((22, -40), (72, -14), fill="light")
    d.rect((0, -36), (42, -18), fill="light")
    d.rect((42, -36), (48, -18), fill="black")
    d.force((0, -27), "left", "$P$", pull=True)
    d.force((72, -27), "right", "$P$", pull=True)
    d.vdim((48, -36), (48, -18), length, x=54)
    return d
