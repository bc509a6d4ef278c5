"""Writing a stored test's files again."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from qbank.export.registry import chosen_kinds, write_exports
from qbank.files import Batch
from qbank.workers import Progress
from qbank.workspace import Workspace, public_function


@dataclass(frozen=True)
class Exported:
    name: str
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def export(
    workspace: Workspace,
    name: str,
    *,
    only: str | Iterable[str] = (),
    self_check: bool = False,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Exported:
    """Write the files of a stored test again, with its amendments.

    `only` picks among paper, key, solutions, sheet, practice and moodle. With `self_check` the
    practice page marks itself, and so holds the key.
    """
    with workspace.open_store() as store:
        snapshot = store.snapshot(store.test(name))
    test = snapshot.test
    folder, kinds = workspace.output_folder(test.name), chosen_kinds(test, only, self_check)
    with Batch() as batch:
        written = write_exports(
            snapshot,
            kinds,
            folder,
            batch,
            settings=workspace.load_settings(),
            jobs=jobs,
            progress=progress,
            self_check=self_check,
        )
    return Exported(test.name, folder, written.files, written.notes)


export_test = public_function(export, "export_test", "db", "out", "engine")
