"""The home page: the next step, what waits for a person, and the latest tests."""

from dataclasses import dataclass

from flask import render_template, url_for

from graders.plural import counted
from qbank.jobs.setting.downloads import list_downloads
from qbank.jobs.setting.manage import latest_tests, sample_tests
from qbank.store import ListedTest, tasks
from qbank.web.base.access import may_open
from qbank.web.base.context import workspace
from qbank.web.base.menus import Waiting, all_waiting, links
from qbank.web.base.tasks import own_tasks

_MOST_SHOWN = 6


@dataclass(frozen=True)
class Step:
    title: str
    text: str
    action: str
    address: str


def _tab_address(label: str, test: ListedTest) -> str:
    """Return the address of a test's tab, or of its first tab if that one is closed."""
    endpoints = (link.endpoint for link in links("test_tabs") if link.label == label)
    return url_for(next(endpoints, "tests.show"), name=test.name)


def _next_step(test: ListedTest) -> Step:
    is_teacher = may_open("draft.files")
    if test.graded and is_teacher:
        text = f"{counted(test.graded, 'sheet')} graded. See the ranks and the score cards."
        return Step(
            f"Results of {test.name}", text, "See the results", _tab_address("Results", test)
        )
    drafting = is_teacher and not test.imported
    if drafting and not any(one.files for one in list_downloads(workspace(), test.name)):
        text = "Read the questions, change any that you wish, and get the files to print."
        return Step(f"Finish {test.name}", text, "Read the draft", _tab_address("Questions", test))
    text = "Once it has been sat, drop in the answer sheets, scans or photos."
    return Step(f"Grade {test.name}", text, "Add the answers", _tab_address("Grade", test))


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
    tests, samples = latest_tests(workspace(), limit=_MOST_SHOWN), sample_tests(workspace())
    return render_template(
        "start/home.html",
        tests=tests,
        samples=samples,
        step=_next_step(tests[0]) if tests else None,
        waiting=[*_unfinished_work(), *all_waiting()],
    )
