"""The long work behind a teacher's own questions."""

from werkzeug.datastructures import MultiDict

from graders.plural import counted
from qbank.jobs.authoring.catalogue import Catalogue
from qbank.jobs.authoring.own_question import save_question
from qbank.jobs.authoring.question_import import read_questions, save_questions
from qbank.jobs.authoring.read_question import ReadQuestions
from qbank.web.base.tasks import Outcome, task
from qbank.web.base.transfers import find_upload
from qbank.web.pages.own import editor
from qbank.web.pages.own.import_preview import write_preview
from qbank.workers import Progress
from qbank.workspace import Workspace


@task
def save(
    workspace: Workspace,
    progress: Progress,
    values: dict[str, list[str]],
    like: str | None,
    changing: str | None,
) -> Outcome:
    typed: MultiDict[str, str] = MultiDict(values)
    template = save_question(
        workspace,
        editor.read_question(typed),
        picture=editor.read_picture(workspace, typed),
        like=like,
        changing=changing,
        version=typed.get("version"),
    )
    return Outcome("The question passed its checks, and is saved.", data={"template": template})


def _read_upload(
    workspace: Workspace, progress: Progress, request: dict[str, str]
) -> ReadQuestions:
    file = find_upload(workspace, request["token"]).folder / request["name"]
    key = find_upload(workspace, token).files[0] if (token := request["key_token"]) else None
    return read_questions(
        workspace,
        file,
        bank=workspace.own_bank,
        subject=request["subject"],
        topic=request["topic"],
        key=key,
        progress=progress,
    )


@task
def read(workspace: Workspace, progress: Progress, **request: str) -> Outcome:
    found = _read_upload(workspace, progress, request)
    write_preview(find_upload(workspace, request["token"]), found, request)
    return Outcome()


@task
def add(workspace: Workspace, progress: Progress, accept: list[str], **request: str) -> Outcome:
    found = _read_upload(workspace, progress, request)
    done = save_questions(workspace, found, accept=accept, progress=progress)
    Catalogue(workspace.load_bank())  # Indexing the new files here keeps the next page quick.
    missed = len(done.held) + len(done.left_out)
    notes = (f"Not imported: {counted(missed, 'question')}.",) * bool(missed)
    return Outcome(f"Added {counted(len(done.added), 'question')} to your bank.", notes)
