"""Gas, steam and refrigeration cycles on property charts, and a psychrometric chart."""

from math import exp

from generators.figures.kit import Drawing, Graph
from generators.figures.thermo._dome import superheat

State = tuple[float, float]


def _draw_adiabatic(g: Graph, start: State, volume: float) -> State:
    """Draw the adiabatic of air from a (v, p) state to a volume, and return its end."""
    v, p = start
    g.plot(lambda x: p * (v / x) ** 1.4, v, volume, arrow=True)
    return volume, p * (v / volume) ** 1.4


def lenoir() -> Drawing:
    """Draw the Lenoir cycle on the p-v plane."""
    d = Drawing()
    g = d.sketch("$v$", "$p$", x=(0, 3.2), y=(0, 4.6), size=(55, 40))
    g.line([(1, 1), (1, 4)], arrow=True)
    end = _draw_adiabatic(g, (1, 4), 4 ** (1 / 1.4))
    g.line([end, (1, 1)], arrow=True)
    g.point(1, 1, "1", "left")
    g.point(1, 4, "2", "left")
    g.point(*end, "3", "right")
    return d


def three_cycles(basis: str) -> Drawing:
    """Draw Otto, dual and Diesel cycles with one "compression" ratio and heat, or one "peak"."""
    d = Drawing()
    cycles = []
    for share in (1, 0.5, 0):  # The share of the heating that is at constant volume.
        one = Drawing()
        g = one.sketch("$v$", "$p$", x=(0, 4.6), y=(0, 20), size=(32, 32))
        clearance = 1 if basis == "compression" else 4 / 18 ** (1 / 1.4) * (1 - share) + share
        two = _draw_adiabatic(g, (4, 1), clearance)
        peak = two[1] + 11 * share if basis == "compression" else 18
        cutoff = 1 + 11 * (1 - share) / (1.4 * peak) if basis == "compression" else 1
        g.line([two, (clearance, peak), (cutoff, peak)])
        g.line([_draw_adiabatic(g, (cutoff, peak), 4), (4, 1)])
        cycles.append(one)
    d.panels(cycles, ["Otto", "Dual", "Diesel"])
    return d


def intercooled_reheat() -> Drawing:
    """Draw a Brayton cycle with one intercooler and one reheater on the T-s plane."""
    d = Drawing()
    g = d.sketch("$s$", "$T$", x=(0.35, 2.5), y=(0.4, 4.2), size=(68, 46))
    step, top = 0.35, 1.3
    states = [(0, 0), (0, step), (-step, 0), (-step, step), (top - 2 * step, top)]
    states += [(top - 2 * step, top - step), (top - step, top), (top - step, top - step)]
    sides = ["below", "above", "left", "left", "above", "below", "above", "right"]
    for index, ((s0, t0), side) in enumerate(zip(states, sides, strict=True)):
        s1, t1 = states[(index + 1) % 8]
        leg = [(1 + s0 + (s1 - s0) * k / 12, exp(t0 + (t1 - t0) * k / 12)) for k in range(13)]
        g.line(leg, arrow=True)
        g.point(*leg[0], index + 1, side)
    return d


def regeneration_option(variant: str) -> Drawing:
    """Draw efficiency against pressure ratio, dashed for a simple cycle and solid for another."""
    d = Drawing()
    g = d.sketch("$r_p$", "$η$", x=(1, 22), y=(0, 0.9), size=(38, 27))

    def simple(ratio: float) -> float:
        return float(1 - ratio ** (-2 / 7))

    curves = {
        "falling": lambda ratio: 1 - 0.27 / (1 - simple(ratio)),
        "above": lambda ratio: 1.4 * simple(ratio),
        "level": lambda ratio: 0.73,
        "below": lambda ratio: 0.6 * simple(ratio),
    }
    g.plot(simple, 1, 21, style="dashed")
    g.plot(curves[variant], 1, 21)
    return d


