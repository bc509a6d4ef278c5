"""Assigning jobs to machines, one to one."""

from itertools import combinations, permutations
from typing import Annotated, NamedTuple

Minutes = Annotated[float, "min"]
Table = tuple[tuple[Minutes, ...], ...]


class Assignment(NamedTuple):
    row_minima: tuple[Minutes, ...]
    column_minima: tuple[Minutes, ...]
    reduced: Table
    lines: tuple[str, ...]
    least_uncovered: Minutes
    final: Table
    machines: tuple[int, ...]
    chosen: tuple[Minutes, ...]
    least_total: Minutes
    greedy_total: Minutes
    greatest_total: Minutes


def _lines_through_zeros(table: Table) -> tuple[int, ...]:
    """Return the fewest lines through every zero. Columns are numbered after the rows."""
    n = len(table)
    zeros = [(i, n + j) for i in range(n) for j in range(n) if not table[i][j]]
    return next(
        lines
        for count in range(n + 1)
        for lines in combinations(range(2 * n), count)
        if all(i in lines or j in lines for i, j in zeros)
    )


def _greedy_total(table: Table) -> float:
    """Return the total if each row in turn takes its cheapest free column."""
    free, total = list(range(len(table))), 0.0
    for row in table:
        column = min(free, key=row.__getitem__)
        free.remove(column)
        total += row[column]
    return total


def hungarian(times: tuple[Minutes, ...], size: int = 4) -> Assignment:
    """The Hungarian method on `times`, row by row, for one optimum within one revision."""
    span = range(size)
    table = tuple(times[i * size : (i + 1) * size] for i in span)
    rows = tuple(map(min, table))
    columns = tuple(min(table[i][j] - rows[i] for i in span) for j in span)
    final = reduced = tuple(tuple(table[i][j] - rows[i] - columns[j] for j in span) for i in span)
    lines, least = _lines_through_zeros(reduced), 0.0
    if len(lines) < size:
        crossings = [[(i in lines) + (size + j in lines) for j in span] for i in span]
        least = min(reduced[i][j] for i in span for j in span if not crossings[i][j])
        final = tuple(
            tuple(reduced[i][j] + least * (crossings[i][j] - 1) for j in span) for i in span
        )
    optima = [each for each in permutations(span) if not any(final[i][each[i]] for i in span)]
    if len(optima) != 1:
        raise ValueError("the optimum is tied, or needs a second revision")
    chosen = tuple(table[i][optima[0][i]] for i in span)
    return Assignment(
        rows,
        columns,
        reduced,
        tuple(f"row J{k + 1}" if k < size else f"column M{k - size + 1}" for k in lines),
        least,
        final,
        tuple(j + 1 for j in optima[0]),
        chosen,
        sum(chosen),
        _greedy_total(table),
        max(sum(table[i][each[i]] for i in span) for each in permutations(span)),
    )
