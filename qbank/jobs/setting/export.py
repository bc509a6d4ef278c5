"""Writing a stored test's files. Each kind is a module here with `write(request)`."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from qbank.workers import Progress


@dataclass(frozen=True)
class Exported:
    name: str
    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...]


def export_test(
    name: str,
    *,
    only: str | Iterable[str] = (),
    self_check: bool = False,
    db: str | Path | None = None,
    out: str | Path | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Exported:
    """Write the files of a stored test again, with its amendments.

    `only` picks among paper, key, solutions, sheet, practice and moodle. With `self_check` the
    practice page marks itself, and so holds the key.
    """
    # The store imports this package for its rules on names, and so does every printing worker.
    from qbank.export.registry import chosen_kinds, write_exports
    from qbank.files import Batch, output_folder
    from qbank.store import open_store

    with Batch() as batch, open_store(db) as store:
        test = store.test(name)
        folder, kinds = output_folder(test.name, out), chosen_kinds(test, only, self_check)
        written = write_exports(
            store, test, kinds, folder, batch, jobs=jobs, progress=progress, self_check=self_check
        )
    return Exported(test.name, folder, written.files, written.notes)
