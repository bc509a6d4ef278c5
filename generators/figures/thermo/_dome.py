"""A sketch of the saturation dome on T-s axes, with the critical point at T = 1."""

from math import sqrt

from generators.figures.kit import Drawing, Graph

State = tuple[float, float]


def _half_width(temperature: float) -> float:
    """Return half the width of the dome at this temperature."""
    return 0.2 * sqrt(1 - temperature) + 0.22 * (1 - temperature) ** 2


def liquid(temperature: float) -> State:
    """Return the (s, T) point of saturated liquid."""
    return 0.5 - _half_width(temperature), temperature


def vapour(temperature: float) -> State:
    """Return the (s, T) point of dry saturated vapour."""
    return 0.5 + _half_width(temperature), temperature


def axes_with_dome(d: Drawing, *, top: float = 1.3, left: float = 0, width: float = 75) -> Graph:
    """Draw T-s axes with the saturation dome, and return the graph."""
    g = d.axes((0, 1), (0, top), "$s$", "$T$", size=(width, 52), at=(left, 0))
    levels = [1 - 0.93 * (step / 30) ** 2 for step in range(31)]
    g.line([*map(liquid, reversed(levels)), *map(vapour, levels[1:])], style="thin")
    return g


def superheat(start: State, end: State) -> list[State]:
    """Return the points of an isobar in the vapour region, which steepens as it rises."""
    shares = [step / 8 for step in range(9)]
    across, up = end[0] - start[0], end[1] - start[1]
    return [(start[0] + across * x, start[1] + up * x * (0.6 + 0.4 * x)) for x in shares]
