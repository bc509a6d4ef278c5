"""Beams and bent bars with their loads, and diagrams to choose from."""

from generators.figures.kit import Drawing, Point, number, polar, spread


def _draw_span(d: Drawing, end: float, roller: float) -> None:
    """Draw a beam on a pin at its left end and a roller."""
    d.bar((0, 1.2), (end, 1.2))
    d.pin_support((0, 0), "A")
    d.roller_support((roller, 0), "B")


def _draw_lengths(d: Drawing, stations: list[float], lengths: list[object]) -> None:
    """Draw a row of dimensions under a beam."""
    for left, right, length in zip(stations, stations[1:], lengths, strict=False):
        d.hdim((left, -8), (right, -8), length, y=-15)


def overhang_with_couple(bay: float, udl: float, couple: float, load: float) -> Drawing:
    """Draw an overhanging beam with a part-span load, a couple and a tip load."""
    d = Drawing()
    _draw_span(d, 92, 69)
    d.distributed((0, 2.4), (23, 2.4), udl)
    d.moment((46, 1.2), couple, clockwise=True)
    d.dot((46, 1.2))
    d.force((92, 2.4), "down", load)
    _draw_lengths(d, [0, 23, 46, 69, 92], [bay] * 4)
    return d


def shear_option(
    bay: float, udl: float, couple: float, load: float, reaction: float, variant: str
) -> Drawing:
    """Draw a shear force diagram for the overhanging beam with a couple."""
    d = Drawing()
    after = reaction - udl * bay
    start = [(0.0, reaction), (1.0, after)]
    middle = [(3, after)]
    end = [(3, load), (4, load)]
    if variant == "point-load":
        start = [(0, reaction), (0.5, reaction), (0.5, after)]
    elif variant == "couple-jump":
        middle = [(2, after), (2, after - couple / bay), (3, after - couple / bay)]
    elif variant == "sloping-tip":
        end = [(3, load), (4, 0)]
    elif variant == "negative-tip":
        end = [(3, -load), (4, -load)]
    d.signed_diagram([*start, *middle, *end], size=(44, 20))
    return d


def bracket_beam(left: float, arm: float, right: float, load: float) -> Drawing:
    """Draw a simple span loaded through a bracket."""
    d = Drawing()
    x = spread([left, arm, right], 90, least=16)
    _draw_span(d, 90, 90)
    d.polyline([(x[1], 2.4), (x[1], 11), (x[2], 11)], style="heavy")
    d.label((x[1], 0), "C", "below")
    d.force((x[2], 11), "down", load)
    _draw_lengths(d, list(x), [left, arm, right])
    return d


def moment_option(left: float, arm: float, right: float, variant: str) -> Drawing:
    """Draw a bending moment diagram for the span with a bracket."""
    d = Drawing()
    span = left + arm + right
    before = right / span * left
    points = {
        "correct": [(left, before), (left, before + arm)],
        "no-couple": [(left, left * (span - left) / span)],
        "under-load": [(left + arm, right / span * (left + arm))],
        "reversed": [(left, before + arm), (left, before)],
        "level": [(left, before), (left + arm, before)],
    }[variant]
    d.signed_diagram([(0, 0), *points, (span, 0)], size=(44, 18))
    return d


def given_shear(
    start: float, before: float, drop_to: float, finish: float, left: float, right: float
) -> Drawing:
    """Draw a shear force diagram with two slopes and one jump."""
    d = Drawing()
    x = spread([left, right], 80, least=22)
    size = 38 / (start + finish)
    tops = [(0, start * size), (x[1], before * size), (x[1], -drop_to * size), (80, -finish * size)]
    d.polygon([(0, 0), *tops, (80, 0)], fill="light")
    d.line((0, 0), (80, 0))
    d.label(tops[0], f"+{start}", "left")
    d.label(tops[1], f"+{before}", "above right")
    d.label(tops[2], f"−{drop_to}", "below left")
    d.label(tops[3], f"−{finish}", "right")
    low = -finish * size - 4
    d.hdim((0, 0), (x[1], low), left, y=low - 6)
    d.hdim((x[1], low), (80, low), right, y=low - 6)
    return d


def hinged_beam(left: float, right: float, udl: float, load: float) -> Drawing:
    """Draw a beam with a fixed end, an internal hinge and a roller."""
    d = Drawing()
    x = spread([left, right], 88, least=24)
    d.bar((0, 1.2), (88, 1.2))
    d.fixed((0, 1.2), "left")
    d.circle((x[1], 1.2), 1.8, fill="white")
    d.label((x[1], -1), "Hinge B", "below")
    d.label((1, 0), "A", "below right")
    d.roller_support((88, 0), "C")
    d.distributed((x[1], 3), (88, 3), udl)
    d.force((x[1] / 2, 2.4), "down", load)
    half = f"{number(left / 2)} m"
    _draw_lengths(d, [0, x[1] / 2, x[1], 88], [half, half, right])
    return d