def isobar_option(variant: str) -> Drawing:
    """Draw a line across the T-s dome: the true isobar, or a mistaken one."""
    d = Drawing()
    dome = d.dome("T-s", size=(38, 28))
    liquid, vapour = dome.wet(0.6, 0), dome.wet(0.6, 1)
    start, end = (dome.wet(0.2, 0)[0] - 0.03, 0.2), (vapour[0] + 0.2, 1.15)
    lines = {
        "true": [start, liquid, *superheat(vapour, end)],
        "level": [(0.08, 0.6), (0.95, 0.6)],
        "sloping": [start, dome.wet(0.4, 0), *superheat(dome.wet(0.8, 1), (0.75, 1.2))],
        "falling": [start, liquid, vapour, (0.8, 0.47), (0.95, 0.4)],
    }
    dome.graph.line(lines[variant])
    return d


def steam_cycle_option(variant: str) -> Drawing:
    """Draw a "simple", "reheat", "bleed" or "supercritical" steam cycle on the T-s plane."""
    d = Drawing()
    dome = d.dome("T-s", size=(40, 30))
    g, low = dome.graph, 0.22
    path = dome.isobar(0.8, 1.2, start=low)
    if variant == "supercritical":
        path = [dome.wet(low, 0), (0.25, 0.58), (0.35, 0.88), (0.48, 1.09), (0.62, 1.25)]
    if variant == "reheat":
        path = dome.isobar(0.88, 1.15, start=low)
        path += superheat((path[-1][0], 0.72), (0.8, 1.15))
    if variant == "bleed":
        g.line([(path[-1][0], 0.45), dome.wet(0.45, 0)])
    g.line([*path, (path[-1][0], low), path[0]])
    return d


def _draw_loop(d: Drawing, names: list[str]) -> None:
    """Draw six units joined in a clockwise loop, from the top left."""
    places = [(0, 26), (40, 26), (80, 26), (80, 0), (40, 0), (0, 0)]
    for place, name in zip(places, names, strict=True):
        d.block(place, name, width=26)
    for x in (13, 53):
        d.arrow((x, 26), (x + 14, 26))
        d.arrow((x + 14, 0), (x, 0))
    d.arrow((80, 21), (80, 5))
    d.arrow((0, 5), (0, 21))


def steam_plant(plant: str) -> Drawing:
    """Draw a steam plant with "reheat", or with a "bleed" to an open heater."""
    d = Drawing()
    if plant == "reheat":
        _draw_loop(d, ["Boiler", "HP turbine", "Reheater", "LP turbine", "Condenser", "Pump"])
    else:
        _draw_loop(d, ["Boiler", "Turbine", "Condenser", "Pump", "Open heater", "Pump"])
        d.arrow((40, 21), (40, 5))
    return d


def closed_heater(h1: float, h2: float, h3: float, h4: float, h5: float) -> Drawing:
    """Draw a plant whose closed heater drains to the condenser, with its enthalpies."""
    d = Drawing()
    for place, name in (((0, 40), "Boiler"), ((52, 40), "Turbine"), ((52, 10), "Heater")):
        d.block(place, name, width=20)
    d.block((106, 10), "Condenser", width=22)
    d.arrow((10, 40), (42, 40), f"$h_1$ = {h1}", side="above")
    d.arrow((52, 35), (52, 15), f"$h_2$ = {h2}", side="right")
    d.line((62, 40), (106, 40))
    d.text((86, 43), f"$h_3$ = {h3}")
    d.arrow((106, 40), (106, 15))
    d.arrow((95, 10), (62, 10))
    d.circle((88, 10), 3, fill="white")
    d.text((88, 10), "P")
    d.text((79, 16), f"$h_4$ = {h4}")
    d.line((42, 10), (0, 10))
    d.text((21, 13), f"$h_5$ = {h5}")
    d.arrow((0, 10), (0, 35))
    d.line((52, 5), (52, -3), (106, -3))
    d.arrow((106, -3), (106, 5))
    d.polygon([(87, -1), (87, -5), (93, -1), (93, -5)], fill="white")
    d.text((68, -6), f"$h_6$ = {h5}")
    return d


