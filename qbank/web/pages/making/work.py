"""The long work of making a test."""

from pathlib import Path
from typing import Any

from graders.marking.mark import marks_words
from graders.plural import counted
from qbank.jobs.authoring.collecting import put_back
from qbank.jobs.keys.key_import import add_key
from qbank.jobs.setting.generate import generate
from qbank.jobs.setting.manage import check_new_name
from qbank.web.base.tasks import Outcome, task
from qbank.web.base.transfers import find_upload
from qbank.workers import Progress
from qbank.workspace import Workspace


def _uploaded_file(workspace: Workspace, token: str) -> Path:
    return find_upload(workspace, token).files[0]


@task
def make(
    workspace: Workspace, progress: Progress, account: int, roster_token: str, **options: Any
) -> Outcome:
    """Draw a test without printing it, since the teacher reads the draft first."""
    roster = _uploaded_file(workspace, roster_token) if roster_token else None
    made = generate(workspace, roster=roster, pdf=False, jobs=None, progress=progress, **options)
    put_back(workspace, account, options.get("question", ()))
    size = f"{counted(made.questions, 'question')} for {marks_words(made.marks)}"
    return Outcome(f"The draft has {size}. Read it, then get its files.", made.notes)


@task
def make_from_key(
    workspace: Workspace,
    progress: Progress,
    name: str,
    key_token: str,
    roster_token: str,
    **options: Any,
) -> Outcome:
    check_new_name(workspace, name)  # `add_key` would amend the key of a test that has this name.
    roster = _uploaded_file(workspace, roster_token) if roster_token else None
    made = add_key(workspace, name, _uploaded_file(workspace, key_token), roster=roster, **options)
    size = f"{counted(made.questions, 'question')} for {marks_words(made.maximum)}"
    return Outcome(
        f"The key has {size}. Compare it with your own before grading.", (*made.read, *made.notes)
    )
