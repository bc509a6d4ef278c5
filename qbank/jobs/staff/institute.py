"""Changing the institute's name, address and logo, which qbank.yaml holds."""

from hashlib import sha256
from io import BytesIO

import yaml

from generators.templates.yaml_files import parse_yaml, read_text
from graders.errors import Invalid
from qbank.files import Batch
from qbank.jobs.versions import check_unchanged, version_of
from qbank.pictures import read_picture
from qbank.settings import FILE, MAX_TEXT
from qbank.workspace import Workspace

_LOGO_PIXELS = (800, 800)


def institute_version(workspace: Workspace) -> str:
    path = workspace.folder / FILE
    return version_of(path.read_bytes() if path.exists() else b"")


def _check_text(text: str, field: str) -> str:
    text = " ".join(text.split())
    if len(text) > MAX_TEXT:
        raise Invalid(f"This is longer than {MAX_TEXT} characters. Shorten it.", field=field)
    return text


def _logo_as_png(logo: bytes) -> bytes:
    picture = read_picture(logo, field="logo")
    picture.thumbnail(_LOGO_PIXELS)
    picture.save(saved := BytesIO(), "PNG")
    return saved.getvalue()


def check_institute(institute: str, logo: bytes | None) -> None:
    """Refuse a name or a logo that `set_institute` would refuse, and change nothing."""
    if not _check_text(institute, "institute"):
        raise Invalid("Give the name to print at the top of papers.", field="institute")
    if logo:
        read_picture(logo, field="logo")


def set_institute(
    workspace: Workspace,
    institute: str,
    *,
    address: str = "",
    logo: bytes | None = None,
    version: str | None = None,
) -> None:
    """Write qbank.yaml, keeping its other settings. A `logo` of None stays, and b"" removes it."""
    check_institute(institute, None)
    path = workspace.folder / FILE
    changes = {"institute": _check_text(institute, "institute")}
    changes["address"] = _check_text(address, "address")
    picture = _logo_as_png(logo) if logo else b""
    with workspace.open_store(write=True) as store, Batch() as batch:
        store.take_turn("/institute", "the institute's settings")
        check_unchanged(version, institute_version(workspace), "the institute's details")
        settings = parse_yaml(read_text(path), path, may_be_empty=True) if path.exists() else {}
        if logo is not None:
            changes["logo"] = f"logo-{sha256(picture).hexdigest()[:8]}.png" if picture else ""
        if picture:
            batch.write(workspace.folder / changes["logo"], picture)
        kept = {name: value for name, value in {**settings, **changes}.items() if value != ""}
        batch.write(path, yaml.safe_dump(kept, allow_unicode=True, sort_keys=False))
