"""Bars, wires, columns and elements under direct load."""

import math

from generators.figures.kit import Drawing, Point, fit, polar, spread


def stepped_bar(
    area_1: float,
    area_2: float,
    area_3: float,
    length_1: float,
    length_2: float,
    length_3: float,
    load_b: float,
    load_c: float,
    load_d: float,
) -> Drawing:
    """Draw a bar of three steps, fixed at the left, with axial loads at its shoulders."""
    d = Drawing()
    x = spread([length_1, length_2, length_3], 90, least=26)
    for i, (area, length) in enumerate(
        ((area_1, length_1), (area_2, length_2), (area_3, length_3))
    ):
        half = 10 - 3 * i
        d.rect((x[i], -half), (x[i + 1], half))
        d.label(((x[i] + x[i + 1]) / 2, half), area)
        d.hdim((x[i], -10 + 3 * max(i - 1, 0)), (x[i + 1], -half), length, y=-17)
    d.fixed((0, 0), "left", 26)
    for at, load, way in ((x[1], load_b, -1), (x[2], load_c, -1), (x[3], load_d, 1)):
        d.dot((at, 0))
        d.arrow((at, 0), (at + 16 * way, 0), load, side="above")
    return d


def tapered_bar() -> Drawing:
    """Draw a round bar that tapers from a wall to its loaded end."""
    d = Drawing()
    d.polygon([(0, -9), (60, -4), (60, 4), (0, 9)], fill="light")
    d.fixed((0, 0), "left", 26)
    d.force((60, 0), "right", "$P$", pull=True)
    d.leader((2, 8.8), "Diameter $D$", 50)
    d.leader((60, 4), "Diameter $d$", 60)
    d.hdim((0, -13), (60, -4), "$L$", y=-18)
    return d


def rod_in_tube(inner: str, outer: str, nut: bool) -> Drawing:
    """Draw a rod inside a tube between rigid end plates, with a head and nut if it is a bolt."""
    d = Drawing()
    d.bar((-9 if nut else 0, 0), (73 if nut else 60, 0), width=4)
    for side in (-1, 1):
        d.rect((0, 6 * side), (60, 8.5 * side), hatch=True)
    for x in (-3, 60):
        d.rect((x, -11), (x + 3, 11), fill="grey")
    if nut:
        d.rect((-9, -5), (-3, 5), fill="white")
        d.rect((63, -5), (68, 5), fill="white")
        d.leader((66, 5), "Nut", 50)
    d.leader((20, 8.5), outer, 70)
    d.leader((38, -2), inner, -70, 14)
    return d


def three_wires() -> Drawing:
    """Draw three wires that meet at a loaded joint."""
    d = Drawing()
    d.ground((-30, 32), (30, 32), "above")
    for x in (-24, 0, 24):
        d.line((x, 32), (0, 0), style="thick")
        d.pin((x, 32))
    d.pin((0, 0))
    d.angle((0, 0), (24, 32), (0, 32), "$θ$", radius=13)
    d.angle((0, 0), (0, 32), (-24, 32), "$θ$", radius=15)
    d.force((0, 0), "down", "$P$", pull=True)
    return d


def distorted_square(side: float, top_shift: float, right_shift: float) -> Drawing:
    """Draw a square and, exaggerated, its sheared shape."""
    d = Drawing()
    d.rect((0, 0), (36, 36), style="dashed")
    d.polygon([(0, 0), (36, 6), (44, 42), (8, 36)], style="thick")
    d.hdim((0, 36), (8, 36), top_shift, y=46)
    d.vdim((36, 0), (36, 6), right_shift, x=48)
    d.hdim((0, 0), (36, 0), side, y=-8)
    d.vdim((0, 0), (0, 36), side, x=-8)
    return d


def glued_joint(width: float, angle: float) -> Drawing:
    """Draw a bar in tension with an inclined joint."""
    d = Drawing()
    run = 9 / math.tan(angle)
    d.rect((-38, -9), (38, 9))
    d.line((-run, -9), (run, 9), style="heavy")
    d.angle((-run, -9), 0, math.degrees(angle), angle, radius=13)
    d.leader((run, 9), "Joint", 60)
    d.force((38, 0), "right", "$P$", pull=True)
    d.force((-38, 0), "left", "$P$", pull=True)
    d.dimension((-31, -9), (-31, 9), width, offset=0)
    return d


