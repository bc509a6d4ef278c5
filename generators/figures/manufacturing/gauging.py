"""Toleranced drawings, surface traces and measuring instruments."""

import math

from generators.figures.kit import Drawing, polar


def toleranced_steps(
    overall: float,
    left: float,
    right: float,
    overall_up: float,
    overall_down: float,
    left_up: float,
    left_down: float,
    right_up: float,
    right_down: float,
) -> Drawing:
    """Draw a part of three steps, with the middle length left as X."""

    def limits(size: float, up: float, down: float) -> str:
        return f"{1000 * size:g} (+{1000 * up:g}, −{1000 * down:g})"

    d = Drawing()
    for start, end, half in ((0, 38, 6), (38, 68, 11), (68, 106, 8)):
        d.rect((start, -half), (end, half), fill="light")
    d.hdim((0, -6), (38, -11), limits(left, left_up, left_down), y=-19)
    d.hdim((38, -11), (68, -11), "$X$", y=-19)
    d.hdim((68, -11), (106, -8), limits(right, right_up, right_down), y=-19)
    d.hdim((0, 6), (106, 8), limits(overall, overall_up, overall_down), y=17)
    return d


def three_wires() -> Drawing:
    """Draw a 60° thread with two wires above it and one below."""
    d = Drawing()
    depth, radius = 6 * math.sqrt(3), 6 / math.sqrt(3)
    crest = 4 + 0.75 * depth
    tooth = [(0, crest), (1.5, crest), (6, 4), (10.5, crest), (12, crest)]
    space = [(0, -4), (4.5, -crest), (7.5, -crest), (12, -4)]
    upper = [(12 * at + x, y) for at in range(4) for x, y in tooth]
    lower = [(12 * at + x, y) for at in range(4) for x, y in space]
    d.polygon([*upper, *reversed(lower)], fill="light")
    for x, side in ((18, 1), (30, 1), (24, -1)):
        d.circle((x, side * (4 + 2 * radius)), radius, fill="grey")
    d.line((-4, 0), (52, 0), style="centre")
    d.vdim((24, -4 - 3 * radius), (30, 4 + 3 * radius), "$M$", x=58)
    return d


def flat_on_gauges() -> Drawing:
    """Draw an optical flat resting on the left edges of two gauges of unequal height."""
    d = Drawing()
    d.ground((-10, 0), (66, 0))
    d.rect((0, 0), (14, 12), fill="light")
    d.rect((42, 0), (56, 16.2), fill="light")
    d.polygon([(-8, 11.2), (62, 18.2), (61.4, 24.2), (-8.6, 17.2)])
    d.leader((24, 20.4), "Optical flat", 110, 7)
    d.hdim((0, -2), (42, -2), "$L$", y=-9)
    d.hdim((42, -2), (56, -2), "$w$", y=-9)
    return d


def fringe_option(variant: str) -> Drawing:
    """Draw one pattern of fringes on a square face, to stand as an option."""
    d = Drawing()
    d.rect((-12, -12), (12, 12), style="thin")
    crowded = [5 * math.sqrt(order) for order in range(1, 6)]
    if variant in ("sphere", "cone"):
        for radius in crowded if variant == "sphere" else (2.8, 5.6, 8.4, 11.2):
            d.circle((0, 0), radius, style="thick")
    elif variant == "cylinder":
        for x in [*crowded, *(-x for x in crowded)]:
            d.line((x, -12), (x, 12), style="thick")
    else:
        kink = 2 if variant == "scratch" else 0
        for x in (-9, -4.5, 0, 4.5, 9):
            d.polyline([(x, -12), (x, -1.5), (x + kink, 0), (x, 1.5), (x, 12)], style="thick")
    return d


