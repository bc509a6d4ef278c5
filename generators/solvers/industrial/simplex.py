"""The simplex method for a product mix, in exact fractions."""

from fractions import Fraction
from typing import NamedTuple

from generators.solvers.kinds import Money

Tableau = list[list[Fraction]]


def _place_of_least(values: dict[int, Fraction]) -> int:
    """Return the key of the least value, and refuse a tie or no value."""
    least = [place for place, value in values.items() if value == min(values.values())]
    if len(least) != 1:
        raise ValueError("the pivot is tied, or the programme is unbounded")
    return least[0]


def _pivot_tableau(table: Tableau, row: int, column: int) -> Tableau:
    """Return the tableau after one pivot on this row and column."""
    pivot = [entry / table[row][column] for entry in table[row]]
    return [
        pivot if k == row else [a - line[column] * b for a, b in zip(line, pivot, strict=True)]
        for k, line in enumerate(table)
    ]


def _format_tableau(table: Tableau, labels: list[str]) -> tuple[tuple[str, ...], ...]:
    """Return the tableau as rows of text, each headed by its label."""
    return tuple(
        (label, *(str(entry).replace("-", "−") for entry in line))
        for label, line in zip([*labels, "P"], table, strict=True)
    )


class Mix(NamedTuple):
    tableaux: tuple[tuple[tuple[str, ...], ...], ...]
    entering: tuple[str, ...]
    leaving: tuple[str, ...]
    least_ratios: tuple[str, ...]
    first_profit: Money
    quantities: tuple[float, ...]
    best_profit: Money
    idle_hours: float
    shadow_prices: tuple[Money, ...]
    top_price: Money
    unmade: int
    shortfall: Money
    entry_profit: Money


def product_mix(profits: tuple[Money, ...], hours: tuple[int, ...], limits: tuple[int, ...]) -> Mix:
    """Maximises profit from the all-slack basis, entering the most negative Zj - Cj each time.

    `hours` runs machine by machine. `unmade` is the place of the one product left out of the mix.
    """
    n, m = len(profits), len(limits)
    names = [*"xyz"[:n], *(f"s_{k + 1}" for k in range(m))]
    rows = [[*hours[k * n : k * n + n], *(k == j for j in range(m)), limits[k]] for k in range(m)]
    table = [[Fraction(entry) for entry in row] for row in rows]
    table.append([-Fraction(each) for each in profits] + [Fraction()] * (m + 1))
    basis = list(range(n, n + m))
    tableaux, steps, gains = [_format_tableau(table, names[n:])], [], []
    while min(table[-1][:-1]) < 0:
        column = _place_of_least(dict(enumerate(table[-1][:-1])))
        ratios = {k: table[k][-1] / table[k][column] for k in range(m) if table[k][column] > 0}
        row = _place_of_least(ratios)
        steps.append((names[column], names[basis[row]], str(ratios[row])))
        table, basis[row] = _pivot_tableau(table, row, column), column
        tableaux.append(_format_tableau(table, [names[j] for j in basis]))
        gains.append(float(table[-1][-1]))
    left_out = [j for j in range(n) if j not in basis]
    if len(left_out) != 1 or table[-1][:-1].count(Fraction()) > m:
        raise ValueError("the optimum must be unique, and leave out one product")
    (unmade,) = left_out
    values = [float(table[basis.index(j)][-1]) if j in basis else 0.0 for j in range(n + m)]
    prices, shortfall = tuple(map(float, table[-1][n:-1])), float(table[-1][unmade])
    entering, leaving, least_ratios = zip(*steps, strict=True)
    return Mix(
        tuple(tableaux),
        entering,
        leaving,
        least_ratios,
        gains[0],
        tuple(values[:n]),
        gains[-1],
        sum(values[n:]),
        prices,
        max(prices),
        unmade,
        shortfall,
        profits[unmade] + shortfall,
    )
