"""What every kind of export is given, and what it gives back."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from generators.question import Paper
from qbank.files import Batch
from qbank.settings import Settings
from qbank.store import Amendment, StoredTest
from qbank.workers import Progress


@dataclass(frozen=True)
class ExportRequest:
    """A stored test, and where its files go. It stays in the process that made it.

    Each call of `papers()` streams the sets afresh in the order of `test.sets`, with amendments
    applied. `amendments` is their history, oldest first. Files are written through `batch`, as in
    `batch.write(folder / "paper-A.pdf", content)`, so that all of them appear or none does.
    `self_check` asks for a practice page that marks itself, and therefore holds the key.
    """

    test: StoredTest
    papers: Callable[[], Iterator[Paper]]
    amendments: tuple[Amendment, ...]
    folder: Path
    batch: Batch
    jobs: int | None = 1
    progress: Progress | None = None
    self_check: bool = False
    settings: Settings = field(default_factory=Settings)


@dataclass(frozen=True)
class Written:
    """Files under their final names, and notes for the user."""

    files: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()
