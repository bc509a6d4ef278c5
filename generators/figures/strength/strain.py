"""Strain gauges."""

from generators.figures.kit import Drawing, polar


def delta_rosette() -> Drawing:
    """Draw three strain gauges at 0°, 60° and 120°."""
    d = Drawing()
    d.arrow((0, 0), (42, 0), style="thin")
    d.label((42, 0), "$x$", "right")
    d.arrow((0, 0), (0, 36), style="thin")
    d.label((0, 36), "$y$")
    for name, angle in (("a", 0), ("b", 60), ("c", 120)):
        d.line((0, 0), polar(20, angle), style="thin")
        d.bar(polar(20, angle), polar(32, angle), width=3.5, fill="grey")
        d.label(polar(30, angle + 4), name, "above" if angle == 0 else angle + 70)
    d.angle((0, 0), 0, 60, "60°", radius=6)
    d.arc((0, 0), 17, 0, 120, style="thin")
    d.label(polar(17, 28), "120°", 28)
    return d
