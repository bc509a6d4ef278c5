"""A test's files that are safe to hand out: those written since the test last changed."""

import json
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from graders.errors import Invalid
from qbank.export.registry import KINDS, possible_kinds, printed_kinds
from qbank.files import write_file
from qbank.jobs.setting.export import export
from qbank.jobs.versions import version_of
from qbank.settings import FILE
from qbank.store import StoredTest
from qbank.workers import Progress, same_workers
from qbank.workspace import Workspace

SELF_CHECK = "self-check"


@dataclass(frozen=True)
class Download:
    """One kind of file. `files` is empty if they have not been written, or are out of date.

    A `printed` kind is needed to hold the test on paper.
    """

    kind: str
    title: str
    shows_key: bool
    printed: bool
    files: tuple[Path, ...]


def _state(workspace: Workspace, name: str) -> tuple[StoredTest, dict[bool, str]]:
    """Return a test, and the version of its files that show the key (True) and of the others."""
    with workspace.open_store() as store:
        test = store.test(name)
        amendments = len(store.amendments(test))
    settings = workspace.folder / FILE
    plain = version_of(test, settings.read_bytes() if settings.is_file() else b"")
    return test, {False: plain, True: version_of(plain, amendments)}


def _stamp(path: Path) -> list[int]:
    status = path.stat()
    return [status.st_size, status.st_mtime_ns]


def _record_of(folder: Path, kind: str) -> Path:
    return folder / f".written-{kind}.json"


def _current_files(folder: Path, kind: str, version: str) -> tuple[Path, ...]:
    with suppress(OSError, ValueError, LookupError):
        record = json.loads(_record_of(folder, kind).read_bytes())
        stamps = {folder / Path(name).name: stamp for name, stamp in record["files"].items()}
        # The command line or a spreadsheet program may have written over a file since.
        if record["version"] == version and all(_stamp(p) == s for p, s in stamps.items()):
            return tuple(stamps)
    return ()


def _offered(test: StoredTest) -> dict[str, tuple[str, bool]]:
    """Return the title of each kind that the test can have, and whether it shows the key."""
    kinds = {name: (KINDS[name].title, KINDS[name].shows_key) for name in possible_kinds(test)}
    if "practice" in kinds:
        kinds[SELF_CHECK] = "Practice page that marks itself", True
    return kinds


def list_downloads(workspace: Workspace, name: str) -> list[Download]:
    test, versions = _state(workspace, name)
    folder = workspace.output_folder(test.name)
    return [
        Download(
            kind,
            title,
            shows_key,
            kind in printed_kinds(test),
            _current_files(folder, kind, versions[shows_key]),
        )
        for kind, (title, shows_key) in _offered(test).items()
    ]


def prepare_downloads(
    workspace: Workspace,
    name: str,
    kinds: Iterable[str],
    *,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> tuple[str, ...]:
    """Write the files of these kinds, unless they are up to date, and return any notes."""
    (test, versions), notes = _state(workspace, name), list[str]()
    offered, folder = _offered(test), workspace.output_folder(test.name)
    with same_workers():
        for kind in kinds:
            if kind not in offered:
                raise Invalid(f"This test has no files of the kind {kind[:40]!r}.", field="only")
            version, self_check = versions[offered[kind][1]], kind == SELF_CHECK
            if _current_files(folder, kind, version):
                continue
            only = "practice" if self_check else kind
            done = export(
                workspace, name, only=only, self_check=self_check, jobs=jobs, progress=progress
            )
            record = {"version": version, "files": {path.name: _stamp(path) for path in done.files}}
            write_file(_record_of(folder, kind), json.dumps(record))
            notes += done.notes
    return tuple(dict.fromkeys(notes))
