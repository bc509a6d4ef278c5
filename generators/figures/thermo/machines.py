"""Diagrams and performance curves of engines, compressors, turbines and power stations."""

from math import degrees, exp, tan

from generators.figures.kit import Drawing, polar


def valve_timing_option(variant: str) -> Drawing:
    """Draw the inlet (solid) and exhaust (dashed) periods on a clockwise crank circle."""
    d = Drawing()
    # Crank angles after top dead centre: inlet opens and closes, exhaust opens and closes.
    timings = {
        "true": (-22, 225, 135, 382),
        "no-overlap": (22, 225, 135, 338),
        "early-inlet": (-22, 150, 135, 382),
        "late-exhaust": (-22, 225, 210, 382),
    }[variant]
    d.line((0, -17), (0, 17), style="centre")
    d.text((0, 20), "TDC")
    d.text((0, -20), "BDC")
    d.moment((0, 0), clockwise=True, radius=3.5)
    d.arc((0, 0), 9, 90 - timings[0], 90 - timings[1], style="thick")
    d.arc((0, 0), 13, 90 - timings[2], 90 - timings[3], style="dashed")
    for angle, radius, name in zip(timings, (9, 9, 13, 13), ("IO", "IC", "EO", "EC"), strict=True):
        d.line(polar(radius, 90 - angle), polar(15, 90 - angle), style="thin")
        d.dot(polar(radius, 90 - angle))
        d.text(polar(18.5, 90 - angle), name, small=True)
    return d


def emissions_option(variant: str) -> Drawing:
    """Draw three emission curves against air-fuel ratio, named in the order of `variant`."""
    d = Drawing()
    g = d.sketch("A/F", "", x=(10, 21), xticks={14.7: "14.7"}, size=(33, 28))
    falling, trough, peak = variant.split("-")
    g.plot(lambda x: 0.04 + 0.9 * exp(-(((x - 10) / 2.8) ** 2)), 10.5, 20)
    g.plot(lambda x: 0.2 + (0.008 if x < 17 else 0.025) * (x - 17) ** 2, 10.5, 20, style="dashed")
    g.plot(lambda x: 0.08 + 0.75 * exp(-(((x - 16) / 2) ** 2)), 10.5, 20, style="thin")
    d.label(g(10.8, 0.9), falling, "right")
    d.label(g(20, 0.43), trough, "above")
    d.label(g(16, 0.83), peak, "above")
    return d


def willans_line(low: float, high: float, fuel_low: float, fuel_high: float) -> Drawing:
    """Draw fuel consumption against brake power through two marked points."""
    d = Drawing()
    across, up = ({float(x): str(x) for x in pair} for pair in ((low, high), (fuel_low, fuel_high)))
    g = d.axes(
        (0, 1.2 * high), (0, 1.2 * fuel_high), "Brake power", "Fuel rate", xticks=across, yticks=up
    )
    g.line([(low, fuel_low), (high, fuel_high)])
    g.point(low, fuel_low, guides=True)
    g.point(high, fuel_high, guides=True)
    return d


def indicator_diagram() -> Drawing:
    """Draw the p-V diagram of a reciprocating compressor with clearance."""
    d = Drawing()
    g = d.sketch("$V$", "$p$", x=(0, 1.15), y=(0, 5.8), size=(62, 40))
    shrink = 5 ** (-1 / 1.3)
    g.plot(lambda v: v**-1.3, 1, shrink, arrow=True)
    g.line([(shrink, 5), (0.08, 5)], arrow=True)
    g.plot(lambda v: 5 * (0.08 / v) ** 1.3, 0.08, 0.08 / shrink, arrow=True)
    g.line([(0.08 / shrink, 1), (1, 1)], arrow=True)
    g.point(1, 1, "1", "right")
    g.point(shrink, 5, "2")
    g.point(0.08, 5, "3")
    g.point(0.08 / shrink, 1, "4", "below")
    return d


def compressor_map() -> Drawing:
    """Draw one constant-speed characteristic of a dynamic compressor with four marked points."""
    d = Drawing()
    g = d.sketch("Mass flow rate", "Pressure ratio", size=(62, 42))
    g.curve([(0.12, 0.68), (0.25, 0.8), (0.4, 0.85), (0.62, 0.75), (0.77, 0.5), (0.8, 0.3)])
    g.line([(0.8, 0.3), (0.8, 0.12)])
    for x, y, name in ((0.25, 0.8, "P"), (0.4, 0.85, "Q"), (0.62, 0.75, "R"), (0.8, 0.2, "S")):
        g.point(x, y, name, "right" if name == "S" else "above")
    return d