def eccentric_column() -> Drawing:
    """Draw the elevation and plan of a short column under an eccentric load."""
    d = Drawing()
    d.rect((-12, 0), (12, 28), fill="light")
    d.ground((-18, 0), (18, 0), "below")
    d.line((0, 0), (0, 40), style="centre")
    d.force((8, 28), "down", "$P$", length=15)
    d.hdim((0, 34), (8, 34), "$e$", y=36)
    d.rect((34, 8), (58, 22))
    d.line((31, 15), (61, 15), style="centre")
    d.dot((54, 15))
    d.hdim((34, 8), (58, 8), "$h$", y=1)
    d.vdim((58, 8), (58, 22), "$b$", x=66)
    d.text((46, 27), "Plan")
    return d


def bracket(reach: float, height: float) -> Drawing:
    """Draw a wall bracket with a level strut and an inclined tie."""
    d = Drawing()
    a, b, c = fit([(0, 0), (reach, 0), (0, height)], 55, 40)
    d.link(a, b)
    d.link(c, b)
    d.pin_support(a, "", "left")
    d.pin_support(c, "", "left")
    for at, name, side in ((a, "A", "above right"), (b, "B", "right"), (c, "C", "above right")):
        d.label(at, name, side)
    d.force(b, "down", "$W$", pull=True, length=9)
    d.hdim(a - (0, 5), b - (0, 15), reach, y=-19)
    d.vdim(a - (8, 0), c - (8, 0), height, x=-14)
    return d


def broken_bars() -> Drawing:
    """Draw four broken round bars, lying in a row."""
    d = Drawing()
    breaks = {
        "P": [(-5, 9), (-3, 14), (-2, 16), (2, 16), (3, 14), (5, 9)],
        "Q": [(-5, 15), (5, 15)],
        "R": [(-5, 9), (-2, 10), (0, 15), (2, 20), (5, 21)],
        "S": [(-5, 9), (5, 21)],
    }
    notes = ("Cup and cone", "Flat, smeared in circles", "Helical", "Inclined plane")
    for i, (name, edge) in enumerate(breaks.items()):
        lower = [Point(*at) for at in edge]
        upper = [at + Point(0, 3) for at in lower]
        if name == "P":
            upper = [
                Point(u, v) for u, v in ((-5, 24), (-3, 17), (-2, 19), (2, 19), (3, 17), (5, 24))
            ]
        for end, face in ((0, lower), (33, upper)):
            outline = (Point(-5, end), *face, Point(5, end))
            d.polygon([(36 * i + 0.85 * at.y, 0.85 * at.x) for at in outline], fill="light")
        d.text((36 * i + 14, -7.5), notes[i], small=True)
    return d


def hub_on_shaft() -> Drawing:
    """Draw the end view of a hub on a solid shaft."""
    d = Drawing()
    d.circle((0, 0), 18, fill="light")
    d.circle((0, 0), 9, fill="white")
    d.text((0, 0), "Shaft")
    d.leader(polar(18, 40), "Hub", 40)
    return d


def wall_stress_option(variant: str) -> Drawing:
    """Draw the hoop and radial stresses across a thick wall, with tension upwards."""
    d = Drawing()
    graph = d.sketch("$r$", "$σ$", x=(0.6, 2.3), y=(-3, 2.2), size=(32, 28))
    # Each stress is a + b / r², with the bore at r = 1 and the outside at r = 2.
    hoop, radial = {
        "internal": ((1 / 3, 4 / 3), (1 / 3, -4 / 3)),
        "external": ((-4 / 3, -4 / 3), (-4 / 3, 4 / 3)),
        "rising-hoop": ((2, -4 / 3), (1 / 3, -4 / 3)),
        "tensile-radial": ((2 / 3, 4 / 3), (-1 / 3, 4 / 3)),
        "uniform-hoop": ((1, 0), (1 / 3, -4 / 3)),
    }[variant]
    graph.plot(lambda r: hoop[0] + hoop[1] / r**2, 1, 2)
    graph.plot(lambda r: radial[0] + radial[1] / r**2, 1, 2, style="dashed")
    for radius in (1, 2):
        graph.line([(radius, -3), (radius, 2.1)], style="dotted")
    return d
