"""Copying a SQLite store safely, even while other commands are using it."""

from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from generators.templates.yaml_files import parse_yaml, read_text
from graders.errors import Conflict, NotFound
from qbank.files import Batch
from qbank.settings import FILE
from qbank.store.address import DEFAULT_STORE
from qbank.workspace import OWN_BANK, Workspace, public_function


def archive_name() -> str:
    return f"qbank-{datetime.now():%Y-%m-%d-%H%M%S}.zip"


def _settings_files(folder: Path) -> list[Path]:
    """Return qbank.yaml and the logo that it names, where they exist."""
    if not (settings := folder / FILE).is_file():
        return []
    name = parse_yaml(read_text(settings), settings, may_be_empty=True).get("logo") or ""
    logo = folder / str(name).replace("\\", "/")
    is_ours = logo.is_file() and logo.resolve().is_relative_to(folder.resolve())
    return [settings, logo] if is_ours else [settings]


def write_archive(workspace: Workspace, target: IO[bytes]) -> None:
    """Write a zip that, unpacked into an empty folder, is a whole workspace.

    The zip holds a SQLite store, the settings, the logo and the user's own templates.
    """
    with ZipFile(target, "w", ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as archive:
        if isinstance(store := workspace.address.place, Path) and store.exists():
            with TemporaryDirectory() as scratch:
                workspace.database.copy_to(copy := Path(scratch, DEFAULT_STORE))
                archive.write(copy, DEFAULT_STORE)
        for path in _settings_files(workspace.folder):
            archive.write(path, path.resolve().relative_to(workspace.folder.resolve()))
        packed: set[Path] = set()
        for bank in workspace.banks or [workspace.own_bank]:
            for path in sorted(bank.rglob("*")):
                if path.is_file() and (name := OWN_BANK / path.relative_to(bank)) not in packed:
                    archive.write(path, name)
                    packed.add(name)


def back_up(workspace: Workspace, file: str | Path | None = None) -> Path:
    """Copy the store to `file`, or into it if it is a folder, and return the copy's path.

    By default the copy goes into backups/, named for the date and time. No file is written over.
    A `file` that ends in .zip also gets the settings, the logo and the templates in questions/.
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
    if target.suffix.lower() == ".zip":
        with Batch() as batch, batch.file(target) as temporary, temporary.open("wb") as opened:
            write_archive(workspace, opened)
    else:
        workspace.database.copy_to(target)
    return target


back_up_store = public_function(back_up, "back_up_store", "db")
