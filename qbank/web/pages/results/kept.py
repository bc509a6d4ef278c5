"""Showing what is slow to make: summaries kept in the store, and files that a task printed."""

import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from flask import abort, request

from qbank.jobs.summaries import Kept
from qbank.store import tasks
from qbank.web.base.context import workspace
from qbank.web.base.paging import address_with
from qbank.web.base.task_runner import TaskFunction
from qbank.web.base.tasks import Outcome, own_task, own_tasks, start_task

_TASKS_SEARCHED = 40
_JUST_NOW_SECONDS = 15


def current_summary(
    read: Callable[[], Kept], refresh: TaskFunction, name: str, title: str, *, quick_up_to: int
) -> Any:
    """Return a summary's content. If it is out of date and large, a task refreshes it first.

    The request then ends on the task's progress page, which leads back here. That second visit
    takes what the task made, even if yet more sheets have come in.
    """
    kept = read()
    if kept.current:
        return kept.content
    if kept.size <= quick_up_to:
        refresh(workspace(), None, name)
        return read().content
    last = own_task(request.args["done"]) if "done" in request.args else None
    if last and last.title == title and time.time() - last.heartbeat < _JUST_NOW_SECONDS:
        return kept.content
    here = address_with(done=None)
    return abort(start_task(title, refresh, then=here, back=here, name=name))


def printed(
    kind: str,
    stamp: str,
    files: Iterable[Path],
    cards: Iterable[Path] = (),
    notes: Iterable[str] = (),
) -> Outcome:
    """Return the outcome of a task that made files. `stamp` is of the results that they show."""
    paths = {"files": list(map(str, files)), "cards": list(map(str, cards))}
    return Outcome("Your files are ready.", tuple(notes), {"kind": kind, "stamp": stamp, **paths})


def current_files(name: str, stamp: str) -> dict[str, dict[str, Any]]:
    """Return, by kind, the visitor's latest files that still show the results as they are."""
    found = {}
    for task in reversed(own_tasks(_TASKS_SEARCHED, [tasks.DONE])):
        data = task.outcome["data"]
        if data.get("stamp") == stamp and task.request["arguments"]["name"] == name:
            names = [Path(file).name for file in data["files"] if Path(file).is_file()]
            if names:
                found[data["kind"]] = {"task": task.id, "names": names, "cards": len(data["cards"])}
    return found
