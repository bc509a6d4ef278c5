"""Trying a revised key file on an imported test, and applying it once that has been seen."""

from dataclasses import replace
from pathlib import Path

from graders.key_files.key_file import read_key
from qbank.jobs.grading.publishing import refuse_unwritable
from qbank.jobs.keys.amend import NOTHING_CHANGED, Amended, refuse_stale_preview
from qbank.jobs.keys.key_import import ImportedKey, store_key, write_key_files
from qbank.jobs.series.standings_files import follow_test
from qbank.workspace import Workspace


def preview_revised_key(workspace: Workspace, name: str, file: Path) -> Amended:
    """Return what the key in `file` would change, and who would gain and lose. Nothing is kept."""
    key = read_key(file)
    with workspace.open_store(write=True) as store:
        name = store.test(name).name
        tried = store_key(store, name, key)
        store.roll_back()
    if tried.regraded is None:
        return Amended(name, None, notes=(NOTHING_CHANGED, *tried.imported.notes))
    return replace(tried.regraded.amended, notes=tried.imported.notes)


def apply_revised_key(
    workspace: Workspace, name: str, file: Path, *, number: int, by: str = ""
) -> ImportedKey:
    """Amend each key that differs in `file`, regrade the class, and write the test's files.

    `number` is that of the previewed amendment. If another was made since, Conflict is raised.
    """
    key = read_key(file)
    with workspace.open_store(write=True) as store:
        refuse_stale_preview(store, name, number)
        refuse_unwritable(workspace.output_folder(store.test(name).name), "key.csv")
        stored = store_key(store, name, key, by=by)
    imported, _ = write_key_files(workspace, stored)
    return replace(imported, notes=(*imported.notes, *follow_test(workspace, name)))
