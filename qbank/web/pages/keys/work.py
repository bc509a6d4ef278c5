"""Regrading a class under a changed key."""

from typing import Any

from graders.plural import counted
from qbank.jobs.keys.amend import (
    NOTHING_CHANGED,
    Amended,
    Correction,
    apply_amendment,
    preview_amendment,
)
from qbank.jobs.keys.revised_key import apply_revised_key, preview_revised_key
from qbank.jobs.summaries import to_json_values
from qbank.web.base.tasks import Outcome, task
from qbank.web.base.transfers import find_upload
from qbank.workers import Progress
from qbank.workspace import Workspace


def _describe(amended: Amended | None) -> str:
    if amended is None or amended.amendment is None:
        return NOTHING_CHANGED
    moved = f" {counted(len(amended.gained), 'candidate')} gained and {len(amended.lost):,} lost."
    return "The key is amended." + moved * bool(amended.candidates)


def _preview_outcome(amended: Amended) -> Outcome:
    """Return all that the page of gains and losses shows of an amendment that was tried."""
    changes = amended.amendment.changes if amended.amendment else ()
    data = {
        "number": amended.amendment.number if amended.amendment else None,
        "changes": [(one.set, one.label, one.was, one.now) for one in changes],
        "candidates": amended.candidates,
        "gained": amended.gained,
        "lost": amended.lost,
        "notes": amended.notes,
    }
    return Outcome(data=to_json_values(data))


@task
def preview(workspace: Workspace, progress: Progress, name: str, wish: dict[str, Any]) -> Outcome:
    return _preview_outcome(preview_amendment(workspace, name, Correction(**wish)))


@task
def apply(
    workspace: Workspace, progress: Progress, name: str, wish: dict[str, Any], number: int, by: str
) -> Outcome:
    return Outcome(
        _describe(apply_amendment(workspace, name, Correction(**wish, by=by), number=number))
    )


@task
def preview_revision(workspace: Workspace, progress: Progress, name: str, token: str) -> Outcome:
    file = find_upload(workspace, token).files[0]
    return _preview_outcome(preview_revised_key(workspace, name, file))


@task
def revise(
    workspace: Workspace, progress: Progress, name: str, token: str, number: int, by: str
) -> Outcome:
    file = find_upload(workspace, token).files[0]
    imported = apply_revised_key(workspace, name, file, number=number, by=by)
    return Outcome(_describe(imported.amended), imported.notes)