def impulse_inlet(jet: float, blade: float, alpha: float) -> Drawing:
    """Draw the inlet velocity triangle of an impulse stage."""
    d = Drawing()
    tip, heel = polar(75, degrees(alpha)), (75 * blade / jet, 0)
    d.arrow((0, 0), tip, "$V_1$", side="above left")
    d.arrow((0, 0), heel, "$u$", side="below")
    d.arrow(heel, tip, "$V_{r1}$", side="below right")
    d.angle((0, 0), 0, degrees(alpha), "$α$", radius=16)
    return d


def axial_triangles(blade: float, axial: float, beta1: float, beta2: float) -> Drawing:
    """Draw the rotor's inlet and outlet velocity triangles in an axial compressor."""
    d = Drawing()
    base = 52
    depth = base * axial / blade
    for index, beta in enumerate((beta1, beta2)):
        left = 72 * index
        apex = (left + depth * tan(beta), depth)
        d.arrow(apex, (left, 0), f"$W_{index + 1}$", side="left")
        d.arrow(apex, (left + base, 0), f"$C_{index + 1}$", side="right")
        d.arrow((left, 0), (left + base, 0), f"$U$ = {blade}", side="below")
        d.line(apex, (apex[0], 0), style="dashed")
        d.angle(apex, 270 - degrees(beta), 270, beta, radius=0.62 * depth)
    d.text((62, -11), f"Axial velocity {axial}")
    return d


def compounding_option(variant: str) -> Drawing:
    """Draw pressure (solid) and absolute velocity (dashed) through four rows of a turbine."""
    d = Drawing()
    rows = {0.5: "F", 1.5: "M", 2.5: "F", 3.5: "M"}
    g = d.sketch("", "", x=(0, 4.2), xticks=rows, size=(34, 28))
    g.grid([1, 2, 3, 4])
    pressures, speeds = {
        "velocity": ([9.5, 6, 6, 6, 6], [0.7, 5, 3, 2.9, 0.9]),
        "pressure": ([9.5, 7.7, 7.7, 6, 6], [0.7, 4, 0.9, 4, 0.9]),
        "reaction": ([9.5, 8.6, 7.7, 6.8, 6], [0.7, 3, 0.9, 3, 0.9]),
        "rotor": ([9.5, 9.5, 7.7, 7.7, 6], [0.7, 0.7, 3, 3, 5]),
    }[variant]
    g.line([(x, p / 10) for x, p in enumerate(pressures)])
    g.line([(x, v / 10) for x, v in enumerate(speeds)], style="dashed")
    return d


def load_curve(night: float, day: float, peak: float, late: float) -> Drawing:
    """Draw a stepped daily load curve with each load written on its step."""
    d = Drawing()
    hours = [0, 6, 16, 20, 24]
    g = d.axes((0, 25), (0, 1.2 * peak), "Hour", "Load", xticks=hours, size=(90, 42))
    points = []
    for start, end, load in zip(hours, hours[1:], (night, day, peak, late), strict=False):
        points += [(start, load), (end, load)]
        d.label(g((start + end) / 2, load), load, "above")
        g.line([(end, 0), (end, load)], style="dotted")
    g.line(points)
    return d


def solar_module(open_circuit: float, short: float, voltage: float, current: float) -> Drawing:
    """Draw a module's current-voltage curve with its point of maximum power."""
    d = Drawing()
    across = {float(x): str(x) for x in (voltage, open_circuit)}
    up = {float(x): str(x) for x in (current, short)}
    ranges = (0, 1.12 * open_circuit), (0, 1.12 * short)
    g = d.axes(*ranges, "$V$", "$I$", xticks=across, yticks=up, size=(75, 55))
    spread = (1 - current / short) ** (1 / (open_circuit - voltage))
    g.plot(lambda v: short * (1 - spread ** (open_circuit - v)), 0, open_circuit)
    g.point(voltage, current, "M", "above right", guides=True)
    return d
