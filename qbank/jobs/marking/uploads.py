"""Reading answer files one by one, each with its own columns, to look at before they count."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from graders.errors import Conflict, QbankError
from graders.sheets import Columns
from graders.tables.headings import listed
from qbank.jobs.grading.reading import read_request
from qbank.jobs.grading.run import Outcome, Request, run_grading
from qbank.jobs.grading.scored import papers_of
from qbank.jobs.grading.sources import Source
from qbank.workers import Progress
from qbank.workspace import Workspace


@dataclass(frozen=True)
class ReadFile:
    """One file and what was read from it. If it was refused, `request` is empty."""

    path: Path
    request: Request
    refusal: QbankError | None = None


def read_each_file(
    workspace: Workspace,
    name: str,
    paths: Sequence[Path],
    columns: Mapping[str, Columns],
    *,
    roll_prefix: str = "",
    progress: Progress | None = None,
) -> list[ReadFile]:
    """Read each file, with the `columns` given under its name. One refusal spoils no other file.

    A file is known by its name alone. So sending it again, perhaps with more rows, does not undo
    the corrections that were typed in since it first came.
    """
    with workspace.open_store() as store:
        test = store.test(name)
        context = (test, papers_of(store, test), store.names())
    files = []
    for done, path in enumerate(paths, 1):
        sources, own = [Source(path, path.name, False)], columns.get(path.name, Columns())
        try:
            request = read_request(workspace.folder, sources, *context, {}, own, roll_prefix)
            known_as = {file: f"uploads/{file}" for file in request.paths}
            files.append(ReadFile(path, replace(request, paths=known_as, revision=test.revision)))
        except QbankError as error:
            files.append(ReadFile(path, Request(), error))
        if progress:
            progress("Reading", done, len(paths))
    return files


def join_requests(files: Sequence[ReadFile], *, blank: str = "", by: str = "") -> Request:
    """Return the one request that takes in all the files that could be read."""
    requests = [file.request for file in files if file.refusal is None]
    return Request(
        sheets=[sheet for request in requests for sheet in request.sheets],
        paths={file: path for request in requests for file, path in request.paths.items()},
        revision=requests[0].revision if requests else None,
        blank=blank,
        by=by,
    )


def take_previewed(
    workspace: Workspace, name: str, request: Request, *, may_replace: Collection[str]
) -> Outcome:
    """Store `request`, unless it would now replace a sheet that its preview did not."""
    with workspace.open_store(write=True) as store:
        outcome = run_grading(store, store.test(name), request)
        if unforeseen := sorted(outcome.intake.replaced.keys() - set(may_replace)):
            raise Conflict(
                f"Someone has entered answers for {listed(unforeseen)} since these files were "
                "read, so nothing was stored. Read the files again to see what they would replace."
            )
    return outcome
