"""Stress-strain curves."""

from generators.figures.kit import Drawing


def three_curves(stiff: str, strong: str, ductile: str) -> Drawing:
    """Draw a stiff and brittle, a strong and tough, and a weak and ductile material."""
    d = Drawing()
    g = d.axes((0, 1.05), (0, 1.05), "Strain", "Stress", size=(72, 46))
    g.line([(0, 0), (0.04, 0.7)])
    g.line([(0, 0), (0.11, 0.68)])
    g.curve([(0.11, 0.68), (0.17, 0.81), (0.3, 0.91), (0.48, 0.95), (0.65, 0.87)])
    g.line([(0, 0), (0.09, 0.17)])
    g.curve([(0.09, 0.17), (0.18, 0.23), (0.4, 0.28), (0.72, 0.3), (0.95, 0.26)])
    g.point(0.04, 0.7, stiff, "above")
    g.point(0.65, 0.87, strong, "right")
    g.point(0.95, 0.26, ductile, "right")
    return d


def bilinear(yield_stress: float, yield_strain: float, peak: float, peak_strain: float) -> Drawing:
    """Draw a bilinear curve with its yield point A and a later point B, not to scale."""
    d = Drawing()
    across = {0.2: str(yield_strain), 0.85: str(peak_strain)}
    up = {0.6: f"{yield_stress / 1e6:g}", 0.88: f"{peak / 1e6:g}"}
    g = d.axes((0, 1), (0, 1), "Strain", "Stress (MPa)", xticks=across, yticks=up, size=(62, 40))
    g.line([(0, 0), (0.2, 0.6), (0.85, 0.88)])
    g.point(0.2, 0.6, "A", "above", guides=True)
    g.point(0.85, 0.88, "B", "right", guides=True)
    return d


def ideal_option(variant: str) -> Drawing:
    """Draw one idealised curve, rigid or elastic and then flat or rising, as an option."""
    before, after = variant.split("-")
    d = Drawing()
    knee = (0 if before == "rigid" else 0.25, 0.55)
    d.sketch("$ε$", "$σ$").line([(0, 0), knee, (0.92, 0.55 if after == "flat" else 0.9)])
    return d


def true_and_engineering() -> Drawing:
    """Draw the true and the engineering stress of mild steel against its strain."""
    d = Drawing()
    g = d.axes((0, 1.25), (0, 1.05), "Strain", "Stress", size=(76, 46))
    g.line([(0, 0), (0.04, 0.36), (0.05, 0.32), (0.13, 0.32)])
    g.curve([(0.13, 0.32), (0.25, 0.44), (0.42, 0.52), (0.6, 0.54), (0.76, 0.51), (0.9, 0.42)])
    g.curve([(0.13, 0.32), (0.25, 0.48), (0.42, 0.61), (0.6, 0.71), (0.9, 0.92)], style="dashed")
    g.point(0.6, 0.54, "Peak load", "above right")
    g.point(0.9, 0.42, "Engineering", "right")
    g.point(0.9, 0.92, "True", "right")
    return d