def triangular_load() -> Drawing:
    """Draw a simple span under a load that rises from zero."""
    d = Drawing()
    _draw_span(d, 75, 75)
    d.distributed((0, 2.4), (75, 2.4), start=0, end=13)
    d.label((75, 15.4), "$w$")
    _draw_lengths(d, [0, 75], ["$L$"])
    return d


def equal_overhangs() -> Drawing:
    """Draw a uniformly loaded beam with equal overhangs."""
    d = Drawing()
    d.bar((0, 1.2), (84, 1.2))
    d.pin_support((15, 0))
    d.roller_support((69, 0))
    d.distributed((0, 2.4), (84, 2.4))
    _draw_lengths(d, [0, 15, 69, 84], ["$a$", "$L$ − 2$a$", "$a$"])
    return d


def loaded_overhang() -> Drawing:
    """Draw an overhanging beam with a load at its tip."""
    d = Drawing()
    _draw_span(d, 80, 56)
    d.force((80, 2.4), "down", "$P$")
    _draw_lengths(d, [0, 56, 80], ["$L$", "$a$"])
    return d


def stepped_cantilever(
    inner: float, outer: float, inner_rigidity: float, outer_rigidity: float, load: float
) -> Drawing:
    """Draw a cantilever of two flexural rigidities with a tip load."""
    d = Drawing()
    x = spread([inner, outer], 90, least=34)
    d.bar((0, 0), (x[1], 0), f"$EI$ = {inner_rigidity}", width=7, side="above")
    d.bar((x[1], 0), (90, 0), f"$EI$ = {outer_rigidity}", width=3.5, side="above")
    d.fixed((0, 0), "left", 15)
    d.force((90, 1.8), "down", load)
    _draw_lengths(d, list(x), [inner, outer])
    return d


def settled_beam() -> Drawing:
    """Draw a built-in beam whose right end has settled."""
    d = Drawing()
    d.line((0, 0), (70, 0), style="dashed")
    d.polyline([(70 * i / 30, -9 * (i / 30) ** 2 * (3 - i / 15)) for i in range(31)], style="heavy")
    d.fixed((0, 0), "left")
    d.fixed((70, -9), "right", 9)
    d.vdim((70, 0), (74, -9), "$δ$", x=80)
    d.hdim((0, -7), (70, -14), "$L$", y=-20)
    return d


def quarter_ring() -> Drawing:
    """Draw a quarter-circle cantilever with a vertical load at its top."""
    d = Drawing()
    d.arc((0, 0), 32, 0, 90, style="heavy")
    d.fixed((32, 0), "below")
    d.force((0, 32), "down", "$P$")
    d.line((0, 32), (0, 0), (26, 0), style="centre")
    d.radius((0, 0), 32, "$R$")
    return d


def cranked_bar(inner: float, outer: float, load: float) -> Drawing:
    """Draw a level bar with a right-angled bend and a vertical tip load."""
    d = Drawing()
    b = polar(46, -20)
    c = polar(34, 25, b)
    d.polyline([(0, 0), c - b, c], style="dotted")
    d.text(c / 2 + Point(0, 1), "Horizontal plane", small=True)
    d.polyline([polar(5, 160, b), polar(5, 25, polar(5, 160, b)), polar(5, 25, b)], style="thin")
    d.polyline([(0, 0), b, c], style="heavy")
    d.fixed((0, 0), "left")
    d.label_line((0, 0), b, f"AB = {inner}", "below left")
    d.label_line(b, c, f"BC = {outer}", "below right")
    for at, name, side in (((1, 1), "A", "above right"), (b, "B", "below"), (c, "C", "right")):
        d.label(at, name, side)
    d.force(c, "down", load)
    return d


def couple_diagrams(
    bay: float, udl: float, couple: float, load: float, reaction_a: float, reaction_b: float
) -> Drawing:
    """Draw the shear force and bending moment diagrams of the overhanging beam with a couple."""
    d = Drawing()
    forces = [(0, reaction_a / 1000), (3 * bay, reaction_b / 1000), (4 * bay, -load / 1000)]
    d.shear_and_moment(
        4 * bay, forces, [(2 * bay, couple / 1000)], [(0, bay, -udl / 1000, -udl / 1000)]
    )
    return d
