"""Showing a long list one page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import Generic, TypeVar
from urllib.parse import quote, urlencode

from flask import request

PAGE_SIZE = 25

Row = TypeVar("Row")


@dataclass(frozen=True)
class Page(Generic[Row]):
    """The rows of one page. `start` counts the rows on the pages before it."""

    rows: Sequence[Row]
    start: int
    size: int
    total: int

    @property
    def number(self) -> int:
        return self.start // self.size + 1

    @property
    def count(self) -> int:
        return max(1, ceil(self.total / self.size))


def page_number() -> int:
    """Return the page that ?page= asks for, which may lie beyond the last."""
    return max(1, request.args.get("page", 1, type=int))


def page_start(total: int, size: int = PAGE_SIZE) -> int:
    """Return the offset of the page that ?page= asks for, or of the nearest one that exists."""
    return (max(1, min(page_number(), ceil(total / size))) - 1) * size


def paged(rows: Sequence[Row], size: int = PAGE_SIZE) -> Page[Row]:
    """Return the page of `rows` that the request asks for."""
    start = page_start(len(rows), size)
    return Page(rows[start : start + size], start, size, len(rows))


def address_with(**changes: object) -> str:
    """Return this page's address with some of its query changed. None takes a value out."""
    query = {**request.args.to_dict(flat=False), **changes}
    kept = urlencode({name: value for name, value in query.items() if value is not None}, True)
    return quote(request.path) + f"?{kept}" * bool(kept)
