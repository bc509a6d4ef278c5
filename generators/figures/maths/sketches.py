"""Graphs, regions, contours and fields for questions in mathematics."""

from collections.abc import Callable
from math import exp, sin

from generators.figures.kit import Drawing, polar

Curve = Callable[[float], float]
Points = list[tuple[float, float]]


def _sample(curve: Curve, start: float, end: float, steps: int = 40) -> Points:
    places = (start + (end - start) * step / steps for step in range(steps + 1))
    return [(x, curve(x)) for x in places]


def _draw_axes(d: Drawing, width: tuple[float, float], reach: float, x: str, y: str) -> None:
    """Draw axes through the origin of the paper, `reach` millimetres up and down."""
    d.arrow((width[0], 0), (width[1], 0), style="thin")
    d.arrow((0, -reach), (0, reach), style="thin")
    d.label((width[1], 0), x, "right")
    d.label((0, reach), y, "above")


def mapped_square(a: float, b: float, c: float, d: float) -> Drawing:
    """Draw the image of the unit square under the matrix with rows (a, b) and (c, d)."""
    drawing, step = Drawing(), 4.5
    corners = [(0, 0), (a, c), (a + b, c + d), (b, d)]
    drawing.polygon([(x * step, y * step) for x, y in corners], fill="light", style="thick")
    for at in range(-3, 4):
        drawing.line((at * step, -3 * step), (at * step, 3 * step), style="dotted")
        drawing.line((-3 * step, at * step), (4 * step, at * step), style="dotted")
    drawing.line((4 * step, -3 * step), (4 * step, 3 * step), style="dotted")
    _draw_axes(drawing, (-3 * step, 4.7 * step), 3.7 * step, "$x$", "$y$")
    return drawing


def _place(x: float, side: float) -> float:
    """Return `x` itself, or its mirror image in the interval from 0 to 5."""
    return x if side > 0 else 5 - x


def function_with_corner(sign: float, corner: float, side: float) -> Drawing:
    """Draw a straight piece PQ, a corner, and a curve with a turning point and an inflection."""
    d = Drawing()

    def on_paper(x: float, y: float) -> tuple[float, float]:
        return 5 + 12 * _place(x, side), 19 + 11 * sign * (y - 0.3)

    def height(x: float) -> float:
        return 1.1 - 4.2 * (x - corner) * exp(-1.1 * (x - corner)) * 1.1

    ends = on_paper(0, 1.1 - corner), on_paper(corner, 1.1)
    d.polyline([ends[0], *(on_paper(*p) for p in _sample(height, corner, 5))], style="thick")
    end_name, corner_name = ("P", "Q") if side > 0 else ("Q", "P")  # P is always on the left.
    d.dot(ends[0], end_name, "below" if sign > 0 else "above")
    d.dot(ends[1], corner_name, "above" if sign > 0 else "below")
    d.arrow((0, 0), (72, 0), style="thin")
    d.arrow((0, 0), (0, 36), style="thin")
    d.label((72, 0), "$x$", "right")
    d.label((0, 36), "$f$", "above")
    return d


def derivative_option(sign: float, corner: float, side: float, variant: str) -> Drawing:
    """Draw the derivative of `function_with_corner`, or a mistaken form of it."""
    d = Drawing()
    factor = sign * side * (-1 if variant == "negated" else 1)

    def slope(x: float) -> float:
        u = 1.1 * (x - corner)
        return (
            min(3.2 * (u - 1), 1.1 * (u - 1))
            if variant == "straight"
            else (5.08 * (u - 1) * exp(-u))
        )

    curve = _sample(slope, corner, 5)
    level = {"zero-on-line": 0.0, "no-jump": curve[0][1]}.get(variant, 1.0)
    line, curve = (
        [(2 + 7 * _place(x, side), 2.7 * factor * y) for x, y in points]
        for points in ([(0, level), (corner, level)], curve)
    )
    d.polyline(line, style="heavy")
    d.polyline(curve, style="thick")
    if variant != "no-jump":
        d.line(line[1], curve[0], style="dotted")
    _draw_axes(d, (0, 41), 15, "$x$", "$f′$")
    return d


