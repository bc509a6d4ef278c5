"""Candidates' challenges to keys, and the teachers' replies."""

from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import delete, func, insert, select, update
from sqlmodel import col

from qbank.store.records import now
from qbank.store.seats import Seat
from qbank.store.store import Store
from qbank.store.tables import ChallengeRow, SeatRow, TestRow


@dataclass(frozen=True)
class Challenge:
    """`proposed` is the answer that the candidate holds to be right. `reply` is the teacher's."""

    id: int
    roll: str
    name: str
    set: str
    label: str
    proposed: str
    reason: str
    made: str
    reply: str


def read_challenges(store: Store, name: str, login_id: int | None = None) -> list[Challenge]:
    """Return the challenges to a test's keys, or only one candidate's, oldest first."""
    own = ("set_name", "label", "proposed", "reason", "made", "reply")
    query = (
        select(col(ChallengeRow.id), col(SeatRow.roll), col(SeatRow.name))
        .add_columns(*(getattr(ChallengeRow, column) for column in own))
        .where(col(ChallengeRow.test_id) == store.id_of(name))
        .where(col(SeatRow.test_id) == ChallengeRow.test_id)
        .where(col(SeatRow.login_id) == ChallengeRow.login_id)
        .order_by(col(ChallengeRow.id))
    )
    if login_id is not None:
        query = query.where(col(ChallengeRow.login_id) == login_id)
    return [Challenge(*row) for row in store.connection.execute(query)]


def put_challenge(store: Store, seat: Seat, label: str, **values: str) -> None:
    """Store a challenge in place of the same candidate's earlier one to the same question."""
    whose = {"test_id": seat.test_id, "login_id": seat.login_id, "label": label}
    store.connection.execute(delete(ChallengeRow).filter_by(**whose))
    store.connection.execute(insert(ChallengeRow).values(made=now(), reply="", **whose, **values))


def set_reply(store: Store, ids: Collection[int], reply: str) -> None:
    chosen = update(ChallengeRow).where(col(ChallengeRow.id).in_(ids))
    store.connection.execute(chosen.values(reply=reply))


def count_waiting(store: Store) -> dict[str, int]:
    query = select(col(TestRow.name), func.count()).where(col(ChallengeRow.test_id) == TestRow.id)
    query = query.where(col(ChallengeRow.reply) == "").group_by(col(TestRow.name))
    return dict(iter(store.connection.execute(query)))
