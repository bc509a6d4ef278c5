"""The bank: the templates that ship with qbank, and a teacher's own."""

import json
import os
import re
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from platformdirs import user_cache_path

from generators.templates import index_entry as entry
from generators.templates.index_entry import Entry, entry_of
from generators.templates.yaml_files import DATA, read_yaml
from graders.errors import QbankError, did_you_mean

if TYPE_CHECKING:
    from generators.templates.template import Template

SHIPPED = DATA / "questions"
ID = re.compile(r"[^\s./\\:*?\"<>|]{1,80}(?:\.[^\s./\\:*?\"<>|]{1,80}){2}")


def template_files(folder: Path) -> list[Path]:
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        found += [
            Path(parent, name)
            for name in sorted(names)
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")
        ]
    return found


def _paths_in(folder: Path) -> dict[str, Path]:
    if not folder.is_dir():
        raise QbankError(f"{folder}: no such folder. Give --bank a folder of templates.")
    paths = {}
    for path in template_files(folder):
        *folders, _ = path.parts[len(folder.parts) :]
        template_id = ".".join([*folders, path.stem])
        if not folders and path.name == "qbank.yaml":
            continue
        if len(folders) != 2 or not ID.fullmatch(template_id) or template_id in paths:
            raise QbankError(
                f"{path}: a template's place gives its id. Move it to a place of its own, "
                f"{folder / 'SUBJECT' / 'TOPIC' / 'NAME.yaml'}, with no space or dot in the names."
            )
        paths[template_id] = path
    return paths


class Bank:
    """Files are read only when they are needed, so one question does not cost the whole bank."""

    def __init__(self, paths: dict[str, Path]) -> None:
        self.paths = paths
        self._templates: dict[str, Template] = {}

    def template(self, template_id: str) -> "Template":
        from generators.templates.loading import load_template

        if template_id not in self.paths:
            raise QbankError(
                f"There is no template {template_id}.{did_you_mean(template_id, self.paths)} "
                "`qbank list` shows the ids; --bank adds your own."
            )
        if template_id not in self._templates:
            self._templates[template_id] = load_template(self.paths[template_id], template_id)
        return self._templates[template_id]

    def _entry(self, template_id: str) -> Entry:
        try:
            found = entry_of(template_id, read_yaml(self.paths[template_id]))
        except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError):
            found = None
        # Loading a template in full says what is wrong with it.
        return found if found and found.forms else self.template(template_id).entry

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """By id, in order. The shipped ones come from a cache while their files are unchanged."""
        shipped = [i for i, path in self.paths.items() if path.parent.parent.parent == SHIPPED]
        files = [Path(entry.__file__), *(self.paths[i] for i in shipped)]
        stamp = [f"{(s := file.stat()).st_mtime_ns} {s.st_size} {file.name}" for file in files]
        cache = user_cache_path("qbank") / f"bank-{zlib.crc32(bytes(SHIPPED)):x}.json"
        known = _cached(cache, [*stamp, *shipped])
        if known is None:
            known = {i: self._entry(i) for i in shipped}
            _keep(cache, [*stamp, *shipped], known)
        return {i: known.get(i) or self._entry(i) for i in sorted(self.paths)}


def _cached(cache: Path, stamp: list[str]) -> dict[str, Entry] | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        kept = json.loads(cache.read_bytes())
        if kept["stamp"] == stamp:
            for fields in kept["entries"]:
                fields.update({name: tuple(v) for name, v in fields.items() if type(v) is list})
                fields["marks"] = Fraction(fields["marks"])
            return {fields["id"]: Entry(**fields) for fields in kept["entries"]}
    return None


def _keep(cache: Path, stamp: list[str], entries: dict[str, Entry]) -> None:
    kept = {"stamp": stamp, "entries": [asdict(each) for each in entries.values()]}
    with suppress(OSError):  # without a cache the next run is only slower
        cache.parent.mkdir(parents=True, exist_ok=True)
        draft = cache.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps(kept, default=str), encoding="ascii")
        draft.replace(cache)


def load_bank(folders: str | Path | Iterable[str | Path] = ()) -> Bank:
    """The shipped templates, and those in `folders`."""
    paths = _paths_in(SHIPPED)
    for folder in [folders] if isinstance(folders, str | Path) else folders:
        for template_id, path in _paths_in(Path(folder)).items():
            if not paths.setdefault(template_id, path).samefile(path):
                raise QbankError(
                    f"{path}: the id {template_id} is taken by {paths[template_id]}. "
                    "Give the file another name."
                )
    return Bank(paths)
