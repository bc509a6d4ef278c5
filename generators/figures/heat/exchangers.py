"""Temperatures along a heat exchanger."""

from math import exp, isclose

from generators.figures.kit import Drawing, number


def counterflow_profiles(hot_in: float, hot_out: float, cold_in: float, cold_out: float) -> Drawing:
    """Draw the temperatures of both streams along a counterflow exchanger."""
    d = Drawing()
    span = hot_in - cold_in
    g = d.axes(
        (-0.3, 1.3), (cold_in - 0.2 * span, hot_in + 0.15 * span), "Area", "$T$", size=(85, 45)
    )
    ratio = (hot_out - cold_in) / (hot_in - cold_out)
    stations = [i / 20 for i in range(21)]
    shares = [x if isclose(ratio, 1) else (1 - ratio**x) / (1 - ratio) for x in stations]
    hot = [(x, hot_in + (hot_out - hot_in) * s) for x, s in zip(stations, shares, strict=True)]
    cold = [(x, cold_out + (cold_in - cold_out) * s) for x, s in zip(stations, shares, strict=True)]
    g.line(hot, "Hot", arrow=True)
    g.line(cold[::-1], "Cold", arrow=True)
    for x, temperature in (hot[0], hot[-1], cold[0], cold[-1]):
        g.point(x, temperature, f"{number(temperature - 273.15)} °C", "right" if x else "left")
    return d


def parallel_profiles() -> Drawing:
    """Draw the temperatures of both streams along a parallel-flow exchanger."""
    d = Drawing()
    g = d.axes((-0.35, 1.35), (0, 1.15), "Area", "$T$", size=(85, 48))
    hot = g.plot(lambda x: 0.55 + 0.45 * exp(-1.4 * x), 0, 1, "Hot", arrow=True)
    cold = g.plot(lambda x: 0.55 - 0.42 * exp(-1.4 * x), 0, 1, "Cold", arrow=True)
    d.vdim(g(*cold[0]), g(*hot[0]), "$ΔT_1$", x=g(-0.08, 0).x)
    d.vdim(g(*cold[-1]), g(*hot[-1]), "$ΔT_2$", x=g(1.08, 0).x)
    return d
