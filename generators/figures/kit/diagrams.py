"""The diagrams that a teacher draws in a solution. Methods of Drawing."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import hypot

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import XY, Point, along, direction, fit
from generators.figures.kit.lettering import number

Load = tuple[float, float, float, float]  # from, to, and the intensity at each
Section = tuple[float, float, float]  # x, and the shear force and bending moment there


def _shear_and_moment_at(
    x: float, past: bool, forces: Sequence[XY], couples: Sequence[XY], loads: Sequence[Load]
) -> XY:
    """Return the shear force and sagging moment just before x, or just after it if `past`."""
    shear = moment = 0.0
    for at, force in forces:
        if at < x or (past and at == x):
            shear, moment = shear + force, moment + force * (x - at)
    moment += sum(couple for at, couple in couples if at < x or (past and at == x))
    for start, end, first, last in loads:
        if (run := min(x, end) - start) > 0:
            even, wedge = first * run, (last - first) * run**2 / (end - start) / 2
            shear += even + wedge
            moment += even * (x - start - run / 2) + wedge * (x - start - 2 * run / 3)
    return shear, moment


def _draw_hatched_diagram(
    d: Canvas, curve: list[XY], marked: list[XY], title: str, top: XY, size: XY, length: float
) -> None:
    """Draw one shear or moment diagram below `top`, with the `marked` values written on it."""
    high, low = max(0, *(v for _, v in curve)), min(0, *(v for _, v in curve))
    rise = size[1] / ((high - low) or 1)

    def paper(x: float, value: float) -> XY:
        return top[0] + x / length * size[0], top[1] - (high - value) * rise

    outline = [paper(0, 0), *(paper(*point) for point in curve), paper(length, 0)]
    d.hatch(outline, angle=90, pitch=1.5)
    d.polyline(outline, style="thick")
    d.line(outline[0], outline[-1])
    d.text((top[0] - 4, outline[0][1]), title, "left")
    marked = [(x, value) for x, value in marked if abs(value) > 1e-6 * (high - low)]
    while marked:
        start, value = marked.pop(0)
        end = start
        # A level stretch is labelled once, in its middle.
        while marked and all(
            abs(v - value) <= 1e-6 * (high - low)
            for v in (marked[0][1], *(v for x, v in curve if start < x < marked[0][0]))
        ):
            end = marked.pop(0)[0]
        side = "above" if value > 0 else "below"
        d.label(paper((start + end) / 2, value), number(value), side, gap=0.9, small=True)


def sample_beam(
    length: float, forces: Sequence[XY], couples: Sequence[XY], loads: Sequence[Load]
) -> tuple[list[Section], list[Section], list[Section]]:
    """Return a beam's sections: all that are plotted, those beside a load, those of zero shear."""

    def snap(x: float) -> float:
        # 0.1 + 0.2 and 0.3 are one place on the beam.
        return round(x / length, 9) * length

    forces, couples = ([(snap(x), v) for x, v in each] for each in (forces, couples))
    loads = [(snap(a), snap(b), first, last) for a, b, first, last in loads]
    places = {0, length, *(x for x, _ in forces + couples), *(x for w in loads for x in w[:2])}
    if min(places) < 0 or max(places) > length:
        raise ValueError(f"a load lies off the beam, which runs from 0 to {length:g}")

    def actions(x: float, past: bool = False) -> Section:
        return x, *_shear_and_moment_at(x, past, forces, couples, loads)

    rows, stations, peaks = [], [], []
    for a, b in pairwise(sorted(places)):
        steps = 16 if any(start < b and a < end for start, end, _, _ in loads) else 1
        span = [actions(a, True), *(actions(a + (b - a) * i / steps) for i in range(1, steps))]
        span.append(actions(b))
        for (low, before, _), (high, after, _) in pairwise(span):
            if before * after < 0 or (after == 0 and before and high < b):
                for _ in range(30):
                    middle = (low + high) / 2
                    low, high = (middle, high) if actions(middle)[1] * before > 0 else (low, middle)
                peaks.append(actions(low))
        rows += span
        stations += [span[0], span[-1]]
    _, shear, moment = actions(length, True)
    largest = max(max(abs(v) * length, abs(m)) for _, v, m in rows)
    if max(abs(shear) * length, abs(moment)) > 1e-3 * largest:
        raise ValueError(
            f"the beam is not in equilibrium: {shear:g} upwards and {moment:g} clockwise are left; "
            "list the reactions too"
        )
    return rows, stations, peaks


