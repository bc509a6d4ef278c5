"""Walls, ducts and surfaces whose data stand in the figure."""

from generators.figures.kit import Drawing, fit, spread


def three_layer_profile(first: float, second: float, third: float, gap: float) -> Drawing:
    """Draw a profile through three layers, ranked 1 (flattest) to 3, with a jump at joint `gap`."""
    d = Drawing()
    level = 44.0
    for index, (rank, name) in enumerate(zip((first, second, third), "PQR", strict=True)):
        left, fall = 20 * index, (2, 9, 22)[round(rank) - 1]
        d.rect((left, 0), (left + 20, 48), style="thin")
        d.line((left, level), (left + 20, level - fall), style="heavy")
        d.label((left + 10, 48), name)
        level -= fall + (6 if index + 1 == gap else 0)
    d.arrow((-5, 0), (-5, 48), style="thin")
    d.label((-5, 48), "$T$")
    return d


def series_parallel_wall(
    first: float, middle: float, last: float, upper: float, lower: float
) -> Drawing:
    """Draw a wall with two materials side by side between two full layers."""
    d = Drawing()
    a, b, c, e = spread([first, middle, last], 70, 17)
    split = 36 * lower / (lower + upper)
    for name, left, right, bottom, top in (
        ("A", a, b, 0, 36),
        ("B", b, c, split, 36),
        ("C", b, c, 0, split),
        ("D", c, e, 0, 36),
    ):
        d.rect((left, bottom), (right, top), fill="light" if name == "B" else "none")
        d.text(((left + right) / 2, (bottom + top) / 2), name)
    for left, right, size in ((a, b, first), (b, c, middle), (c, e, last)):
        d.hdim((left, 0), (right, 0), size, y=-7)
    d.vdim((e, 0), (e, split), f"C: {lower}", x=e + 7)
    d.vdim((e, split), (e, 36), f"B: {upper}", x=e + 7)
    d.wavy_arrow((-14, 18), (-2, 18), "$Q$")
    return d


def generating_slab(thickness: float, left: float, right: float) -> Drawing:
    """Draw a plate with the temperatures of its faces."""
    d = Drawing()
    d.rect((0, 0), (30, 30), fill="light")
    d.text((15, 15), "Uniform\ngeneration")
    d.dot((0, 18), left, "left")
    d.dot((30, 18), right, "right")
    d.hdim((0, 0), (30, 0), thickness, y=-7)
    return d


def clad_layer() -> Drawing:
    """Draw a layer that is insulated on one face, and clad and cooled on the other."""
    d = Drawing()
    d.ground((0, 0), (0, 26), "left")
    d.block((12, 13), "A", width=24, height=26)
    d.block((31, 13), "B", width=14, height=26, fill="none")
    d.label((-3, 13), "Insulated", "left")
    d.arrow((43, 3), (43, 23), "Coolant", side="right")
    d.force((0, -5), "right", "$x$", pull=True)
    return d


def truncated_cone() -> Drawing:
    """Draw a truncated cone with its diameters and length."""
    d = Drawing()
    d.polygon([(0, -6), (48, -14), (48, 14), (0, 6)], fill="light")
    d.vdim((0, -6), (0, 6), "$D_1$", x=-7)
    d.vdim((48, -14), (48, 14), "$D_2$", x=55)
    d.hdim((0, -6), (48, -14), "$L$", y=-21)
    return d


def surface_node(inner: float, above: float, below: float, spacing: float) -> Drawing:
    """Draw a node on a convecting face, with its three neighbours on a square grid."""
    d = Drawing()
    for y in (-18, 0, 18):
        d.line((-18, y), (0, y), style="thin")
    d.line((-18, -18), (-18, 18), style="thin")
    d.line((0, -23), (0, 23), style="heavy")
    d.dot((-18, 0), inner, "left")
    d.dot((0, 18), above, "right")
    d.dot((0, -18), below, "right")
    d.dot((0, 0), "P", "right")
    d.text((-9, 9), "Solid")
    d.arrow((14, -9), (14, 9), "Fluid", side="right")
    d.hdim((-18, -18), (0, -23), spacing, y=-29)
    return d


def thermometer_well(length: float) -> Drawing:
    """Draw a thermometer well that projects from a pipe wall into a gas."""
    d = Drawing()
    d.ground((-30, 0), (-4, 0), "above")
    d.ground((4, 0), (30, 0), "above")
    d.polyline([(-4, 0), (-4, -28), (4, -28), (4, 0)], style="heavy")
    d.line((0, -26), (0, 9))
    d.dot((0, -26))
    d.label((0, 9), "Thermometer")
    d.label((-20, 3), "Pipe wall")
    d.arrow((-28, -16), (-12, -16), "Gas")
    d.vdim((4, -28), (4, 0), length, x=14)
    return d


def exchanger_terminals(hot_in: float, hot_out: float, cold_in: float, cold_out: float) -> Drawing:
    """Draw an exchanger as a closed box with its four terminal temperatures."""
    d = Drawing()
    d.block((0, 0), "Exchanger", width=32, height=16)
    d.force((-16, 0), "right", f"Hot in\n{hot_in}", length=10)
    d.force((16, 0), "right", f"Hot out\n{hot_out}", length=10, pull=True)
    d.force((0, -8), "up", f"Cold in, {cold_in}", length=9)
    d.force((0, 8), "up", f"Cold out, {cold_out}", length=9, pull=True)
    return d


def triangular_duct(base: float, height: float) -> Drawing:
    """Draw the right-angled section of a duct, with its walls numbered."""
    d = Drawing()
    corner, foot, top = fit([(0, 0), (base, 0), (0, height)], 55, 42)
    d.polygon([corner, foot, top], style="thick")
    d.right_angle(corner, foot, top)
    d.label(foot / 2, "1")
    d.label(top / 2, "2", "right")
    d.label((foot + top) / 2, "3", "above right")
    d.hdim(corner, foot, base, y=-7)
    d.vdim(corner, top, height, x=-7)
    return d


def stepped_spectrum(cut: float, short: float, beyond: float) -> Drawing:
    """Draw a spectral emissivity that falls in one step."""
    d = Drawing()
    yticks = {0: "0", short: str(short), beyond: str(beyond)}
    g = d.axes((0, 3), (0, 1), "$λ$", "$ε_λ$", xticks={1: str(cut)}, yticks=yticks, size=(56, 34))
    g.line([(0, short), (1, short), (1, beyond), (3, beyond)])
    g.line([(0, beyond), (1, beyond), (1, 0)], style="dotted")
    return d
