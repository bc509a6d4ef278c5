"""Reading and adding the amendments of a test's key. An amendment is never changed or removed."""

from collections.abc import Sequence

from sqlalchemy import Connection, func, insert, select
from sqlmodel import col

from qbank.store.frozen import dump_change, load_change, pack, unpack
from qbank.store.records import Amendment, Change, now
from qbank.store.tables import AmendmentRow


def read_amendments(connection: Connection, test_id: int) -> tuple[Amendment, ...]:
    """Return a test's amendments, oldest first, including those that were later undone."""
    query = select(AmendmentRow).where(col(AmendmentRow.test_id) == test_id)
    history = []
    for row in connection.execute(query.order_by(col(AmendmentRow.number))):
        details = unpack(row.details)
        changes = tuple(map(load_change, details["changes"]))
        history.append(
            Amendment(row.number, row.made, details["why"], changes, details.get("by", ""))
        )
    return tuple(history)


def append_amendment(
    connection: Connection, test_id: int, changes: Sequence[Change], why: str, by: str
) -> Amendment:
    """Store `changes` as the test's next amendment, and return it with its number and time."""
    earlier = select(func.count()).where(col(AmendmentRow.test_id) == test_id)
    number = connection.execute(earlier).scalar_one() + 1
    amendment = Amendment(number, now(), why, tuple(changes), by)
    details = pack({"why": why, "by": by, "changes": list(map(dump_change, changes))})
    connection.execute(
        insert(AmendmentRow).values(
            test_id=test_id, number=number, made=amendment.made, details=details
        )
    )
    return amendment