def shear_and_moment(
    d: Canvas,
    length: float,
    forces: Sequence[XY] = (),
    couples: Sequence[XY] = (),
    loads: Sequence[Load] = (),
    *,
    at: XY = (0, 0),
    width: float = 90,
    height: float = 20,
    units: tuple[str, str] = ("kN", "kN·m"),
) -> None:
    """Draw a beam's shear force and bending moment diagrams below `at`.

    The forces must include the reactions. Forces (x, F) and loads (from, to, w, w) are positive
    upwards, and couples (x, M) clockwise.
    """
    rows, stations, peaks = sample_beam(length, forces, couples, loads)
    for column, name, marked in ((1, "SF", stations), (2, "BM", stations + peaks)):
        _draw_hatched_diagram(
            d,
            [(row[0], row[column]) for row in rows],
            [(row[0], row[column]) for row in sorted(marked, key=lambda row: row[0])],
            f"{name}\n({units[column - 1]})" if units[column - 1] else name,
            (at[0], at[1] - 5 - (column - 1) * (height + 11)),
            (width, height),
            length,
        )


def mohr_circle(
    d: Canvas,
    sx: float,
    sy: float,
    txy: float,
    unit: str = "MPa",
    *,
    symbols: tuple[str, str] = ("σ", "τ"),
    at: XY = (0, 0),
) -> None:
    """Draw Mohr's circle about `at`, through X(sx, −txy) and Y(sy, txy).

    The principal values and the greatest in-plane shear are labelled.
    """
    mean, radius = (sx + sy) / 2, hypot((sx - sy) / 2, txy)
    normal, shear = symbols
    reach = max(mean + radius, 0) - min(mean - radius, 0)
    k = min(22 / radius if radius else float("inf"), 95 / (reach or 1))
    centre, r, noise = Point(*at), radius * k, 1e-9 * reach

    def value(stress: float) -> str:
        return number(stress if abs(stress) > noise else 0)

    def paper(stress: float, tau: float = 0) -> Point:
        return centre + Point(stress - mean, tau) * k

    origin, suffix = paper(0), f" ({unit})" if unit else ""
    right, top = (max(centre.x + r + 22, origin.x + 8), centre.y), (origin.x, centre.y + r + 9)
    d.arrow((min(centre.x - r, origin.x) - 5, centre.y), right, style="thin")
    d.arrow((origin.x, centre.y - r - 4), top, style="thin")
    d.label(right, f"${normal}${suffix}", "right")
    d.label(top, f"${shear}${suffix}")
    d.circle(centre, r, style="thick")
    d.dot(paper(mean + radius), f"${normal}_1$ = {value(mean + radius)}", "above right")
    if r < 0.01:
        return
    d.dot(paper(mean - radius), f"${normal}_2$ = {value(mean - radius)}", "above left")
    d.dot(centre, "C", "below left" if (sx - sy) * txy >= 0 else "below right")
    d.line(centre, paper(mean, radius), style="dashed")
    # With principal values of one sign, a greater shear acts on a plane that this circle omits.
    scope = "In-plane " if abs(mean) - radius > noise else ""
    d.dot(paper(mean, radius), f"{scope}${shear}_{{max}}$ = {value(radius)}", "above")
    if abs(txy) > noise:
        d.line(paper(sx, -txy), paper(sy, txy))
        for name, stress, tau in (("X", sx, -txy), ("Y", sy, txy)):
            point = paper(stress, tau)
            d.dot(point, f"{name} ({value(stress)}, {value(tau)})", direction(centre, point))


def vector_polygon(
    d: Canvas,
    points: Mapping[str, XY],
    vectors: Iterable[Sequence[object]],
    *,
    size: XY = (60, 45),
    at: XY = (0, 0),
) -> dict[str, Point]:
    """Draw arrows between named points, scaled to `size`, and return the points on the paper.

    The points are in any unit. Each vector is (from, to[, label[, style]]). A name that starts with
    "_" is not written.
    """
    fitted = fit(list(points.values()), *size)
    corner = Point(min(p.x for p in fitted), min(p.y for p in fitted))
    paper = {name: point - corner + at for name, point in zip(points, fitted, strict=True)}
    middle = sum(paper.values(), Point(0, 0)) / len(paper)
    for start, end, *rest in vectors:
        a, b = paper[str(start)], paper[str(end)]
        label, style = rest[0] if rest else "", str(rest[1]) if rest[1:] else "solid"
        d.arrow(a, b, label, side=direction(middle, along(a, b)), style=style)
    for name, point in paper.items():
        if not name.startswith("_"):
            d.label(point, name, direction(middle, point))
    return paper