def cylinder_in_cone() -> Drawing:
    """Draw the axial section of a cylinder inscribed in a cone."""
    d = Drawing()
    d.polygon([(-22, 0), (22, 0), (0, 40)])
    d.rect((-9.9, 0), (9.9, 22), fill="light")
    d.line((0, -2), (0, 43), style="centre")
    d.hdim((0, -2), (22, 0), "$R$", y=-8)
    d.vdim((22, 0), (0, 40), "$H$", x=30)
    return d


def region_between_curves(n: int, k: int) -> Drawing:
    """Draw the region between the line y = kx and the nth power of x, not to scale."""
    d = Drawing()
    g = d.axes((0, 1.25), (0, 1.25), "$x$", "$y$", size=(50, 40))
    g.area(_sample(lambda x: x**n, 0, 1))
    g.line([(0, 0), (1.1, 1.1)])
    g.plot(lambda x: x**n, 0, 1.06)
    d.label(g(0.5, 0.55), f"$y$ = {k}$x$", "above left")
    d.label(g(0.8, 0.75**n), f"$y = x^{n}$", "below right")
    return d


def region_under_parabola(a: int, c: int) -> Drawing:
    """Draw the region under the parabola y² = cx up to x = a, not to scale."""
    d = Drawing()
    g = d.axes((0, 1.3), (0, 1.3), "$x$", "$y$", xticks={1: str(a)}, size=(52, 34))
    g.area([*((y * y, y) for _, y in _sample(float, 0, 1)), (1, 0)])
    g.line([(y * y, y) for _, y in _sample(float, 0, 1.07)])
    g.line([(1, 0), (1, 1)])
    d.label(g(0.55, 0.8), f"$y^2$ = {c}$x$", "above left")
    return d


