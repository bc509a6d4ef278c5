"""A copy of each test's results, kept so that a page of them is shown without scoring the class.

The copy carries a stamp of all that it was worked out from, and is ignored once that differs.
"""

from typing import Any
from zlib import crc32

from sqlalchemy import delete, func, insert, select
from sqlmodel import col

from qbank.store.frozen import pack
from qbank.store.records import StoredTest
from qbank.store.store import Store
from qbank.store.summaries import RELEASE
from qbank.store.tables import AmendmentRow, ReviewRow, TestRow, TotalsRow, UploadRow


def stamp_of(store: Store, test: StoredTest) -> str:
    """Return a text that changes whenever the sheets, keys, roster or doubts of `test` do."""
    scalar = store.connection.scalar
    roster = select(col(TestRow.roster)).where(col(TestRow.id) == store.id_of(test.name))
    parts = (
        RELEASE,
        test.revision,
        scalar(store.rows(UploadRow, test, func.max(UploadRow.number))),
        scalar(store.rows(AmendmentRow, test, func.max(AmendmentRow.number))),
        crc32(scalar(roster) or b""),
        crc32(scalar(store.rows(ReviewRow, test, ReviewRow.entries)) or b""),
    )
    return " ".join(map(str, parts))


def load_totals(store: Store, test: StoredTest) -> bytes | None:
    """Return, still packed, what `save_totals` was last given, or None if that is out of date."""
    query = store.rows(TotalsRow, test, TotalsRow.content)
    blob = store.connection.scalar(query.where(TotalsRow.stamp == stamp_of(store, test)))
    return bytes(blob) if blob else None


def save_totals(store: Store, test: StoredTest, content: Any) -> None:
    """Keep `content`, which JSON can hold, as the results of `test` as it now stands."""
    owner, stamp = {"test_id": store.id_of(test.name)}, stamp_of(store, test)
    if store.connection.scalar(store.rows(TotalsRow, test, TotalsRow.stamp)) != stamp:
        store.connection.execute(delete(TotalsRow).filter_by(**owner))
        row = {"stamp": stamp, "content": pack(content)}
        store.connection.execute(insert(TotalsRow), {**owner, **row})
