"""Activity-on-arrow networks, whose events are numbered from 1 and rise along every arrow."""

from collections.abc import Sequence
from math import isclose, sqrt
from statistics import NormalDist
from typing import Annotated, NamedTuple

Days = Annotated[float, "day"]
Variance = Annotated[float, "day^2"]


def _paths(tails: Sequence[int], heads: Sequence[int], start: int = 1) -> list[tuple[int, ...]]:
    """The activities along each path from `start` to the last event."""
    leaving = sorted((heads[k], k) for k, tail in enumerate(tails) if tail == start)
    return [(k, *rest) for head, k in leaving for rest in _paths(tails, heads, head)] or [()]


def _critical_path_index(lengths: Sequence[float]) -> int:
    """Return the index of the longest path, and refuse a tie."""
    if sum(isclose(each, max(lengths)) for each in lengths) > 1:
        raise ValueError("two paths are critical")
    return lengths.index(max(lengths))


class Floats(NamedTuple):
    events: tuple[int, ...]
    early: tuple[Days, ...]
    late: tuple[Days, ...]
    paths: tuple[tuple[int, ...], ...]
    path_lengths: tuple[Days, ...]
    project_duration: Days
    critical_events: tuple[int, ...]
    earliest_start: tuple[Days, ...]
    latest_finish: tuple[Days, ...]
    total_float: tuple[Days, ...]
    free_float: tuple[Days, ...]
    independent_float: tuple[Days, ...]


def floats(
    tail_events: tuple[int, ...], head_events: tuple[int, ...], durations: tuple[Days, ...]
) -> Floats:
    """Find activities' floats by forward and backward passes.

    An independent float that is negative is left so.
    """
    activities = list(zip(tail_events, head_events, durations, strict=True))
    events = tuple(range(1, max(head_events) + 1))
    early = dict.fromkeys(events, 0.0)
    for i, j, time in sorted(activities):
        early[j] = max(early[j], early[i] + time)
    late = dict.fromkeys(events, early[events[-1]])
    for i, j, time in sorted(activities, reverse=True):
        late[i] = min(late[i], late[j] - time)
    routes = _paths(tail_events, head_events)
    paths = tuple((1, *(head_events[k] for k in route)) for route in routes)
    lengths = tuple(sum(durations[k] for k in route) for route in routes)
    return Floats(
        events,
        tuple(early.values()),
        tuple(late.values()),
        paths,
        lengths,
        early[events[-1]],
        paths[_critical_path_index(lengths)],
        tuple(early[i] for i in tail_events),
        tuple(late[j] for j in head_events),
        tuple(late[j] - early[i] - time for i, j, time in activities),
        tuple(early[j] - early[i] - time for i, j, time in activities),
        tuple(early[j] - late[i] - time for i, j, time in activities),
    )


class Pert(NamedTuple):
    expected: tuple[Days, ...]
    variances: tuple[Variance, ...]
    paths: tuple[tuple[int, ...], ...]
    path_lengths: tuple[Days, ...]
    critical_events: tuple[int, ...]
    critical_variances: tuple[Variance, ...]
    duration: Days
    deviation: Days
    z: float
    probability: float


def pert(
    tail_events: tuple[int, ...],
    head_events: tuple[int, ...],
    optimistic: tuple[Days, ...],
    likely: tuple[Days, ...],
    pessimistic: tuple[Days, ...],
    deadline: Days,
) -> Pert:
    """Means (a + 4m + b)/6 and variances ((b - a)/6)^2, summed on the critical path as normal."""
    estimates = list(zip(optimistic, likely, pessimistic, strict=True))
    expected = tuple((a + 4 * m + b) / 6 for a, m, b in estimates)
    variances = tuple(((b - a) / 6) ** 2 for a, _, b in estimates)
    routes = _paths(tail_events, head_events)
    paths = tuple((1, *(head_events[k] for k in route)) for route in routes)
    lengths = tuple(sum(expected[k] for k in route) for route in routes)
    critical = _critical_path_index(lengths)
    own = tuple(variances[k] for k in routes[critical])
    deviation = sqrt(sum(own))
    z = (deadline - lengths[critical]) / deviation
    chance = NormalDist().cdf(z)
    return Pert(
        expected,
        variances,
        paths,
        lengths,
        paths[critical],
        own,
        max(lengths),
        deviation,
        z,
        chance,
    )
