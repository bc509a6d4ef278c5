"""Paths on property diagrams, cylinders, and machines between reservoirs."""

from itertools import pairwise
from math import exp, log

from generators.figures.kit import Drawing, Graph

Ticks = dict[float, str]


def _ticks(*values: float) -> Ticks:
    """Return axis ticks that print each given with its unit."""
    return {float(value): str(value) for value in values}


def _pressure_volume_axes(d: Drawing, p1: float, p2: float, v1: float, v2: float) -> Graph:
    """Draw p-V axes with two pressures and two volumes marked."""
    across, up = (0, 1.2 * max(v1, v2)), (0, 1.2 * max(p1, p2))
    return d.axes(across, up, "$V$", "$p$", xticks=_ticks(v1, v2), yticks=_ticks(p1, p2))


def _draw_path(g: Graph, *states: tuple[float, float]) -> None:
    """Draw straight legs through the states, each with an arrow."""
    for leg in pairwise(states):
        g.line(leg, arrow=True)


def triangular_cycle(p1: float, p2: float, v1: float, v2: float) -> Drawing:
    """Draw a cycle of a rising straight line, an isochore and an isobar."""
    d = Drawing()
    g = _pressure_volume_axes(d, p1, p2, v1, v2)
    _draw_path(g, (v1, p1), (v2, p2), (v2, p1), (v1, p1))
    g.point(v1, p1, "1", "above left", guides=True)
    g.point(v2, p2, "2", "right", guides=True)
    g.point(v2, p1, "3", "right")
    return d


def two_paths(p1: float, p2: float, v1: float, v2: float) -> Drawing:
    """Draw the paths A-C-B and A-D-B round a rectangle."""
    d = Drawing()
    g = _pressure_volume_axes(d, p1, p2, v1, v2)
    _draw_path(g, (v1, p1), (v1, p2), (v2, p2))
    _draw_path(g, (v1, p1), (v2, p1), (v2, p2))
    g.point(v1, p1, "A", "above left", guides=True)
    g.point(v1, p2, "C", "above", guides=True)
    g.point(v2, p2, "B", "right")
    g.point(v2, p1, "D", "right", guides=True)
    return d


def straight_expansion(p1: float, p2: float, v1: float, v2: float) -> Drawing:
    """Draw an expansion along a falling straight line."""
    d = Drawing()
    g = _pressure_volume_axes(d, p1, p2, v1, v2)
    _draw_path(g, (v1, p1), (v2, p2))
    g.point(v1, p1, "1", guides=True)
    g.point(v2, p2, "2", "right", guides=True)
    return d


def temperature_entropy_triangle(low: float, high: float, s1: float, s2: float) -> Drawing:
    """Draw a triangular cycle whose heat is rejected at the lower temperature."""
    d = Drawing()
    across, up = _ticks(s1, s2), _ticks(low, high)
    g = d.axes((0, 1.2 * s2), (0, 1.15 * high), "$S$", "$T$", xticks=across, yticks=up)
    _draw_path(g, (s1, low), (s1, high), (s2, low), (s1, low))
    g.point(s1, low, "1", "above left", guides=True)
    g.point(s1, high, "2", guides=True)
    g.point(s2, low, "3", "right", guides=True)
    return d


def piston_between_stops() -> Drawing:
    """Draw an upright cylinder whose piston rests on the lower of two pairs of stops."""
    d = Drawing()
    d.line((0, 44), (0, 0), (30, 0), (30, 44), style="thick")
    d.rect((0, 16), (30, 21), fill="grey")
    for level, name in ((14, "Lower stops"), (36, "Upper stops")):
        for left in (0, 27):
            d.rect((left, level), (left + 3, level + 2), fill="black")
        d.text((32, level + 1), name, "right")
    d.text((15, 8), "Air")
    d.wavy_arrow((15, -11), (15, -1), "$Q$")
    return d


def divided_box(left: str, right: str, divider: str) -> Drawing:
    """Draw an insulated box with a named divider between two gases."""
    d = Drawing()
    d.rect((-3, -3), (73, 27), hatch=True)
    d.rect((0, 0), (70, 24), fill="white")
    d.rect((33.5, 0), (36.5, 24), fill="grey")
    d.text((17, 12), left)
    d.text((53, 12), right)
    d.leader((35, 22), divider, 70, 11)
    return d


def box_heated_on_one_side() -> Drawing:
    """Draw an insulated box divided by a piston, with an electric heater in side A."""
    d = divided_box("A", "B", "Piston")
    coil = [(10 + 2 * turn, 6 if turn % 2 else 3) for turn in range(7)]
    d.line((10, -6), *coil, (22, -6))
    d.text((16, -9), "Heater")
    return d


def sealed_vessel() -> Drawing:
    """Draw a heated rigid vessel that holds liquid under its vapour."""
    d = Drawing()
    d.rect((0, 0), (26, 12), fill="light")
    d.rect((0, 0), (26, 32), style="thick")
    d.text((13, 6), "Liquid")
    d.text((13, 22), "Vapour")
    d.wavy_arrow((13, -11), (13, -1), "$Q$")
    return d


def extraction_turbine(
    flow: float, bled: float, h1: float, h2: float, h3: float, speed: float, loss: float
) -> Drawing:
    """Draw a turbine with the data of its inlet, extraction and exhaust."""
    d = Drawing()
    d.polygon([(0, 6), (34, 14), (34, -14), (0, -6)], fill="light")
    d.text((17, 0), "Turbine")
    d.arrow((-14, 0), (0, 0))
    d.text((-15, 0), f"{flow}\n$h_1$ = {h1}", "left")
    d.arrow((10, -8.4), (10, -22))
    d.text((4, -28), f"{bled}\n$h_2$ = {h2}")
    d.arrow((32, -13.5), (32, -22))
    d.text((42, -28), f"$h_3$ = {h3}\n$V_3$ = {speed}")
    d.arrow((34, 0), (48, 0), "$P$", side="above", style="thick")
    d.wavy_arrow((17, 10), (17, 21))
    d.text((17, 24), f"Heat loss {loss}")
    return d


