"""A control chart of subgroup means."""

from generators.figures.kit import Drawing, number

_MICRON = 1e-6


def mean_chart(
    means: tuple[float, ...], grand_mean: float, upper_limit: float, lower_limit: float
) -> Drawing:
    """Draw subgroup means against their centre line and control limits."""
    d = Drawing()
    margin, end = (upper_limit - lower_limit) / 5, len(means) + 0.6
    span = (min(lower_limit, *means) - margin, max(upper_limit, *means) + margin)
    g = d.axes((0, end), span, "Subgroup", "Mean", xticks=range(1, len(means) + 1), size=(80, 42))
    for level, name in ((upper_limit, "UCL"), (grand_mean, "CL"), (lower_limit, "LCL")):
        g.line([(0, level), (end, level)], style="thin" if name == "CL" else "dashed")
        d.label(g(end, level), f"{name} {number(level / _MICRON)} µm", "right")
    points = list(enumerate(means, 1))
    g.line(points, style="solid")
    for point in points:
        d.dot(g(*point))
    return d
