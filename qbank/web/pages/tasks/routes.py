"""Following long work, and running it again."""

from urllib.parse import urlsplit, urlunsplit

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from qbank.store import tasks
from qbank.web.base.access import STAFF, allow
from qbank.web.base.paging import paged
from qbank.web.base.task_runner import UNEXPECTED
from qbank.web.base.tasks import Outcome, forget_task, own_task, own_tasks, run_again

pages = Blueprint("tasks", __name__, url_prefix="/work")

_MOST_LISTED = 200


def _find(task_id: str) -> tasks.Task:
    return own_task(task_id) or abort(404)


def _add_query(address: str, query: str) -> str:
    parts = urlsplit(address)
    return urlunsplit(parts._replace(query="&".join(filter(None, (parts.query, query)))))


def _describe_stage(task: tasks.Task) -> str:
    if task.state == tasks.WAITING:
        return "Waiting to start"
    stage = task.stage[:1].upper() + task.stage[1:]
    return f"{stage}: {task.done:,} of {task.total:,}" if task.done < task.total else "Working"


@pages.app_template_global()
def finished_outcome() -> Outcome:
    """Return what the task that led to this page has to say, for the layout to show."""
    task = own_task(request.args["done"]) if "done" in request.args else None
    return Outcome(**task.outcome) if task and task.state == tasks.DONE else Outcome()


@pages.get("/")
@allow(*STAFF)
def index() -> ResponseReturnValue:
    """List this account's background tasks."""
    return render_template("tasks/index.html", page=paged(own_tasks(_MOST_LISTED)))


@pages.get("/<task_id>")
@allow(*STAFF)
def show(task_id: str) -> ResponseReturnValue:
    """Show a task's progress, or go on to its next page once it has ended."""
    task = _find(task_id)
    if task.state == tasks.DONE and task.request["then"]:
        return redirect(_add_query(task.request["then"], f"done={task.id}"))
    refused = task.state == tasks.FAILED and task.outcome["error"] != UNEXPECTED
    if refused and task.request["returns_to_form"]:
        return redirect(_add_query(task.request["back"], f"retry={task.id}"))
    return render_template("tasks/show.html", task=task, stage=_describe_stage(task))


@pages.get("/<task_id>/state")
@allow(*STAFF)
def state(task_id: str) -> ResponseReturnValue:
    """Answer a page's script with a task's state and progress."""
    task = _find(task_id)
    progress = {"stage": _describe_stage(task), "done": task.done, "total": task.total}
    return {"state": task.state, "unfinished": task.unfinished, **progress}


@pages.post("/<task_id>/again")
@allow(*STAFF)
def again(task_id: str) -> ResponseReturnValue:
    """Run a background task again."""
    run_again(_find(task_id))
    return redirect(url_for("tasks.show", task_id=task_id))


@pages.post("/<task_id>/dismiss")
@allow(*STAFF)
def dismiss(task_id: str) -> ResponseReturnValue:
    """Remove a background task from the list."""
    forget_task(_find(task_id))
    return redirect(url_for("start.home"))
