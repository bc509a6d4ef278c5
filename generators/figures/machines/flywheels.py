"""Turning-moment diagrams, and a flywheel in a geared drive."""

from collections.abc import Sequence
from itertools import accumulate
from math import copysign, pi, sin, sqrt

from generators.figures.kit import Drawing, Point, number, scale


def _draw_loop(
    d: Drawing, start: float, end: float, level: float, height: float, label: object
) -> None:
    """Draw a labelled half sine wave of this height on the line at `level`."""
    d.polyline(
        [(start + (end - start) * at / 24, level + height * sin(pi * at / 24)) for at in range(25)],
        style="thick",
    )
    d.label(((start + end) / 2, level + height), label, "above" if height > 0 else "below")


def _draw_loops_about_mean(
    d: Drawing, areas: Sequence[float], labels: Sequence[str], width: float, rise: float = 14
) -> list[float]:
    """Draw loops in proportion to `areas` on the mean torque line; return where each ends.

    The largest loop is `rise` millimetres high.
    """
    level, roots = rise + 10, [sqrt(abs(area)) for area in areas]
    ends = list(accumulate(width * root / sum(roots) for root in roots))
    d.axes((0, 1), (0, 1), "$θ$", "$T$", size=(width, 2 * rise + 14))
    d.line((0, level), (width + 6, level), style="dashed")
    d.label((width + 6, level), "$T_{mean}$", "right")
    tall = scale(rise, *roots)
    for at, (start, end) in enumerate(zip([0, *ends], ends, strict=False)):
        _draw_loop(d, start, end, level, copysign(tall * roots[at], areas[at]), labels[at])
    return ends


def _format_with_sign(value: float) -> str:
    """Return the value as text that begins with + or −."""
    return ("+" if value > 0 else "−") + number(abs(value))


def areas_about_mean(areas: tuple[float, ...]) -> Drawing:
    """Draw a turning-moment diagram with the area of each loop about the mean."""
    d = Drawing()
    _draw_loops_about_mean(d, areas, [_format_with_sign(area * 1e6) for area in areas], 110, rise=9)
    d.text((55, -5), "Areas in mm²")
    return d


def lettered_loops(loop_areas: tuple[float, ...]) -> Drawing:
    """Draw a turning-moment diagram with a letter at the end of each loop."""
    d = Drawing()
    ends = _draw_loops_about_mean(
        d, loop_areas, [_format_with_sign(area) for area in loop_areas], 96
    )
    d.dot((0, 24), "O", "left")
    for end, area, name in zip(ends, loop_areas, "PQRSUV", strict=True):
        d.dot((end, 24), name, "above right" if area > 0 else "below right")
    return d


def four_stroke_loops(areas: tuple[float, ...]) -> Drawing:
    """Draw the turning-moment diagram of a four-stroke cycle.

    Two loops for suction, one each for compression and expansion, and two for exhaust.
    """
    d = Drawing()
    g = d.axes((0, 720), (-14, 32), "$θ$", "$T$", size=(108, 46))
    stations = (0, 90, 180, 360, 540, 630, 720)
    tall = scale(30, *(sqrt(abs(area)) for area in areas))
    for start, end, area in zip(stations, stations[1:], areas, strict=False):
        height = copysign(tall * sqrt(abs(area)), area)
        _draw_loop(d, g(start, 0).x, g(end, 0).x, g(0, 0).y, height, _format_with_sign(area * 1e4))
    d.hdim(g(0, -14), g(720, -1), "One cycle", y=-9)
    d.text(g(130, 26), "Areas in cm²\n(not to scale)")
    return d


def _draw_stroke_triangles(d: Drawing, peak: object, mean: object, shaded: bool) -> None:
    """Draw four strokes as triangles of torque; `shaded` hatches the excess energy."""
    size = (108, 49 if shaded else 25)  # Hatching needs room, and a question must stay short.
    g = d.axes((0, 720), (-9, 40), "$θ$", "$T$", size=size)
    for angle, shift in ((180, -1), (360, 3), (540, -2), (720, 1)):
        d.line(g(angle, 0), g(angle, 0) - (0, 1), style="thin")
        d.text(g(angle, 0) + Point(shift, -3), f"{angle}°", small=True)
    g.line(
        [(0, 0), (90, -3), (180, 0), (290, -9), (360, 0), (450, 40), (540, 0), (630, -3), (720, 0)]
    )
    g.line([(0, 6), (720, 6)], style="dashed")
    d.label(g(720, 6), mean, "above")
    if shaded:
        g.area([(373.5, 6), (450, 40), (526.5, 6)], "$ΔE$")
        d.label(g(450, 40), peak)
    else:
        d.leader(g(460, 22), peak, 30, 14)
    for at, name in enumerate(("Suction", "Compression", "Expansion", "Exhaust")):
        d.text(g(90 + 180 * at, -9) - (0, 3), name, small=True)


def triangular_strokes(expansion_area: float) -> Drawing:
    """Draw a four-stroke turning-moment diagram made of triangles."""
    d = Drawing()
    _draw_stroke_triangles(d, f"Whole triangle:\n{expansion_area}", "$T_{mean}$", shaded=False)
    return d


def excess_triangle(peak_torque: float, mean_torque: float) -> Drawing:
    """Draw the triangular diagram with the energy above the mean torque hatched."""
    d = Drawing()
    _draw_stroke_triangles(d, peak_torque, mean_torque, shaded=True)
    return d


def flywheel_in_drive(speed_ratio: float) -> Drawing:
    """Draw a flywheel in a geared drive."""
    d = Drawing()
    d.line((10, 0), (50, 0), style="thick")
    d.line((50, 0), (90, 0), style="thick")
    d.block((0, 0), "Motor", width=20, height=12)
    d.block((47, 0), f"Reducer\n{speed_ratio} : 1", width=20, height=16)
    d.block((95, 0), "Machine", width=22, height=14)
    d.rect((21.5, -13), (25.5, 13), style="dashed")
    d.rect((68.5, -13), (72.5, 13), fill="grey")
    d.label((23.5, 13), "New position")
    d.label((70.5, 13), "Flywheel")
    return d
