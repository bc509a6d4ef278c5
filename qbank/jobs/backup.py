"""Copying a SQLite store safely, even while other commands are using it."""

from datetime import datetime
from pathlib import Path

from graders.errors import Conflict, NotFound
from qbank.workspace import Workspace, public_function


def back_up(workspace: Workspace, file: str | Path | None = None) -> Path:
    """Copy the store to `file`, or into it if it is a folder, and return the copy's path.

    By default the copy goes into backups/, named for the date and time. No file is written over.
    """
    store = workspace.address.place
    if not isinstance(store, Path):
        raise Conflict(
            f"{workspace.address} is a PostgreSQL database. Back it up with pg_dump.", field="db"
        )
    if not store.exists():
        raise NotFound(f"There is no store {store} to back up.", field="db")
    target = workspace.folder / ("backups" if file is None else file)
    if file is None or target.is_dir() or str(file).endswith(("/", "\\")):
        target /= f"{store.stem}-{datetime.now():%Y-%m-%d-%H%M%S}.db"
    if target.exists():
        raise Conflict(f"{target} already exists. Give the backup another name.", field="file")
    workspace.database.copy_to(target)
    return target


back_up_store = public_function(back_up, "back_up_store", "db")
