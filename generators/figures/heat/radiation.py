"""Enclosures and shields."""

from generators.figures.kit import Drawing, polar


def cylinder_in_sphere(diameter: float, length: float, sphere_diameter: float) -> Drawing:
    """Draw a cylinder enclosed in a sphere."""
    d = Drawing()
    radius = 22
    x, y = radius * diameter / sphere_diameter, radius * length / sphere_diameter
    d.circle((0, 0), radius, style="thick")
    d.rect((-x, -y), (x, y), fill="light")
    d.leader((x, 0), "Cylinder", -10, radius - x + 5)
    d.hdim((-x, -y), (x, -y), f"{diameter} dia.", y=-radius - 8)
    d.vdim((-x, -y), (-x, y), length, x=-radius - 6)
    d.leader(polar(radius, 30), f"Sphere,\n{sphere_diameter} dia.", 30)
    return d


def shielded_plates(
    hot: float, cold: float, hot_emissivity: float, cold_emissivity: float, shield_emissivity: float
) -> Drawing:
    """Draw a radiation shield between two parallel plates."""
    d = Drawing()
    d.rect((-3, 0), (0, 30), hatch=True)
    d.rect((44, 0), (47, 30), hatch=True)
    d.line((22, 0), (22, 30), style="thick")
    d.text((-6, 15), f"$T_1$ = {hot}\n$ε_1$ = {hot_emissivity}", "left")
    d.text((50, 15), f"$T_2$ = {cold}\n$ε_2$ = {cold_emissivity}", "right")
    d.label((22, 30), f"Shield, $ε_s$ = {shield_emissivity}")
    return d
