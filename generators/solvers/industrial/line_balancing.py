"""Balancing an assembly line by ranked positional weights."""

from typing import NamedTuple

from generators.solvers.kinds import Time

_PREDECESSORS = {"A": "", "B": "A", "C": "A", "D": "B", "E": "C", "F": "DE"}
_WITH_FOLLOWERS = ("ABCDEF", "BDF", "CEF", "DF", "EF", "F")


class Balance(NamedTuple):
    """The positional weights of tasks A to F, and the stations that they lead to."""

    weights: tuple[Time, ...]
    grouping: str
    stations: int
    station_times: tuple[Time, ...]


def six_tasks(times: tuple[Time, ...], cycle: Time) -> Balance:
    """Return the stations for tasks A to F, in the branches A-B-D-F and A-C-E-F."""
    if max(times) > cycle:
        raise ValueError("A task is longer than the cycle time.")
    time_of = dict(zip(_PREDECESSORS, times, strict=True))
    weights = tuple(sum(time_of[task] for task in tasks) for tasks in _WITH_FOLLOWERS)
    waiting = [task for _, task in sorted(zip(weights, time_of, strict=True), reverse=True)]
    stations: list[list[str]] = [[]]
    while waiting:
        room = cycle * (1 + 1e-9) - sum(time_of[task] for task in stations[-1])
        ready = [
            t for t in waiting if time_of[t] <= room and not set(_PREDECESSORS[t]) & {*waiting}
        ]
        if ready:
            stations[-1].append(ready[0])
            waiting.remove(ready[0])
        else:
            stations.append([])
    grouping = ", ".join(f"({', '.join(tasks)})" for tasks in stations)
    station_times = tuple(sum(time_of[task] for task in tasks) for tasks in stations)
    return Balance(weights, grouping, len(stations), station_times)
