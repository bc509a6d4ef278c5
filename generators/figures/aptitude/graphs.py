"""Graphs, plots and maps from which a candidate reads the data."""

from itertools import accumulate
from math import pi, sin

from generators.figures.kit import Drawing, Point, arc_points, polar


def folded_modulus(a: float, b: float, sign: float, variant: str = "") -> Drawing:
    """Draw ±||x − a| − b| on a unit grid. The variant "unfolded" leaves out the outer modulus."""
    d, step = Drawing(), 4
    for x in range(-5, 6):
        d.line((x * step, -3 * step), (x * step, 3 * step), style="dotted")
    for y in range(-3, 4):
        d.line((-5 * step, y * step), (5 * step, y * step), style="dotted")
    heights = {x: abs(x - a) - b for x in range(-5, 6)}
    d.polyline(
        [
            (x * step, sign * step * (y if variant == "unfolded" else abs(y)))
            for x, y in heights.items()
            if y <= 3
        ],
        style="heavy",
    )
    d.arrow((-20, 0), (23, 0), style="thin")
    d.arrow((0, -12), (0, 15), style="thin")
    d.label((23, 0), "$x$", "right")
    d.label((0, 15), "$y$", "above")
    return d


def street_grid(wide: int, tall: int, x: int, y: int) -> Drawing:
    """Draw a grid of streets from P to Q, with the junction R at (x, y)."""
    d, step = Drawing(), 8
    for column in range(wide + 1):
        d.line((column * step, 0), (column * step, tall * step))
    for row in range(tall + 1):
        d.line((0, row * step), (wide * step, row * step))
    d.dot((0, 0), "P", "below left")
    d.dot((wide * step, tall * step), "Q", "above right")
    d.circle((x * step, y * step), 1.3, fill="black")
    d.text((x * step + 3.6, y * step + 3.6), "R")
    return d


def cumulative_plot(running: tuple[int, ...]) -> Drawing:
    """Draw the running totals of five classes of twenty marks each."""
    d = Drawing()
    marks, levels = list(range(0, 101, 20)), list(range(0, running[-1] + 11, 10))
    g = d.axes(
        (0, 106),
        (0, levels[-1] + 5),
        "Marks",
        "Candidates",
        xticks=marks,
        yticks=levels,
        size=(70, 58),
    )
    g.grid(marks[1:], levels[1:])
    points = list(zip(marks, (0, *running), strict=True))
    g.line(points)
    for point in points[1:]:
        g.point(*point)
    return d


def contour_map(names: tuple[str, ...], turn: float, top: int) -> Drawing:
    """Draw a hill with four paths. The first name ends the shortest and the third the longest."""
    d, radius, offset = Drawing(), 27, 10
    for ring in range(1, 5):
        share = ring / 4
        centre = polar(-offset * share, turn + 20)
        d.polyline(arc_points(centre, radius * share, 0, 360), style="thin")
        if ring % 2 == 0:
            place = polar(radius * share, turn + 235, centre)
            d.label(place, top - 50 * ring, turn + 235, gap=0.4, small=True)
    for at, name in enumerate(names):
        angle = turn + 20 + 90 * at + (0, 10, 0, 20)[at]
        way, centre = polar(1, angle), polar(-offset, turn + 20)
        along = way.x * centre.x + way.y * centre.y
        end = way * (along + (along**2 + radius**2 - offset**2) ** 0.5)
        d.line(Point(0, 0), end, style="dashed")
        d.dot(end, name, angle)
    d.dot((0, 0), "T", turn + 245)
    return d


def _vessel_radius(shape: str, depth: float) -> float:
    """Return the radius, at most 1, at a share `depth` of the height of a named vessel."""
    return {
        "widening": 0.3 + 0.7 * depth,
        "narrowing": 1 - 0.7 * depth,
        "waisted": 1 - 0.68 * sin(pi * depth),
        "bulging": 0.32 + 0.68 * sin(pi * depth),
        "straight": 1.0,
    }[shape]


def vessel(shape: str) -> Drawing:
    """Draw the axial section of an open vessel."""
    d = Drawing()
    wall = [(17 * _vessel_radius(shape, at / 30), 1.1 * at) for at in range(31)]
    d.polyline([*((-x, y) for x, y in reversed(wall)), *wall], style="thick")
    d.line((0, -2), (0, 35), style="centre")
    return d


def level_option(variant: str) -> Drawing:
    """Draw the depth against time for a named vessel that is filled at a steady rate."""
    d = Drawing()
    slices = (_vessel_radius(variant, (at + 0.5) / 40) ** 2 for at in range(40))
    volumes = list(accumulate(slices, initial=0.0))
    g = d.sketch("$t$", "$h$", x=(0, 1.1), y=(0, 1.1), size=(28, 24))
    g.line([(volume / volumes[-1], at / 40) for at, volume in enumerate(volumes)])
    return d


def fuel_scatter(
    fuel: tuple[int, ...], distance: tuple[int, ...], names: tuple[str, ...]
) -> Drawing:
    """Draw named points of distance against fuel on a grid."""
    d = Drawing()
    litres, lengths = list(range(9)), list(range(0, 161, 20))
    g = d.axes(
        (0, 8.8),
        (0, 178),
        "Fuel (litres)",
        "Distance (km)",
        xticks=litres,
        yticks=lengths,
        size=(70, 56),
    )
    g.grid(litres[1:], lengths[1:])
    for x, y, name in zip(fuel, distance, names, strict=True):
        d.circle(g(x, y), 1, fill="black")
        d.text(g(x, y) + Point(3, 3), name)
    return d
