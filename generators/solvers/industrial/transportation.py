"""Starting solutions of a balanced transportation problem."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from generators.solvers.kinds import Money


class Starts(NamedTuple):
    corner_routes: tuple[str, ...]
    corner_loads: tuple[int, ...]
    corner_rates: tuple[Money, ...]
    corner_cost: Money
    cheapest_routes: tuple[str, ...]
    cheapest_loads: tuple[int, ...]
    cheapest_rates: tuple[Money, ...]
    cheapest_cost: Money
    dearest_first_cost: Money
    north_east_cost: Money


def _allocate(
    cells: Iterable[int], supplies: Sequence[int], demands: Sequence[int]
) -> dict[int, int]:
    """Load each cell in turn with all that it can take, and return the loads by cell."""
    left, wanted, loads = list(supplies), list(demands), {}
    for cell in cells:
        row, column = divmod(cell, len(demands))
        if load := min(left[row], wanted[column]):
            loads[cell] = load
            left[row] -= load
            wanted[column] -= load
    return loads


def starting_solutions(
    costs: tuple[Money, ...], supplies: tuple[int, ...], demands: tuple[int, ...]
) -> Starts:
    """The north-west corner rule and the least-cost method. `costs` runs row by row."""
    if sum(supplies) != sum(demands):
        raise ValueError("supply and demand differ")
    if len(set(costs)) < len(costs):
        raise ValueError("a tie in cost leaves the least-cost solution open")
    cells, width = range(len(costs)), len(demands)

    def total(loads: dict[int, int]) -> float:
        return sum(costs[cell] * load for cell, load in loads.items())

    def plan(order: Iterable[int]) -> tuple[tuple[str, ...], tuple[int, ...], tuple[float, ...]]:
        loads = _allocate(order, supplies, demands)
        routes = tuple(f"P{cell // width + 1} to W{cell % width + 1}" for cell in loads)
        return routes, tuple(loads.values()), tuple(costs[cell] for cell in loads)

    by_cost = sorted(cells, key=costs.__getitem__)
    mirrored = sorted(cells, key=lambda cell: (cell // width, -cell))
    corner, cheapest, dearest, north_east = (
        total(_allocate(order, supplies, demands))
        for order in (cells, by_cost, by_cost[::-1], mirrored)
    )
    return Starts(*plan(cells), corner, *plan(by_cost), cheapest, dearest, north_east)
