"""The bank as a server browses it: its index kept in memory, and searched by text."""

import os
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from random import Random
from threading import Lock

from generators.question import Question
from generators.questions.draw import draw
from generators.templates.bank import Bank
from generators.templates.index_entry import SUBJECTS, Entry
from graders.errors import NotFound
from qbank.workspace import Workspace

# Adding or replacing a file is seen at once. One that is edited in place takes this long.
REREAD_SECONDS = 120


def name_in_words(name: str) -> str:
    """Return a subject's or a topic's id as a teacher would write it."""
    words = name.replace("-", " ").replace("_", " ")
    return SUBJECTS.get(name) or words[:1].upper() + words[1:]


@dataclass(frozen=True)
class Search:
    """What to look for. An empty field matches anything. `topic` is subject.topic."""

    words: str = ""
    subject: str = ""
    topic: str = ""
    level: str = ""
    form: str = ""
    exam: str = ""
    own: bool | None = None


class Catalogue:
    """The bank's index as it stood at one moment."""

    def __init__(self, bank: Bank) -> None:
        self.entries, self.own, self._paths = bank.entries, bank.own, bank.paths
        self.topics = Counter((entry.subject, entry.topic) for entry in self.entries.values())
        self.subjects = sorted({subject for subject, _ in self.topics}, key=name_in_words)
        self.exams = sorted({exam for entry in self.entries.values() for exam in entry.exams})

    @cached_property
    def _texts(self) -> dict[str, str]:
        texts = dict.fromkeys(self._paths, "")
        for name, path in self._paths.items():
            with suppress(OSError):
                texts[name] = path.read_bytes().decode(errors="replace").casefold()
        return texts

    def find(self, search: Search) -> list[Entry]:
        """Return the matching templates. Those with the words in their titles come first."""
        found = [
            entry
            for entry in self.entries.values()
            if search.subject in ("", entry.subject)
            and search.topic in ("", f"{entry.subject}.{entry.topic}")
            and search.level in ("", entry.level)
            and search.form in ("", *entry.forms)
            and (search.exam in ("", *entry.exams) or not entry.exams)
            and search.own in (None, entry.id in self.own)
        ]
        if not (words := search.words.casefold().split()[:10]):
            return found
        in_title, in_text = [], []
        for entry in found:
            heading = f"{entry.id} {entry.title}".casefold()
            if not (rest := [word for word in words if word not in heading]):
                in_title.append(entry)
            elif all(word in self._texts[entry.id] for word in rest):
                in_text.append(entry)
        return in_title + in_text

    def entry(self, template_id: str) -> Entry:
        if template_id not in self.entries:
            raise NotFound("The bank has no such question. It may have been deleted.")
        return self.entries[template_id]

    def bank_of(self, template_id: str) -> Bank:
        """Return a bank of just this template, which reads its file as it is now."""
        return Bank({template_id: self._paths[self.entry(template_id).id]})

    def draw(self, template_id: str, form: str = "", seed: int = 0) -> Question:
        """Draw a question to look at, in `form` if the template has it."""
        template = self.bank_of(template_id).template(template_id)
        forms = template.entry.forms
        chosen = next((each for each in forms if each == form), forms[0])
        return draw(template, chosen, Random(f"{seed} {template_id}"))


def _folder_stamps(folder: Path | str, depth: int) -> list[tuple[str, int]]:
    with suppress(OSError), os.scandir(folder) as children:
        folders = [child for child in children if child.is_dir()]
        stamps = [(child.path, child.stat().st_mtime_ns) for child in folders]
        return stamps + [s for c in folders if depth > 1 for s in _folder_stamps(c.path, depth - 1)]
    return []


class CatalogueKeeper:
    """Keeps one workspace's catalogue, and reads it again when a folder of templates changes."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._lock = Lock()
        self._kept: tuple[object, float, Catalogue] | None = None

    def current(self) -> Catalogue:
        """Return the catalogue, read again if a bank's folders have changed or it is old."""
        stamps = [_folder_stamps(bank, 2) for bank in self._workspace.banks]
        with self._lock:
            if not self._kept or self._kept[0] != stamps or time.monotonic() > self._kept[1]:
                catalogue = Catalogue(self._workspace.load_bank())
                self._kept = stamps, time.monotonic() + REREAD_SECONDS, catalogue
            return self._kept[2]
