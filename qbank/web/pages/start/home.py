"""The home page: the next step, what waits for a person, and the latest tests."""

from flask import render_template, url_for

from qbank.jobs.setting.manage import latest_tests
from qbank.store import tasks
from qbank.web.base.context import workspace
from qbank.web.base.menus import Waiting, all_waiting
from qbank.web.base.tasks import own_tasks

_MOST_SHOWN = 6


def _unfinished_work() -> list[Waiting]:
    return [
        Waiting(
            f"{task.title}: {'in progress' if task.unfinished else 'cut off'}",
            "Follow" if task.unfinished else "Open",
            url_for("tasks.show", task_id=task.id),
        )
        for task in own_tasks(_MOST_SHOWN, (*tasks.UNFINISHED, tasks.CUT_OFF))
    ]


def show_home() -> str:
    tests = latest_tests(workspace(), limit=_MOST_SHOWN)
    waiting = [*_unfinished_work(), *all_waiting()]
    return render_template("start/home.html", tests=tests, waiting=waiting)