def three_reservoirs(t1: float, t2: float, t3: float, heat: float, work: float) -> Drawing:
    """Draw an engine that takes heat from two reservoirs and rejects heat to a third."""
    d = Drawing()
    d.circle((0, 0), 7, fill="light")
    d.text((0, 0), "E")
    for centre, temperature in (((0, 24), t1), ((-38, 0), t2), ((0, -24), t3)):
        d.block(centre, temperature, width=22, height=8)
    d.arrow((0, 20), (0, 7), f"$Q_1$ = {heat}", side="right")
    d.arrow((-27, 0), (-7, 0), "$Q_2$", side="above")
    d.arrow((0, -7), (0, -20), "$Q_3$", side="right")
    d.arrow((7, 0), (20, 0))
    d.text((21, 0), f"$W$ = {work}", "right")
    return d


def claimed_engines(hot: float, cold: float, heat: float, shift: float) -> Drawing:
    """Draw four engines: reversible, irreversible, and against the second and first laws.

    The first of these stands `shift` places from the left, and the rest follow it in turn.
    """
    d = Drawing()
    supplied = heat / 1000
    least = supplied * cold / hot
    best = supplied - least
    claims = [(best, least), (best - 80, least + 80), (best + 60, least - 60), (best, least + 90)]
    for place, name in enumerate("PQRS"):
        work, rejected = claims[(place - round(shift)) % 4]
        x = 36 * place
        d.block((x, 19), hot, width=18, height=7)
        d.block((x, -19), cold, width=18, height=7)
        d.circle((x, 0), 4.5, fill="light")
        d.text((x, 0), name)
        d.arrow((x, 15.5), (x, 4.5), heat, side="right")
        d.arrow((x, -4.5), (x, -15.5), f"{rejected:.0f} kJ", side="right")
        d.arrow((x + 4.5, 0), (x + 11, 0))
        d.text((x + 12, 0), f"{work:.0f} kJ", "right")
    return d


def compressibility_chart() -> Drawing:
    """Draw Z against reduced pressure on three reduced isotherms, as nitrogen gives them."""
    d = Drawing()
    pressures, levels = [0, 0.5, 1, 1.5, 2, 2.5, 3], [0.5, 0.6, 0.7, 0.8, 0.9, 1]
    g = d.axes((0, 3), (0.5, 1), "$p_r$", "$Z$", xticks=pressures, yticks=levels, size=(80, 65))
    g.grid(pressures[1:], [0.55 + 0.05 * step for step in range(10)])
    isotherms = {
        1.2: [1, 0.901, 0.791, 0.673, 0.573, 0.535, 0.549],
        1.3: [1, 0.925, 0.848, 0.771, 0.703, 0.658, 0.644],
        1.5: [1, 0.956, 0.913, 0.874, 0.841, 0.815, 0.799],
    }
    for reduced, factors in isotherms.items():
        g.curve(list(zip(pressures, factors, strict=True)))
        d.label(g(3, factors[-1]), f"$T_r$ = {reduced}", "right")
    return d


def _cycle_states(cycle: str) -> list[tuple[float, float]]:
    """Return ln v and ln p at the corners of a three-legged cycle of air."""
    span = log(2.5)
    return {
        "isochore-isotherm-isobar": [(0, 0), (0, span), (span, 0)],
        "isochore-isentrope-isobar": [(0, 0), (0, span), (span / 1.4, 0)],
        "isobar-isochore-isotherm": [(0, span), (span, span), (span, 0)],
        "isobar-isochore-isentrope": [(0, span), (span / 1.4, span), (span / 1.4, 0)],
    }[cycle]


def _draw_cycle(d: Drawing, cycle: str, *, entropy: bool) -> None:
    """Draw a three-legged cycle with numbered corners, on T-s or p-v axes."""
    corners = _cycle_states(cycle)
    legs = []
    for (v0, p0), (v1, p1) in pairwise([*corners, corners[0]]):
        logs = [(v0 + (v1 - v0) * k / 12, p0 + (p1 - p0) * k / 12) for k in range(13)]
        legs.append(
            [(2 + 1.4 * v + p, exp(v + p)) if entropy else (exp(v), exp(p)) for v, p in logs]
        )
    xs, ys = zip(*(point for leg in legs for point in leg), strict=True)
    left, low, wide, tall = min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)
    across, up = (left - 0.3 * wide, left + 1.2 * wide), (low - 0.35 * tall, low + 1.2 * tall)
    names = ("$s$", "$T$") if entropy else ("$v$", "$p$")
    g = d.sketch(*names, x=across, y=up, size=(38, 28) if entropy else (50, 38))
    for number, leg in enumerate(legs, 1):
        g.line(leg, arrow=True)
        g.point(*leg[0], number, "above" if leg[0][1] > low + tall / 2 else "below")


def three_leg_cycle(cycle: str) -> Drawing:
    """Draw a cycle of three ideal-gas processes on the p-v plane."""
    d = Drawing()
    _draw_cycle(d, cycle, entropy=False)
    return d


def three_leg_option(variant: str) -> Drawing:
    """Draw a cycle of three ideal-gas processes on the T-s plane."""
    d = Drawing()
    _draw_cycle(d, variant, entropy=True)
    return d
