"""Plots without numbers, by default small enough to be a question's options. Methods of Drawing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import dist, hypot, pi, sin, sqrt

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.diagrams import Load, sample_beam
from generators.figures.kit.geometry import XY, Point, along, direction, frame, polar
from generators.figures.kit.graphs import Graph, Ticks, axes


def sketch(
    d: Canvas,
    xlabel: object = "",
    ylabel: object = "",
    *,
    x: XY = (0, 1),
    y: XY = (0, 1),
    xticks: Ticks = (),
    yticks: Ticks = (),
    size: XY = (26, 20),
    at: XY = (0, 0),
) -> Graph:
    """Draw option-sized axes. The x label goes below its arrow, to keep the figure narrow."""
    g = axes(d, x, y, "", ylabel, xticks=xticks, yticks=yticks, size=size, at=at)
    d.label(g(x[1], g.origin.y) + Point(4, 0), xlabel, "below")
    return g


def signed_diagram(
    d: Canvas, points: Sequence[XY], *, size: XY = (36, 18), at: XY = (0, 0), upright: bool = False
) -> None:
    """Draw (position, value) points as a hatched diagram on a base line, scaled to fill `size`.

    The base line starts at `at`. It runs to the right with positive values above it, or if
    `upright` it runs upwards with positive values to its right.
    """
    first, last = points[0][0], points[-1][0]
    spread = max(0, *(v for _, v in points)) - min(0, *(v for _, v in points)) or 1
    length, depth = size[::-1] if upright else size
    outline = []
    for position, value in [(first, 0), *points, (last, 0)]:
        run, rise = (position - first) / (last - first) * length, value / spread * depth
        outline.append((Point(rise, run) if upright else Point(run, rise)) + at)
    d.hatch(outline, angle=0 if upright else 90, pitch=1.5)
    d.polyline(outline, style="thick")
    d.line(outline[0], outline[-1])


def beam_curves(
    length: float, forces: Sequence[XY] = (), couples: Sequence[XY] = (), loads: Sequence[Load] = ()
) -> tuple[list[XY], list[XY]]:
    """Return the (x, shear force) points and the (x, sagging moment) points of a beam.

    The loads are given as for `shear_and_moment`, reactions included.
    """
    rows, _, _ = sample_beam(length, forces, couples, loads)
    return [(x, shear) for x, shear, _ in rows], [(x, moment) for x, _, moment in rows]


def profile(
    d: Canvas,
    a: XY,
    b: XY,
    function: Callable[[float], float],
    *,
    length: float = 18,
    arrows: int = 7,
    inwards: bool = False,
) -> None:
    """Draw a velocity or pressure profile on the base line ab, positive on the right of a→b.

    `function` takes the share of the way from a to b, and a value of 1 is `length` millimetres.
    Arrows point away from the base line, or at it if `inwards`.
    """

    def tip(share: float) -> Point:
        return polar(function(share) * length, direction(a, b) - 90, along(a, b, share))

    d.line(a, b, style="thin")
    d.polyline([a, *(tip(step / 60) for step in range(61)), b], style="thin")
    d.polyline([tip(step / 60) for step in range(61)], style="thick")
    for share in (step / (arrows + 1) for step in range(1, arrows + 1)):
        ends = along(a, b, share), tip(share)
        if dist(*ends) > 1.5:
            d.arrow(*(ends[::-1] if inwards else ends), style="thin")


def mohr_sketch(
    d: Canvas, centre: float, radius: float, *, reach: float, size: float = 32, at: XY = (0, 0)
) -> Graph:
    """Draw a bare Mohr's circle on axes from −`reach` to `reach`; a radius of 0 is a dot.

    Give all of a question's options the same `reach`, so that they share one scale.
    """
    height = max(0.6 * reach, radius)
    box = size, size * height / reach
    g = sketch(d, "$σ$", "$τ$", x=(-reach, reach), y=(-height, height), size=box, at=at)
    if radius:
        d.circle(g(centre, 0), radius / reach * size / 2, style="thick")
    d.dot(g(centre, 0))
    return g


def stress_element(
    d: Canvas,
    sx: float,
    sy: float,
    txy: float,
    labels: Sequence[object] = ("", "", ""),
    *,
    size: float = 18,
    angle: float = 0,
    at: XY = (0, 0),
) -> None:
    """Draw a square element centred on `at`, with arrows for the stresses that are not zero.

    Tension is positive, and so is shear that acts upwards on the right face. `labels` are for
    sx, sy and txy.
    """
    half = size / 2
    corners = [(half, half), (-half, half), (-half, -half), (half, -half)]
    d.polygon(frame(at, angle, corners), fill="light")
    for face in range(4):
        outwards = angle + 90 * face
        if normal := (sx, sy)[face % 2]:
            near, far = (polar(half + gap, outwards, at) for gap in (3.2 if txy else 0.4, 11))
            d.arrow(*((near, far) if normal > 0 else (far, near)))
            d.label(far, labels[face] if face < 2 else "", outwards)
        if txy:
            run = 0.75 * half * (-1) ** face * (1 if txy > 0 else -1)
            d.arrow(*frame(at, outwards, [(half + 1.6, -run), (half + 1.6, run)]))
    if txy:
        d.label(polar((half + 1.6) * sqrt(2), angle + 45, at), labels[2], angle + 45)


@dataclass(frozen=True)
class Dome:
    """A schematic saturation dome on `graph`. A level is a height, with the critical point at 1.

    `lean` is how far the foot of the dome lies to the left of its top; it is 0 on a T-s chart.
    """

    graph: Graph
    lean: float

    def wet(self, level: float, dryness: float) -> XY:
        """Return the state at this level: saturated liquid at dryness 0, and dry vapour at 1."""
        depth = 1 - level
        half_width = 0.28 * sqrt(depth) if self.lean else 0.2 * sqrt(depth) + 0.22 * depth**2
        return 0.5 + (2 * dryness - 1) * half_width - self.lean * depth, level

    def isobar(self, level: float, top: float, *, start: float | None = None) -> list[XY]:
        """Return the T-s points of an isobar that boils at `level` and is superheated to `top`.

        It begins as saturated liquid, or follows the liquid line up from the level `start`.
        """
        low = level if start is None else start
        steps = [step / 12 for step in range(13)]
        liquid = [self.wet(low + (level - low) * share, 0) for share in steps]
        dry, rise = self.wet(level, 1)[0], top - level
        vapour = [(dry + 0.3 * rise * t, level + rise * t * (0.6 + 0.4 * t)) for t in steps]
        return list(dict.fromkeys(liquid + vapour))


def dome(d: Canvas, chart: str = "T-s", *, size: XY = (30, 22), at: XY = (0, 0)) -> Dome:
    """Draw "T-s" or "p-h" axes, from 0 to 1 across and 0 to 1.3 up, with a saturation dome."""
    if chart not in ("T-s", "p-h"):
        raise ValueError(f"{chart!r} is not a chart with a dome: use 'T-s' or 'p-h'")
    g = sketch(d, f"${chart[2]}$", f"${chart[0]}$", y=(0, 1.3), size=size, at=at)
    shape = Dome(g, 0.19 if chart == "p-h" else 0)
    levels = [1 - 0.93 * (step / 30) ** 2 for step in range(31)]
    liquid, vapour = ([shape.wet(level, dryness) for level in levels] for dryness in (0, 1))
    g.line(liquid[::-1] + vapour[1:], style="thin")
    return shape


def vector_field(
    d: Canvas, g: Graph, function: Callable[[float, float], XY], *, count: int = 4
) -> None:
    """Draw `count` × `count` arrows of a plane field over a graph, in proportion to its size."""
    shares = [(step + 0.5) / count for step in range(count)]
    xs, ys = ([low + (high - low) * share for share in shares] for low, high in (g.x, g.y))
    vectors = {g(x, y): Point(*function(x, y)) for x in xs for y in ys}
    longest = max(hypot(*vector) for vector in vectors.values()) or 1
    for middle, vector in vectors.items():
        half = vector * (0.45 * min(g.size) / count / longest)
        if abs(half) > 0.2:
            d.arrow(middle - half, middle + half, style="thin")


def wavy_arrow(d: Canvas, a: XY, b: XY, label: object = "") -> None:
    """Draw a wavy arrow from a to b, for heat or radiation. Give it 8 mm or more."""
    run, angle = max(dist(a, b) - 3, 1), direction(a, b)
    waves = max(1, round(run / 3.5))
    steps = [step / (12 * waves) for step in range(12 * waves + 1)]
    d.polyline([*frame(a, angle, [(run * t, 0.7 * sin(2 * pi * waves * t)) for t in steps]), b])
    d.arrowhead(b, angle)
    d.label_line(a, b, label, gap=1.8)
