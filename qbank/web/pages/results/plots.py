"""The axes of the plots in figures.html."""

from dataclasses import dataclass
from math import ceil, floor

_MOST_STEPS = 6


@dataclass(frozen=True)
class Axis:
    """Values from `low` to `high` are drawn from `start` to `end`."""

    label: str
    low: float
    high: float
    start: float
    end: float
    step: float

    def at(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start + share * (self.end - self.start), 1)

    @property
    def ticks(self) -> list[float]:
        first, last = ceil(self.low / self.step - 1e-9), floor(self.high / self.step + 1e-9)
        return [number * self.step for number in range(first, last + 1)]


def _round_step(span: float, whole: bool) -> float:
    steps = (size * 10.0**power for power in range(0 if whole else -1, 20) for size in (1, 2, 5))
    return next(step for step in steps if span / step <= _MOST_STEPS)


def axis_across(label: str, low: float, high: float, whole: bool = False) -> Axis:
    return Axis(label, low, high, 56, 470, _round_step(high - low, whole))


def axis_up(label: str, low: float, high: float, whole: bool = False) -> Axis:
    """Return an upright axis, widened so that it begins and ends on a tick."""
    step = _round_step(high - low, whole)
    return Axis(label, floor(low / step) * step, ceil(high / step) * step, 212, 12, step)


def format_briefly(value: float) -> str:
    return f"{round(value, 2):g}".replace("-", "−")
