"""Figures that are slow to work out, kept so that a page can show them at once.

Each summary is one `part` of a test or a series. It carries a stamp of all that it was worked out
from, by which a reader tells whether it still holds.
"""

from collections.abc import Mapping
from hashlib import sha256
from importlib.metadata import version
from typing import Any, NamedTuple

from sqlalchemy import delete, func, insert, select
from sqlmodel import col

from qbank.store.frozen import pack, unpack
from qbank.store.store import Store
from qbank.store.tables import (
    AmendmentRow,
    ReviewRow,
    SeriesRow,
    SeriesTestRow,
    SummaryRow,
    TestRow,
    UploadRow,
)

RELEASE = version("qbank")


class Summary(NamedTuple):
    stamp: str
    content: Any


class Summaries:
    """The summaries of one test, or of one series."""

    def __init__(self, store: Store, *, test_id: int = 0, series_id: int = 0) -> None:
        self._connection = store.connection
        self._owner = {"test_id": test_id, "series_id": series_id}

    def load(self, part: str) -> Summary | None:
        query = select(SummaryRow).filter_by(**self._owner, part=part.replace("\0", ""))
        row = self._connection.execute(query).first()
        return None if row is None else Summary(row.stamp, unpack(row.content))

    def save(self, stamp: str, parts: Mapping[str, bytes], *, only_these: bool = False) -> None:
        """Keep `parts`, each made by `pack`. With `only_these`, the owner's other parts go."""
        old = delete(SummaryRow).filter_by(**self._owner)
        self._connection.execute(old if only_these else old.where(col(SummaryRow.part).in_(parts)))
        rows = [{**self._owner, "part": p, "stamp": stamp, "content": c} for p, c in parts.items()]
        self._connection.execute(insert(SummaryRow), rows)

    def save_one(self, stamp: str, part: str, content: Any) -> None:
        self.save(stamp, {part: pack(content)})


def part_of_every_test(store: Store, part: str) -> dict[str, Any]:
    """Return one part by the name of its test, newest test first, whatever its stamp."""
    query = (
        select(col(TestRow.name), col(SummaryRow.content))
        .join(SummaryRow, col(SummaryRow.test_id) == TestRow.id)
        .where(col(SummaryRow.part) == part)
        .order_by(col(TestRow.id).desc())
    )
    return {name: unpack(content) for name, content in store.connection.execute(query)}


def stamp_of_series(store: Store, series_id: int) -> str:
    """Return a text that changes whenever a series does, or the results of any of its tests."""

    def of_test(table: Any, value: Any) -> Any:
        return select(value).where(table.test_id == TestRow.id).scalar_subquery()

    own = select(col(SeriesRow.best), col(SeriesRow.roster)).where(col(SeriesRow.id) == series_id)
    tests = (
        select(
            *map(col, (TestRow.name, TestRow.made, TestRow.revision, TestRow.roster)),
            col(SeriesTestRow.batches),
            of_test(UploadRow, func.max(UploadRow.number)),
            of_test(AmendmentRow, func.max(AmendmentRow.number)),
            of_test(ReviewRow, col(ReviewRow.entries)),
        )
        .join(SeriesTestRow, col(SeriesTestRow.test_id) == TestRow.id)
        .where(col(SeriesTestRow.series_id) == series_id)
        .order_by(col(SeriesTestRow.position))
    )
    digest = sha256(RELEASE.encode())
    for row in (*store.connection.execute(own), *store.connection.execute(tests)):
        for cell in row:
            digest.update(cell if isinstance(cell, bytes) else ascii(cell).encode())
    return digest.hexdigest()
