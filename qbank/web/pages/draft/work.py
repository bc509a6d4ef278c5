"""The long work of changing a draft and writing its files."""

from typing import Any

from graders.errors import NotFound
from qbank.jobs.setting.downloads import prepare_downloads
from qbank.jobs.setting.edit import edit
from qbank.jobs.setting.replace import swap_question
from qbank.web.base.tasks import Outcome, task
from qbank.workers import Progress
from qbank.workspace import Workspace


@task
def change(workspace: Workspace, progress: Progress, **options: Any) -> Outcome:
    done = edit(workspace, reprint=False, progress=progress, **options)
    return Outcome(done.summary, done.notes)


@task
def swap(workspace: Workspace, progress: Progress, by: str, **options: Any) -> Outcome:
    try:
        done = swap_question(workspace, reprint=False, progress=progress, **options)
    except NotFound as error:
        if error.field != "template":
            raise
        raise NotFound(
            "The bank has no unused question like this one. Collect any question in the bank, and "
            "choose it under “Reword”.",
            field="template",
        ) from error
    return Outcome(f"Q{options['question']} is now “{done.title}”.", done.notes)


@task
def prepare(workspace: Workspace, progress: Progress, name: str, kinds: list[str]) -> Outcome:
    notes = prepare_downloads(workspace, name, kinds, jobs=None, progress=progress)
    return Outcome("The files are ready.", notes)
