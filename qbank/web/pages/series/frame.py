"""What the pages of a series share."""

from collections.abc import Iterable
from typing import Any

from flask import Blueprint, request

from qbank.jobs.series.manage import find_series
from qbank.store.series import Series
from qbank.web.base.context import workspace

pages = Blueprint("series", __name__, url_prefix="/series")


def stored_series(name: str) -> Series:
    """Return the series that an address names. An unknown name ends the request with a 404."""
    return find_series(workspace(), name)[0]


def matching_people(people: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """Return those whom the page's search and its choice of batch let through."""
    text, batch = request.args.get("search", "").strip().casefold(), request.args.get("batch")
    return [
        one
        for one in people
        if text in f"{one['roll']} {one['name']}".casefold()
        and (not batch or one["batch"] == batch)
    ]
