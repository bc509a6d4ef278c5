"""What the summaries of a test and of a series share. See qbank/store/summaries.py."""

from collections.abc import Mapping
from dataclasses import is_dataclass
from fractions import Fraction
from typing import Any, NamedTuple


class Kept(NamedTuple):
    """A summary as it was last worked out, or None. It is `current` if nothing has changed since.

    `size` is roughly how many results must be gone through to work it out again.
    """

    content: Any
    current: bool
    size: int


def to_json_values(value: Any) -> Any:
    """Return records as dictionaries and fractions as floats, at any depth, for JSON to hold."""
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Fraction):
        return float(value)
    if hasattr(value, "_asdict"):
        value = value._asdict()
    elif is_dataclass(value):
        value = vars(value)
    if isinstance(value, Mapping):
        return {name: to_json_values(each) for name, each in value.items()}
    return [to_json_values(each) for each in value]