def comparator() -> Drawing:
    """Draw a lever that tilts a mirror, and the beam that the mirror throws on a scale."""
    d = Drawing()
    d.line((0, 0), (56, 0), style="thick")
    d.pin_support((0, 0))
    d.force((12, 0), "up", "", length=9)
    d.text((14, -6), "Plunger", "right")
    d.hdim((0, 0), (12, 0), "$a$", y=7)
    d.hdim((0, -8), (56, 0), "$b$", y=-16)
    d.line((56, 0), (56, 10), style="thick")
    d.line((54, 10), (82, 10), style="heavy")
    d.pin_support((70, 10))
    d.hdim((56, 0), (70, 2), "$c$", y=-7)
    d.text((84, 10), "Mirror", "right")
    d.arrow((56, 34), (70, 10.5), style="thin")
    d.arrow((70, 10.5), (84, 34), style="thin")
    d.text((56, 37), "Lamp")
    d.line((77, 38), (91, 30), style="thick")
    d.text((88, 37), "Scale", "right")
    return d


def square_trace(height: float, land: float, valley: float) -> Drawing:
    """Draw three periods of a rectangular surface trace."""
    d = Drawing()
    top = 30 * land / (land + valley)
    period = [(0.0, 0), (0, 16), (top, 16), (top, 0), (30, 0)]
    d.polyline([(30 * at + x, y) for at in range(3) for x, y in period], style="thick")
    d.hdim((30, 16), (30 + top, 16), land, y=22)
    d.hdim((30 + top, 0), (60, 0), valley, y=-7)
    d.vdim((0, 0), (0, 16), height, x=-7)
    return d


def position_frame(smallest: float, largest: float, stated: float) -> Drawing:
    """Draw a hole with its limits and a position tolerance at maximum material."""
    d = Drawing()
    d.rect((-14, -12), (14, 12))
    d.circle((0, 0), 6)
    d.polyline([polar(6, 45), (16, 16), (22, 16)], style="thin")
    d.arrowhead(polar(6, 45), 225)
    d.text((23, 16), f"Ø{1000 * smallest:.2f} to Ø{1000 * largest:.2f}", "right")
    for start, end in ((22, 30), (30, 51), (51, 57), (57, 63), (63, 69)):
        d.rect((start, 4), (end, 12), style="thin")
    d.circle((26, 8), 1.8, style="thin")
    d.line((23, 8), (29, 8), style="thin")
    d.line((26, 5), (26, 11), style="thin")
    d.text((37, 8), f"Ø{1000 * stated:.2f}")
    d.circle((47, 8), 3, style="thin")
    for x, letter in ((47, "M"), (54, "A"), (60, "B"), (66, "C")):
        d.text((x, 8), letter, small=letter == "M")
    return d


def tolerance_symbols(
    flatness: str = "P",
    cylindricity: str = "Q",
    concentricity: str = "R",
    perpendicularity: str = "S",
    circularity: str = "T",
    runout: str = "U",
) -> Drawing:
    """Draw each tolerance symbol in the box of its letter, P to U; "none" leaves a symbol out."""
    d = Drawing()
    for at, letter in enumerate("PQRSTU"):
        x = 17 * at
        if letter == flatness:
            d.polygon([(x - 4.5, -2.5), (x + 2, -2.5), (x + 4.5, 2.5), (x - 2, 2.5)])
        elif letter == cylindricity:
            d.circle((x, 0), 2.5)
            for side in (150, -30):
                touch = polar(2.5, side, (x, 0))
                d.line(polar(4, 60, touch), polar(4, 240, touch))
        elif letter == concentricity:
            d.circle((x, 0), 2)
            d.circle((x, 0), 3.8)
        elif letter == perpendicularity:
            d.line((x - 4, -3.5), (x + 4, -3.5))
            d.line((x, -3.5), (x, 4))
        elif letter == circularity:
            d.circle((x, 0), 3.5)
        elif letter == runout:
            d.arrow((x - 3, -4), (x + 3, 4))
        else:
            continue
        d.rect((x - 6.5, -6), (x + 6.5, 6), style="thin")
        d.text((x, -10), letter)
    return d
