"""Charts for data interpretation."""

from generators.figures.kit import Drawing, arc_points, number, polar


def budget_pie(shares: tuple[float, ...], heads: tuple[str, ...]) -> Drawing:
    """Draw a pie chart of a budget, with each head's name and percentage."""
    d = Drawing()
    start = 90.0
    for at, (share, head) in enumerate(zip(shares, heads, strict=True)):
        end = start - 360 * share
        middle = (start + end) / 2
        d.polygon([(0, 0), *arc_points((0, 0), 21, start, end)], fill="light" if at % 2 else "none")
        d.label(polar(22, middle), f"{head}\n{number(100 * share)}%", middle % 360)
        start = end
    return d


def made_and_sold(made: tuple[int, ...], sold: tuple[int, ...]) -> Drawing:
    """Draw a bar chart of the pumps made and sold by plants P to S."""
    d = Drawing()
    plants = dict(enumerate("PQRS", 1))
    g = d.axes((0, 4.6), (0, 1000), "Plant", "Pumps", xticks=plants, size=(84, 40))
    for at, (left, right) in enumerate(zip(made, sold, strict=True), 1):
        g.bar(at - 0.2, left, left, width=0.4, fill="white")
        g.bar(at + 0.2, right, right, width=0.4, fill="grey")
    for y, name, fill in ((36, "Made", "white"), (30, "Sold", "grey")):
        d.rect((88, y - 1.5), (92, y + 1.5), fill=fill)
        d.text((93.5, y), name, "right")
    return d


def income_and_spending(income: tuple[int, ...], spending: tuple[int, ...]) -> Drawing:
    """Draw a line chart of income and expenditure by year."""
    d = Drawing()
    years, levels = range(1, len(income) + 1), range(10, 101, 10)
    g = d.axes((0, 5.4), (0, 100), "Year", "₹ crore", xticks=years, yticks=levels, size=(76, 37))
    for level in levels:
        g.line([(0, level), (5.4, level)], style="dotted")
    for values, name, style, fill, y in (
        (income, "Income", "thick", "black", 32),
        (spending, "Expenditure", "dashed", "white", 25),
    ):
        points = [g(year, value) for year, value in zip(years, values, strict=True)]
        d.polyline(points, style=style)
        d.line((80, y), (90, y), style=style)
        for point in (*points, (85, y)):
            d.circle(point, 0.9, fill=fill)
        d.text((91.5, y), name, "right")
    return d
