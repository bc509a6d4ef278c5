"""What every kind of export is given, and what it gives back."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from generators.question import Paper
from qbank.export.booklet import Booklet, Correction
from qbank.files import Batch
from qbank.settings import Settings
from qbank.store import Amendment, StoredTest
from qbank.store.records import standing
from qbank.workers import Progress


def _format_day(moment: str) -> str:
    day = date.fromisoformat(moment[:10])
    return f"{day.day} {day:%b %Y}"


@dataclass(frozen=True)
class ExportRequest:
    """A stored test, and where its files go. A request cannot be sent to a worker process.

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

    def booklets(self) -> Iterator[Booklet]:
        """Yield each set with what its outlines need, in the order of `test.sets`."""
        test, settings, corrections = self.test, self.settings, self._corrections()
        names = {candidate.roll: candidate.name for candidate in test.roster}
        for paper in self.papers():
            amended = corrections.get(paper.set, {})
            errata = [
                Correction(one.labels[paper.set], "", "", one.change, _format_day(one.made), True)
                for one in test.rewordings
                if one.erratum and paper.set in one.labels
            ]
            yield Booklet(
                paper,
                test.cover,
                test.rules,
                settings,
                test.revision,
                paper.set if test.personal else "",
                names.get(paper.set, "") if test.personal else "",
                (*(one for item in paper.items for one in amended.get(item.label, ())), *errata),
            )

    def _corrections(self) -> dict[str, dict[str, list[Correction]]]:
        """Return the amendments that have not been undone, by set and then by label."""
        made_by = {id(change): made for made in self.amendments for change in made.changes}
        found: dict[str, dict[str, list[Correction]]] = {}
        changes = (change for made in self.amendments for change in made.changes)
        for name, labels in standing(changes).items():
            for label, stack in labels.items():
                for change in stack:
                    made = made_by[id(change)]
                    now = "" if change.action == "drop" else change.now
                    when = _format_day(made.made)
                    correction = Correction(label, change.was, now, made.why, when)
                    found.setdefault(name, {}).setdefault(label, []).append(correction)
        return found


@dataclass(frozen=True)
class Written:
    """Files under their final names, and notes for the user."""

    files: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()
