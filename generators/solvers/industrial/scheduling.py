"""Sequencing jobs, named A, B, C and so on, that are all ready at time zero."""

from collections.abc import Sequence
from itertools import accumulate
from string import ascii_uppercase
from typing import Annotated, NamedTuple

Hours = Annotated[float, "h"]
Days = Annotated[float, "day"]


def _ascending_order(values: Sequence[float]) -> list[int]:
    """Return the indexes of the values from least to greatest, and refuse a tie."""
    if len(set(values)) < len(values):
        raise ValueError("a tie leaves the sequence open")
    return sorted(range(len(values)), key=values.__getitem__)


def _job_letters(order: Sequence[int]) -> tuple[str, ...]:
    """Return the letter of each job in the order."""
    return tuple(ascii_uppercase[job] for job in order)


def _second_finishes(
    order: Sequence[int], first: Sequence[float], second: Sequence[float]
) -> tuple[float, ...]:
    """Return when the second machine finishes each job of the order."""
    finishes = [0.0]
    for job, ready in zip(order, accumulate(first[job] for job in order), strict=True):
        finishes.append(max(finishes[-1], ready) + second[job])
    return tuple(finishes[1:])


class FlowShop(NamedTuple):
    sequence: tuple[str, ...]
    first_out: tuple[Hours, ...]
    second_in: tuple[Hours, ...]
    second_out: tuple[Hours, ...]
    makespan: Hours
    second_load: Hours
    idle: Hours
    makespan_as_listed: Hours
    makespan_reversed: Hours


def johnson(first: tuple[Hours, ...], second: tuple[Hours, ...]) -> FlowShop:
    """Johnson's rule for two machines in series. Idle time is the second's, from time zero."""
    shortest = _ascending_order([min(pair) for pair in zip(first, second, strict=True)])
    order = [job for job in shortest if first[job] < second[job]]
    order += [job for job in reversed(shortest) if first[job] >= second[job]]
    out = _second_finishes(order, first, second)
    return FlowShop(
        _job_letters(order),
        tuple(accumulate(first[job] for job in order)),
        tuple(end - second[job] for job, end in zip(order, out, strict=True)),
        out,
        out[-1],
        sum(second),
        out[-1] - sum(second),
        _second_finishes(range(len(first)), first, second)[-1],
        _second_finishes(order[::-1], first, second)[-1],
    )


class OneMachine(NamedTuple):
    spt_sequence: tuple[str, ...]
    spt_finishes: tuple[Days, ...]
    mean_flow: Days
    spt_tardiness: Days
    edd_sequence: tuple[str, ...]
    edd_finishes: tuple[Days, ...]
    edd_due: tuple[Days, ...]
    edd_delays: tuple[Days, ...]
    total_tardiness: Days


def one_machine(times: tuple[Days, ...], due_dates: tuple[Days, ...]) -> OneMachine:
    """Mean flow time by shortest processing time, and total tardiness by earliest due date."""

    def run(order: list[int]) -> tuple[tuple[float, ...], tuple[float, ...]]:
        ends = tuple(accumulate(times[job] for job in order))
        return ends, tuple(max(0.0, e - due_dates[j]) for j, e in zip(order, ends, strict=True))

    spt, edd = _ascending_order(times), _ascending_order(due_dates)
    (spt_ends, spt_delays), (edd_ends, edd_delays) = run(spt), run(edd)
    return OneMachine(
        _job_letters(spt),
        spt_ends,
        sum(spt_ends) / len(times),
        sum(spt_delays),
        _job_letters(edd),
        edd_ends,
        tuple(sorted(due_dates)),
        edd_delays,
        sum(edd_delays),
    )
