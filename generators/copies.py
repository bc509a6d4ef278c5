"""Changed copies of frozen dataclasses, for the places that make thousands of them a paper."""

from typing import Any, TypeVar

Record = TypeVar("Record")


def copy_with(record: Record, **fields: Any) -> Record:
    """Return what `dataclasses.replace` would, about five times as quickly.

    It is only for a dataclass with no `__post_init__` and no cached property.
    """
    copy = object.__new__(type(record))
    object.__setattr__(copy, "__dict__", record.__dict__ | fields)
    return copy
