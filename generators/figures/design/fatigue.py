"""Fatigue diagrams."""

from math import log10

from generators.figures.kit import Drawing


def sn_curve() -> Drawing:
    """Draw a typical S-N curve."""
    d = Drawing()
    ticks = {float(n): f"$10^{n}$" for n in range(3, 9)}
    g = d.axes((3, 8.4), (0, 10), "Cycles $N$", "Stress amplitude (log scale)", xticks=ticks)
    g.line([(3, 9), (6, 4), (8.2, 4)])
    g.point(6, 4, "Knee", "above right", guides=True)
    d.label(g(4.4, 4), "Endurance limit", "below")
    return d


def sn_line(
    stress_amplitude: float, strength_at_1000_cycles: float, endurance: float, log_cycles: float
) -> Drawing:
    """Draw the straight S-N line, with the life marked at one stress amplitude."""
    d = Drawing()
    level = 2 + 7 * log10(stress_amplitude / endurance) / log10(strength_at_1000_cycles / endurance)
    g = d.axes(
        (3, 7),
        (0, 10),
        "Cycles (log scale)",
        "Stress (log scale)",
        xticks={3: "$10^3$", log_cycles: "$N$", 6: "$10^6$"},
        yticks={2: str(endurance), level: str(stress_amplitude), 9: str(strength_at_1000_cycles)},
        size=(75, 50),
    )
    g.line([(3, 9), (6, 2), (6.8, 2)])
    g.point(log_cycles, level, guides=True)
    g.point(6, 2, guides=True)
    return d


def mean_stress_criteria() -> Drawing:
    """Draw the fatigue failure lines on axes of mean and alternating stress."""
    d = Drawing()
    ultimate, yielding, endurance = 10, 7, 4.5
    g = d.axes(
        (0, 11),
        (0, 7.8),
        "Mean stress $σ_m$",
        "Amplitude $σ_a$",
        xticks={yielding: "$S_y$", ultimate: "$S_{ut}$"},
        yticks={endurance: "$S_e$", yielding: "$S_y$"},
        size=(100, 60),
    )
    corner = (yielding - endurance) / (1 - endurance / ultimate)
    g.plot(lambda mean: endurance * (1 - (mean / ultimate) ** 2), 0, ultimate, style="solid")
    g.line([(0, endurance), (ultimate, 0)], style="solid")
    g.line([(0, endurance), (yielding, 0)], style="solid")
    g.line([(0, yielding), (yielding, 0)], style="dashed")
    g.line([(0, endurance), (corner, yielding - corner), (yielding, 0)], style="heavy")
    d.leader(g(1.2, 5.8), "Yield line", 30)
    d.leader(g(7.5, 1.97), "Gerber", 45)
    d.leader(g(8.5, 0.675), "Goodman", 40, 15)
    d.leader(g(3.5, 2.25), "Soderberg", 225)
    d.leader(g(3.8, 2.79), "Modified Goodman (heavy lines)", 55, 20)
    return d


def soderberg_line() -> Drawing:
    """Draw the Soderberg line and the parallel line on which the working stresses lie."""
    d = Drawing()
    g = d.axes(
        (0, 10),
        (0, 7),
        "Mean stress",
        "Stress amplitude",
        xticks={2: "$σ_m$", 5: "$S_y/n$", 9: "$S_y$"},
        yticks={2: "$σ_a$", 10 / 3: "$S_e/n$", 6: "$S_e$"},
        size=(75, 45),
    )
    g.line([(0, 6), (9, 0)])
    g.line([(0, 10 / 3), (5, 0)], style="dashed")
    g.point(2, 2, guides=True)
    d.leader(g(3, 4), "Soderberg line", 40)
    return d
