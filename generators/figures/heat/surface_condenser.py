"""A shell-and-tube condenser with two water passes."""

from generators.figures.kit import Drawing


def two_passes(saturation: float, water_in: float, water_out: float) -> Drawing:
    """Draw a shell-and-tube condenser with two water passes."""
    d = Drawing()
    d.rect((0, -13), (76, 13), style="thick")
    for x in (9, 67):
        d.line((x, -13), (x, 13))
    d.line((0, 0), (9, 0))
    for y in (-9, -4, 4, 9):
        d.rect((9, y - 0.9), (67, y + 0.9), style="thin", fill="light")
    d.arrow((-14, -6.5), (0, -6.5))
    d.arrow((0, 6.5), (-14, 6.5))
    d.label((-14, -6.5), f"Water, {water_in}", "left")
    d.label((-14, 6.5), water_out, "left")
    d.arc((68, 0), 5, -80, 80, style="thin")
    d.arrowhead((68.4, 5), 170)
    d.arrow((38, 23), (38, 13), f"Steam, {saturation}", side="right")
    d.arrow((38, -13), (38, -22), "Condensate", side="right")
    return d
