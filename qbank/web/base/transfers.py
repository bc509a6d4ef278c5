"""Files that come from a browser or go to one. No path is ever taken from a request."""

import re
import secrets
import shutil
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryFile
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Response, abort, request, send_file

from graders.errors import Invalid, NotFound
from qbank.files import folded, safe_name, write_file, writing
from qbank.web.base.context import workspace
from qbank.workspace import Workspace

MAX_FILES = 2_000
UPLOAD_KEPT_SECONDS = 7 * 24 * 60 * 60

_SHOWN_IN_BROWSER = (".pdf", ".png", ".jpg")


@dataclass(frozen=True)
class Upload:
    """Files that were sent together. `token` names them in an address or a task's arguments."""

    token: str
    folder: Path

    @property
    def files(self) -> list[Path]:
        return sorted(path for path in self.folder.iterdir() if path.is_file())


def _uploads(workspace: Workspace) -> Path:
    return workspace.folder / "uploads"


def _remove_old_uploads(workspace: Workspace) -> None:
    for folder in _uploads(workspace).glob("[0-9a-f]" * 32):
        if folder.stat().st_mtime < time.time() - UPLOAD_KEPT_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)


def new_upload(workspace: Workspace) -> Upload:
    """Return an empty folder that is kept for a week."""
    _remove_old_uploads(workspace)
    token = secrets.token_hex(16)
    with writing(folder := _uploads(workspace) / token):
        folder.mkdir(parents=True)
    return Upload(token, folder)


def has_upload(field: str) -> bool:
    return any(file.filename for file in request.files.getlist(field))


def fields_with_files() -> list[str]:
    return list(filter(has_upload, request.files))


def save_upload(field: str, beside: Upload | None = None) -> Upload:
    """Save the files of a form's field under harmless forms of their own names."""
    sent = [file for file in request.files.getlist(field) if file.filename]
    if not 0 < len(sent) <= MAX_FILES:
        raise Invalid(
            f"Send at most {MAX_FILES:,} files at once." if sent else "Choose a file.", field=field
        )
    upload = beside or new_upload(workspace())
    taken = {folded(path.name) for path in upload.files}
    for number, file in enumerate(sent, 1):
        own = PureWindowsPath(file.filename or "")
        suffix = own.suffix if re.fullmatch(r"\.[A-Za-z0-9]{1,8}", own.suffix) else ""
        name = (stem := safe_name(own.stem)) + suffix
        while folded(name) in taken:
            name = (stem := f"{stem} ({number})") + suffix
        taken.add(folded(name))
        with writing(upload.folder / name):
            file.save(upload.folder / name)
    return upload


def save_text(text: str, name: str) -> Upload:
    """Keep pasted text as if a file called `name` had been sent."""
    upload = new_upload(workspace())
    write_file(upload.folder / name, text)
    return upload


def find_upload(workspace: Workspace, token: str) -> Upload:
    if re.fullmatch("[0-9a-f]{32}", token) and (folder := _uploads(workspace) / token).is_dir():
        return Upload(token, folder)
    raise NotFound("Those files are no longer here. Send them again.")


def uploaded_bytes(field: str) -> bytes | None:
    """Return the content of the one small file in a form's field, or None if none was chosen."""
    if not has_upload(field):
        return None
    if content := request.files[field].read():
        return bytes(content)
    raise Invalid("That file is empty. Choose another.", field=field)


def send_one_of(files: Iterable[Path], name: str) -> Response:
    """Send the one of `files` that is called `name`. Only a PDF or a picture opens in place."""
    path = next((file for file in files if file.name == name and file.is_file()), None)
    if path is None:
        abort(404)
    shown = path.suffix in _SHOWN_IN_BROWSER and "download" not in request.args
    response = send_file(path.absolute(), as_attachment=not shown, download_name=path.name)
    response.headers["Cache-Control"] = "no-store"
    if shown:  # The browser's own viewer needs inline styles and its plug-in.
        policy = "script-src 'none'; frame-ancestors 'none'"
        response.headers["Content-Security-Policy"] = policy
    return response


def send_zip(files: Iterable[Path], folder: Path, name: str) -> Response:
    """Send `files` as one zip, in which each has its path from `folder`."""
    archive = TemporaryFile()  # noqa: SIM115  The response closes it.
    with ZipFile(archive, "w", ZIP_DEFLATED, compresslevel=1, strict_timestamps=False) as zipped:
        for path in files:
            zipped.write(path, path.relative_to(folder))
    archive.seek(0)
    response = send_file(archive, "application/zip", as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response