def periodic_wave(shape: str, even: int, raised: int, height: int) -> Drawing:
    """Draw two periods of a square, triangular or sawtooth wave, perhaps raised by its height."""
    d = Drawing()
    waves: dict[tuple[str, int], Points] = {
        ("square", 0): [(0, -1), (0, 1), (2, 1), (2, -1), (4, -1)],
        ("square", 1): [(0, 1), (1, 1), (1, -1), (3, -1), (3, 1), (4, 1)],
        ("triangle", 0): [(0, 0), (1, 1), (3, -1), (4, 0)],
        ("triangle", 1): [(0, 1), (2, -1), (4, 1)],
        ("sawtooth", 0): [(0, 0), (2, 1), (2, -1), (4, 0)],
    }
    points = [(10 * (x + at), 10 * (y + raised)) for at in (-4, 0) for x, y in waves[shape, even]]
    d.polyline(points, style="heavy")
    bottom, top = 10 * (raised - 1), 10 * (raised + 1)
    d.arrow((-46, 0), (49, 0), style="thin")
    d.arrow((0, bottom - 2), (0, top + 6), style="thin")
    d.label((49, 0), "$t$", "right")
    d.label((0, top + 6), "$f$", "above")
    for x, name in ((-40, "−$T$"), (-20, "−$T$/2"), (0, "0"), (20, "$T$/2"), (40, "$T$")):
        d.line((x, 1), (x, bottom - 2), style="dotted")
        d.text((x, bottom - 5), name)
    for y in filter(None, (bottom, top)):
        d.line((-46, y), (40, y), style="dotted")
        d.text((-47, y), str(height * y // 10).replace("-", "−"), "left")
    return d


def field_option(sign: float, variant: str) -> Drawing:
    """Draw the arrows of a named linear plane field."""
    a, b, c, e = {
        "shear": (0, 1, 0, 0),
        "rotation": (0, -1, 1, 0),
        "source": (1, 0, 0, 1),
        "saddle": (1, 0, 0, -1),
        "stretch": (1, 0, 0, 0),
        "spiral": (0.7, -0.7, 0.7, 0.7),
    }[variant]
    d = Drawing()
    d.rect((-19, -19), (19, 19), style="thin")
    d.line((-19, 0), (19, 0), style="dotted")
    d.line((0, -19), (0, 19), style="dotted")
    places = (-14, -6, 6, 14)
    for x in places:
        for y in places:
            u, v = 0.25 * sign * (a * x + b * y), 0.25 * sign * (c * x + e * y)
            d.arrow((x - u, y - v), (x + u, y + v), style="thin")
    return d


def response_option(variant: str, sign: float) -> Drawing:
    """Draw a named kind of solution of a second-order equation that starts from y = 0."""
    curves: dict[str, Curve] = {
        "decaying": lambda t: 1.2 * exp(-0.3 * t) * sin(2 * t),
        "growing": lambda t: 0.11 * exp(0.24 * t) * sin(2 * t),
        "steady": lambda t: 0.8 * sin(2 * t),
        "hump": lambda t: 1.7 * t * exp(-0.7 * t),
    }
    d = Drawing()
    points = _sample(curves[variant], 0, 9.4, 90)
    d.polyline([(4 * t, 11 * sign * y) for t, y in points], style="thick")
    _draw_axes(d, (0, 41), 13, "$t$", "$y$")
    return d


def ramp_pulse(height: int, rise: int, end: int) -> Drawing:
    """Draw a pulse that rises steadily, stays level and then drops to zero."""
    d = Drawing()
    g = d.axes(
        (0, 1.25 * end),
        (0, 1.3 * height),
        "$t$",
        "$f(t)$",
        xticks=[0, rise, end],
        yticks=[height],
        size=(62, 28),
    )
    g.line([(0, 0), (rise, height), (end, height), (end, 0), (1.15 * end, 0)], style="heavy")
    g.line([(0, height), (rise, height), (rise, 0)], style="dotted")
    return d


def square_plate(edges: tuple[int, ...]) -> Drawing:
    """Draw a square plate with the temperatures of its top, right, bottom and left edges."""
    d = Drawing()
    d.rect((-16, -16), (16, 16), fill="light")
    for angle, temperature in zip((90, 0, 270, 180), edges, strict=True):
        d.label(polar(16, angle), f"{temperature} °C", angle)
    d.dot((0, 0), "C", "above right")
    return d


def rectangular_contour(left: int, right: int, sense: int) -> Drawing:
    """Draw a rectangle that crosses the real axis half a unit beyond `left` and `right`."""
    d = Drawing()
    low, high = 9 * (left - 0.5), 9 * (right + 0.5)
    d.rect((low, -11), (high, 11), style="thick")
    d.arrow((high, 5 - 3 * sense), (high, 5 + 3 * sense), style="thick")
    d.arrow((low, 5 + 3 * sense), (low, 5 - 3 * sense), style="thick")
    d.label((high, 11), "$C$", "above right")
    _draw_axes(d, (-43, 54), 17, "Re $z$", "Im $z$")
    for x in (*range(-4, 0), *range(1, 6)):
        d.line((9 * x, -0.8), (9 * x, 0.8), style="thin")
        d.text((9 * x, -3.5), str(x).replace("-", "−"), small=True)
    return d


def triangular_density(peak: int, end: int) -> Drawing:
    """Draw a triangular probability density of unknown height h."""
    d = Drawing()
    g = d.axes(
        (0, 1.15 * end),
        (0, 1.3),
        "$x$",
        "$f(x)$",
        xticks=[0, peak, end],
        yticks={1: "$h$"},
        size=(66, 28),
    )
    g.line([(0, 0), (peak, 1), (end, 0)])
    g.line([(0, 1), (peak, 1), (peak, 0)], style="dotted")
    return d
