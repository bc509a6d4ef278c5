"""The bank: the templates that ship with qbank, and a teacher's own."""

import os
import re
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from generators.templates.index_cache import index_folder
from generators.templates.index_entry import Entry, entry_of
from generators.templates.skimming import skim_template
from generators.templates.yaml_files import DATA, read_text
from graders.errors import NotFound, QbankError, did_you_mean, mention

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
        raise NotFound(
            f"{folder}: no such folder. Give {mention('bank')} a folder of templates.", field="bank"
        )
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
    """The templates of some folders. A file is read only when it is needed."""

    def __init__(self, paths: dict[str, Path]) -> None:
        self.paths = paths
        self._templates: dict[str, Template] = {}

    def template(self, template_id: str) -> "Template":
        from generators.templates.loading import load_template

        if template_id not in self.paths:
            raise NotFound(
                f"There is no template {template_id}.{did_you_mean(template_id, self.paths)} "
                f"`qbank list` shows the ids; {mention('bank')} adds your own."
            )
        if template_id not in self._templates:
            self._templates[template_id] = load_template(self.paths[template_id], template_id)
        return self._templates[template_id]

    @cached_property
    def own(self) -> frozenset[str]:
        """The ids of the user's own templates."""
        shipped = SHIPPED.parts
        return frozenset(name for name, path in self.paths.items() if path.parts[:-3] != shipped)

    def _read_entry(self, template_id: str) -> Entry:
        try:
            found = entry_of(template_id, skim_template(read_text(self.paths[template_id])))
        except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError):
            found = None
        # Loading a template in full says what is wrong with it.
        return found if found and found.forms else self.template(template_id).entry

    @cached_property
    def entries(self) -> dict[str, Entry]:
        """The index of the bank, in order of id."""
        entries: dict[str, Entry] = {}
        by_folder: dict[tuple[str, ...], dict[str, Path]] = {}
        for template_id, path in self.paths.items():
            by_folder.setdefault(path.parts[:-3], {})[template_id] = path
        for folder, paths in by_folder.items():
            entries |= index_folder(Path(*folder), paths, self._read_entry)
        return dict(sorted(entries.items()))


def load_bank(folders: str | Path | Iterable[str | Path] = ()) -> Bank:
    """Return the shipped templates together with those in `folders`."""
    paths = _paths_in(SHIPPED)
    for folder in [folders] if isinstance(folders, str | Path) else folders:
        for template_id, path in _paths_in(Path(folder)).items():
            first = paths.setdefault(template_id, path)
            if first is not path and not first.samefile(path):
                raise QbankError(
                    f"{path}: the id {template_id} is taken by {first}. Give the file another name."
                )
    return Bank(paths)
