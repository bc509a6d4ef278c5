"""The state of long work that the web app has started, kept where every server can read it."""

import time
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from sqlalchemy import delete, insert, select, update
from sqlmodel import col

from qbank.store.frozen import pack, unpack
from qbank.store.records import now
from qbank.store.store import Store
from qbank.store.tables import TaskRow

WAITING, RUNNING, DONE, FAILED, CUT_OFF = "waiting", "running", "done", "failed", "cut off"
UNFINISHED = (WAITING, RUNNING)


@dataclass(frozen=True)
class Task:
    """One piece of long work. `request` says what to run, and `outcome` what came of it."""

    id: str
    account: int
    made: str
    server: str
    heartbeat: float
    state: str
    stage: str
    done: int
    total: int
    request: dict[str, Any]
    outcome: dict[str, Any]

    @property
    def title(self) -> str:
        return str(self.request["title"])

    @property
    def unfinished(self) -> bool:
        """Whether the task is still waiting or running."""
        return self.state in UNFINISHED


def _read(store: Store, query: Any) -> list[Task]:
    return [
        Task(**{**row, "request": unpack(row["request"]), "outcome": unpack(row["outcome"])})
        for row in store.connection.execute(query).mappings()
    ]


def read_task(store: Store, task_id: str) -> Task | None:
    return next(iter(_read(store, select(TaskRow).where(col(TaskRow.id) == task_id))), None)


def recent_tasks(
    store: Store, account: int, limit: int, states: Collection[str] = ()
) -> list[Task]:
    """Return an account's latest tasks, newest first. `states` narrows them if it is given."""
    query = select(TaskRow).where(col(TaskRow.account) == account)
    if states:
        query = query.where(col(TaskRow.state).in_(states))
    return _read(store, query.order_by(col(TaskRow.made).desc()).limit(limit))


def insert_task(
    store: Store, task_id: str, account: int, server: str, request: dict[str, Any]
) -> None:
    row = {"id": task_id, "account": account, "server": server, "request": pack(request)}
    store.connection.execute(
        insert(TaskRow).values(
            made=now(),
            heartbeat=time.time(),
            state=WAITING,
            stage="",
            done=0,
            total=0,
            outcome=pack({}),
            **row,
        )
    )


def update_task(store: Store, task_id: str, only_if: Collection[str], **values: Any) -> bool:
    """Change a task if its state is one of `only_if`, and return whether it was."""
    if "outcome" in values:
        values["outcome"] = pack(values["outcome"])
    chosen = update(TaskRow).where(col(TaskRow.id) == task_id, col(TaskRow.state).in_(only_if))
    return bool(store.connection.execute(chosen.values(heartbeat=time.time(), **values)).rowcount)


def cut_off_tasks(store: Store, server: str) -> None:
    """Mark as cut off whatever `server` left unfinished when it last stopped."""
    left = col(TaskRow.server) == server, col(TaskRow.state).in_(UNFINISHED)
    store.connection.execute(update(TaskRow).where(*left).values(state=CUT_OFF))


def delete_task(store: Store, task_id: str) -> None:
    store.connection.execute(delete(TaskRow).where(col(TaskRow.id) == task_id))


def delete_tasks_before(store: Store, made: str) -> None:
    store.connection.execute(delete(TaskRow).where(col(TaskRow.made) < made))
