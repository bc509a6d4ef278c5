"""Starting long work from a page, and finding it again."""

import secrets
import time
from collections.abc import Collection
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Any

from flask import current_app, redirect, request, url_for
from werkzeug import Response
from werkzeug.datastructures import MultiDict

from qbank.store import tasks
from qbank.store.tasks import Task
from qbank.web.base.access import may_open
from qbank.web.base.context import signed_in, visitor, workspace
from qbank.web.base.paging import address_with
from qbank.web.base.task_runner import (
    HEARTBEAT_SECONDS,
    Outcome,
    TaskFunction,
    TaskRunner,
    run_task,
    task,
)
from qbank.web.base.transfers import fields_with_files

__all__ = [
    "Outcome",
    "forget_task",
    "own_task",
    "own_tasks",
    "run_again",
    "start_task",
    "task",
    "task_data",
]

TASK_KEPT_DAYS = 30
_SILENCE_SECONDS = 6 * HEARTBEAT_SECONDS  # Another server that is this quiet has stopped.


def _runner() -> TaskRunner:
    runner: TaskRunner = current_app.extensions["task_runner"]
    return runner


def start_task(
    title: str,
    function: TaskFunction,
    /,
    *,
    then: str | None = None,
    back: str | None = None,
    typed: MultiDict[str, str] | None = None,
    at_once: bool = False,
    **arguments: Any,
) -> Response:
    """Run a `@task` function in a worker, and send the browser to a page with its progress.

    `arguments` must suit JSON. On success the browser goes to `then`, in which "TASK" at the end
    stands for the task's id, and the outcome's message and notes are shown there. On a refusal it
    returns to this page, where a `Form` shows what was typed and the error. A route with no form
    gives `back` instead: the progress page then shows the error, with a link to that address.
    `typed` stands in for the posted values. Work known to be quick can be run `at_once`, here.
    """
    task_id, person = secrets.token_hex(16), signed_in()
    kept = {
        field: values
        for field, values in (request.form if typed is None else typed).lists()
        if field != "csrf_token" and "password" not in field
    }
    details = {
        "title": title,
        "function": f"{function.__module__}:{function.__name__}",
        "arguments": arguments,
        "endpoint": request.endpoint,
        "typed": kept,
        "files": [name for name in fields_with_files() if f"{name}_token" not in kept],
        "then": then[:-4] + task_id if then and then.endswith("=TASK") else then,
        "returns_to_form": back is None,
        "back": back or address_with(retry=None, done=None),
    }
    expired = (datetime.now(UTC) - timedelta(TASK_KEPT_DAYS)).isoformat()
    with workspace().open_store(write=True) as store:
        tasks.delete_tasks_before(store, expired)
        tasks.insert_task(store, task_id, person.account_id, _runner().server, details)
    if at_once:
        run_task(workspace(), task_id)
    else:
        _runner().submit(task_id)
    return redirect(url_for("tasks.show", task_id=task_id))


def _with_true_state(stored: Task) -> Task:
    silent = stored.server != _runner().server and time.time() - stored.heartbeat > _SILENCE_SECONDS
    return replace(stored, state=tasks.CUT_OFF) if stored.unfinished and silent else stored


def own_task(task_id: str) -> Task | None:
    """Return a task if the visitor started it, from a page that their role still lets them open."""
    person = visitor()
    with workspace().open_store() as store:
        stored = tasks.read_task(store, task_id)
    mine = stored and person and stored.account == person.account_id
    if stored and mine and may_open(stored.request["endpoint"]):
        return _with_true_state(stored)
    return None


def task_data(task_id: str) -> dict[str, Any]:
    """Return the `data` of the outcome of one of the visitor's tasks, or nothing."""
    found = own_task(task_id)
    return dict(found.outcome.get("data", {})) if found else {}


def own_tasks(limit: int, states: Collection[str] = ()) -> list[Task]:
    account = signed_in().account_id
    with workspace().open_store() as store:
        recent = tasks.recent_tasks(store, account, limit, states)
    return [_with_true_state(each) for each in recent if may_open(each.request["endpoint"])]


def run_again(stopped: Task) -> None:
    """Start a task that failed or was cut off. A second click does nothing."""
    if stopped.state not in (tasks.FAILED, tasks.CUT_OFF):
        return
    with workspace().open_store(write=True) as store:
        store.take_turn(f"/tasks/{stopped.id}", "that work")
        stored = tasks.read_task(store, stopped.id)
        if stored is None or stored.heartbeat != stopped.heartbeat:
            return
        fresh = {"state": tasks.WAITING, "stage": "", "done": 0, "total": 0}
        tasks.update_task(
            store, stopped.id, [stored.state], server=_runner().server, outcome={}, **fresh
        )
    _runner().submit(stopped.id)


def forget_task(stopped: Task) -> None:
    if not stopped.unfinished:
        with workspace().open_store(write=True) as store:
            tasks.delete_task(store, stopped.id)