def refrigeration_option(variant: str) -> Drawing:
    """Draw a p-h cycle with "both" subcooling and superheat, one of them, or "neither"."""
    d = Drawing()
    dome = d.dome("p-h", size=(42, 28))
    suction = dome.wet(0.3, 1)[0] + 0.11 * (variant in ("both", "superheat"))
    liquid = dome.wet(0.75, 0)[0] - 0.11 * (variant in ("both", "subcooling"))
    corners = [(suction, 0.3), (suction + 0.2, 0.75), (liquid, 0.75), (liquid, 0.3)]
    dome.graph.line([*corners, corners[0]])
    return d


def _draw_key(d: Drawing, enthalpies: dict[int, float]) -> None:
    """Write the enthalpies of numbered states to the right of a p-h chart."""
    d.text((76, 28), "\n".join(f"$h_{n}$ = {value}" for n, value in enthalpies.items()), "right")


def suction_exchanger(h1: float, h2: float, h3: float, h4: float) -> Drawing:
    """Draw a cycle with a liquid-suction exchanger on the p-h chart."""
    d = Drawing()
    dome = d.dome("p-h", size=(72, 48))
    dry, liquid = dome.wet(0.3, 1)[0], dome.wet(0.75, 0)[0]
    states = [(dry, 0.3), (dry + 0.1, 0.3), (dry + 0.3, 0.75), (liquid, 0.75)]
    states += [(liquid - 0.1, 0.75), (liquid - 0.1, 0.3)]
    dome.graph.line([*states, states[0]])
    sides = ["below left", "below", "above", "above left", "above left", "below"]
    for number, (state, side) in enumerate(zip(states, sides, strict=True), 1):
        dome.graph.point(*state, number, side)
    _draw_key(d, {1: h1, 2: h2, 3: h3, 4: h4})
    return d


def flash_intercooler(h1: float, h2: float, h3: float, h4: float, h5: float, h7: float) -> Drawing:
    """Draw a two-stage cycle with a flash intercooler on the p-h chart."""
    d = Drawing()
    dome = d.dome("p-h", size=(72, 52))
    one, three = dome.wet(0.22, 1), dome.wet(0.52, 1)
    five, seven = dome.wet(0.82, 0), dome.wet(0.52, 0)
    two, four = (one[0] + 0.2, 0.52), (three[0] + 0.2, 0.82)
    six, eight = (five[0], 0.52), (seven[0], 0.22)
    dome.graph.line([one, two, seven, eight, one])
    dome.graph.line([three, four, five, six])
    sides = ["below right", "right", "above left", "right", "above left", "below", "left", "below"]
    for index, state in enumerate([one, two, three, four, five, six, seven, eight]):
        dome.graph.point(*state, index + 1, sides[index])
    _draw_key(d, {1: h1, 2: h2, 3: h3, 4: h4, 5: h5, 7: h7})
    return d


def _moist_air_axes(d: Drawing, size: State) -> Graph:
    """Draw a skeleton psychrometric chart with its saturation curve."""
    g = d.sketch("DBT", "$ω$", size=size)
    g.plot(lambda x: 0.15 * exp(2.6 * x), 0, 0.72, style="thin")
    return g


def coil_states(h1: float, h2: float, w1: float, w2: float) -> Drawing:
    """Draw cooling and dehumidification, with the enthalpy and humidity ratio of each end."""
    d = Drawing()
    g = _moist_air_axes(d, (75, 48))
    g.line([(0.8, 0.58), (0.36, 0.3)], arrow=True)
    g.point(0.8, 0.58, f"1: $h$ = {h1}\n$ω$ = {w1}", "right")
    g.point(0.36, 0.3, f"2: $h$ = {h2}\n$ω$ = {w2}", "below right")
    return d


def moist_air_option(variant: str) -> Drawing:
    """Draw an arrow on a psychrometric chart towards a compass point such as "NW"."""
    d = Drawing()
    g = _moist_air_axes(d, (38, 28))
    across = 0.2 * (("E" in variant) - ("W" in variant))
    up = 0.2 * (("N" in variant) - ("S" in variant))
    g.point(0.72, 0.3)
    d.arrow(g(0.72, 0.3), g(0.72 + across, 0.3 + up), style="thick")
    return d
