"""Charts and grids that carry a question's data. Methods of Drawing."""

from collections.abc import Collection, Mapping, Sequence
from math import ceil, floor, log10

from generators.figures.kit.canvas import Canvas
from generators.figures.kit.geometry import XY, Point, arc_points, polar
from generators.figures.kit.graphs import Graph, axes
from generators.figures.kit.ink import FILLS
from generators.figures.kit.lettering import number

Series = Mapping[str, Sequence[float]]

# These stay distinct in a photocopy.
_BAR_FILLS = ("white", "grey", "black", "light")
_LINE_LOOKS = (("thick", "black"), ("dashed", "white"), ("solid", "grey"), ("centre", "light"))


def round_ticks(low: float, high: float, most: int = 8) -> list[float]:
    """Return ticks that span low to high, in about `most` or fewer steps of 1, 2 or 5 × 10ⁿ."""
    least_step = (high - low or 1) / most
    decade = 10.0 ** floor(log10(least_step))
    step = next(decade * k for k in (1, 2, 5, 10) if decade * k >= least_step * (1 - 1e-9))
    first, last = floor(low / step + 1e-9), ceil(high / step - 1e-9)
    return [round(k * step, 12) for k in range(first, max(last, first + 1) + 1)]


def legend(d: Canvas, at: XY, entries: Mapping[str, str]) -> None:
    """List names downwards from `at`, each beside a sample of its fill or its line style."""
    for row, (name, look) in enumerate(entries.items()):
        start = Point(at[0], at[1] - 6 * row)
        if look in FILLS:
            d.rect(start + Point(4, -1.5), start + Point(9, 1.5), fill=look)
        else:
            d.line(start, start + Point(9, 0), style=look)
        d.text(start + Point(10.5, 0), name, "right")


def _check_series(categories: Sequence[object], series: Series) -> None:
    """Refuse series that cannot be told apart or do not match the categories."""
    if not 1 <= len(series) <= len(_BAR_FILLS):
        raise ValueError(f"a chart takes 1 to {len(_BAR_FILLS)} series, not {len(series)}")
    for name, values in series.items():
        if len(values) != len(categories):
            raise ValueError(f"{name!r} has {len(values)} values for {len(categories)} categories")


def bar_chart(
    d: Canvas,
    categories: Sequence[object],
    series: Series,
    xlabel: object = "",
    ylabel: object = "",
    *,
    stacked: bool = False,
    values: bool = True,
    yticks: Sequence[float] = (),
    size: XY = (80, 45),
    at: XY = (0, 0),
) -> Graph:
    """Draw a group or a stack of bars for each category, at x = 1, 2, … of the graph returned.

    With `values` each bar shows its number; without, the bars are read against grid lines.
    """
    _check_series(categories, series)
    columns = list(zip(*series.values(), strict=True))
    heights = [height for column in columns for height in column]
    if stacked and min(heights) < 0:
        raise ValueError("stacked bars cannot be negative")
    tops = [sum(column) for column in columns] if stacked else heights
    levels = yticks or round_ticks(min(0, *tops), max(0, *tops))
    x, y = (0.3, len(categories) + 0.6), (min(0, *levels), max(levels))
    if not values:
        Graph(d, x, y, size, at).grid(ys=levels)
    g = axes(d, x, y, xlabel, ylabel, yticks=levels, size=size, at=at)
    fills: Sequence[str] = ("white", "grey", "light", "black") if stacked else _BAR_FILLS
    fills = fills if len(series) > 1 else ("light",)
    width = 0.6 if stacked else min(0.6, 0.8 / len(series))
    for place, (category, column) in enumerate(zip(categories, columns, strict=True), 1):
        drop = 5 if min(heights) < 0 else 1.6  # This leaves room for a negative bar's number.
        d.text(g(place, y[0]) - Point(0, drop), category, "below", small=True)
        for index, (height, fill) in enumerate(zip(column, fills, strict=False)):
            base = sum(column[:index]) if stacked else 0
            middle = place if stacked else place + (index - (len(series) - 1) / 2) * width
            d.rect(g(middle - width / 2, base), g(middle + width / 2, base + height), fill=fill)
            if values and stacked:
                d.label(g(middle, base + height / 2), number(height), "on", small=True)
            elif values:
                d.label(g(middle, height), number(height), 90 if height >= 0 else 270, small=True)
    if len(series) > 1:
        legend(d, g(x[1], y[1]), dict(zip(series, fills, strict=False)))
    return g


def line_chart(
    d: Canvas,
    categories: Sequence[object],
    series: Series,
    xlabel: object = "",
    ylabel: object = "",
    *,
    values: bool = False,
    yticks: Sequence[float] = (),
    size: XY = (80, 45),
    at: XY = (0, 0),
) -> Graph:
    """Draw a marked line for each series, with the categories at x = 1, 2, … of the graph returned.

    With `values` each point shows its number; without, the points are read against grid lines.
    """
    _check_series(categories, series)
    heights = [height for row in series.values() for height in row]
    levels = yticks or round_ticks(min(0, *heights), max(0, *heights), 10)
    x, y = (0.4, len(categories) + 0.4), (min(levels), max(levels))
    names = {float(place): name for place, name in enumerate(categories, 1)}
    g = axes(d, x, y, xlabel, ylabel, xticks=names, yticks=levels, size=size, at=at)
    if not values:
        g.grid(ys=levels)
    for row, (name, (style, fill)) in enumerate(zip(series, _LINE_LOOKS, strict=False)):
        points = [g(place, height) for place, height in enumerate(series[name], 1)]
        d.polyline(points, style=style)
        for point, height in zip(points, series[name], strict=True):
            d.circle(point, 0.9, fill=fill)
            d.label(point, number(height) if values else "", gap=1.6, small=True)
        if len(series) > 1:
            sample = g(x[1], y[1]) + Point(4, -6 * row)
            legend(d, sample, {name: style})
            d.circle(sample + Point(4.5, 0), 0.9, fill=fill)
    return g


def pie_chart(
    d: Canvas, slices: Mapping[str, float], *, radius: float = 21, at: XY = (0, 0)
) -> None:
    """Draw slices clockwise from the top, sized by their values and labelled with their keys."""
    if not slices or min(slices.values()) <= 0:
        raise ValueError("every slice of a pie chart must be above zero")
    start, total = 90.0, sum(slices.values())
    for index, (label, value) in enumerate(slices.items()):
        end = start - 360 * value / total
        middle = (start + end) / 2
        d.polygon([at, *arc_points(at, radius, start, end)], fill="light" if index % 2 else "white")
        d.label(polar(radius + 1, middle, at), label, middle % 360)
        start = end


def cells(
    d: Canvas,
    rows: Sequence[Sequence[object]],
    *,
    shaded: Collection[tuple[int, int]] = (),
    cell: XY = (6, 6),
    at: XY = (0, 0),
) -> None:
    """Draw a grid of texts downwards from its top left corner `at`.

    "" is an empty cell and None is no cell. `shaded` holds (row, column) pairs, counted from 0.
    """
    for row, texts in enumerate(rows):
        for column, text in enumerate(texts):
            if text is not None:
                corner = Point(at[0] + column * cell[0], at[1] - row * cell[1])
                diagonal = Point(cell[0], -cell[1])
                fill = "grey" if (row, column) in shaded else "none"
                d.rect(corner, corner + diagonal, style="thin", fill=fill)
                d.text(corner + diagonal / 2, text)
