"""Plots of demand, forecasts and stock against time."""

from generators.figures.kit import Drawing


def step_forecast(variant: str) -> Drawing:
    """Draw forecasts as dots after a dashed step in demand that first shows in period 3."""
    d = Drawing()
    ticks = [1, 3, 5, 7, 9, 11]
    g = d.sketch("", "Units", x=(0, 12), y=(0, 1.9), xticks=ticks, size=(32, 22))
    d.text((16, -7.5), "Period")
    g.line([(0, 0.4), (3, 0.4), (3, 1.4), (11.5, 1.4)], style="dashed")
    for period in range(1, 12):
        seen = max(period - 3, 0)
        levels = {
            "average": min(seen / 4, 1),
            "fast": 1 - 0.4**seen,
            "slow": 1 - 0.85**seen,
            "late": float(seen >= 4),
            "overshoot": 1 - (-0.4) ** seen,
        }
        d.dot(g(period, 0.4 + levels[variant]))
    return d


def stock_with_backlog(peak: float, backlog: float, build: float, cycle: float) -> Drawing:
    """Draw one cycle of net stock, which rises from a backlog to a peak and falls again."""
    d = Drawing()
    g = d.axes(
        (0, 1.1 * cycle),
        (-backlog - 0.25 * peak, 1.15 * peak),
        "Day",
        "Net stock (units)",
        yticks=[-backlog, 0, peak],
        size=(75, 45),
    )
    g.line([(0, -backlog), (build, peak), (cycle, -backlog)])
    g.line([(0, peak), (build, peak)], style="dotted")
    g.line([(0, -backlog), (cycle, -backlog)], style="dotted")
    low = g(0, -backlog - 0.25 * peak).y - 6
    d.hdim(g(0, -backlog), g(build, peak), f"{build:g} days", y=low)
    d.hdim(g(build, peak), g(cycle, -backlog), f"{cycle - build:g} days", y=low)
    return d
