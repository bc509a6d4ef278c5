"""The functions and operators of the formula language. Arithmetic goes element by element."""

import math
import operator
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from graders.keys import rounded, to_decimal

MAX_LIST = 200

_NUMBERS = (float, int)
_NOISE = 1e-9  # 35 mm / 5 mm is 7.000000000000001 in floats, and must not round up to 8


def number(value: Any) -> float:
    """Return a value as a float, whose powers cannot grow without bound. Refuse text and lists."""
    if not isinstance(value, _NUMBERS):
        raise TypeError("a number is needed, not text or a list")
    return float(value)


def each(function: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap a function of numbers so that it applies to each element of any list it is given."""

    def apply(*values: Any) -> Any:
        if 0 < len(values) < 3 and type(values[0]) is type(values[-1]) is float:  # The usual case.
            return function(*values)
        lengths = {len(value) for value in values if isinstance(value, tuple)}
        if not lengths:
            return function(*map(number, values))
        if len(lengths) > 1:
            raise ValueError("the lists differ in length")
        size = lengths.pop()
        columns = [value if isinstance(value, tuple) else (value,) * size for value in values]
        return tuple(function(*map(number, row)) for row in zip(*columns, strict=True))

    return apply


def _of_list(function: Callable[[list[float]], Any]) -> Callable[..., Any]:
    """Wrap a function of a list so that it also takes the elements as separate arguments."""

    def apply(*values: Any) -> Any:
        one_list = len(values) == 1 and isinstance(values[0], tuple)
        return function([number(value) for value in (values[0] if one_list else values)])

    return apply


def same(a: Any, b: Any) -> bool:
    """Return whether two values are equal, ignoring the rounding noise of floats."""
    if isinstance(a, _NUMBERS) and isinstance(b, _NUMBERS):
        return math.isclose(a, b, rel_tol=_NOISE)
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(same, a, b))
    return bool(a == b)


def less(a: Any, b: Any) -> bool:
    """Return whether a is below b by more than the rounding noise of floats."""
    return number(a) < number(b) and not same(a, b)


def _positive_step(size: float) -> float:
    """Return a rounding step as a float, and refuse one that is not above zero."""
    if number(size) <= 0:
        raise ValueError("a step is greater than zero")
    return float(size)


def round_up(value: float, to: float | tuple[float, ...] = 1.0) -> float:
    """Round a value up to a multiple of the step `to`, or to a size in the series `to`."""
    if isinstance(to, tuple):
        sizes = [size for size in to if not less(size, value)]
        if not sizes:
            raise ValueError("the value is past the end of the series")
        return min(sizes)
    steps = number(value) / _positive_step(to)
    whole = math.isclose(steps, round(steps), rel_tol=1e-14, abs_tol=_NOISE)
    return (round(steps) if whole else math.ceil(steps)) * float(to)


def round_down(value: float, to: float | tuple[float, ...] = 1.0) -> float:
    """Round a value down to a multiple of the step `to`, or to a size in the series `to`."""
    negated = tuple(-number(size) for size in to) if isinstance(to, tuple) else to
    return 0.0 - round_up(-number(value), negated)


def _round_to_step(value: float, step: float = 1.0) -> float:
    """Return the multiple of `step` that is nearest to the value."""
    steps = value / _positive_step(step)
    if math.isinf(steps):
        raise OverflowError
    return float(rounded(to_decimal(steps), 0)) * step


def _each_of_first(function: Callable[..., float]) -> Callable[..., Any]:
    """Wrap a rounding function to apply to each element of its first argument only."""
    return lambda value, *to: each(lambda one: function(one, *to))(value)


def _remainder(value: float, divisor: float) -> float:
    """Return value modulo divisor, or 0 where that differs from 0 only by rounding noise."""
    rest = value % divisor
    return 0.0 if min(abs(rest), abs(divisor - rest)) < _NOISE * abs(divisor) else rest


def _small_count(value: float) -> int:
    """Return a whole number from 0 to 170 as an integer, and refuse any other."""
    if not (value.is_integer() and 0 <= value <= 170):
        raise ValueError("a whole number from 0 to 170 is needed")
    return int(value)


def _position(values: tuple[Any, ...], wanted: Any) -> int:
    """Return the index of `wanted` in a list, and refuse a value that is absent."""
    for at, value in enumerate(values):
        if same(value, wanted):
            return at
    raise ValueError("the value is not in the list")


ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "Add": operator.add,
    "Sub": operator.sub,
    "Mult": operator.mul,
    "Div": operator.truediv,
    "Pow": math.pow,
}

OPERATORS: dict[str, Callable[..., Any]] = {
    **{name: each(function) for name, function in ARITHMETIC.items()},
    "Mod": each(_remainder),
    "FloorDiv": each(lambda a, b: round_down(a / b)),
    "USub": each(lambda a: -a),
    "UAdd": each(lambda a: a),
    "Not": lambda a: not a,
    "Eq": same,
    "NotEq": lambda a, b: not same(a, b),
    "Lt": less,
    "Gt": lambda a, b: less(b, a),
    "LtE": lambda a, b: not less(b, a),
    "GtE": lambda a, b: not less(a, b),
    "In": lambda a, values: any(same(a, value) for value in values),
    "NotIn": lambda a, values: not any(same(a, value) for value in values),
}

OF_PURE_NUMBERS = (
    *("exp", "log10", "erf", "sin", "cos", "tan"),
    *("asin", "acos", "atan", "sinh", "cosh", "tanh"),
)

FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: each(getattr(math, name)) for name in (*OF_PURE_NUMBERS, "sqrt", "cbrt", "atan2")},
    "ln": each(lambda x: math.log(x)),
    "hypot": each(math.hypot),
    "abs": each(abs),
    "sign": each(lambda x: float((x > 0) - (x < 0))),
    "floor": each(lambda x: round_down(x)),
    "ceil": each(lambda x: round_up(x)),
    "round_to": each(_round_to_step),
    "round_up": _each_of_first(round_up),
    "round_down": _each_of_first(round_down),
    "factorial": each(lambda n: float(math.factorial(_small_count(n)))),
    "comb": each(lambda n, k: float(math.comb(_small_count(n), _small_count(k)))),
    "min": _of_list(min),
    "max": _of_list(max),
    "sum": _of_list(math.fsum),
    "prod": _of_list(math.prod),
    "mean": _of_list(lambda values: math.fsum(values) / len(values)),
    "cumsum": _of_list(lambda values: tuple(accumulate(values))),
    "sorted": _of_list(lambda values: tuple(sorted(values))),
    "len": len,
    "index": _position,
}

CONSTANTS = {"pi": math.pi, "g": 9.81, "true": True, "false": False}
