"""Loaded beams, and their shear force and bending moment diagrams."""

from generators.figures.kit import Drawing, number, polar, spread

KILO = 1000


def span_with_end_couples(
    span: float,
    udl: float,
    udl_length: float,
    point_load: float,
    point_load_position: float,
    hogging_moment_a: float,
    hogging_moment_b: float,
) -> Drawing:
    """Draw a simple span with a uniform load, a point load and end couples."""
    d = Drawing()
    a, c, e, b = spread(
        [udl_length, point_load_position - udl_length, span - point_load_position], 95
    )
    d.bar((a, 1.2), (b, 1.2))
    d.pin_support((a, 0), "A")
    d.roller_support((b, 0), "B")
    d.distributed((a, 2.4), (c, 2.4), udl)
    d.force((e, 2.4), "down", point_load)
    d.label((c, 0), "C", "below left")
    d.label((e, 0), "D", "below left")
    # A hogging couple turns the left end anticlockwise and the right end clockwise.
    d.arc((a, 1.2), 9, 115, 215)
    d.arrowhead(polar(9, 220, (a, 1.2)), 302)
    d.label((a - 9, 3), hogging_moment_a, "left")
    d.arc((b, 1.2), 9, 65, -35)
    d.arrowhead(polar(9, -40, (b, 1.2)), 238)
    d.label((b + 9, 3), hogging_moment_b, "right")
    rows = ((c, -1, udl_length), (e, -1, point_load_position), (b, -8, span))
    for row, (x, y, length) in enumerate(rows):
        d.hdim((a, -8), (x, y), length, y=-15 - 7 * row)
    return d


def end_couple_diagrams(
    span: float,
    udl: float,
    udl_length: float,
    point_load: float,
    point_load_position: float,
    hogging_moment_a: float,
    hogging_moment_b: float,
    reaction_a: float,
    reaction_b: float,
) -> Drawing:
    """Draw the shear force and bending moment diagrams of the span with end couples."""
    d = Drawing()
    forces = ((0, reaction_a), (point_load_position, -point_load), (span, reaction_b))
    d.shear_and_moment(
        span,
        [(x, force / KILO) for x, force in forces],
        [(0, -hogging_moment_a / KILO), (span, hogging_moment_b / KILO)],
        [(0, udl_length, -udl / KILO, -udl / KILO)],
    )
    return d


def overhanging_beam(span: float, overhang: float, udl: float, tip_load: float) -> Drawing:
    """Draw an overhanging beam with a uniform load and a load at its tip."""
    d = Drawing()
    a, b, c = spread([span, overhang], 90, least=18)
    d.bar((a, 1.2), (c, 1.2))
    d.pin_support((a, 0), "A")
    d.roller_support((b, 0), "B")
    d.label((c, 1.2), "C", "right")
    d.distributed((a, 2.4), (b, 2.4), udl)
    d.force((c, 2.4), "down", tip_load)
    d.hdim((a, -8), (b, -8), span, y=-15)
    d.hdim((b, -8), (c, 0), overhang, y=-15)
    return d


def overhang_diagrams(
    span: float, overhang: float, udl: float, tip_load: float, reaction_a: float, reaction_b: float
) -> Drawing:
    """Draw the shear force and bending moment diagrams of the overhanging beam."""
    d = Drawing()
    width = 90
    forces = ((0, reaction_a), (span, reaction_b), (span + overhang, -tip_load))
    d.shear_and_moment(
        span + overhang,
        [(x, force / KILO) for x, force in forces],
        [],
        [(0, span, -udl / KILO, -udl / KILO)],
        width=width,
    )
    a, b, c, peak, contraflexure = (
        x / (span + overhang) * width
        for x in (0, span, span + overhang, reaction_a / udl, 2 * reaction_a / udl)
    )
    for x, name in ((a, "A"), (b, "B"), (c, "C")):
        d.text((x, 3), name)
    sagging, hogging = reaction_a**2 / (2 * udl), tip_load * overhang
    # The moment diagram starts 36 mm down and is 20 mm high.
    axis = -36 - 20 * sagging / (sagging + hogging)
    d.hdim((a, axis), (peak, axis), f"{number(reaction_a / udl)} m", y=-65)
    d.hdim((a, axis), (contraflexure, axis), f"{number(2 * reaction_a / udl)} m", y=-72)
    return d
