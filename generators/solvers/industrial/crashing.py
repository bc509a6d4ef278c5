"""The trade of time against cost in a project, with costs linear in each activity's time."""

from collections.abc import Sequence
from itertools import product
from typing import Annotated, NamedTuple

from generators.solvers.industrial.projects import Days
from generators.solvers.kinds import Money

DailyCost = Annotated[float, "rupees/day"]

_NAMES = "ABCDEFG"
# The network is series-parallel, so the cheapest step never has to undo an earlier one.
_PATHS = ((0, 2, 4, 6), (0, 3, 5, 6), (1, 6))


def _path_lengths(times: Sequence[int]) -> list[int]:
    """Return the length of each path of the network for these activity times."""
    return [sum(times[k] for k in path) for path in _PATHS]


def _cheapest_cut(times: Sequence[int], least: Sequence[int], costs: Sequence[float]) -> list[int]:
    """The cheapest activities that take a day off every critical path; none if that cannot be."""
    lengths = _path_lengths(times)
    choices = (
        [k for k in path if times[k] > least[k]]
        for path, length in zip(_PATHS, lengths, strict=True)
        if length == max(lengths)
    )
    cuts = (sorted(set(each)) for each in product(*choices))
    return min(cuts, key=lambda cut: sum(costs[k] for k in cut), default=[])


class Crashing(NamedTuple):
    cost_slopes: tuple[DailyCost, ...]
    path_lengths: tuple[Days, ...]
    normal_duration: Days
    normal_direct: Money
    normal_total: Money
    cuts: tuple[str, ...]
    step_costs: tuple[Money, ...]
    step_paths: tuple[tuple[int, ...], ...]
    durations: tuple[Days, ...]
    directs: tuple[Money, ...]
    totals: tuple[Money, ...]
    best_duration: Days
    best_direct: Money
    least_total: Money
    shortest_duration: Days
    shortest_direct: Money
    shortest_total: Money


def crash_by_days(
    normal_times: tuple[Days, ...],
    crash_times: tuple[Days, ...],
    normal_costs: tuple[Money, ...],
    crash_costs: tuple[Money, ...],
    overhead: DailyCost,
    day: Days = 86400.0,
) -> Crashing:
    """Shortens the network of paths A-C-E-G, A-D-F-G and B-G a day at a time, at least cost."""
    times, least = ([round(t / day) for t in each] for each in (normal_times, crash_times))
    if any(crash >= normal for normal, crash in zip(times, least, strict=True)):
        raise ValueError("each crash time must be less than the normal time")
    costs = [(crash_costs[k] - normal_costs[k]) / (times[k] - least[k]) for k in range(len(times))]
    lengths, directs, cuts, extras = [_path_lengths(times)], [sum(normal_costs)], [], []
    while cut := _cheapest_cut(times, least, costs):
        times = [time - (k in cut) for k, time in enumerate(times)]
        cuts.append(" + ".join(_NAMES[k] for k in cut))
        extras.append(sum(costs[k] for k in cut))
        lengths.append(_path_lengths(times))
        directs.append(directs[-1] + extras[-1])
    durations = [max(each) * day for each in lengths]
    totals = [round(cost + overhead * t, 2) for cost, t in zip(directs, durations, strict=True)]
    if totals.count(min(totals)) > 1:
        raise ValueError("two durations share the least total cost")
    best = totals.index(min(totals))
    return Crashing(
        tuple(cost / day for cost in costs),
        tuple(length * day for length in lengths[0]),
        durations[0],
        directs[0],
        totals[0],
        tuple(cuts),
        tuple(extras),
        tuple(map(tuple, lengths[1:])),
        tuple(durations[1:]),
        tuple(directs[1:]),
        tuple(totals[1:]),
        durations[best],
        directs[best],
        totals[best],
        durations[-1],
        directs[-1],
        totals[-1],
    )
